package org.brinecast.engine.internal.fusion;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import java.lang.invoke.MethodHandles;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Fuses a task, and loads the class. */
final class Assembly {
    static final String NAME = "org/brinecast/engine/internal/fusion/Fused";

    /** In bytes. The JIT leaves a longer method to the interpreter. */
    private static final int LONGEST_METHOD = 8000;

    /** Twice Espoo's. With more, as for a ground of many zones, loops over arrays do better. */
    private static final int MOST_CELLS = 4000;

    private final Pass pass;
    private final Map<String, Double> literals;
    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
        @Override
        protected String getCommonSuperClass(String first, String second) {
            return Erasure.OBJECT.getInternalName();
        }
    };

    private Assembly(Pass pass) {
        this.pass = pass;
        literals = pass.graph.pinTrivialCells();
    }

    /** @throws UnfusibleException if the task is better left as it is */
    static Blueprint fuse(Runnable task) {
        Sources sources = new Sources();
        Source run = sources.method(task.getClass(), "run", "()V");
        if (run == null || !run.isFusible) {
            throw new UnfusibleException("the task's own method cannot be fused");
        }
        for (Graph graph = new Graph(task); ; graph = graph.next()) {
            Pass pass = new Pass(graph, sources);
            @Nullable Value[] variables = new Value[run.method.maxLocals];
            variables[0] = graph.root();
            graph.classOf(graph.root());
            Residual whole = pass.residual(run, 0, variables, List.of());
            if (!graph.isRefuted()) {
                return new Blueprint(graph, new Assembly(pass).load(whole));
            }
        }
    }

    private Class<?> load(Residual whole) {
        if (pass.graph.cells.size() > MOST_CELLS) {
            throw new UnfusibleException("it has too many numbers");
        }
        String object = Erasure.OBJECT.getInternalName();
        writer.visit(
                V17, ACC_PUBLIC | ACC_FINAL, NAME, null, object, new String[] {Type.getInternalName(Runnable.class)});
        pass.graph
                .cells
                .values()
                .forEach(cell -> writer.visitField(0, cell.name, cell.type.getDescriptor(), null, null));
        passOn("<init>", new MethodInsnNode(INVOKESPECIAL, object, "<init>", "()V"));
        passOn("run", whole.invocation());
        writeFrom(whole);
        byte[] bytes = writer.toByteArray();
        try {
            return MethodHandles.lookup()
                    .defineHiddenClassWithClassData(bytes, pass.links.toArray(Link[]::new), true)
                    .lookupClass();
        } catch (IllegalAccessException e) {
            throw new LinkageError("The fused plant does not load", e);
        }
    }

    private void passOn(String name, MethodInsnNode call) {
        MethodVisitor method = writer.visitMethod(ACC_PUBLIC, name, "()V", null, null);
        method.visitVarInsn(ALOAD, 0);
        call.accept(method);
        method.visitInsn(RETURN);
        method.visitMaxs(0, 0);
    }

    private void writeFrom(Residual whole) {
        Set<String> called = new HashSet<>(Set.of(whole.name));
        Deque<Residual> waiting = new ArrayDeque<>(List.of(whole));
        while (!waiting.isEmpty()) {
            MethodNode method = waiting.pop().method();
            for (AbstractInsnNode instruction : method.instructions) {
                if (instruction instanceof MethodInsnNode call && call.owner.equals(NAME) && called.add(call.name)) {
                    waiting.push(Objects.requireNonNull(pass.byName.get(call.name)));
                }
            }
            writeLiterals(method.instructions);
            if (method.instructions.size() > LONGEST_METHOD) {
                throw new UnfusibleException(method.name + " is too long");
            }
            LabelNode last = new LabelNode();
            method.instructions.insertBefore(method.instructions.getLast(), last);
            method.accept(writer);
            if (last.getLabel().getOffset() >= LONGEST_METHOD) {
                throw new UnfusibleException(method.name + " is too long");
            }
        }
    }

    private void writeLiterals(InsnList code) {
        for (AbstractInsnNode instruction : code.toArray()) {
            if (instruction instanceof FieldInsnNode load && literals.containsKey(load.name)) {
                code.remove(load.getPrevious());
                code.set(load, new LdcInsnNode(literals.get(load.name)));
            }
        }
    }
}
