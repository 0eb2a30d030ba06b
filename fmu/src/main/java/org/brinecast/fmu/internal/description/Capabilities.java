package org.brinecast.fmu.internal.description;

/**
 * What an FMU can do as one {@link InterfaceType}.
 *
 * @param identifier the name of its library
 * @param internalStep in s; 0 unless it declares a fixed one
 * @param oncePerProcess whether two instances in one process would disturb each other
 */
public record Capabilities(
        String identifier,
        boolean variableStep,
        double internalStep,
        boolean savesState,
        boolean serialisesState,
        boolean needsCompletedSteps,
        boolean needsTool,
        boolean oncePerProcess) {}
