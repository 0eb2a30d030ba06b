package org.brinecast.models.internal.tariff;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.brinecast.engine.Catalogue.NamedFigure;
import org.brinecast.engine.Figure;

/** Sums over all tariffs of a plant. */
public final class Bills {
    private Bills() {}

    /** A tariff is whatever has the figure {@code energy_cost}, so that a user's own kind counts too. */
    public static Optional<Figure> sum(Map<String, NamedFigure> figures, String figure) {
        List<NamedFigure> terms = figures.keySet().stream()
                .filter(name -> name.endsWith(".energy_cost"))
                .flatMap(name -> Stream.ofNullable(figures.get(name.substring(0, name.indexOf('.') + 1) + figure)))
                .toList();
        return terms.isEmpty()
                ? Optional.empty()
                : Optional.of((first, end) -> terms.stream()
                        .mapToDouble(term -> term.value().over(first, end))
                        .sum());
    }
}
