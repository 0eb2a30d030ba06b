package org.brinecast.models.internal.tariff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.brinecast.engine.ReportingYears;
import org.brinecast.engine.Series;
import org.brinecast.engine.Signal;
import org.brinecast.engine.Step;
import org.brinecast.engine.Wiring;
import org.brinecast.engine.parameter.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A tariff's price and fees as the buyer pays them, with VAT and escalation.
 *
 * <pre>price = (1 + escalation)^year · (energy price · (1 + VAT) + fees on energy · (1 + VAT, unless they include it))</pre>
 */
final class Rates implements Series {
    private static final int BLOCK_STEPS = 256;

    private final Series energyPrice;
    private final Series[] energyFees;
    private final Series vat;
    private final boolean feesIncludeVat;
    private final ReportingYears years;
    private final double[] escalation;
    private final double[] blockFees = new double[BLOCK_STEPS];
    private final double[] blockPart = new double[BLOCK_STEPS];

    Rates(TariffParameters tariff, ReportingYears years, Wiring wiring) {
        this.years = years;
        if (tariff.price() != null) {
            energyPrice = bind(wiring, "price", Tariff.PRICE, tariff.price());
        } else {
            energyPrice = Objects.requireNonNull(tariff.syntheticPrice()).series();
            wiring.note("The hourly prices of energy are synthetic, made from monthly figures, and so are the costs"
                    + " that follow from them. Set the tariff's price to use real ones.");
        }
        List<Series> fees = new ArrayList<>();
        if (tariff.margin() != null) {
            fees.add(bind(wiring, "margin", Tariff.PRICE, tariff.margin()));
        }
        if (tariff.distribution() != null) {
            fees.add(bind(wiring, "distribution", Tariff.PRICE, tariff.distribution()));
        }
        for (TariffParameters.SeasonalFee seasonal : tariff.seasonalFees()) {
            Series share = seasonal.season().share();
            Series fee = bind(wiring, "seasonal_fees", Tariff.PRICE, seasonal.fee());
            fees.add((from, to) -> share.mean(from, to) * fee.mean(from, to));
        }
        energyFees = fees.toArray(Series[]::new);
        vat = bind(wiring, "vat", Unit.NONE, tariff.vat());
        feesIncludeVat = tariff.feesIncludeVat();
        int base = tariff.escalationFrom() == null ? 0 : years.indexOf(Step.time(tariff.escalationFrom()));
        escalation = IntStream.range(0, years.count())
                .mapToDouble(year -> StrictMath.pow(1 + tariff.escalation(), Math.max(0, year - base)))
                .toArray();
    }

    /** A key that is left out is zero. */
    static Series bind(Wiring wiring, String key, String unit, @Nullable Signal signal) {
        return signal == null ? Series.constant(0) : wiring.foresee(key, unit, signal);
    }

    /** The price: all that one more joule costs. */
    @Override
    public double mean(long from, long to) {
        double fees = 0;
        for (Series fee : energyFees) {
            fees += fee.mean(from, to);
        }
        return price(from, energyPrice.mean(from, to), fees, vat.mean(from, to));
    }

    @Override
    public void means(long origin, int step, double[] means, int first, int end) {
        energyPrice.means(origin, step, means, first, end);
        for (int block = first; block < end; block += BLOCK_STEPS) {
            long from = origin + (long) block * step;
            int steps = Math.min(BLOCK_STEPS, end - block);
            Arrays.fill(blockFees, 0);
            for (Series fee : energyFees) {
                fee.means(from, step, blockPart, 0, steps);
                for (int i = 0; i < steps; i++) {
                    blockFees[i] += blockPart[i];
                }
            }
            vat.means(from, step, blockPart, 0, steps);
            for (int i = 0; i < steps; i++) {
                means[block + i] = price(from + (long) i * step, means[block + i], blockFees[i], blockPart[i]);
            }
        }
    }

    private double price(long time, double ofEnergy, double fees, double vatRate) {
        double taxed = 1 + vatRate;
        return escalation[years.indexOf(time)] * (ofEnergy * taxed + (feesIncludeVat ? fees : fees * taxed));
    }

    /** The mean of a fee that is not on energy. */
    double fee(Series fee, long from, long to) {
        return escalation[years.indexOf(from)] * fee.mean(from, to) * (feesIncludeVat ? 1 : 1 + vat.mean(from, to));
    }
}
