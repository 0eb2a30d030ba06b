package org.brinecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.brinecast.engine.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Sizing from monthly loads, against GHEtool and EED. */
@SuppressWarnings("NullAway.Init") // JUnit fills the folder.
class MonthlyLoadsTest {
    @TempDir
    Path folder;

    static Stream<MonthlyCase> cases() {
        return Stream.concat(MonthlyCase.ofGheTool().stream(), Stream.of(MonthlyCase.ofEed(4)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theLengthIsWithinFivePercentOfTheOtherTools(MonthlyCase design) throws IOException {
        assertThat(design.sized(folder)).isCloseTo(design.length(), withinPercentage(5));
    }

    /** GHEtool finds 125 to 131 m for this building. */
    @Test
    void aBuildingsPeaksDoNotCancelBehindItsHeatPump() {
        assertThat(Cli.run("size", SharedData.file("cases/verdict/opposed-peaks.yaml"), "--json", "--out", folder)
                        .json()
                        .get("length_m")
                        .asDouble())
                .isCloseTo(128, withinPercentage(5));
    }
}
