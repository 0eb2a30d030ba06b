package org.brinecast.cluster.internal;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.brinecast.datafiles.internal.messages.BadInputException;
import org.brinecast.studies.internal.run.Cluster;

/** Starts a Spark application that carries this program and the given jars to its executors. */
public final class SparkProvider implements Cluster.Provider {
    private static final String OPTION = "--spark";
    private static final String STANDALONE = "spark://";
    private static final int CONNECT_MILLISECONDS = 3000;
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("brinecast.spark.wait", 120));

    @Override
    public Cluster connect(String master, List<Path> jars) {
        boolean standalone = master.startsWith(STANDALONE);
        if (standalone
                && Stream.of(master.substring(STANDALONE.length()).split(",")).noneMatch(SparkProvider::listens)) {
            // Spark itself would keep trying for a minute.
            throw new BadInputException(
                    OPTION,
                    0,
                    "no master answers at " + master
                            + "; give the address that the master's log or page shows, as spark://HOST:PORT");
        }
        SparkConf settings = new SparkConf()
                .setMaster(master)
                .setIfMissing("spark.app.name", "brinecast")
                .setIfMissing("spark.ui.enabled", "false")
                .setIfMissing("spark.ui.showConsoleProgress", "false");
        JavaSparkContext context = start(settings, master);
        SparkCluster cluster = new SparkCluster(context, standalone ? PATIENCE : null);
        Stream.concat(Stream.of(Cluster.class, SparkProvider.class).map(SparkProvider::jarOf), jars.stream())
                .forEach(jar -> context.addJar(jar.toAbsolutePath().toUri().toString()));
        if (!cluster.awaitExecutor()) {
            cluster.close();
            throw new BadInputException(
                    OPTION,
                    0,
                    master + " gave no executor in " + PATIENCE.toSeconds()
                            + " s; check that it has a worker with a free core and the memory of spark.executor.memory, and that workers can reach this machine");
        }
        return cluster;
    }

    private static JavaSparkContext start(SparkConf settings, String master) {
        try {
            return new JavaSparkContext(settings);
        } catch (Exception e) {
            // Scala throws checked exceptions without declaring them.
            throw new BadInputException(
                    OPTION,
                    0,
                    "Spark cannot start on " + master + " (" + SparkCluster.firstLine(e)
                            + "); give a master such as spark://HOST:7077 or local[2]");
        }
    }

    private static boolean listens(String hostAndPort) {
        try (Socket socket = new Socket()) {
            URI address = new URI(STANDALONE + hostAndPort);
            socket.connect(new InetSocketAddress(address.getHost(), address.getPort()), CONNECT_MILLISECONDS);
            return true;
        } catch (IOException | URISyntaxException | IllegalArgumentException e) {
            return false;
        }
    }

    private static Path jarOf(Class<?> member) {
        try {
            return Path.of(
                    member.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException("A class path holds only files", e);
        }
    }
}
