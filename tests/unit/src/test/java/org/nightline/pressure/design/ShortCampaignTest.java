package org.nightline.pressure.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.nightline.core.results.Result;
import org.nightline.tests.Rig;

/** The critical point loses 10 (Q ÷ 100)^1.85 m. Otherwise the zone is {@link PlainZone}, with one peak of 150 m³/h. */
class ShortCampaignTest {
    private static Result run(int days, int peakDay, double excess) {
        return PlainZone.run("control=fixed sparedDaysPercent=0", 24 * days, 60, hour -> {
            double flow = hour == 24 * peakDay + 12 ? 150 : PlainZone.usualFlow(hour);
            // The two errors cancel in the fit.
            double error = hour % 168 == 8 ? excess : hour % 168 == 9 ? -excess : 0;
            return hour / 24 < days - 7
                    ? flow + ",,,"
                    : flow + ",60,60," + (60 - 10 * Math.pow(flow / 100, 1.85) - error);
        });
    }

    /** Solves H − loss × ((120 + H ÷ 2) ÷ 150)² = 20 by repeated substitution. */
    private static double outletFor(double loss) {
        return DoubleStream.iterate(20, outlet -> 20 + loss * Math.pow((120 + outlet / 2) / 150, 2))
                .skip(50)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aPeakOutsideTheCampaignSetsTheValveByTheSquareLawWithAnAllowance() {
        Result result = run(40, 3, 0.5);
        assertEquals(outletFor(10 * 1.5 * 1.5 + 1.25 * 0.5), Rig.figure(result, "outletPressure"), 0.011);
        assertEquals(7, Rig.figure(result, "loggedDays"));
        assertEquals(33, Rig.figure(result, "inferredDays"));
        assertEquals(50, Rig.figure(result, "flowBeyondLogged"), 1e-9);
        assertTrue(Rig.warns(result, "logged on 7 days, and are inferred from the inflow on 33 days"));
        assertFalse(Rig.warns(result, "at zero flow"));
    }

    /** The critical point loses 20 (Q ÷ 200)^1.5 m. The last week is logged, and has flows of 40, 100 and 200 m³/h. */
    private static double lowestUnderFlatterLosses(double unloggedFlow) {
        Result result = PlainZone.run("control=fixed outletPressure=60 sparedDaysPercent=0", 24 * 14, 60, hour -> {
            double flow = hour % 24 == 12 ? 200 : PlainZone.usualFlow(hour);
            return hour < 24 * 7
                    ? (hour == 36 ? unloggedFlow : flow) + ",,,"
                    : flow + ",60,60," + (60 - 20 * Math.pow(flow / 200, 1.5));
        });
        return Rig.figure(result, "lowestCriticalPressure");
    }

    @Test
    void aZoneWhoseLossRisesMoreSlowlyThanAPipesGetsNoAllowanceForThat() {
        assertEquals(60 - 20, lowestUnderFlatterLosses(200), 1e-6);
    }

    @Test
    void aLowExponentIsNotTrustedBeyondTheLoggedFlows() {
        assertEquals(60 - 20 * 1.2 * 1.2, lowestUnderFlatterLosses(240), 1e-6);
    }

    @Test
    void onlyTheLastTwelveMonthsCount() {
        Result result = run(400, 3, 0);
        assertEquals(358, Rig.figure(result, "inferredDays"));
        assertEquals(PlainZone.outletFor(100), Rig.figure(result, "outletPressure"), 0.011);
    }
}
