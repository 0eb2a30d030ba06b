package org.brinecast.results.internal.format;

import io.jhdf.HdfFile;
import io.jhdf.api.Group;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.brinecast.engine.Plane;
import org.brinecast.results.internal.outputs.OutputUnit;
import org.brinecast.results.internal.outputs.SeriesName;

/** The planes in {@code results.h5}. */
final class PlaneTables {
    private static final String ROOT = "planes";

    private PlaneTables() {}

    static void write(HdfGroup root, Map<String, Plane> planes) {
        List<String> names = planes.entrySet().stream()
                .filter(entry -> !entry.getValue().frames().isEmpty())
                .map(Map.Entry::getKey)
                .toList();
        root.table("plane_index", names).texts("name", name -> name);
        for (String name : names) {
            SeriesName parts = SeriesName.parse(name);
            write(
                    root.group(ROOT).group(parts.component()).group(parts.variable()),
                    Objects.requireNonNull(planes.get(name)));
        }
    }

    private static void write(HdfGroup group, Plane plane) {
        OutputUnit unit = new OutputUnit(plane.unit());
        group.text("description", plane.description());
        group.text("unit", unit.name());
        group.text("x_name", plane.x().name());
        group.text("y_name", plane.y().name());
        group.numbers("x", array(plane.x().positions()), "m");
        group.numbers("y", array(plane.y().positions()), "m");
        group.times("time", plane.frames().stream().mapToLong(Plane.Frame::time).toArray());
        int width = plane.x().positions().size();
        double[][][] values =
                new double[plane.frames().size()][plane.y().positions().size()][];
        for (int frame = 0; frame < values.length; frame++) {
            for (int row = 0; row < values[frame].length; row++) {
                values[frame][row] = array(plane.frames().get(frame).values().subList(row * width, (row + 1) * width));
                unit.convertFromSi(values[frame][row]);
            }
        }
        group.numbers("values", values, unit.name());
        HdfGroup.Table<Plane.Mark> marks = group.table("marks", plane.marks());
        marks.numbers("from_x", "m", Plane.Mark::fromX);
        marks.numbers("from_y", "m", Plane.Mark::fromY);
        marks.numbers("to_x", "m", Plane.Mark::toX);
        marks.numbers("to_y", "m", Plane.Mark::toY);
    }

    static Plane read(HdfFile file, String name) {
        SeriesName parts = SeriesName.parse(name);
        Group group = (Group) file.getByPath(ROOT + "/" + parts.path());
        Function<String, Object> data = path -> group.getDatasetByPath(path).getData();
        OutputUnit unit = OutputUnit.named((String) data.apply("unit"));
        long[] times = (long[]) data.apply("time");
        double[][][] values = (double[][][]) data.apply("values");
        List<Plane.Frame> frames = IntStream.range(0, times.length)
                .mapToObj(i -> new Plane.Frame(
                        times[i],
                        Stream.of(values[i])
                                .flatMapToDouble(DoubleStream::of)
                                .map(unit::toSi)
                                .boxed()
                                .toList()))
                .toList();
        List<Plane.Mark> marks = new ArrayList<>();
        if (group.getChildren().containsKey("marks")) {
            double[][] ends = Stream.of("from_x", "from_y", "to_x", "to_y")
                    .map(column -> (double[]) data.apply("marks/" + column))
                    .toArray(double[][]::new);
            for (int i = 0; i < ends[0].length; i++) {
                marks.add(new Plane.Mark(ends[0][i], ends[1][i], ends[2][i], ends[3][i]));
            }
        }
        return new Plane(
                parts.variable(),
                (String) data.apply("description"),
                unit.siUnit(),
                axis(data, "x"),
                axis(data, "y"),
                frames,
                marks);
    }

    private static Plane.Axis axis(Function<String, Object> data, String name) {
        return new Plane.Axis(
                (String) data.apply(name + "_name"),
                DoubleStream.of((double[]) data.apply(name)).boxed().toList());
    }

    private static double[] array(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
