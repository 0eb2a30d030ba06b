package org.brinecast.models.internal.economics;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import org.brinecast.engine.Step;

/** The equal yearly payment that repays an investment: {@code P i / (1 − (1 + i)^−n)}. */
public final class Annuity {
    private Annuity() {}

    /** The rate i is for a year, and the life n in years. */
    public static double of(double price, double rate, double life) {
        return rate == 0 ? price / life : price * rate / -Math.expm1(-life * Math.log1p(rate));
    }

    /** The calendar years from one time to another, with the last part of a year pro rata. */
    public static double yearsBetween(long from, long to) {
        LocalDateTime base = Step.dateTime(from);
        long whole = ChronoUnit.YEARS.between(base, Step.dateTime(to));
        long last = Step.time(base.plusYears(whole));
        long next = Step.time(base.plusYears(whole + 1));
        return (double) whole + (double) (to - last) / (double) (next - last);
    }
}
