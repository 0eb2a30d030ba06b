package org.brinecast.studies.internal.trt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.brinecast.datafiles.internal.formats.DataFile;
import org.brinecast.datafiles.internal.messages.BadInputException;
import org.brinecast.datafiles.internal.messages.Spelling;
import org.brinecast.datafiles.internal.times.TimeOrigin;
import org.brinecast.datafiles.internal.units.Units;
import org.brinecast.engine.parameter.Unit;
import org.hipparchus.stat.descriptive.rank.Percentile;
import org.hipparchus.util.MathArrays;
import org.jspecify.annotations.Nullable;

/** The mean fluid temperature, the power and the flow in a logger's file, in SI units. A missing value is NaN. */
final class LoggerFile {
    private static final double COLDEST = 223.15;
    private static final double HOTTEST = 423.15;

    /** In W/m. No test runs below it, so a smaller number without a unit is in kW. */
    private static final double LEAST_HEAT_RATE = 1;

    private final String name;
    private final DataFile file;
    private final LoggerHints hints;
    private final Map<ColumnRole, DataFile.Column> columns = new EnumMap<>(ColumnRole.class);
    private final List<String> warnings = new ArrayList<>();

    final double[] temperature;
    final double[] power;
    final double @Nullable [] flow;

    LoggerFile(String name, DataFile file, LoggerHints hints, double length) {
        this.name = name;
        this.file = file;
        this.hints = hints;
        if (file.clock() == TimeOrigin.NONE) {
            file.checkTimes();
            throw refusal("The rows have no times: add a column of them, or name it with --time-column");
        }
        file.warnings().forEach(problem -> warnings.add(problem.toString()));
        hints.columns().forEach((role, column) -> columns.put(role, file.require(column)));
        chooseTemperatures();
        temperature = columns.containsKey(ColumnRole.MEAN)
                ? temperatures(ColumnRole.MEAN)
                : MathArrays.scale(
                        0.5, MathArrays.ebeAdd(temperatures(ColumnRole.INLET), temperatures(ColumnRole.OUTLET)));
        // A flow that the user gives is meant to be used.
        boolean byFlow = (columns.containsKey(ColumnRole.FLOW) || hints.flow() != null) && hasBothEnds();
        if (hints.power() == null && !byFlow) {
            choose(ColumnRole.POWER);
        }
        boolean powered = hints.power() != null || columns.containsKey(ColumnRole.POWER);
        flow = flows(!powered);
        power = hints.power() != null ? constant(hints.power()) : powered ? powers(length) : powersByFlow();
    }

    private boolean hasBothEnds() {
        return columns.containsKey(ColumnRole.INLET) && columns.containsKey(ColumnRole.OUTLET);
    }

    private void chooseTemperatures() {
        boolean endsNamed = columns.containsKey(ColumnRole.INLET) || columns.containsKey(ColumnRole.OUTLET);
        List<DataFile.Column> means = candidates(ColumnRole.MEAN);
        if (!endsNamed
                && !columns.containsKey(ColumnRole.MEAN)
                && means.size() == 1
                && ColumnNames.saysMean(means.get(0))) {
            columns.put(ColumnRole.MEAN, means.get(0));
        }
        for (ColumnRole end : List.of(ColumnRole.INLET, ColumnRole.OUTLET)) {
            if (!columns.containsKey(ColumnRole.MEAN) || candidates(end).size() == 1) {
                choose(end);
            }
        }
        if (columns.containsKey(ColumnRole.MEAN) || hasBothEnds()) {
            return;
        }
        boolean noEnd = !columns.containsKey(ColumnRole.INLET) && !columns.containsKey(ColumnRole.OUTLET);
        if (noEnd && means.size() == 1) {
            columns.put(ColumnRole.MEAN, means.get(0));
        } else if (noEnd && means.size() == 2 && differOnlyInNumber(means.get(0), means.get(1))) {
            columns.put(ColumnRole.INLET, means.get(0));
            columns.put(ColumnRole.OUTLET, means.get(1));
            warnings.add("The columns " + headings(means) + " were taken as the inlet and the outlet.");
        } else {
            throw refusal("The fluid's temperature cannot be told from the columns " + headings(file.columns())
                    + ": name it with --mean-column, or with --inlet-column and --outlet-column");
        }
    }

    private static boolean differOnlyInNumber(DataFile.Column one, DataFile.Column other) {
        return one.heading().replaceAll("\\d", "").equals(other.heading().replaceAll("\\d", ""));
    }

    private List<DataFile.Column> candidates(ColumnRole role) {
        return ColumnNames.candidates(
                file.columns().stream()
                        .filter(column -> !columns.containsValue(column))
                        .toList(),
                role);
    }

    private void choose(ColumnRole role) {
        List<DataFile.Column> found = columns.containsKey(role) ? List.of() : candidates(role);
        if (found.size() > 1) {
            throw refusal("The columns " + headings(found) + " could each be the " + role.words() + ": choose one with "
                    + role.flag());
        }
        found.forEach(column -> columns.put(role, column));
    }

    private double[] temperatures(ColumnRole role) {
        DataFile.Column column = column(role);
        String unit = hints.temperatureUnit();
        if (unit == null && !ColumnNames.hasUnit(column)) {
            unit = typicalSize(file.values(column)) > COLDEST ? "K" : "°C";
            assume(column, unit, "--temperature-unit");
        }
        double[] values = file.values(column, unit, Unit.TEMPERATURE);
        for (int row = 0; row < values.length; row++) {
            if (values[row] < COLDEST || values[row] > HOTTEST) {
                throw new BadInputException(
                        name,
                        file.line(row),
                        "The column " + Spelling.quote(column.heading()) + " holds "
                                + Units.format(values[row], Unit.TEMPERATURE)
                                + ", which no test reaches: correct it, or give the code for a missing value with --missing");
            }
        }
        return values;
    }

    private double[] powers(double length) {
        DataFile.Column column = column(ColumnRole.POWER);
        String unit = hints.powerUnit();
        if (unit == null && !ColumnNames.hasUnit(column)) {
            unit = typicalSize(file.values(column)) < LEAST_HEAT_RATE * length ? "kW" : "W";
            assume(column, unit, "--power-unit");
        }
        return file.values(column, unit, "W");
    }

    private void assume(DataFile.Column column, String unit, String flag) {
        warnings.add("The column " + Spelling.quote(column.heading()) + " has no unit, and was read in " + unit
                + " by its size. " + flag + " changes that.");
    }

    /** Null if there is none, or if it is in doubt and not needed. */
    private double @Nullable [] flows(boolean needed) {
        String given = hints.flow();
        if (given != null) {
            try {
                boolean volume = Units.fits(given.replaceFirst("^[-+\\d.,\\s]+([eE][-+]?\\d+)?", ""), "m3/s");
                double value = Units.parse(given, volume ? "m3/s" : "kg/s");
                if (value <= 0) {
                    throw new IllegalArgumentException("The flow must be above zero");
                }
                return volume ? masses(constant(value)) : constant(value);
            } catch (IllegalArgumentException e) {
                throw new BadInputException("--flow", 0, String.valueOf(e.getMessage()));
            }
        }
        List<DataFile.Column> found = candidates(ColumnRole.FLOW);
        if (needed || (found.size() == 1 && (hints.flowUnit() != null || ColumnNames.hasUnit(found.get(0))))) {
            choose(ColumnRole.FLOW);
        }
        DataFile.Column column = columns.get(ColumnRole.FLOW);
        if (column == null) {
            return null;
        }
        String unit = hints.flowUnit() != null ? hints.flowUnit() : column.unit();
        if (unit == null) {
            throw refusal("The column " + Spelling.quote(column.heading())
                    + " has no unit: give it, as in --flow-unit l/min");
        }
        return Units.fits(unit, "m3/s")
                ? masses(file.values(column, hints.flowUnit(), "m3/s"))
                : file.values(column, hints.flowUnit(), "kg/s");
    }

    private double[] masses(double[] volumes) {
        return atTemperature(volumes, hints.fluid()::density);
    }

    private double[] powersByFlow() {
        if (flow == null || !hasBothEnds()) {
            throw refusal(
                    "The power cannot be told from the columns " + headings(file.columns())
                            + ": name it with --power-column, or give a constant --power, or --flow with an inlet and an outlet");
        }
        double[] drops = MathArrays.ebeSubtract(temperatures(ColumnRole.INLET), temperatures(ColumnRole.OUTLET));
        return atTemperature(MathArrays.ebeMultiply(flow, drops), hints.fluid()::heatCapacity);
    }

    private double[] atTemperature(double[] values, DoubleUnaryOperator property) {
        return IntStream.range(0, values.length)
                .mapToDouble(row -> Double.isNaN(temperature[row])
                        ? Double.NaN
                        : values[row] * property.applyAsDouble(temperature[row]))
                .toArray();
    }

    private double[] constant(double value) {
        return DoubleStream.generate(() -> value).limit(file.rows()).toArray();
    }

    /** A magnitude near the largest, which spikes do not reach. */
    static double typicalSize(double[] values) {
        return new Percentile(95).evaluate(Arrays.stream(values).map(Math::abs).toArray());
    }

    private DataFile.Column column(ColumnRole role) {
        return Objects.requireNonNull(columns.get(role));
    }

    private static String headings(List<DataFile.Column> columns) {
        return columns.stream()
                .limit(12)
                .map(column -> Spelling.quote(column.heading()))
                .collect(Collectors.joining(", "));
    }

    BadInputException refusal(String message) {
        return new BadInputException(name, 0, message);
    }

    DataFile data() {
        return file;
    }

    /** The heading of each column that was found. */
    Map<ColumnRole, String> headings() {
        Map<ColumnRole, String> headings = new EnumMap<>(ColumnRole.class);
        columns.forEach((role, column) -> headings.put(role, column.heading()));
        return headings;
    }

    boolean powerFollowsFromFlow() {
        return hints.power() == null && !columns.containsKey(ColumnRole.POWER);
    }

    List<String> warnings() {
        return warnings.stream().distinct().toList();
    }
}
