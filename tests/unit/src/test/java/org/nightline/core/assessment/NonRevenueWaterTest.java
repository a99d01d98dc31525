package org.nightline.core.assessment;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.nightline.core.assessment.WaterBalance.Component;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;

class NonRevenueWaterTest {
    /** 1,000 m³/day is supplied and 400 is NRW, of which 300 is leakage. The zone "east" has no bills. */
    private static final NonRevenueWater TODAY = new NonRevenueWater(
            NonRevenueWater.Source.BILLS,
            Message.EMPTY,
            new WaterBalance(
                    Unit.ANNUAL_VOLUME,
                    Map.of(
                            Component.SUPPLIED,
                            annual(1000),
                            Component.NON_REVENUE,
                            annual(400),
                            Component.REAL,
                            annual(300))),
            Optional.empty(),
            List.of(),
            Set.of("east"));

    private static WaterBalance.Volume annual(double daily) {
        return new WaterBalance.Volume(365 * daily, 0, Double.NaN);
    }

    @Test
    void aSavingLowersTheSupplyTooAndCountsOnlyInTheZonesOfTheBalance() {
        NonRevenueWater.After after = TODAY.after(Map.of(
                        "north",
                        new Saving(100, 150, 250),
                        "south",
                        new Saving(20, 50, 100),
                        "east",
                        new Saving(70, 80, 90)))
                .orElseThrow();
        // 200 of 800 m³/day. The high case of 350 cannot save more than the 300 that leaks.
        assertArrayEquals(
                new double[] {40, 100, 200, 280, 25},
                new double[] {TODAY.percent(), after.least(), after.likely(), after.most(), after.percent()},
                1e-9);
    }

    @Test
    void itIsWithheldWhereTheSavingIsNoneOrMoreThanTheRealLosses() {
        assertEquals(Optional.empty(), TODAY.after(Map.of("east", new Saving(70, 80, 90))));
        assertEquals(Optional.empty(), TODAY.after(Map.of("north", new Saving(200, 310, 400))));
    }

    @Test
    void roundingDoesNotHideASmallSaving() {
        NonRevenueWater.After after =
                TODAY.after(Map.of("north", new Saving(1, 2, 3))).orElseThrow();
        assertEquals("398", DisplayUnits.METRIC.number(after.likely(), after.unit()));
    }
}
