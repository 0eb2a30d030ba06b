package org.brinecast.engine.internal.fusion;

import java.util.HashSet;
import java.util.Set;

/** Judges whether to write out one more round of a loop. That pays while each round works on other objects. */
final class Unrolling {
    private static final int MOST_IDLE_ROUNDS = 4;
    private static final int TRUSTED_ROUNDS = 3;

    private final Set<Object> met = new HashSet<>();
    private boolean endIsKnown;
    private boolean metMore;
    private int rounds;
    private int fruitfulRounds;
    private int idleRounds;

    /** Notes a place or a fused method that this round uses. */
    void meet(Object used) {
        metMore |= met.add(used);
    }

    /** Notes that a test for the loop's end was settled while fusing. */
    void settleEnd() {
        endIsKnown = true;
    }

    /** Whether every round has been of use, for long enough to expect that of the rest. */
    boolean isFruitful() {
        return fruitfulRounds >= TRUSTED_ROUNDS && fruitfulRounds == rounds;
    }

    /** Ends a round. */
    boolean goesOn() {
        rounds++;
        fruitfulRounds += metMore ? 1 : 0;
        idleRounds = metMore ? 0 : idleRounds + 1;
        boolean goesOn = endIsKnown && idleRounds <= MOST_IDLE_ROUNDS;
        endIsKnown = false;
        metMore = false;
        return goesOn;
    }
}
