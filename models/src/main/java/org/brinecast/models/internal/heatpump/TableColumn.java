package org.brinecast.models.internal.heatpump;

import static org.brinecast.models.internal.common.Bounds.within;

import java.util.List;
import org.brinecast.engine.Mode;
import org.brinecast.models.internal.common.Polyline;

/** The rows of a {@link PerformanceTable} that share an outlet temperature. Temperatures in K, and powers in W. */
final class TableColumn {
    final Polyline capacity;
    final Polyline power;

    // In W/K, below the coldest source and above the warmest.
    private final double capacityBelow;
    private final double capacityAbove;

    TableColumn(List<TablePoint> rows, Mode mode) {
        capacity = new Polyline(rows, TablePoint::sourceIn, TablePoint::capacity);
        power = new Polyline(rows, TablePoint::sourceIn, TablePoint::power);
        double usual = rows.get(0).capacity() * (mode == Mode.HEATING ? Rating.PER_COLD_SIDE : Rating.PER_WARM_SIDE);
        double below = rows.size() == 1 ? usual : capacity.firstGradient();
        double above = rows.size() == 1 ? usual : capacity.lastGradient();
        // A dip for defrosting or a compressor that speeds up can tilt the last rows. No such gain goes on.
        capacityBelow = mode == Mode.HEATING ? Math.max(0, below) : below;
        capacityAbove = mode == Mode.HEATING ? above : Math.min(0, above);
    }

    /** How far a source lies beyond the rows: negative below them, and 0 among them. */
    double beyond(double sourceIn) {
        return sourceIn - within(sourceIn, capacity.firstArgument(), capacity.lastArgument());
    }

    double continuedCapacity(double sourceIn) {
        double beyond = beyond(sourceIn);
        return capacity.at(sourceIn) + beyond * (beyond < 0 ? capacityBelow : capacityAbove);
    }

    double continuedPower(double sourceIn) {
        double beyond = beyond(sourceIn);
        return power.at(sourceIn) + beyond * (beyond < 0 ? power.firstGradient() : power.lastGradient());
    }
}
