package org.nightline.pressure.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.units.DisplayUnits;
import org.nightline.pressure.design.PlainZone;
import org.nightline.tests.Rig;

class PressureAnalysisTest {
    private static final Map<Integer, String> BUSY_SECOND_DAY = Map.of(24 + 18, PlainZone.step(150));

    @Test
    void theBusiestStepSetsAFixedOutlet() {
        Result result = PlainZone.run("control=fixed population=8000", 3, BUSY_SECOND_DAY);
        // At 39.54 m the inflow is 120 + 19.77 m³/h, which loses 19.536 m.
        assertEquals(39.54, Rig.figure(result, "outletPressure"), 1e-9);
        assertEquals(12 * (60 - 39.54), Rig.figure(result, "dailySaving"), 1e-5);
        assertEquals(720, Rig.figure(result, "dailyLeakageBefore"), 1e-6);
        assertEquals(12 * 39.54, Rig.figure(result, "dailyLeakageAfter"), 1e-5);
        assertEquals(24, Rig.figure(result, "hourDayFactorBefore"), 1e-6);
        assertEquals(24, Rig.figure(result, "hourDayFactorAfter"), 1e-6);
        assertEquals(1000 * (6 * 10 + 18 * 70 + 50 / 3.0) / 8000, Rig.figure(result, "usePerHead"), 1e-6);
        assertEquals(20, Rig.figure(result, "lowestCriticalPressure"), 0.01);
        assertEquals(0, Rig.figure(result, "failedDays"));
        assertEquals(24, result.table("present").orElseThrow().rows());
        assertEquals(
                12 * (60 - 39.54),
                DoubleStream.of(Rig.numbers(result, "hours", "saving")).sum(),
                1e-5);
    }

    @Test
    void theRangeFollowsN1() {
        Result result = PlainZone.run("control=fixed outletPressure=38.4", 60, Map.of());
        // The pressure falls to 0.64 of what it was.
        assertEquals(720 * (1 - 0.8), Rig.figure(result, "lowestDailySaving"), 1e-4);
        assertEquals(720 * (1 - 0.512), Rig.figure(result, "highestDailySaving"), 1e-4);
        assertEquals(38.4 - 94 * 94 / 1000.0, Rig.numbers(result, "range", "minimumCriticalPressure")[0], 1e-6);
    }

    @Test
    void aSettingFromTheAverageDayIsShownToFail() {
        Result result = PlainZone.run("day=average", 3, BUSY_SECOND_DAY);
        assertArrayEquals(new double[] {1, 1, 1, 0}, Rig.numbers(result, "controls", "failedDays"));
        Result fixed = PlainZone.run("day=average control=fixed", 3, BUSY_SECOND_DAY);
        double outlet = Rig.figure(fixed, "outletPressure");
        assertEquals(List.of(1), PlainZone.daysOf(fixed, "failedDays"));
        assertTrue(fixed.figure("failedDays").orElseThrow().isAlarming());
        assertTrue(fixed.findings().stream().anyMatch(Finding::isBreach));
        assertEquals(20, Rig.figure(fixed, "minimumCriticalPressure"), 0.01);
        assertEquals(outlet - Math.pow(120 + outlet / 2, 2) / 1000, Rig.figure(fixed, "lowestCriticalPressure"), 1e-6);
        assertEquals(0, Rig.figure(PlainZone.run("day=peak control=fixed", 3, BUSY_SECOND_DAY), "failedDays"));
        assertEquals(
                PlainZone.outletFor(100),
                Rig.figure(PlainZone.run("day=2025-01-03 control=fixed", 3, BUSY_SECOND_DAY), "outletPressure"));
    }

    @Test
    void aControlThatFailsIsNotChosenHoweverMuchItSaves() {
        Result result = PlainZone.run(
                "outletPressure=15 waterCost=1 capitalCost=1000 timeControllerCost=1e5 flowControllerCost=1e6 remoteControllerCost=1e6",
                3,
                Map.of());
        assertEquals(
                "Time-modulated PRV", result.figure("control").orElseThrow().number(DisplayUnits.METRIC));
    }

    @Test
    void aQuarterHoursPeakCountsAndAFinerOneIsAveraged() {
        Result quarters =
                PlainZone.run("control=fixed", 96, 15, i -> PlainZone.step(i == 50 ? 150 : PlainZone.usualFlow(i / 4)));
        assertEquals(39.54, Rig.figure(quarters, "outletPressure"));
        // A third of a quarter at 130 m³/h and 43.7 m makes means of 110 m³/h and 60 − 12.1 m.
        Result fine = PlainZone.run(
                "control=fixed",
                288,
                5,
                i -> i == 151 ? "130,60,60,43.7" : PlainZone.step(PlainZone.usualFlow(i / 12)));
        assertEquals(PlainZone.outletFor(110), Rig.figure(fine, "outletPressure"));
    }

    @Test
    void aStepThatIsUnderTheMinimumAlreadyIsMadeNoWorse() {
        Result result = PlainZone.run("control=time", 8, Map.of(12, PlainZone.step(210)));
        assertEquals(60, Rig.figure(result, "highPressure"));
        assertEquals(40, Rig.figure(result, "lowPressure"));
        assertEquals(60 - 44.1, Rig.figure(result, "lowestCriticalPressure"), 1e-9);
        assertEquals(0, Rig.figure(result, "failedDays"));
        assertTrue(Rig.warns(result, "below the minimum pressure on 1 of the 8 days, during 12:00-13:00"));
        assertFalse(Rig.warns(result, "less than a week"));
        assertTrue(Rig.warns(PlainZone.run("", 6, Map.of()), "less than a week"));
    }

    @Test
    void aSteepCurveSettlesAtItsLowestFlowAndIsNamed() {
        // At night 20 m gives 20 m³/h and 60 m gives 40, and both lie on this curve.
        Result result = PlainZone.run("control=flow flowCurve=25:20,30:60", 1, Map.of());
        assertEquals(20, Rig.numbers(result, "hours", "outletPressure")[3], 1e-6);
        assertTrue(Rig.warns(result, "so steep"));
        assertFalse(Rig.warns(PlainZone.run("control=flow", 1, Map.of()), "so steep"));
    }

    @Test
    void anAzpThatLiesAboveTheCriticalPointIsWatchedToo() {
        IntFunction<Object> cells = hour ->
                PlainZone.usualFlow(hour) + ",60,50," + (60 - 2 * Math.pow(PlainZone.usualFlow(hour), 2) / 1000);
        assertTrue(Rig.warns(
                PlainZone.run("control=remote azpElevation=10", 24, 60, cells), "(AZP) falls below the minimum"));
        assertFalse(Rig.warns(PlainZone.run("control=remote", 1, Map.of()), "(AZP) falls"));
    }

    @Test
    void anEnteredRatioIsALimit() {
        Result result = PlainZone.run("maximumPressureRatio=1.5", 2, Map.of());
        assertArrayEquals(new double[] {240, 240, 240, 240}, Rig.numbers(result, "controls", "dailySaving"), 1e-4);
        assertFalse(Rig.warns(result, "cavitation"));
    }

    @Test
    void aMarginAddsToTheUseWhileSettingsAreFoundButNotToTheSaving() {
        Result result = PlainZone.run("control=fixed peakMarginPercent=50", 2, Map.of());
        // The use of 70 m³/h becomes 105.
        assertEquals(PlainZone.outletFor(135), Rig.figure(result, "outletPressure"));
        assertEquals(12 * (60 - PlainZone.outletFor(135)), Rig.figure(result, "dailySaving"), 1e-5);
        assertEquals(0, Rig.figure(PlainZone.run("control=flow peakMarginPercent=50", 2, Map.of()), "failedDays"));
    }
}
