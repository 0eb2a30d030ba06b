package org.brinecast.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.brinecast.engine.testing.Manual;

/** Wall-clock times in seconds, each the median of several repetitions. */
public final class Timing {
    private Timing() {}

    /** In this JVM, after as many repetitions to warm it. */
    public static double warm(int repetitions, Callable<?> work) throws Exception {
        median(repetitions, work);
        return median(repetitions, work);
    }

    /** A whole command through the launcher, after one call that builds the program if need be. */
    public static double command(int repetitions, String javaOptions, Object... arguments) throws Exception {
        launch("", "--version");
        return median(repetitions, () -> launch(javaOptions, arguments));
    }

    public static double median(int repetitions, Callable<?> work) throws Exception {
        double[] seconds = new double[repetitions];
        for (int i = 0; i < repetitions; i++) {
            long began = System.nanoTime();
            work.call();
            seconds[i] = (System.nanoTime() - began) / 1e9;
        }
        Arrays.sort(seconds);
        return seconds[repetitions / 2];
    }

    /** Runs the launcher, which must succeed, and returns all that it printed. */
    public static String launch(String javaOptions, Object... arguments) throws IOException, InterruptedException {
        return launch(Manual.root(), 0, javaOptions, arguments);
    }

    /** The same for a command that must end with this exit code, by the launcher of any checkout. */
    public static String launch(Path checkout, int code, String javaOptions, Object... arguments)
            throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(Stream.concat(Stream.of(checkout.resolve("brinecast")), Stream.of(arguments))
                        .map(String::valueOf)
                        .toList());
        builder.environment().put("JAVA_OPTS", javaOptions);
        Process process = builder.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(code);
        return output;
    }
}
