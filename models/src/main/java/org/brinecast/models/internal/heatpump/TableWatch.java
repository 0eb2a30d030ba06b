package org.brinecast.models.internal.heatpump;

import static org.brinecast.engine.Si.ZERO_CELSIUS;

import java.util.Locale;
import org.brinecast.engine.Alert;
import org.brinecast.engine.Mode;
import org.brinecast.engine.Wiring;

/** Says which edges of its table a machine passed while it ran, how far, and for how long. */
final class TableWatch {

    /** One end of one of the table's two temperatures. */
    private static final class Edge {
        private static final int DISTANCE = 0;
        private static final int TEMPERATURE = 1;

        private final double[] furthest;
        private final Alert passed;

        Edge(Wiring wiring, String condition) {
            furthest = wiring.state(2);
            passed = wiring.alert(() -> String.format(
                    Locale.ROOT,
                    "%s (by up to %.1f K, at %.1f °C)",
                    condition,
                    furthest[DISTANCE],
                    furthest[TEMPERATURE] - ZERO_CELSIUS));
        }

        void see(double distance, double temperature) {
            passed.raise();
            if (distance > furthest[DISTANCE]) {
                furthest[DISTANCE] = distance;
                furthest[TEMPERATURE] = temperature;
            }
        }
    }

    private final Edge coldSource;
    private final Edge warmSource;
    private final Edge coldOutlet;
    private final Edge warmOutlet;

    TableWatch(Wiring wiring, Mode mode, boolean extrapolates) {
        String ran = "ran outside its " + mode.name().toLowerCase(Locale.ROOT) + " table, on "
                + (extrapolates ? "the table's trend" : "the values at its edge") + ", with ";
        String outlet = mode == Mode.HEATING ? "sink_out" : "chilled_out";
        coldSource = new Edge(wiring, ran + "source_in below the lowest in the table");
        warmSource = new Edge(wiring, ran + "source_in above the highest in the table");
        coldOutlet = new Edge(wiring, ran + outlet + " below the lowest in the table");
        warmOutlet = new Edge(wiring, ran + outlet + " above the highest in the table");
    }

    /** Of a step in which the machine ran at these temperatures, in K. */
    void see(PerformanceTable table, double sourceIn, double loadOut) {
        see(table.sourceBeyond(sourceIn, loadOut), sourceIn, coldSource, warmSource);
        see(table.outletBeyond(loadOut), loadOut, coldOutlet, warmOutlet);
    }

    private static void see(double beyond, double temperature, Edge cold, Edge warm) {
        if (beyond < -PerformanceTable.EDGE) {
            cold.see(-beyond, temperature);
        } else if (beyond > PerformanceTable.EDGE) {
            warm.see(beyond, temperature);
        }
    }
}
