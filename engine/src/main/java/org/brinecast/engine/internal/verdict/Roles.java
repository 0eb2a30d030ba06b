package org.brinecast.engine.internal.verdict;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the {@link Judge} must know of a plant beyond its outputs.
 *
 * @param figureReads the outputs that each yearly figure is made of, by the figure's name
 */
public record Roles(List<Source> sources, Map<String, Set<String>> figureReads) {
    public static final Roles NONE = new Roles(List.of(), Map.of());

    /**
     * Whether a bound on this figure or output says how much of the job may be left to a backup. It does if it is made of
     * a backup's outputs, or of a source's heat alone, or if it is a bill, whose outputs are not known. A seasonal
     * performance factor does not.
     */
    public boolean boundsBackup(String name) {
        Set<String> reads = figureReads.getOrDefault(name, Set.of(name));
        return reads.isEmpty()
                || sources.stream().anyMatch(source -> {
                    List<String> own = reads.stream()
                            .filter(output -> output.startsWith(source.component() + "."))
                            .toList();
                    return source.backup() ? !own.isEmpty() : own.equals(List.of(source.series()));
                });
    }

    /**
     * A component whose heat or cold can reach a demand.
     *
     * @param series its power
     * @param backup whether it stands in for the ground, as a boiler does and free cooling does not
     */
    public record Source(String component, String series, boolean cold, boolean backup) {}
}
