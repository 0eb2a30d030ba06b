package org.brinecast.results.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.jhdf.WritableDatasetImpl;
import io.jhdf.api.WritableGroup;
import io.jhdf.api.WritableNode;
import io.jhdf.storage.HdfFileChannel;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.brinecast.results.internal.outputs.OutputUnit;

/**
 * A group of an HDF5 file that is being written. It keeps from jhdf what that would fail on or corrupt silently: empty
 * arrays, long attributes, NUL in text, names that are long or hold a slash, and empty groups, which it overwrites with
 * its signature if they come last. So a group comes to exist only with its first dataset.
 */
final class HdfGroup {
    /** Beyond this, jhdf writes a length in two bytes but marks it as one. */
    private static final int LONGEST_NAME_BYTES = 254;
    /** At three bytes a character, this stays well under the 64 KB of a header message. */
    private static final int LONGEST_ATTRIBUTE = 10_000;

    private final Supplier<WritableGroup> group;

    HdfGroup(WritableGroup root) {
        this.group = () -> root;
    }

    private HdfGroup(HdfGroup parent, String name) {
        this.group = () -> {
            WritableGroup above = parent.group.get();
            return above.getChild(name) instanceof WritableGroup known ? known : above.putGroup(name);
        };
    }

    HdfGroup group(String name) {
        return new HdfGroup(this, checked(name));
    }

    /** A child that holds a dataset for each column, and is absent if there are no rows. */
    <R> Table<R> table(String name, List<R> rows) {
        return new Table<>(group(name), rows);
    }

    private WritableNode put(String name, Object data) {
        return group.get().putDataset(checked(name), data);
    }

    void text(String name, String text) {
        put(name, storable(text));
    }

    void integer(String name, long value, String unit) {
        withUnit(put(name, value), unit);
    }

    void number(String name, double value, String unit) {
        withUnit(put(name, value), unit);
    }

    /** An array of any rank. */
    void numbers(String name, Object values, String unit) {
        withUnit(put(name, values), unit);
    }

    /** A scalar or an array of times. */
    WritableNode times(String name, Object times) {
        WritableNode dataset = put(name, times);
        // The attribute by which netCDF tools and xarray recognise a time.
        dataset.putAttribute("units", "seconds since 1970-01-01 00:00:00");
        return withUnit(dataset, "s");
    }

    /**
     * Stores SI values in their output unit. jhdf holds every array until the file closes, so each series is converted
     * only as its turn comes, into {@code scratch}, which all series share and whose length is that of the dataset.
     */
    void series(String name, double[] siValues, OutputUnit unit, String description, double[] scratch) {
        WritableDatasetImpl dataset = new WritableDatasetImpl(scratch, name, group.get()) {
            @Override
            public long write(HdfFileChannel channel, long position) {
                System.arraycopy(siValues, 0, scratch, 0, scratch.length);
                unit.convertFromSi(scratch);
                return super.write(channel, position);
            }
        };
        attribute(dataset, "description", description);
        withUnit(put(name, dataset), unit.name());
    }

    private static WritableNode withUnit(WritableNode node, String unit) {
        attribute(node, "unit", unit);
        return node;
    }

    private static void attribute(WritableNode node, String name, String text) {
        node.putAttribute(name, storable(text.substring(0, Math.min(text.length(), LONGEST_ATTRIBUTE))));
    }

    private static String storable(String text) {
        return text.replace('\0', '\uFFFD');
    }

    private static String checked(String name) {
        if (name.isBlank()
                || name.contains("/")
                || name.contains("\0")
                || name.getBytes(UTF_8).length > LONGEST_NAME_BYTES) {
            throw new IllegalArgumentException("'" + name + "' cannot be a name in a results file: use from 1 to "
                    + LONGEST_NAME_BYTES + " letters, digits, _ and -");
        }
        return name;
    }

    /** Columns of equal length, each taken from the same rows. */
    static final class Table<R> {
        private final HdfGroup parent;
        private final List<R> rows;

        private Table(HdfGroup parent, List<R> rows) {
            this.parent = parent;
            this.rows = rows;
        }

        /** Further columns of the same rows, in a child group. */
        Table<R> within(String name) {
            return new Table<>(parent.group(name), rows);
        }

        void texts(String name, Function<R, String> column) {
            if (!rows.isEmpty()) {
                parent.put(
                        name, rows.stream().map(column).map(HdfGroup::storable).toArray(String[]::new));
            }
        }

        void times(String name, ToLongFunction<R> column) {
            if (!rows.isEmpty()) {
                parent.times(name, rows.stream().mapToLong(column).toArray());
            }
        }

        void integers(String name, String unit, ToLongFunction<R> column) {
            if (!rows.isEmpty()) {
                withUnit(parent.put(name, rows.stream().mapToLong(column).toArray()), unit);
            }
        }

        void numbers(String name, String unit, ToDoubleFunction<R> column) {
            if (!rows.isEmpty()) {
                withUnit(parent.put(name, rows.stream().mapToDouble(column).toArray()), unit);
            }
        }

        /** A column with equally many numbers in each row, in a unit that differs from row to row. */
        void rowsOfNumbers(String name, Function<R, double[]> column) {
            if (!rows.isEmpty()) {
                parent.put(name, rows.stream().map(column).toArray(double[][]::new));
            }
        }

        /** A column whose unit differs from row to row. */
        void numbers(String name, ToDoubleFunction<R> column) {
            if (!rows.isEmpty()) {
                parent.put(name, rows.stream().mapToDouble(column).toArray());
            }
        }
    }
}
