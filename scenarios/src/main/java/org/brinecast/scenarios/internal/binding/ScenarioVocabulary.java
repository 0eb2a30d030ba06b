package org.brinecast.scenarios.internal.binding;

import java.util.Collection;
import java.util.function.DoubleUnaryOperator;
import org.brinecast.datafiles.internal.messages.Spelling;
import org.brinecast.datafiles.internal.units.Units;
import org.brinecast.engine.parameter.Vocabulary;

/** Lends the units and spelling to components in modules that cannot see them. */
final class ScenarioVocabulary implements Vocabulary {
    @Override
    public boolean fits(String unit, String siUnit) {
        return Units.fits(unit, siUnit);
    }

    @Override
    public DoubleUnaryOperator conversion(String unit, String siUnit) {
        return Units.conversion(unit, siUnit);
    }

    @Override
    public String remedy(String word, Collection<String> known) {
        return Spelling.remedy(word, known);
    }
}
