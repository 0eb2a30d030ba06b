package org.brinecast.acceptance;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.brinecast.engine.internal.run.RunResult;
import org.brinecast.engine.testing.Figure;
import org.brinecast.engine.testing.Manual;
import org.junit.jupiter.api.Test;

/** Writes into the manual how a year of each small plant at 1 h agrees with one at 5 min. */
class PlantsValidation {
    @Test
    void steps() throws IOException {
        List<Figure> figures = new ArrayList<>();
        for (String name : Plants.NAMES) {
            RunResult hourly = Plants.run(name, "1 h", "1 a");
            RunResult fine = Plants.run(name, "5 min", "1 a");
            double energy = 100 * Plants.energyGap(hourly, fine, Plants.ENERGIES);
            double brine = Plants.brineGap(hourly, fine);
            // The manual names the electricity of two tanks as a weakness.
            double mostEnergy = name.equals("two-tanks") ? 2 : 1;
            figures.add(Figure.judged(
                    "`" + name + ".yaml`",
                    "at most " + mostEnergy + " % and 0.3 K",
                    Figure.show("%.2f %%, ", energy) + Figure.show("%.2f K", brine),
                    energy <= mostEnergy && brine <= 0.3));
        }
        Manual.validate("plant.md", "steps", figures);
    }
}
