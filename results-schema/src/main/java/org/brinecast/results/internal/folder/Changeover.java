package org.brinecast.results.internal.folder;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Gives several files their names at one moment, although a rename moves only one. For that moment each name is a
 * symbolic link through one more link, which is turned from the earlier files to the new ones. Wherever the program is
 * killed, all names therefore show the files of one run. The caller holds the {@link FolderLock}.
 */
final class Changeover {
    private static final Path STAGE = Path.of(".brinecast-changeover");
    private static final Path CURRENT = STAGE.resolve("current");
    private static final Path OLD = Path.of("old");
    private static final Path NEW = Path.of("new");

    private final Path folder;
    private final Path stage;
    private final Map<String, Path> files;

    /** The new files are in the folder, and are given by the names that they are to have. */
    Changeover(Path folder, Map<String, Path> files) {
        this.folder = folder;
        this.files = files;
        stage = folder.resolve(STAGE);
    }

    /** If it fails before the turn, the earlier files stay. */
    void apply() throws IOException {
        try {
            for (FolderLock.Action step : steps()) {
                step.run();
            }
        } catch (IOException e) {
            try {
                settle();
            } catch (IOException also) {
                e.addSuppressed(also);
            }
            throw e;
        }
    }

    /** Whether a link is one that a changeover left when it was killed. */
    static boolean made(Path link) {
        try {
            return Files.readSymbolicLink(link).startsWith(CURRENT);
        } catch (IOException notALink) {
            return false;
        }
    }

    /** Each changes what at most one name or link is. */
    List<FolderLock.Action> steps() {
        List<FolderLock.Action> steps = new ArrayList<>(List.of(this::settle, this::prepare));
        files.keySet().forEach(name -> steps.add(() -> link(folder.resolve(name), CURRENT.resolve(name))));
        steps.add(() -> link(folder.resolve(CURRENT), NEW));
        files.keySet().forEach(name -> steps.add(() -> rename(stage.resolve(NEW).resolve(name), folder.resolve(name))));
        steps.add(this::settle);
        return steps;
    }

    private void prepare() throws IOException {
        Path earlier = Files.createDirectories(stage.resolve(OLD));
        Path later = Files.createDirectory(stage.resolve(NEW));
        for (Map.Entry<String, Path> file : files.entrySet()) {
            rename(file.getValue(), later.resolve(file.getKey()));
            Path named = folder.resolve(file.getKey());
            if (Files.exists(named)) {
                keep(named.toRealPath(), earlier.resolve(file.getKey()));
            }
        }
        try {
            Files.createSymbolicLink(folder.resolve(CURRENT), OLD);
        } catch (IOException | UnsupportedOperationException noLinks) {
            // As on a memory stick. The files are then renamed one by one, each of them whole.
        }
    }

    private static void keep(Path file, Path secondName) throws IOException {
        try {
            Files.createLink(secondName, file);
        } catch (IOException | UnsupportedOperationException noLinks) {
            Files.copy(file, secondName);
        }
    }

    private void link(Path name, Path target) throws IOException {
        if (Files.isSymbolicLink(folder.resolve(CURRENT))) {
            rename(Files.createSymbolicLink(stage.resolve("link"), target), name);
        }
    }

    /** Makes plain files of the names that are links through the stage, whoever left them, and removes the stage. */
    private void settle() throws IOException {
        if (!Files.isDirectory(stage, NOFOLLOW_LINKS)) {
            return;
        }
        try (Stream<Path> names = Files.list(folder)) {
            for (Path name : names.filter(Files::isSymbolicLink).toList()) {
                if (made(name)) {
                    if (Files.exists(name)) {
                        rename(folder.resolve(Files.readSymbolicLink(name)), name);
                    } else {
                        Files.delete(name);
                    }
                }
            }
        }
        try (Stream<Path> left = Files.walk(stage)) {
            for (Path path : left.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    private static void rename(Path from, Path to) throws IOException {
        Files.move(from, to, ATOMIC_MOVE);
    }
}
