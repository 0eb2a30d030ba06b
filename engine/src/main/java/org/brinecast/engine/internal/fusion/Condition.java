package org.brinecast.engine.internal.fusion;

import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.IF_ACMPEQ;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;

import org.brinecast.engine.internal.fusion.Value.Dynamic;
import org.brinecast.engine.internal.fusion.Value.KnownInt;
import org.jspecify.annotations.Nullable;

/** The test of a jump. */
final class Condition {
    private Condition() {}

    /** Takes its operands from the frame. Returns whether it holds; or null, with the operands ready for a test at run time. */
    static @Nullable Boolean settle(int opcode, Frame frame, Graph graph, Emitter out) {
        if (opcode == GOTO) {
            return true;
        }
        boolean isBinary = opcode >= IF_ICMPEQ && opcode <= IF_ACMPNE;
        int count = isBinary ? 2 : 1;
        if (frame.top(count).stream().anyMatch(Dynamic.class::isInstance)) {
            out.materialise(frame, count);
            frame.drop(count);
            return null;
        }
        Value right = isBinary ? frame.pop() : opcode >= IFNULL ? Value.Null.NULL : new KnownInt(0);
        Value left = frame.pop();
        if (!(left instanceof KnownInt first && right instanceof KnownInt second)) {
            return left.equals(right) == (opcode == IFNULL || opcode == IF_ACMPEQ);
        }
        int order = Integer.compare(graph.pin(first), graph.pin(second));
        // The six tests come in the same order for one operand and for two.
        return switch ((opcode - IFEQ) % 6) {
            case 0 -> order == 0;
            case 1 -> order != 0;
            case 2 -> order < 0;
            case 3 -> order >= 0;
            case 4 -> order > 0;
            default -> order <= 0;
        };
    }
}
