package org.brinecast.engine.internal.fusion;

import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.IRETURN;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * What is left to do of a method once its known arguments are worked in. The code takes the dynamic arguments from the
 * stack, and leaves a dynamic result there.
 */
final class Residual {
    final String name;

    private final List<Type> parameters;
    private final Type declaredResult;

    private InsnList code = new InsnList();
    private boolean finished;
    private boolean recursive;
    private @Nullable List<Value> results = List.of();

    Residual(String name, List<Type> parameters, Type declaredResult) {
        this.name = name;
        this.parameters = parameters;
        this.declaredResult = declaredResult;
    }

    /** The results are none or one, or null if the code never ends but by throwing. */
    void finish(InsnList written, @Nullable List<Value> found) {
        code = written;
        results = found;
        finished = true;
    }

    /** Notes one more caller. */
    void use() {
        recursive |= !finished;
        if (recursive && declaredResult.getSort() != Type.VOID) {
            throw new UnfusibleException(name + " needs its own result");
        }
    }

    /** As given to {@link #finish}. */
    @Nullable
    List<Value> results() {
        return results;
    }

    /** Whether it can be copied into a caller that has room for so many instructions. */
    boolean fits(int room) {
        return !recursive && code.size() <= room;
    }

    /** The code, with its variables moved past those of a caller. */
    InsnList copy(int callersVariables) {
        Map<LabelNode, LabelNode> labels = new HashMap<>();
        for (AbstractInsnNode instruction : code) {
            if (instruction instanceof LabelNode label) {
                labels.put(label, new LabelNode());
            }
        }
        InsnList copy = new InsnList();
        for (AbstractInsnNode instruction : code) {
            AbstractInsnNode twin = instruction.clone(labels);
            if (twin instanceof VarInsnNode access && access.var > 0) {
                access.var += callersVariables;
            } else if (twin instanceof IincInsnNode increment) {
                increment.var += callersVariables;
            }
            copy.add(twin);
        }
        return copy;
    }

    /** The kinds of its dynamic arguments. */
    List<Value> arguments() {
        return parameters.stream().<Value>map(Value.Dynamic::of).toList();
    }

    MethodInsnNode invocation() {
        return new MethodInsnNode(INVOKESPECIAL, Assembly.NAME, name, descriptor(), false);
    }

    MethodNode method() {
        MethodNode method = new MethodNode(ACC_PRIVATE, name, descriptor(), null, null);
        int variable = 1;
        for (Type parameter : parameters) {
            method.instructions.add(new VarInsnNode(parameter.getOpcode(ILOAD), variable));
            variable += parameter.getSize();
        }
        method.instructions.add(copy(0));
        if (results != null) {
            method.instructions.add(new InsnNode(result().getOpcode(IRETURN)));
        }
        return method;
    }

    private Type result() {
        return results != null && results.stream().anyMatch(Value.Dynamic.class::isInstance)
                ? declaredResult
                : Type.VOID_TYPE;
    }

    private String descriptor() {
        return Type.getMethodDescriptor(result(), parameters.toArray(Type[]::new));
    }
}
