package org.brinecast.scenarios.internal.expression;

/** A fault in an expression, worded for its writer. */
public final class ExpressionException extends IllegalArgumentException {
    public ExpressionException(String message) {
        super(message);
    }
}
