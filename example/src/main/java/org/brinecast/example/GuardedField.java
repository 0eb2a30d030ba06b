package org.brinecast.example;

import static org.brinecast.engine.Si.DAY;
import static org.brinecast.engine.Si.ZERO_CELSIUS;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Locale;
import org.brinecast.engine.Input;
import org.brinecast.engine.Series;
import org.brinecast.engine.Signal;
import org.brinecast.scenarios.PlantDesign;
import org.brinecast.scenarios.PlantRun;

/** Builds a plant in Java, steps it, and prints each year's coldest brine. Its load is synthetic. */
final class GuardedField {
    private static final LocalDateTime START = LocalDateTime.of(2027, 1, 1, 0, 0);

    private GuardedField() {}

    static PlantDesign design(int years) {
        Series winterPeak = (from, to) -> 20e3 * (1 + Math.cos(2 * Math.PI * (double) from / (365.25 * DAY)));
        var guard = new LoadShedding.Parameters(
                winterPeak, new Signal.Reference("field.mean_temperature"), ZERO_CELSIUS - 2, 5);
        return PlantDesign.over(START, START.plusYears(years), Duration.ofHours(1))
                .add("field", "borefield", """
                        layout: {rectangle: [4, 3], spacing: 7 m}, length: 150 m, buried_depth: 2 m, radius: 70 mm,
                        ground: {conductivity: 2.5 W/mK, heat_capacity: 2.2 MJ/m3K, temperature: 10 C},
                        borehole: {resistance: 0.1 m K/W}, fluid: ethanol 28%""")
                .add("guard", wiring -> new LoadShedding(guard, wiring))
                .add("load", "ground-load", "source: field, flow: 4 kg/s, extraction: guard.allowed");
    }

    public static void main(String[] arguments) {
        try (PlantRun run = design(10).start()) {
            Input brine = run.output("field.mean_temperature");
            double coldest = Double.POSITIVE_INFINITY;
            int year = run.time().getYear();
            while (run.step()) {
                coldest = Math.min(coldest, brine.get());
                if (run.time().getYear() > year) {
                    System.out.printf(Locale.ROOT, "%d: %.1f C%n", year++, coldest - ZERO_CELSIUS);
                    coldest = Double.POSITIVE_INFINITY;
                }
            }
        }
    }
}
