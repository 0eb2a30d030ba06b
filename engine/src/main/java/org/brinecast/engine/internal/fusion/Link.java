package org.brinecast.engine.internal.fusion;

import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;

import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;

/**
 * An instruction that names a class, and that fused code must carry out at run time. It goes through a method handle
 * with the rights of the class that it was written in.
 *
 * @param opcode with {@code NEW} for the call of a constructor
 */
record Link(Class<?> caller, int opcode, Class<?> owner, String name, String descriptor) {
    static final Handle BOOTSTRAP = new Handle(
            Opcodes.H_INVOKESTATIC,
            "org/brinecast/engine/internal/fusion/Link",
            "bootstrap",
            MethodType.methodType(CallSite.class, Lookup.class, String.class, MethodType.class, int.class)
                    .toMethodDescriptorString(),
            false);

    /** The JVM calls it when it first comes to a link. The fused class's data are all its links. */
    static CallSite bootstrap(Lookup fused, String name, MethodType erased, int number)
            throws ReflectiveOperationException {
        Link link = MethodHandles.classData(fused, "_", Link[].class)[number];
        return new ConstantCallSite(link.handle().asFixedArity().asType(erased));
    }

    private MethodHandle handle() throws ReflectiveOperationException {
        Lookup lookup = MethodHandles.privateLookupIn(caller, MethodHandles.lookup());
        MethodType type = MethodType.fromMethodDescriptorString(
                descriptor.startsWith("(") ? descriptor : "()" + descriptor, caller.getClassLoader());
        return switch (opcode) {
            case GETFIELD -> lookup.findGetter(owner, name, type.returnType());
            case PUTFIELD -> lookup.findSetter(owner, name, type.returnType());
            case GETSTATIC -> lookup.findStaticGetter(owner, name, type.returnType());
            case PUTSTATIC -> lookup.findStaticSetter(owner, name, type.returnType());
            case INVOKESTATIC -> lookup.findStatic(owner, name, type);
            case INVOKESPECIAL -> lookup.findSpecial(owner, name, type, caller);
            case NEW -> lookup.findConstructor(owner, type);
            case ANEWARRAY -> MethodHandles.arrayConstructor(owner.arrayType());
            case INSTANCEOF -> lookup.bind(owner, "isInstance", type);
            default -> lookup.findVirtual(owner, name, type);
        };
    }
}
