package org.brinecast.fmu.internal.component;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.brinecast.engine.parameter.Unit;
import org.brinecast.engine.parameter.Vocabulary;
import org.brinecast.fmu.internal.description.DeclaredUnit;
import org.brinecast.fmu.internal.description.FmuVariable;
import org.brinecast.fmu.internal.description.SiUnits;

/**
 * How a variable's values stand to the plant's: {@code SI = factor × own + offset}.
 *
 * @param unit SI, as the plant spells it. A quantity that no plant has, such as a voltage, passes as a pure number in the
 *     FMU's own unit
 */
record UnitConversion(String unit, double factor, double offset) {
    private static final UnitConversion AS_IT_IS = new UnitConversion(Unit.NONE, 1, 0);

    static UnitConversion of(FmuVariable variable, Vocabulary vocabulary) {
        DeclaredUnit declared = variable.unit();
        List<Integer> exponents = declared.exponents();
        if (exponents.isEmpty()) {
            return named(declared.name(), variable.difference(), vocabulary).orElse(AS_IT_IS);
        }
        if (exponents.stream().skip(SiUnits.KNOWN_BASES).anyMatch(exponent -> exponent != 0)) {
            return AS_IT_IS;
        }
        List<Integer> known = exponents.subList(0, SiUnits.KNOWN_BASES);
        String unit = SiUnits.spelling(known);
        if (variable.difference()) {
            return new UnitConversion(
                    unit.equals(Unit.TEMPERATURE) ? Unit.TEMPERATURE_DIFFERENCE : unit, declared.factor(), 0);
        }
        return new UnitConversion(unit, declared.factor(), declared.offset());
    }

    /** From a unit's name alone, if scenarios know that. */
    static Optional<UnitConversion> named(String name, boolean difference, Vocabulary vocabulary) {
        boolean relative = difference || name.startsWith("delta ");
        try {
            return SiUnits.named()
                    .filter(unit -> vocabulary.fits(name, unit))
                    .findFirst()
                    .map(unit -> relative && unit.equals(Unit.TEMPERATURE) ? Unit.TEMPERATURE_DIFFERENCE : unit)
                    .map(unit -> {
                        DoubleUnaryOperator toSi = vocabulary.conversion(name, unit);
                        double offset = toSi.applyAsDouble(0);
                        // A wide span, so that the offset's rounding does not show in the factor.
                        return new UnitConversion(unit, (toSi.applyAsDouble(0x1p40) - offset) / 0x1p40, offset);
                    });
        } catch (IllegalArgumentException noTemperatureScale) {
            return Optional.empty();
        }
    }

    double toSi(double own) {
        return factor * own + offset;
    }

    double toOwn(double si) {
        return (si - offset) / factor;
    }
}
