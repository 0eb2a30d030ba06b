package org.brinecast.scenarios;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.brinecast.datafiles.internal.messages.BadInputException;
import org.brinecast.engine.Component;
import org.brinecast.engine.Wiring;
import org.brinecast.engine.internal.check.ContractCheck;
import org.brinecast.engine.internal.plant.RunFailedException;
import org.brinecast.scenarios.internal.language.Scenario;
import org.brinecast.scenarios.internal.language.ScenarioFile;
import org.brinecast.scenarios.internal.yaml.Origin;
import org.brinecast.scenarios.internal.yaml.Overrides;

/**
 * A plant and the time to simulate it for: a scenario, as Java builds it. Immutable, so threads can share it.
 *
 * <pre>{@code
 * PlantDesign design = PlantDesign.read(Path.of("office.yaml"))
 *         .set("components.field.length", "180 m")
 *         .add("guard", wiring -> new MyController(wiring));
 * try (PlantRun run = design.start()) {
 *     Input brine = run.output("field.mean_temperature");
 *     while (run.step()) {
 *         System.out.println(run.time() + " " + brine.get());
 *     }
 * }
 * }</pre>
 *
 * <p>Bad input throws an {@link IllegalArgumentException} whose message lists every fault.
 */
public final class PlantDesign {
    private final ScenarioFile file;

    private PlantDesign(ScenarioFile file) {
        this.file = file;
    }

    public static PlantDesign read(Path scenario) {
        return new PlantDesign(checked(() -> ScenarioFile.open(scenario, List.of())));
    }

    /** An empty plant. The end is excluded. */
    public static PlantDesign over(LocalDateTime start, LocalDateTime end, Duration step) {
        return new PlantDesign(ScenarioFile.of("design", "brinecast: 1"))
                .set("period.start", start.toString())
                .set("period.end", end.toString())
                .set("period.step", (double) step.toMillis() / 1000 + " s");
    }

    /** Sets any key of the scenario language, as {@code --set} does. File names count from the working folder. */
    public PlantDesign set(String path, String value) {
        return new PlantDesign(checked(() ->
                file.with(path, Overrides.value(value, new Origin(path, 0, Path.of(""))))));
    }

    /** Adds a component of a registered type, with its keys in YAML: {@code "source: field, flow: 2 kg/s"}. */
    public PlantDesign add(String name, String type, String keys) {
        return set("components." + name, "{" + keys + "}").set("components." + name + ".type", type);
    }

    /** Adds a component of your own. The constructor is called once to check the wiring, and once for every run. */
    public PlantDesign add(String name, Function<Wiring, ? extends Component> constructor) {
        return new PlantDesign(file.withComponent(name, constructor));
    }

    /** Adds a circuit: its pump and the sides that the fluid passes, in order. */
    public PlantDesign circuit(String name, String... sides) {
        return set("circuits." + name, "[" + String.join(", ", sides) + "]");
    }

    /** Checks the design, and starts a run at the beginning of its period. */
    public PlantRun start() {
        return new PlantRun(checked(file::scenario));
    }

    /**
     * Checks that every component keeps the contract of {@link Component}. It finds state that is changed on trial, state
     * in a plain field, a wrong claim of linearity, and a power that is not booked.
     *
     * <p>The check simulates the whole period several times, and judges only what the components do in it. So choose a
     * short period that takes a component through all its modes.
     *
     * @throws AssertionError with a line for each slip, which names the component, the time and the remedy
     * @throws IllegalStateException if the plant cannot be simulated or saved, and no slip was found until then
     */
    public void checkComponents() {
        Scenario scenario = checked(file::scenario);
        List<String> findings;
        try {
            findings = ContractCheck.findings(scenario.stages(), scenario.plan());
        } catch (RunFailedException e) {
            throw new IllegalStateException("The run failed " + e.getMessage(), e);
        }
        if (!findings.isEmpty()) {
            throw new AssertionError(String.join("\n", findings));
        }
    }

    private static <T> T checked(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (BadInputException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }
}
