package org.nightline.pressure.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.nightline.core.results.Result;
import org.nightline.tests.Rig;

class InletChangeTest {
    /** Sixty days, with an inlet pressure for each moment in days. */
    private static Result zone(DoubleUnaryOperator inlet) {
        var random = new Random(3);
        return PlainZone.run(
                "control=fixed",
                60 * 24,
                60,
                hour -> PlainZone.step(
                        PlainZone.usualFlow(hour), inlet.applyAsDouble(hour / 24.0) + 0.2 * random.nextGaussian()));
    }

    @Test
    void onlyTheDaysSinceAValveWasFittedCount() {
        Result result = zone(day -> day < 39.5 ? 80 : 60);
        assertTrue(Rig.warns(result, "on 2025-02-10 and has not changed back"));
        assertEquals("of 20 logged", result.figure("failedDays").orElseThrow().caveat());
        assertEquals(12 * (60 - PlainZone.outletFor(100)), Rig.figure(result, "dailySaving"), 3);
    }

    @Test
    void theLatestOfTwoChangesCountsHoweverFreshItIs() {
        assertTrue(Rig.warns(zone(day -> day < 20 || day >= 57 ? 60 : 50), "Only the 3 days"));
    }

    @Test
    void whatPassesRecursOrDriftsIsNoChange() {
        List<DoubleUnaryOperator> inlets = List.of(
                day -> day >= 20 && day < 30 ? 70 : 60,
                day -> day >= 50 && day < 56 ? 70 : 60,
                day -> day < 59 ? 60 : 70,
                day -> day < 1 ? 70 : 60,
                day -> (day + 3) % 7 < 3 ? 66 : 60,
                day -> 60 + day / 6);
        for (int i = 0; i < inlets.size(); i++) {
            assertEquals(
                    "of 60 logged",
                    zone(inlets.get(i)).figure("failedDays").orElseThrow().caveat(),
                    "Case " + i);
        }
    }
}
