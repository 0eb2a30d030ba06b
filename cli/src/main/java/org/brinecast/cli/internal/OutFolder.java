package org.brinecast.cli.internal;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.brinecast.datafiles.internal.messages.BadInputException;
import org.brinecast.results.internal.folder.Destination;
import org.brinecast.results.internal.format.UnusableFileException;
import org.jspecify.annotations.Nullable;

/** Where a command's output goes. It is tried at once, so that no long work ends in a refusal. */
public final class OutFolder {
    /** Makes a destination, which checks it. */
    public interface Choice {
        Destination make() throws UnusableFileException;
    }

    private OutFolder() {}

    /**
     * The results folder {@code given}, or else {@code results/NAME}.
     *
     * @param files every file that the command may write there
     * @param inputs every file that the command reads
     */
    public static Destination usable(@Nullable Path given, String name, List<String> files, Collection<Path> inputs) {
        return usable(() -> Destination.results(given != null ? given : Path.of("results", name), files, inputs));
    }

    /** A refusal is bad input. */
    public static Destination usable(Choice choice) {
        try {
            return choice.make();
        } catch (UnusableFileException e) {
            throw new BadInputException(e.file(), 0, e.problem());
        }
    }
}
