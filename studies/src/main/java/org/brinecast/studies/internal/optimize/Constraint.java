package org.brinecast.studies.internal.optimize;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.brinecast.engine.internal.run.Figures;
import org.brinecast.engine.internal.run.Variable;
import org.brinecast.engine.internal.verdict.Margin;
import org.brinecast.engine.parameter.Unit;
import org.brinecast.results.internal.outputs.OutputUnit;
import org.brinecast.scenarios.internal.binding.Key;
import org.brinecast.scenarios.internal.binding.Place;
import org.brinecast.scenarios.internal.binding.ScalarReader;
import org.brinecast.studies.internal.run.ResultKey;
import org.brinecast.studies.internal.run.Subject;
import org.brinecast.studies.internal.run.Summary;

/**
 * One bound on one result, in the units of result files.
 *
 * @param upper whether the bound is a max
 */
public record Constraint(ResultKey result, boolean upper, double bound, boolean ofTemperature) {

    /** An undefined result counts as further from its bound than any defined one is likely to be. */
    private static final double UNDEFINED = 1e9;

    static List<Constraint> read(Subject subject, ResultKey result, OptimizeKeys.Bound bounds, Place place) {
        Optional<String> siUnit = subject.variables().stream()
                .filter(output -> result.series().equals(Optional.of(output.name())))
                .map(Variable::unit)
                .findFirst();
        String unit = siUnit.orElseGet(
                () -> Objects.requireNonNull(subject.figureUnits().get(result.name())));
        String parsedAs = siUnit.isPresent() ? unit : Figures.limitUnit(unit);
        boolean temperature = parsedAs.equals(Unit.TEMPERATURE) || parsedAs.equals(Unit.TEMPERATURE_DIFFERENCE);
        List<Constraint> sides = new ArrayList<>();
        for (boolean upper : new boolean[] {false, true}) {
            Place bound = upper ? bounds.max() : bounds.min();
            if (bound != null) {
                double value = ScalarReader.quantity(Key.quantity("", parsedAs), bound);
                double shown = siUnit.isPresent() || temperature ? new OutputUnit(parsedAs).typedFromSi(value) : value;
                sides.add(new Constraint(result, upper, shown, temperature));
            }
        }
        if (sides.size() == 2 && sides.get(0).bound > sides.get(1).bound) {
            throw place.refusal("min is above max; swap them");
        }
        return sides;
    }

    /** The excess on a scale that all constraints share. It is positive exactly if the bound is broken. */
    double violation(Summary summary) {
        double excess = excess(summary);
        if (Double.isNaN(excess)) {
            return UNDEFINED;
        }
        return ofTemperature || bound == 0 ? excess : excess / (Margin.SHARE_PER_KELVIN * Math.abs(bound));
    }

    private double excess(Summary summary) {
        return upper ? result.read(summary) - bound : bound - result.read(summary);
    }

    /** As in "accounts.unmet is 0.75 %, which is 0.65 % above its max of 0.1 %". */
    public String wording(Summary summary) {
        double excess = excess(summary);
        if (Double.isNaN(excess)) {
            return result.label() + " is undefined";
        }
        String unit = (" " + result.unit(summary).orElse("")).stripTrailing();
        return result.label() + " is " + shown(result.read(summary)) + unit
                + (excess > 0
                        ? ", which is " + shown(excess) + (ofTemperature ? " K" : unit) + (upper ? " above" : " below")
                        : ", against")
                + " its " + (upper ? "max" : "min") + " of " + shown(bound) + unit;
    }

    private static String shown(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(Math.abs(value) < 1000 ? 3 : 6))
                .stripTrailingZeros()
                .toPlainString();
    }
}
