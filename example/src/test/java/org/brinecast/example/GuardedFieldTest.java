package org.brinecast.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.brinecast.engine.Input;
import org.brinecast.scenarios.PlantRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GuardedFieldTest {
    @Test
    void theGuardKeepsTheComponentContract() {
        GuardedField.design(1).checkComponents();
    }

    @Test
    void theGuardShedsLoadOnceTheBrineIsWithinItsBand() {
        try (PlantRun run = GuardedField.design(3).start()) {
            Input brine = run.output("field.mean_temperature");
            Input shed = run.output("guard.shed");
            int hoursShedding = 0;
            for (double sensed = brine.get(); run.step(); sensed = brine.get()) {
                assertThat(shed.get() > 0).isEqualTo(sensed < 276.15);
                assertThat(brine.get()).isGreaterThan(271.15);
                hoursShedding += shed.get() > 0 ? 1 : 0;
            }
            assertThat(hoursShedding).isPositive();
        }
    }

    @Test
    void aSavedRunGoesOnAsTheOriginalDoes(@TempDir Path folder) throws IOException {
        try (PlantRun run = GuardedField.design(1).start()) {
            run.advanceTo(run.time().plusDays(40));
            try (PlantRun resumed = run.save().resume()) {
                run.finish(folder.resolve("original"));
                resumed.finish(folder.resolve("resumed"));
            }
        }
        assertThat(folder.resolve("resumed/summary.json"))
                .hasSameTextualContentAs(folder.resolve("original/summary.json"));
    }

    @Test
    void faultsAreExceptionsThatSayWhatWouldBeRight() {
        assertThatThrownBy(GuardedField.design(1).set("components.field.length", "150")::start)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("components.field.length", "has no unit");
        try (PlantRun run = GuardedField.design(1).start()) {
            assertThatThrownBy(() -> run.output("guard.shedd")).hasMessageContaining("guard.shed'");
        }
    }
}
