package org.brinecast.fmu.internal.instance;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.brinecast.fmu.internal.description.InterfaceType;

/**
 * The line between a run and the child process that holds its FMU. Both are the same program, so nothing here is a
 * stored format. A request is its {@link Request} and arguments; a reply is an {@link Outcome}, a text, and results.
 */
final class ChildProtocol {
    enum Request {
        INITIALISE,
        STEP,
        MARK,
        REWIND,
        SAVE,
        RESTORE,
        CLOSE
    }

    /** The text is the FMU's warning, or the reason of its failure. */
    enum Outcome {
        DONE,
        DISCARDED,
        FAILED
    }

    final DataInputStream in;
    final DataOutputStream out;

    ChildProtocol(SocketChannel channel) {
        in = new DataInputStream(new BufferedInputStream(Channels.newInputStream(channel)));
        out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel)));
    }

    @SuppressWarnings("EnumOrdinal") // Both ends have the same enums.
    void write(Enum<?> constant) throws IOException {
        out.writeByte(constant.ordinal());
    }

    <E extends Enum<E>> E read(E[] constants) throws IOException {
        return constants[in.readUnsignedByte()];
    }

    void write(double[] values) throws IOException {
        for (double value : values) {
            out.writeDouble(value);
        }
    }

    void read(double[] values) throws IOException {
        for (int i = 0; i < values.length; i++) {
            values[i] = in.readDouble();
        }
    }

    void write(byte[] bytes) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    byte[] readBytes() throws IOException {
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        return bytes;
    }

    void write(String text) throws IOException {
        write(text.getBytes(StandardCharsets.UTF_8));
    }

    String readText() throws IOException {
        return new String(readBytes(), StandardCharsets.UTF_8);
    }

    void write(InstancePlan plan) throws IOException {
        write(plan.name());
        write(plan.kind());
        write(plan.numbers().keySet());
        for (double number : plan.numbers().values()) {
            out.writeDouble(number);
        }
        write(plan.texts().keySet());
        for (String text : plan.texts().values()) {
            write(text);
        }
        write(plan.inputs());
        write(plan.outputs());
        out.writeDouble(plan.tolerance());
    }

    InstancePlan readPlan() throws IOException {
        String name = readText();
        InterfaceType kind = read(InterfaceType.values());
        Map<String, Double> numbers = new LinkedHashMap<>();
        for (String variable : readTexts()) {
            numbers.put(variable, in.readDouble());
        }
        Map<String, String> texts = new LinkedHashMap<>();
        for (String variable : readTexts()) {
            texts.put(variable, readText());
        }
        return new InstancePlan(name, kind, numbers, texts, readTexts(), readTexts(), in.readDouble());
    }

    private void write(Collection<String> texts) throws IOException {
        out.writeInt(texts.size());
        for (String text : texts) {
            write(text);
        }
    }

    private List<String> readTexts() throws IOException {
        List<String> texts = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            texts.add(readText());
        }
        return texts;
    }
}
