package org.nightline.network.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Result;
import org.nightline.tests.Examples;
import org.nightline.tests.Expect;
import org.nightline.tests.Rig;

/**
 * A line of junctions at 0, 10 and 30 m, with pipes so wide that they lose no head. The source stands at 80 m for the
 * first half of the day, and at 60 m for the second, when the demand is three times as high.
 */
class NetworkFiguresTest {
    private static final String LINE =
            "[OPTIONS]|UNITS CMH|ACCURACY 0.00001|[TIMES]|DURATION 24|PATTERN TIMESTEP 12|[PATTERNS]|H 80 60|D 0.5 1.5|[RESERVOIRS]|R 1 H|[JUNCTIONS]|A 0 1 D|B 10 2 D|C 30 3 D|[PIPES]|in R A 0.001 1500 140|P A B 1000 1500 140|Q B C 1000 1500 140";
    private static final String LEAKING = LINE + "|[LEAKAGE]|P 1 0";

    /** In m³/h: pipe P has 10 mm² of leaks, half at each end. */
    private static double leakage(double head) {
        return 3600 * 0.6 * 5e-6 * (Math.sqrt(2 * 9.81 * head) + Math.sqrt(2 * 9.81 * (head - 10)));
    }

    @Test
    void theCriticalPointIsTheHighestAndTheAzpNearestTheMeanLevel() {
        Result result = Examples.network("n1=0.5", LINE);
        Expect.text(result, "criticalNode", "Node C");
        Expect.text(result, "azpNode", "Node B");
        assertEquals(
                new Figure.Phrase("B"), result.figure("azpNode").orElseThrow().value());
        assertEquals(30, Rig.figure(result, "criticalPressure"), 1e-3);
        // By length of pipe the ground lies at 12.5 m.
        assertEquals(70 - 12.5, Rig.figure(result, "averagePressure"), 1e-3);
        assertEquals(12 + 12 * Math.sqrt(47.5 / 67.5), Rig.figure(result, "hourDayFactor"), 1e-3);
    }

    @Test
    void leaksGiveTheirOwnHourDayFactor() {
        Result result = Examples.network("", LEAKING);
        double daily = 12 * (leakage(80) + leakage(60));
        assertEquals(leakage(80), Rig.figure(result, "nightLeakage"), 1e-3);
        assertEquals(daily / leakage(80), Rig.figure(result, "hourDayFactor"), 1e-3);
        assertEquals(24 * 6, Rig.figure(result, "dailyDemand"), 1e-3);
        assertEquals(24 * 6 + daily, Rig.figure(result, "dailyInflow"), 0.02);
    }

    @Test
    void leaksAreScaledToTheNightLeakage() {
        assertEquals(
                5 / leakage(80),
                Rig.figure(Examples.network("leaks=nightflow nightLeakage=5", LEAKING), "leakScale"),
                0.005);
    }

    @Test
    void whatFillsATankIsAChangeInStorage() {
        Result result = Examples.network(
                "", LINE + "|fill F T 10 300 140|[JUNCTIONS]|F 0|[TANKS]|T 0 5 0 20 30|[VALVES]|V A F 300 FCV 10");
        assertEquals(240, Rig.figure(result, "dailyStorageChange"), 0.02);
    }
}
