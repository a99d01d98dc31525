package org.nightline.core.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Figure;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.core.units.UnitSystem;
import org.nightline.plot.Extent;
import org.nightline.plot.Ticks;

class EstimatesTest {
    private static final DisplayUnits EUROS = new DisplayUnits(UnitSystem.METRIC, "EUR");

    @Test
    void anEstimateHasTwoDigits() {
        assertEquals("870,000 EUR", EUROS.format(871_599, Estimates.MONEY));
        assertEquals("1 month", EUROS.format(1.2, Estimates.MONTHS));
        assertEquals(
                "1 month",
                Figure.of("payback", "Payback", 1.2, Estimates.MONTHS).format(EUROS));
        assertEquals("3 months", EUROS.format(2.86, Estimates.MONTHS));
        assertEquals("1,700 months", EUROS.format(1746.4, Estimates.MONTHS));
        assertEquals("0.4 months", EUROS.format(0.42, Estimates.MONTHS));
    }

    @Test
    void aRateHasThreeDigitsAndItsMarginHasTwo() {
        assertEquals("122,000 EUR/year", EUROS.format(122_417, Unit.MONEY_A_YEAR));
        assertEquals("−1,230 m³/day", EUROS.format(-1232, Unit.DAILY_VOLUME));
        assertEquals("984 m³/day", EUROS.format(984.4, Unit.DAILY_VOLUME));
        assertEquals(
                "348,000 ± 20,000 m³/year",
                Figure.of("real", "Real", 347_541, Unit.ANNUAL_VOLUME)
                        .margin(20_062)
                        .format(EUROS));
        assertEquals(
                "37.4 ± 4.2",
                Figure.of("ili", "ILI", 37.37, Unit.NONE).margin(4.16).format(EUROS));
    }

    @Test
    void costsAndMeteredVolumesAreExact() {
        assertEquals("42,135 EUR", EUROS.format(42_135, Unit.MONEY));
        assertEquals("52,446 m³", EUROS.format(52_446, Unit.VOLUME));
    }

    @Test
    void theTicksOfAnAxisAreExact() {
        assertEquals(
                List.of("1,000", "1,005", "1,010"),
                Ticks.of(Axis.of("NRW", Unit.DAILY_VOLUME), new Extent(1000, 1010), 2, EUROS).stream()
                        .map(Ticks.Tick::label)
                        .toList());
    }
}
