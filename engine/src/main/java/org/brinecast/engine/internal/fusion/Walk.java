package org.brinecast.engine.internal.fusion;

import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.RETURN;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.brinecast.engine.internal.fusion.Source.Loop;
import org.brinecast.engine.internal.fusion.Value.Dynamic;
import org.brinecast.engine.internal.fusion.Value.KnownInt;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Follows the control flow of one method, and writes its {@link Residual}.
 *
 * <p>It goes through the source from top to bottom, so that all ways to a position are known on coming to it. A loop is
 * written out round by round, unless it is among the rolled ones: then all that it assigns is dynamic.
 */
final class Walk {
    /** In instructions. The JIT leaves a method of over 8,000 bytes alone, so longer code goes on in a further one. */
    private static final int LONG = 1400;

    /** The JVM allows 255 words of parameters. */
    private static final int MOST_PARAMETERS = 120;

    /** A position to go on from. A jump back has its turn once the rest of its loop is written. */
    private record Target(int position, int turn, boolean isBack) {}

    private record Head(LabelNode label, Frame frame) {}

    private final Pass pass;
    private final Source source;
    private final Set<Loop> rolled;
    private final Emitter out;
    private final Operations operations;
    private final Calls calls;
    private final TreeMap<Target, List<Edge>> pending =
            new TreeMap<>(Comparator.comparingInt(Target::turn).thenComparingInt(target -> -target.position()));
    private final Map<Loop, Head> heads = new HashMap<>();
    private final Map<Loop, Unrolling> unrollings = new HashMap<>();
    private int position;

    Walk(Pass pass, Source source, Set<Loop> rolled) {
        this.pass = pass;
        this.source = source;
        this.rolled = rolled;
        out = new Emitter(pass.graph, source.method.maxLocals);
        Members members = new Members(pass, source, out, this::meet);
        operations = new Operations(pass.graph, out, members);
        calls = new Calls(pass, source, out, members, this::meet);
    }

    /** Finishes the residual; or returns a loop that must be rolled, and the walk taken anew. */
    @Nullable
    Loop write(Residual residual, int start, @Nullable Value[] variables) {
        for (int i = variables.length - 1; i >= 0; i--) {
            if (variables[i] instanceof Dynamic kind) {
                out.store(kind, i);
            }
        }
        position = -1;
        jump(GOTO, start, new Frame(variables, List.of()));
        List<Value> results = null;
        while (!pending.isEmpty()) {
            Target target = pending.firstKey();
            List<Edge> edges = pending.pollFirstEntry().getValue();
            position = target.position();
            Loop loop = source.loops.get(position);
            if (!target.isBack()) {
                heads.remove(loop);
                unrollings.remove(loop);
            }
            Head head = heads.get(loop);
            Unrolling unrolling = unrollings.get(loop);
            if (head != null) {
                edges.forEach(edge -> edge.connect(head.label(), head.frame(), out));
            } else if (unrolling != null && !unrolling.goesOn()) {
                return loop;
            } else if (position == source.exit()) {
                results = join(edges, null).stack;
            } else {
                follow(join(edges, loop));
            }
        }
        residual.finish(Peephole.tidy(out.code), results);
        return null;
    }

    private Frame join(List<Edge> edges, @Nullable Loop loop) {
        Frame frame = Edge.merge(edges, source, position);
        LabelNode label = new LabelNode();
        if (loop != null && rolled.contains(loop)) {
            loop.assigned().stream().forEach(i -> {
                Value value = frame.variables[i];
                frame.variables[i] = value == null ? null : value.kind();
            });
            heads.put(loop, new Head(label, frame.copy()));
        } else if (loop != null) {
            unrollings.putIfAbsent(loop, new Unrolling());
        }
        edges.forEach(edge -> edge.connect(label, frame, out));
        out.add(label);
        return frame;
    }

    /** Writes code up to the next jump, or target of one. */
    private void follow(Frame frame) {
        if (out.code.size() > LONG && canGoOnElsewhere(frame)) {
            goOnElsewhere(frame);
            return;
        }
        while (execute(source.code[position], frame)) {
            boolean wasCall = source.code[position] instanceof MethodInsnNode;
            if (source.code[position + 1] instanceof LabelNode || (wasCall && out.code.size() > LONG)) {
                jump(GOTO, position + 1, frame);
                return;
            }
            position++;
        }
    }

    /** Returns whether the next instruction follows. */
    private boolean execute(AbstractInsnNode instruction, Frame frame) {
        int opcode = instruction.getOpcode();
        if (instruction instanceof LabelNode) {
            return true;
        } else if (instruction instanceof MethodInsnNode call) {
            return calls.invoke(call, frame);
        } else if (instruction instanceof JumpInsnNode jump) {
            return branch(jump, frame);
        } else if (instruction instanceof TableSwitchInsnNode || instruction instanceof LookupSwitchInsnNode) {
            choose(Cases.of(instruction), frame);
        } else if (opcode >= IRETURN && opcode <= RETURN) {
            jump(GOTO, source.exit(), frame);
        } else if (opcode == ATHROW) {
            out.materialise(frame, 1);
            out.add(new TypeInsnNode(CHECKCAST, Type.getInternalName(Throwable.class)));
            out.add(ATHROW);
        } else {
            return operations.execute(instruction, frame);
        }
        return false;
    }

    private boolean branch(JumpInsnNode jump, Frame frame) {
        int target = source.positionOf(jump.label);
        Boolean taken = Condition.settle(jump.getOpcode(), frame, pass.graph, out);
        if (taken == null) {
            jump(jump.getOpcode(), target, frame.copy());
            return true;
        }
        unrollings.forEach((loop, unrolling) -> {
            // An inner loop that ends by a jump to this one's head does not leave it.
            if (jump.getOpcode() != GOTO
                    && loop.contains(position)
                    && !(loop.contains(target) && loop.contains(position + 1))) {
                unrolling.settleEnd();
            }
        });
        if (taken) {
            jump(GOTO, target, frame);
        }
        return !taken;
    }

    private void choose(Cases cases, Frame frame) {
        if (frame.pop() instanceof KnownInt key) {
            LabelNode chosen = cases.targets().getOrDefault(pass.graph.pin(key), cases.otherwise());
            jump(GOTO, source.positionOf(chosen), frame);
            return;
        }
        LookupSwitchInsnNode choice = new LookupSwitchInsnNode(new LabelNode(), null, null);
        out.add(choice);
        cases.targets().forEach((key, target) -> {
            choice.keys.add(key);
            choice.labels.add(way(target, frame));
        });
        choice.dflt = way(cases.otherwise(), frame);
    }

    private LabelNode way(LabelNode target, Frame frame) {
        LabelNode label = new LabelNode();
        out.add(label);
        jump(GOTO, source.positionOf(target), frame.copy());
        return label;
    }

    private void jump(int opcode, int to, Frame frame) {
        JumpInsnNode jump = new JumpInsnNode(opcode, new LabelNode());
        out.add(jump);
        Loop loop = to <= position ? source.loops.get(to) : null;
        Target target = new Target(to, loop == null ? 2 * to : 2 * loop.end() + 1, loop != null);
        pending.computeIfAbsent(target, key -> new ArrayList<>()).add(new Edge(jump, frame));
    }

    private void meet(Object used) {
        unrollings.forEach((loop, unrolling) -> {
            if (loop.contains(position)) {
                unrolling.meet(used);
            }
        });
    }

    /** Not while other ways through the same loop wait, or each of them would write all that follows. */
    private boolean canGoOnElsewhere(Frame frame) {
        List<Loop> around = source.loops.values().stream()
                .filter(loop -> loop.contains(position))
                .toList();
        int end = around.stream().mapToInt(Loop::end).max().orElse(source.exit() - 1);
        List<Dynamic> handedOn = dynamicVariables(frame);
        return frame.stack.isEmpty()
                && around.stream()
                        .allMatch(loop -> unrollings.containsKey(loop)
                                && unrollings.get(loop).isFruitful())
                && (pending.isEmpty() || pending.firstKey().turn() > 2 * end + 1)
                && handedOn.size() <= MOST_PARAMETERS
                && !handedOn.contains(Dynamic.REFERENCE);
    }

    private void goOnElsewhere(Frame frame) {
        for (int i = 0; i < frame.variables.length; i++) {
            if (frame.variables[i] instanceof Dynamic kind) {
                out.load(kind, i);
            }
        }
        List<Type> parameters =
                dynamicVariables(frame).stream().map(Dynamic::type).toList();
        if (calls.run(pass.residual(source, position, frame.variables, parameters), frame)) {
            jump(GOTO, source.exit(), frame);
        }
    }

    private static List<Dynamic> dynamicVariables(Frame frame) {
        return Stream.of(frame.variables)
                .filter(Dynamic.class::isInstance)
                .map(Dynamic.class::cast)
                .toList();
    }
}
