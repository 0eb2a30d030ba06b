package org.brinecast.fmu.internal.component;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.brinecast.engine.Input;
import org.brinecast.engine.Output;
import org.brinecast.engine.Signal;
import org.brinecast.engine.Wiring;
import org.brinecast.engine.parameter.ParameterException;
import org.brinecast.engine.parameter.Setting;
import org.brinecast.fmu.internal.description.FmuVariable;
import org.brinecast.fmu.internal.description.ModelDescription;
import org.jspecify.annotations.Nullable;

/** The variables that pass between a plant and an FMU, in the order in which they are gathered, and their series. */
final class Ports {
    /** Declares an output in one of the step's phases. */
    @FunctionalInterface
    interface Phase {
        Output declare(String name, String unit, String description);
    }

    /** A series of the plant, and where its variable stands among the FMU's outputs. */
    record Published(Output series, int at) {}

    private static final int LONGEST_NAME = 56;

    final Wiring wiring;
    final List<Variables.Port> inputs = new ArrayList<>();
    final List<Variables.Port> outputs = new ArrayList<>();

    private final Variables variables;
    private final Set<String> seriesNames = new HashSet<>();
    private boolean readsPlant;

    Ports(Wiring wiring, Variables variables) {
        this.wiring = wiring;
        this.variables = variables;
    }

    /** Binds the scenario's inputs. They come first among the FMU's. */
    Input[] feed(Map<String, Setting> settings) {
        List<Input> bound = new ArrayList<>();
        variables.flattened(settings).forEach((name, setting) -> {
            Variables.Port port = variables.input(name, setting::refusal);
            Signal signal = variables.signal(port, setting);
            readsPlant |=
                    signal instanceof Signal.Reference other && !other.name().startsWith("weather.");
            inputs.add(port);
            bound.add(wiring.input("inputs." + name, port.scale().unit(), signal));
        });
        return bound.toArray(Input[]::new);
    }

    /** Whether an input may depend on what the FMU does. */
    boolean readsPlant() {
        return readsPlant;
    }

    boolean isFed(String variable) {
        return inputs.stream().anyMatch(port -> port.name().equals(variable));
    }

    /** Adds an input that a side sets, and returns its place. */
    int drive(String key, String variable, String... units) {
        if (isFed(variable)) {
            throw new ParameterException(key, variable + " is fed twice; name it only once under inputs and sides");
        }
        inputs.add(measured(key, variables.input(variable, blame(key)), units));
        return inputs.size() - 1;
    }

    /** Adds an output that a side reads, and returns its place. */
    int read(String key, String variable, String unit) {
        outputs.add(measured(key, variables.output(variable, blame(key)), unit));
        return outputs.size() - 1;
    }

    private static Function<String, RuntimeException> blame(String key) {
        return message -> new ParameterException(key, message);
    }

    private static Variables.Port measured(String key, Variables.Port port, String... units) {
        if (!List.of(units).contains(port.scale().unit())) {
            String own = port.variable().unit().name();
            throw new ParameterException(
                    key,
                    "the units do not match: " + port.name() + (own.isEmpty() ? " has no unit" : " is in " + own)
                            + ", but this needs one that converts to " + String.join(" or ", units)
                            + "; choose another variable, or state its unit under units");
        }
        return port;
    }

    Output result(String name, String unit, String description) {
        seriesNames.add(name);
        return wiring.result(name, unit, description).recorded();
    }

    /** Declares the series that the scenario lists, or else one for each output that no side has taken. */
    Published[] publish(@Nullable Map<String, String> listed, ModelDescription description, Phase phase) {
        List<Published> published = new ArrayList<>();
        (listed != null ? listed : allOutputs(description)).forEach((name, variable) -> {
            Variables.Port port = variables.output(variable, blame("outputs." + name));
            String meaning = port.variable().description();
            Output series = phase.declare(
                    name, port.scale().unit(), meaning.isEmpty() ? "The FMU's variable " + variable + "." : meaning);
            published.add(new Published(series.recorded(), outputs.size()));
            outputs.add(port);
        });
        return published.toArray(Published[]::new);
    }

    private Map<String, String> allOutputs(ModelDescription description) {
        Set<String> taken = outputs.stream().map(Variables.Port::name).collect(Collectors.toSet());
        Map<String, String> named = new LinkedHashMap<>();
        for (FmuVariable variable : description.variables().values()) {
            if (variable.isOutput() && variable.type().isNumber() && !taken.contains(variable.name())) {
                String plain = variable.name().replaceAll("[\\])]", "").replaceAll("[^\\p{L}\\p{N}_]", "_");
                String stem = plain.substring(Math.max(0, plain.length() - LONGEST_NAME));
                String name = stem;
                for (int count = 2; !seriesNames.add(name); count++) {
                    name = stem + "_" + count;
                }
                named.put(name, variable.name());
            }
        }
        return named;
    }
}
