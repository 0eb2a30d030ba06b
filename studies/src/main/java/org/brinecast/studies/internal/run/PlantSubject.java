package org.brinecast.studies.internal.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.brinecast.datafiles.internal.messages.Problem;
import org.brinecast.engine.internal.run.Variable;
import org.brinecast.results.internal.format.Provenance;
import org.brinecast.scenarios.internal.language.Scenario;
import org.brinecast.scenarios.internal.language.ScenarioFile;

/** A plant that is simulated. */
final class PlantSubject implements Subject {
    private final ScenarioFile file;
    private final Scenario scenario;

    PlantSubject(ScenarioFile file) {
        this.file = file;
        scenario = file.scenario();
    }

    @Override
    public Provenance provenance() {
        return scenario.provenance();
    }

    @Override
    public List<Problem> warnings() {
        return scenario.warnings();
    }

    @Override
    public List<Variable> variables() {
        return scenario.variables();
    }

    @Override
    public Map<String, String> figureUnits() {
        return scenario.stages().get(0).plants().get().figureUnits();
    }

    @Override
    public String text(Path folder) {
        return file.text(folder);
    }
}
