package org.brinecast.datafiles.internal.weather;

import static org.brinecast.engine.Si.DAY;
import static org.brinecast.engine.Si.HOUR;
import static org.brinecast.engine.Si.ZERO_CELSIUS;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.brinecast.datafiles.internal.file.SizeLimits;
import org.brinecast.datafiles.internal.formats.DataFile;
import org.brinecast.datafiles.internal.messages.Problem;
import org.brinecast.datafiles.internal.messages.Spelling;
import org.brinecast.datafiles.internal.series.Coverage;
import org.brinecast.datafiles.internal.series.SeriesFile;
import org.brinecast.datafiles.internal.series.Spans;
import org.brinecast.datafiles.internal.times.Dates;
import org.brinecast.datafiles.internal.times.TimeOrigin;
import org.brinecast.datafiles.internal.units.Units;
import org.brinecast.datafiles.internal.weather.WeatherFormat.Quantity;
import org.brinecast.engine.Series;
import org.brinecast.engine.internal.run.Period;
import org.brinecast.models.internal.series.Sampled;
import org.brinecast.models.internal.series.TypicalYear;
import org.brinecast.models.internal.weather.Site;
import org.brinecast.models.internal.weather.Sunlight;
import org.brinecast.models.internal.weather.Weather;
import org.jspecify.annotations.Nullable;

/** Reads weather, in the format that the file's content shows. */
public final class WeatherFile {

    /**
     * What the weather is for.
     *
     * @param site serves files that name none
     * @param from the first second needed, which matters unless the file is one whole year
     * @param maxGap in seconds
     */
    public record Use(
            @Nullable Site site,
            long from,
            long to,
            @Nullable LocalDateTime repeatYear,
            double maxGap) {}

    /** The weather, and what the user should know of it. */
    public record Result(Weather weather, List<Problem> warnings) {}

    private final DataFile data;
    private final WeatherFormat format;
    private final Use use;
    private final @Nullable Site site;
    private final List<Problem> warnings;
    private final Coverage coverage;
    private final long start;
    private final int step;
    private final int count;
    private final boolean yearly;

    private WeatherFile(DataFile data, WeatherFormat format, Use use) {
        this.data = data;
        this.format = format;
        this.use = use;
        warnings = new ArrayList<>(data.warnings());
        Integer fileOffset = data.utcOffset() != null ? data.utcOffset() : format.utcOffset();
        site = site(fileOffset);
        long shift = site == null || fileOffset == null ? 0 : Math.round(site.utcOffset()) - fileOffset;
        Spans spans = spans(shift);
        yearly = spans.fillOneYear();
        coverage = yearly ? Coverage.yearly(spans) : Coverage.of(data, spans, use.from(), use.to(), use.repeatYear());
        long usual = data.clock() == TimeOrigin.NONE ? spans.length(0) : Math.round(data.stepSeconds());
        step = usual < HOUR && usual >= 60 && HOUR % usual == 0 ? (int) usual : HOUR;
        if (usual > 3 * HOUR) {
            warnings.add(data.problem(
                    0,
                    "The rows are " + Units.format((double) usual, "s")
                            + " apart, so the coldest and the sunniest hours are lost"));
        }
        boolean leap = Period.seconds(Period.dateTime(spans.start()).plusYears(1)) - spans.start() == 366 * DAY;
        start = yearly
                ? Dates.newYear(leap ? Dates.LEAP_YEAR : Dates.COMMON_YEAR) / 1000
                : Math.floorDiv(spans.start(), step) * step;
        long steps = (yearly ? (leap ? 366 : 365) * 86_400L : spans.end() - start + step - 1) / step;
        SizeLimits.checkTable(data.table().file(), steps, 12);
        count = (int) steps;
    }

    /** Refuses what cannot be used, with its line. */
    public static Result read(DataFile data, Use use) {
        WeatherFormat format = WeatherFormat.of(data, true);
        if (format == null) {
            throw data.table()
                    .headerRefusal(
                            "This is not a known weather format: use an EPW, TMY3 or PVGIS file, a Finnish or German test year, "
                                    + "or a table with times and a column air_temperature");
        }
        return new WeatherFile(data, format, use).read();
    }

    /** A file in UTC says where it is but not in which zone, so that comes from the scenario if the scenario has it near. */
    private @Nullable Site site(@Nullable Integer fileOffset) {
        Site own = format.site();
        Site given = use.site();
        if (own == null) {
            return given;
        }
        boolean zoneFromScenario =
                given != null && Objects.equals(fileOffset, 0) && Math.abs(given.utcOffset() - own.utcOffset()) <= 7200;
        return given != null && zoneFromScenario ? new Site(own.latitude(), own.longitude(), given.utcOffset()) : own;
    }

    private Spans spans(long shift) {
        if (data.clock() == TimeOrigin.DATED) {
            return Spans.of(data, shift);
        }
        data.checkTimes();
        int evident = SeriesFile.evidentStep(data.rows());
        Spans spans = data.clock() == TimeOrigin.ELAPSED
                ? Spans.of(data, 0)
                : Spans.even(0, Math.max(evident, 1), data.rows());
        Spans typical =
                spans.moved(Dates.newYear(spans.end() >= 366 * DAY ? Dates.LEAP_YEAR : Dates.COMMON_YEAR) / 1000);
        if (!typical.fillOneYear()) {
            throw data.refusal(
                    data.rows() - 1,
                    "The file has " + data.rows()
                            + " rows without dates, but a year has 8760 or 8784: give one whole year, or a column of times");
        }
        return typical;
    }

    private Result read() {
        double[] air = even(Quantity.AIR_TEMPERATURE, 0);
        Arrays.setAll(air, i -> air[i] + ZERO_CELSIUS);
        String description = format.name() + " " + data.table().file().shownName();
        Weather weather = yearly
                ? new Weather(description, site, air, sunlight()).with(extras(TypicalYear::of))
                : Weather.dated(description, site, start, step, air, sunlight())
                        .with(extras(values -> Sampled.of(start, step, values)))
                        .map(coverage::extended);
        return new Result(weather, List.copyOf(warnings));
    }

    private Map<Weather.Extra, Series> extras(Function<double[], Series> series) {
        Map<Weather.Extra, Series> extras = new EnumMap<>(Weather.Extra.class);
        if (has(Quantity.RELATIVE_HUMIDITY)) {
            double[] percent = even(Quantity.RELATIVE_HUMIDITY, 0);
            extras.put(
                    Weather.Extra.RELATIVE_HUMIDITY,
                    series.apply(Arrays.stream(percent)
                            .map(value -> Math.min(value / 100, 1))
                            .toArray()));
        }
        if (has(Quantity.WIND_SPEED)) {
            extras.put(Weather.Extra.WIND_SPEED, series.apply(even(Quantity.WIND_SPEED, 0)));
        }
        return extras;
    }

    private Sunlight sunlight() {
        if (format.beamIsHorizontal()) {
            double[] diffuse = radiation(Quantity.DIFFUSE_RADIATION);
            double[] global = radiation(Quantity.DIRECT_NORMAL_RADIATION);
            Arrays.setAll(global, i -> global[i] + diffuse[i]);
            return Sunlight.withoutDirect(global, diffuse);
        }
        if (!has(Quantity.GLOBAL_RADIATION)) {
            warnings.add(
                    data.table()
                            .file()
                            .problem(
                                    data.table().headerLine(),
                                    "The file has no global radiation, so the sun is left out, which makes heating loads too high and cooling loads too low"));
            return new Sunlight(new double[count], new double[count], new double[count]);
        }
        double[] global = radiation(Quantity.GLOBAL_RADIATION);
        if (has(Quantity.DIFFUSE_RADIATION) && has(Quantity.DIRECT_NORMAL_RADIATION)) {
            return new Sunlight(
                    global, radiation(Quantity.DIRECT_NORMAL_RADIATION), radiation(Quantity.DIFFUSE_RADIATION));
        }
        warnings.add(data.table()
                .file()
                .problem(
                        data.table().headerLine(),
                        "The file has no direct or no diffuse radiation, which is estimated from the global"));
        return Sunlight.withoutDirect(
                global, has(Quantity.DIFFUSE_RADIATION) ? radiation(Quantity.DIFFUSE_RADIATION) : null);
    }

    private boolean has(Quantity quantity) {
        return format.columns().containsKey(quantity)
                && !Arrays.stream(format.values(data, quantity)).allMatch(Double::isNaN);
    }

    private double[] radiation(Quantity quantity) {
        double[] values = even(quantity, Math.round(format.radiationLag() * data.stepSeconds()));
        Arrays.setAll(values, i -> Math.max(values[i], 0));
        return values;
    }

    /** The means over our even steps, taken some seconds later in the file. */
    private double[] even(Quantity quantity, long lag) {
        DataFile.Column column = Objects.requireNonNull(format.columns().get(quantity));
        double[] written = format.values(data, quantity);
        if (Arrays.stream(written).allMatch(Double::isNaN)) {
            double first = data.value(0, column);
            throw data.refusal(
                    0,
                    "The column " + Spelling.quote(column.heading()) + " holds no value that weather can have in "
                            + quantity.unit
                            + (quantity == Quantity.AIR_TEMPERATURE && first > 200 && first < 330
                                    ? ": was K meant? If so, add [K] to its name"
                                    : ": check its unit"));
        }
        Spans spans = coverage.spans();
        double[] values = spans.spread(written);
        coverage.judge(data, column.heading(), spans.fill(values), use.maxGap()).ifPresent(warnings::add);
        Series series = yearly ? coverage.series(values) : spans.series(values);
        double[] means = new double[count];
        Arrays.setAll(means, i -> series.mean(start + lag + (long) i * step, start + lag + (i + 1L) * step));
        return means;
    }
}
