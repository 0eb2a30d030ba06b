package org.brinecast.studies.internal.trt;

import static org.brinecast.engine.Si.HOUR;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.brinecast.datafiles.internal.file.InputFile;
import org.brinecast.datafiles.internal.formats.DataFile;
import org.brinecast.datafiles.internal.keys.FileKeys;
import org.brinecast.datafiles.internal.units.Units;
import org.brinecast.studies.internal.calibration.Estimate;
import org.brinecast.studies.internal.calibration.Fit;
import org.brinecast.studies.internal.run.Batch;
import org.brinecast.studies.internal.validation.TimeSpan;
import org.jspecify.annotations.Nullable;

/** Evaluates a thermal response test by the line source and by the full model, and says what is doubtful about it. */
public final class Evaluator {
    private static final double SHORT_TEST = 36 * HOUR;
    private static final double DRIFT = 0.05;
    private static final double DISAGREEMENT = 0.1;
    private static final double LEAST_CONDUCTIVITY = 0.1;
    private static final double MOST_CONDUCTIVITY = 20;

    private final TestBorehole borehole;
    private final LoggerFile file;
    private final Onset onset;
    private final Readings readings;
    private final Heating heating;
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    /** Finds the columns and the heating in a logger's file. */
    public Evaluator(InputFile text, FileKeys format, LoggerHints hints, TestBorehole borehole) {
        this.borehole = borehole;
        file = new LoggerFile(text.shownName(), DataFile.read(text, format), hints, borehole.length());
        onset = new Onset(file, hints);
        readings = onset.readings();
        if (readings.end() < HOUR) {
            throw file.refusal("The test is too short to evaluate: it lasts " + hours(readings.end())
                    + ", and needs a day or more. If it ran longer, check the unit of its times");
        }
        heating = new Heating(readings);
        notes.addAll(onset.notes());
        if (file.powerFollowsFromFlow()) {
            notes.add("The power follows from the flow and the two temperatures, for "
                    + hints.fluid().name() + ". --fluid changes that.");
        }
        warnings.addAll(file.warnings());
        warnings.addAll(onset.warnings());
        heating.silentOutages().stream()
                .limit(5)
                .forEach(gap -> warnings.add(
                        "The file has no rows from " + hours((double) gap.from()) + " to " + hours((double) gap.to())
                                + ", and the fluid's rise fell meanwhile, so the heater was taken as off."));
    }

    /**
     * Fits the rows between two times, in seconds since the heating's start.
     *
     * @param from null for where each method begins to hold
     * @param to null for the test's end
     */
    public ResponseTest evaluate(@Nullable Double from, @Nullable Double to, Batch batch) {
        double end = Math.min(to == null ? Double.POSITIVE_INFINITY : to, (double) heating.end());
        List<TimeSpan> interruptions = heating.interruptions().stream()
                .filter(span -> span.from() < end)
                .toList();
        boolean steady = interruptions.isEmpty();
        double steadyEnd = steady ? end : (double) interruptions.get(0).from() - heating.step();
        LineSource line = from == null
                ? LineSource.valid(readings, borehole, steadyEnd)
                : new LineSource(readings, borehole, from, steadyEnd);
        FullModel model = new FullModel(readings, borehole, heating, from == null ? 0 : from, end);
        if (steady ? !line.longEnough() : !model.longEnough()) {
            throw file.refusal("The test is too short to evaluate: it ends at " + hours(end)
                    + ", and needs ten rows of steady heating that reach at least " + hours(line.needed())
                    + ", and better 48 h. The hours before show the borehole, not the ground");
        }
        boolean lineHolds = line.longEnough()
                && line.conductivity() >= LEAST_CONDUCTIVITY
                && line.conductivity() <= MOST_CONDUCTIVITY;
        if (steady && !lineHolds) {
            throw file.refusal(String.format(
                    Locale.ROOT,
                    "The temperature does not follow the power of %.4g W/m as in any ground: the conductivity would be %.3g W/(m K)."
                            + " Check --length, and the columns %s with their units",
                    heating.usual() / borehole.length(),
                    line.conductivity(),
                    file.headings().values()));
        }
        Evaluation byLine = lineHolds ? line.evaluate() : null;
        if (byLine != null) {
            requireKnownStart(byLine);
        }
        if (steady && byLine != null && byLine.resistance().value() <= 0) {
            throw file.refusal(String.format(
                    Locale.ROOT,
                    "The borehole's resistance would be %.3g m K/W, which cannot be: check --temperature, --radius and --heat-capacity",
                    byLine.resistance().value()));
        }
        Evaluation byModel = model.hasRows() ? fit(model, batch, !steady) : null;
        NavigableMap<Double, Double> progress = lineHolds ? line.progress() : new TreeMap<>();
        if (end < SHORT_TEST) {
            warnings.add(
                    "Only " + hours(end) + " of heating were evaluated. Two days or more give a surer conductivity.");
        }
        if (steady && byLine != null) {
            doubtLine(byLine, byModel, progress);
        }
        return new ResponseTest(
                borehole,
                file.headings(),
                readings,
                heating.usual(),
                interruptions,
                byLine,
                byModel,
                progress,
                List.copyOf(notes),
                List.copyOf(warnings));
    }

    /** If it decides, its values are the test's result. */
    private Evaluation fit(FullModel model, Batch batch, boolean decides) {
        Fit fit = model.fit(batch);
        // The other unknowns only stand in for the borehole's inside, so any value of theirs will do.
        for (Estimate estimate : fit.estimates().subList(0, 2)) {
            if (estimate.onBound()) {
                String doubt = estimate.unknown().name() + " of the full model ended on its bound, "
                        + Units.format(estimate.value(), estimate.unknown().unit())
                        + ", and cannot be trusted. Check --length, --temperature and the power's unit";
                if (decides) {
                    throw file.refusal(doubt);
                }
                warnings.add(doubt + ".");
            }
        }
        if (model.flowChanged()) {
            warnings.add("The flow changed during the test, and the resistance with it. The line source ignores that;"
                    + " the full model allows for it, and gives the resistance at the median flow.");
        }
        return model.evaluate(fit);
    }

    /** After a true start the fluid warms by over twice the line's slope before the line holds. */
    private void requireKnownStart(Evaluation line) {
        int firstFitted = readings.rows(time -> time < line.window().from()).length;
        double slope = heating.usual()
                / borehole.length()
                / (4 * Math.PI * line.conductivity().value());
        if (onset.startsWithFile() && (readings.temperature()[firstFitted] - readings.temperature()[0]) / slope < 1.3) {
            throw file.refusal("The first row is already hours into the heating, and the file does not tell how many:"
                    + " give the heating's start with --start, as a date or as in --start=-10h");
        }
    }

    private void doubtLine(Evaluation line, @Nullable Evaluation model, NavigableMap<Double, Double> progress) {
        double conductivity = line.conductivity().value();
        Map.Entry<Double, Double> earlier =
                progress.floorEntry((double) line.window().to() * 2 / 3);
        if (earlier != null && Math.abs(conductivity / earlier.getValue() - 1) > DRIFT) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "The conductivity has not settled: it changes by %+.0f %% over the test's last third. A rise may be moving groundwater; else look at the power and the weather.",
                    100 * (conductivity / earlier.getValue() - 1)));
        }
        if (model != null && Math.abs(model.conductivity().value() / conductivity - 1) > DISAGREEMENT) {
            warnings.add(
                    "The two methods differ by more than 10 % in conductivity. Only the full model follows a drift in the power or the flow, and the borehole's heat capacity.");
        }
    }

    private static String hours(double seconds) {
        return String.format(Locale.ROOT, "%.1f h", seconds / HOUR);
    }
}
