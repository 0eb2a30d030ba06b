package org.brinecast.engine.internal.fusion;

import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Takes out what has no effect. The JIT would too, but it judges a method by its length first. */
final class Peephole {
    private Peephole() {}

    static InsnList tidy(InsnList code) {
        dropJumpsToNext(code);
        dropUnusedLabels(code);
        dropDetours(code);
        return code;
    }

    private static void dropJumpsToNext(InsnList code) {
        for (AbstractInsnNode instruction : code.toArray()) {
            if (instruction instanceof JumpInsnNode jump
                    && jump.getOpcode() == GOTO
                    && jump.label.equals(jump.getNext())) {
                code.remove(jump);
            }
        }
    }

    private static void dropUnusedLabels(InsnList code) {
        Set<LabelNode> used = new HashSet<>();
        for (AbstractInsnNode instruction : code) {
            if (instruction instanceof JumpInsnNode jump) {
                used.add(jump.label);
            } else if (instruction instanceof LookupSwitchInsnNode choice) {
                used.addAll(choice.labels);
                used.add(choice.dflt);
            }
        }
        for (AbstractInsnNode instruction : code.toArray()) {
            if (instruction instanceof LabelNode label && !used.contains(label)) {
                code.remove(label);
            }
        }
    }

    /** A value that is stored, loaded at once, and never read again may stay on the stack. */
    private static void dropDetours(InsnList code) {
        BitSet read = new BitSet();
        for (AbstractInsnNode instruction : code) {
            if (instruction instanceof IincInsnNode increment) {
                read.set(increment.var);
            } else if (instruction instanceof VarInsnNode load && load.getOpcode() < ISTORE && !isDetour(load)) {
                read.set(load.var);
            }
        }
        for (AbstractInsnNode instruction : code.toArray()) {
            if (instruction instanceof VarInsnNode load && isDetour(load) && !read.get(load.var)) {
                code.remove(load.getPrevious());
                code.remove(load);
            }
        }
    }

    private static boolean isDetour(VarInsnNode load) {
        return load.getPrevious() instanceof VarInsnNode store
                && store.var == load.var
                && store.getOpcode() - ISTORE == load.getOpcode() - ILOAD;
    }
}
