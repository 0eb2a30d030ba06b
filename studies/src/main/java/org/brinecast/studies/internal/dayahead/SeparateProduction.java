package org.brinecast.studies.internal.dayahead;

import java.util.Arrays;
import org.brinecast.dispatch.internal.hub.Converter;
import org.brinecast.dispatch.internal.keys.DayAheadKeys;
import org.brinecast.dispatch.internal.problem.DispatchProblem;
import org.brinecast.dispatch.internal.problem.HubSchedule;
import org.brinecast.dispatch.internal.problem.Objective;
import org.brinecast.dispatch.internal.problem.Totals;

/**
 * The yardstick of a day's plan: all electricity from the grid, all cold from the electric chiller and all heat from the
 * boiler, both of any size and at their full-load efficiency. Li, Su and Sun (2023), equations 11 to 23:
 *
 * <pre>saving = (separate − planned) / separate, of primary energy (PESR), cost (CSR) and CO₂ (CDERR)</pre>
 *
 * <p>Their equations 12 and 19 leave out the boiler's gas. It counts here, as it does on the plan's side.
 *
 * @param shares the weights of the three savings, which add up to 1
 */
public record SeparateProduction(Totals totals, Totals shares) {
    /** A plan's savings as fractions, and their weighted sum. */
    public record Savings(double primaryEnergy, double cost, double co2, double index) {}

    static SeparateProduction of(DispatchProblem day, DayAheadKeys keys) {
        Converter boiler = day.hub().converter(keys.boiler());
        Converter chiller = day.hub().converter(keys.electricChiller());
        double boilerEfficiency = new LoadCurve(boiler).efficiency();
        double cop = new LoadCurve(chiller).efficiency();
        double[] heat = day.demand(boiler.mainOutput());
        double[] cold = day.demand(chiller.mainOutput());
        double[] electricity = day.demand(chiller.input());
        HubSchedule separate = new HubSchedule(day.period());
        Arrays.setAll(separate.bought(boiler.input()), step -> heat[step] / boilerEfficiency);
        Arrays.setAll(separate.bought(chiller.input()), step -> electricity[step] + cold[step] / cop);
        DayAheadKeys.Weights weights = keys.weights();
        double sum = weights.cost() + weights.co2() + weights.primaryEnergy();
        return new SeparateProduction(
                Totals.of(day, separate),
                new Totals(weights.cost() / sum, weights.co2() / sum, weights.primaryEnergy() / sum));
    }

    /** Whether every saving that has a weight is defined. */
    boolean isYardstick() {
        return (shares.cost() == 0 || totals.cost() > 0)
                && (shares.co2() == 0 || totals.co2() > 0)
                && (shares.primaryEnergy() == 0 || totals.primaryEnergy() > 0);
    }

    /** One less the weighted savings: 1 for separate production itself. */
    Objective objective() {
        return new Objective(
                weight(shares.cost(), totals.cost()),
                weight(shares.co2(), totals.co2()),
                weight(shares.primaryEnergy(), totals.primaryEnergy()));
    }

    private static double weight(double share, double total) {
        return total > 0 ? share / total : 0;
    }

    public Savings savings(Totals planned) {
        return new Savings(
                1 - planned.primaryEnergy() / totals.primaryEnergy(),
                1 - planned.cost() / totals.cost(),
                1 - planned.co2() / totals.co2(),
                1 - objective().of(planned));
    }
}
