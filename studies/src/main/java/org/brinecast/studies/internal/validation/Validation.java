package org.brinecast.studies.internal.validation;

import java.util.List;
import org.brinecast.engine.internal.run.RunResult;

/** A case that has been run. The lists follow the order of its comparisons. */
public record Validation(ValidationCase source, RunResult run, List<PairedMeans> pairs, List<SeriesScore> scores) {}
