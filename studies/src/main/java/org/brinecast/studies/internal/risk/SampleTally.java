package org.brinecast.studies.internal.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.brinecast.engine.internal.verdict.Margin;
import org.brinecast.engine.internal.verdict.Verdict;
import org.brinecast.studies.internal.run.Outcome;
import org.brinecast.studies.internal.run.Outcomes;
import org.brinecast.studies.internal.run.Summary;

/** Counts and sorts the samples of a risk study. Of each it holds one number for each year and bound. */
final class SampleTally {
    private final Outcomes samples;
    private final double confidence;
    private final int[] firstBrokenIn;
    private final Map<String, Bound> bounds = new LinkedHashMap<>();

    /** One bound of the verdict, over all samples. A sample that failed has NaN. */
    private static final class Bound {
        final Margin first;
        final double[][] extremes;
        final double[] room;
        int tightest;
        int broken;

        Bound(Margin first, int years, int samples) {
            this.first = first;
            room = new double[samples];
            Arrays.fill(room, Double.NaN);
            extremes = new double[years][];
            Arrays.setAll(extremes, year -> room.clone());
        }
    }

    SampleTally(Outcomes samples, int years, double confidence) {
        this.samples = samples;
        this.confidence = confidence;
        firstBrokenIn = new int[years];
        int index = 0;
        for (Outcome sample : samples) {
            if (sample.summary() != null) {
                add(index, sample.summary());
            }
            index++;
        }
    }

    private void add(int sample, Summary summary) {
        Verdict verdict = summary.verdict();
        verdict.firstBrokenYear().ifPresent(year -> firstBrokenIn[year - 1]++);
        Margin tightest = verdict.tightest();
        for (Margin margin : verdict.margins()) {
            Bound bound = bounds.computeIfAbsent(
                    margin.name(), name -> new Bound(margin, firstBrokenIn.length, samples.count()));
            bound.room[sample] = margin.room();
            bound.broken += margin.held() ? 0 : 1;
            bound.tightest += margin.equals(tightest) ? 1 : 0;
            for (int year = 0; year < margin.years().size(); year++) {
                bound.extremes[year][sample] = margin.years().get(year);
            }
        }
    }

    List<Probability> brokenByYear() {
        List<Probability> byYear = new ArrayList<>();
        int broken = 0;
        for (int newly : firstBrokenIn) {
            broken += newly;
            byYear.add(probability(broken));
        }
        return byYear;
    }

    private Probability probability(int broken) {
        return Probability.of(broken, samples.failed(), samples.count(), confidence);
    }

    /** Of each limit, and of each other bound that some sample broke. */
    List<RiskResult.Spread> spreads() {
        return bounds.values().stream()
                .filter(bound -> bound.first.kind().isLimit() || bound.broken > 0)
                .map(bound -> new RiskResult.Spread(
                        bound.first,
                        probability(bound.broken),
                        bound.equals(decisive().orElseThrow()),
                        Stream.of(bound.extremes).map(SampleTally::quantiles).toList()))
                .toList();
    }

    /** What each sample has left before the bound that is tightest most often; empty if none ran. */
    double[] decisiveRoom() {
        return decisive().map(bound -> bound.room).orElse(new double[0]);
    }

    private Optional<Bound> decisive() {
        return bounds.values().stream().max(Comparator.comparingInt(bound -> bound.tightest));
    }

    private static RiskResult.Quantiles quantiles(double[] values) {
        double[] sorted =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        return new RiskResult.Quantiles(quantile(sorted, 0.05), quantile(sorted, 0.5), quantile(sorted, 0.95));
    }

    private static double quantile(double[] sorted, double share) {
        if (sorted.length == 0) {
            return Double.NaN;
        }
        double position = share * (sorted.length - 1);
        int below = (int) position;
        return sorted[below] + (position - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
    }
}
