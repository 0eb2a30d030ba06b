package org.brinecast.dispatch.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StopCriteriaTest {
    @ParameterizedTest
    @CsvSource({"2, 18", "19, 5", "21, 5"})
    void aSecondSearchHasWhatIsLeftButNeverNothing(double spent, double left) {
        assertThat(new StopCriteria(20, 0.01, 3, 50).after(spent)).isEqualTo(new StopCriteria(left, 0.01, 3, 50));
    }
}
