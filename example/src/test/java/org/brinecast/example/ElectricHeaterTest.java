package org.brinecast.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.LocalDateTime;
import org.brinecast.scenarios.PlantDesign;
import org.brinecast.scenarios.PlantRun;
import org.junit.jupiter.api.Test;

class ElectricHeaterTest {
    private static final LocalDateTime START = LocalDateTime.of(2027, 1, 1, 0, 0);

    /** Each day the heater throttles, reaches its capacity, and rests. */
    private static final PlantDesign DESIGN = PlantDesign.over(START, START.plusDays(3), Duration.ofHours(1))
            .add("heater", "electric-heater", "capacity: 9 kW, setpoint: 40 C")
            .add(
                    "mains",
                    "fluid-source",
                    "source: heater, flow: 0.1 kg/s, temperature: {daily: {00:00: 30 C, 08:00: 10 C, 16:00: 45 C}}");

    @Test
    void keepsTheComponentContract() {
        DESIGN.checkComponents();
    }

    @Test
    void holdsItsSetpointAsFarAsItsCapacityAllows() {
        try (PlantRun run = DESIGN.start()) {
            run.advanceTo(START.plusHours(4));
            assertThat(run.output("mains.return_temperature").get()).isCloseTo(313.15, within(1e-9));
            run.advanceTo(START.plusHours(12));
            assertThat(run.output("heater.electricity").get()).isCloseTo(9000, within(1e-9));
            run.advanceTo(START.plusHours(20));
            assertThat(run.output("heater.electricity").get()).isCloseTo(0, within(1e-9));
        }
    }
}
