package org.brinecast.scenarios.internal.language;

import static org.brinecast.engine.Si.HOUR;

import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.brinecast.datafiles.internal.units.Numbers;
import org.brinecast.datafiles.internal.units.Units;
import org.brinecast.engine.Series;
import org.brinecast.engine.Signal;
import org.brinecast.engine.internal.run.Period;
import org.brinecast.models.internal.field.Borefield;
import org.brinecast.models.internal.load.GroundLoad;
import org.brinecast.scenarios.internal.binding.Place;
import org.brinecast.scenarios.internal.binding.Reading;

/** Warns of a ground load that is out of all proportion to its field, as one in W that is declared as kW is. */
final class LoadCheck {
    /** In W/m. Real peaks lie between 5 and 150, so a factor of 1000 takes any of them outside. */
    private static final double MOST = 1000;

    private static final double LEAST = 0.2;
    private static final int HOURS_JUDGED = 8760;

    private LoadCheck() {}

    /** The components' parameters are by name. */
    static void check(Map<String, Record> components, Place root, Reading reading, Period period) {
        List<Record> fields = components.values().stream()
                .filter(Borefield.Parameters.class::isInstance)
                .toList();
        components.forEach((name, component) -> {
            if (component instanceof GroundLoad.Parameters load
                    && (load.source() == null && fields.size() == 1 ? fields.get(0) : components.get(load.source()))
                            instanceof Borefield.Parameters field) {
                double peak = Math.max(
                        peak(load.netExtraction(), period),
                        Math.max(peak(load.extraction(), period), peak(load.injection(), period)));
                double perMetre = peak / field.totalLength();
                if (perMetre > MOST || (perMetre > 0 && perMetre < LEAST)) {
                    reading.warn(root.nearest("components." + name)
                            .problem("peaks at " + Units.format(peak, "W") + ", which is an implausible "
                                    + Numbers.format(perMetre) + " W for each metre of borehole; was "
                                    + (perMetre > MOST ? "W meant, and not kW?" : "kW meant, and not W?")));
                }
            }
        });
    }

    /** The largest hourly mean of the first year; 0 for another component's output. */
    private static double peak(Signal signal, Period period) {
        if (signal instanceof Series series) {
            return LongStream.iterate(period.start(), time -> time < period.end(), time -> time + HOUR)
                    .limit(HOURS_JUDGED)
                    .mapToDouble(time -> Math.abs(series.mean(time, time + HOUR)))
                    .max()
                    .orElse(0);
        }
        return signal instanceof Signal.Constant constant ? Math.abs(constant.value()) : 0;
    }
}
