package org.brinecast.models.internal.control;

import static org.brinecast.engine.Si.HOUR;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.brinecast.engine.Catalogue;
import org.brinecast.engine.Component;
import org.brinecast.engine.ComponentType;
import org.brinecast.engine.Input;
import org.brinecast.engine.Output;
import org.brinecast.engine.ReportingYears;
import org.brinecast.engine.Series;
import org.brinecast.engine.Signal;
import org.brinecast.engine.Step;
import org.brinecast.engine.Strideable;
import org.brinecast.engine.Wiring;
import org.brinecast.engine.parameter.ParameterException;
import org.brinecast.engine.parameter.Unit;
import org.brinecast.models.internal.tank.Tank;
import org.jspecify.annotations.Nullable;

/**
 * The hierarchical control of Zhang et al. (2024), Electronics 13, 1206, Tables 2 and 3, for any number of sources.
 *
 * <p>Each stage is a switch with a dead band, and runs the source that holds its place in the order. At each clock hour,
 * sources with a cost are sorted by price / efficiency. For a heat pump and a boiler, that puts the heat pump first above
 *
 * <pre>COP_critical = η_boiler · price of electricity / price of fuel</pre>
 *
 * <p>which is the paper's equation 8 with the efficiency on the side that gives equal costs of heat.
 *
 * <p>The tank tells where a solved step would leave its sensor. If that is past a switching temperature, the step is taken
 * again up to the crossing, so a switch costs two more solves and no probing. Checked in {@code StagedControlTest}.
 */
public final class StagedControl implements Component, Strideable {
    /** In K. A sensor this near to a switching temperature has reached it. */
    private static final double TOLERANCE = 0.03;

    /** Registers the staged control. */
    public static final class Type extends ComponentType<StagedControlParameters> {
        public Type() {
            super("staged-control", StagedControlParameters.class, StagedControl::new);
        }
    }

    private record Source(
            String name,
            Output on,
            @Nullable Input price,
            @Nullable Input efficiency) {
        boolean hasCost() {
            return price != null;
        }

        double cost() {
            return Objects.requireNonNull(price).get()
                    / Objects.requireNonNull(efficiency).get();
        }
    }

    private final StagedControlParameters parameters;
    private final StagedControlParameters.Stage[] stages;
    private final Source[] sources;
    private final Input temperature;
    private final Input offset;
    private final Series season;
    private final ReportingYears years;

    // The state: by stage; by source; and the sources' costs of heat at the last clock hour, followed by that hour.
    private final double[] stageWasOn;
    private final double[] sourceWasOn;
    private final double[] lastCosts;

    /** By source and reporting year. */
    private final double[][] starts;

    // Known once the plant is declared.
    private Input temperatureAhead;
    private int[] present = {};

    // The present step.
    private final boolean[] stageOn;
    private final double[] costs;
    private final int[] order;
    private double hour;
    private boolean inSeason;

    private StagedControl(StagedControlParameters parameters, Wiring wiring) {
        this.parameters = parameters;
        stages = parameters.stages().toArray(StagedControlParameters.Stage[]::new);
        years = wiring.reportingYears();
        temperature = wiring.input("temperature", Unit.TEMPERATURE, parameters.temperature());
        temperatureAhead = temperature;
        offset = wiring.input("offset", Unit.TEMPERATURE_DIFFERENCE, parameters.offset());
        season = parameters.season() == null
                ? Series.constant(1)
                : parameters.season().share();
        sources =
                parameters.sources().stream().map(name -> source(name, wiring)).toArray(Source[]::new);
        starts = Stream.of(sources)
                .map(source -> countStarts(source.name(), wiring))
                .toArray(double[][]::new);
        stageWasOn = wiring.state(sources.length);
        sourceWasOn = wiring.state(sources.length);
        lastCosts = wiring.state(sources.length + 1);
        lastCosts[sources.length] = Double.NEGATIVE_INFINITY;
        stageOn = new boolean[sources.length];
        costs = new double[sources.length];
        order = new int[sources.length];
        wiring.whenAllDeclared(catalogue -> connect(catalogue, wiring));
    }

    private Source source(String name, Wiring wiring) {
        StagedControlParameters.Cost cost = parameters.costs().get(name);
        Output on = wiring.ahead(name, Unit.NONE, "1 while the source of this name is to run, and else 0.")
                .recorded();
        return cost == null
                ? new Source(name, on, null, null)
                : new Source(
                        name,
                        on,
                        wiring.input("costs." + name + ".price", "money/J", cost.price()),
                        wiring.input("costs." + name + ".efficiency", Unit.NONE, cost.efficiency()));
    }

    private double[] countStarts(String name, Wiring wiring) {
        double[] yearly = wiring.state(years.count());
        wiring.figure(
                name + "_starts",
                Unit.NONE,
                "How often it was switched on.",
                (first, end) -> Arrays.stream(yearly, first, end).sum());
        return yearly;
    }

    private void connect(Catalogue catalogue, Wiring wiring) {
        String sensor = parameters.temperature() instanceof Signal.Reference reference ? reference.name() : "";
        if (catalogue.units().containsKey(sensor + Tank.AHEAD)) {
            temperatureAhead = wiring.input("temperature", Unit.TEMPERATURE, new Signal.Reference(sensor + Tank.AHEAD));
        } else if (sensor.isEmpty() || catalogue.units().containsKey(sensor)) {
            throw new ParameterException(
                    "temperature",
                    "must be a tank's named sensor; add one to the tank, as in sensors: {supply: 2 m}, and give tank.supply_temperature");
        }
        for (Source source : sources) {
            if (!catalogue.units().containsKey(source.name() + ".heat")) {
                throw new ParameterException(
                        "sources",
                        "'" + source.name()
                                + "' is no component that gives heat; name a heat pump, a boiler or a substation");
            }
        }
        present = IntStream.range(0, sources.length)
                .filter(i -> !catalogue.hasDroppedOut(sources[i].name()))
                .toArray();
        if (present.length > stages.length) {
            throw new ParameterException(
                    "stages", "there are " + present.length + " sources with a capacity; give a stage for each");
        }
    }

    @Override
    public int longestStep(Step rest) {
        int longest = Math.min((int) parameters.maxStep(), HOUR - Math.floorMod(rest.start(), HOUR));
        return longest < rest.seconds() && season.mean(rest.start(), rest.end()) > 0 ? longest : rest.seconds();
    }

    @Override
    public void decide(Step step) {
        hour = Math.floorDiv(step.start(), HOUR);
        inSeason = season.mean(step.start(), step.end()) > 0;
        sortByCost();
        double sensed = temperature.get() - offset.get();
        for (int stage = 0; stage < present.length; stage++) {
            boolean wasOn = stageWasOn[stage] != 0;
            boolean switches = distanceToSwitch(stage, wasOn, sensed) <= TOLERANCE;
            stageOn[stage] = inSeason && wasOn != switches;
        }
        for (Source source : sources) {
            source.on().set(0);
        }
        for (int stage = 0; stage < present.length; stage++) {
            sources[order[stage]].on().set(stageOn[stage] ? 1 : 0);
        }
    }

    private void sortByCost() {
        boolean newHour = hour != lastCosts[sources.length];
        for (int i = 0; i < sources.length; i++) {
            costs[i] = newHour && sources[i].hasCost() ? sources[i].cost() : lastCosts[i];
        }
        System.arraycopy(present, 0, order, 0, present.length);
        for (int place = 0; place < present.length; place++) {
            for (int later = place + 1; later < present.length && sources[order[place]].hasCost(); later++) {
                int rival = order[later];
                if (sources[rival].hasCost() && costs[rival] < costs[order[place]]) {
                    order[later] = order[place];
                    order[place] = rival;
                }
            }
        }
    }

    /** In K; negative when past it. */
    private double distanceToSwitch(int stage, boolean isOn, double sensed) {
        return isOn ? stages[stage].offAbove() - sensed : sensed - stages[stage].onBelow();
    }

    @Override
    public int secondsToEvent(Step step) {
        int seconds = step.seconds();
        for (int stage = 0; stage < present.length && inSeason; stage++) {
            double atEnd = distanceToSwitch(stage, stageOn[stage], temperatureAhead.get() - offset.get());
            if (atEnd < -TOLERANCE) {
                double atStart = distanceToSwitch(stage, stageOn[stage], temperature.get() - offset.get());
                long crossing = Math.round(step.seconds() * atStart / (atStart - atEnd));
                seconds = (int) Math.min(seconds, Math.min(crossing, step.seconds() - 1));
            }
        }
        return seconds;
    }

    @Override
    public void commit(Step step) {
        for (int i = 0; i < sources.length; i++) {
            double on = sources[i].on().get();
            if (on > sourceWasOn[i]) {
                starts[i][years.indexOf(step.start())]++;
            }
            sourceWasOn[i] = on;
            stageWasOn[i] = stageOn[i] ? 1 : 0;
            lastCosts[i] = costs[i];
        }
        lastCosts[sources.length] = hour;
    }

    @Override
    public List<double[]> yearlySums() {
        return List.of(starts);
    }
}
