package org.brinecast.models.internal.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.brinecast.models.internal.field.Fields.ETHANOL;
import static org.brinecast.models.internal.field.Fields.ROCK;
import static org.brinecast.models.internal.field.Fields.bare;
import static org.brinecast.models.internal.field.Fields.field;
import static org.brinecast.models.internal.field.Fields.file;
import static org.brinecast.models.internal.field.Fields.rectangle;
import static org.brinecast.models.internal.field.Fields.single;

import java.util.List;
import java.util.Map;
import org.brinecast.engine.parameter.ParameterException;
import org.junit.jupiter.api.Test;

class LayoutTest {
    private static final List<Integer> SIDES = List.of(3, 3);

    private static List<String> positions(Layout layout) {
        return layout.placements().stream()
                .map(row -> Math.round(row.x()) + "," + Math.round(row.y()))
                .toList();
    }

    @Test
    void patternsStandWhereTheirNamesSay() {
        assertThat(positions(new Layout(List.of(2, 2), null, null, null, null, null, 5.0, 7.0, null, null, 1)))
                .containsExactly("0,0", "5,0", "0,7", "5,7");
        assertThat(positions(new Layout(null, 3, null, null, null, null, 5.0, null, null, null, 1)))
                .containsExactly("0,0", "5,0", "10,0");
        assertThat(positions(new Layout(null, null, SIDES, null, null, null, 1.0, null, null, null, 1)))
                .containsExactly("0,0", "1,0", "2,0", "0,1", "0,2");
        assertThat(positions(new Layout(null, null, null, SIDES, null, null, 1.0, null, null, null, 1)))
                .containsExactly("0,0", "1,0", "2,0", "0,1", "2,1", "0,2", "2,2");
        assertThat(positions(new Layout(null, null, null, null, SIDES, null, 1.0, null, null, null, 1)))
                .containsExactly("0,0", "1,0", "2,0", "0,1", "2,1", "0,2", "1,2", "2,2");
        assertThat(positions(new Layout(null, null, null, null, null, 6, 100.0, null, null, null, 1)))
                .containsExactly("100,0", "50,87", "-50,87", "-100,0", "-50,-87", "50,-87");
    }

    @Test
    void overlappingBoreholesAreRefusedWithBothLines() {
        Layout layout = file(List.of(Placement.at(-0.01, 0), Placement.at(6, 0), Placement.at(0.04, 0)));
        assertThatThrownBy(() -> field(layout, 100, bare(0.1)))
                .isInstanceOf(ParameterException.class)
                .hasMessageContainingAll("field.csv, line 2", "field.csv, line 4", "overlap");
        assertThatThrownBy(() -> field(rectangle(2, 2, 0.1), 100, bare(0.1))).hasMessageContaining("overlap");
    }

    @Test
    void aSeriesRunsFromTheCentreOutwards() {
        Layout layout =
                new Layout(List.of(4, 4), null, null, null, null, null, 2.0, null, null, List.of(-3.0, -3.0), 4);
        assertThat(Survey.of("", layout, 40.0, 1.0, 0.075).stages().stream()
                        .map(stage -> stage.stream()
                                .map(borehole -> Math.round(borehole.x() * borehole.x() + borehole.y() * borehole.y()))
                                .distinct()
                                .toList()))
                .containsExactly(List.of(2L), List.of(10L), List.of(10L), List.of(18L));
    }

    @Test
    void boreholesThatPassEachOtherOrEndBeforeTheyMeetAreAllowed() {
        Placement east = new Placement(0, 0, null, null, null, 0.2, Math.PI / 2);
        Layout meeting = file(List.of(east, new Placement(20, 0, null, null, null, -0.2, Math.PI / 2)));
        Layout passing = file(List.of(east, new Placement(20, 0.2, null, null, null, -0.2, Math.PI / 2)));
        assertThatThrownBy(() -> field(meeting, 100, bare(0.1))).hasMessageContainingAll("line 2", "line 3", "cross");
        assertThatCode(() -> field(meeting, 45, bare(0.1))).doesNotThrowAnyException();
        assertThatCode(() -> field(passing, 100, bare(0.1))).doesNotThrowAnyException();
    }

    @Test
    void countsAreLimited() {
        assertThat(field(rectangle(100, 100, 6), 100, bare(0.1))
                        .design()
                        .ownBoreholes()
                        .size())
                .isEqualTo(10_000);
        assertThatThrownBy(() -> rectangle(101, 100, 6)).hasMessageContaining("to 10000");
        assertThatThrownBy(() -> rectangle(65_536, 65_536, 6)).hasMessageContaining("to 10000");
        assertThatThrownBy(() -> rectangle(0, 4, 6)).hasMessageContaining("from 1");
        assertThatThrownBy(() -> file(List.of())).hasMessageContaining("from 1");
    }

    @Test
    void keysThatDoNotGoTogetherAreRefusedWithARemedy() {
        assertThatThrownBy(() -> new Layout(SIDES, 3, null, null, null, null, 5.0, null, null, null, 1))
                .hasMessageContaining("exactly one");
        assertThatThrownBy(() -> new Layout(SIDES, null, null, null, null, null, null, null, null, null, 1))
                .hasMessageContaining("needs spacing");
        assertThatThrownBy(() -> new Placement(0, 0, null, null, null, 0.8, 0.0))
                .hasMessageContaining("at most 45°");
        assertThatThrownBy(() -> Fields.stillGround(2, 2e6, 283.0, null, 0.03)).hasMessageContaining("give either");
        assertThatThrownBy(() -> Fields.stillGround(2, 2e6, null, 283.0, null)).hasMessageContaining("both");
        assertThatThrownBy(() -> new Borefield.Parameters(
                        rectangle(1, 1, 6), 100.0, null, 0.075, ROCK, bare(0.1), ETHANOL, null, Map.of(), Map.of()))
                .hasMessageContaining("buried_depth is missing");
        assertThatThrownBy(() -> single(0.5, bare(0.1))).hasMessageContaining("10 radii");
    }
}
