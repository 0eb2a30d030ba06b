package org.brinecast.studies.internal.validation;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.brinecast.scenarios.internal.binding.Key;
import org.brinecast.scenarios.internal.binding.Place;
import org.brinecast.scenarios.internal.binding.ScalarReader;
import org.jspecify.annotations.Nullable;

/**
 * The largest errors that pass, in SI units or as fractions.
 *
 * @param standard where the limits come from; empty if from the user
 */
public record Tolerance(Map<ErrorMeasure, Double> limits, String standard) {
    public static final Tolerance NONE = new Tolerance(Map.of(), "");

    static final Tolerance HOURLY_ENERGY =
            new Tolerance(Map.of(ErrorMeasure.NMBE, 0.10, ErrorMeasure.CV_RMSE, 0.30), "ASHRAE Guideline 14, hourly");
    static final Tolerance MONTHLY_ENERGY =
            new Tolerance(Map.of(ErrorMeasure.NMBE, 0.05, ErrorMeasure.CV_RMSE, 0.15), "ASHRAE Guideline 14, monthly");

    public Tolerance {
        limits = Collections.unmodifiableMap(new TreeMap<>(limits));
    }

    /** The unit is that of the series. */
    static Tolerance of(ValidationKeys.Limits keys, String unit) {
        Map<ErrorMeasure, Double> limits = new EnumMap<>(ErrorMeasure.class);
        BiConsumer<ErrorMeasure, @Nullable Place> absolute = (measure, place) -> {
            if (place != null) {
                double limit = ScalarReader.quantity(Key.quantity(measure.key(), SeriesScore.errorUnit(unit)), place);
                if (limit < 0) {
                    throw place.refusal("must not be negative: it holds for errors of either sign");
                }
                limits.put(measure, limit);
            }
        };
        absolute.accept(ErrorMeasure.BIAS, keys.bias());
        absolute.accept(ErrorMeasure.MAE, keys.mae());
        absolute.accept(ErrorMeasure.RMSE, keys.rmse());
        absolute.accept(ErrorMeasure.LARGEST, keys.largest());
        Optional.ofNullable(keys.nmbe()).ifPresent(limit -> limits.put(ErrorMeasure.NMBE, limit));
        Optional.ofNullable(keys.cvRmse()).ifPresent(limit -> limits.put(ErrorMeasure.CV_RMSE, limit));
        return new Tolerance(limits, "");
    }

    /** A measure that has no value, as NMBE about a mean of zero, does not pass. */
    public List<ErrorMeasure> broken(Errors errors) {
        return limits.entrySet().stream()
                .filter(limit -> !(Math.abs(limit.getKey().of(errors)) <= limit.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }
}
