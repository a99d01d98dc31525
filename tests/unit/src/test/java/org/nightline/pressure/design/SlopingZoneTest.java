package org.nightline.pressure.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nightline.core.Cancellation;
import org.nightline.core.Remedy;
import org.nightline.core.results.Result;
import org.nightline.engine.run.Inputs;
import org.nightline.tests.Examples;
import org.nightline.tests.Expect;
import org.nightline.tests.Rig;

/**
 * Worked by hand. The AZP lies 10 m below the inlet and loses Q² ÷ 1000 m; the critical point lies 10 m above it and
 * loses Q² ÷ 500 m. Use is 40 m³/h, and 1 m³/h leaks for each metre at the AZP, which is 60 today. For 40 m there the
 * inflow is 80, the outlet 40 − 10 + 6.4 = 36.4, and the critical point has 36.4 − 10 − 12.8 = 13.6.
 */
class SlopingZoneTest {
    private static Inputs zone(String settings) {
        return Rig.zone(
                "inletElevation=20 azpElevation=10 criticalElevation=30 nightUse=40 " + settings,
                Rig.rows(PlainZone.HEADERS, 24, 60, hour -> "100,60,60,30"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "control=fixed outletPressure=36.4",
                "control=fixed outletPressure=60 leastValveLoss=23.6",
                "control=flow flowCurve=60:30,100:42.8",
                "control=remote minimumPressure=13.6"
            })
    void eachWayToThatOutletGivesTheSameState(String valve) {
        Result result = Rig.run("pressure", zone(valve));
        assertEquals(24 * 20, Rig.figure(result, "dailySaving"), 0.05);
        assertEquals(13.6, Rig.figure(result, "lowestCriticalPressure"), 0.005);
        assertEquals(80, Rig.figure(result, "greatestValveFlow"), 0.005);
        assertEquals(
                !valve.contains("remote"),
                result.figure("lowestCriticalPressure").orElseThrow().isAlarming());
    }

    @Test
    void aMarginOnUseRaisesTheSettingAndSoDoesItInThePlan() {
        // With a use of 50 the inflow is 90, the outlet 38.1 and the critical pressure 11.9.
        Inputs zone = zone("control=fixed minimumPressure=11.9 peakMarginPercent=25 capitalCost=1000");
        assertEquals(38.1, Rig.figure(Rig.run("pressure", zone), "outletPressure"), 0.011);
        // On the logged use, P + (40 + P)² ÷ 1000 = 48.1 gives 41.464 m.
        Remedy valve = zone.remedies(Cancellation.NEVER).get("pressure").list().getFirst();
        assertEquals(1 - 41.464 / 60, valve.saving().likely(), 3e-4);
        Examples.assertSays(
                "It reduces leakage by 31%",
                valve.evidence().orElseThrow().paragraphs().toString());
    }

    @Test
    void homesAndOtherUsersEachGiveUpTheirShareAndUpkeepIsTakenOff() {
        // A quarter of the 960 m³ a day is not the homes', so a fifth follows the root of the pressure.
        String money =
                "control=fixed outletPressure=36.4 minimumPressure=10 dailyNonResidentialUse=240 residentialDependentPercent=10 nonResidentialDependentPercent=50 population=3000 waterCost=0.5 valveRunningCost=1000 typicalDayPercent=90 capitalCost=7000";
        double useSaved = 365 * 192 * (1 - Math.sqrt(40 / 60.0));
        Inputs zone = zone(money + " sellingPrice=2");
        Result result = Rig.run("pressure", zone);
        assertEquals(useSaved, Rig.figure(result, "annualUseSaving"), 1);
        assertEquals(0.9 * (365 * 480 * 0.5 - useSaved * 1.5) - 1000, Rig.figure(result, "netSaving"), 5);
        Expect.figure(result, "usePerHead", 240);
        Expect.column(result, "costs", "cost", 7000);
        Remedy valve = zone.remedies(Cancellation.NEVER).get("pressure").list().getFirst();

        assertEquals(1000 + 0.9 * useSaved * 1.5, valve.yearlyCost(), 2);
        assertEquals(0.9 * 480 / 1440, valve.saving().likely(), 1e-4);
        assertFalse(Rig.warns(result, "no selling price") || Rig.warns(result, "never pays"));
        Examples.assertWarns("no selling price", Rig.run("pressure", zone(money)));
        Examples.assertWarns("never pays back", Rig.run("pressure", zone(money + " sellingPrice=20")));
    }
}
