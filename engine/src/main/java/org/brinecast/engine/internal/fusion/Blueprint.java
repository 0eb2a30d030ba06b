package org.brinecast.engine.internal.fusion;

import java.lang.reflect.Field;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A fused class, and the structure that a task must have to be run by it. It keeps no plant alive. */
final class Blueprint {
    private static final int NULL = -1;

    private record Reference(Place place, int target) {}

    private record Pin(Place place, Number value) {}

    private record Cell(Place place, Field field) {}

    private final Class<?> fused;
    private final @Nullable Class<?>[] types;
    private final Reference[] references;
    private final Pin[] pins;
    private final Cell[] cells;
    private final Cell[] written;
    private final List<Integer> owned;

    Blueprint(Graph graph, Class<?> fused) {
        this.fused = fused;
        types = new Class<?>[graph.nodes.size()];
        graph.nodes.stream().filter(node -> node.typed).forEach(node -> types[node.number] = node.object.getClass());
        owned = graph.nodes.stream()
                .filter(node -> node.owned)
                .map(node -> node.number)
                .toList();
        references = graph.references.entrySet().stream()
                .map(entry -> new Reference(entry.getKey(), entry.getValue() instanceof Node node ? node.number : NULL))
                .toArray(Reference[]::new);
        pins = graph.pinned.entrySet().stream()
                .map(entry -> new Pin(entry.getKey(), entry.getValue()))
                .toArray(Pin[]::new);
        cells = cells(graph.cells.entrySet().stream());
        written = cells(graph.cells.entrySet().stream().filter(entry -> entry.getValue().written));
    }

    private Cell[] cells(Stream<Map.Entry<Place, Graph.Cell>> entries) {
        return entries.map(entry -> new Cell(entry.getKey(), Sources.field(fused, entry.getValue().name)))
                .toArray(Cell[]::new);
    }

    /** The fused form of a task, or null if its structure differs. */
    @Nullable
    Bound bind(Runnable task) {
        Object[] objects = new Object[types.length];
        Set<Object> distinct = Collections.newSetFromMap(new IdentityHashMap<>());
        objects[0] = task;
        if (task.getClass() != types[0]) {
            return null;
        }
        distinct.add(task);
        for (Reference reference : references) {
            int target = reference.target();
            // An array may be shorter here, which no pin has shown yet.
            Object found = reference.place().existsIn(objects[reference.place().owner()])
                    ? reference.place().read(objects[reference.place().owner()])
                    : null;
            if (target != NULL && objects[target] == null) {
                if (found == null
                        || !distinct.add(found)
                        || (types[target] != null && found.getClass() != types[target])) {
                    return null;
                }
                objects[target] = found;
            }
        }
        Bound bound = new Bound(objects);
        return bound.hasAllPlaces() && bound.holds() && bound.isAlone() ? bound : null;
    }

    /** One task's fused form. */
    final class Bound {
        private final Object[] objects;
        private final Runnable code;

        private Bound(Object[] objects) {
            this.objects = objects;
            try {
                code = (Runnable) fused.getConstructor().newInstance();
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("The fused plant does not start", e);
            }
        }

        private boolean hasAllPlaces() {
            return Stream.of(
                            Stream.of(references).map(Reference::place),
                            Stream.of(pins).map(Pin::place),
                            Stream.of(cells).map(Cell::place))
                    .flatMap(places -> places)
                    .allMatch(place -> place.existsIn(objects[place.owner()]));
        }

        /** Whether the task's references and pinned numbers are still as the code takes them to be. */
        @SuppressWarnings("ReferenceEquality")
        boolean holds() {
            for (Reference reference : references) {
                if (read(reference.place()) != (reference.target() == NULL ? null : objects[reference.target()])) {
                    return false;
                }
            }
            for (Pin pin : pins) {
                if (!pin.value().equals(read(pin.place()))) {
                    return false;
                }
            }
            return true;
        }

        private boolean isAlone() {
            Reach shared = new Reach();
            try {
                Stream.of(cells)
                        .filter(cell -> !cell.field().getType().isPrimitive())
                        .forEach(cell -> shared.add(read(cell.place())));
            } catch (UnfusibleException e) {
                return false;
            }
            return owned.stream().noneMatch(number -> shared.contains(objects[number]));
        }

        private @Nullable Object read(Place place) {
            return place.read(objects[place.owner()]);
        }

        /** Has the same effect on the task's objects as running the task, even if that throws. */
        void run() {
            try {
                for (Cell cell : cells) {
                    cell.place().copyTo(cell.field(), code, objects[cell.place().owner()]);
                }
                try {
                    code.run();
                } finally {
                    for (Cell cell : written) {
                        cell.place()
                                .copyFrom(
                                        cell.field(), code, objects[cell.place().owner()]);
                    }
                }
            } catch (IllegalAccessException e) {
                throw new LinkageError("The fused plant cannot get at its state", e);
            }
        }
    }
}
