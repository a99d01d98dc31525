package org.nightline.pressure.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.tests.Examples;
import org.nightline.tests.Rig;

class PressureTest {
    @Test
    void theGuidesValvesSaveWhatItPrints() {
        Result fixed = Examples.guideDay(
                "pressure",
                "control=fixed outletPressure=50 pressureIndependentNightFlow=7.68 waterCost=1.5 capitalCost=15000");
        assertEquals(78_273, Rig.figure(fixed, "annualLeakageSaving"), 160);
        assertEquals(14.1, Rig.figure(fixed, "minimumCriticalPressure"), 0.06);
        assertEquals(12 * 15_000 / (78_273 * 1.5), Rig.figure(fixed, "paybackMonths"), 0.01);
        assertEquals(78_273 * 1.5 * 6.710081 - 15_000, Rig.figure(fixed, "netPresentValue"), 1700);
        Result timed = Examples.guideDay(
                "pressure",
                "control=time highPressure=50 lowPressure=30 highPeriods=06:00-08:00,17:00-20:00 minimumPressure=19 pressureIndependentNightFlow=7.68");
        assertEquals(219_512, Rig.figure(timed, "annualLeakageSaving"), 440);
        assertTrue(timed.findings().stream().anyMatch(Finding::isBreach));
    }

    @Test
    void useThatIsSavedIsAlsoRevenueLost() {
        // No friction and a steady 64 m: at 36 m, leakage falls by 28/64 and a tenth of the use by a quarter.
        String day = Rig.rows("Inflow (m3/h),Inlet (m),AZP (m),Critical (m)", 24, 60, hour -> "100,64,64,64");
        Result result = Rig.run(
                "pressure",
                Rig.zone(
                        "control=fixed outletPressure=36 pressureIndependentNightFlow=20 residentialDependentPercent=10 waterCost=1 sellingPrice=3",
                        day));
        assertEquals(8760 * (80 * 28 / 64.0 + 0.5 - 3 * 0.5), Rig.figure(result, "netSaving"), 1e-3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0,60,50,40|suspectReadings=keep|no flow",
                "50,60,70,40||elevations",
                "50,60,50,15||already below the minimum pressure",
                "50,60,50,||24 complete hours",
                "50,60,50,40|law=favad n1=2|FAVAD",
                "50,60,50,40|nightUse=90|no leakage is left"
            })
    void whatCannotBeRightGetsAMessage(String noon, String settings, String words) {
        Examples.assertWarns(
                words,
                Rig.run(
                        "pressure",
                        Rig.zone(
                                settings == null ? "" : settings,
                                Rig.rows(
                                        "Inflow (m3/h),Inlet (m),AZP (m),Critical (m)",
                                        24,
                                        60,
                                        hour -> hour == 12 ? noon : "50,60,50,40"))));
    }

    @Test
    void heightTakenForFrictionIsNamedEvenWhenElevationsAreEntered() {
        String day = Rig.rows(
                "Inflow (m3/h),Inlet (m),AZP (m),Critical (m)",
                24,
                60,
                hour -> (30 + hour) + ",60,59," + (45 - Math.pow(30 + hour, 2) / 1000));
        Examples.assertWarns(
                "at zero flow",
                Rig.run("pressure", Rig.zone("inletElevation=5 azpElevation=5 criticalElevation=5", day)));
        assertFalse(Rig.warns(
                Rig.run("pressure", Rig.zone("inletElevation=5 azpElevation=5 criticalElevation=20", day)),
                "at zero flow"));
    }

    @Test
    void aFewMetresOfHeightInTheHeadLossAreNamed() {
        String level = "pressureIndependentNightFlow=8 inletElevation=0 azpElevation=0 criticalElevation=0";
        DoubleFunction<Result> withHeight = height -> Rig.run(
                "pressure", Rig.zone(level, Rig.rows("Inflow (m3/h),Inlet (m),AZP (m),Critical (m)", 24, 60, hour -> {
                    double flow = hour < 6 ? 50 : 70 + hour;
                    double friction = Math.pow(flow / 90, 2);
                    return flow + ",90," + (90 - 10 * friction) + "," + (90 - height - 40 * friction);
                })));
        Examples.assertWarns("probably a difference in height", withHeight.apply(4.5));
        assertFalse(Rig.warns(withHeight.apply(0), "height"));
    }
}
