package org.brinecast.scenarios.internal.language;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.brinecast.datafiles.internal.messages.BadInputException;
import org.brinecast.engine.internal.run.Figures;
import org.brinecast.engine.internal.verdict.Limit;
import org.brinecast.engine.internal.verdict.Margin;
import org.brinecast.scenarios.internal.binding.Binder;
import org.brinecast.scenarios.internal.binding.Key;
import org.brinecast.scenarios.internal.binding.Place;
import org.brinecast.scenarios.internal.binding.Reading;
import org.jspecify.annotations.Nullable;

/** Reads the section {@code limits}: bounds on outputs, on their monthly means, and on yearly figures. */
final class LimitReader {
    private static final String MONTHLY = "monthly_mean";
    private static final List<String> SIDES = List.of("min", "max");

    private final Binder binder;
    private final PlantReader plant;
    private final Map<String, String> outputUnits = new LinkedHashMap<>();
    private final @Nullable Map<String, String> figureUnits;

    /** The figures are unknown if the plant could not be wired. */
    LimitReader(Binder binder, PlantReader plant, @Nullable Map<String, String> figureUnits) {
        this.binder = binder;
        this.plant = plant;
        this.figureUnits = figureUnits;
        plant.variables().forEach(variable -> outputUnits.put(variable.name(), variable.unit()));
    }

    List<Limit> read(Place limits) {
        return binder
                .all(
                        limits.keys("a block such as field.mean_temperature: {min: 0 C}"),
                        name -> limits(name, limits.entry(name)))
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    private List<Limit> limits(String name, Place place) {
        String unit = outputUnits.get(name);
        if (unit == null) {
            String shown = figureUnits == null ? null : figureUnits.get(name);
            if (shown == null) {
                throw unknown(name, place);
            }
            binder.checkKeys(place, SIDES);
            return bounds(Margin.Kind.YEARLY_FIGURE, name, Figures.limitUnit(shown), place, true);
        }
        binder.checkKeys(place, List.of("min", "max", MONTHLY));
        Place monthly = place.child(MONTHLY);
        List<Limit> limits = new ArrayList<>(bounds(Margin.Kind.LIMIT, name, unit, place, monthly == null));
        if (monthly != null) {
            binder.checkKeys(monthly, SIDES);
            limits.addAll(bounds(Margin.Kind.MONTHLY_MEAN, name, unit, monthly, true));
        }
        return limits;
    }

    private List<Limit> bounds(Margin.Kind kind, String name, String unit, Place place, boolean required) {
        List<Limit> bounds = binder.all(
                SIDES.stream().filter(side -> place.child(side) != null).toList(),
                side -> new Limit(
                        kind,
                        name,
                        unit,
                        side.equals("max"),
                        binder.quantity(Key.quantity(side, unit), place.entry(side))));
        if ((required && bounds.isEmpty())
                || (bounds.size() == 2 && bounds.get(0).bound() > bounds.get(1).bound())) {
            throw place.refusal("give min, max or both, with min below max");
        }
        return bounds;
    }

    private BadInputException unknown(String name, Place place) {
        if (figureUnits == null && plant.mayHaveFigures(name)) {
            return Reading.alreadyReported();
        }
        List<String> known = new ArrayList<>(outputUnits.keySet());
        known.addAll(figureUnits == null ? List.of() : figureUnits.keySet());
        return plant.unknown(name, "an output or a yearly figure", known, place);
    }
}
