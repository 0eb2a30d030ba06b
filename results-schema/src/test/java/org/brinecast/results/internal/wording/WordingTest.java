package org.brinecast.results.internal.wording;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class WordingTest {
    @Test
    void whatRoundingLeavesOverReadsAsZero() {
        double dust = 0.1 + 0.2 - 0.3;
        assertThat(Wording.energy(4.63e-16 * 3.6e6)).isEqualTo("0 kWh");
        assertThat(Wording.energy(-1e16 * dust)).isEqualTo("0 kWh");
        assertThat(Wording.rounded(-dust)).isEqualTo("0");
        assertThat(ShownUnit.KILOWATTS.text(1e7 * dust)).isEqualTo("0 kW");
        assertThat(Wording.temperature(Math.nextDown(273.15))).isEqualTo("0.0 °C");
    }

    @Test
    void whatIsTrulySmallKeepsItsDigits() {
        assertThat(new ShownUnit("m/s").text(2.5e-9)).isEqualTo("2.5e-9 m/s");
        assertThat(Wording.energy(3600)).isEqualTo("0.001 kWh");
        assertThat(Wording.temperature(273.148)).isEqualTo("-0.002 °C");
    }

    @Test
    void noEnergyPowerOrTemperatureHasAnExponentOrASignedZero() {
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            double value = (random.nextBoolean() ? 1 : -1) * Math.pow(10, random.nextDouble(-20, 15));
            for (String text : new String[] {
                Wording.energy(value), ShownUnit.KILOWATTS.text(value), Wording.temperature(273.15 + value)
            }) {
                assertThat(text).matches("-?[\\d,]+(\\.\\d+)? \\S+").doesNotMatch("-0(\\.0+)? .*");
            }
        }
    }
}
