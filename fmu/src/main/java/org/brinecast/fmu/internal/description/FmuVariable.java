package org.brinecast.fmu.internal.description;

import java.util.Map;

/**
 * A variable of an FMU. Each element of an FMI 3 array is one, named {@code x[1]}, {@code x[2]} and so on.
 *
 * @param reference the standard's value reference, unsigned
 * @param element its place in its array, from 0
 * @param elements the size of its array; 1 for a scalar
 * @param causality as the standard spells it, like {@code variability}
 * @param settable whether the standard lets an importer set it before initialisation
 * @param difference whether it is a difference, to which its unit's offset does not apply
 * @param start empty if there is none
 * @param choices the items of an enumeration
 */
public record FmuVariable(
        String name,
        int reference,
        int element,
        int elements,
        ValueType type,
        String causality,
        String variability,
        boolean settable,
        DeclaredUnit unit,
        boolean difference,
        String start,
        double min,
        double max,
        Map<String, Long> choices,
        String description) {
    public boolean isInput() {
        return causality.equals("input");
    }

    public boolean isOutput() {
        return causality.equals("output");
    }

    /** The start value of a number, in its own unit; 0 if there is none. */
    public double startValue() {
        return switch (start) {
            case "", "false" -> 0;
            case "true" -> 1;
            default -> Element.number(start, "the start value of " + name);
        };
    }
}
