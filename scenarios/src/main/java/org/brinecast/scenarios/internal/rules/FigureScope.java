package org.brinecast.scenarios.internal.rules;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.brinecast.datafiles.internal.messages.Spelling;
import org.brinecast.datafiles.internal.units.Units;
import org.brinecast.engine.Figure;
import org.brinecast.engine.ReportingYears;
import org.brinecast.engine.Step;
import org.brinecast.engine.Wiring;
import org.brinecast.scenarios.internal.expression.Aggregate;
import org.brinecast.scenarios.internal.expression.ExpressionException;
import org.brinecast.scenarios.internal.expression.QuantityKind;
import org.brinecast.scenarios.internal.expression.Scope;
import org.brinecast.scenarios.internal.expression.Term;

/** What indicators are made of: other figures, and signals gathered over the reporting years that are asked for. */
final class FigureScope implements Scope {
    /** One aggregate of one expression, by year. */
    private static final class Gathering {
        final Aggregate aggregate;
        final DoubleSupplier value;
        final double[] years;

        Gathering(Aggregate aggregate, DoubleSupplier value, double[] years) {
            this.aggregate = aggregate;
            this.value = value;
            this.years = years;
            Arrays.fill(years, aggregate.empty);
        }
    }

    /** The signals as one aggregate sees them. */
    private final class Gathered implements Scope {
        private final Aggregate aggregate;

        Gathered(Aggregate aggregate) {
            this.aggregate = aggregate;
        }

        @Override
        public Collection<String> names() {
            return signals.names();
        }

        @Override
        public Term lookUp(String name) {
            read.add(name);
            return isExtreme(aggregate)
                    ? signals.lookUpExtreme(name, aggregate == Aggregate.HIGHEST)
                    : signals.lookUp(name);
        }

        @Override
        public String unknown(String name) {
            return signals.unknown(name);
        }

        @Override
        public Term aggregate(Aggregate inner, Function<Scope, Term> argument) {
            return signals.aggregate(inner, argument);
        }
    }

    private final Wiring wiring;
    private final ReportingYears years;
    private final SignalScope signals;
    private final Map<String, Term> figures = new TreeMap<>();
    private final Map<String, Set<String>> readByFigure = new HashMap<>();
    /** The signals that have been looked up since {@link #takeRead}. */
    private final Set<String> read = new HashSet<>();

    private Gathering[] gatherings = {};

    // The years that are being asked for.
    private int first;
    private int end;

    FigureScope(Wiring wiring, ReportingYears years, SignalScope signals) {
        this.wiring = wiring;
        this.years = years;
        this.signals = signals;
    }

    /** Lets later expressions read a figure, whose value is in the unit shown. */
    void offer(String name, String unit, Figure value, Set<String> reads) {
        readByFigure.put(name, reads);
        QuantityKind kind = QuantityKind.ofWritten(unit);
        DoubleUnaryOperator toSi = Units.conversion(unit, kind.siUnit());
        figures.put(name, Term.varying(kind, () -> toSi.applyAsDouble(value.over(first, end))));
    }

    /** The signals that the latest expression is made of. */
    Set<String> takeRead() {
        Set<String> all = Set.copyOf(read);
        read.clear();
        return all;
    }

    /** A term of this scope as a figure in the unit shown. */
    Figure figure(Term term, String unit) {
        DoubleUnaryOperator toSi = Units.conversion(unit, term.kind().siUnit());
        double zero = toSi.applyAsDouble(0);
        double size = toSi.applyAsDouble(1) - zero;
        return (firstYear, endYear) -> {
            first = firstYear;
            end = endYear;
            double value = (term.value().getAsDouble() - zero) / size;
            return Double.isFinite(value) ? value : Double.NaN;
        };
    }

    private static boolean isExtreme(Aggregate aggregate) {
        return aggregate == Aggregate.LOWEST || aggregate == Aggregate.HIGHEST;
    }

    /** The yearly values of all extremes, or of all sums. */
    List<double[]> gathered(boolean extremes) {
        return Arrays.stream(gatherings)
                .filter(one -> isExtreme(one.aggregate) == extremes)
                .map(one -> one.years)
                .toList();
    }

    void gather(Step step) {
        signals.setTime(step.start());
        for (long from = step.start(); from < step.end(); ) {
            int year = years.indexOf(from);
            long to = Math.min(step.end(), years.end(year));
            for (Gathering one : gatherings) {
                one.years[year] = one.aggregate.gather(one.years[year], one.value.getAsDouble(), (double) (to - from));
            }
            from = to;
        }
    }

    @Override
    public Collection<String> names() {
        return figures.keySet();
    }

    @Override
    public Term lookUp(String name) {
        read.addAll(readByFigure.getOrDefault(name, Set.of()));
        return Objects.requireNonNull(figures.get(name));
    }

    @Override
    public String unknown(String name) {
        return signals.names().contains(name)
                ? Spelling.quote(name)
                        + " changes from step to step; put it within total(), mean(), lowest() or highest()"
                : Spelling.quote(name) + " is not a yearly figure or an earlier indicator"
                        + Spelling.remedy(name, names());
    }

    @Override
    public Term aggregate(Aggregate aggregate, Function<Scope, Term> argument) {
        Term term = argument.apply(new Gathered(aggregate));
        if (aggregate == Aggregate.TOTAL && term.kind().isOnScale()) {
            throw new ExpressionException(
                    "a temperature has no total; for degree hours take a difference, as in total(max(17 C - x, 0 K))");
        }
        Gathering gathering = new Gathering(aggregate, term.value(), wiring.state(years.count()));
        gatherings = Arrays.copyOf(gatherings, gatherings.length + 1);
        gatherings[gatherings.length - 1] = gathering;
        return Term.varying(
                aggregate == Aggregate.TOTAL ? term.kind().times(QuantityKind.TIME, 1) : term.kind(), () -> {
                    double all = aggregate.empty;
                    for (int year = first; year < end; year++) {
                        all = aggregate.gather(all, gathering.years[year], 1);
                    }
                    return aggregate == Aggregate.MEAN ? all / (double) (years.start(end) - years.start(first)) : all;
                });
    }
}
