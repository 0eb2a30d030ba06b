package org.brinecast.engine.internal.fusion;

import static org.objectweb.asm.Opcodes.GOTO;

import java.util.List;
import java.util.Objects;
import org.brinecast.engine.internal.fusion.Value.Dynamic;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;

/** A jump that has been written before its target, and what is known along it. */
record Edge(JumpInsnNode jump, Frame frame) {
    /** What is known along all the edges to one position. */
    static Frame merge(List<Edge> edges, Source source, int position) {
        Frame merged = edges.get(0).frame.copy();
        for (int i = 0; i < merged.variables.length; i++) {
            Value value = source.isLive(i, position) ? merged.variables[i] : null;
            for (Edge edge : edges) {
                value = value == null || value.equals(edge.frame.variables[i]) ? value : value.kind();
            }
            merged.variables[i] = value;
        }
        for (Edge edge : edges) {
            for (int i = 0; i < merged.stack.size(); i++) {
                if (!merged.stack.get(i).equals(edge.frame.stack.get(i))) {
                    merged.stack.set(i, merged.stack.get(i).kind());
                }
            }
        }
        return merged;
    }

    /** Leads it to a label at which less may be known. The code written so far must end in a jump. */
    void connect(LabelNode label, Frame there, Emitter out) {
        Emitter onTheWay = out.aside();
        onTheWay.materialise(frame.stack, i -> there.stack.get(i) instanceof Dynamic);
        for (int i = 0; i < there.variables.length; i++) {
            if (there.variables[i] instanceof Dynamic kind && !(frame.variables[i] instanceof Dynamic)) {
                onTheWay.materialise(Objects.requireNonNull(frame.variables[i]));
                onTheWay.store(kind, i);
            }
        }
        if (jump.getOpcode() == GOTO || onTheWay.code.size() == 0) {
            out.code.insertBefore(jump, onTheWay.code);
            jump.label = label;
        } else {
            out.add(jump.label);
            out.code.add(onTheWay.code);
            out.add(new JumpInsnNode(GOTO, label));
        }
    }
}
