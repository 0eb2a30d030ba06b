package org.brinecast.datafiles.internal.units;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CurrencyTest {
    @Test
    void readsPricesInEveryUsualSpelling() {
        for (String price : List.of(
                "50 EUR/MWh",
                "50 €/MWh",
                "€50/MWh",
                "5 c/kWh",
                "5 snt/kWh",
                "5 ct/KWH",
                "0,05 eur/kWh",
                "50 SEK/MWh",
                "5 öre/kWh",
                "50 $/MWh")) {
            assertEquals(50, Units.parse(price, "money/J") * 3.6e9, 1e-9, price);
        }
        assertEquals(120, Units.parse("10 EUR/month", "EUR/s") * 365 * 86_400, 1e-9);
        assertEquals(0.12, Units.parse("10 €/kW/month", "EUR/(W s)") * 365 * 86_400, 1e-12);
        assertEquals(200, Units.parse("200 gCO2/kWh", "kg/J") * 3.6e9, 1e-9);
        assertEquals(283.15, Units.parse("10 c", "K"), 1e-9);
        assertFalse(Units.fits("month", "s"));
        assertFalse(Units.fits("EUR", "1"));
    }

    @Test
    void tellsCurrenciesApart() {
        assertEquals(Optional.of("EUR"), Currency.of("50 €/MWh"));
        assertEquals(Optional.empty(), Currency.of("5 c/kWh"));
        assertTrue(Currency.agree("kr", "SEK"));
        assertFalse(Currency.agree("NOK", "SEK"));
    }
}
