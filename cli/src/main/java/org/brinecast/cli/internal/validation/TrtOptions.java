package org.brinecast.cli.internal.validation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.brinecast.datafiles.internal.messages.BadInputException;
import org.brinecast.datafiles.internal.messages.Spelling;
import org.brinecast.datafiles.internal.units.Units;
import org.brinecast.engine.parameter.Unit;
import org.brinecast.models.internal.fluid.Fluid;
import org.brinecast.studies.internal.trt.ColumnRole;
import org.brinecast.studies.internal.trt.LoggerHints;
import org.brinecast.studies.internal.trt.TestBorehole;
import org.brinecast.studies.internal.validation.Moment;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the user tells {@code trt} about the borehole and the logger's columns. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class TrtOptions {
    private static final Pattern BARE = Pattern.compile("\\s*[-+]?[\\d.,]+([eE][-+]?\\d+)?\\s*");

    @Option(
            names = "--length",
            required = true,
            paramLabel = "L",
            description = "The borehole's active length; m if bare.")
    private String length;

    @Option(names = "--radius", required = true, paramLabel = "R", description = "The borehole's radius; m if bare.")
    private String radius;

    @Option(
            names = "--heat-capacity",
            required = true,
            paramLabel = "C",
            description = "The ground's heat capacity by volume, such as 2.3e6 or \"2.3 MJ/(m3 K)\".")
    private String heatCapacity;

    @Option(
            names = "--temperature",
            paramLabel = "T",
            description =
                    "The undisturbed ground temperature; °C if bare. Default: that of the circulation before the heating.")
    private @Nullable String temperature;

    @Option(names = "--mean-column", paramLabel = "NAME", description = "The column of the mean fluid temperature.")
    private @Nullable String meanColumn;

    @Option(
            names = "--inlet-column",
            paramLabel = "NAME",
            description = "The column of the temperature into the borehole.")
    private @Nullable String inletColumn;

    @Option(names = "--outlet-column", paramLabel = "NAME", description = "The column of the temperature out of it.")
    private @Nullable String outletColumn;

    @Option(names = "--power-column", paramLabel = "NAME", description = "The column of the heat into the ground.")
    private @Nullable String powerColumn;

    @Option(
            names = "--flow-column",
            paramLabel = "NAME",
            description = "The column of the flow, from which the power then follows.")
    private @Nullable String flowColumn;

    @Option(names = "--temperature-unit", paramLabel = "UNIT", description = "For temperature columns that name none.")
    private @Nullable String temperatureUnit;

    @Option(names = "--power-unit", paramLabel = "UNIT", description = "For a power column that names none.")
    private @Nullable String powerUnit;

    @Option(
            names = "--flow-unit",
            paramLabel = "UNIT",
            description = "For a flow column that names none, such as l/min.")
    private @Nullable String flowUnit;

    @Option(
            names = "--power",
            paramLabel = "P",
            description = "A constant power, such as \"6 kW\", in place of a column.")
    private @Nullable String power;

    @Option(
            names = "--flow",
            paramLabel = "F",
            description = "A constant flow, such as \"0.5 l/s\", in place of a column.")
    private @Nullable String flow;

    @Option(
            names = "--fluid",
            paramLabel = "FLUID",
            description = "For a power that follows from the flow, such as \"ethanol 28%%\". Default: water.")
    private String fluid = "water";

    @Option(
            names = "--start",
            paramLabel = "TIME",
            description =
                    "When the heating began: a date, or a time on the file's clock. Default: found from the power.")
    private @Nullable String start;

    @Option(
            names = "--from",
            paramLabel = "TIME",
            description = "Fit from this long after the start, such as \"12 h\".")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "TIME", description = "Fit up to this long after the start.")
    private @Nullable String to;

    private final List<String> warnings = new ArrayList<>();

    TestBorehole borehole() {
        return new TestBorehole(
                quantity("--length", length, "m", "m", 0.1, 5000),
                quantity("--radius", radius, "m", "m", 0.003, 2),
                quantity("--heat-capacity", heatCapacity, capacityUnit(), "J/(m3 K)", 1e5, 1e7));
    }

    /** All ground lies within a factor of a hundred, so a bare number's size tells its prefix. */
    private String capacityUnit() {
        if (!isBare(heatCapacity)) {
            return "";
        }
        double number = read("--heat-capacity", () -> Units.parse(heatCapacity, Unit.NONE));
        if (number <= 0 || number > 1e4) {
            return "J/(m3 K)";
        }
        String unit = number <= 10 ? "MJ/(m3 K)" : "kJ/(m3 K)";
        warnings.add("--heat-capacity " + heatCapacity + " was read in " + unit
                + ", since no ground has so little in J/(m3 K).");
        return unit;
    }

    LoggerHints hints() {
        Map<ColumnRole, String> columns = new EnumMap<>(ColumnRole.class);
        Optional.ofNullable(meanColumn).ifPresent(name -> columns.put(ColumnRole.MEAN, name));
        Optional.ofNullable(inletColumn).ifPresent(name -> columns.put(ColumnRole.INLET, name));
        Optional.ofNullable(outletColumn).ifPresent(name -> columns.put(ColumnRole.OUTLET, name));
        Optional.ofNullable(powerColumn).ifPresent(name -> columns.put(ColumnRole.POWER, name));
        Optional.ofNullable(flowColumn).ifPresent(name -> columns.put(ColumnRole.FLOW, name));
        if ((power != null && powerColumn != null) || (flow != null && flowColumn != null)) {
            throw new BadInputException(
                    power != null && powerColumn != null ? "--power" : "--flow",
                    0,
                    "give either a constant or its column, not both");
        }
        String began = start;
        return new LoggerHints(
                columns,
                temperatureUnit,
                powerUnit,
                flowUnit,
                power == null ? null : quantity("--power", power, "W", "W", -1e7, 1e7),
                flow,
                read("--fluid", () -> Fluid.parse(fluid)),
                temperature == null ? null : undisturbed(temperature),
                began == null ? null : read("--start", () -> Moment.parse(began)));
    }

    private static double undisturbed(String text) {
        // No ground is at 200 °C or at 200 K.
        boolean kelvin = isBare(text) && read("--temperature", () -> Units.parse(text, Unit.NONE)) > 200;
        return quantity("--temperature", text, kelvin ? "K" : "°C", Unit.TEMPERATURE, 223.15, 373.15);
    }

    @Nullable
    Double from() {
        return from == null ? null : quantity("--from", from, "", "s", 0, 1e9);
    }

    @Nullable
    Double to() {
        Double first = from();
        return to == null ? null : quantity("--to", to, "", "s", first == null ? 0 : first, 1e9);
    }

    List<String> warnings() {
        return warnings;
    }

    private static boolean isBare(String text) {
        return BARE.matcher(text).matches();
    }

    private static double quantity(String flag, String text, String bareUnit, String siUnit, double min, double max) {
        String full = isBare(text) ? (text + " " + bareUnit).strip() : text;
        double value = read(flag, () -> Units.parse(full, siUnit));
        if (value < min || value > max) {
            throw new BadInputException(
                    flag,
                    0,
                    "is " + Spelling.quote(full) + ", but must be from " + Units.format(min, siUnit) + " to "
                            + Units.format(max, siUnit) + "; check the number and its unit");
        }
        return value;
    }

    private static <T> T read(String flag, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (IllegalArgumentException e) {
            throw new BadInputException(flag, 0, String.valueOf(e.getMessage()));
        }
    }
}
