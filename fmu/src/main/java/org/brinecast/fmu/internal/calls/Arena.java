package org.brinecast.fmu.internal.calls;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Native memory that stays in place until it is all freed together. */
public final class Arena implements AutoCloseable {
    /** Zeroed memory, by its address and as Java sees it. */
    public record Block(long address, ByteBuffer bytes) {}

    private final List<Memory> allocated = new ArrayList<>();

    public Block allocate(long size) {
        Memory memory = new Memory(Math.max(Long.BYTES, size));
        allocated.add(memory);
        memory.clear();
        return new Block(
                Pointer.nativeValue(memory),
                memory.getByteBuffer(0, memory.size()).order(ByteOrder.nativeOrder()));
    }

    /** The address of a C string in UTF-8. */
    public long text(String text) {
        byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
        Block block = allocate(encoded.length + 1L);
        block.bytes().put(0, encoded);
        return block.address();
    }

    /** The address of an array of pointers. */
    public long pointers(long... addresses) {
        Block block = allocate((long) addresses.length * Long.BYTES);
        block.bytes().asLongBuffer().put(addresses);
        return block.address();
    }

    @Override
    public void close() {
        allocated.forEach(Memory::close);
        allocated.clear();
    }
}
