package org.brinecast.scenarios.internal.binding;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.brinecast.datafiles.internal.messages.BadInputException;
import org.brinecast.datafiles.internal.messages.Problem;
import org.brinecast.engine.parameter.ParameterException;
import org.brinecast.scenarios.internal.yaml.Node;
import org.brinecast.scenarios.internal.yaml.Origin;
import org.jspecify.annotations.Nullable;

/**
 * A node with its dotted path in the scenario.
 *
 * @param origin where its key stands, or the node itself if it has none
 */
public record Place(String path, Node node, Origin origin) {
    public static Place root(Node node) {
        return new Place("", node, node.origin());
    }

    /** The value under a key of this mapping; null if that is absent or empty. */
    public @Nullable Place child(String key) {
        if (node instanceof Node.Mapping mapping && mapping.get(key) != null) {
            return entry(key);
        }
        return null;
    }

    /** As {@link #child} for a key that is there, even if its value is empty. */
    public Place entry(String key) {
        Node.Entry entry =
                Objects.requireNonNull(((Node.Mapping) node).entries().get(key));
        return new Place(below(key), entry.value(), entry.origin());
    }

    /** The keys of a mapping; anything else is refused. */
    public List<String> keys(String expected) {
        if (node instanceof Node.Mapping mapping) {
            return List.copyOf(mapping.entries().keySet());
        }
        throw refusal("must be " + expected);
    }

    /** The items of a list; anything else is refused. */
    public List<Place> items() {
        if (node instanceof Node.Sequence list) {
            return IntStream.range(0, list.items().size())
                    .mapToObj(i -> new Place(
                            below(String.valueOf(i)),
                            list.items().get(i),
                            list.items().get(i).origin()))
                    .toList();
        }
        throw refusal("must be a list, such as [a, b]");
    }

    /** The text of a single value; anything else is refused. */
    public String text() {
        if (node instanceof Node.Scalar scalar) {
            if (scalar.text() == null) {
                throw refusal("has no value; give one");
            }
            return scalar.text();
        }
        throw refusal("must be a single value, not a list or a block of keys");
    }

    /** The place that a dotted path leads to from here, or the last one on the way that exists. */
    public Place nearest(String relativePath) {
        Place place = this;
        for (String key : relativePath.split("\\.", -1)) {
            Place next = place.node instanceof Node.Sequence list
                            && key.matches("\\d{1,9}")
                            && Integer.parseInt(key) < list.items().size()
                    ? place.items().get(Integer.parseInt(key))
                    : place.child(key);
            if (next == null) {
                break;
            }
            place = next;
        }
        return new Place(relativePath.isEmpty() ? path : below(relativePath), place.node, place.origin);
    }

    public Problem problem(String message) {
        return origin.problem(path.isEmpty() ? message : path + ": " + message);
    }

    public BadInputException refusal(String message) {
        return new BadInputException(List.of(problem(message)));
    }

    public BadInputException refusal(ParameterException fault) {
        return nearest(fault.key()).refusal(String.valueOf(fault.getMessage()));
    }

    private String below(String key) {
        return path.isEmpty() ? key : path + "." + key;
    }
}
