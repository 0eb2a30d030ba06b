package org.brinecast.acceptance;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.brinecast.engine.testing.Figure;
import org.brinecast.engine.testing.Manual;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Writes how the commands agree with the values of other programs. */
class ReferencesValidation {
    @Test
    void againstPygfunction(@TempDir Path out) throws IOException {
        List<String> vertical =
                List.of("single", "rect_6x4", "line_10", "dense_5x5", "espoo_74", "mixed_lengths", "rect_20x20");
        Manual.validate(
                "validation.md",
                "references",
                List.of(
                        Figure.atMost(
                                "g-functions of seven vertical fields against pygfunction 2.3.1, 10 days to 100 years",
                                1,
                                100 * References.gFunctionError(vertical),
                                "%.2f %%"),
                        Figure.atMost(
                                "Each year's lowest, mean and highest brine temperature over 30 years, against exact superposition",
                                0.1,
                                References.longTermError(out),
                                "%.3f K")));
    }
}
