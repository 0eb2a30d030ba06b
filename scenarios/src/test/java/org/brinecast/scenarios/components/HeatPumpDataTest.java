package org.brinecast.scenarios.components;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.brinecast.engine.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A heat pump at full load on a test rig, whose flows are so large that its water hardly warms. */
class HeatPumpDataTest {
    private static final String RIG = """
            period: {start: 2025-01-01, length: 1 h}
            components:
              brine: {type: fluid-source, flow: 1e5 kg/s, temperature: %s C}
              water: {type: fluid-source, source: unit.heating, flow: 1e5 kg/s, temperature: %s C}
              unit: {type: heat-pump, heating: {request: 900 kW, table: %s}}
            circuits:
              source: {fluid: ethanol 28%%, path: [brine, unit.source]}
            """;

    @TempDir
    Path folder;

    private record Point(double kilowatts, double cop) {}

    private Point at(double source, double sink, Object table) {
        Trial trial = Trial.of(folder, RIG.formatted(source, sink, table));
        double heat = trial.series("unit.heat")[0];
        return new Point(heat / 1000, heat / trial.series("unit.electricity")[0]);
    }

    private Path sheet(String text) throws IOException {
        return Files.writeString(folder.resolve("sheet.csv"), text.replace('~', '\n'));
    }

    /** Made-up figures. The unit cannot run at −5 °C and 55 °C. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "source_in_C,sink_out_C,heat_W,electric_W~-5,35,9000,2400~0,35,10000,2500~10,35,13000,2600~0,55,9000,3000~10,55,12000,3200",
                "Source in [°C];Sink out [°C];Heating capacity [kW];COP~-5;35;9;3,75~0;35;10;4~10;35;13;5~-5;55;-;-~0;55;9;3~10;55;12;3,75",
                "Heating capacity [kW]~Brine;W35;W55~-5;9,0;-~0;10,0;9,0~10;13,0;12,0~~Power input [kW]~Brine;W35;W55~-5;2,4;-~0;2,5;3,0~10;2,6;3,2",
                ",W35,,W55,~Brine,Heat kW,Input kW,Heat kW,Input kW~B-5,9,2.4,,~B0,10,2.5,9,3~B10,13,2.6,12,3.2",
                "Flow,Brine,-5,0,10~35,Heat [kW],9,10,13~,Power input [kW],2.4,2.5,2.6~55,Heat [kW],0,9,12~,Power input [kW],0,3,3.2",
                "COP,Heat Output (K W),Condition~3.75,9,B-5/W35~4,10,B0/W35~5,13,B10/W35~3,9,B0/W55~3.75,12,B10/W55",
                "Condition,Heat output (kW),COP~B-5/W35,9,3.75~B0/W35,10,4~B10/W35,13,5~B0/W55,9,3~B10/W55,12,3.75"
            })
    void everyLayoutGivesTheSameMachine(String text) throws IOException {
        Point between = at(5, 45, sheet(text));
        assertThat(between.kilowatts()).isCloseTo((10 + 13 + 9 + 12) / 4.0, within(1e-4));
        assertThat(between.cop()).isCloseTo(44 / (2.5 + 2.6 + 3 + 3.2), within(1e-4));
    }

    @Test
    void twoPointsOfEn14511AreMetAndWarmerBrineDoesBetter() throws IOException {
        Path points = sheet("Point,Heat [kW],COP~B0/W35,10,4.6~B0/W55,9,2.9");
        assertThat(at(0, 35, points).cop()).isCloseTo(4.6, within(1e-3));
        assertThat(at(0, 55, points).cop()).isCloseTo(2.9, within(1e-3));
        assertThat(at(0, 55, points).kilowatts()).isCloseTo(9, within(1e-3));
        assertThat(at(5, 35, points).cop()).isGreaterThan(5);
    }

    /** The maker's table has 14.5 kW for 3.3 kW at B0/W35. */
    @Test
    void aPublishedTableIsMetAtItsPoint() {
        Point rated = at(0, 35, SharedData.file("data/heat-pumps/ochsner-gmsw-15-plus-brine.csv"));
        assertThat(rated.kilowatts()).isCloseTo(14.5, within(1e-3));
        assertThat(rated.cop()).isCloseTo(14.5 / 3.3, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({
        "nibe-fighter-1140-15-brine.csv, 0, 35, 15.42",
        "wamak-tww220-water.csv, -4, 55, 68",
        "vitocal-251-a08-air.csv, -15, 35, 5.17"
    })
    void publishedTablesWithHolesAreRead(String name, double source, double sink, double kilowatts) {
        assertThat(at(source, sink, SharedData.file("data/heat-pumps/" + name)).kilowatts())
                .isCloseTo(kilowatts, within(1e-2));
    }

    /** The line through an application's four points need not meet each; two of them stand here. */
    @Test
    void aCertificatesPointsOfEn14825AreChosenByModel() {
        Path all = SharedData.file("data/heat-pumps/keymark-points.csv");
        assertThat(Trial.refusal(folder, RIG.formatted(0, 35, all))).contains("where: {model:");
        String one = "{file: '" + all + "', where: {model: Compress 6000 6 LW, application: low}}";
        assertThat(at(0, 34, one).kilowatts()).isCloseTo(5.63, withinPercentage(1));
        assertThat(at(0, 34, one).cop()).isCloseTo(4.28, withinPercentage(5));
        assertThat(at(0, 30, one).cop()).isCloseTo(4.55, withinPercentage(5));
    }

    @ParameterizedTest
    @CsvSource({"0, must be above 0", "-2, must be above 0", "2500, is above the heat"})
    void anImpossiblePowerIsRefusedWithItsLine(String power, String message) throws IOException {
        Path table = sheet("source_in_C,sink_out_C,heat_kW,electric_kW~0,35,10,2.5~5,35,11," + power);
        assertThat(Trial.refusal(folder, RIG.formatted(0, 35, table))).contains("line 3", message);
    }
}
