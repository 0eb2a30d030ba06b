package org.brinecast.models.internal.economics;

import static org.brinecast.engine.Si.MEGAWATT_HOUR;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.brinecast.engine.Component;
import org.brinecast.engine.ComponentType;
import org.brinecast.engine.Figure;
import org.brinecast.engine.Input;
import org.brinecast.engine.ReportingYears;
import org.brinecast.engine.Step;
import org.brinecast.engine.Strideable;
import org.brinecast.engine.Wiring;
import org.brinecast.models.internal.tariff.Bills;

/**
 * The cost of owning and running a plant, after Zhang et al. (2024), Electronics 13, 1206, section 2.6.
 *
 * <pre>
 * annual cost = Σ annuities + maintenance + Σ_y bills_y v^t_y / Σ_y Δt_y v^t_y,  v = 1 / (1 + i)
 * life-cycle cost = investment + present value of (replacements + maintenance + bills − residual value)
 * </pre>
 *
 * <p>Reporting year y lasts Δt_y years, and is paid at its end, t_y years after the start. So the bills of a long run are
 * levelised, and those of a single year count as they are. Yearly rates of less than a year are undefined, since a
 * season's bills say nothing of the rest. Checked in {@code EconomicsTest}.
 */
public final class Economics implements Component, Strideable {
    private static final String YEARLY = "money/a";

    /** Registers the economics. */
    public static final class Type extends ComponentType<EconomicsParameters> {
        public Type() {
            super("economics", EconomicsParameters.class, Economics::new);
        }
    }

    private final EconomicsParameters parameters;
    private final double rate;
    private final ReportingYears years;
    private final Input[] meters;

    /** By reporting year, in J. */
    private final double[] heat;

    // Known once the plant is declared.
    private List<Asset> assets = List.of();
    private Figure bills = (first, end) -> 0;

    private Economics(EconomicsParameters parameters, Wiring wiring) {
        this.parameters = parameters;
        rate = parameters.interestRate();
        years = wiring.reportingYears();
        meters = parameters.heat().stream()
                .map(meter -> wiring.input("heat", "W", meter))
                .toArray(Input[]::new);
        heat = wiring.state(years.count());
        declareFigures(wiring);
        wiring.whenAllDeclared(plant -> {
            assets = parameters.investments().entrySet().stream()
                    .map(entry -> Asset.of(entry.getKey(), entry.getValue(), parameters, plant))
                    .toList();
            bills = Bills.sum(plant.figures(), "cost").orElse(bills);
        });
    }

    private void declareFigures(Wiring wiring) {
        wiring.figure(
                "investment",
                "money",
                "All that is bought at the start.",
                (first, end) -> first == 0 ? sum(Asset::price) : 0);
        for (String name : parameters.investments().keySet()) {
            wiring.figure(
                    name + "_annuity",
                    YEARLY,
                    "The annuity of the investment of this name.",
                    (first, end) -> sum(asset -> asset.name().equals(name) ? asset.annuity(rate) : 0));
        }
        wiring.figure(
                "annuity",
                YEARLY,
                "The annuities of all investments.",
                (first, end) -> sum(asset -> asset.annuity(rate)));
        wiring.figure(
                "maintenance", YEARLY, "The maintenance of all investments.", (first, end) -> sum(Asset::maintenance));
        wiring.figure(
                "operating_cost",
                YEARLY,
                "The bills of all tariffs, levelised.",
                (first, end) -> levelised(bills, first, end));
        wiring.figure("annual_cost", YEARLY, "Annuity, maintenance and operating cost.", this::annualCost);
        wiring.figure(
                "replacement",
                "money",
                "What is bought again as its life ends, not discounted.",
                (first, end) -> sum(asset -> asset.replacements(time(first), time(end), 0)));
        wiring.figure(
                "life_cycle_cost",
                "money",
                "The present value of all payments, less that of what is left at the run's end.",
                this::presentCost);
        if (meters.length > 0) {
            wiring.figure(
                    "cost_of_heat",
                    "money/MWh",
                    "The annual cost over the yearly heat, levelised alike.",
                    this::costOfHeat);
        }
        EconomicsParameters.Reference reference = parameters.reference();
        if (reference != null) {
            wiring.figure(
                    "payback",
                    "a",
                    "The extra investment over the yearly saving against the reference.",
                    (first, end) -> payback(reference, 0, first, end));
            wiring.figure(
                    "discounted_payback",
                    "a",
                    "The same with interest.",
                    (first, end) -> payback(reference, rate, first, end));
        }
    }

    private double sum(ToDoubleFunction<Asset> term) {
        return assets.stream().mapToDouble(term).sum();
    }

    /** Calendar years from the run's start to that of a reporting year. */
    private double time(int year) {
        return Annuity.yearsBetween(years.start(0), years.start(year));
    }

    private double duration(int first, int end) {
        return time(end) - time(first);
    }

    private double heat(int first, int end) {
        return Arrays.stream(heat, first, end).sum();
    }

    private double presentValue(Figure yearly, int first, int end) {
        return IntStream.range(first, end)
                .mapToDouble(year -> yearly.over(year, year + 1) * Math.pow(1 + rate, -time(year + 1)))
                .sum();
    }

    private double levelised(Figure yearly, int first, int end) {
        return (double) (years.start(end) - years.start(first)) < EconomicsParameters.YEAR
                ? Double.NaN
                : presentValue(yearly, first, end) / presentValue(this::duration, first, end);
    }

    private double annualCost(int first, int end) {
        return sum(asset -> asset.annuity(rate) + asset.maintenance()) + levelised(bills, first, end);
    }

    private double costOfHeat(int first, int end) {
        double yearly = levelised(this::heat, first, end) / MEGAWATT_HOUR;
        return yearly > 0 ? annualCost(first, end) / yearly : Double.NaN;
    }

    private double presentCost(int first, int end) {
        double residual = end == years.count() ? sum(asset -> asset.residualValue(time(end))) : 0;
        return (first == 0 ? sum(Asset::price) : 0)
                + sum(asset -> asset.replacements(time(first), time(end), rate))
                + sum(Asset::maintenance) * presentValue(this::duration, first, end)
                + presentValue(bills, first, end)
                - residual * Math.pow(1 + rate, -time(end));
    }

    /** In years, if the levelised saving of these years went on for ever; NaN if that never repays. */
    private double payback(EconomicsParameters.Reference reference, double interest, int first, int end) {
        double extra = Math.max(0, sum(Asset::price) - Objects.requireNonNullElse(reference.investment(), 0.0));
        double saving = reference.heatPrice() * levelised(this::heat, first, end)
                - levelised(bills, first, end)
                - sum(Asset::maintenance);
        if (!(saving > Math.max(0, interest * extra))) {
            return Double.NaN;
        }
        return interest == 0 ? extra / saving : -Math.log1p(-interest * extra / saving) / Math.log1p(interest);
    }

    @Override
    public void measure(Step step) {
        double power = 0;
        for (Input meter : meters) {
            power += meter.get();
        }
        for (long from = step.start(); from < step.end(); ) {
            int year = years.indexOf(from);
            long to = Math.min(step.end(), years.end(year));
            heat[year] += power * (double) (to - from);
            from = to;
        }
    }

    @Override
    public List<double[]> yearlySums() {
        return List.of(heat);
    }
}
