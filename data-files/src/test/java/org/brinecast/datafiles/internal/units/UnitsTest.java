package org.brinecast.datafiles.internal.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.brinecast.datafiles.internal.messages.Spelling;
import org.brinecast.engine.parameter.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsTest {
    // The imperial factors are those of NIST Special Publication 811, to its seven digits.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2.0 W/(m K)      | W/(m K)   | 2
            2 W/mK           | W/(m K)   | 2
            2 w/mk           | W/(m K)   | 2
            2 W/m/K          | W/(m K)   | 2
            2,5 W/m·K        | W/(m K)   | 2.5
            2 W m⁻¹ K⁻¹      | W/(m K)   | 2
            2 W/m°C          | W/(m K)   | 2
            1 Btu/(h ft F)   | W/(m K)   | 1.730735
            1 Btu/hr-ft-°F   | W/(m K)   | 1.730735
            0.12 mK/W        | m K/W     | 0.12
            0.12 K/(W/m)     | m K/W     | 0.12
            2 MJ/m³K         | J/(m3 K)  | 2e6
            4.2 kJ/kgK       | J/(kg K)  | 4200
            10 C             | K         | 283.15
            −5\u00a0°C       | K         | 268.15
            10 ℃             | K         | 283.15
            10 deg C         | K         | 283.15
            50 F             | K         | 283.15
            280 K            | K         | 280
            10 degC          | delta K   | 10
            9 F              | delta K   | 5
            3 C/100m         | K/m       | 0.03
            30 K/km          | K/m       | 0.03
            75mm             | m         | 0.075
            0,075 m          | m         | 0.075
            100 ft           | m         | 30.48
            2 in             | m         | 0.0508
            1 200 KW         | W         | 1.2e6
            1,200.5 kW       | W         | 1200500
            8760 kWh/a       | W         | 1000
            60 mW/m2         | W/m2      | 0.06
            2 MWh            | J         | 7.2e9
            36 m3/h          | m3/s      | 0.01
            1 gpm            | m3/s      | 6.309020e-5
            2 L/(s m2)       | m3/(s m2) | 0.002
            1e-7 m/s         | m/s       | 1e-7
            1.8 1/h          | 1/s       | 0.0005
            1.8/h            | 1/s       | 0.0005
            1.5 bar          | Pa        | 150000
            5 mPa s          | Pa s      | 0.005
            180°             | rad       | 3.14159265
            28 %             | 1         | 0.28
            .5               | 1         | 0.5
            25 a             | s         | 788400000
            5 min            | s         | 300
            """)
    void readsUsualSpellings(String text, String siUnit, double expected) {
        assertThat(Units.parse(text, siUnit)).isCloseTo(expected, within(5e-7 * expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            150       | m       | '150' has no unit: add one, such as m, mm or ft
            150 kW    | m       | 'kW' is for a power, but this is a length: use m, mm or ft
            150 rods  | m       | 'rods' is unknown
            2 W/m     | W/(m K) | wrong dimension
            2 mw      | W       | 'mw' is unknown: use W, kW or MW
            90 deg    | 1       | is for an angle
            10 deg    | K       | use C, K or F
            1,234 m   | m       | write 1.234 or 1234
            1 50 m    | m       | is unknown
            1.2.3 m   | m       | is not a number
            NaN m     | m       | is not a number
            1e999 m   | m       | is not finite
            -5 K      | K       | below absolute zero
            3 K/0m    | K/m     | is unknown
            """)
    void saysWhatIsWrong(String text, String siUnit, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Units.parse(text, siUnit))
                .withMessageContaining(message);
    }

    @Test
    void decimalPrefixesAddNoRounding() {
        assertThat(Units.parse("9 mm", "m")).isEqualTo(0.009);
        assertThat(Units.parse("35 %", Unit.NONE)).isEqualTo(0.35);
    }

    @Test
    void formatsAsUsersWrite() {
        assertThat(Units.format(273.15, Unit.TEMPERATURE)).isEqualTo("0 °C");
        assertThat(Units.format(7200, "s")).isEqualTo("2 h");
        assertThat(Units.format(40_000, "W")).isEqualTo("40 kW");
        assertThat(Units.format(1e-7, "m/s")).isEqualTo("1e-7 m/s");
    }

    @Test
    void suggestsOnlyWordsThatAreNear() {
        List<String> known = List.of("length", "radius", "buried_depth");
        assertThat(Spelling.nearest("Lenght", known)).contains("length");
        assertThat(Spelling.nearest("depth", known)).contains("buried_depth");
        assertThat(Spelling.nearest("colour", known)).isEmpty();
    }

    @Property(seed = "1", tries = 300)
    void readsBackWhatItFormats(@ForAll @DoubleRange(min = 0, max = 1e12) double si, @ForAll("siUnits") String unit) {
        double shown = unit.equals(Unit.TEMPERATURE) ? Math.abs(si - 273.15) : si;
        assertThat(Units.parse(Units.format(si, unit), unit)).isCloseTo(si, within(5.1e-6 * shown + 1e-12));
    }

    @Property(seed = "2", tries = 2000)
    void givesAFiniteValueOrAMessage(@ForAll("scraps") String scrap, @ForAll("siUnits") String unit) {
        try {
            assertThat(Units.parse("1" + scrap, unit)).isFinite();
        } catch (IllegalArgumentException refusal) {
            assertThat(refusal)
                    .isExactlyInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining(": ");
        }
    }

    @Property(seed = "3", tries = 1000)
    void numbersAreReadToTheLastBit(@ForAll long digits, @ForAll @IntRange(max = 18) int decimals) {
        String text = BigDecimal.valueOf(digits, decimals).toPlainString();
        assertThat(Numbers.parse(text, '.')).isEqualTo(Double.parseDouble(text));
        assertThat(Numbers.parse(text.replace('.', ','), ',')).isEqualTo(Double.parseDouble(text));
    }

    @Provide
    Arbitrary<String> siUnits() {
        return Arbitraries.of("m", "s", "W", "rad", "W/(m K)", "1/s", "K", "delta K", "1");
    }

    @Provide
    Arbitrary<String> scraps() {
        return Arbitraries.strings().withChars("019.,e-−/()^ mkWKs°C%²").ofMaxLength(8);
    }
}
