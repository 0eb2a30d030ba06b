package org.brinecast.engine.parameter;

import java.util.Collection;
import java.util.function.DoubleUnaryOperator;

/** The scenario language's units and spelling. A parameter record that has a component of this type is handed it. */
public interface Vocabulary {
    /** Whether the unit is known, and of the SI unit's dimension. */
    boolean fits(String unit, String siUnit);

    /** From values in a unit that fits to values in the SI unit. */
    DoubleUnaryOperator conversion(String unit, String siUnit);

    /** Ends a message on an unknown word, from its semicolon on, with the nearest known one or with the choices. */
    String remedy(String word, Collection<String> known);
}
