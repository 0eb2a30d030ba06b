package org.brinecast.fmu.internal.description;

import java.util.List;

/**
 * A unit as a model description gives it: {@code SI value = factor × value + offset}.
 *
 * @param name empty for a variable without a unit
 * @param exponents of the {@link #BASES}; empty if only the name is given
 */
public record DeclaredUnit(String name, List<Integer> exponents, double factor, double offset) {
    public static final List<String> BASES = List.of("kg", "m", "s", "K", "rad", "A", "mol", "cd");

    public static DeclaredUnit named(String name) {
        return new DeclaredUnit(name, List.of(), 1, 0);
    }
}
