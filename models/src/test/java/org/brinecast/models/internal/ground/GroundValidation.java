package org.brinecast.models.internal.ground;

import java.io.IOException;
import java.util.stream.Stream;
import org.brinecast.engine.testing.Figure;
import org.brinecast.engine.testing.Manual;
import org.junit.jupiter.api.Test;

class GroundValidation {
    @Test
    void writeTheGroundsFigures() throws IOException {
        Manual.validate(
                "validation.md",
                "ground",
                Stream.of(Comparison.values())
                        .map(row -> Figure.atMost(row.what, row.limit, row.error(), "%.2f %%"))
                        .toList());
    }
}
