package org.brinecast.scenarios.internal.binding;

import static org.brinecast.engine.Si.ZERO_CELSIUS;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.brinecast.engine.parameter.Unit;

/** Words the doubt about a value that is allowed, but unlike any real plant's. */
final class Plausibility {

    /** Outside these lies any everyday temperature in kelvin that is written as °C, and the reverse. */
    private static final KeyRange ANY_TEMPERATURE = new KeyRange(false, ZERO_CELSIUS - 90, ZERO_CELSIUS + 220);

    private Plausibility() {}

    /** For a key that states no usual range of its own. */
    static KeyRange usual(String unit) {
        return unit.equals(Unit.TEMPERATURE) ? ANY_TEMPERATURE : KeyRange.ANY;
    }

    static Optional<String> doubt(KeyRange usual, Parameter parameter, double value) {
        if (usual.allow(value)) {
            return Optional.empty();
        }
        return Optional.of("is " + parameter.text(value) + ", where it is usually " + usual.wording(parameter.unit())
                + meant(usual, parameter, value)
                        .map(text -> "; was " + text + " meant?")
                        .orElse("; check it"));
    }

    /** Ends the refusal of a value outside the key's bounds, where a slip would explain it; else empty. */
    static String slip(Key key, double value, String text) {
        if (!Double.isFinite(key.usual().max())) {
            return "";
        }
        double min = Math.max(key.bounds().min(), key.usual().min());
        double max = Math.min(key.bounds().max(), key.usual().max());
        KeyRange likely = new KeyRange(key.bounds().positive(), min, max);
        return meant(likely, Parameter.of(key.name(), key, double.class, value, text), value)
                .map(guess -> "; was " + guess + " meant?")
                .orElse("");
    }

    private static Optional<String> meant(KeyRange usual, Parameter parameter, double value) {
        // A wrong scale, a wrong prefix, or a slipped decimal point.
        DoubleStream guesses = parameter.unit().equals(Unit.TEMPERATURE)
                ? DoubleStream.of(
                        value - ZERO_CELSIUS, value + ZERO_CELSIUS, (value - ZERO_CELSIUS - 32) / 1.8 + ZERO_CELSIUS)
                : DoubleStream.of(1e-1, 1e1, 1e-2, 1e2, 1e-3, 1e3, 1e-6, 1e6).map(factor -> factor * value);
        double middle = usual.min() > 0 && Double.isFinite(usual.max()) ? Math.sqrt(usual.min() * usual.max()) : value;
        return guesses.filter(usual::allow)
                .boxed()
                .min(Comparator.comparingDouble(guess -> Math.abs(Math.log(guess / middle))))
                .map(parameter::text);
    }
}
