package org.brinecast.scenarios.internal.binding;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.brinecast.engine.Mode;
import org.brinecast.models.internal.series.MonthlyLoad.Kind;
import org.brinecast.scenarios.internal.yaml.Node;

/** Tells whether a power in a scenario is a load, and whether it is one of heating or of cooling. */
final class LoadRoles {
    private static final Pattern COLD = Pattern.compile("(?i)inject|cool|cold|chill");
    private static final Pattern WARM = Pattern.compile("(?i)extract|heat|hot|warm");
    private static final Set<String> DEMANDS =
            Set.of("demand", "request", "hot_water", "first_demand", "second_demand", "cooling_load");

    /** What a positive value serves, and what kind of load it is. */
    record Role(Mode mode, Kind kind) {}

    private final Place root;

    LoadRoles(Place root) {
        this.root = root;
    }

    /**
     * The role of the key at this path, or of the keys that read it if it is a schedule's. Empty for any other.
     *
     * @param peaked whether it has peaks; without them, what a rule reads may as well be a limit
     */
    Optional<Role> of(String path, boolean peaked) {
        List<String> keys = keys(path);
        if (!isOfComponent(keys) || !text(keys.get(1), "type").equals("schedule")) {
            return ownRole(keys);
        }
        String output = keys.get(1) + "." + keys.get(2);
        List<Optional<Role>> roles = readers(output, new HashSet<>()).stream()
                .map(reader -> {
                    boolean direct = reader.text().strip().equals(output);
                    // A rule may give a power either sign on its way to a key that takes both.
                    return direct || (peaked && !reader.path().endsWith(".net_extraction"))
                            ? ownRole(keys(reader.path()))
                            : Optional.<Role>empty();
                })
                .distinct()
                .toList();
        List<Mode> modes = roles.stream()
                .flatMap(Optional::stream)
                .map(Role::mode)
                .distinct()
                .toList();
        if (roles.size() == 1) {
            return roles.get(0);
        }
        return peaked && modes.size() == 1 ? Optional.of(new Role(modes.get(0), Kind.DEMAND)) : Optional.empty();
    }

    /** What the names in a path suggest, of which the last counts most. */
    static Optional<Mode> named(String path) {
        List<String> keys = keys(path);
        for (int i = keys.size() - 1; i >= 0; i--) {
            if (COLD.matcher(keys.get(i)).find()) {
                return Optional.of(Mode.COOLING);
            }
            if (WARM.matcher(keys.get(i)).find()) {
                return Optional.of(Mode.HEATING);
            }
        }
        return Optional.empty();
    }

    private Optional<Role> ownRole(List<String> keys) {
        if (!isOfComponent(keys)) {
            return Optional.empty();
        }
        String key = keys.get(keys.size() - 1);
        if (key.equals("extraction") || key.equals("net_extraction") || key.equals("injection")) {
            return Optional.of(new Role(key.equals("injection") ? Mode.COOLING : Mode.HEATING, Kind.GROUND));
        }
        if (!DEMANDS.contains(key)) {
            return Optional.empty();
        }
        List<String> within = keys.subList(2, keys.size());
        String modeKey = Stream.concat(within.stream().limit(within.size() - 1L), Stream.of("mode"))
                .collect(Collectors.joining("."));
        String signs = String.join(" ", within) + " " + text(keys.get(1), modeKey) + " " + text(keys.get(1), "type");
        return Optional.of(new Role(COLD.matcher(signs).find() ? Mode.COOLING : Mode.HEATING, Kind.DEMAND));
    }

    /** The keys that read an output, directly or through rules. */
    private List<Place> readers(String output, Set<String> rulesPassed) {
        Pattern mention = Pattern.compile("(?<![\\p{L}\\p{N}_])" + Pattern.quote(output) + "(?![\\p{L}_])");
        return scalars(root.nearest("components"))
                .filter(place -> isOfComponent(keys(place.path()))
                        && mention.matcher(place.text()).find())
                .flatMap(place -> {
                    String component = keys(place.path()).get(1);
                    if (!text(component, "type").equals("rule")) {
                        return Stream.of(place);
                    }
                    return rulesPassed.add(component)
                            ? readers(component + ".value", rulesPassed).stream()
                            : Stream.empty();
                })
                .toList();
    }

    private static Stream<Place> scalars(Place place) {
        if (place.node() instanceof Node.Scalar scalar) {
            return scalar.text() == null ? Stream.empty() : Stream.of(place);
        }
        return (place.node() instanceof Node.Sequence
                        ? place.items().stream()
                        : place.keys("").stream().map(place::entry))
                .flatMap(LoadRoles::scalars);
    }

    /** Empty where the component has no such value. */
    private String text(String component, String key) {
        return root.nearest("components." + component + "." + key).node() instanceof Node.Scalar scalar
                        && scalar.text() != null
                ? scalar.text().strip()
                : "";
    }

    private static List<String> keys(String path) {
        return List.of(path.split("\\.", -1));
    }

    private static boolean isOfComponent(List<String> keys) {
        return keys.size() > 2 && keys.get(0).equals("components");
    }
}
