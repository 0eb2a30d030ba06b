package org.brinecast.models.internal.common;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BoundsTest {
    @Property
    void theyAgreeWithMinAndMax(@ForAll double value, @ForAll double least, @ForAll double most) {
        assertThat(Bounds.within(value, least, most)).isEqualTo(Math.max(least, Math.min(most, value)));
    }

    @Test
    void notANumberIsNotHidden() {
        assertThat(Bounds.within(Double.NaN, 0, 1)).isNaN();
    }

    @Test
    void aResultIsNeverShownAsMinusZero() {
        assertThat(Double.toString(Bounds.atLeast(-0.0, 0))).isEqualTo("0.0");
    }
}
