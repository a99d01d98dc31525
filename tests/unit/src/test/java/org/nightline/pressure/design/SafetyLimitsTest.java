package org.nightline.pressure.design;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.results.Severity;
import org.nightline.core.units.DisplayUnits;
import org.nightline.tests.Rig;

/** Worked by hand on {@link PlainZone}, where the use is 10 m³/h at night and 70 by day. */
class SafetyLimitsTest {
    private static Result run(String settings) {
        return PlainZone.run(settings, 2, Map.of());
    }

    private static Result run(String settings, String headers, IntFunction<Object> cells) {
        return Rig.run(
                "pressure",
                Rig.zone(
                        "inletElevation=0 azpElevation=0 pressureIndependentNightFlow=10 " + settings,
                        Rig.rows(headers, 48, 60, cells)));
    }

    @Test
    void aTimerMustCarryTheFireFlowAtEveryHour() {
        Result result = run("control=time fireFlow=80");
        assertEquals(PlainZone.outletFor(180, 14), Rig.figure(result, "highPressure"));
        assertEquals(PlainZone.outletFor(120, 14), Rig.figure(result, "lowPressure"));
        assertEquals(14, Rig.figure(result, "firePressure"), 0.01);
        assertEquals(150 + PlainZone.outletFor(180, 14) / 2, Rig.figure(result, "greatestValveFlow"), 1e-6);
    }

    @Test
    void everyControlKeepsTheFirePressureAndACurveRespondsToTheFire() {
        for (String law : List.of("n1=1", "n1=1.4 law=favad", "n1=1 minimumPressure=8")) {
            Result result = run("fireFlow=80 " + law);
            assertTrue(
                    DoubleStream.of(Rig.numbers(result, "controls", "firePressure"))
                            .allMatch(pressure -> pressure > 13.994),
                    law);
            double[] savings = Rig.numbers(result, "controls", "dailySaving");
            assertTrue(savings[2] > 1.2 * savings[1], law);
        }
        // Today the fire would make the flow 150 + 30.
        double[] flows = Rig.numbers(run("control=flow fireFlow=80"), "controller", "flow");
        assertEquals(180, flows[flows.length - 1], 1);
    }

    @Test
    void anEnteredSettingThatFailsInAFireIsABreach() {
        Result result = run("control=fixed outletPressure=30 fireFlow=80");
        assertEquals(30 - 165 * 165 / 1000.0, Rig.figure(result, "firePressure"), 1e-6);
        assertTrue(result.findings().stream().anyMatch(Finding::isBreach));
        assertTrue(result.figure("control").orElseThrow().isAlarming());
    }

    @Test
    void aFireThatFailsTodayIsMadeNoWorse() {
        Result result = run("control=fixed fireFlow=130");
        assertEquals(60, Rig.figure(result, "outletPressure"));
        assertEquals(60 - 230 * 230 / 1000.0, Rig.figure(result, "firePressure"), 1e-6);
        assertTrue(Rig.warns(result, "Even today, the fire flow would leave only 7.10 m"));
    }

    @Test
    void aFireDrawsTheSupplyDownToo() {
        // The inlet has 70 − Q² ÷ 1000 m, so 100 m³/h more at the peak leaves 30 m. Nothing is lost in the zone.
        Result result = run(
                "control=none fireFlow=100 criticalElevation=0",
                PlainZone.HEADERS,
                hour -> hour % 24 < 6 ? "40,68.4,68.4,68.4" : "100,60,60,60");
        assertEquals(30, Rig.figure(result, "firePressure"), 1e-6);
    }

    @Test
    void withoutAFireFlowItSaysThatNoneWasChecked() {
        Result result = run("");
        assertTrue(result.figure("firePressure").isEmpty());
        assertTrue(result.findings().stream()
                .anyMatch(finding -> finding.message().startsWith("No fire flow was checked.")));
    }

    @Test
    void noControlGoesBelowTheLeastOutletPressure() {
        IntFunction<Object> cells = hour -> PlainZone.usualFlow(hour) + ",60,90,90";
        String below = "azpElevation=-30 criticalElevation=-30 ";
        assertEquals(10, Rig.figure(run(below + "control=fixed", PlainZone.HEADERS, cells), "outletPressure"));
        assertTrue(Rig.warns(run(below, PlainZone.HEADERS, cells), "properties at the level of the inlet"));
        // From 90 m to 45 m halves the leakage of 720 m³ a day.
        assertArrayEquals(
                new double[] {360, 360, 360, 360},
                Rig.numbers(run(below + "leastOutletPressure=15", PlainZone.HEADERS, cells), "controls", "dailySaving"),
                1e-6);
        assertTrue(run(below + "control=fixed outletPressure=5", PlainZone.HEADERS, cells).findings().stream()
                .anyMatch(Finding::isBreach));
    }

    @Test
    void anAzpWithLessPressureThanTheCriticalPointKeepsTheMinimumToo() {
        Result result = run(
                "control=fixed criticalElevation=-30",
                PlainZone.HEADERS,
                hour -> PlainZone.usualFlow(hour) + ",60,60,90");
        assertEquals(20, Rig.figure(result, "outletPressure"));
        assertTrue(Rig.warns(result, "keeps the minimum pressure at the AZP too"));
    }

    @Test
    void eachCriticalPointHoldsWhenItIsTheLower() {
        // The hill lies 5 m up and loses nothing, so it binds at night. The far end binds by day.
        String headers = "Inflow (m3/h),Inlet (m),AZP (m),Critical end (m),Critical hill (m)";
        IntFunction<Object> cells = hour -> PlainZone.step(PlainZone.usualFlow(hour)) + ",55";
        Result result = run("control=time criticalElevations=Hill:5,End:0", headers, cells);
        assertEquals(PlainZone.outletFor(100), Rig.figure(result, "highPressure"));
        assertEquals(25, Rig.figure(result, "lowPressure"));
        assertEquals(
                "Critical end",
                result.figure("bindingCriticalPoint").orElseThrow().number(DisplayUnits.METRIC));
        assertArrayEquals(new double[] {50, 55}, Rig.numbers(result, "criticalPoints", "lowestToday"));
        assertFalse(Rig.warns(result, "elevation is missing"));
        assertTrue(Rig.warns(run("criticalElevation=0", headers, cells), "elevation is missing"));
        assertEquals(
                Severity.ERROR,
                run("criticalElevations=Hil1:5,End:0", headers, cells)
                        .findings()
                        .getFirst()
                        .severity());
    }

    @Test
    void daysThatAreBelowTheMinimumTodayAreShown() {
        Result result = PlainZone.run("control=time", 8, Map.of(36, PlainZone.step(210)));
        Figure days = result.figure("daysBelowMinimumToday").orElseThrow();
        assertEquals(1, days.amount().orElseThrow());
        assertTrue(days.isHeadline() && days.isAlarming());
        assertEquals(List.of(1), PlainZone.daysOf(result, "daysBelowMinimumToday"));
    }
}
