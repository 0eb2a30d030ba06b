package org.brinecast.engine.internal.fusion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** One attempt to fuse a task, under the assumptions of one {@link Graph}. */
final class Pass {
    /** Calls and continuations. It ends a recursion whose known arguments never repeat. */
    private static final int DEEPEST = 100;

    private record Entry(Source source, int position, List<@Nullable Value> variables) {}

    final Graph graph;
    final Sources sources;
    final List<Link> links = new ArrayList<>();
    final Map<String, Residual> byName = new HashMap<>();

    private final Map<Entry, Residual> residuals = new HashMap<>();
    private int depth;

    Pass(Graph graph, Sources sources) {
        this.graph = graph;
        this.sources = sources;
    }

    /**
     * The rest of a method from a position on.
     *
     * @param parameters the types of the dynamic variables
     */
    Residual residual(Source source, int position, @Nullable Value[] variables, List<Type> parameters) {
        Entry entry = new Entry(source, position, Arrays.asList(variables.clone()));
        Residual known = residuals.get(entry);
        if (known != null) {
            known.use();
            return known;
        }
        if (++depth > DEEPEST) {
            throw new UnfusibleException(source.method.name + " does not come to an end");
        }
        // Named after its source, for the readers of profiles.
        String owner = source.owner.isHidden() ? "" : source.owner.getSimpleName();
        Residual residual =
                new Residual(owner + "_" + source.method.name + "_" + residuals.size(), parameters, source.result());
        residuals.put(entry, residual);
        byName.put(residual.name, residual);
        Set<Source.Loop> rolled = new HashSet<>();
        Source.Loop endless;
        while ((endless = new Walk(this, source, rolled).write(residual, position, variables)) != null) {
            rolled.add(endless);
        }
        depth--;
        return residual;
    }
}
