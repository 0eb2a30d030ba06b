package org.brinecast.engine.internal.fusion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.brinecast.engine.testing.Fusing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected values are what the JVM makes of the same task, unfused. */
class FusionTest {
    private interface Stage {
        double pass(double input);

        default double twice(double input) {
            return pass(pass(input));
        }
    }

    private static final class Cell {
        double value;
        int visits;
        Cell next;
    }

    private record Gain(double factor, Cell cell) implements Stage {
        @Override
        public double pass(double input) {
            cell.visits++;
            cell.value = Math.sin(factor * input + cell.value);
            return cell.value;
        }
    }

    private static class Clip implements Stage {
        final int sign;
        long clipped;

        Clip(int sign) {
            this.sign = sign;
        }

        @Override
        public double pass(double input) {
            boolean over = sign * input > 0.3;
            clipped += over ? 1 : 0;
            return over ? -sign * 0.1 / (double) clipped : input;
        }
    }

    private static final class Delay extends Clip {
        final double[] line;
        int head;

        Delay(int length) {
            super(1);
            line = new double[length];
        }

        @Override
        public double pass(double input) {
            double output = line[head];
            line[head++] = super.pass(input);
            head %= line.length;
            return output + input;
        }
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record Choice(Stage[] ways, Cell cell) implements Stage {
        @Override
        public double pass(double input) {
            return switch (cell.visits++ % 4) {
                case 0 -> ways[0].pass(input);
                case 1, 2 -> ways[ways.length - 1].twice(input);
                default -> ways[cell.visits % ways.length] instanceof Clip clip ? clip.sign : -input;
            };
        }
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record Search(Cell first, double[] weights) implements Stage {
        @Override
        public double pass(double input) {
            double sum = input;
            for (int round = 0; round < 50 && Math.abs(sum) < 3; round++) {
                for (Cell cell = first; cell != null; cell = cell.next) {
                    if (cell.value < -0.5) {
                        continue;
                    }
                    for (int i = 0; i < weights.length; i++) {
                        weights[i] += 0.01 * cell.value;
                        sum += 0.1 * weights[i];
                    }
                    if (sum > 2) {
                        break;
                    }
                }
            }
            return sum % 1;
        }
    }

    /** Reaches its cell by ways that fused code cannot follow. */
    private record Hidden(List<Cell> cells) implements Stage {
        @Override
        public double pass(double input) {
            cells.forEach(cell -> cell.value -= 0.01 * input);
            return input + cells.get(0).value;
        }
    }

    private static final class Chain implements Runnable {
        final Cell[] cells;
        final Stage[] stages;
        double signal = 0.1;

        Chain(long seed, int length) {
            Random random = new Random(seed);
            cells = IntStream.range(0, 6).mapToObj(i -> new Cell()).toArray(Cell[]::new);
            cells[0].next = cells[1];
            cells[1].next = cells[2];
            stages = IntStream.range(0, length).mapToObj(i -> stage(random)).toArray(Stage[]::new);
        }

        private Stage stage(Random random) {
            Cell cell = cells[random.nextInt(cells.length)];
            return switch (random.nextInt(8)) {
                case 0 -> new Clip(random.nextBoolean() ? 1 : -1);
                case 1 -> new Delay(1 + random.nextInt(100));
                case 2 -> new Choice(new Stage[] {stage(random), stage(random)}, cell);
                case 3 -> new Search(cell, new double[random.nextInt(5)]);
                case 4 -> new Hidden(List.of(cell));
                default -> new Gain(random.nextGaussian(), cell);
            };
        }

        @Override
        public void run() {
            for (int step = 0; step < 20; step++) {
                step();
            }
        }

        private void step() {
            for (Stage stage : stages) {
                signal = stage.pass(signal);
            }
        }
    }

    /** Returns whether the task was fused. */
    private static boolean runFused(Runnable task, int times) {
        long before = Fusion.fusedSteps();
        Fusion fusion = Fusing.ALWAYS.call(() -> new Fusion(task, 1));
        for (int i = 0; i < times; i++) {
            fusion.run(1);
        }
        return Fusion.fusedSteps() == before + times;
    }

    private static void assertSameWhenFused(Supplier<Runnable> tasks) {
        Runnable plain = tasks.get();
        plain.run();
        plain.run();
        Runnable fused = tasks.get();

        assertThat(runFused(fused, 2)).as("fused").isTrue();

        assertThat(fused).usingRecursiveComparison().isEqualTo(plain);
    }

    @Test
    void randomNetworksEndInTheSameState() {
        for (int seed = 0; seed < 60; seed++) {
            int chosen = seed;
            assertSameWhenFused(() -> new Chain(chosen, 1 + chosen % 8));
        }
    }

    @Test
    void aLongLoopIsSplitAcrossMethods() {
        assertSameWhenFused(() -> new Chain(1, 400));
    }

    private static final class Pair implements Runnable {
        Cell from;
        final Cell to;
        final double[] table;
        final int index;

        Pair(Cell from, Cell to, double[] table, int index) {
            this.from = from;
            this.to = to;
            this.table = table;
            this.index = index;
        }

        @Override
        public void run() {
            to.value += 1;
            to.value += from == null ? 100 : from.value + table[index];
        }
    }

    @Test
    void aClassServesOnlyTasksOfItsStructure() {
        Cell both = new Cell();
        List<Pair> pairs = List.of(
                new Pair(new Cell(), new Cell(), new double[] {10, 20}, 1),
                new Pair(new Cell(), new Cell(), new double[] {30, 40}, 1),
                new Pair(new Cell(), new Cell(), new double[] {50}, 0),
                new Pair(both, both, new double[] {10, 20}, 1),
                new Pair(null, new Cell(), new double[0], 1));

        pairs.forEach(pair -> assertThat(runFused(pair, 1)).isTrue());

        assertThat(pairs).extracting(pair -> pair.to.value).containsExactly(21.0, 41.0, 51.0, 22.0, 101.0);
    }

    @Test
    void changesFromOutsideAreSeen() {
        Pair pair = new Pair(new Cell(), new Cell(), new double[] {10}, 0);
        Fusion fusion = Fusing.ALWAYS.call(() -> new Fusion(pair, 1));
        fusion.run(1);
        pair.table[0] = 1000;
        fusion.run(1);
        pair.from = null;
        fusion.run(1);

        assertThat(pair.to.value).isEqualTo(11 + 1001 + 101);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, -1, Double.NEGATIVE_INFINITY})
    void aNumberThatIsWrittenIntoTheCodeMayStillChange(double trivial) {
        Pair pair = new Pair(new Cell(), new Cell(), new double[] {10, 20, trivial}, 2);
        Fusion fusion = Fusing.ALWAYS.call(() -> new Fusion(pair, 1));
        fusion.run(1);
        assertThat(pair.to.value).isEqualTo(1 + trivial);

        pair.to.value = 0;
        pair.table[2] = 7;
        fusion.run(1);
        assertThat(pair.to.value).isEqualTo(1 + 7);
    }

    private static final class Bank implements Runnable {
        int units;
        double power;

        @Override
        public void run() {
            power += units * 0.5;
        }
    }

    @Test
    void anIntThatIsUsedAsADoubleMayStillChange() {
        Bank bank = new Bank();
        Fusion fusion = Fusing.ALWAYS.call(() -> new Fusion(bank, 1));
        long before = Fusion.fusedSteps();
        for (int units : new int[] {3, 1, 40}) {
            bank.units = units;
            fusion.run(1);
        }

        assertThat(Fusion.fusedSteps()).isEqualTo(before + 3);
        assertThat(bank.power).isEqualTo(22);
    }

    private record Leak(Cell cell, List<Cell> others) implements Runnable {
        @Override
        public void run() {
            cell.value += 1;
            raise(others);
            cell.value *= 2;
        }

        @Unfused
        private static void raise(List<Cell> cells) {
            cells.get(0).value += 10;
        }
    }

    @Test
    void aClassIsNotUsedWhereOtherCodeCanReachItsState() {
        Leak apart = new Leak(new Cell(), List.of(new Cell()));
        Cell shared = new Cell();
        Leak leaking = new Leak(shared, List.of(shared));

        assertThat(runFused(apart, 1)).isTrue();
        assertThat(runFused(leaking, 1)).isTrue();

        assertThat(apart.cell().value).isEqualTo(2);
        assertThat(shared.value).isEqualTo(22);
    }

    private static final class Lambdas implements Runnable {
        final Cell cell = new Cell();
        final Runnable[] equations;

        Lambdas(int sign, double size) {
            Gain gain = new Gain(size, cell);
            equations = new Runnable[] {
                (Fusible) () -> cell.value += sign * size, (Fusible) () -> gain.twice(size), (Fusible) this::halve
            };
        }

        private double halve() {
            return cell.value /= 2;
        }

        @Override
        public void run() {
            for (Runnable equation : equations) {
                equation.run();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void lambdasKeepWhatTheyCaptured(int sign) {
        Lambdas plain = new Lambdas(sign, 0.7);
        plain.run();
        Lambdas fused = new Lambdas(sign, 0.7);

        assertThat(runFused(fused, 1)).isTrue();

        assertThat(fused.cell).usingRecursiveComparison().isEqualTo(plain.cell);
    }

    private record Halving(Cell cell) implements Runnable {
        @Override
        public void run() {
            cover(100);
        }

        private void cover(long span) {
            if (span > 7) {
                cover(span / 2);
                cover(span - span / 2);
            } else if (++cell.visits == 12) {
                throw new IllegalStateException("stopped at " + cell.value + " of " + Arrays.asList(span, "long"));
            } else {
                cell.value += (double) span;
            }
        }
    }

    @Test
    void aFailureHasItsMessageAndLeavesTheStateAsItWasThen() {
        Halving plain = new Halving(new Cell());
        Halving fused = new Halving(new Cell());
        List<String> messages = new ArrayList<>();
        long before = Fusion.fusedSteps();

        assertThatThrownBy(plain::run).satisfies(failure -> messages.add(failure.getMessage()));
        assertThatThrownBy(() -> runFused(fused, 1))
                .isInstanceOf(IllegalStateException.class)
                .hasMessage(messages.get(0));

        assertThat(Fusion.fusedSteps()).isGreaterThan(before);
        assertThat(fused.cell()).usingRecursiveComparison().isEqualTo(plain.cell());
    }

    private record Foreign(Cell cell, AtomicReference<Cell> box) implements Runnable {
        @Override
        public void run() {
            cell.value += 1;
            box.get().value *= 3;
        }
    }

    @Test
    void aTaskThatHoldsWhatCannotBeSeenIntoRunsAsItIs() {
        Cell cell = new Cell();

        assertThat(runFused(new Foreign(cell, new AtomicReference<>(cell)), 2)).isFalse();

        assertThat(cell.value).isEqualTo(12);
    }
}
