package org.brinecast.studies.internal.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ErrorsTest {
    @Test
    void followTheirDefinitions() {
        // The errors are 2, −1, 0 and 3, about a mean of 25.
        Errors errors = Errors.of(new double[] {10, 20, 30, 40}, new double[] {12, 19, 30, 43}, 0);

        assertThat(errors.bias()).isEqualTo(1);
        assertThat(errors.mae()).isEqualTo(1.5);
        assertThat(errors.largest()).isEqualTo(3);
        assertThat(errors.rmse()).isCloseTo(Math.sqrt(14 / 4.0), within(1e-12));
        assertThat(errors.nmbe()).isCloseTo(4 / 3.0 / 25, within(1e-12));
        assertThat(errors.cvRmse()).isCloseTo(Math.sqrt(14 / 3.0) / 25, within(1e-12));
    }

    @Test
    void aShareOfAZeroMeanNeverPasses() {
        Errors errors = Errors.of(new double[] {-1, 1}, new double[] {-1, 1}, 0);

        assertThat(Tolerance.HOURLY_ENERGY.broken(errors)).containsExactly(ErrorMeasure.NMBE, ErrorMeasure.CV_RMSE);
    }
}
