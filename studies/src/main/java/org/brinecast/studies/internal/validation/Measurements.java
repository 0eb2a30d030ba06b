package org.brinecast.studies.internal.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.brinecast.datafiles.internal.formats.DataFile;
import org.brinecast.datafiles.internal.keys.FileKeys;
import org.brinecast.datafiles.internal.messages.BadInputException;
import org.brinecast.datafiles.internal.messages.Problem;
import org.brinecast.datafiles.internal.messages.Spelling;
import org.brinecast.datafiles.internal.times.TimeOrigin;
import org.brinecast.datafiles.internal.units.Units;
import org.brinecast.engine.internal.run.Period;
import org.brinecast.engine.parameter.Unit;
import org.brinecast.scenarios.internal.binding.Place;
import org.brinecast.scenarios.internal.yaml.Node;
import org.hipparchus.util.MathArrays;

/** A measured file, set on the scenario's clock. */
final class Measurements {
    private final String name;
    private final DataFile file;
    private final RowTimes timeline;
    private final List<Problem> warnings;

    Measurements(ValidationKeys.Measured keys, Period period) {
        name = keys.file().shownName();
        file = DataFile.read(keys.file(), keys.format());
        file.checkTimes();
        warnings = new ArrayList<>(file.warnings());
        if (file.clock() == TimeOrigin.NONE) {
            throw new BadInputException(
                    name,
                    0,
                    "The rows have no times: add a column of them, or name it under measured.format.time_column");
        }
        if (file.rows() < 2) {
            throw new BadInputException(name, 0, "One row is too little to compare with: give at least two");
        }
        double zero = keys.shift() + (file.clock() == TimeOrigin.DATED ? 0 : (double) period.start());
        RowTimes.Stamp stamp = file.stamp() == FileKeys.Stamp.END ? RowTimes.Stamp.END : RowTimes.Stamp.START;
        timeline = new RowTimes(
                Arrays.stream(file.times()).map(time -> time + zero).toArray(),
                keys.rows() == ValidationKeys.RowKind.READINGS ? RowTimes.Stamp.MIDDLE : stamp);
        TimeSpan span = timeline.span();
        if (span.to() <= period.start() || span.from() >= period.end()) {
            throw new BadInputException(
                    name,
                    0,
                    "The measurements, from " + span
                            + ", lie outside the scenario's period, " + new TimeSpan(period.start(), period.end())
                            + ": change the period, or move the file's clock with measured.shift");
        }
    }

    RowTimes timeline() {
        return timeline;
    }

    List<Problem> warnings() {
        return warnings.stream().distinct().toList();
    }

    BadInputException refusal(int row, String message) {
        return new BadInputException(name, file.line(row), message);
    }

    /** In SI units; NaN where a column lacks a value. */
    double[] values(ValidationKeys.Source source, String siUnit) {
        Double density = source.density();
        if (density != null && !siUnit.equals("kg/s")) {
            throw source.column().refusal("this is not a mass flow, so it takes no density; remove that key");
        }
        Function<DataFile.Column, double[]> reader = column -> {
            String unit = source.unit() != null ? source.unit() : column.unit();
            if (density == null && siUnit.equals("kg/s") && unit != null && Units.fits(unit, "m3/s")) {
                throw source.column().refusal("is a volume flow; add the fluid's density, such as density: 998 kg/m3");
            }
            file.doubtOfUnit(column, source.unit(), density == null ? siUnit : "m3/s")
                    .ifPresent(warnings::add);
            return density == null
                    ? file.values(column, source.unit(), siUnit)
                    : MathArrays.scale(density, file.values(column, source.unit(), "m3/s"));
        };
        double[] values = mean(source.column(), reader);
        Place minus = source.minus();
        if (minus != null && siUnit.equals(Unit.TEMPERATURE)) {
            throw minus.refusal(
                    "a difference of two temperatures is not a temperature; for a changing ambient, use drift");
        }
        if (minus != null) {
            values = MathArrays.ebeSubtract(values, mean(minus, reader));
        }
        if (source instanceof ValidationKeys.Compared compared && compared.drift() != null) {
            double[] drift = mean(compared.drift(), reader);
            double first =
                    Arrays.stream(drift).filter(Double::isFinite).findFirst().orElse(Double.NaN);
            values = MathArrays.ebeSubtract(
                    values, Arrays.stream(drift).map(value -> value - first).toArray());
        }
        if (timeline.filled(values).length == 0) {
            throw source.column().refusal("has no values in " + name + "; choose another column");
        }
        return values;
    }

    /** The rows in which the pump had been running for long enough. One that does not tell counts as off. */
    BitSet running(ValidationKeys.OnlyWhile keys) {
        double[] signal = mean(keys.column(), file::values);
        BitSet running = new BitSet();
        double settled = Double.NEGATIVE_INFINITY;
        for (int row = 0; row < signal.length; row++) {
            if (signal[row] <= keys.above()) {
                settled = (double) timeline.to(row) + keys.settle();
            }
            running.set(row, signal[row] > keys.above() && timeline.middle(row) >= settled);
        }
        return running;
    }

    /** The name of a column, or the words for the mean of several. */
    static String label(Place columns) {
        List<String> names = names(columns).stream().map(Place::text).toList();
        return (names.size() > 1 ? "the mean of " : "") + String.join(" and ", names);
    }

    private double[] mean(Place columns, Function<DataFile.Column, double[]> reader) {
        List<Place> names = names(columns);
        return MathArrays.scale(
                1.0 / names.size(),
                names.stream()
                        .map(place -> reader.apply(column(place)))
                        .reduce(MathArrays::ebeAdd)
                        .orElseThrow(() -> columns.refusal("is empty; name at least one column")));
    }

    private static List<Place> names(Place columns) {
        return columns.node() instanceof Node.Sequence ? columns.items() : List.of(columns);
    }

    private DataFile.Column column(Place place) {
        String wanted = place.text();
        return file.find(wanted)
                .orElseThrow(() -> place.refusal(name + " has no column " + Spelling.quote(wanted)
                        + Spelling.remedy(
                                wanted,
                                file.columns().stream()
                                        .map(DataFile.Column::heading)
                                        .toList())));
    }
}
