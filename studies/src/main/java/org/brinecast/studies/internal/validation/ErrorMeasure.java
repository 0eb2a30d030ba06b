package org.brinecast.studies.internal.validation;

import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** One way to sum up {@link Errors}. */
public enum ErrorMeasure {
    BIAS("bias", Errors::bias),
    MAE("MAE", Errors::mae),
    RMSE("RMSE", Errors::rmse),
    LARGEST("largest", Errors::largest),
    NMBE("NMBE", Errors::nmbe),
    CV_RMSE("CV(RMSE)", Errors::cvRmse);

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // An accessor.
    private final ToDoubleFunction<Errors> accessor;

    ErrorMeasure(String label, ToDoubleFunction<Errors> accessor) {
        this.label = label;
        this.accessor = accessor;
    }

    public String label() {
        return label;
    }

    /** As files spell it. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether it is a fraction of the measured mean. */
    public boolean relative() {
        return this == NMBE || this == CV_RMSE;
    }

    public double of(Errors errors) {
        return accessor.applyAsDouble(errors);
    }
}
