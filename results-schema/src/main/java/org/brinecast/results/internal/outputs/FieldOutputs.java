package org.brinecast.results.internal.outputs;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.brinecast.engine.internal.run.RunResult;
import org.brinecast.engine.internal.run.Variable;

/**
 * A borehole field, or one of its zones.
 *
 * @param prefix of its outputs: {@code field.} or {@code field.north_}
 */
public record FieldOutputs(String prefix) {
    private static final String BRINE = "mean_temperature";

    /** A field is known by its outputs, so that a user's own model of one counts too. */
    public static List<FieldOutputs> of(RunResult result) {
        Set<String> names = result.variables().stream().map(Variable::name).collect(Collectors.toSet());
        return result.variables().stream()
                .map(Variable::name)
                .filter(name -> name.endsWith("." + BRINE) || name.endsWith("_" + BRINE))
                .map(name -> new FieldOutputs(name.substring(0, name.length() - BRINE.length())))
                .filter(field -> names.contains(field.extraction()) && names.contains(field.injection()))
                .toList();
    }

    public String name() {
        return prefix.substring(0, prefix.length() - 1);
    }

    /** The mean of the brine's inlet and outlet temperature. */
    public String series() {
        return prefix + BRINE;
    }

    public String extraction() {
        return prefix + "extraction";
    }

    public String injection() {
        return prefix + "injection";
    }
}
