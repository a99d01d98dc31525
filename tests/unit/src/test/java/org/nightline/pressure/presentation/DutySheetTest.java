package org.nightline.pressure.presentation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.nightline.core.results.Column;
import org.nightline.core.results.Result;
import org.nightline.importer.place.Town;
import org.nightline.pressure.design.PlainZone;
import org.nightline.tests.Rig;

class DutySheetTest {
    private static final double BAR = 100 / 9.81;

    /** With N1 at nothing, the valve leaves the flows as they were logged. */
    private static Result from68To22(double nightFlow, double dayFlow) {
        return PlainZone.run(
                "n1=0 control=fixed pressureIndependentNightFlow=1 outletPressure=" + 2.2 * BAR,
                24,
                60,
                hour -> (hour < 6 ? nightFlow : dayFlow) + ("," + 6.8 * BAR).repeat(3));
    }

    @Test
    void theDutyIsThatOfAHandCalculation() {
        Result result = from68To22(36, 360);
        assertEquals(167.9, Rig.figure(result, "greatestKv"), 0.05);
        assertEquals(16.79, Rig.figure(result, "leastKv"), 0.005);
        assertEquals(194.0, Rig.figure(result, "greatestCv"), 0.05);
        assertEquals(19.40, Rig.figure(result, "leastCv"), 0.005);
        assertEquals(10, Rig.figure(result, "kvRatio"), 1e-6);
        assertEquals(360, Rig.figure(result, "greatestValveFlow"), 1e-6);
        assertEquals((2.2 + 1.013 - 0.023) / 4.6, Rig.figure(result, "cavitationIndex"), 0.001);
        assertFalse(Rig.warns(result, "bypass") || Rig.warns(result, "wide open"));
    }

    @Test
    void theSizeIsTheNextAboveTheBoreForFiveMetresASecond() {
        // 150 mm pass 318 m³/h at that speed.
        assertEquals(150, Rig.figure(from68To22(36, 318), "nominalSize"));
        assertEquals(200, Rig.figure(from68To22(36, 319), "nominalSize"));
        // A bore of 1,303 mm lies beyond the listed sizes, which then go up by 200.
        assertEquals(1400, Rig.figure(from68To22(2400, 24_000), "nominalSize"));
    }

    @Test
    void aWideRangeAsksForABypass() {
        assertTrue(Rig.warns(from68To22(6, 360), "60 times the minimum"));
    }

    @Test
    void aValveThatIsWideOpenHasAFiniteKvOrNoDuty() {
        Result result = PlainZone.run("control=remote", 1, Map.of(12, PlainZone.step(210)));
        assertEquals(210 * Math.sqrt(BAR), Rig.figure(result, "greatestKv"), 1e-6);
        assertTrue(Rig.warns(result, "wide open"));
        assertEquals(
                Optional.empty(),
                PlainZone.run("control=fixed outletPressure=70", 1, Map.of()).figure("greatestKv"));
    }

    @Test
    void theSheetHasTheFlowsAndPressuresThatASupplierAsksFor() {
        Result result = PlainZone.run(
                "n1=0 control=fixed outletPressure=35",
                24,
                60,
                hour -> PlainZone.step(hour < 6 ? 40 : 100, hour < 6 ? 70 : 60));
        assertEquals(
                List.of("100 m³/h", "40.0 m³/h", "60.0 to 70.0 m", "35.0 m", "35.0 m"),
                ((Column.Texts) Rig.column(result, "duty", "value")).values().subList(1, 6));
        assertFalse(Rig.warns(result, "several meters"));
    }

    @Test
    void aZoneThatFeedsAnotherIsToldThatTheValvePassesMore() {
        var town = new Town();
        town.add("meters.csv", "Meter,Into,Out of\nM1,Upper,\nM2,Lower,Upper\n");
        town.add(
                "flows.csv", Rig.rows("M1 (m3/h),M2 (m3/h)", 24, 60, hour -> (PlainZone.usualFlow(hour) + 30) + ",30"));
        town.add(
                "Upper.csv",
                Rig.rows("Inlet (m),AZP (m),Critical (m)", 24, 60, hour -> "60,60," + (hour < 6 ? 58.4 : 50)));
        Result result =
                Rig.run("pressure", town.project.root().at(town.zone("Upper")).inputs());
        assertTrue(Rig.warns(result, "several meters: “M1”, “M2”"));
    }
}
