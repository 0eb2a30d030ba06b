package org.brinecast.fmu.internal.instance;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.brinecast.fmu.internal.calls.FmuFailure;
import org.brinecast.fmu.internal.description.Numerals;

/** Starts the JVM of a {@link ChildMain}, ends it if it keeps a call waiting, and says how it ended. */
final class ChildProcess {
    /** For the JVM to start on a busy machine, on top of the patience. */
    private static final long STARTING_NANOS = TimeUnit.SECONDS.toNanos(60);

    private static final long WATCH_MILLIS = 50;
    private static final long IDLE = Long.MIN_VALUE;
    private static final int QUOTED_BYTES = 600;
    private static final Pattern SIGNAL = Pattern.compile("#\\s+(SIG[A-Z]+|EXCEPTION_[A-Z_]+) ");

    private final Process process;
    private final Path printed;
    private final Duration patience;
    private volatile long allowedNanos;
    private volatile long waitingSince = IDLE;
    private volatile boolean hung;

    ChildProcess(Unpacked files, Path socket, Duration patience) throws IOException {
        this.patience = patience;
        allowedNanos = patience.toNanos() + STARTING_NANOS;
        printed = files.folder().resolve("printed.txt");
        String classPath = Stream.concat(
                        ownJar(),
                        Stream.of(System.getProperty("java.class.path", "").split(File.pathSeparator, -1)))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home", ""), "bin", "java")
                                .toString(),
                        "-XX:+UseSerialGC",
                        "-XX:-UsePerfData",
                        "--enable-native-access=ALL-UNNAMED",
                        "-XX:-CreateCoredumpOnCrash",
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.io.tmpdir=" + files.folder(),
                        "-cp",
                        classPath,
                        ChildMain.class.getName(),
                        socket.toString(),
                        files.folder().toString(),
                        files.library().toString())
                .directory(files.folder().toFile())
                .redirectErrorStream(true)
                .redirectOutput(printed.toFile())
                .start();
        Thread watchdog = new Thread(this::watch, "FMU watchdog");
        watchdog.setDaemon(true);
        watchdog.start();
    }

    /** A cluster's executor loads this program from a jar that is not on its class path. */
    private static Stream<String> ownJar() {
        try {
            return Stream.of(Path.of(ChildMain.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString());
        } catch (URISyntaxException e) {
            return Stream.empty();
        }
    }

    private void watch() {
        try {
            while (!process.waitFor(WATCH_MILLIS, TimeUnit.MILLISECONDS)) {
                long since = waitingSince;
                if (since != IDLE && System.nanoTime() - since > allowedNanos) {
                    hung = true;
                    kill();
                }
            }
        } catch (InterruptedException e) {
            kill();
        }
    }

    /** Also ends the programs that the FMU started. */
    private void kill() {
        List<ProcessHandle> descendants = process.descendants().toList();
        process.destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
    }

    SocketChannel connect(ServerSocketChannel server) {
        expectAnswer();
        var unused = process.onExit().thenRun(() -> {
            try {
                server.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        try {
            return server.accept();
        } catch (IOException e) {
            throw obituary();
        }
    }

    void started() {
        allowedNanos = patience.toNanos();
    }

    void expectAnswer() {
        waitingSince = System.nanoTime();
    }

    void answered() {
        waitingSince = IDLE;
    }

    /** Waits as long as for a call, and then ends the process. */
    void awaitEnd() {
        expectAnswer();
        if (Thread.currentThread().isInterrupted()) {
            kill();
        }
        process.onExit().join();
        process.destroy(); // Closes the pipe to its standard input.
    }

    /** For when the line has gone dead. */
    FmuFailure obituary() {
        awaitEnd();
        String output = lastPrinted();
        Matcher signal = SIGNAL.matcher(output);
        int report = output.indexOf("#\n# A fatal error");
        String own = (report < 0 ? output : output.substring(0, report)).strip().replaceAll("[\\s\\p{Cntrl}]+", " ");
        String quote = own.isEmpty()
                ? ""
                : "; it last printed '" + own.substring(Math.max(0, own.length() - QUOTED_BYTES)) + "'";
        if (hung) {
            return new FmuFailure("did not answer within its timeout of " + Numerals.show(patience.toMillis() / 1000.0)
                    + " s, and its process was ended" + quote);
        }
        return new FmuFailure((signal.find()
                        ? "crashed with " + signal.group(1)
                        : "ended its process with the exit code " + process.exitValue())
                + quote);
    }

    private String lastPrinted() {
        try (RandomAccessFile file = new RandomAccessFile(printed.toFile(), "r")) {
            byte[] tail = new byte[(int) Math.min(file.length(), 16L * QUOTED_BYTES)];
            file.seek(file.length() - tail.length);
            file.readFully(tail);
            return new String(tail, StandardCharsets.UTF_8).replace("\r", "");
        } catch (IOException e) {
            return "";
        }
    }
}
