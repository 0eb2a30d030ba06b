package org.brinecast.fmu.internal.instance;

import java.time.Duration;
import java.util.function.Function;
import org.brinecast.fmu.internal.archive.FmuArchive;
import org.brinecast.fmu.internal.calls.FmuFailure;

/**
 * A running FMU of either version and kind, in this process or another. Values are in the FMU's own units and in the
 * order of the {@link InstancePlan}; times are the FMU's, in s. Every call may throw a {@link FmuFailure}, after which
 * only {@link #close} may follow, or {@link #rewind} if the failure is a discarded step.
 */
public interface Instance extends AutoCloseable {
    /**
     * Unpacks, loads and instantiates an FMU, and sets its parameters. Each instance has its own copy of the library,
     * but shares the libraries which that one loads, and the environment, with the whole process.
     */
    static Instance open(FmuArchive archive, InstancePlan plan) {
        return open(archive, plan, folder -> new LocalInstance(archive.description(), plan, folder));
    }

    /** As {@link #open}, in a child process that is ended if a call takes longer than {@code patience}. */
    static Instance openInChild(FmuArchive archive, InstancePlan plan, Duration patience) {
        return open(archive, plan, folder -> new ChildInstance(plan, folder, patience));
    }

    private static Instance open(FmuArchive archive, InstancePlan plan, Function<Unpacked, Instance> loader) {
        Unpacked folder = Unpacked.of(archive, plan.kind());
        try {
            return loader.apply(folder);
        } catch (RuntimeException | Error e) {
            folder.release().run();
            throw e;
        }
    }

    /** Comes first, and once. No step may end after the stop time. */
    void initialise(double time, double stopTime, double[] inputs, double[] outputs);

    /** Holds the inputs from {@code time} for {@code length}, and gives the outputs at the end. */
    void step(double time, double length, double[] inputs, double[] outputs);

    /** Remembers the present state in place of the last one marked. The FMU must be able to save its state. */
    void mark();

    /** Goes back to the marked state. */
    void rewind();

    /** The present state, for any instance of the same plan. The FMU must be able to serialise it. */
    byte[] save();

    void restore(byte[] saved);

    /** The first warning of the FMU since this was last asked, with its log; empty if there was none. */
    String takeWarning();

    /** Frees all that the instance holds, whatever went before. */
    @Override
    void close();
}
