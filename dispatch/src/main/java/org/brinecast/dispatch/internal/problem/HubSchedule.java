package org.brinecast.dispatch.internal.problem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.brinecast.dispatch.internal.hub.HubSignals;
import org.brinecast.engine.internal.run.Period;

/**
 * What a hub does in each step: powers in W as means over the step, and levels in J at its end. A series holds zeros
 * until its maker writes into the array that it is given. Not for several threads at once.
 */
public final class HubSchedule {
    private record Column(String kind, String name, String detail) {}

    private final Period period;
    private final Map<Column, double[]> columns = new HashMap<>();

    public HubSchedule(Period period) {
        this.period = period;
    }

    /** Joins schedules that follow one another. */
    public static HubSchedule join(List<HubSchedule> parts) {
        Period first = parts.get(0).period;
        HubSchedule whole = new HubSchedule(
                new Period(first.start(), parts.get(parts.size() - 1).period.end(), first.stepSeconds()));
        for (HubSchedule part : parts) {
            int offset = (int) ((part.period.start() - first.start()) / first.stepSeconds());
            part.columns.forEach(
                    (column, values) -> System.arraycopy(values, 0, whole.get(column), offset, values.length));
        }
        return whole;
    }

    public Period period() {
        return period;
    }

    public int steps() {
        return HubSignals.steps(period);
    }

    /** A series of powers summed to J. */
    public double energy(double[] power) {
        return Arrays.stream(power).sum() * period.stepSeconds();
    }

    public double[] bought(String carrier) {
        return get("bought", carrier, "");
    }

    public double[] sold(String carrier) {
        return get("sold", carrier, "");
    }

    public double[] spilled(String carrier) {
        return get("spilled", carrier, "");
    }

    /** What is used of a renewable source. */
    public double[] renewable(String name) {
        return get("renewable", name, "");
    }

    /** How many units run. They are the first ones. */
    public double[] running(String converter) {
        return get("running", converter, "");
    }

    /** The main output of one unit, counted from 0. */
    public double[] unitOutput(String converter, int unit) {
        return get("unit", converter, String.valueOf(unit));
    }

    /** The main output of all units. */
    public double[] output(String converter) {
        return get("output", converter, "");
    }

    /** What drives the units, without their auxiliaries. */
    public double[] input(String converter) {
        return get("input", converter, "");
    }

    /** All that a converter gives to a carrier, less all that it takes. */
    public double[] flow(String converter, String carrier) {
        return get("flow", converter, carrier);
    }

    public double[] charge(String store) {
        return get("charge", store, "");
    }

    public double[] discharge(String store) {
        return get("discharge", store, "");
    }

    public double[] level(String store) {
        return get("level", store, "");
    }

    private double[] get(String kind, String name, String detail) {
        return get(new Column(kind, name, detail));
    }

    private double[] get(Column column) {
        return columns.computeIfAbsent(column, absent -> new double[steps()]);
    }
}
