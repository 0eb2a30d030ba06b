package org.brinecast.engine.internal.fusion;

import org.jspecify.annotations.Nullable;

/** An object of the plant that is known while fusing. There is one node for each. */
final class Node implements Value {
    final Object object;
    final int number;
    /** Where it was first found. Null for the task itself. */
    final @Nullable Place place;

    /** Whether the code relies on its class. */
    boolean typed;

    /** Whether the code relies on being alone in reading and writing it. */
    boolean owned;

    Node(Object object, int number, @Nullable Place place) {
        this.object = object;
        this.number = number;
        this.place = place;
    }
}
