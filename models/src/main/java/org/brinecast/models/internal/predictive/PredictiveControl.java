package org.brinecast.models.internal.predictive;

import static org.brinecast.engine.Si.HOUR;

import java.util.Arrays;
import org.brinecast.engine.Component;
import org.brinecast.engine.ComponentType;
import org.brinecast.engine.Input;
import org.brinecast.engine.Output;
import org.brinecast.engine.ReportingYears;
import org.brinecast.engine.Signal;
import org.brinecast.engine.Step;
import org.brinecast.engine.Strideable;
import org.brinecast.engine.Wiring;
import org.brinecast.engine.parameter.Unit;
import org.brinecast.models.internal.control.HeatSharing;
import org.jspecify.annotations.Nullable;

/**
 * Model predictive control of a heat pump and a backup. At each clock hour it solves a {@link HeatPlan}, and carries out
 * its first hour.
 *
 * <pre>extra = electricity price / COP + ground price · (1 − 1 / COP) − backup price / η</pre>
 *
 * <p>The ground's long memory is the ground price, and its short memory the {@link BrineModel}. That and the {@link
 * DemandModel} are learnt from measurements, and the future is seen only through {@link Forecasts}. The plan assumes
 * the present COP and power limit throughout, and no store. Checked in {@code PredictiveControlTest}.
 */
public final class PredictiveControl implements Component, Strideable {
    /** In W: above the rounding of a plan, and below any power that matters. */
    private static final double SLACK = 1;

    // The present hour's decision.
    private static final int DECIDED_UNTIL = 0;
    private static final int BRINE_LIMIT = 1;
    private static final int BACKUP_SHARE = 2;
    private static final int EXPECTED_DEMAND = 3;
    // Its integrals so far.
    private static final int SECONDS = 4;
    private static final int HEAT_PUMP_ENERGY = 5;
    private static final int BACKUP_ENERGY = 6;
    private static final int BRINE_SUM = 7;
    // The backup's highest hours.
    private static final int USED = 8;
    private static final int NEEDED = 9;
    private static final int NEEDED_LAST_YEAR = 10;

    /** Registers the control. */
    public static final class Type extends ComponentType<PredictiveControlParameters> {
        public Type() {
            super("predictive-control", PredictiveControlParameters.class, PredictiveControl::new);
        }
    }

    private final Wiring wiring;
    private final HeatSharing sharing;
    private final Forecasts forecasts;
    private final DemandModel demandModel;
    private final BrineModel brineModel;
    private final HeatPlan plan;
    private final ReportingYears years;
    private final boolean planning;
    private final int horizon;
    private final double efficiency;
    private final double margin;
    private final Input cop;
    private final Input brine;
    private final Input groundPrice;
    private final Input powerFee;
    private final @Nullable Input plannedPower;
    private final @Nullable Input minBrine;
    private final Output expectedDemand;
    private final Output paidPower;
    private final double[] state;
    private final double[] air;
    private final double[] backupPrices;

    // The present step.
    private double brineLimit;
    private double backupShare;

    private PredictiveControl(PredictiveControlParameters keys, Wiring wiring) {
        this.wiring = wiring;
        sharing = new HeatSharing(wiring, keys.demand(), keys.heatPump(), keys.backup());
        forecasts = new Forecasts(
                wiring.foresee("weather", Unit.TEMPERATURE, keys.weather().airTemperature()), keys.forecast());
        demandModel = new DemandModel(wiring::state);
        brineModel = new BrineModel(wiring::state);
        years = wiring.reportingYears();
        planning = keys.strategy() == PredictiveControlParameters.Strategy.PREDICTIVE;
        horizon = planning ? (int) (keys.horizon() / HOUR) : 1;
        plan = new HeatPlan(horizon);
        air = new double[horizon];
        backupPrices = new double[horizon];
        efficiency = keys.backup().efficiency();
        margin = keys.brine().margin();
        cop = wiring.input("heat_pump.cop", Unit.NONE, keys.heatPump().cop());
        brine = wiring.input("brine.temperature", Unit.TEMPERATURE, keys.brine().temperature());
        groundPrice = wiring.input("ground_price", "money/J", orZero(keys.groundPrice()));
        powerFee = wiring.input("power_fee", "money/(W s)", orZero(keys.powerFee()));
        plannedPower = keys.plannedPower() == null ? null : wiring.input("planned_power", "W", keys.plannedPower());
        Signal min = keys.brine().min();
        minBrine = min == null ? null : wiring.input("brine.min", Unit.TEMPERATURE, min);
        expectedDemand = wiring.ahead("expected_demand", "W", "The demand that it expected for this hour.");
        paidPower = wiring.ahead("paid_power", "W", "The heat that the backup may give at no further fee.");
        state = wiring.state(NEEDED_LAST_YEAR + 1);
        state[DECIDED_UNTIL] = Double.NEGATIVE_INFINITY;
    }

    private static Signal orZero(@Nullable Signal signal) {
        return signal == null ? new Signal.Constant(0) : signal;
    }

    @Override
    public int longestStep(Step rest) {
        return Math.min(rest.seconds(), HOUR - Math.floorMod(rest.start(), HOUR));
    }

    @Override
    public void decide(Step step) {
        double expected = plannedPower == null ? state[NEEDED_LAST_YEAR] : plannedPower.get();
        double most = sharing.backup.maxPower.get();
        paidPower.set(powerFee.get() > 0 ? Math.min(most, Math.max(expected, state[USED])) : most);
        if (state[DECIDED_UNTIL] > (double) step.start()) {
            brineLimit = state[BRINE_LIMIT];
            backupShare = state[BACKUP_SHARE];
            expectedDemand.set(state[EXPECTED_DEMAND]);
        } else {
            planFrom(step.start());
        }
        sharing.decide(
                Math.min(sharing.heatPump.maxPower.get(), brineLimit), backupShare > 0, Math.min(backupShare, most));
    }

    private void planFrom(long time) {
        long now = Math.floorDiv(time, HOUR);
        int hours = (int) Math.min(horizon, Math.floorDiv(wiring.span().end() - 1, HOUR) + 1 - now);
        forecasts.air(now, hours, air);
        demandModel.predict(now, hours, air, plan.demand);
        expectedDemand.set(plan.demand[0]);
        foreseeBrine(hours);
        brineLimit = plan.fall[0] > 0 ? Math.max(0, plan.room[0]) / plan.fall[0] : Double.MAX_VALUE;
        backupShare = 0;
        if (planning) {
            foreseeCosts(now, hours);
            int year = years.indexOf(time);
            double fee = powerFee.get() / efficiency * (double) (years.end(year) - years.start(year)) / HOUR;
            if (!plan.solve(hours, sharing.heatPump.maxPower.get(), paidPower.get(), fee)) {
                throw wiring.failure("found no optimal plan within its limit on iterations; shorten the horizon");
            }
            backupShare = firstHoursShare();
        }
    }

    private void foreseeBrine(int hours) {
        if (minBrine == null || !brineModel.hasSeenAnHour()) {
            Arrays.fill(plan.room, 0);
            Arrays.fill(plan.fall, 0);
            return;
        }
        brineModel.predict(hours, plan.room, plan.fall);
        for (int t = 0; t < hours; t++) {
            plan.room[t] -= minBrine.get() + margin;
        }
    }

    private void foreseeCosts(long now, int hours) {
        long first = Math.floorDiv(wiring.span().start(), HOUR);
        forecasts.prices(sharing.heatPump.price, first, now, hours, plan.extra);
        forecasts.prices(sharing.backup.price, first, now, hours, backupPrices);
        double electric = 1 / Math.max(1, cop.get());
        for (int t = 0; t < hours; t++) {
            plan.extra[t] =
                    plan.extra[t] * electric + groundPrice.get() * (1 - electric) - backupPrices[t] / efficiency;
        }
    }

    /**
     * What the backup gives first. The heat pump takes the forecast's error, and a mere forecast never raises the peak
     * that is paid for.
     */
    private double firstHoursShare() {
        double full = Math.min(plan.demand[0], Math.min(brineLimit, sharing.heatPump.maxPower.get()));
        if (plan.heat[0] > full - SLACK && plan.extra[0] <= 0) {
            return 0;
        }
        return plan.heat[0] < SLACK || plan.extra[0] > 0
                ? paidPower.get()
                : Math.min(paidPower.get(), plan.demand[0] - plan.heat[0]);
    }

    @Override
    public void commit(Step step) {
        state[DECIDED_UNTIL] = (double) (step.start() - Math.floorMod(step.start(), HOUR) + HOUR);
        state[BRINE_LIMIT] = brineLimit;
        state[BACKUP_SHARE] = backupShare;
        state[EXPECTED_DEMAND] = expectedDemand.get();
        // Its plan leaves heat to the backup for the brine too, so none of that counts as a matter of price.
        sharing.reportHeldBack(0);
        sharing.commit();
    }

    @Override
    public void measure(Step step) {
        state[SECONDS] += step.seconds();
        state[HEAT_PUMP_ENERGY] += sharing.heatPump.heat.get() * step.seconds();
        state[BACKUP_ENERGY] += sharing.backup.heat.get() * step.seconds();
        state[BRINE_SUM] += brine.get() * step.seconds();
        if (Math.floorMod(step.end(), HOUR) == 0) {
            learn(Math.floorDiv(step.start(), HOUR));
            Arrays.fill(state, SECONDS, BRINE_SUM + 1, 0);
            if (years.indexOf(step.end()) != years.indexOf(step.end() - HOUR)) {
                state[NEEDED_LAST_YEAR] = state[NEEDED];
                state[NEEDED] = 0;
                state[USED] = 0;
            }
        }
    }

    private void learn(long hour) {
        double heat = state[HEAT_PUMP_ENERGY] / state[SECONDS];
        double backup = state[BACKUP_ENERGY] / state[SECONDS];
        demandModel.learn(hour, forecasts.measuredAir(hour), heat + backup);
        brineModel.learn(heat, state[BRINE_SUM] / state[SECONDS]);
        state[USED] = Math.max(state[USED], backup);
        // Beyond its share, the backup stood in for a heat pump that could give no more.
        double needed = backup > backupShare + SLACK
                ? backup
                : heat + backup - Math.min(brineLimit, sharing.heatPump.maxPower.get());
        state[NEEDED] = Math.max(state[NEEDED], needed);
    }

    /** It plans by what it learnt in the year before. */
    @Override
    public boolean allowsStrides() {
        return false;
    }
}
