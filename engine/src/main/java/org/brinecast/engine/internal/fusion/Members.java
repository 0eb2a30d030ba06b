package org.brinecast.engine.internal.fusion;

import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ARRAYLENGTH;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.PUTFIELD;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.function.Consumer;
import org.brinecast.engine.internal.fusion.Value.Dynamic;
import org.brinecast.engine.internal.fusion.Value.KnownInt;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** The instructions on objects and arrays. Those on known ones become constants, or accesses to cells. */
final class Members {
    /** A longer array of numbers is a table or a series, whose length tells nothing of the plant's structure. */
    private static final int LONGEST_KNOWN = 64;

    private final Pass pass;
    private final Graph graph;
    private final Source source;
    private final Emitter out;
    private final Consumer<Object> uses;

    /** It tells {@code uses} of each known place that it comes to. */
    Members(Pass pass, Source source, Emitter out, Consumer<Object> uses) {
        this.pass = pass;
        this.source = source;
        this.out = out;
        this.uses = uses;
        graph = pass.graph;
    }

    /** Returns false if it is known to throw. */
    boolean field(FieldInsnNode access, Frame frame) {
        int opcode = access.getOpcode();
        Class<?> owner = source.resolve(access.owner);
        boolean reads = opcode == GETFIELD || opcode == GETSTATIC;
        boolean hasReceiver = opcode == GETFIELD || opcode == PUTFIELD;
        if (hasReceiver) {
            Value receiver = frame.peek(reads ? 0 : 1);
            if (receiver instanceof Value.Null) {
                out.fail();
                return false;
            }
            if (receiver instanceof Node node && Sources.isOurs(owner)) {
                Field field = Sources.field(owner, access.name);
                if (!reads) {
                    graph.changes(field);
                }
                Place place = graph.place(node, field);
                if (place != null) {
                    access(place, reads, 1, frame);
                    return true;
                }
            }
        }
        String erased = "(" + (hasReceiver ? Erasure.OBJECT.getDescriptor() : "")
                + (reads ? ")" + access.desc : access.desc + ")V");
        link(new Link(source.owner, opcode, owner, access.name, access.desc), erased, frame);
        return true;
    }

    /** Returns false if it is known to throw. */
    boolean element(int opcode, Frame frame) {
        boolean reads = opcode < IASTORE;
        int values = reads ? 0 : 1;
        if (frame.peek(values + 1) instanceof Node array
                && frame.peek(values) instanceof KnownInt known
                && opcode != AASTORE) {
            int index = graph.pin(known);
            if (index < 0 || index >= Array.getLength(array.object)) {
                graph.pin(lengthOf(array));
                out.fail();
                return false;
            }
            Place place = graph.place(array, index);
            if (place != null) {
                access(place, reads, 2, frame);
                return true;
            }
        }
        out.atRunTime(new InsnNode(opcode), 2 + values, reads ? Dynamic.at(opcode - IALOAD) : null, frame);
        return true;
    }

    /** The address is so many known operands. */
    private void access(Place place, boolean reads, int address, Frame frame) {
        if (reads) {
            frame.drop(address);
            frame.push(read(place));
        } else {
            uses.accept(place);
            out.materialise(frame, 1);
            out.store(graph.cell(place));
            frame.drop(address + 1);
        }
    }

    Value read(Place place) {
        uses.accept(place);
        Value constant = graph.constant(place);
        if (constant != null) {
            return constant;
        }
        Graph.Cell cell = graph.cell(place);
        out.load(cell);
        return Dynamic.of(cell.type);
    }

    void length(Frame frame) {
        if (frame.peek(0) instanceof Node array
                && (array.object instanceof Object[] || Array.getLength(array.object) <= LONGEST_KNOWN)) {
            frame.pop();
            frame.push(lengthOf(array));
        } else {
            out.atRunTime(new InsnNode(ARRAYLENGTH), 1, Dynamic.INT, frame);
        }
    }

    private KnownInt lengthOf(Node array) {
        array.typed = true;
        return new KnownInt(Array.getLength(array.object), Place.length(array));
    }

    void type(TypeInsnNode instruction, Frame frame) {
        int opcode = instruction.getOpcode();
        Type erased = Erasure.of(Type.getObjectType(instruction.desc));
        Class<?> named = source.resolve(instruction.desc);
        if (opcode == NEW) {
            frame.push(Value.Unmade.UNMADE);
        } else if (opcode == ANEWARRAY) {
            link(new Link(source.owner, opcode, named, "array", "()V"), "(I)[" + erased.getDescriptor(), frame);
        } else if (opcode == CHECKCAST) {
            // Any other class is checked by the link that needs it.
            if (frame.peek(0) instanceof Dynamic && named.isArray()) {
                out.add(new TypeInsnNode(CHECKCAST, erased.getInternalName()));
            }
        } else if (frame.peek(0) instanceof Dynamic) {
            String test = Type.getMethodDescriptor(Type.BOOLEAN_TYPE, Erasure.OBJECT);
            link(new Link(source.owner, INSTANCEOF, named, "test", test), test, frame);
        } else {
            boolean is = frame.pop() instanceof Node node && named.isAssignableFrom(graph.classOf(node));
            frame.push(new KnownInt(is ? 1 : 0));
        }
    }

    /** Leaves an instruction to run time. The descriptor gives all its operands, and its result. */
    void link(Link link, String descriptor, Frame frame) {
        Type erased = Erasure.of(Type.getMethodType(descriptor));
        Type result = erased.getReturnType();
        out.atRunTime(
                new InvokeDynamicInsnNode("link", erased.getDescriptor(), Link.BOOTSTRAP, pass.links.size()),
                erased.getArgumentCount(),
                result.equals(Type.VOID_TYPE) ? null : Dynamic.of(result),
                frame);
        pass.links.add(link);
    }
}
