package org.brinecast.engine.internal.plant;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.brinecast.engine.Booking;
import org.brinecast.engine.Plane;
import org.brinecast.engine.Series;
import org.brinecast.engine.Signal;
import org.brinecast.engine.internal.Figure;
import org.brinecast.engine.internal.run.Figures;
import org.brinecast.engine.internal.run.RunResult.Occurrence;
import org.brinecast.engine.internal.run.Variable;

/** A wired plant. */
public final class Plant {
    /** An input that is drawn from a series before each step. */
    record Drawn(Series series, Slot slot) {}

    final List<Part> deciding;
    final List<Circuit> circuits;
    final List<Drawn> drawn;
    /** The inputs that the scenario gives as constants or series. */
    final List<Slot> given;

    final Ordering<TrialEquation> equations;
    final List<Slot> outputs;
    /** The outputs come first, in the order of {@link #variables}. */
    final List<Slot> slots = new ArrayList<>();

    /** By the place of their component or circuit in a scenario. */
    final Map<String, List<double[]>> states = new LinkedHashMap<>();

    final Clock clock;

    private final List<Figure> figures;
    private final FlowSetting[] flowSettings;
    private final List<Tally> tallies = new ArrayList<>();
    private final List<DoubleSupplier> stores = new ArrayList<>();

    Plant(
            List<Part> parts,
            List<Part> deciding,
            List<Circuit> circuits,
            List<Slot> given,
            List<Drawn> drawn,
            Clock clock) {
        this.deciding = deciding;
        this.circuits = circuits;
        this.drawn = drawn;
        this.given = given;
        this.clock = clock;
        outputs = parts.stream().flatMap(part -> part.outputs.stream()).toList();
        figures = parts.stream().flatMap(part -> part.figures.stream()).toList();
        equations = Ordering.of(
                parts.stream().flatMap(part -> part.equations.stream()).toList(),
                TrialEquation::slotsRead,
                TrialEquation::slotsWritten);
        slots.addAll(outputs);
        slots.addAll(given);
        for (Part part : parts) {
            slots.addAll(part.hidden);
            states.put(
                    part.path(),
                    Stream.concat(part.states.stream(), part.tallies.stream().map(tally -> tally.state))
                            .toList());
            stores.addAll(part.stores);
            tallies.addAll(part.tallies);
        }
        for (Circuit circuit : circuits) {
            Stream.of(circuit.stretches).forEach(stretch -> slots.add(stretch.outlet));
            circuit.traceSlopes();
            tallies.add(circuit.frozen);
            states.put("circuits." + circuit.name, List.of(circuit.frozen.state));
        }
        equations.torn().forEach(Slot::tear);
        flowSettings = slots.stream().filter(FlowSetting.class::isInstance).toArray(FlowSetting[]::new);
    }

    /** Call it after slots have been set from outside the components. */
    void followFlows() {
        for (FlowSetting setting : flowSettings) {
            setting.passOn();
        }
    }

    public List<Variable> variables() {
        return outputs.stream().map(Slot::variable).toList();
    }

    /** An input of a component, named {@code component.key}, with its SI unit and what feeds it. */
    public record Fed(String name, String unit, Signal signal) {}

    public List<Fed> inputs() {
        return deciding.stream()
                .flatMap(part -> part.feeds.stream()
                        .map(feed -> new Fed(part.name + "." + feed.key(), feed.unit(), feed.signal())))
                .toList();
    }

    /** The outputs that their components propose for recording. */
    public List<String> recordedByDefault() {
        return names(slot -> slot.recorded);
    }

    public List<String> booked(Booking booking) {
        return names(slot -> slot.bookings.contains(booking));
    }

    private List<String> names(Predicate<Slot> chosen) {
        return outputs.stream().filter(chosen).map(slot -> slot.name).toList();
    }

    /** The energy in all stores, in J above a fixed level. */
    public double storedEnergy() {
        return stores.stream().mapToDouble(DoubleSupplier::getAsDouble).sum();
    }

    /** The alerts that have been raised so far. */
    public List<Occurrence> alerts() {
        return tallies.stream().flatMap(tally -> tally.occurrence().stream()).toList();
    }

    /** By {@code component.plane}. */
    public Map<String, Plane> planes() {
        Map<String, Plane> planes = new LinkedHashMap<>();
        for (Part part : deciding) {
            part.planes.forEach(supplier ->
                    supplier.get().forEach(plane -> planes.put(part.name + "." + plane.name(), plane)));
        }
        return planes;
    }

    /** The names of the yearly figures. */
    public Map<String, String> figureUnits() {
        Map<String, String> units = new LinkedHashMap<>();
        figures.forEach(figure -> units.put(figure.name(), figure.unit()));
        return units;
    }

    /** The yearly figures, once the run is over. */
    public Figures figures() {
        return clock.reporting == null ? Figures.NONE : clock.reporting.evaluate(figures);
    }

    /** The latest value of the output at this position of {@link #variables}. */
    public double output(int position) {
        return outputs.get(position).value;
    }

    /** The place of a component or circuit whose state or outputs differ in kind from those in another plant. */
    public Optional<String> firstUnlike(Plant other) {
        Map<String, List<Integer>> mine = sizes(states);
        Map<String, List<Integer>> theirs = sizes(other.states);
        return Stream.concat(mine.keySet().stream(), theirs.keySet().stream())
                .filter(owner -> !Objects.equals(mine.get(owner), theirs.get(owner))
                        || !outputsOf(owner).equals(other.outputsOf(owner)))
                .findFirst();
    }

    private List<String> outputsOf(String owner) {
        return names(slot -> owner.equals("components." + PlantBuilder.componentOf(slot.name)));
    }

    static Map<String, List<Integer>> sizes(Map<String, List<double[]>> states) {
        Map<String, List<Integer>> sizes = new LinkedHashMap<>();
        states.forEach((owner, arrays) ->
                sizes.put(owner, arrays.stream().map(array -> array.length).toList()));
        return sizes;
    }
}
