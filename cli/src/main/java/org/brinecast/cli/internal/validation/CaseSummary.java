package org.brinecast.cli.internal.validation;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.brinecast.results.internal.format.JsonOutput;
import org.brinecast.results.internal.wording.Findings;
import org.brinecast.studies.internal.validation.Grade;
import org.brinecast.studies.internal.validation.SeriesScore;
import org.brinecast.studies.internal.validation.TimeSpan;
import org.brinecast.studies.internal.validation.Validation;
import org.brinecast.studies.internal.validation.ValidationCase;
import picocli.CommandLine.ExitCode;
import tools.jackson.core.JsonGenerator;

/**
 * What a batch keeps of one case.
 *
 * @param problems why it could not be compared; empty if it was
 * @param exitCode that those call for
 */
record CaseSummary(
        Path file,
        String name,
        List<SeriesScore> scores,
        List<TimeSpan> longGaps,
        List<String> notes,
        List<String> warnings,
        List<String> problems,
        int exitCode) {
    static CaseSummary of(Path file, Validation validation) {
        ValidationCase source = validation.source();
        List<String> warnings = Stream.concat(source.warnings().stream(), Findings.warnings(validation.run()).stream())
                .toList();
        return new CaseSummary(
                file,
                source.name(),
                validation.scores(),
                source.longGaps(),
                source.notes(),
                warnings,
                List.of(),
                ExitCode.OK);
    }

    static CaseSummary broken(Path file, List<String> problems, int exitCode) {
        return new CaseSummary(
                file, Commands.stem(file), List.of(), List.of(), List.of(), List.of(), problems, exitCode);
    }

    boolean isBroken() {
        return exitCode != ExitCode.OK;
    }

    String verdict() {
        return isBroken() ? "broken" : Grade.of(scores).word();
    }

    void write(JsonGenerator json) {
        json.writeStartObject();
        json.writeStringProperty("name", name);
        json.writeStringProperty("file", file.toString());
        json.writeStringProperty("verdict", verdict());
        json.writeArrayPropertyStart("comparisons");
        for (SeriesScore score : scores) {
            json.writeStartObject();
            Scores.identify(json, score);
            Scores.write(json, score);
            json.writeEndObject();
        }
        json.writeEndArray();
        CaseReport.describe(json, longGaps, notes, warnings);
        JsonOutput.strings(json, "problems", problems);
        json.writeEndObject();
    }
}
