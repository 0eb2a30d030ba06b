package org.brinecast.results.internal.format;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.brinecast.engine.internal.run.RunResult.Breach;
import org.brinecast.engine.internal.verdict.Margin;
import org.brinecast.engine.internal.verdict.Verdict;
import org.brinecast.results.internal.outputs.OutputUnit;
import org.jspecify.annotations.Nullable;

/** The lower and the upper limit on one quantity, which the result files list together. Either may be missing. */
record LimitPair(
        Margin any, @Nullable Margin lower, @Nullable Margin upper) {
    static List<LimitPair> of(Verdict verdict) {
        return verdict.limits().stream()
                .collect(Collectors.groupingBy(Margin::quantity, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(both -> new LimitPair(both.get(0), side(both, false), side(both, true)))
                .toList();
    }

    private static @Nullable Margin side(List<Margin> both, boolean upper) {
        return both.stream()
                .filter(margin -> margin.upper() == upper)
                .findFirst()
                .orElse(null);
    }

    OutputUnit unit() {
        return new OutputUnit(any.unit());
    }

    double min() {
        return lower == null ? Double.NEGATIVE_INFINITY : lower.bound();
    }

    double max() {
        return upper == null ? Double.POSITIVE_INFINITY : upper.bound();
    }

    @Nullable
    Breach belowMin() {
        return lower == null ? null : lower.breach();
    }

    @Nullable
    Breach aboveMax() {
        return upper == null ? null : upper.breach();
    }

    boolean held() {
        return belowMin() == null && aboveMax() == null;
    }
}
