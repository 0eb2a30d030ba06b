package org.brinecast.engine.internal.verdict;

/**
 * What one source delivered over a run.
 *
 * @param series its power
 * @param cold whether it delivers cold, and not heat
 * @param fraction of all the heat, or of all the cold
 */
public record Share(String source, String series, boolean cold, double joules, double fraction) {}
