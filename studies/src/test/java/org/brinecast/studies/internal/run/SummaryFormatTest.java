package org.brinecast.studies.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.brinecast.engine.internal.run.Figures;
import org.brinecast.engine.internal.run.RunResult;
import org.brinecast.engine.internal.run.RunResult.Statistics;
import org.brinecast.engine.internal.verdict.Limit;
import org.brinecast.engine.internal.verdict.Margin;
import org.brinecast.engine.internal.verdict.Share;
import org.brinecast.engine.internal.verdict.Verdict;
import org.brinecast.engine.parameter.Unit;
import org.junit.jupiter.api.Test;

class SummaryFormatTest {
    private static final Statistics BRINE = new Statistics(272.15, 280.5, 290.25);
    private static final Margin LIMIT = new Limit(
                    Margin.Kind.LIMIT, "field.mean_temperature", Unit.TEMPERATURE, false, 273.15)
            .margin(List.of(272.15), new RunResult.Breach(3600, 1, 7200));
    private static final Summary SUMMARY = new Summary(
            List.of(0L, 31_536_000L),
            List.of(new Summary.Band("field.mean_temperature", Unit.TEMPERATURE, List.of(BRINE), BRINE)),
            new Verdict(List.of(LIMIT), List.of(), List.of()),
            new Figures(
                    List.of(0L, 31_536_000L),
                    List.of(new Figures.Row("accounts.cost", "€", "The bills", List.of(Double.NaN), 12.5))),
            List.of(new RunResult.Occurrence("heat_pump", "ran outside its table", 0, 3600)));

    private static final Summary WITH_WHOLE_VERDICT = new Summary(
            SUMMARY.years(),
            SUMMARY.bands(),
            new Verdict(
                    List.of(
                            LIMIT,
                            Margin.ofFluid("brine", "water", 273.15, List.of(271.0), new RunResult.Breach(0, 1, 60))),
                    List.of(new Margin(
                            Margin.Kind.HELD_BACK, "held_back_heating", "the share", "%", true, 1, List.of(0.5), null)),
                    List.of(new Share("heat_pump", "heat_pump.heat", false, 3.6e9, 1))),
            SUMMARY.figures(),
            SUMMARY.alerts());

    private static byte[] kept(int version) throws IOException {
        try (InputStream file = Objects.requireNonNull(
                SummaryFormatTest.class.getResourceAsStream("/version-" + version + "/finished.case"))) {
            return file.readAllBytes();
        }
    }

    @Test
    void readsVersion1() throws IOException {
        assertThat(SummaryFormat.decode(kept(1))).isEqualTo(SUMMARY);
    }

    @Test
    void readsAndStillWritesVersion2() throws IOException {
        assertThat(SummaryFormat.decode(kept(2))).isEqualTo(WITH_WHOLE_VERDICT);
        assertThat(SummaryFormat.encode(WITH_WHOLE_VERDICT)).isEqualTo(kept(2));
    }

    @Property(tries = 200, seed = "1")
    void noticesAnyChangedByteAndAnyLostEnd(
            @ForAll @IntRange(max = 10_000) int place, @ForAll @IntRange(min = 1, max = 255) int change)
            throws IOException {
        byte[] bytes = SummaryFormat.encode(SUMMARY);
        int at = place % bytes.length;
        assertThatThrownBy(() -> SummaryFormat.decode(Arrays.copyOf(bytes, at))).isInstanceOf(IOException.class);

        bytes[at] = (byte) (bytes[at] ^ change);
        assertThatThrownBy(() -> SummaryFormat.decode(bytes)).isInstanceOf(IOException.class);
    }
}
