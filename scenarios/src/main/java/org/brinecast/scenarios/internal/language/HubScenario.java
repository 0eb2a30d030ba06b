package org.brinecast.scenarios.internal.language;

import java.util.List;
import java.util.Map;
import org.brinecast.datafiles.internal.messages.BadInputException;
import org.brinecast.datafiles.internal.messages.Problem;
import org.brinecast.dispatch.internal.keys.DayAheadKeys;
import org.brinecast.dispatch.internal.keys.DesignKeys;
import org.brinecast.dispatch.internal.keys.DispatchKeys;
import org.brinecast.dispatch.internal.problem.DispatchProblem;
import org.brinecast.results.internal.format.Provenance;
import org.brinecast.scenarios.internal.binding.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * What a scenario says of its energy hub.
 *
 * @param place where the section {@code hub} stands, for messages
 */
public record HubScenario(
        DispatchProblem problem,
        DispatchKeys keys,
        @Nullable DesignKeys design,
        @Nullable DayAheadKeys dayAhead,
        Map<String, Parameter> parameters,
        String currency,
        Provenance provenance,
        List<Problem> warnings,
        Problem place) {

    public String name() {
        return provenance.scenarioName();
    }

    public List<String> notes() {
        return provenance.notes();
    }

    /** A fault of the hub that only a solve finds. */
    public BadInputException refusal(String message) {
        return new BadInputException(place.file(), place.line(), "hub: " + message);
    }
}
