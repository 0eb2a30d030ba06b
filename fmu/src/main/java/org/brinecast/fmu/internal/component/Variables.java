package org.brinecast.fmu.internal.component;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.brinecast.engine.Signal;
import org.brinecast.engine.parameter.Setting;
import org.brinecast.engine.parameter.Vocabulary;
import org.brinecast.fmu.internal.description.FmuVariable;
import org.brinecast.fmu.internal.description.ModelDescription;
import org.brinecast.fmu.internal.description.Numerals;
import org.brinecast.fmu.internal.description.ValueType;

/** Finds the FMU's variables that a scenario names, and reads the values that it gives to them. */
final class Variables {
    /** A variable that passes between the plant and the FMU. */
    record Port(FmuVariable variable, UnitConversion scale) {
        String name() {
            return variable.name();
        }
    }

    private static final int MOST_LISTED = 30;

    private final ModelDescription description;
    private final Vocabulary vocabulary;
    private final Map<String, UnitConversion> givenScales = new HashMap<>();

    Variables(ModelDescription description, FmuParameters parameters) {
        this.description = description;
        vocabulary = parameters.vocabulary();
        flattened(parameters.units()).forEach((name, unit) -> {
            FmuVariable variable = find(name, any -> true, unit::refusal);
            givenScales.put(
                    name,
                    UnitConversion.named(unit.text(), variable.difference(), vocabulary)
                            .orElseThrow(() -> unit.refusal("'" + unit.text()
                                    + "' is not a unit that brinecast converts; use one such as degC, kW or kg/h")));
        });
    }

    /** Takes {@code wall: {UA: 5}}, which is what {@code --set} makes of a new key, as {@code wall.UA}. */
    Map<String, Setting> flattened(Map<String, Setting> settings) {
        Map<String, Setting> flat = new LinkedHashMap<>();
        settings.forEach((name, setting) -> flatten(name, setting, flat));
        return flat;
    }

    private void flatten(String name, Setting setting, Map<String, Setting> flat) {
        if (!setting.entries().isEmpty()
                && !description.variables().containsKey(name)
                && description.variables().keySet().stream().anyMatch(known -> known.startsWith(name + "."))) {
            setting.entries().forEach((key, inner) -> flatten(name + "." + key, inner, flat));
        } else {
            flat.put(name, setting);
        }
    }

    /** An unknown name gets the nearest of the variables that would fit. */
    private FmuVariable find(String name, Predicate<FmuVariable> fitting, Function<String, RuntimeException> refusal) {
        FmuVariable variable = description.variables().get(name);
        if (variable == null) {
            List<String> names = description.variables().values().stream()
                    .filter(fitting)
                    .map(FmuVariable::name)
                    .toList();
            String remedy = vocabulary.remedy(name, names);
            throw refusal.apply("the FMU has no variable '" + name + "'"
                    + (names.size() > MOST_LISTED && !remedy.endsWith("?")
                            ? "; 'brinecast fmu inspect' lists those that it has"
                            : remedy));
        }
        return variable;
    }

    Port input(String name, Function<String, RuntimeException> refusal) {
        FmuVariable variable = find(name, FmuVariable::isInput, refusal);
        if (!variable.isInput()) {
            throw refusal.apply(name + " is not an input of the FMU, but has the causality " + variable.causality()
                    + (variable.settable() ? "; give its value under parameters" : "; choose an input"));
        }
        return number(variable, refusal);
    }

    /** Any variable can be read. */
    Port output(String name, Function<String, RuntimeException> refusal) {
        return number(find(name, variable -> !variable.settable() || variable.isOutput(), refusal), refusal);
    }

    private Port number(FmuVariable variable, Function<String, RuntimeException> refusal) {
        if (!variable.type().isNumber()) {
            throw refusal.apply(variable.name() + " is a " + variable.type().spelling()
                    + ", and only numbers and booleans can be signals");
        }
        return new Port(variable, scale(variable));
    }

    private UnitConversion scale(FmuVariable variable) {
        UnitConversion given = givenScales.get(variable.name());
        return given != null ? given : UnitConversion.of(variable, vocabulary);
    }

    /** What feeds an input, in SI units. */
    Signal signal(Port input, Setting setting) {
        OptionalDouble literal = literal(input.variable(), setting);
        return literal.isPresent()
                ? new Signal.Constant(input.scale().toSi(literal.getAsDouble()))
                : setting.signal(input.scale().unit());
    }

    /** Adds a parameter or start value, in the FMU's unit, to the numbers or the texts. */
    void assign(String name, Setting setting, Map<String, Double> numbers, Map<String, String> texts) {
        FmuVariable variable = find(name, FmuVariable::settable, setting::refusal);
        if (!variable.settable()) {
            throw setting.refusal(name + " cannot be set: "
                    + (variable.causality().equals("structuralParameter")
                            ? "it is a structural parameter, which brinecast leaves at its start value"
                            : variable.variability().equals("constant") ? "it is a constant" : "the FMU computes it")
                    + ". Only parameters, inputs and start values can");
        }
        if (variable.type() == ValueType.STRING && variable.elements() == 1) {
            texts.put(name, setting.text());
            return;
        }
        if (!variable.type().isNumber()) {
            throw setting.refusal(name + " is neither a number, a boolean nor a single string, so it cannot be set");
        }
        UnitConversion scale = scale(variable);
        double value = literal(variable, setting).orElseGet(() -> scale.toOwn(setting.value(scale.unit())));
        if (!variable.type().isFloat() && value != Math.rint(value)) {
            throw setting.refusal("is '" + setting.text() + "', but must be a whole number");
        }
        double slack = 1e-12 * Math.abs(value);
        if (value + slack < variable.min() || value - slack > variable.max()) {
            boolean low = value < variable.min();
            throw setting.refusal("is '" + setting.text() + "', but the FMU allows " + (low ? "at least " : "at most ")
                    + (Numerals.show(low ? variable.min() : variable.max()) + " "
                                    + variable.unit().name())
                            .strip());
        }
        numbers.put(name, Math.max(variable.min(), Math.min(variable.max(), value)));
    }

    /** A value in the FMU's own terms: a boolean, an enumeration's item, or a number in a unit that only it knows. */
    private OptionalDouble literal(FmuVariable variable, Setting setting) {
        if (!setting.entries().isEmpty()) {
            return OptionalDouble.empty();
        }
        String text = setting.text().strip();
        Map<String, Long> words =
                variable.type() == ValueType.BOOLEAN ? Map.of("false", 0L, "true", 1L) : variable.choices();
        Long chosen = words.get(variable.type() == ValueType.BOOLEAN ? text.toLowerCase(Locale.ROOT) : text);
        if (chosen != null) {
            return OptionalDouble.of((double) chosen);
        }
        if (!words.isEmpty() && text.matches("\\p{L}[^.]*")) {
            throw setting.refusal("'" + text + "' is not a value of " + variable.name()
                    + vocabulary.remedy(text, new TreeSet<>(words.keySet())));
        }
        String unit = variable.unit().name();
        Matcher own = Pattern.compile("([-+]?\\d+(?:\\.\\d*)?(?:[eE][-+]?\\d{1,2})?) *" + Pattern.quote(unit))
                .matcher(text);
        return own.matches()
                        && !givenScales.containsKey(variable.name())
                        && !vocabulary.fits(unit, scale(variable).unit())
                ? OptionalDouble.of(Double.parseDouble(own.group(1)))
                : OptionalDouble.empty();
    }
}
