package org.brinecast.fmu.internal.description;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.brinecast.engine.parameter.Unit;

/** SI units as a plant spells them, and as FMI gives them: by the exponents of base units. */
public final class SiUnits {
    /** How many of {@link DeclaredUnit#BASES} scenarios know. */
    public static final int KNOWN_BASES = 5;

    /** By the exponents of kg, m, s, K and rad. */
    private static final Map<List<Integer>, String> SPELLINGS = new LinkedHashMap<>();

    static {
        spell(Unit.NONE, 0, 0, 0, 0, 0);
        spell(Unit.TEMPERATURE, 0, 0, 0, 1, 0);
        spell("W", 1, 2, -3, 0, 0);
        spell("J", 1, 2, -2, 0, 0);
        spell("Pa", 1, -1, -2, 0, 0);
        spell("kg", 1, 0, 0, 0, 0);
        spell("kg/s", 1, 0, -1, 0, 0);
        spell("kg/m3", 1, -3, 0, 0, 0);
        spell("s", 0, 0, 1, 0, 0);
        spell("1/s", 0, 0, -1, 0, 0);
        spell("m", 0, 1, 0, 0, 0);
        spell("m2", 0, 2, 0, 0, 0);
        spell("m3", 0, 3, 0, 0, 0);
        spell("m/s", 0, 1, -1, 0, 0);
        spell("m3/s", 0, 3, -1, 0, 0);
        spell("rad", 0, 0, 0, 0, 1);
        spell("1/K", 0, 0, 0, -1, 0);
        spell("K/m", 0, -1, 0, 1, 0);
        spell("K/W", -1, -2, 3, 1, 0);
        spell("m K/W", -1, -1, 3, 1, 0);
        spell("W/m", 1, 1, -3, 0, 0);
        spell("W/m2", 1, 0, -3, 0, 0);
        spell("W/K", 1, 2, -3, -1, 0);
        spell("W/(m K)", 1, 1, -3, -1, 0);
        spell("W/(m2 K)", 1, 0, -3, -1, 0);
        spell("J/K", 1, 2, -2, -1, 0);
        spell("J/m2", 1, 0, -2, 0, 0);
        spell("J/kg", 0, 2, -2, 0, 0);
        spell("J/(kg K)", 0, 2, -2, -1, 0);
        spell("J/(m2 K)", 1, 0, -2, -1, 0);
        spell("J/(m3 K)", 1, -1, -2, -1, 0);
    }

    private static void spell(String unit, Integer... exponents) {
        SPELLINGS.put(List.of(exponents), unit);
    }

    private SiUnits() {}

    public static String spelling(List<Integer> exponents) {
        return SPELLINGS.getOrDefault(exponents, product(exponents));
    }

    private static String product(List<Integer> exponents) {
        return IntStream.range(0, exponents.size())
                .filter(i -> exponents.get(i) != 0)
                .mapToObj(i -> DeclaredUnit.BASES.get(i) + (exponents.get(i) == 1 ? "" : exponents.get(i)))
                .collect(Collectors.joining(" "));
    }

    /** The units that have a usual spelling. */
    public static Stream<String> named() {
        return SPELLINGS.values().stream();
    }

    public static Optional<List<Integer>> exponents(String unit) {
        return SPELLINGS.entrySet().stream()
                .filter(entry -> entry.getValue().equals(unit))
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
