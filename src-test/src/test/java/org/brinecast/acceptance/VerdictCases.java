package org.brinecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.brinecast.engine.testing.SharedData;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Runs commands on the shared cases whose right verdicts are known. */
record VerdictCases(Path folder) {
    static Path file(String name) {
        return SharedData.file("cases/verdict/" + name + ".yaml");
    }

    /** The command's results go to a subfolder of its name. Arguments with an equals sign are values to set. */
    Cli command(String command, Path scenario, String... arguments) {
        return Cli.run(Stream.concat(
                        Stream.of(command, scenario, "--out", folder.resolve(command)),
                        Stream.of(arguments)
                                .flatMap(each -> each.contains("=") ? Stream.of("--set", each) : Stream.of(each)))
                .toArray());
    }

    Cli command(String command, String name, String... arguments) {
        return command(command, file(name), arguments);
    }

    JsonNode json(String file) {
        return JsonMapper.shared().readTree(folder.resolve(file));
    }

    /** The kinds of the findings in the last run's summary. */
    List<String> findings() {
        return json("run/summary.json").at("/verdict/findings").findValuesAsString("kind");
    }

    /** A series' statistic in the last year of the last run. */
    double last(String series, String statistic) {
        JsonNode years = json("run/summary.json").get("years");
        return years.get(years.size() - 1)
                .get("series")
                .get(series)
                .get(statistic)
                .asDouble();
    }

    /** The size that a sizing finds, in m. */
    double length(String name, String... sets) {
        Cli sized = command("size", name, sets);
        assertThat(sized.code()).as(sized.err()).isZero();
        return json("size/size.json").get("length_m").asDouble();
    }
}
