package org.brinecast.fmu.internal.export;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What goes into an exported co-simulation FMU.
 *
 * @param name any text; it gives the library its name
 * @param dependencies what it needs from the machine that runs it, as the text of {@code externalDependencies.txt}
 * @param step the step to propose to importers, in s
 * @param duration the same for the length of a run
 * @param model C source as {@code instance.h} describes it
 * @param sources further files that it includes, by name
 * @param resources files by their names under {@code resources}
 */
public record Blueprint(
        String name,
        String description,
        String dependencies,
        List<Port> inputs,
        List<Port> outputs,
        double step,
        double duration,
        String model,
        Map<String, String> sources,
        Map<String, Path> resources) {
    /**
     * A real variable.
     *
     * @param unit SI, as the plant spells it
     * @param start used for inputs only
     */
    public record Port(String name, String unit, String description, double start) {}

    /** One of the C files that come with brinecast. */
    public static String source(String name) {
        try (InputStream file = Blueprint.class.getResourceAsStream(name)) {
            return new String(Objects.requireNonNull(file, name).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The name as C allows it. */
    public String identifier() {
        String plain = name.replaceAll("[^A-Za-z0-9_]", "_");
        return plain.matches("[A-Za-z].*") ? plain : "fmu_" + plain;
    }
}
