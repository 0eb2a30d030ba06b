package org.brinecast.engine.internal.fusion;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a plant's step loop as one class that is written for the plant's structure.
 *
 * <p>Once a plant is wired, nearly all that its components do besides arithmetic is to find their numbers: through
 * links, interfaces and short loops that give the same answer at every step. Fusing reads the components' bytecode and
 * follows all of that once. What is left is the arithmetic in its own order, on the fields of one object, so the results
 * are the same to the bit. This is online partial evaluation (Jones, Gomard and Sestoft 1993).
 *
 * <p>Fusing and compiling anew take seconds. So plants run as they are until enough steps have been taken, or announced,
 * and then all plants of one structure share a class. A plant that holds foreign code is never fused.
 *
 * <p>Fused code keeps the state in its own fields, and copies it back before {@link #run} returns. So no other thread
 * may look at the plant meanwhile, and no static field may lead to it. Checked in {@code FusionTest}.
 */
public final class Fusion {
    /** The system property that, as {@code always} or {@code never}, overrules the choice of when to fuse. */
    public static final String PROPERTY = "brinecast.fusion";

    /**
     * In steps times the plant's size: three runs of Espoo, or thirty of a field alone. It takes about as long as fusing
     * does. Each further attempt waits for as much more.
     */
    private static final long WORK_TO_PAY = 130_000_000;

    /** Fewer at a time do not pay for copying the state. */
    private static final long LEAST_STEPS = 256;

    /** The code of a larger plant outgrows the processor's caches, and keeps the JIT busy for too long. */
    private static final int LARGEST_SIZE = 300;

    private static final int MOST_KEPT = 16;

    private static final AtomicLong UNFUSED_WORK = new AtomicLong();
    private static final AtomicLong EXPECTED_STEPS = new AtomicLong();
    private static final AtomicLong FUSED_STEPS = new AtomicLong();
    private static final ReentrantLock FUSING = new ReentrantLock();

    /** The latest first. */
    private static volatile List<Blueprint> kept = List.of();

    private static volatile long workToFuse = WORK_TO_PAY;

    private final Runnable task;
    private final int size;
    private final boolean always = "always".equals(System.getProperty(PROPERTY));
    private boolean refused = "never".equals(System.getProperty(PROPERTY));
    private List<Blueprint> tried = List.of();
    private Blueprint.@Nullable Bound bound;

    /** The task is an object of one of the program's own classes. The size counts the numbers that a step sets. */
    public Fusion(Runnable task, int size) {
        this.task = task;
        this.size = size;
    }

    /** Announces the steps that this JVM is about to take, so that a long job is fused from its start. */
    public static void expect(long steps) {
        EXPECTED_STEPS.accumulateAndGet(steps, Math::max);
    }

    /** All that fused code has taken in this JVM. */
    public static long fusedSteps() {
        return FUSED_STEPS.get();
    }

    /** Runs the task, which will take about this many steps. */
    public void run(long steps) {
        Blueprint.Bound fused =
                !refused && (always || (steps >= LEAST_STEPS && size <= LARGEST_SIZE)) ? fused(steps) : null;
        if (fused == null) {
            task.run();
        } else {
            FUSED_STEPS.addAndGet(steps);
            fused.run();
        }
    }

    private Blueprint.@Nullable Bound fused(long steps) {
        if (bound != null && !bound.holds()) {
            bound = null;
            tried = List.of();
        }
        bindToKept();
        if (bound == null && pays(UNFUSED_WORK.addAndGet(steps * size))) {
            // Another thread may be fusing this very structure. Waiting for it leaves a core to the JIT.
            FUSING.lock();
            try {
                bindToKept();
                if (bound == null && pays(UNFUSED_WORK.get())) {
                    fuse();
                }
            } finally {
                FUSING.unlock();
            }
        }
        return bound;
    }

    private boolean pays(long workDone) {
        return always || workDone + EXPECTED_STEPS.get() * size >= workToFuse;
    }

    private void bindToKept() {
        List<Blueprint> all = kept;
        for (int i = 0; bound == null && i < all.size(); i++) {
            bound = tried.contains(all.get(i)) ? null : all.get(i).bind(task);
        }
        tried = all;
    }

    private void fuse() {
        try {
            Blueprint blueprint = Assembly.fuse(task);
            kept = Stream.concat(Stream.of(blueprint), kept.stream())
                    .limit(MOST_KEPT)
                    .toList();
            bindToKept();
        } catch (RuntimeException | LinkageError e) {
            // The run loses only speed by a fault in fusing, so that comes out only where fusing is asked for.
            if (always && !(e instanceof UnfusibleException)) {
                throw e;
            }
            System.getLogger(PROPERTY).log(System.Logger.Level.DEBUG, "The plant is not fused", e);
        } finally {
            refused = bound == null;
            long next = workToFuse + WORK_TO_PAY;
            workToFuse = next;
            EXPECTED_STEPS.set(0);
            UNFUSED_WORK.set(0);
        }
    }
}
