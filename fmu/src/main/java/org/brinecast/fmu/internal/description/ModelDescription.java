package org.brinecast.fmu.internal.description;

import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What {@code modelDescription.xml} says of an FMU.
 *
 * @param token the GUID of FMI 2, or the instantiation token of FMI 3
 * @param proposedStep the default experiment's, in s; 0 if there is none
 * @param variables by name, in the file's order
 * @param states the number of continuous states
 */
public record ModelDescription(
        FmiVersion version,
        String modelName,
        String description,
        String tool,
        String token,
        Map<InterfaceType, Capabilities> kinds,
        double proposedStep,
        Map<String, FmuVariable> variables,
        int states,
        int eventIndicators,
        List<String> logCategories) {
    public static final String FILE = "modelDescription.xml";

    /**
     * Reads a description.
     *
     * @throws UnusableFmuException if it is not one of FMI 2 or 3
     */
    public static ModelDescription read(InputStream xml) {
        return new DescriptionReader(Element.read(xml)).description();
    }

    /** The name must be one of {@link #variables}. */
    public FmuVariable variable(String name) {
        return Objects.requireNonNull(variables.get(name), name);
    }

    /** The kind must be one of {@link #kinds}. */
    public Capabilities capabilities(InterfaceType kind) {
        return Objects.requireNonNull(kinds.get(kind), kind.spelling());
    }
}
