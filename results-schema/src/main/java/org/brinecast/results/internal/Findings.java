package org.brinecast.results.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.brinecast.engine.internal.run.RunResult;
import org.brinecast.engine.internal.run.RunResult.Breach;
import org.brinecast.engine.internal.run.RunResult.Occurrence;
import org.brinecast.engine.internal.run.RunResult.Verdict;
import org.brinecast.engine.internal.run.RunResult.Year;
import org.brinecast.engine.internal.run.Variable;
import org.jspecify.annotations.Nullable;

/** What a run found, in plain sentences. They rest on the yearly statistics, which see every step. */
public final class Findings {
    private static final String UNMET = "unmet_";
    /** Below this share of the demand, what is unmet is the solver's rounding. */
    private static final double NEGLIGIBLE_SHARE = 1e-9;

    /** From this share of the demand on, what is unmet spoils the verdict. */
    private static final double NOTABLE_SHARE = 0.01;

    private record Broken(String series, boolean upper, double bound, Breach breach) {}

    /** The share is of the demand, and NaN if that is not known. */
    private record Shortfall(String component, String service, double joules, double share) {}

    private Findings() {}

    /** The whole run in one sentence. */
    public static String verdict(RunResult result) {
        String length = Wording.length(result.period().start(), result.period().end());
        String lack = notableShortfall(result)
                .map(worst -> "'" + worst.component() + "' lacks " + Wording.rounded(100 * worst.share()) + " % of its "
                        + worst.service())
                .orElse("");
        Optional<Broken> broken = firstBroken(result);
        if (broken.isPresent()) {
            return "The plant breaks a limit" + when(result, broken.get().breach()) + ": "
                    + crossing(result, broken.get()) + (lack.isEmpty() ? "." : ", and " + lack + ".");
        }
        String held = result.limits().isEmpty()
                ? "The plant ran for " + length + " with no limits set"
                : "The plant holds its limits for " + length;
        return held + (lack.isEmpty() ? "." : ", but " + lack + ".");
    }

    /** Whether every limit held, and nearly all demand was met. */
    public static boolean allWell(RunResult result) {
        return firstBroken(result).isEmpty() && notableShortfall(result).isEmpty();
    }

    private static Optional<Broken> firstBroken(RunResult result) {
        List<Broken> all = new ArrayList<>();
        for (Verdict verdict : result.limits()) {
            String series = verdict.limit().series();
            if (verdict.belowMin() != null) {
                all.add(new Broken(series, false, verdict.limit().min(), verdict.belowMin()));
            }
            if (verdict.aboveMax() != null) {
                all.add(new Broken(series, true, verdict.limit().max(), verdict.aboveMax()));
            }
        }
        return all.stream()
                .min(Comparator.comparingLong(broken -> broken.breach().first()));
    }

    private static String when(RunResult result, Breach breach) {
        return result.years().size() == 1
                ? " on " + Wording.moment(breach.first())
                : " in year " + breach.year() + " of " + result.years().size();
    }

    private static String crossing(RunResult result, Broken broken) {
        List<Field> fields = Field.of(result);
        String subject = fields.stream()
                .filter(field -> field.series().equals(broken.series()))
                .map(field -> fields.size() == 1 ? "the brine" : "the brine in '" + field.name() + "'")
                .findFirst()
                .orElse(broken.series());
        return subject
                + (broken.upper() ? " rises above " : " falls below ")
                + ShownUnit.of(result, broken.series()).bound(broken.bound());
    }

    private static Optional<Shortfall> notableShortfall(RunResult result) {
        return result.variables().stream()
                .flatMap(variable -> shortfall(result, variable).stream())
                .filter(shortfall -> shortfall.share() >= NOTABLE_SHARE)
                .max(Comparator.comparingDouble(Shortfall::share));
    }

    /** Each field's brine, then each limit, then unmet demand. Empty for a plant with none of them. */
    public static List<String> sentences(RunResult result) {
        List<String> sentences = new ArrayList<>();
        List<Verdict> toldWithFrost = new ArrayList<>();
        for (Field field : Field.of(result)) {
            Optional<Verdict> frostLimit = result.limits().stream()
                    .filter(verdict -> verdict.limit().series().equals(field.series())
                            && verdict.limit().min() == OutputUnit.ZERO_CELSIUS)
                    .findFirst();
            sentences.add(extremes(result, field));
            sentences.add(
                    frostLimit.map(verdict -> frostAsLimit(verdict.belowMin())).orElseGet(() -> frost(result, field)));
            frostLimit.ifPresent(toldWithFrost::add);
        }
        for (Verdict verdict : result.limits()) {
            sentences.addAll(limit(result, verdict, !toldWithFrost.contains(verdict)));
        }
        for (Variable variable : result.variables()) {
            shortfall(result, variable).map(Findings::unmet).ifPresent(sentences::add);
        }
        return sentences;
    }

    /** A sentence for each alert. */
    public static List<String> warnings(RunResult result) {
        return result.alerts().stream().map(Findings::warning).toList();
    }

    private static String warning(Occurrence alert) {
        return alert.subject() + " " + alert.condition() + " for " + Wording.duration(alert.seconds()) + ", first on "
                + Wording.moment(alert.first()) + ".";
    }

    private static String extremes(RunResult result, Field field) {
        String series = field.series();
        Year coldest = result.years().stream()
                .min(Comparator.comparingDouble(
                        year -> Outputs.statistics(year, series).min()))
                .orElseThrow();
        Year warmest = result.years().stream()
                .max(Comparator.comparingDouble(
                        year -> Outputs.statistics(year, series).max()))
                .orElseThrow();
        String cold = "The brine in '" + field.name() + "' gets as cold as "
                + Wording.temperature(Outputs.statistics(coldest, series).min());
        String warm = " as warm as "
                + Wording.temperature(Outputs.statistics(warmest, series).max());
        if (coldest.year() == warmest.year()) {
            return cold + " and" + warm + ", both in " + Wording.year(coldest) + ".";
        }
        return cold + " in " + Wording.year(coldest) + ", and" + warm + " in year " + warmest.year() + ".";
    }

    private static String frost(RunResult result, Field field) {
        return result.years().stream()
                .filter(year -> Outputs.statistics(year, field.series()).min() < OutputUnit.ZERO_CELSIUS)
                .findFirst()
                .map(year -> "It first falls below 0 °C in " + Wording.year(year) + ".")
                .orElse("It never falls below 0 °C.");
    }

    private static String frostAsLimit(@Nullable Breach breach) {
        if (breach == null) {
            return "It never falls below 0 °C, so that limit holds.";
        }
        return "It first falls below 0 °C in year " + breach.year() + ", on "
                + Wording.moment(breach.first()) + ", and breaks that limit for " + Wording.duration(breach.seconds())
                + " in all.";
    }

    private static List<String> limit(RunResult result, Verdict verdict, boolean tellMin) {
        String series = verdict.limit().series();
        ShownUnit unit = ShownUnit.of(result, series);
        double min = verdict.limit().min();
        double max = verdict.limit().max();
        boolean hasMin = tellMin && Double.isFinite(min);
        boolean hasMax = Double.isFinite(max);
        if (hasMin && hasMax && verdict.held()) {
            return List.of("The limits of " + unit.bound(min) + " and " + unit.bound(max) + " on " + series + " hold.");
        }
        List<String> sentences = new ArrayList<>();
        if (hasMin) {
            sentences.add("The lower limit of " + unit.bound(min) + " on " + series + outcome(verdict.belowMin()));
        }
        if (hasMax) {
            sentences.add("The upper limit of " + unit.bound(max) + " on " + series + outcome(verdict.aboveMax()));
        }
        return sentences;
    }

    private static String outcome(@Nullable Breach breach) {
        if (breach == null) {
            return " holds.";
        }
        return " is broken for " + Wording.duration(breach.seconds()) + ", first in year " + breach.year() + ", on "
                + Wording.moment(breach.first()) + ".";
    }

    /** {@code building.unmet_heating} is the demand beyond {@code building.heating}, which was delivered. */
    private static Optional<Shortfall> shortfall(RunResult result, Variable variable) {
        SeriesName name = SeriesName.parse(variable.name());
        if (!name.variable().startsWith(UNMET) || !new OutputUnit(variable.unit()).isPower()) {
            return Optional.empty();
        }
        String service = name.variable().substring(UNMET.length());
        String met = name.component() + "." + service;
        boolean knowsDemand =
                result.variables().stream().anyMatch(other -> other.name().equals(met));
        double unmet = Outputs.energy(result, variable.name());
        double demand = unmet + (knowsDemand ? Outputs.energy(result, met) : 0);
        if (unmet <= 0 || unmet <= NEGLIGIBLE_SHARE * demand) {
            return Optional.empty();
        }
        return Optional.of(new Shortfall(
                name.component(), service.replace('_', ' '), unmet, knowsDemand ? unmet / demand : Double.NaN));
    }

    private static String unmet(Shortfall lack) {
        String share =
                Double.isNaN(lack.share()) ? "" : ", " + Wording.rounded(100 * lack.share()) + " % of its demand";
        return "Over the whole run, '" + lack.component() + "' lacks " + Wording.energy(lack.joules()) + " of "
                + lack.service() + share + ".";
    }
}
