package org.brinecast.engine.internal.check;

/** A way to break the component contract that gives a wrong result. */
enum Slip {
    STATE_CHANGED_ON_TRIAL(
            "changes state on trial",
            "A step can be tried several times, so change state, set results and raise alerts only in commit or measure"),
    STATE_IN_A_PLAIN_FIELD(
            "keeps state in a plain field",
            "Keep all that it remembers between steps in wiring.state or wiring.outerState"),
    WRONG_CLAIM_OF_LINEARITY(
            "wrongly claims that an equation is linear",
            "Set the exact slopes, state their range with holdsWithin, or leave out linear()"),
    POWER_NOT_BOOKED(
            "has a power that is not booked",
            "Its booked powers, the heat of its sides and the change in its stores must add up in each step");

    private final String wording;
    private final String remedy;

    Slip(String wording, String remedy) {
        this.wording = wording;
        this.remedy = remedy;
    }

    String message(String component, String time, String evidence) {
        return "%s %s: at %s, %s. %s.".formatted(component, wording, time, evidence, remedy);
    }
}
