package org.brinecast.studies.internal.trt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.brinecast.datafiles.internal.formats.DataFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnNamesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Tin                  |      | INLET
            T_in                 | degC | INLET
            FluidInletTemp       |      | INLET
            Vorlauftemperatur    | °C   | INLET
            Flow temperature     |      | INLET
            T to ground          | °C   | INLET
            Ground loop supply   | F    | INLET
            TOUT                 |      | OUTLET
            Rücklauf             | °C   | OUTLET
            Return flow temp     |      | OUTLET
            T from borehole      | °C   | OUTLET
            Tf                   | degC | MEAN
            T_avg                |      | MEAN
            Temperature          |      | MEAN
            Heizleistung         | kW   | POWER
            Q                    | W    | POWER
            heat input           |      | POWER
            Q                    | l/s  | FLOW
            Volumenstrom         |      | FLOW
            mass flow rate       |      | FLOW
            T_amb                | °C   |
            Outdoor temperature  | °C   |
            Außentemperatur      | °C   |
            dT                   | K    |
            Pump power           | W    |
            Pressure             | bar  |
            Pressure in          |      |
            """)
    void tellsWhatAColumnIs(String name, String unit, ColumnRole expected) {
        List<DataFile.Column> columns = List.of(new DataFile.Column(0, name, name, unit));

        assertThat(Stream.of(ColumnRole.values())
                        .filter(role -> !ColumnNames.candidates(columns, role).isEmpty()))
                .containsExactlyElementsOf(Stream.ofNullable(expected).toList());
    }
}
