package org.brinecast.engine.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Writes measured figures into the manual, between {@code <!-- NAME -->} and {@code <!-- end -->}. */
public final class Manual {
    private static final String END = "<!-- end -->";

    private Manual() {}

    /** The repository's root folder. */
    public static Path root() {
        return Path.of(System.getProperty("brinecast.root", "."));
    }

    /** The page is a file name under {@code docs}. */
    public static void write(String page, String name, List<Figure> figures) throws IOException {
        List<String> lines = new ArrayList<>(List.of("| | Measured |", "|---|---|"));
        figures.forEach(figure -> lines.add("| " + figure.what() + " | " + figure.measured() + " |"));
        write(page, name, String.join("\n", lines));
    }

    /** Writes the figures, and then fails if any is beyond its bound. */
    public static void validate(String page, String name, List<Figure> figures) throws IOException {
        write(page, name, figures);
        assertThat(figures).allMatch(Figure::holds);
    }

    /** Prints the text too. */
    public static void write(String page, String name, String markdown) throws IOException {
        System.out.println("\n" + page + ", " + name + "\n" + markdown);
        Path file = root().resolve("docs").resolve(page);
        String text = Files.readString(file);
        String start = "<!-- " + name + " -->";
        int from = text.indexOf(start);
        int to = text.indexOf(END, from);
        if (from < 0 || to < 0) {
            throw new AssertionError(file + " has no block from " + start + " to " + END);
        }
        Files.writeString(file, text.substring(0, from) + start + "\n" + markdown.strip() + "\n" + text.substring(to));
    }
}
