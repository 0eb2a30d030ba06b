package org.brinecast.engine.internal.fusion;

import java.io.Serializable;
import java.lang.invoke.MethodHandleInfo;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodInsnNode;

/** The call for which a lambda stands: its first arguments are the captured ones. It is made from the host. */
record Lambda(Class<?> host, List<Field> captured, MethodInsnNode call) {
    /** Null unless the lambda is serialisable, implements the method that is invoked, and converts nothing. */
    static @Nullable Lambda of(Object lambda, MethodInsnNode invoked) {
        SerializedLambda form = lambda instanceof Serializable ? describe(lambda) : null;
        if (form == null
                || !form.getFunctionalInterfaceMethodName().equals(invoked.name)
                || form.getImplMethodKind() == MethodHandleInfo.REF_newInvokeSpecial) {
            return null;
        }
        boolean isStatic = form.getImplMethodKind() == MethodHandleInfo.REF_invokeStatic;
        List<Field> captured = IntStream.rangeClosed(1, form.getCapturedArgCount())
                .mapToObj(number -> Sources.field(lambda.getClass(), "arg$" + number))
                .toList();
        Type offered = Erasure.of(Type.getMethodType(invoked.desc));
        Type taken = Erasure.of(Type.getMethodType(form.getImplMethodSignature()));
        List<Type> arguments = Stream.concat(
                        captured.stream().map(field -> Erasure.of(field.getType())),
                        Stream.of(offered.getArgumentTypes()))
                .toList();
        List<Type> parameters = Erasure.parameters(isStatic, form.getImplMethodSignature());
        Type result = offered.getReturnType();
        if (!arguments.equals(parameters) || !(result.equals(Type.VOID_TYPE) || result.equals(taken.getReturnType()))) {
            return null;
        }
        return new Lambda(
                Sources.load(form.getCapturingClass()),
                captured,
                new MethodInsnNode(
                        isStatic ? Opcodes.INVOKESTATIC : Opcodes.INVOKEVIRTUAL,
                        form.getImplClass(),
                        form.getImplMethodName(),
                        form.getImplMethodSignature()));
    }

    private static @Nullable SerializedLambda describe(Object lambda) {
        try {
            Method replacement = lambda.getClass().getDeclaredMethod("writeReplace");
            replacement.setAccessible(true);
            return (SerializedLambda) replacement.invoke(lambda);
        } catch (ReflectiveOperationException e) {
            return null;
        }
    }
}
