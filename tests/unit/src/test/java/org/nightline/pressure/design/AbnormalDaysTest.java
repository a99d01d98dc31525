package org.nightline.pressure.design;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nightline.core.results.Column;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.units.DisplayUnits;
import org.nightline.tests.Rig;

class AbnormalDaysTest {
    private static final Map<Integer, String> FIRES =
            Map.of(24 * 7 + 14, PlainZone.step(190), 24 * 50 + 9, PlainZone.step(150));

    @Test
    void theWorstPercentRoundedDownIsExcludedAndNamed() {
        Result result = PlainZone.run("control=fixed minimumFirePressure=5", 199, FIRES);
        assertEquals(39.54, Rig.figure(result, "outletPressure"));
        assertEquals(List.of(7), PlainZone.daysOf(result, "sparedDays"));
        assertEquals(1, Rig.figure(result, "sparedDays"));
        assertEquals(0, Rig.figure(result, "failedDays"));
        assertEquals(20, Rig.figure(result, "minimumCriticalPressure"), 0.01);
        assertEquals(39.54 - 179.77 * 179.77 / 1000, Rig.figure(result, "lowestCriticalPressure"), 1e-6);
        assertTrue(Rig.warns(result, "2025-01-08 (7.22 m)"));
        assertFalse(result.findings().stream().anyMatch(Finding::isBreach));
        assertEquals(PlainZone.outletFor(190), Rig.figure(PlainZone.run("control=fixed", 99, FIRES), "outletPressure"));
        assertEquals(
                PlainZone.outletFor(190, 14), Rig.figure(PlainZone.run("control=fixed", 200, FIRES), "outletPressure"));
    }

    @Test
    void theTableGivesTheSavingForEachNumberOfExcludedDays() {
        Result result = PlainZone.run("control=fixed", 60, FIRES);
        assertArrayEquals(new double[] {0, 1, 2, 4, 6}, Rig.numbers(result, "savingBySparedDays", "sparedDays"));
        assertArrayEquals(
                // The greater fire still needs 14 m, which takes more than any other day does.
                DoubleStream.of(20, 14, 14, 14, 14)
                        .map(pressure -> 12 * (60 - PlainZone.outletFor(190, pressure)))
                        .toArray(),
                Rig.numbers(result, "savingBySparedDays", "dailySaving"),
                1e-5);
    }

    @Test
    void aGivenSettingFailsOnTheDaysBeyondThoseExcluded() {
        Result result = PlainZone.run("control=fixed outletPressure=36 minimumFirePressure=4", 100, FIRES);
        // The fires get 4.3 and 17.0 m. Where 14 m is required, only the second can be excluded.
        assertEquals(
                List.of(7),
                PlainZone.daysOf(PlainZone.run("control=fixed outletPressure=36", 100, FIRES), "failedDays"));
        assertEquals(List.of(7), PlainZone.daysOf(result, "sparedDays"));
        assertEquals(List.of(50), PlainZone.daysOf(result, "failedDays"));
        assertTrue(Rig.warns(
                result,
                "On 1 of the 100 days, the critical point falls below the minimum pressure during 09:00-10:00"));
    }

    @Test
    void aFlushingAtNightDoesNotSetTheLowPressure() {
        Result result = PlainZone.run("control=time", 100, Map.of(24 * 30 + 2, PlainZone.step(95)));
        assertEquals(PlainZone.outletFor(40), Rig.figure(result, "lowPressure"));
        assertEquals("06:00-24:00", result.figure("highPeriods").orElseThrow().number(DisplayUnits.METRIC));
        assertEquals(List.of(30), PlainZone.daysOf(result, "sparedDays"));
    }

    @Test
    void theLimitOnTheRatioHoldsOnAbnormalDaysToo() {
        Result result = PlainZone.run("control=fixed maximumPressureRatio=2", 100, Map.of(12, PlainZone.step(100, 70)));
        assertEquals(35, Rig.figure(result, "outletPressure"));
    }

    @Test
    void theClosestDaysAreListedFromTheOneThatWouldFailFirst() {
        // At an outlet of 40 m a logged Q becomes Q − 10, and the critical point has 40 − (Q − 10)² ÷ 1000.
        Result result = PlainZone.run(
                "control=fixed outletPressure=40",
                3,
                Map.of(24 + 8, PlainZone.step(130), 48 + 19, PlainZone.step(150)));
        assertEquals(List.of(2, 1, 0), PlainZone.daysOf(result, "closestDays"));
        assertArrayEquals(
                new double[] {0.4, 5.6, 11.9},
                IntStream.range(0, 3)
                        .mapToDouble(((Column.Numbers) Rig.column(result, "closestDays", "margin")).values()::get)
                        .toArray(),
                1e-6);
        assertEquals(
                "19:00",
                ((Column.Texts) Rig.column(result, "closestDays", "hour"))
                        .values()
                        .getFirst());
    }

    @Test
    void theRangeOfN1SeesAPeakThatItsSampleOfStepsLacks() {
        // At 45 m the peak draws 100 m³/h and leaks 30 × 0.75^N1, and loses the square of their sum ÷ 1000.
        Result result = PlainZone.run("control=fixed outletPressure=45", 90, Map.of(60 * 24 + 12, PlainZone.step(130)));
        double[] lowest = Rig.numbers(result, "range", "minimumCriticalPressure");
        assertEquals(29.129, lowest[0], 1e-3);
        assertEquals(29.994, lowest[2], 1e-3);
    }
}
