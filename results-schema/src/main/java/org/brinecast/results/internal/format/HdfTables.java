package org.brinecast.results.internal.format;

import io.jhdf.HdfFile;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Reads the datasets of an HDF5 file by their paths. A table that is absent has no rows. */
record HdfTables(HdfFile hdf) {
    String[] texts(String table, String column) {
        return exists(table) ? (String[]) data(table + "/" + column) : new String[0];
    }

    long[] integers(String table, String column) {
        return exists(table) ? (long[]) data(table + "/" + column) : new long[0];
    }

    double[] numbers(String table, String column) {
        return exists(table) ? (double[]) data(table + "/" + column) : new double[0];
    }

    boolean exists(String path) {
        Node node = hdf;
        for (String name : path.split("/", -1)) {
            node = node instanceof Group group ? group.getChildren().get(name) : null;
        }
        return node != null;
    }

    long integer(String path) {
        return (Long) data(path);
    }

    Object data(String path) {
        return hdf.getDatasetByPath(path).getData();
    }

    static <T> List<T> list(int size, IntFunction<T> element) {
        return IntStream.range(0, size).mapToObj(element).toList();
    }
}
