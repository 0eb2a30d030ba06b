package org.brinecast.scenarios.internal.expression;

import java.util.Collection;
import java.util.function.Function;

/** All that an expression can reach. */
public interface Scope {
    Collection<String> names();

    /** The value of one of the {@link #names}. */
    Term lookUp(String name);

    /** What to tell a user who wrote a name that is not among the {@link #names}. */
    String unknown(String name);

    /** Sums an expression over time; {@code argument} compiles it in the scope that it is given. */
    Term aggregate(Aggregate aggregate, Function<Scope, Term> argument);
}
