package org.brinecast.engine.internal.plant;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Pieces of a circuit that have one mass flow: its main path, or one way through a valve. */
final class Branch {
    /** In kg/s. Less counts as none, since heat divided by such a flow is rounding noise. */
    private static final double LEAST = 1e-9;

    /** A fork upstream, and which of its branches was taken. */
    record Turn(FlowSetting share, boolean first) {}

    private final FlowSetting pumped;
    private final Turn[] turns;
    private final double specificHeat;
    private final Passage[] passages;
    private final Branching[] valves;
    /** Cutting the first piece from its inlet keeps all of a branch at rest out of the solve. A valve cuts itself. */
    private final Slot.@Nullable Term entrance;

    private final Current current = new Current();

    Branch(Stretch[] path, FlowSetting pumped, List<Turn> turns, double specificHeat) {
        this.pumped = pumped;
        this.turns = turns.toArray(Turn[]::new);
        this.specificHeat = specificHeat;
        passages = Stream.of(path).filter(Passage.class::isInstance).toArray(Passage[]::new);
        valves = Stream.of(path).filter(Branching.class::isInstance).toArray(Branching[]::new);
        entrance = path.length > 0 && path[0] instanceof Passage first ? first.outletOnInlet : null;
        Stream.of(path).forEach(stretch -> stretch.carry(current));
    }

    /** The valves' shares, and then the pump's flow. */
    List<FlowSetting> settings() {
        List<FlowSetting> settings = new ArrayList<>();
        Stream.of(turns).forEach(turn -> settings.add(turn.share()));
        settings.add(pumped);
        return settings;
    }

    /** Takes up a change of its {@link #settings}. */
    void follow() {
        double flow = pumped.value;
        for (Turn turn : turns) {
            double share = Branching.fraction(turn.share());
            flow *= turn.first() ? share : 1 - share;
        }
        boolean rests = flow < LEAST;
        current.moves = !rests;
        current.flow.value = rests ? 0 : flow;
        current.rate = rests ? 0 : flow * specificHeat;
        current.perWatt = rests ? 0 : 1 / current.rate;
        if (entrance != null) {
            entrance.set(rests ? 0 : 1);
        }
        for (Passage passage : passages) {
            passage.outletOnHeat.set(current.perWatt);
        }
        for (Branching valve : valves) {
            valve.setSlopes();
        }
    }
}
