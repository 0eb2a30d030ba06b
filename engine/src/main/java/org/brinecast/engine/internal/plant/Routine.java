package org.brinecast.engine.internal.plant;

import java.util.List;
import java.util.stream.Stream;
import org.brinecast.engine.Component;
import org.brinecast.engine.Step;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * A fixed list of calls, turned into one class. Each call then has a site of its own, which meets one class of receiver,
 * so the JIT binds it directly. In a loop over the list, every call would search the receiver's interfaces.
 */
final class Routine {
    /** Keeps each method short enough for the JIT to compile. */
    private static final int CALLS_PER_METHOD = 200;

    private static final String NAME = Type.getInternalName(Routine.class) + "Compiled";
    private static final String ON_STEP = Type.getMethodDescriptor(Type.VOID_TYPE, Type.getType(Step.class));

    /** The compiled calls. */
    interface Calls {
        void run(Step step);
    }

    /** A component's phase, or an equation. */
    record Call(Object receiver, Class<?> type, String method) {
        static Call of(Component component, String phase) {
            return new Call(component, Component.class, phase);
        }

        static Call of(Runnable equation) {
            return new Call(equation, Runnable.class, "run");
        }
    }

    private Routine() {}

    static Calls of(List<Call> calls) {
        List<?> structure = calls.stream()
                .flatMap(call -> Stream.of(call.receiver().getClass(), call.method()))
                .toList();
        return Bytecode.instance(
                Calls.class,
                structure,
                () -> bytecode(calls),
                calls.stream().map(Call::receiver).toArray());
    }

    private static byte[] bytecode(List<Call> calls) {
        Bytecode code = new Bytecode(NAME, Calls.class);
        MethodVisitor constructor = code.constructor();
        MethodVisitor run = code.method(Opcodes.ACC_PUBLIC, "run", ON_STEP);
        for (int first = 0; first < calls.size(); first += CALLS_PER_METHOD) {
            MethodVisitor keep = code.method(Opcodes.ACC_PRIVATE, "keep" + first, Bytecode.ON_OBJECTS);
            MethodVisitor part = code.method(Opcodes.ACC_PRIVATE, "from" + first, ON_STEP);
            for (int i = first; i < Math.min(calls.size(), first + CALLS_PER_METHOD); i++) {
                Type type = Type.getType(calls.get(i).type());
                code.field("receiver" + i, type);
                keep(i, type, keep);
                call(i, type, calls.get(i), part);
            }
            Bytecode.end(keep);
            Bytecode.end(part);
            passOn(constructor, "keep" + first, Bytecode.ON_OBJECTS);
            passOn(run, "from" + first, ON_STEP);
        }
        Bytecode.end(constructor);
        Bytecode.end(run);
        return code.bytes();
    }

    private static void keep(int receiver, Type type, MethodVisitor method) {
        method.visitVarInsn(Opcodes.ALOAD, 0);
        method.visitVarInsn(Opcodes.ALOAD, 1);
        method.visitLdcInsn(receiver);
        method.visitInsn(Opcodes.AALOAD);
        method.visitTypeInsn(Opcodes.CHECKCAST, type.getInternalName());
        method.visitFieldInsn(Opcodes.PUTFIELD, NAME, "receiver" + receiver, type.getDescriptor());
    }

    private static void call(int receiver, Type type, Call call, MethodVisitor method) {
        boolean isPhase = call.type() == Component.class;
        method.visitVarInsn(Opcodes.ALOAD, 0);
        method.visitFieldInsn(Opcodes.GETFIELD, NAME, "receiver" + receiver, type.getDescriptor());
        if (isPhase) {
            method.visitVarInsn(Opcodes.ALOAD, 1);
        }
        method.visitMethodInsn(
                Opcodes.INVOKEINTERFACE, type.getInternalName(), call.method(), isPhase ? ON_STEP : "()V", true);
    }

    private static void passOn(MethodVisitor from, String to, String descriptor) {
        from.visitVarInsn(Opcodes.ALOAD, 0);
        from.visitVarInsn(Opcodes.ALOAD, 1);
        from.visitMethodInsn(Opcodes.INVOKESPECIAL, NAME, to, descriptor, false);
    }
}
