package org.brinecast.engine.internal.fusion;

import static org.objectweb.asm.Opcodes.ACC_NATIVE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNCHRONIZED;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.INVOKEDYNAMIC;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.MONITORENTER;
import static org.objectweb.asm.Opcodes.MULTIANEWARRAY;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.SWAP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** A method as javac wrote it, with its loops and the lifetimes of its variables. Positions count instructions. */
final class Source {
    private static final String UNFUSED = Type.getDescriptor(Unfused.class);

    /** The instructions from a jump's target up to the last jump back to it, and the variables that they set. */
    record Loop(int head, int end, BitSet assigned) {
        boolean contains(int position) {
            return head <= position && position <= end;
        }
    }

    final Class<?> owner;
    final MethodNode method;
    final AbstractInsnNode[] code;
    /** Whether it holds nothing that fusing would have to understand, and does not. */
    final boolean isFusible;

    /** By head. */
    final Map<Integer, Loop> loops = new TreeMap<>();

    private final String ownerName;
    private final BitSet[] live;

    /** The name is the one in the bytecode, by which a generated class cannot be loaded. */
    Source(Class<?> owner, String ownerName, MethodNode method) {
        this.owner = owner;
        this.ownerName = ownerName;
        this.method = method;
        code = method.instructions.toArray();
        isFusible = (method.access & (ACC_NATIVE | ACC_SYNCHRONIZED)) == 0
                && method.tryCatchBlocks.isEmpty()
                && !isUnfused(method)
                && Stream.of(code).allMatch(Source::isUnderstood);
        live = new BitSet[code.length + 1];
        Arrays.setAll(live, position -> new BitSet());
        if (isFusible) {
            findLifetimes();
            findLoops();
        }
    }

    static boolean isUnfused(MethodNode method) {
        return method.invisibleAnnotations != null
                && method.invisibleAnnotations.stream().anyMatch(annotation -> annotation.desc.equals(UNFUSED));
    }

    private static boolean isUnderstood(AbstractInsnNode instruction) {
        if (instruction instanceof LdcInsnNode constant) {
            return constant.cst instanceof Number || constant.cst instanceof String;
        }
        int opcode = instruction.getOpcode();
        return opcode != INVOKEDYNAMIC && opcode != SWAP && opcode != MONITORENTER && opcode != MULTIANEWARRAY;
    }

    boolean isStatic() {
        return (method.access & ACC_STATIC) != 0;
    }

    boolean isPrivate() {
        return (method.access & ACC_PRIVATE) != 0;
    }

    /** With the receiver first, erased. */
    List<Type> parameters() {
        return Erasure.parameters(isStatic(), method.desc);
    }

    /** Erased. */
    Type result() {
        return Erasure.of(Type.getReturnType(method.desc));
    }

    /** The position to which every return leads. */
    int exit() {
        return code.length;
    }

    int positionOf(LabelNode label) {
        return method.instructions.indexOf(label);
    }

    /** Whether a variable may be read, from this position on, before it is set. */
    boolean isLive(int variable, int position) {
        return live[position].get(variable);
    }

    /** A class that this method names. */
    Class<?> resolve(String internalName) {
        return internalName.equals(ownerName) ? owner : Sources.load(internalName);
    }

    private List<Integer> successors(int position) {
        AbstractInsnNode instruction = code[position];
        List<LabelNode> targets = new ArrayList<>();
        int opcode = instruction.getOpcode();
        boolean goesOn = opcode != GOTO && opcode != ATHROW && (opcode < IRETURN || opcode > RETURN);
        if (instruction instanceof JumpInsnNode jump) {
            targets.add(jump.label);
        } else if (instruction instanceof TableSwitchInsnNode || instruction instanceof LookupSwitchInsnNode) {
            Cases cases = Cases.of(instruction);
            targets.addAll(cases.targets().values());
            targets.add(cases.otherwise());
            goesOn = false;
        }
        List<Integer> successors = new ArrayList<>(goesOn ? List.of(position + 1) : List.of());
        targets.forEach(label -> successors.add(positionOf(label)));
        return successors;
    }

    private void findLifetimes() {
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int position = code.length - 1; position >= 0; position--) {
                BitSet needed = new BitSet();
                for (int next : successors(position)) {
                    needed.or(live[next]);
                }
                if (code[position] instanceof VarInsnNode access) {
                    needed.set(access.var, access.getOpcode() < ISTORE);
                } else if (code[position] instanceof IincInsnNode increment) {
                    needed.set(increment.var);
                }
                changed |= !needed.equals(live[position]);
                live[position] = needed;
            }
        }
    }

    private void findLoops() {
        TreeMap<Integer, Integer> ends = new TreeMap<>();
        for (int position = 0; position < code.length; position++) {
            for (int next : successors(position)) {
                if (next <= position) {
                    ends.put(next, position);
                }
            }
        }
        // An inner loop may leave by a jump straight to the outer one's head, and so end after it.
        ends.descendingMap().forEach((head, lastJump) -> {
            int end = loops.values().stream()
                    .filter(inner -> inner.head() <= lastJump)
                    .mapToInt(Loop::end)
                    .reduce(lastJump, Math::max);
            loops.put(head, new Loop(head, end, assigned(head, end)));
        });
    }

    private BitSet assigned(int first, int last) {
        BitSet assigned = new BitSet();
        for (int position = first; position <= last; position++) {
            if (code[position] instanceof VarInsnNode access && access.getOpcode() >= ISTORE) {
                assigned.set(access.var);
            } else if (code[position] instanceof IincInsnNode increment) {
                assigned.set(increment.var);
            }
        }
        return assigned;
    }
}
