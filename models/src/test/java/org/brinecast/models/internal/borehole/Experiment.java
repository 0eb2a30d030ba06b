package org.brinecast.models.internal.borehole;

import static org.brinecast.models.internal.borehole.Bench.CELSIUS;
import static org.brinecast.models.internal.borehole.Bench.every;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.brinecast.engine.Signal;
import org.brinecast.engine.testing.Rig;
import org.brinecast.engine.testing.TestPlant;
import org.brinecast.models.internal.fluid.Fluid;
import org.brinecast.models.internal.fluid.ReferenceTable;

/** Measured boreholes, with their published parameters, driven minute by minute. Errors are RMSE in K. */
final class Experiment {
    private final List<ReferenceTable.Row> rows;
    private final int[] minutes;
    private final Bench.Site site;

    private Experiment(String file, double hours, GroupDesign design) {
        rows = ReferenceTable.read("data/measured/" + file).stream()
                .filter(row -> row.number("time_s") <= 3600 * hours)
                .toList();
        minutes = rows.stream()
                .mapToInt(row -> (int) Math.round(row.number("time_s") / 60))
                .toArray();
        site = new Bench.Site(design);
    }

    /** Beier, Smith and Spitler (2011). */
    static Experiment sandbox() {
        Pipes pipes = new Pipes(Pipes.Arrangement.SINGLE_U, 0.0334, 0.003, 0.053, null, 0.39, 1.8e6, 1.5e-6);
        Interior interior = new Interior(0.165, pipes, new Fill(Fill.Material.GROUT, 0.73, 3.8e6));
        return new Experiment(
                "beier2011-sandbox.csv",
                52,
                new GroupDesign(interior, Fluid.WATER, 1, 18.3, 0.063, 6, 2.88, 2.55e6, CELSIUS + 22.09, null));
    }

    /** Beier, Mitchell, Spitler and Javed (2018). */
    static Experiment lowFlowTest() {
        Pipes pipes = new Pipes(Pipes.Arrangement.SINGLE_U, 0.0267, 0.00245, 0.0469, null, 0.39, 950 * 1900, 1.5e-6);
        Interior interior = new Interior(null, pipes, new Fill(Fill.Material.GROUT, 1.2, 3.9e6));
        return new Experiment(
                "osu-multi-flow-trt.csv",
                164,
                new GroupDesign(interior, Fluid.WATER, 1, 76.2, 0.057, 6, 2.6, 2.2e6, CELSIUS + 17.1, null));
    }

    /** Each row's value holds for the minutes before it. */
    private Signal signal(String column, double offset) {
        double[] values = new double[minutes[minutes.length - 1] + 1];
        for (int row = 0; row < minutes.length; row++) {
            Arrays.fill(
                    values,
                    row == 0 ? 0 : minutes[row - 1],
                    values.length,
                    rows.get(row).number(column) + offset);
        }
        return every(60, minute -> values[Math.min(minute, values.length - 1)]);
    }

    /** Of the sandbox's mean temperature, whose rows are instants, under the measured heat. */
    double sandboxError(double resistance) {
        Interior published = site.design().interior();
        double[] means = TestPlant.series(
                site.with(new Interior(resistance, published.pipes(), published.fill()), null)
                        .run(
                                Rig.heating(new Signal.Constant(0.197), signal("heat_W", 0)),
                                60,
                                minutes[minutes.length - 1] + 1),
                "hole.mean");
        double squares = 0;
        for (int row = 1; row < minutes.length; row++) {
            double measured = (rows.get(row).number("inlet_C") + rows.get(row).number("outlet_C")) / 2;
            squares += Math.pow((means[minutes[row] - 1] + means[minutes[row]]) / 2 - measured, 2);
        }
        return Math.sqrt(squares / (minutes.length - 1));
    }

    /** The temperatures are linear in the resistance, near enough, so the squared error is a parabola. */
    double fittedResistance() {
        DoubleUnaryOperator square = resistance -> Math.pow(sandboxError(resistance), 2);
        double below = square.applyAsDouble(0.155);
        double at = square.applyAsDouble(0.16);
        double above = square.applyAsDouble(0.165);
        return 0.16 + 0.005 * (below - above) / (2 * (below - 2 * at + above));
    }

    /** Of the outlet in the first hours, whose rows are means over a minute, under the measured inlet and flow. */
    double outletError(double hours) {
        double[] outlets = TestPlant.series(
                site.run(Rig.supplying(signal("flow_kg_s", 0), signal("inlet_C", CELSIUS)), 60, (int) (60 * hours)),
                "hole.outlet");
        double squares = 0;
        int count = 0;
        for (int row = 0; row < minutes.length && minutes[row] <= outlets.length; row++) {
            if (minutes[row] > 0) {
                squares += Math.pow(outlets[minutes[row] - 1] - rows.get(row).number("outlet_C"), 2);
                count++;
            }
        }
        return Math.sqrt(squares / count);
    }
}
