package org.brinecast.results.internal.folder;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.brinecast.engine.internal.Checksum;
import org.brinecast.results.internal.format.Provenance;
import org.brinecast.results.internal.format.UnusableFileException;
import org.jspecify.annotations.Nullable;

/**
 * The files that a command is going to write, and the one place that decides whether it may. No command replaces a file
 * that it reads, under whatever name or link. In a results folder it replaces only what brinecast wrote.
 *
 * <p>A destination is checked when it is made, so make it before the long work. {@link ResultFolder#commit} checks again.
 */
public final class Destination {
    private final Path folder;
    private final List<String> names;
    private final List<Path> inputs;

    /** Null for a results folder, where {@link WrittenFiles} decides. */
    private final @Nullable Predicate<Path> replaceable;

    private Destination(
            Path folder, List<String> names, Collection<Path> inputs, @Nullable Predicate<Path> replaceable) {
        this.folder = folder;
        this.names = List.copyOf(names);
        this.inputs = List.copyOf(inputs);
        this.replaceable = replaceable;
    }

    /**
     * A results folder, which need not exist yet. The check leaves nothing behind.
     *
     * @param names every file that the command may write there
     * @param inputs every file that the command reads
     */
    public static Destination results(Path folder, List<String> names, Collection<Path> inputs)
            throws UnusableFileException {
        Destination destination = new Destination(folder, names, inputs, null);
        try (ResultFolder trial = ResultFolder.open(destination)) {
            // Under the lock, or another run could replace a file between the reading of its checksum and of its bytes.
            trial.locked(destination::check);
            // One byte, so that a disk that is already full shows now.
            trial.writeText(names.get(0), out -> out.write('\n'));
        }
        return destination;
    }

    /**
     * One file that the user has named. It replaces what has that name, as is usual, but for an input, a scenario, a
     * result, and any other file in a results folder.
     *
     * @param sameKind whether a file is an earlier output of this command, which may be replaced anywhere
     */
    public static Destination file(Path file, Collection<Path> inputs, Predicate<Path> sameKind)
            throws UnusableFileException {
        return file(file, inputs, sameKind, found -> FileMarks.isEmpty(found) || !isGuarded(found));
    }

    /**
     * As {@link #file}, for an extract of a results file. The results do not say where their run's inputs are now, so
     * those are known by their content or, if they have been edited since, by their name.
     */
    public static Destination export(Path file, Path results, Provenance run, Predicate<Path> sameKind)
            throws UnusableFileException {
        Destination destination = file(file, List.of(results), sameKind);
        ResultFolder trial = ResultFolder.open(destination);
        try (trial) {
            if (Files.isRegularFile(file) && !FileMarks.isEmpty(file) && isInputOf(run, file, sameKind)) {
                throw new UnusableFileException(
                        file,
                        "this file is an input of the run, and the output would replace it. Choose another place.");
            }
        }
        return destination;
    }

    private static boolean isInputOf(Provenance run, Path file, Predicate<Path> sameKind) {
        try {
            String name = "/" + file.toRealPath().getFileName();
            return run.inputChecksums().containsValue(Checksum.of(Files.newInputStream(file)))
                    || (!sameKind.test(file)
                            && run.inputChecksums().keySet().stream()
                                    .anyMatch(input -> ("/" + input.replace('\\', '/')).endsWith(name)));
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** One file under a name that the user did not choose. It replaces only an earlier output of its kind. */
    public static Destination defaultFile(Path file, Collection<Path> inputs, Predicate<Path> sameKind)
            throws UnusableFileException {
        return file(file, inputs, sameKind, found -> false);
    }

    private static Destination file(
            Path file, Collection<Path> inputs, Predicate<Path> sameKind, Predicate<Path> otherwise)
            throws UnusableFileException {
        return files(
                Objects.requireNonNullElse(file.getParent(), Path.of("")),
                List.of(String.valueOf(file.getFileName())),
                inputs,
                sameKind.or(otherwise));
    }

    /** Files among the user's own, where brinecast keeps no list of what it wrote. */
    public static Destination files(
            Path folder, List<String> names, Collection<Path> inputs, Predicate<Path> replaceable)
            throws UnusableFileException {
        Destination destination = new Destination(folder, names, inputs, replaceable);
        // A path such as new/../a.csv leads to its file only once the folders on the way exist.
        ResultFolder trial = ResultFolder.open(destination);
        try (trial) {
            destination.check();
        }
        return destination;
    }

    private static boolean isGuarded(Path file) {
        try {
            Path real = file.toRealPath();
            return FileMarks.isScenario(real)
                    || FileMarks.isResult(real)
                    || FileMarks.isResult(real.resolveSibling(ResultFolder.REPORT))
                    || FileMarks.isResult(real.resolveSibling(ResultFolder.RESULTS));
        } catch (IOException e) {
            return true;
        }
    }

    public Path folder() {
        return folder;
    }

    public List<String> names() {
        return names;
    }

    boolean isResultsFolder() {
        return replaceable == null;
    }

    private void check() throws UnusableFileException {
        check(names);
    }

    /** Fails unless each of these files is absent or may be replaced. */
    void check(Collection<String> chosen) throws UnusableFileException {
        for (String name : chosen) {
            Path file = folder.resolve(name);
            if (Files.isDirectory(file, NOFOLLOW_LINKS)) {
                throw new UnusableFileException(
                        file, "a folder stands where this file belongs. Move it, or choose another place.");
            }
            Path input = inputAt(file);
            if (input != null) {
                throw new UnusableFileException(
                        file,
                        "this file is an input" + (input.equals(file) ? "" : ", as " + input + ",")
                                + " and the output would replace it. Choose another place.");
            }
        }
        for (String name : chosen) {
            Path file = folder.resolve(name);
            if (replaceable == null && !mayReplaceResult(name)) {
                throw new UnusableFileException(
                        file,
                        "brinecast did not write this file, or it has been changed since, and a result would replace"
                                + " it. Move it, or choose another place.");
            }
            if (replaceable != null && Files.isRegularFile(file) && !replaceable.test(file)) {
                throw new UnusableFileException(
                        file,
                        "this file is not an earlier output of this command, and is left as it is. Move it, or choose"
                                + " another place.");
            }
        }
    }

    /** Whether a file of a results folder may be deleted. */
    boolean mayRemove(String name) {
        Path file = folder.resolve(name);
        return Files.isRegularFile(file) && inputAt(file) == null && mayReplaceResult(name);
    }

    private boolean mayReplaceResult(String name) {
        Path file = folder.resolve(name);
        if (Files.isSymbolicLink(file) && !Changeover.made(file)) {
            return false;
        }
        return !Files.exists(file) || WrittenFiles.in(folder).holds(name);
    }

    private @Nullable Path inputAt(Path file) {
        if (Files.isRegularFile(file)) {
            for (Path input : inputs) {
                try {
                    if (Files.isSameFile(file, input)) {
                        return input;
                    }
                } catch (IOException gone) {
                    // An input that no longer exists cannot be lost.
                }
            }
        }
        return null;
    }
}
