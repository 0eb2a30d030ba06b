package org.brinecast.engine.internal.fusion;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is known of a method's variables and operands at one point. A long or a double is one operand. */
final class Frame {
    /** Null where a variable is not in use. */
    final @Nullable Value[] variables;

    final List<Value> stack;

    Frame(@Nullable Value[] variables, List<Value> stack) {
        this.variables = variables.clone();
        this.stack = new ArrayList<>(stack);
    }

    Frame copy() {
        return new Frame(variables, stack);
    }

    void push(Value value) {
        stack.add(value);
    }

    Value pop() {
        return stack.remove(stack.size() - 1);
    }

    /** The top is at depth 0. */
    Value peek(int depth) {
        return stack.get(stack.size() - 1 - depth);
    }

    /** A view of the topmost operands, the deepest first. */
    List<Value> top(int count) {
        return stack.subList(stack.size() - count, stack.size());
    }

    void drop(int count) {
        top(count).clear();
    }
}
