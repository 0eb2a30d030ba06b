package org.brinecast.studies.internal.trt;

import java.util.Map;
import org.brinecast.models.internal.fluid.Fluid;
import org.brinecast.studies.internal.validation.Moment;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a logger's file. All that is null or absent is taken from the file.
 *
 * @param power constant, in W, for a file without one
 * @param flow constant, with its unit of mass or volume, for a file without one
 * @param undisturbed the ground's temperature in K
 * @param start of the heating: a date, a time on the file's elapsed clock, or a duration from a dated file's first row
 */
public record LoggerHints(
        Map<ColumnRole, String> columns,
        @Nullable String temperatureUnit,
        @Nullable String powerUnit,
        @Nullable String flowUnit,
        @Nullable Double power,
        @Nullable String flow,
        Fluid fluid,
        @Nullable Double undisturbed,
        @Nullable Moment start) {}
