package org.brinecast.acceptance;

import java.util.Random;

/** A valid plant with made-up sizes, from starved to oversized: a heat pump between a field and a load. */
final class RandomPlant {
    private final Random random;

    RandomPlant(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    /** Mostly near a usual value, and sometimes a hundred times less or more. */
    private double about(double usual) {
        return usual * Math.pow(random.nextInt(4) == 0 ? 100 : 1.5, random.nextDouble(-1, 1));
    }

    private String oneOf(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    String yaml() {
        boolean heats = random.nextInt(3) > 0;
        String mode = heats ? "heating" : "cooling";
        String duty = heats
                ? "setpoint: 35 C, rating: {capacity: %s kW, cop: 4.5, source_in: 0 C, load_out: 35 C}"
                        + oneOf("", ", min_source_in: 0 C")
                : "setpoint: 7 C, rating: {capacity: %s kW, cop: 5, source_in: 30 C, load_out: 7 C}"
                        + oneOf("", ", max_source_in: 35 C");
        boolean backed = heats && random.nextBoolean();
        return """
                brinecast: 1
                period: {start: 2025-01-01, length: 10 d, step: %s}
                components:
                  field:
                    type: borefield
                    layout: {rectangle: [1, 1], spacing: 8 m}
                    length: %s m
                    buried_depth: 2 m
                    radius: 65 mm
                    ground: {conductivity: 3 W/(m K), heat_capacity: 2.2 MJ/(m3 K), temperature: 8 C}
                    borehole: {resistance: 0.1 m K/W}
                    fluid: %s
                  brine_pump: {type: pump, %s}
                  heat_pump: {type: heat-pump, units: %s, %s: {%s}, part_load: {min_load: %s %%}}
                  load_pump: {type: pump, max_flow: %s kg/s}
                  load: {type: load, mode: %s, demand: {daily: {06:00: %s kW, 18:00: 1 kW}}, water: {%s}}
                  %s
                circuits:
                  brine: [brine_pump, field, heat_pump.source]
                  water: [load_pump, heat_pump.%s, %sload]
                limits:
                  field.mean_temperature: {min: -3 C, max: 30 C}
                record: {series: [all]}
                """.formatted(
                        oneOf("1 h", "1 h", "6 h"),
                        Math.max(3, Math.min(2000, about(150))),
                        oneOf("water", "ethanol 28%", "ethanol 28%"),
                        random.nextBoolean() ? "flow: " + about(0.5) + " kg/s" : "temperature_difference: 3 K",
                        oneOf("1", "1", "3"),
                        mode,
                        duty.formatted(about(9)),
                        oneOf("0", "30", "100"),
                        about(0.6),
                        mode,
                        about(5),
                        heats
                                ? "supply_temperature: 35 C, return_temperature: 30 C"
                                : "supply_temperature: 7 C, return_temperature: 12 C",
                        backed ? "backup: {type: district-heating, capacity: 20 kW, setpoint: 35 C}" : "",
                        mode,
                        backed ? "backup, " : "");
    }
}
