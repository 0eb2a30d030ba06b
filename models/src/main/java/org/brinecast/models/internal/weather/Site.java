package org.brinecast.models.internal.weather;

import static org.brinecast.engine.Si.HOUR;

import org.brinecast.engine.parameter.Doc;
import org.brinecast.engine.parameter.Range;
import org.brinecast.engine.parameter.Unit;

/** A place on Earth and its standard time. */
@Doc("Where the plant stands, which gives the sun's position.")
public record Site(
        @Doc("Positive north of the equator.") @Unit("rad") @Range(min = -Math.PI / 2, max = Math.PI / 2)
        double latitude,

        @Doc("Positive east of Greenwich.") @Unit("rad") @Range(min = -Math.PI, max = Math.PI)
        double longitude,

        @Doc("How far standard time, without daylight saving, is ahead of UTC.")
        @Unit("s")
        @Range(min = -14 * HOUR, max = 14 * HOUR)
        double utcOffset) {}
