package org.brinecast.studies.internal.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.brinecast.engine.internal.run.RunResult;
import org.brinecast.scenarios.internal.binding.Parameter;
import org.brinecast.scenarios.internal.language.ScenarioFile;
import org.brinecast.studies.internal.validation.Grade;
import org.brinecast.studies.internal.validation.PairedMeans;
import org.brinecast.studies.internal.validation.SeriesScore;
import org.brinecast.studies.internal.validation.TimeSpan;
import org.brinecast.studies.internal.validation.ValidationCase;
import org.jspecify.annotations.Nullable;

/**
 * What fitting a validation case gave.
 *
 * @param parameters in the order of the fit's estimates
 * @param fitted the time whose measurements the fit saw
 * @param scenario with the fitted values, and without the measured columns
 * @param run of that scenario, driven by the measurements
 */
public record Calibration(
        ValidationCase source,
        List<Parameter> parameters,
        Fit fit,
        TimeSpan fitted,
        List<Outcome> outcomes,
        ScenarioFile scenario,
        RunResult run) {
    /** The errors over one period, with the scenario's own values and with the fitted ones. */
    public record Change(SeriesScore before, SeriesScore after) {}

    /** One series. A period in which it has no rows is null. The tolerance judges the held-out one if there is one. */
    public record Outcome(
            PairedMeans before,
            PairedMeans after,
            @Nullable Change fitted,
            @Nullable Change heldOut) {
        public Change judged() {
            return heldOut != null ? heldOut : Objects.requireNonNull(fitted);
        }
    }

    public Grade verdict() {
        return Grade.of(
                outcomes.stream().map(outcome -> outcome.judged().after()).toList());
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(fit.warnings());
        for (Outcome outcome : outcomes) {
            Change heldOut = outcome.heldOut();
            String series = outcome.after().series();
            if (heldOut == null) {
                warnings.add("Nothing of " + series
                        + " was held out, so its errors show the fit, and not how well the model predicts.");
            } else if (heldOut.after().errors().rmse()
                    > heldOut.before().errors().rmse()) {
                warnings.add(
                        "The fit made " + series
                                + " worse in the held-out period. Its parameters may stand in for something that the model lacks.");
            }
        }
        warnings.addAll(source.warnings());
        return warnings;
    }
}
