package org.brinecast.engine.internal.fusion;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ARRAYLENGTH;
import static org.objectweb.asm.Opcodes.DCMPG;
import static org.objectweb.asm.Opcodes.DCONST_0;
import static org.objectweb.asm.Opcodes.DCONST_1;
import static org.objectweb.asm.Opcodes.DNEG;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.DUP2_X2;
import static org.objectweb.asm.Opcodes.FCONST_0;
import static org.objectweb.asm.Opcodes.I2D;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.I2S;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ICONST_5;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.INEG;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.NEWARRAY;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.POP2;
import static org.objectweb.asm.Opcodes.SALOAD;
import static org.objectweb.asm.Opcodes.SASTORE;

import java.util.List;
import java.util.Objects;
import org.brinecast.engine.internal.fusion.Value.Dynamic;
import org.brinecast.engine.internal.fusion.Value.KnownInt;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * The instructions that neither jump nor call. Only sums and products of ints are worked out while fusing. All other
 * arithmetic is written as it stands, so it gives the same bits.
 */
final class Operations {
    /** The descriptor of each result, from {@code IADD} to {@code DCMPG}. */
    private static final String RESULTS = "IJFD".repeat(6) + "IJ".repeat(6) + "I" + "JFDIFDIJDIJFIII" + "IIIII";

    private final Graph graph;
    private final Emitter out;
    private final Members members;

    Operations(Graph graph, Emitter out, Members members) {
        this.graph = graph;
        this.out = out;
        this.members = members;
    }

    /** Returns false if it is known to throw. */
    boolean execute(AbstractInsnNode instruction, Frame frame) {
        int opcode = instruction.getOpcode();
        if (instruction instanceof FieldInsnNode field) {
            return members.field(field, frame);
        } else if ((opcode >= IALOAD && opcode <= SALOAD) || (opcode >= IASTORE && opcode <= SASTORE)) {
            return members.element(opcode, frame);
        } else if (opcode == ARRAYLENGTH) {
            members.length(frame);
        } else if (instruction instanceof TypeInsnNode type) {
            members.type(type, frame);
        } else if (instruction instanceof VarInsnNode access) {
            variable(access, frame);
        } else if (instruction instanceof IincInsnNode increment) {
            increment(increment, frame);
        } else if (opcode == NEWARRAY) {
            out.atRunTime(instruction, 1, Dynamic.REFERENCE, frame);
        } else if (opcode >= POP && opcode <= DUP2_X2) {
            shuffle(opcode, frame);
        } else if (opcode >= IADD && opcode <= DCMPG) {
            arithmetic(instruction, frame);
        } else {
            constant(instruction, frame);
        }
        return true;
    }

    private void constant(AbstractInsnNode instruction, Frame frame) {
        int opcode = instruction.getOpcode();
        if (instruction instanceof IntInsnNode small) {
            frame.push(new KnownInt(small.operand));
        } else if (instruction instanceof LdcInsnNode literal) {
            if (literal.cst instanceof Integer number) {
                frame.push(new KnownInt(number));
            } else {
                Dynamic kind = literal.cst instanceof Double
                        ? Dynamic.DOUBLE
                        : literal.cst instanceof Long
                                ? Dynamic.LONG
                                : literal.cst instanceof Float ? Dynamic.FLOAT : Dynamic.REFERENCE;
                out.atRunTime(instruction, 0, kind, frame);
            }
        } else if (opcode < ACONST_NULL || opcode > DCONST_1) {
            throw new UnfusibleException("opcode " + opcode + " is not one that javac writes");
        } else if (opcode <= ICONST_5) {
            frame.push(opcode == ACONST_NULL ? Value.Null.NULL : new KnownInt(opcode - ICONST_0));
        } else {
            Dynamic kind = opcode >= DCONST_0 ? Dynamic.DOUBLE : opcode >= FCONST_0 ? Dynamic.FLOAT : Dynamic.LONG;
            out.atRunTime(instruction, 0, kind, frame);
        }
    }

    private void variable(VarInsnNode access, Frame frame) {
        if (access.getOpcode() >= ISTORE) {
            Value value = frame.pop();
            frame.variables[access.var] = value;
            if (value instanceof Dynamic kind) {
                out.store(kind, access.var);
            }
        } else {
            Value value = Objects.requireNonNull(frame.variables[access.var]);
            frame.push(value);
            if (value instanceof Dynamic kind) {
                out.load(kind, access.var);
            }
        }
    }

    private void increment(IincInsnNode increment, Frame frame) {
        if (frame.variables[increment.var] instanceof KnownInt known) {
            frame.variables[increment.var] = new KnownInt(graph.pin(known) + increment.incr);
        } else {
            out.add(new IincInsnNode(1 + increment.var, increment.incr));
        }
    }

    private void arithmetic(AbstractInsnNode instruction, Frame frame) {
        int opcode = instruction.getOpcode();
        if (opcode == INEG && frame.peek(0) instanceof KnownInt known) {
            frame.pop();
            frame.push(new KnownInt(-graph.pin(known)));
        } else if (opcode == I2D
                && frame.peek(0) instanceof KnownInt known
                && known.source() != null
                && known.source().field() != null) {
            // The processor's conversion would wait for whatever last wrote its register.
            frame.pop();
            out.load(graph.widenedCell(known.source()));
            frame.push(Dynamic.DOUBLE);
        } else if ((opcode == IADD || opcode == ISUB || opcode == IMUL)
                && frame.peek(1) instanceof KnownInt first
                && frame.peek(0) instanceof KnownInt second) {
            int left = graph.pin(first);
            int right = graph.pin(second);
            frame.drop(2);
            frame.push(new KnownInt(opcode == IADD ? left + right : opcode == ISUB ? left - right : left * right));
        } else {
            boolean isUnary = (opcode >= INEG && opcode <= DNEG) || (opcode >= I2L && opcode <= I2S);
            Type result = Type.getType(RESULTS.substring(opcode - IADD, opcode - IADD + 1));
            out.atRunTime(instruction, isUnary ? 1 : 2, Dynamic.of(result), frame);
        }
    }

    /** The pops and dups, which count in words. The one that is written leaves out the known operands. */
    private void shuffle(int opcode, Frame frame) {
        int moved = operandsIn(opcode == POP2 || opcode >= DUP2 ? 2 : 1, 0, frame);
        if (opcode <= POP2) {
            for (int i = 0; i < moved; i++) {
                out.discard(frame.pop());
            }
            return;
        }
        int passed = operandsIn((opcode - DUP) % 3, moved, frame);
        List<Value> copied = List.copyOf(frame.top(moved));
        int words = dynamicWords(copied);
        if (words > 0) {
            out.add((words == 1 ? DUP : DUP2) + dynamicWords(frame.top(moved + passed)) - words);
        }
        frame.stack.addAll(frame.stack.size() - moved - passed, copied);
    }

    private static int operandsIn(int words, int depth, Frame frame) {
        int count = 0;
        for (int left = words; left > 0; count++) {
            left -= frame.peek(depth + count).kind().type().getSize();
        }
        return count;
    }

    private static int dynamicWords(List<Value> operands) {
        return operands.stream()
                .mapToInt(value -> value instanceof Dynamic kind ? kind.type().getSize() : 0)
                .sum();
    }
}
