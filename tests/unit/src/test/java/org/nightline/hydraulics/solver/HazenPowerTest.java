package org.nightline.hydraulics.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;

class HazenPowerTest {
    @Test
    void itAgreesWithTheLibrarysPower() {
        var random = new Random(1);
        for (int i = 0; i < 100_000; i++) {
            double flow = Math.exp(random.nextDouble(-40, 20));
            assertEquals(1, HazenPower.of(i % 2 == 0 ? flow : -flow) / Math.pow(flow, -0.852), 1e-12);
        }
    }

    @Test
    void noFlowGivesAFiniteNumber() {
        assertTrue(HazenPower.of(0) > 1e200 && Double.isFinite(HazenPower.of(0)));
    }
}
