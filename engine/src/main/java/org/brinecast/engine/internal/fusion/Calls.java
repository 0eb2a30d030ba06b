package org.brinecast.engine.internal.fusion;

import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.NEW;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.brinecast.engine.internal.fusion.Value.Dynamic;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodInsnNode;

/** The instructions that call. A method of ours whose receiver is known is fused in its turn. */
final class Calls {
    /** Their functions of numbers are called directly. */
    private static final Set<Class<?>> ARITHMETIC = Set.of(Math.class, StrictMath.class, Double.class);

    private final Pass pass;
    private final Source source;
    private final Emitter out;
    private final Members members;
    private final Consumer<Object> uses;

    /** It tells {@code uses} of each fused method that it calls. */
    Calls(Pass pass, Source source, Emitter out, Members members, Consumer<Object> uses) {
        this.pass = pass;
        this.source = source;
        this.out = out;
        this.members = members;
        this.uses = uses;
    }

    /** Returns false if it is known to throw. */
    boolean invoke(MethodInsnNode call, Frame frame) {
        return invoke(source.owner, call, frame);
    }

    private boolean invoke(Class<?> caller, MethodInsnNode call, Frame frame) {
        Class<?> owner = source.resolve(call.owner);
        int arguments = Type.getArgumentCount(call.desc);
        Source callee = null;
        if (call.name.equals("<init>")) {
            construct(new Link(caller, NEW, owner, call.name, call.desc), frame);
            return true;
        } else if (call.getOpcode() == INVOKESTATIC) {
            if (call.name.equals("requireNonNull") && arguments == 1 && frame.peek(0) instanceof Node) {
                return true;
            }
            callee = pass.sources.method(owner, call.name, call.desc);
        } else if (frame.peek(arguments) instanceof Value.Null) {
            out.fail();
            return false;
        } else if (frame.peek(arguments) instanceof Node receiver && !pass.sources.isUnfused(owner, call)) {
            Class<?> type = pass.graph.classOf(receiver);
            Lambda lambda = Sources.isLambda(type) ? Lambda.of(receiver.object, call) : null;
            if (lambda != null) {
                return invoke(lambda, receiver, call, frame);
            }
            Source named = pass.sources.method(owner, call.name, call.desc);
            boolean isBound = call.getOpcode() == INVOKESPECIAL || (named != null && named.isPrivate());
            callee = isBound ? named : pass.sources.method(type, call.name, call.desc);
        }
        if (callee != null && callee.isFusible) {
            return enter(callee, frame);
        }
        leave(new Link(caller, call.getOpcode(), owner, call.name, call.desc), call, frame);
        return true;
    }

    private boolean invoke(Lambda lambda, Node receiver, MethodInsnNode call, Frame frame) {
        List<Value> arguments = List.copyOf(frame.top(Type.getArgumentCount(call.desc)));
        frame.drop(arguments.size() + 1);
        out.beneath(arguments, () -> {
            for (Field field : lambda.captured()) {
                frame.push(members.read(new Place(receiver.number, field, 0)));
            }
        });
        arguments.forEach(frame::push);
        boolean returns = invoke(lambda.host(), lambda.call(), frame);
        if (returns && call.desc.endsWith("V") && !lambda.call().desc.endsWith("V")) {
            out.discard(frame.pop());
        }
        return returns;
    }

    private void construct(Link link, Frame frame) {
        String descriptor = link.descriptor();
        members.link(link, descriptor.substring(0, descriptor.length() - 1) + Erasure.OBJECT.getDescriptor(), frame);
        // The object takes the place of the two unmade ones that javac has pushed.
        frame.drop(3);
        frame.push(Dynamic.REFERENCE);
    }

    private boolean enter(Source callee, Frame frame) {
        List<Type> declared = callee.parameters();
        List<Value> arguments = frame.top(declared.size());
        @Nullable Value[] variables = new Value[callee.method.maxLocals];
        List<Type> parameters = new ArrayList<>();
        int variable = 0;
        for (int i = 0; i < declared.size(); i++) {
            boolean isDynamic = arguments.get(i) instanceof Dynamic;
            variables[variable] = isDynamic || callee.isLive(variable, 0) ? arguments.get(i) : null;
            if (isDynamic) {
                parameters.add(declared.get(i));
            }
            variable += declared.get(i).getSize();
        }
        frame.drop(declared.size());
        return run(pass.residual(callee, 0, variables, parameters), frame);
    }

    /** Calls a fused method whose dynamic arguments have been pushed. Returns false if it never returns. */
    boolean run(Residual residual, Frame frame) {
        uses.accept(residual);
        out.call(residual);
        List<Value> results = residual.results();
        if (results == null) {
            return false;
        }
        results.forEach(frame::push);
        return true;
    }

    private void leave(Link link, MethodInsnNode call, Frame frame) {
        if (call.getOpcode() != INVOKESTATIC) {
            members.link(link, "(" + Erasure.OBJECT.getDescriptor() + call.desc.substring(1), frame);
        } else if (ARITHMETIC.contains(link.owner()) && !call.desc.contains(";")) {
            out.atRunTime(call, Type.getArgumentCount(call.desc), Dynamic.of(Type.getReturnType(call.desc)), frame);
        } else {
            members.link(link, call.desc, frame);
        }
    }
}
