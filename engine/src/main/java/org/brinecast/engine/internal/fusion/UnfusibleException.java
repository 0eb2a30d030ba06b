package org.brinecast.engine.internal.fusion;

/** Why a task is left as it is. */
final class UnfusibleException extends RuntimeException {
    UnfusibleException(String reason) {
        super(reason);
    }
}
