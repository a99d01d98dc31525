package org.nightline.pressure.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Result;
import org.nightline.core.units.DisplayUnits;
import org.nightline.tests.Rig;

class FinancialAppraisalTest {
    @Test
    void burstsAvoidedHaveARangeAndNeverPassAll() {
        // The peak pressure is cut by 40%.
        Result result =
                PlainZone.run("control=fixed outletPressure=36 burstsPerYear=10 burstRepairCost=1000", 2, Map.of());
        Map.of(
                        "burstReduction",
                        56.0,
                        "lowestBurstReduction",
                        28.0,
                        "highestBurstReduction",
                        100.0,
                        "burstsAvoided",
                        5.6,
                        "lowestBurstsAvoided",
                        2.8,
                        "highestBurstsAvoided",
                        10.0,
                        "burstSaving",
                        5600.0,
                        "lowestBurstSaving",
                        2800.0,
                        "highestBurstSaving",
                        10_000.0)
                .forEach((id, value) -> assertEquals(value, Rig.figure(result, id), 1e-4, id));
    }

    @Test
    void theCheapControlPaysBackFirstAndADearerOneIsWorthMore() {
        // The timer saves a further 6 h × 3.3 m³/h, which is 7,200 a year.
        String prices =
                "waterCost=1 capitalCost=10000 timeControllerCost=5000 flowControllerCost=90000 remoteControllerCost=90000";
        Function<Result, String> control =
                result -> result.figure("control").orElseThrow().number(DisplayUnits.METRIC);
        assertEquals("Fixed-outlet PRV", control.apply(PlainZone.run(prices + " chooseBy=payback", 2, Map.of())));
        Result byValue = PlainZone.run(prices + " chooseBy=value", 2, Map.of());
        assertEquals("Time-modulated PRV", control.apply(byValue));
        double daily = 9 * (60 - PlainZone.outletFor(100)) + 3 * (60 - PlainZone.outletFor(40));
        assertEquals(15_000, Rig.figure(byValue, "capitalCost"));
        assertEquals(365 * daily * 6.710081 - 15_000, Rig.figure(byValue, "netPresentValue"), 1);
    }

    @Test
    void useSavedAndRevenueLostFollowTheRootOfThePressure() {
        // At 38.4 m, a tenth of the use of 1,320 m³ a day falls by a fifth.
        Result result = PlainZone.run(
                "control=fixed outletPressure=38.4 residentialDependentPercent=10 sellingPrice=2", 2, Map.of());
        assertEquals(365 * 26.4, Rig.figure(result, "annualUseSaving"), 1e-3);
        assertEquals(2 * 365 * 26.4, Rig.figure(result, "lostRevenue"), 1e-3);
    }

    @Test
    void theSavingIsAlsoGivenWithoutRunningLeaks() {
        // A burst of 15 m³/h runs for the last third of the days, on top of the 30 that leak throughout.
        Result result = PlainZone.run(
                "control=fixed outletPressure=45",
                60 * 24,
                60,
                hour -> PlainZone.step(PlainZone.usualFlow(hour) + (hour >= 40 * 24 ? 15 : 0)));
        assertEquals(24 * 35 / 4.0, Rig.figure(result, "dailySaving"), 1e-4);
        assertEquals(24 * 30 / 4.0, Rig.figure(result, "dailySavingAfterRepairs"), 1e-4);
        assertEquals(Optional.empty(), PlainZone.run("", 60, Map.of()).figure("dailySavingAfterRepairs"));
    }

    @Test
    void theHeadlineSaysWhatTheChoiceOfControlLacks() {
        Function<Result, String> caveat =
                result -> result.figure("control").orElseThrow().caveat();
        String priced = "chooseBy=payback waterCost=1 capitalCost=1000 ";
        assertEquals("controller cost is missing", caveat.apply(PlainZone.run(priced, 1, Map.of())));
        assertEquals(
                "quickest payback",
                caveat.apply(PlainZone.run(
                        priced
                                + ValveSettings.CONTROLLER_COSTS.values().stream()
                                        .map(cost -> cost.key() + "=0")
                                        .collect(Collectors.joining(" ")),
                        1,
                        Map.of())));
        Result level = Rig.run(
                "pressure",
                Rig.zone(
                        priced,
                        Rig.rows(PlainZone.HEADERS, 24, 60, hour -> PlainZone.step(PlainZone.usualFlow(hour)))));
        assertEquals("elevations are missing", caveat.apply(level));
        assertTrue(level.figure("control").orElseThrow().isAlarming());
    }

    @Test
    void aBurstOfTheLastTwoNightsIsTakenOutOfThoseDaysAlone() {
        // The outlet is cut by 36%, which saves 259.2 m³ of a usual day's leakage, and twice that with the burst.
        Result result = PlainZone.run(
                "control=fixed outletPressure=38.4",
                24 * 40,
                60,
                hour -> PlainZone.step(PlainZone.usualFlow(hour) + (hour >= 24 * 38 ? 30 : 0)));
        assertEquals(259.2 * 42 / 40, Rig.figure(result, "dailySaving"), 0.01);
        assertEquals(259.2, Rig.figure(result, "dailySavingAfterRepairs"), 0.01);
    }

    @Test
    void anExistingValveIsHeadedByItsNewSetting() {
        assertEquals(
                String.format(Locale.ROOT, "outlet set to %.2f m", PlainZone.outletFor(100)),
                PlainZone.run("inletDevice=prv control=fixed", 1, Map.of())
                        .figure("control")
                        .orElseThrow()
                        .caveat());
        Figure present = PlainZone.run("inletDevice=prv control=none", 1, Map.of())
                .figure("control")
                .orElseThrow();
        assertEquals("No change", present.format(DisplayUnits.METRIC));
        assertEquals(new Figure.Phrase("No valve"), present.value());
    }

    @Test
    void aSavingThatIsOnlyNoiseIsNoneAndNeverPaysBack() {
        // A metre saves 12 m³ a day, so these save 0.00012 and 0.12.
        String prices = "control=fixed waterCost=1 capitalCost=1000 residentialDependentPercent=10 outletPressure=";
        Result noise = PlainZone.run(prices + "59.99999", 2, Map.of());
        assertEquals(0, Rig.figure(noise, "dailySaving"));
        assertEquals(Optional.empty(), noise.figure("paybackMonths"));
        assertEquals(0.12, Rig.figure(PlainZone.run(prices + "59.99", 2, Map.of()), "dailySaving"), 1e-6);
    }
}
