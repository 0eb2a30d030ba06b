package org.brinecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

@SuppressWarnings("NullAway.Init") // JUnit fills the folder.
class SizeTest {
    private static final String COLDEST = "field.mean_temperature.min";

    /** Cooling only, in ground that is at the limit 333 m down. */
    private static final List<String> WARM_DEPTHS = List.of(
            "components.field.ground={conductivity: 2 W/(m K), heat_capacity: 2 MJ/(m3 K), surface_temperature: 12 C, gradient: 0.03 K/m}",
            "components.field.buried_depth=1 m",
            "components.load.extraction=0 W",
            "limits={field.mean_temperature: {max: 17 C}}");

    @TempDir
    Path folder;

    private Cli command(String name, String more, List<String> sets) throws IOException {
        return Cli.run(Stream.concat(
                        Stream.of(name, OneBorehole.write(folder, more), "--json", "--out", folder.resolve(name)),
                        sets.stream().flatMap(set -> Stream.of("--set", set)))
                .toArray());
    }

    private Cli size(String more, String... sets) throws IOException {
        return command("size", more, List.of(sets));
    }

    private boolean holds(List<String> sets) throws IOException {
        return command("run", "", sets).json().at("/limits/0/held").asBoolean();
    }

    private static List<String> and(List<String> sets, String more) {
        return Stream.concat(sets.stream(), Stream.of(more)).toList();
    }

    @Test
    void findsTheLengthOfTheClosedFormAndNamesWhatDecides() throws IOException {
        JsonNode sized = size("").json();

        assertThat(OneBorehole.drop(sized.get("length_m").asDouble(), 5)).isCloseTo(OneBorehole.GROUND, within(0.03));
        assertThat(sized.at("/decided_by/series").asString()).isEqualTo("field.mean_temperature");
        assertThat(sized.at("/decided_by/side").asString()).isEqualTo("min");
        assertThat(sized.at("/decided_by/year").asInt()).isEqualTo(5);
    }

    @Test
    void aFreshRunAtTheLengthGivesWhatWasReportedAndAShorterOneBreaks() throws IOException {
        JsonNode sized = size("").json();
        double length = sized.get("length_m").asDouble();

        JsonNode run = command("run", "", List.of("components.field.length=" + length + " m"))
                .json();

        assertThat(run.at("/years/4/series/field.mean_temperature/min").asDouble())
                .isEqualTo(sized.get("results").get(COLDEST).asDouble())
                .isNotNegative();
        assertThat(holds(List.of("components.field.length=" + (length - 0.1) + " m")))
                .isFalse();
    }

    @Test
    void needsNoLengthToStartFromAndGivesTheSameFromAny() throws IOException {
        double length =
                size("", "components.field.length=null").json().get("length_m").asDouble();

        assertThat(size("", "components.field.length=1900 m")
                        .json()
                        .get("length_m")
                        .asDouble())
                .isEqualTo(length);
    }

    @ParameterizedTest
    @CsvSource({"20 m", "150 m", "900 m"})
    void findsTheShortestWhereDeeperIsWorse(String start) throws IOException {
        List<String> sets = and(WARM_DEPTHS, "components.load.injection=600 W");

        double length = command("size", "", and(sets, "components.field.length=" + start))
                .json()
                .get("length_m")
                .asDouble();

        // 12 °C + 0.03 K/m (1 m + H/2) + 0.06 drop(H) = 17 °C has its roots near 90 m and 240 m.
        assertThat(length).isBetween(80.0, 100.0);
        assertThat(holds(and(sets, "components.field.length=" + length + " m"))).isTrue();
        assertThat(holds(and(sets, "components.field.length=" + (length - 0.1) + " m")))
                .isFalse();
    }

    @Test
    void saysWhyNoLengthHoldsWhereDeeperIsWorse() throws IOException {
        Cli cli = command("size", "", and(WARM_DEPTHS, "components.load.injection=3 kW"));

        assertThat(cli.code()).isEqualTo(2);
        assertThat(cli.err()).contains("no length from 2 m to 2000 m", "warmer with depth");
    }

    @Test
    void refusesALimitBeyondTheGroundAndGivesNoLength() throws IOException {
        Cli cli = size("", "limits.field.mean_temperature.min=11 C");

        assertThat(cli.code()).isEqualTo(2);
        assertThat(cli.err()).contains("even in the first year", "undisturbed ground, at 10 °C");
        assertThat(folder.resolve("size").toFile().list())
                .contains("report.html", "size.json", "trials.csv")
                .doesNotContain("sized.yaml");
        assertThat(cli.out()).contains("\"length_m\": null");
    }

    @Test
    void refusesSuchALimitFromTheFirstYearOfTheSamplesToo() throws IOException {
        Cli cli = size(NormalRisk.section(4) + "size: {probability: 25 %}", "limits.field.mean_temperature.min=15 C");

        assertThat(cli.code()).isEqualTo(2);
        assertThat(cli.err()).contains("at this probability, even in the first year");
    }

    @Test
    void findsTheLargestLoadFromADateOn() throws IOException {
        JsonNode sized = size(
                        "size: {find: largest, parameter: changes.2027-01-01.components.load.extraction}",
                        "components.load.extraction=5 kW")
                .json();

        // By superposition: 5 kW for five years, and the rest for the last three.
        double added = (OneBorehole.GROUND - OneBorehole.drop(OneBorehole.LENGTH, 5) / 2)
                / OneBorehole.drop(OneBorehole.LENGTH, 3);
        assertThat(sized.get("value").asDouble()).isCloseTo(5000 + added * OneBorehole.LOAD, within(40.0));
    }

    @Test
    void monthlyLoadsWithPeaksNeedTheLengthOfTheirPulses() throws IOException {
        String months = "[" + "0 kW, ".repeat(11) + "%s]";
        JsonNode sized = size(
                        "",
                        "period={start: 2025-01-01, length: 1 a}",
                        "components.load.extraction={monthly: " + months.formatted("7440 kWh") + ", peaks: "
                                + months.formatted("20 kW") + ", peak_duration: 48 h}")
                .json();

        // December's mean is 10 kW. The rest of the month gives way to the peak's extra energy.
        double base = (7440.0 - 20 * 48) / (744 - 48) / 10;
        double length = sized.get("length_m").asDouble();
        assertThat(base * OneBorehole.drop(length, 31 / 365.0) + (2 - base) * OneBorehole.drop(length, 2 / 365.0))
                .isCloseTo(OneBorehole.GROUND, within(0.1));
    }

    @Test
    void placesTheFewestBoreholesAndWritesTheirLayout() throws IOException {
        List<String> sets = List.of("components.field.length=100 m");
        JsonNode sized = command("size", """
                size:
                  find: boreholes
                  plot: {outline: [{x: 0 m, y: 0 m}, {x: 50 m, y: 0 m}, {x: 0 m, y: 40 m}], min_spacing: 8 m, setback: 1 m}
                """, sets).json();
        Path layout = folder.resolve("size/layout.csv");
        List<String> lines = Files.readAllLines(layout);
        Path fewer = Files.write(folder.resolve("fewer.csv"), lines.subList(0, lines.size() - 1));

        assertThat(lines).hasSize(1 + sized.get("boreholes").asInt());
        assertThat(holds(and(sets, "components.field.layout={file: " + layout + "}")))
                .isTrue();
        assertThat(holds(and(sets, "components.field.layout={file: " + fewer + "}")))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            name: none | limits=null | no limits to size for
            size: {find: largest} | name=a | needs the key parameter
            size: {find: largest, parameter: components.load.extracton} | name=a | names no number
            size: {min: 300 m, max: 200 m} | name=a | must be below max
            size: {max: 200 m} | name=a | no length from 2 m to 200 m
            size: {probability: 5 %} | name=a | nothing is uncertain
            name: rows | components.field.layout={file: [{x: 0 m, y: 0 m, length: 600 m}]} | length
            """)
    void refuses(String section, String set, String message) throws IOException {
        Cli cli = size(section, set);

        assertThat(cli.code()).as(cli.err()).isEqualTo(2);
        assertThat(cli.err()).contains(message);
    }
}
