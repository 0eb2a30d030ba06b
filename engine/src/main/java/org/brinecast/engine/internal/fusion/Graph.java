package org.brinecast.engine.internal.fusion;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/**
 * The objects of a plant as one pass over its code has met them, and all that the pass has assumed of them.
 *
 * <p>It assumes the best: that a reference or an int keeps its value, and that no other code can reach an object. Where
 * either proves wrong, the pass is {@linkplain #isRefuted refuted}, and the {@linkplain #next next} one knows better.
 */
final class Graph {
    /** A field of the fused class, which stands in for a place while the fused code runs. */
    static final class Cell {
        final String name;
        final Type type;
        boolean written;

        private Cell(String name, Type type) {
            this.name = name;
            this.type = type;
        }
    }

    final List<Node> nodes = new ArrayList<>();
    /** What each reference held, in the order of discovery. */
    final Map<Place, Value> references = new LinkedHashMap<>();

    /** The numbers whose values are written into the code. */
    final Map<Place, Number> pinned = new HashMap<>();

    final Map<Place, Cell> cells = new LinkedHashMap<>();

    private final IdentityHashMap<Object, Node> byObject = new IdentityHashMap<>();
    private final Set<Field> takenAsConstant = new HashSet<>();
    private final Set<Field> changing;
    private final Reach shared;

    Graph(Object task) {
        this(task, new HashSet<>(), new Reach());
    }

    private Graph(Object task, Set<Field> changing, Reach shared) {
        this.changing = changing;
        this.shared = shared;
        node(task, null);
    }

    Node root() {
        return nodes.get(0);
    }

    boolean isRefuted() {
        return takenAsConstant.stream().anyMatch(changing::contains)
                || nodes.stream().anyMatch(node -> node.owned && shared.contains(node.object));
    }

    Graph next() {
        return new Graph(root().object, changing, shared);
    }

    Class<?> classOf(Node node) {
        node.typed = true;
        return node.object.getClass();
    }

    /** The place of a field; or null, if other code may change the field or read it. */
    @Nullable
    Place place(Node node, Field field) {
        boolean isPlain = Sources.isOurs(classOf(node)) && !Modifier.isVolatile(field.getModifiers());
        return isPlain && (Modifier.isFinal(field.getModifiers()) || own(node))
                ? new Place(node.number, field, 0)
                : null;
    }

    /** The same for an element. */
    @Nullable
    Place place(Node array, int index) {
        array.typed = true;
        return own(array) ? new Place(array.number, null, index) : null;
    }

    private boolean own(Node node) {
        boolean alone = !shared.contains(node.object);
        node.owned |= alone;
        return alone;
    }

    /** The value, if it is taken to be constant: the others are read from {@linkplain #cell cells}. */
    @Nullable
    Value constant(Place place) {
        Class<?> type = typeOf(place);
        Field field = place.field();
        boolean isStructure = !type.isPrimitive() || (field != null && type == int.class);
        if (!isStructure || changing.contains(field)) {
            return null;
        }
        if (field != null) {
            takenAsConstant.add(field);
        }
        Object content = read(place);
        if (type == int.class) {
            return new Value.KnownInt((Integer) Objects.requireNonNull(content), place);
        }
        return references.computeIfAbsent(place, key -> content == null ? Value.Null.NULL : node(content, place));
    }

    /** Notes that the code assigns to a field, in some object. */
    void changes(Field field) {
        changing.add(field);
    }

    /** The value of an int, on which the code relies from now on. */
    int pin(Value.KnownInt known) {
        if (known.source() != null) {
            pinned.put(known.source(), known.value());
        }
        return known.value();
    }

    /**
     * Pins the doubles that stay at ±1 or at infinity, once the pass is over, and gives their values by their cells' names.
     * They are mostly fixed slopes, weights and absent limits, whose arithmetic the JIT can then drop.
     */
    Map<String, Double> pinTrivialCells() {
        Map<String, Double> values = new HashMap<>();
        cells.forEach((place, cell) -> {
            if (!cell.written
                    && cell.type.equals(Type.DOUBLE_TYPE)
                    && read(place) instanceof Double value
                    && (Math.abs(value) == 1 || value.isInfinite())) {
                values.put(cell.name, value);
                pinned.put(place, value);
            }
        });
        cells.values().removeIf(cell -> values.containsKey(cell.name));
        return values;
    }

    Cell cell(Place place) {
        return cell(place, typeOf(place));
    }

    /** The cell that holds a constant int as a double. */
    Cell widenedCell(Place place) {
        return cell(place.widened(), double.class);
    }

    /** The cell that holds an object for code that needs it at run time. */
    Cell cell(Node node) {
        if (node.place == null) {
            throw new UnfusibleException("other code is handed the whole task");
        }
        return cell(node.place, node.object.getClass().isArray() ? classOf(node) : Object.class);
    }

    private Cell cell(Place place, Class<?> type) {
        if (!type.isPrimitive()) {
            shared.add(read(place));
        }
        return cells.computeIfAbsent(place, key -> new Cell("cell" + cells.size(), Erasure.of(type)));
    }

    private Class<?> typeOf(Place place) {
        return place.field() != null
                ? place.field().getType()
                : place.equals(Place.length(nodes.get(place.owner())))
                        ? int.class
                        : nodes.get(place.owner()).object.getClass().componentType();
    }

    private @Nullable Object read(Place place) {
        return place.read(nodes.get(place.owner()).object);
    }

    private Node node(Object object, @Nullable Place place) {
        return byObject.computeIfAbsent(object, key -> {
            Node node = new Node(object, nodes.size(), place);
            nodes.add(node);
            return node;
        });
    }
}
