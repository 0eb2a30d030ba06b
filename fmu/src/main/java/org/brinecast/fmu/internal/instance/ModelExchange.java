package org.brinecast.fmu.internal.instance;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.brinecast.fmu.internal.calls.FmuFailure;
import org.brinecast.fmu.internal.calls.ModelExchangeCalls;
import org.brinecast.fmu.internal.calls.Transfer;
import org.brinecast.fmu.internal.description.Numerals;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BracketedUnivariateSolver;
import org.hipparchus.analysis.solvers.BracketingNthOrderBrentSolver;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.ODEStateAndDerivative;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.events.Action;
import org.hipparchus.ode.events.AdaptableInterval;
import org.hipparchus.ode.events.ODEEventDetector;
import org.hipparchus.ode.events.ODEEventHandler;
import org.hipparchus.ode.nonstiff.DormandPrince54Integrator;

/**
 * Integrates an FMU's equations with the adaptive Runge–Kutta pair of Dormand and Prince, from event to event.
 *
 * <p>An event is a change of input, a time that the FMU announced, an indicator that passes between {@code z > 0} and
 * {@code z ≤ 0}, or the FMU's wish after a step. Every stretch is integrated in a time of its own that starts at 0, so
 * that it is as fine in year 30 as on the first day.
 */
final class ModelExchange implements FmuStepper {
    static final double DEFAULT_TOLERANCE = 1e-6;

    private static final int MOST_EVENTS = 100_000;
    private static final int MOST_EVALUATIONS = 10_000_000;

    /** As a fraction of the step. */
    private static final double SHORTEST_RETRY = 1e-7;

    /** Indicators are looked at this often in a step at least, so that one that crosses and returns is seen. */
    private static final int CHECKS = 8;

    /** As a fraction of the step: how closely events are placed, and which stretches are too short to integrate. */
    private static final double RESOLUTION = 1e-10;

    private final ModelExchangeCalls equations;
    private final Transfer inputs;
    private final int inputCount;
    private final double tolerance;
    private final int size;

    /** The states, their nominal values, the inputs, the time of the next event, and the time reached. */
    private final double[] memory;

    private final int nextEvent;
    private final int timeReached;
    private final double[] states;
    private final double[] nominals;
    private final double[] indicators;
    private final boolean[] wasAbove;

    private double stopTime;

    // The last point that the FMU has accepted, with the states above, and whether an event is due there.
    private double now;
    private boolean eventDue;

    ModelExchange(ModelExchangeCalls equations, Transfer inputs, int inputCount, double tolerance) {
        this.equations = equations;
        this.inputs = inputs;
        this.inputCount = inputCount;
        this.tolerance = tolerance;
        // The integrator needs a state, even where only time and events matter.
        size = Math.max(1, equations.states);
        nextEvent = 2 * size + inputCount;
        timeReached = nextEvent + 1;
        memory = new double[timeReached + 1];
        states = new double[size];
        nominals = new double[size];
        indicators = new double[equations.indicators];
        wasAbove = new boolean[equations.indicators];
    }

    @Override
    public void begin(double time, double stopTime, double[] values) {
        now = time;
        this.stopTime = stopTime;
        settleEvent();
        remember(values);
    }

    @Override
    public void step(double time, double length, double[] values) {
        System.arraycopy(memory, 0, states, 0, size);
        System.arraycopy(memory, size, nominals, 0, size);
        // Rounding may put the step's start just before the last one's end, and an FMU refuses to go back.
        now = memory[timeReached];
        equations.moveTo(now, states);
        if (!Arrays.equals(values, 0, inputCount, memory, 2 * size, nextEvent)) {
            equations.enterEvent();
            inputs.set(values);
            settleEvent();
        }
        double end = time + length;
        double resolution = Math.max(RESOLUTION * length, 4 * Math.ulp(end));
        int events = 0;
        while (now < end) {
            double announced = memory[nextEvent];
            // An event that rounding alone sets apart from the step's end is taken with it.
            double until = announced <= end + resolution ? Math.max(now, Math.min(announced, stopTime)) : end;
            reach(until, length, resolution);
            if (eventDue || now >= announced) {
                if (++events > MOST_EVENTS) {
                    throw new FmuFailure("had more than 100,000 events in one step, the last at its time "
                            + Numerals.show(now) + " s; give its switches some hysteresis");
                }
                equations.enterEvent();
                settleEvent();
            }
        }
        remember(values);
    }

    private void settleEvent() {
        memory[nextEvent] = equations.settleEvent();
        equations.states(states);
        equations.nominals(nominals);
        eventDue = false;
    }

    private void remember(double[] values) {
        memory[timeReached] = now;
        System.arraycopy(states, 0, memory, 0, size);
        System.arraycopy(nominals, 0, memory, size, size);
        System.arraycopy(values, 0, memory, 2 * size, inputCount);
    }

    @Override
    public double[] memory() {
        return memory;
    }

    /** Goes on to {@code until}, or to an event before it. States that the FMU refuses are tried again more gently. */
    private void reach(double until, double length, double resolution) {
        eventDue = false;
        equations.indicators(indicators);
        for (int i = 0; i < indicators.length; i++) {
            wasAbove[i] = indicators[i] > 0;
        }
        double reach = length;
        do {
            if (until - now <= resolution) {
                accept(until, states);
                return;
            }
            try {
                new Stretch(now, Math.min(until, now + reach), length / CHECKS, resolution).integrate();
                reach *= 2;
            } catch (FmuFailure failure) {
                reach = Math.min(reach, until - now) / 4;
                if (!failure.isDiscarded() || reach < Math.max(resolution, SHORTEST_RETRY * length)) {
                    throw failure;
                }
            } catch (MathRuntimeException e) {
                throw new FmuFailure("could not be integrated past its time " + Numerals.show(now)
                        + " s, perhaps because it is stiff; export it as a co-simulation with its own solver ("
                        + e.getMessage() + ")");
            }
        } while (now < until && !eventDue);
    }

    private void accept(double time, double[] reached) {
        equations.moveTo(time, reached);
        boolean crossed = margin() < 0;
        eventDue = equations.completeStep() || crossed;
        now = time;
        System.arraycopy(reached, 0, states, 0, size);
    }

    /** Above 0 while every indicator is on the side where it was, and below 0 once one is not. */
    private double margin() {
        equations.indicators(indicators);
        double least = Double.MAX_VALUE;
        for (int i = 0; i < indicators.length; i++) {
            double distance = Math.max(Double.MIN_NORMAL, Math.abs(indicators[i]));
            least = Math.min(least, (indicators[i] > 0) == wasAbove[i] ? distance : -distance);
        }
        return least;
    }

    /** One integration, in the time since {@code from}. */
    private final class Stretch implements OrdinaryDifferentialEquation, ODEEventDetector {
        private final double from;
        private final double until;
        private final double checkInterval;
        private final double resolution;

        Stretch(double from, double until, double checkInterval, double resolution) {
            this.from = from;
            this.until = until;
            this.checkInterval = checkInterval;
            this.resolution = resolution;
        }

        void integrate() {
            double[] absolute = DoubleStream.of(nominals)
                    .map(nominal -> tolerance * (nominal > 0 && Double.isFinite(nominal) ? nominal : 1))
                    .toArray();
            double[] relative = new double[size];
            Arrays.fill(relative, tolerance);
            DormandPrince54Integrator integrator = new DormandPrince54Integrator(0, until - from, absolute, relative);
            integrator.setMaxEvaluations(MOST_EVALUATIONS);
            if (indicators.length > 0) {
                integrator.addEventDetector(this);
            }
            integrator.addStepEndHandler((state, forward) -> {
                accept(time(state.getTime()), state.getPrimaryState());
                return eventDue ? Action.STOP : Action.CONTINUE;
            });
            ODEStateAndDerivative last = integrator.integrate(this, new ODEState(0, states), until - from);
            if (!eventDue) {
                accept(time(last.getTime()), last.getPrimaryState());
            }
        }

        /** Never before the accepted point, behind which the standard allows no call. */
        private double time(double elapsed) {
            return elapsed >= until - from - Math.ulp(until) ? until : Math.max(now, from + elapsed);
        }

        @Override
        public int getDimension() {
            return size;
        }

        @Override
        public double[] computeDerivatives(double elapsed, double[] values) {
            double[] derivatives = new double[size];
            equations.moveTo(time(elapsed), values);
            equations.derivatives(derivatives);
            return derivatives;
        }

        @Override
        public double g(ODEStateAndDerivative state) {
            equations.moveTo(time(state.getTime()), state.getPrimaryState());
            return margin();
        }

        @Override
        public AdaptableInterval getMaxCheckInterval() {
            return AdaptableInterval.of(checkInterval);
        }

        @Override
        public int getMaxIterationCount() {
            return 1000;
        }

        @Override
        public BracketedUnivariateSolver<UnivariateFunction> getSolver() {
            return new BracketingNthOrderBrentSolver(0, resolution, 0, 5);
        }

        @Override
        public ODEEventHandler getHandler() {
            return (state, detector, increasing) -> Action.STOP;
        }
    }
}
