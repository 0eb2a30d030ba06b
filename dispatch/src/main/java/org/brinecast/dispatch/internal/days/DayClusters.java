package org.brinecast.dispatch.internal.days;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.clustering.Clusterable;
import org.hipparchus.clustering.KMeansPlusPlusClusterer;
import org.hipparchus.clustering.distance.EuclideanDistance;
import org.hipparchus.random.Well19937c;
import org.hipparchus.util.MathArrays;

/** Days divided by k-means: the best of several starts by k-means++. Each group lists its days in order. */
record DayClusters(List<List<Member>> groups) {
    private static final int STARTS = 10;
    private static final int MOST_ITERATIONS = 200;

    /** A day, and its distance from its group's centre. */
    record Member(int day, double distance) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Point(int day, double[] getPoint) implements Clusterable {}

    /** There must be at least {@code count} different days. */
    static DayClusters of(double[][] points, List<Integer> days, int count, long seed) {
        List<Point> all = days.stream().map(day -> new Point(day, points[day])).toList();
        return IntStream.range(0, count == 1 ? 1 : STARTS)
                .parallel()
                .mapToObj(start -> once(all, count, new int[] {Long.hashCode(seed), count, start}))
                .toList()
                .stream()
                .min(Comparator.comparingDouble(DayClusters::squaredError))
                .orElseThrow();
    }

    private static DayClusters once(List<Point> all, int count, int[] seed) {
        return new DayClusters(new KMeansPlusPlusClusterer<Point>(
                        count, MOST_ITERATIONS, new EuclideanDistance(), new Well19937c(seed))
                .cluster(all).stream()
                        .filter(cluster -> !cluster.getPoints().isEmpty())
                        .map(cluster -> members(cluster.getPoints()))
                        .sorted(Comparator.comparingInt(group -> group.get(0).day()))
                        .toList());
    }

    private static List<Member> members(List<Point> group) {
        double[] centre = new double[group.get(0).getPoint().length];
        for (Point point : group) {
            Arrays.setAll(centre, i -> centre[i] + point.getPoint()[i] / group.size());
        }
        List<Member> members = new ArrayList<>();
        group.forEach(point -> members.add(new Member(point.day(), MathArrays.distance(point.getPoint(), centre))));
        members.sort(Comparator.comparingInt(Member::day));
        return members;
    }

    List<Member> members() {
        return groups.stream().flatMap(List::stream).toList();
    }

    double squaredError() {
        return members().stream()
                .mapToDouble(member -> member.distance() * member.distance())
                .sum();
    }
}
