package org.brinecast.models.internal.ground;

import java.util.Arrays;

/**
 * Steps the terms of a {@link GroundResponse}, exactly for a heat rate Q that is constant within the step.
 *
 * <pre>dxₖ/dt = λₖ (Q − xₖ),   wall rise = Σ Rₖ xₖ</pre>
 *
 * <p>The wall's mean rise over a step is {@code restingRise() + stepResistance() * Q}, with Q in W into the ground.
 */
public final class GroundStates {
    /** The number of states in still ground. */
    public static final int SIZE = 36;

    private final Lags lags;
    private final double[] rates;
    private final double[] resistances;
    private final double[] states;
    private final double[] stepWeights;
    private double stepResistance;

    /** The array, with a zero for each term in undisturbed ground, holds all that is remembered between steps. */
    public GroundStates(GroundResponse response, double[] state) {
        rates = new double[response.terms()];
        resistances = new double[rates.length];
        Arrays.setAll(rates, response::rate);
        Arrays.setAll(resistances, response::resistance);
        lags = new Lags(rates);
        states = state;
        stepWeights = new double[rates.length];
    }

    double[] rates() {
        return rates;
    }

    public void setStep(double seconds) {
        lags.setStep(seconds);
        stepResistance = lags.stepWeights(resistances, stepWeights);
    }

    /** In K/W. */
    public double stepResistance() {
        return stepResistance;
    }

    /** The wall's mean rise in K over the coming step, if no heat flows. */
    public double restingRise() {
        return Vectors.dot(stepWeights, states);
    }

    public void advance(double heatRate) {
        lags.advance(states, heatRate);
    }
}
