package org.brinecast.models.internal.weather;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class UnsharedRandomTest {
    @Property(seed = "1", tries = 20)
    void aSeedGivesTheNumbersOfJavasOwnGenerator(@ForAll long seed) {
        Random expected = new Random(seed);
        Random actual = new UnsharedRandom(seed);
        for (int i = 0; i < 100; i++) {
            assertThat(actual.nextGaussian()).isEqualTo(expected.nextGaussian());
        }
    }
}
