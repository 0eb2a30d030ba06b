package org.brinecast.fmu.internal.instance;

import java.util.List;
import java.util.Map;
import org.brinecast.fmu.internal.description.InterfaceType;

/**
 * What an instance is to be. Variables are named as in the model description.
 *
 * @param numbers parameters and start values, in the FMU's units
 * @param texts the same for strings
 * @param tolerance relative; 0 leaves it to a co-simulation, and integrates a model exchange to 1e-6
 */
public record InstancePlan(
        String name,
        InterfaceType kind,
        Map<String, Double> numbers,
        Map<String, String> texts,
        List<String> inputs,
        List<String> outputs,
        double tolerance) {}
