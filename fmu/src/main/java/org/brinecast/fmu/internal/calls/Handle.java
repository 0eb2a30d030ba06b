package org.brinecast.fmu.internal.calls;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.brinecast.fmu.internal.description.FmiVersion;
import org.brinecast.fmu.internal.description.InterfaceType;
import org.brinecast.fmu.internal.description.ModelDescription;

/**
 * An FMU's native instance through its life: instantiated, initialised, terminated, freed. Every status passes through
 * {@link #check}, which also decides what the standard still allows: no termination after an error, and no call at all
 * after a fatal one.
 */
public final class Handle implements AutoCloseable {
    static final int OK = 0;
    static final int WARNING = 1;
    public static final int DISCARD = 2;

    private static final int FATAL = 4;
    private static final List<String> STATUSES = List.of("OK", "Warning", "Discard", "Error", "Fatal", "Pending");
    private static final Set<String> WANTED_MESSAGES =
            Set.of("logStatusWarning", "logStatusDiscard", "logStatusError", "logStatusFatal");

    private enum Health {
        INSTANTIATED,
        RUNNING,
        FAILED,
        GONE
    }

    public final boolean second;
    public final Arena arena = new Arena();

    private final NativeLibraryCalls library;
    private final FmuLog log;
    private final String name;
    private long address;
    private Health health = Health.GONE;
    private String warning = "";

    public Handle(ModelDescription description, String name, Path binary) {
        this.name = name;
        second = description.version() == FmiVersion.FMI_2;
        library = new NativeLibraryCalls(binary);
        log = new FmuLog(description);
    }

    public void instantiate(ModelDescription description, InterfaceType kind, Path resources) {
        long instanceName = arena.text(name);
        long token = arena.text(description.token());
        boolean stepping = kind == InterfaceType.CO_SIMULATION;
        String function = second ? "Instantiate" : stepping ? "InstantiateCoSimulation" : "InstantiateModelExchange";
        Object[] arguments;
        if (second) {
            long callbacks = arena.pointers(log.address(), standardC("calloc"), standardC("free"), 0, 0);
            long uri = arena.text(resources.toUri().toASCIIString().replaceFirst("/$", ""));
            arguments = new Object[] {instanceName, stepping ? 1 : 0, token, uri, callbacks, 0, 0};
        } else {
            long path = arena.text(resources + File.separator);
            byte no = 0;
            // Neither visible nor logging all; a co-simulation handles its own events, and may not return early.
            arguments = stepping
                    ? new Object[] {instanceName, token, path, no, no, no, no, 0L, 0L, 0L, log.address(), 0L}
                    : new Object[] {instanceName, token, path, no, no, 0L, log.address()};
        }
        address = library.function(named(function)).invokeLong(arguments);
        if (address == 0) {
            throw new FmuFailure("could not be instantiated" + log.take());
        }
        health = Health.INSTANTIATED;
        long[] categories = description.logCategories().stream()
                .filter(WANTED_MESSAGES::contains)
                .mapToLong(arena::text)
                .toArray();
        if (categories.length > 0) {
            invoke("SetDebugLogging", 1, (long) categories.length, arena.pointers(categories));
        }
    }

    private static long standardC(String function) {
        return Pointer.nativeValue(
                NativeLibrary.getInstance(com.sun.jna.Platform.C_LIBRARY_NAME).getFunction(function));
    }

    public void enterInitialisation(double time, double stopTime, double tolerance) {
        Object[] experiment = {tolerance > 0 ? 1 : 0, tolerance, time, 1, stopTime};
        if (second) {
            invoke("SetupExperiment", experiment);
            invoke("EnterInitializationMode");
        } else {
            invoke("EnterInitializationMode", experiment);
        }
    }

    public void exitInitialisation() {
        invoke("ExitInitializationMode");
        health = Health.RUNNING;
    }

    public long address() {
        return address;
    }

    /** A function's full name. */
    String named(String function) {
        return (second ? "fmi2" : "fmi3") + function;
    }

    NativeLibraryCalls.Call bind(String function) {
        return library.bind(named(function));
    }

    public NativeLibraryCalls.TimedCall bindTimed(String function) {
        return library.bindTimed(named(function));
    }

    /** Calls a rarely used function on the instance. Pointers and sizes are given as {@code long}. */
    public void invoke(String function, Object... arguments) {
        check(status(function, arguments), function);
    }

    public int status(String function, Object... arguments) {
        return library.function(named(function))
                .invokeInt(
                        Stream.concat(Stream.of(address), Stream.of(arguments)).toArray());
    }

    public void check(int status, String function) {
        if (status != OK) {
            react(status, function);
        }
    }

    private void react(int status, String function) {
        boolean known = status >= 0 && status < STATUSES.size();
        String report = "returned " + (known ? STATUSES.get(status) : "the unknown status " + status) + " from "
                + named(function) + log.take();
        if (status == WARNING) {
            warning = warning.isEmpty() ? report : warning;
            return;
        }
        if (status != DISCARD) {
            // An FMU that is still stepping on its own may not be freed either.
            health = status >= FATAL || !known ? Health.GONE : Health.FAILED;
        }
        throw new FmuFailure(report, status == DISCARD);
    }

    public FmuFailure askedToStop() {
        return new FmuFailure("asked to end the simulation" + log.take());
    }

    public String takeWarning() {
        String taken = warning;
        warning = "";
        return taken;
    }

    /** Whether calls other than freeing are allowed. */
    public boolean isSound() {
        return health == Health.INSTANTIATED || health == Health.RUNNING;
    }

    /** Makes a call whose failure can no longer change any result. */
    public void tidy(Runnable call) {
        try {
            call.run();
        } catch (FmuFailure failure) {
            System.err.println("Warning: after its run, the FMU " + name + " " + failure.reason() + ".");
        }
    }

    @Override
    public void close() {
        if (health == Health.RUNNING) {
            tidy(() -> invoke("Terminate"));
        }
        if (health != Health.GONE) {
            health = Health.GONE;
            tidy(() -> library.function(named("FreeInstance")).invokeVoid(new Object[] {address}));
        }
        library.close();
        arena.close();
    }
}
