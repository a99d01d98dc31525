package org.nightline.hdf.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.nightline.core.results.Result;
import org.nightline.tests.Examples;
import org.nightline.tests.Expect;
import org.nightline.tests.Rig;

class HourDayTest {

    @Test
    void theHourDayFactorIsTheSumOfPressureRatios() {
        Result result = Rig.run("hdf", Rig.zone("n1=0.5", Rig.rows("AZP (m)", 24, 60, hour -> hour < 6 ? 64 : 36)));
        assertEquals(6 + 18 * 0.75, Rig.figure(result, "hourDayFactor"), 1e-9);
    }

    @Test
    void theAzpLiesAtTheWeightedGroundLevel() {
        Result result = Examples.run("hdf", "contourBands=100:110:300,110:120:100 inletHead=160");
        assertEquals(107.5, Rig.figure(result, "averageGroundLevel"), 1e-9);
        assertEquals(52.5, Rig.figure(result, "zonePressure"), 1e-9);
    }

    @Test
    void theNightHourIsFoundAcrossMidnight() {
        String readings = Rig.rows(
                "Inflow (m3/h),AZP (m)", 5 * 24, 60, i -> (i == 23 || i == 47 || i == 73 || i == 97 ? 10 : 20) + ",50");
        double hour = Rig.figure(Rig.run("hdf", Rig.zone("nightStart=22:00 nightEnd=05:00", readings)), "nightHour");
        assertTrue(hour == 23 || hour <= 1, "" + hour);
    }

    @Test
    void aNightOfLostPressureIsNamed() {
        Examples.assertWarns(
                "factor on 2025-01-02",
                Rig.run("hdf", Rig.zone("", Rig.rows("AZP (m)", 14 * 24, 60, i -> i == 27 ? 0.5 : 55))));
    }

    @Test
    void aZoneThatIsNotSuppliedAtNightHasNoFactorAndNoError() {
        Result result = Rig.run("hdf", Rig.zone("", Rig.rows("AZP (m)", 7 * 24, 60, i -> i % 24 < 8 ? 0 : 20)));
        assertTrue(result.figures().isEmpty());
        Examples.assertSays("does not apply", result.findings().toString());
        Expect.noWarning(result);
    }
}
