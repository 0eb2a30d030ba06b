package org.brinecast.dispatch.internal.solve;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Loads the native part of OR-Tools at its first use. The program's jar does not hold it: it lies beside that jar, or
 * on the class path.
 */
public final class NativeSolver {
    private static final String VERSION = "9.15.6755";
    private static final String LIBRARY = System.mapLibraryName("jniortools");

    private static boolean loaded;

    private NativeSolver() {}

    static synchronized void load() {
        if (loaded) {
            return;
        }
        String artifact = "ortools-" + platform();
        String name = artifact + "-" + VERSION;
        try {
            URL onClassPath = NativeSolver.class.getClassLoader().getResource(artifact + "/" + LIBRARY);
            if (onClassPath != null && onClassPath.openConnection() instanceof JarURLConnection jar) {
                link(unpack(Path.of(jar.getJarFileURL().toURI()), Files.createTempDirectory(name)));
            } else {
                link(besideTheProgram(name));
            }
            loaded = true;
        } catch (IOException | URISyntaxException | UnsatisfiedLinkError e) {
            throw new SolverException("the native solver, OR-Tools, cannot be loaded: " + e.getMessage()
                    + ". Put an intact " + name + ".jar (com.google.ortools:" + artifact
                    + ") beside brinecast.jar or on the class path");
        }
    }

    /** The solver's jars that lie beside the program, for any platform. Another machine needs its own on its class path. */
    public static List<Path> jars() {
        try (Stream<Path> files = Files.list(program().resolveSibling(""))) {
            return files.filter(file ->
                            file.getFileName().toString().matches("ortools-.+-" + Pattern.quote(VERSION + ".jar")))
                    .sorted()
                    .toList();
        } catch (IOException | URISyntaxException e) {
            // Loading the solver then says what is missing.
            return List.of();
        }
    }

    private static Path program() throws URISyntaxException {
        return Path.of(NativeSolver.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
    }

    private static String platform() {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        String processor = System.getProperty("os.arch").replaceFirst("amd64|x86_64", "x86-64");
        return (system.startsWith("mac") ? "darwin" : system.startsWith("windows") ? "win32" : system) + "-"
                + processor;
    }

    /** The libraries take 70 MB, so they stay unpacked where the folder can be written. */
    private static Path besideTheProgram(String name) throws IOException, URISyntaxException {
        Path program = program();
        Path folder = program.resolveSibling(name);
        Path jar = program.resolveSibling(name + ".jar");
        if (Files.isRegularFile(folder.resolve(LIBRARY))) {
            return folder;
        }
        if (!Files.isRegularFile(jar)) {
            throw new IOException("there is no file " + jar);
        }
        Path draft = program.resolveSibling(name + "." + ProcessHandle.current().pid());
        try {
            Files.createDirectory(draft);
        } catch (IOException readOnly) {
            return unpack(jar, Files.createTempDirectory(name));
        }
        unpack(jar, draft);
        try {
            return Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException anotherWasFirst) {
            return draft;
        }
    }

    /** What is still in this folder when the program ends is removed. */
    private static Path unpack(Path jar, Path folder) throws IOException {
        folder.toFile().deleteOnExit();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (!entry.isDirectory() && entry.getName().startsWith("ortools-")) {
                    Path file = folder.resolve(Path.of(entry.getName()).getFileName());
                    file.toFile().deleteOnExit();
                    try (InputStream in = zip.getInputStream(entry)) {
                        Files.copy(in, file);
                    }
                }
            }
        }
        return folder;
    }

    private static void link(Path folder) throws IOException {
        // Windows does not look beside a library for those that it needs, so they are loaded until none is left.
        List<Path> waiting;
        try (Stream<Path> files = Files.list(folder)) {
            waiting = new ArrayList<>(
                    files.filter(file -> file.toString().endsWith(".dll")).toList());
        }
        boolean progress = true;
        while (progress) {
            progress = waiting.removeIf(NativeSolver::links);
        }
        System.load(folder.resolve(LIBRARY).toAbsolutePath().toString());
    }

    private static boolean links(Path library) {
        try {
            System.load(library.toAbsolutePath().toString());
            return true;
        } catch (UnsatisfiedLinkError needsAnother) {
            return false;
        }
    }
}
