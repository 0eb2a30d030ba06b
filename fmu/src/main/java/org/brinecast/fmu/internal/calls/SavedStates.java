package org.brinecast.fmu.internal.calls;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** The states of an FMU that can save them, each together with its stepper's memory. */
public final class SavedStates {
    private final Handle handle;
    private final double[] memory;
    private final double[] markedMemory;
    private final String get;
    private final String set;
    private final NativeLibraryCalls.Call getState;
    private final NativeLibraryCalls.Call setState;

    /** Holds the FMU's pointer to the marked state, which it overwrites in place. */
    private final Arena.Block marked;

    public SavedStates(Handle handle, double[] memory) {
        this.handle = handle;
        this.memory = memory;
        markedMemory = new double[memory.length];
        get = spelled("GetFMUState");
        set = spelled("SetFMUState");
        getState = handle.bind(get);
        setState = handle.bind(set);
        marked = handle.arena.allocate(Long.BYTES);
    }

    private String spelled(String function) {
        return handle.second
                ? function.replace("FMUState", "FMUstate").replace("Deserialize", "DeSerialize")
                : function;
    }

    public void mark() {
        handle.check(getState.call(handle.address(), marked.address(), 0, 0, 0), get);
        System.arraycopy(memory, 0, markedMemory, 0, memory.length);
    }

    public void rewind() {
        handle.check(setState.call(handle.address(), marked.bytes().getLong(0), 0, 0, 0), set);
        System.arraycopy(markedMemory, 0, memory, 0, memory.length);
    }

    public byte[] save() {
        mark();
        long state = marked.bytes().getLong(0);
        try (Arena scratch = new Arena()) {
            Arena.Block size = scratch.allocate(Long.BYTES);
            handle.invoke(spelled("SerializedFMUStateSize"), state, size.address());
            int length = Math.toIntExact(size.bytes().getLong(0));
            Arena.Block serialised = scratch.allocate(length);
            handle.invoke(spelled("SerializeFMUState"), state, serialised.address(), (long) length);
            ByteBuffer saved = ByteBuffer.allocate(memory.length * Double.BYTES + length);
            DoubleStream.of(memory).forEach(saved::putDouble);
            return saved.put(serialised.bytes().slice(0, length)).array();
        }
    }

    public void restore(byte[] bytes) {
        ByteBuffer saved = ByteBuffer.wrap(bytes);
        Arrays.setAll(markedMemory, i -> saved.getDouble());
        free();
        try (Arena scratch = new Arena()) {
            long length = saved.remaining();
            Arena.Block serialised = scratch.allocate(length);
            serialised.bytes().put(saved);
            handle.invoke(spelled("DeserializeFMUState"), serialised.address(), length, marked.address());
        }
        rewind();
    }

    public void free() {
        if (marked.bytes().getLong(0) != 0) {
            handle.invoke(spelled("FreeFMUState"), marked.address());
            marked.bytes().putLong(0, 0);
        }
    }
}
