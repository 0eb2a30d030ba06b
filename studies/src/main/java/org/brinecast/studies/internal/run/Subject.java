package org.brinecast.studies.internal.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.brinecast.datafiles.internal.messages.Problem;
import org.brinecast.engine.internal.run.Variable;
import org.brinecast.results.internal.format.Provenance;
import org.brinecast.scenarios.internal.language.ScenarioFile;

/** What a case runs: a plant that is simulated, or a hub that is scheduled. Making one reads and checks the scenario. */
public interface Subject {
    /** Refuses a scenario with faults, as bad input. */
    static Subject of(ScenarioFile file) {
        return file.isHub() ? new HubSubject(file) : new PlantSubject(file);
    }

    Provenance provenance();

    /** Doubts about its input. */
    List<Problem> warnings();

    /** The outputs that have a value in each step. */
    List<Variable> variables();

    /** The unit of each figure, by its name. */
    Map<String, String> figureUnits();

    /** The whole scenario as YAML, for a file in another folder. */
    String text(Path folder);
}
