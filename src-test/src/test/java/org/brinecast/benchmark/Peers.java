package org.brinecast.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** pygfunction and GHEtool, in the Python that {@code -Dpython} names. */
final class Peers {
    private static final String PYTHON = System.getProperty("python", "python3");

    /** A peer's median time in seconds, without its imports. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Result(double seconds, double[] answer, String version) {}

    private Peers() {}

    static void assumeInstalled() throws InterruptedException {
        boolean installed;
        try {
            installed = new ProcessBuilder(PYTHON, "-c", "import pygfunction, GHEtool")
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException e) {
            installed = false;
        }
        assumeTrue(installed, PYTHON + " lacks pygfunction or GHEtool; name one that has both with -Dpython=PATH");
    }

    static Result run(String work, int repetitions, Path file, String... more) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                PYTHON,
                Path.of(Peers.class.getResource("peers.py").toURI()).toString(),
                work,
                String.valueOf(repetitions),
                file.toString()));
        command.addAll(List.of(more));
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(printed).isZero();
        JsonNode json = JsonMapper.shared().readTree(printed);
        return new Result(
                json.get("seconds").asDouble(),
                json.get("answer").valueStream().mapToDouble(JsonNode::asDouble).toArray(),
                json.get("version").asString());
    }
}
