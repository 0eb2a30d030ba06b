package org.brinecast.fmu.internal.calls;

import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.brinecast.fmu.internal.description.FmuVariable;
import org.brinecast.fmu.internal.description.ModelDescription;
import org.brinecast.fmu.internal.description.Numerals;
import org.brinecast.fmu.internal.description.ValueType;

/** Moves a list of numbers into or out of an FMU, with one call for each type among them. */
public final class Transfer {
    private final Handle handle;
    private final Group[] groups;

    private Transfer(Handle handle, ModelDescription description, List<String> names, String verb) {
        this.handle = handle;
        List<FmuVariable> variables = names.stream().map(description::variable).toList();
        groups = variables.stream()
                .map(FmuVariable::type)
                .distinct()
                .map(type -> new Group(handle, variables, type, verb))
                .toArray(Group[]::new);
    }

    /** An array passes whole. Its elements that are not named keep their values in {@code held}, or else their start values. */
    public static Transfer into(
            Handle handle, ModelDescription description, List<String> names, Map<String, Double> held) {
        Transfer transfer = new Transfer(handle, description, names, "Set");
        for (Group group : transfer.groups) {
            description.variables().values().stream()
                    .filter(group::carries)
                    .forEach(element -> group.put(group.slot(element), element.startValue()));
            held.forEach((name, value) -> {
                FmuVariable element = description.variable(name);
                if (group.carries(element)) {
                    group.put(group.slot(element), value);
                }
            });
        }
        return transfer;
    }

    public static Transfer outOf(Handle handle, ModelDescription description, List<String> names) {
        return new Transfer(handle, description, names, "Get");
    }

    /** Integers are rounded, and a boolean is true from one half up. */
    public void set(double[] values) {
        for (Group group : groups) {
            for (int i = 0; i < group.positions.length; i++) {
                group.put(group.slots[i], values[group.positions[i]]);
            }
            group.call(handle);
        }
    }

    public void get(double[] values) {
        for (Group group : groups) {
            group.call(handle);
            for (int i = 0; i < group.positions.length; i++) {
                values[group.positions[i]] = group.value(group.slots[i]);
            }
        }
    }

    /** The variables of one type. */
    private static final class Group {
        final int[] positions;
        final int[] slots;

        private final ValueType type;
        private final ValueType layout;
        private final String function;
        private final NativeLibraryCalls.Call call;
        private final Arena.Block references;
        private final Arena.Block values;
        private final ByteBuffer bytes;
        private final Map<Integer, Integer> firstSlots = new LinkedHashMap<>();
        private final int referenceCount;
        private final int valueCount;

        Group(Handle handle, List<FmuVariable> all, ValueType type, String verb) {
            this.type = type;
            layout = handle.second && type == ValueType.BOOLEAN ? ValueType.INT32 : type;
            function = verb
                    + (!handle.second || type == ValueType.BOOLEAN
                            ? type.spelling()
                            : type == ValueType.FLOAT64 ? "Real" : "Integer");
            call = handle.bind(function);
            positions = IntStream.range(0, all.size())
                    .filter(i -> all.get(i).type() == type)
                    .toArray();
            slots = new int[positions.length];
            int count = 0;
            for (int i = 0; i < positions.length; i++) {
                FmuVariable variable = all.get(positions[i]);
                Integer first = firstSlots.putIfAbsent(variable.reference(), count);
                slots[i] = (first == null ? count : first) + variable.element();
                count += first == null ? variable.elements() : 0;
            }
            referenceCount = firstSlots.size();
            valueCount = count;
            references = handle.arena.allocate((long) referenceCount * Integer.BYTES);
            firstSlots.keySet().forEach(references.bytes().asIntBuffer()::put);
            values = handle.arena.allocate((long) count * layout.bytes());
            bytes = values.bytes();
        }

        /** Whether a variable is an element of one of the group's arrays. */
        boolean carries(FmuVariable variable) {
            return variable.elements() > 1 && firstSlots.containsKey(variable.reference());
        }

        int slot(FmuVariable element) {
            return Objects.requireNonNull(firstSlots.get(element.reference())) + element.element();
        }

        void call(Handle handle) {
            handle.check(
                    call.call(handle.address(), references.address(), referenceCount, values.address(), valueCount),
                    function);
        }

        void put(int slot, double value) {
            int at = slot * layout.bytes();
            if (layout == ValueType.FLOAT64) {
                bytes.putDouble(at, value);
            } else if (layout == ValueType.FLOAT32) {
                bytes.putFloat(at, (float) value);
            } else {
                long whole = whole(value);
                switch (layout.bytes()) {
                    case Byte.BYTES -> bytes.put(at, (byte) whole);
                    case Short.BYTES -> bytes.putShort(at, (short) whole);
                    case Integer.BYTES -> bytes.putInt(at, (int) whole);
                    default -> bytes.putLong(at, whole);
                }
            }
        }

        private long whole(double value) {
            if (type == ValueType.BOOLEAN) {
                return value >= 0.5 ? 1 : 0;
            }
            double rounded = Math.rint(value);
            if (rounded < type.lowest() || rounded > type.highest()) {
                throw new FmuFailure(
                        "was given " + Numerals.show(value) + ", which does not fit its " + type.spelling());
            }
            return type == ValueType.UINT64 && rounded >= 0x1p63 ? (long) (rounded - 0x1p64) : (long) rounded;
        }

        double value(int slot) {
            int at = slot * layout.bytes();
            if (layout == ValueType.FLOAT64) {
                return bytes.getDouble(at);
            }
            double signed = switch (layout.bytes()) {
                case Byte.BYTES -> bytes.get(at);
                case Short.BYTES -> bytes.getShort(at);
                case Integer.BYTES -> layout.isFloat() ? (double) bytes.getFloat(at) : (double) bytes.getInt(at);
                default -> (double) bytes.getLong(at);
            };
            if (type == ValueType.BOOLEAN) {
                return signed == 0 ? 0 : 1;
            }
            return signed < type.lowest() && !type.isFloat() ? signed + (type.highest() + 1) : signed;
        }
    }
}
