package org.brinecast.engine.internal.fusion;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.DUP_X1;
import static org.objectweb.asm.Opcodes.DUP_X2;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.POP2;
import static org.objectweb.asm.Opcodes.PUTFIELD;

import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.brinecast.engine.internal.fusion.Value.Dynamic;
import org.brinecast.engine.internal.fusion.Value.KnownInt;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Writes fused code. Its operand stack holds a {@link Frame}'s dynamic operands in their order, and none of the known
 * ones. Variable 0 is the fused object, then come the source's variables, and then spare ones.
 */
final class Emitter {
    // In instructions. A callee is copied in if it is tiny, or short and leaves its caller no more than full. The JIT
    // would call most of them, which measures slower.
    private static final int TINY = 40;
    private static final int SHORT = 500;
    private static final int FULL = 2800;

    final InsnList code = new InsnList();

    private final Graph graph;
    private final int variables;

    Emitter(Graph graph, int variables) {
        this.graph = graph;
        this.variables = variables;
    }

    /** For code that is to be inserted into this one's. */
    Emitter aside() {
        return new Emitter(graph, variables);
    }

    void add(AbstractInsnNode instruction) {
        code.add(instruction);
    }

    void add(int opcode) {
        code.add(new InsnNode(opcode));
    }

    void load(Dynamic kind, int variable) {
        add(new VarInsnNode(kind.type().getOpcode(ILOAD), 1 + variable));
    }

    void store(Dynamic kind, int variable) {
        add(new VarInsnNode(kind.type().getOpcode(ISTORE), 1 + variable));
    }

    void loadSelf() {
        add(new VarInsnNode(ALOAD, 0));
    }

    void load(Graph.Cell cell) {
        loadSelf();
        add(new FieldInsnNode(GETFIELD, Assembly.NAME, cell.name, cell.type.getDescriptor()));
    }

    void store(Graph.Cell cell) {
        cell.written = true;
        loadSelf();
        add(cell.type.getSize() == 2 ? DUP_X2 : DUP_X1);
        add(POP);
        add(new FieldInsnNode(PUTFIELD, Assembly.NAME, cell.name, cell.type.getDescriptor()));
    }

    void discard(Value value) {
        if (value instanceof Dynamic kind) {
            add(kind.type().getSize() == 2 ? POP2 : POP);
        }
    }

    /** Ends a path that is known to fail, as on a null or an index out of bounds, or that no run can come to. */
    void fail() {
        add(ACONST_NULL);
        add(ATHROW);
    }

    /** Pushes a known value. */
    void materialise(Value value) {
        if (value instanceof KnownInt known) {
            Place source = known.source();
            if (source == null || graph.pinned.containsKey(source)) {
                add(new LdcInsnNode(known.value()));
            } else {
                load(graph.cell(source));
            }
        } else if (value instanceof Node node) {
            load(graph.cell(node));
        } else if (value instanceof Value.Null) {
            add(ACONST_NULL);
        } else {
            throw new UnfusibleException("an object is used before it is made");
        }
    }

    /** Leaves an instruction to run time, with so many operands. The result is null if it has none. */
    void atRunTime(AbstractInsnNode instruction, int operands, @Nullable Dynamic result, Frame frame) {
        materialise(frame, operands);
        add(instruction.clone(Map.of()));
        frame.drop(operands);
        if (result != null) {
            frame.push(result);
        }
    }

    /** Makes the topmost operands dynamic. */
    void materialise(Frame frame, int count) {
        materialise(frame.top(count), depth -> true);
    }

    /** Makes the chosen ones of the topmost operands dynamic, by their index in the list. */
    void materialise(List<Value> operands, IntPredicate chosen) {
        int first = 0;
        while (first < operands.size() && (operands.get(first) instanceof Dynamic || !chosen.test(first))) {
            first++;
        }
        setAside(operands.subList(first, operands.size()));
        for (int i = first; i < operands.size(); i++) {
            Value operand = operands.get(i);
            if (operand instanceof Dynamic kind) {
                load(kind, spare(i - first));
            } else if (chosen.test(i)) {
                materialise(operand);
                operands.set(i, operand.kind());
            }
        }
    }

    /** Runs code that pushes operands, so that they come to lie beneath the topmost ones. */
    void beneath(List<Value> operands, Runnable pushing) {
        setAside(operands);
        pushing.run();
        for (int i = 0; i < operands.size(); i++) {
            if (operands.get(i) instanceof Dynamic kind) {
                load(kind, spare(i));
            }
        }
    }

    private void setAside(List<Value> operands) {
        for (int i = operands.size() - 1; i >= 0; i--) {
            if (operands.get(i) instanceof Dynamic kind) {
                store(kind, spare(i));
            }
        }
    }

    private int spare(int number) {
        return variables + 2 * number;
    }

    /** Runs a fused method whose dynamic arguments are on the stack. One that fits is copied in. */
    void call(Residual callee) {
        if (callee.fits(Math.max(TINY, Math.min(SHORT, FULL - code.size())))) {
            code.add(callee.copy(variables));
            return;
        }
        beneath(callee.arguments(), this::loadSelf);
        add(callee.invocation());
        if (callee.results() == null) {
            fail();
        }
    }
}
