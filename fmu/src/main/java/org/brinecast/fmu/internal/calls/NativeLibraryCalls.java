package org.brinecast.fmu.internal.calls;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.brinecast.fmu.internal.archive.Platform;

/**
 * An FMU's library, with fast calls of the functions that every step needs.
 *
 * <p>JNA's direct mapping allocates nothing and is ten times quicker than its {@code Function}, but ties a class to one
 * library. So each such function gets a hidden copy of a class with one native method. Two signatures serve for all,
 * because on 64-bit platforms pointers and integers travel alike, and a function ignores arguments past its own.
 */
public final class NativeLibraryCalls implements AutoCloseable {
    /** A function of up to five pointers or integers that returns a status. */
    interface Call {
        int call(long instance, long first, long second, long third, long fourth);
    }

    /** A function of one or two times, and then up to five pointers or integers. */
    public interface TimedCall {
        int call(
                long instance,
                double time,
                double length,
                long first,
                long second,
                long third,
                long fourth,
                long fifth);
    }

    static final class CallTemplate implements Call {
        @Override
        public native int call(long instance, long first, long second, long third, long fourth);
    }

    static final class TimedCallTemplate implements TimedCall {
        @Override
        public native int call(
                long instance,
                double time,
                double length,
                long first,
                long second,
                long third,
                long fourth,
                long fifth);
    }

    private static final ClassCopies CALL = new ClassCopies(CallTemplate.class);
    private static final ClassCopies TIMED_CALL = new ClassCopies(TimedCallTemplate.class);

    private final NativeLibrary library;
    private final List<Runnable> releases = new ArrayList<>();
    private String binding = "";

    NativeLibraryCalls(Path file) {
        // RTLD_LAZY | RTLD_LOCAL. With JNA's global symbols, one FMU would call another's functions of the same name.
        // On Windows the flag finds the libraries that stand beside this one.
        int flags = Platform.isWindows() ? 8 : Platform.isMac() ? 5 : 1;
        FunctionMapper mapper = (from, method) -> binding;
        try {
            library = NativeLibrary.getInstance(
                    file.toString(), Map.of(Library.OPTION_OPEN_FLAGS, flags, Library.OPTION_FUNCTION_MAPPER, mapper));
        } catch (UnsatisfiedLinkError e) {
            String cause =
                    String.valueOf(e.getMessage()).lines().skip(1).findFirst().orElse(String.valueOf(e.getMessage()));
            throw new FmuFailure("has a binary that cannot be loaded: "
                    + cause.replace(file.toString(), String.valueOf(file.getFileName())));
        }
    }

    /** For calls that are rare. */
    com.sun.jna.Function function(String name) {
        try {
            return library.getFunction(name);
        } catch (UnsatisfiedLinkError e) {
            throw new FmuFailure("lacks the function " + name + " in its binary");
        }
    }

    Call bind(String name) {
        return (Call) bind(name, CALL);
    }

    TimedCall bindTimed(String name) {
        return (TimedCall) bind(name, TIMED_CALL);
    }

    private Object bind(String name, ClassCopies copies) {
        binding = function(name).getName();
        Object copy = copies.take();
        Native.register(copy.getClass(), library);
        releases.add(() -> {
            Native.unregister(copy.getClass());
            copies.giveBack(copy);
        });
        return copy;
    }

    @Override
    public void close() {
        releases.forEach(Runnable::run);
        releases.clear();
        library.close();
    }
}
