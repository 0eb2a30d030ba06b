package org.brinecast.studies.internal.calibration;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.brinecast.datafiles.internal.messages.BadInputException;
import org.brinecast.datafiles.internal.messages.Spelling;
import org.brinecast.datafiles.internal.units.Units;
import org.brinecast.engine.internal.plant.RunFailedException;
import org.brinecast.engine.internal.run.Recording;
import org.brinecast.engine.internal.run.RunResult;
import org.brinecast.scenarios.internal.binding.Key;
import org.brinecast.scenarios.internal.binding.Parameter;
import org.brinecast.scenarios.internal.binding.Place;
import org.brinecast.scenarios.internal.binding.ScalarReader;
import org.brinecast.scenarios.internal.language.ScenarioFile;
import org.brinecast.studies.internal.run.Batch;
import org.brinecast.studies.internal.validation.Comparison;
import org.brinecast.studies.internal.validation.PairedMeans;
import org.brinecast.studies.internal.validation.TimeSpan;
import org.brinecast.studies.internal.validation.Tolerance;
import org.brinecast.studies.internal.validation.ValidationCase;
import org.brinecast.studies.internal.validation.ValidationKeys;
import org.hipparchus.stat.descriptive.moment.StandardDeviation;
import org.hipparchus.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * Fits a validation case's parameters by least squares. Each series' errors are divided by the spread of its
 * measurements, so that series in different units weigh alike. The fit's runs end where its period does.
 */
public final class Calibrator {
    private final ValidationCase source;
    private final List<Parameter> parameters = new ArrayList<>();
    private final List<Unknown> unknowns = new ArrayList<>();
    private final TimeSpan fitted;
    private final List<Comparison> seen;

    /** Checks the case's section {@code calibrate}, and runs nothing yet. */
    public Calibrator(ValidationCase source) {
        this.source = source;
        ValidationKeys.Calibrate keys = source.keys().calibrate();
        if (keys == null) {
            throw source.refusal(
                    "",
                    "the key 'calibrate' is missing; add one such as calibrate: {parameters:"
                            + " [{path: components.field.ground.conductivity, min: 1 W/mK, max: 4 W/mK}]}");
        }
        keys.parameters().forEach(this::add);
        fitted = keys.fit() != null ? keys.fit().within(source.period()) : firstTwoThirds(source.comparisons());
        seen = source.comparisons().stream()
                .map(one -> one.where(this::isFitted))
                .filter(one -> one.points() > 0)
                .toList();
        int points = seen.stream().mapToInt(Comparison::points).sum();
        if (points <= unknowns.size()) {
            throw source.refusal(
                    "calibrate.fit",
                    "holds " + points + " measured points, and needs more than the "
                            + unknowns.size() + " to be fitted; the measurements that are compared run from "
                            + source.comparisons().get(0).span());
        }
    }

    private static TimeSpan firstTwoThirds(List<Comparison> comparisons) {
        long from =
                comparisons.stream().mapToLong(one -> one.span().from()).min().orElseThrow();
        long to = comparisons.stream().mapToLong(one -> one.span().to()).max().orElseThrow();
        return new TimeSpan(from, from + (to - from) * 2 / 3);
    }

    private boolean isFitted(double time) {
        return fitted.contains(time)
                || (time == (double) fitted.to()
                        && fitted.to() == source.period().end());
    }

    private void add(ValidationKeys.Fitted keys) {
        Parameter parameter = source.parameter(keys.path());
        String path = parameter.path();
        if (parameters.stream().anyMatch(other -> other.path().equals(path))) {
            throw keys.path().refusal(path + " is listed twice; remove one");
        }
        if (parameter.whole()
                || !(path.startsWith("components.") || path.startsWith("circuits.") || path.startsWith("weather."))) {
            throw keys.path()
                    .refusal(path
                            + " cannot be fitted; choose a property of the plant that may take any value in a range");
        }
        if (source.keys().drive().stream().anyMatch(drive -> drive.path().text().equals(path))) {
            throw keys.path()
                    .refusal(path + " follows a measured column, so it cannot be fitted too; remove one of the two");
        }
        double min = bound(keys.min(), parameter);
        double max = bound(keys.max(), parameter);
        if (min >= max) {
            throw keys.max().refusal("must be above min, " + parameter.text(min));
        }
        double start = parameter.value() == null ? (min + max) / 2 : Math.min(max, Math.max(min, parameter.value()));
        parameters.add(parameter);
        unknowns.add(new Unknown(path, parameter.unit(), start, min, max));
    }

    private static double bound(Place place, Parameter parameter) {
        double value = ScalarReader.quantity(Key.quantity("", parameter.unit()), place);
        if (!parameter.bounds().allow(value)) {
            throw place.refusal("is " + Spelling.quote(place.text()) + ", but " + parameter.path() + " must be "
                    + parameter.bounds().wording(parameter.unit()));
        }
        return value;
    }

    public Calibration calibrate(Batch batch) {
        Fit fit = BoundedLeastSquares.solve(unknowns, this::residuals, batch);
        double[] values = IntStream.range(0, parameters.size())
                .mapToDouble(i -> rounded(fit.estimates().get(i), parameters.get(i)))
                .toArray();
        List<RunResult> runs = batch.map(
                List.of(source.driven(), with(source.driven(), values)),
                variant -> source.run(variant, source.comparisons()));
        List<Calibration.Outcome> outcomes = source.comparisons().stream()
                .map(one -> outcome(one, runs.get(0).recording(), runs.get(1).recording()))
                .toList();
        return new Calibration(
                source, List.copyOf(parameters), fit, fitted, outcomes, with(source.scenario(), values), runs.get(1));
    }

    /** To six digits in the unit in which the scenario writes it. */
    private static double rounded(Estimate estimate, Parameter parameter) {
        double written = new BigDecimal(parameter.inWrittenUnit(estimate.value()), new MathContext(6)).doubleValue();
        double value =
                Units.conversion(parameter.writtenUnit(), parameter.unit()).applyAsDouble(written);
        return Math.min(estimate.unknown().max(), Math.max(estimate.unknown().min(), value));
    }

    private Calibration.Outcome outcome(Comparison whole, Recording before, Recording after) {
        Comparison inside = whole.where(this::isFitted);
        Comparison outside = whole.where(time -> !isFitted(time));
        Tolerance tolerance = whole.calibratedTolerance();
        return new Calibration.Outcome(
                whole.against(before),
                whole.against(after),
                change(inside, before, after, outside.points() > 0 ? Tolerance.NONE : tolerance),
                change(outside, before, after, tolerance));
    }

    private static Calibration.@Nullable Change change(
            Comparison part, Recording before, Recording after, Tolerance tolerance) {
        return part.points() == 0
                ? null
                : new Calibration.Change(
                        part.against(before).score(Tolerance.NONE),
                        part.against(after).score(tolerance));
    }

    private double[] residuals(double[] values) {
        Recording recording;
        try {
            recording = source.run(with(source.driven(), values), seen).recording();
        } catch (BadInputException e) {
            throw source.refusal(
                    "calibrate.parameters",
                    "the bounds allow " + describe(values) + ", which the scenario refuses; narrow them. "
                            + e.problems().get(0).message());
        } catch (RunFailedException e) {
            throw new FitFailedException("with " + describe(values) + ", " + e.getMessage(), e);
        }
        return seen.stream()
                .map(one -> one.against(recording))
                .map(Calibrator::scaledErrors)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private static double[] scaledErrors(PairedMeans pairs) {
        double spread = new StandardDeviation().evaluate(pairs.measured());
        // A measurement that stands still has only rounding for a spread.
        double size = Math.abs(pairs.measured()[0]);
        return MathArrays.scale(1 / (spread > 1e-9 * size ? spread : 1), pairs.errors());
    }

    private ScenarioFile with(ScenarioFile base, double[] values) {
        ScenarioFile variant = base;
        for (int i = 0; i < values.length; i++) {
            variant = variant.with(parameters.get(i), values[i]);
        }
        return variant;
    }

    private String describe(double[] values) {
        return IntStream.range(0, values.length)
                .mapToObj(i -> parameters.get(i).path() + " = "
                        + Units.format(values[i], parameters.get(i).unit()))
                .collect(Collectors.joining(", "));
    }
}
