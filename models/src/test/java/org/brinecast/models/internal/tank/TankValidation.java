package org.brinecast.models.internal.tank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.brinecast.engine.testing.Manual;
import org.junit.jupiter.api.Test;

/** Writes the tank's errors against closed forms into the manual. */
class TankValidation {
    @Test
    void convergence() throws IOException {
        StringBuilder table =
                new StringBuilder("| Layers | Mixed cooling | Plug flow | Conduction |\n|---|---|---|---|\n");
        Map<Integer, double[]> errors = new TreeMap<>();
        for (int layers : new int[] {5, 10, 20, 40, 80, 160}) {
            double[] row = {
                ClosedForms.mixedCooling(layers), ClosedForms.plugFlow(layers), ClosedForms.conduction(layers)
            };
            errors.put(layers, row);
            table.append(
                    String.format(Locale.ROOT, "| %d | %.3f K | %.2f K | %.3f K |%n", layers, row[0], row[1], row[2]));
        }
        Manual.write("plant.md", "tank", table.toString());

        // Upwind layers spread a front with the root of their thickness, and conduct with an error of its square.
        assertThat(errors.values()).allMatch(row -> row[0] < 0.01);
        assertThat(errors.get(40)[1] / errors.get(160)[1]).isCloseTo(2, withinPercentage(10));
        assertThat(errors.get(40)[2] / errors.get(160)[2]).isCloseTo(16, withinPercentage(10));
    }
}
