package org.nightline.hdf.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.tests.Examples;
import org.nightline.tests.Expect;
import org.nightline.tests.Rig;

class HourDayFiguresTest {
    private static final double[] NIGHTS = {50, 60, 80, 90};
    private static final double[] DAYS = {40, 45, 40, 90};

    /** Three days, each with one pressure until 06:00 and another after it, and half of a fourth. */
    private static Result run(String settings) {
        return Rig.run(
                "hdf", Rig.zone(settings, Rig.rows("AZP (m)", 84, 60, i -> (i % 24 < 6 ? NIGHTS : DAYS)[i / 24])));
    }

    @Test
    void eachCompleteDayHasItsOwnFactor() {
        Result result = run("");
        Expect.figure(result, "days", 3);
        Expect.figure(result, "hourDayFactor", (20.4 + 19.5 + 15) / 3);
        Expect.figure(result, "maximumHourDayFactor", 6 + 18 * 0.8);
        Expect.figure(result, "minimumHourDayFactor", 6 + 18 * 0.5);
        Expect.figure(result, "nightPressure", 60);
        Expect.figure(result, "meanPressure", (6 * 190 + 18 * 125) / 72.0);
        Expect.figure(result, "nightHour", 3);
        assertEquals(
                Map.of("averagePressure", "47.1"), result.proposals().getFirst().values());
        Expect.noWarning(result);
    }

    @Test
    void theTablesHoldEachDayN1AndHour() {
        Result result = run("n1=0.6");
        Expect.column(result, "days", "nightPressure", 50, 60, 80);
        Expect.column(result, "days", "n1=2", 6 + 18 * 0.64, 6 + 18 * 0.5625, 6 + 18 * 0.25);
        Expect.column(result, "exponents", "n1", 0.5, 0.6, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.25, 2.5);
        Map.of("minimum", 15.0, "mean", 18.3, "maximum", 20.4)
                .forEach((id, factor) -> assertEquals(factor, Rig.numbers(result, "exponents", id)[3], 1e-9, id));
        Map.of("minimum", 40.0, "mean", 125 / 3.0, "maximum", 45.0)
                .forEach((id, pressure) -> assertEquals(pressure, Rig.numbers(result, "hours", id)[6], 1e-9, id));
    }

    @Test
    void theNightHourIsEnteredOrElseThatOfTheLeastInflow() {
        String day = Rig.rows("Inflow (m3/h),AZP (m)", 24, 60, hour -> hour == 1 ? "5,80" : "20,40");
        Result found = Rig.run("hdf", Rig.zone("", day));
        Expect.figure(found, "nightHour", 1);
        Expect.figure(found, "hourDayFactor", 1 + 23 * 0.5);
        Result entered = Rig.run("hdf", Rig.zone("nightHour=4", day));
        Expect.figure(entered, "nightHour", 4);
        Expect.figure(entered, "hourDayFactor", 2 + 23);
    }

    @Test
    void aFactorFarUnderThatOfAGravityZoneIsNamed() {
        Result result = Rig.run("hdf", Rig.zone("", Rig.rows("AZP (m)", 24, 60, hour -> hour < 6 ? 60 : 15)));
        Expect.figure(result, "hourDayFactor", 10.5);
        Examples.assertWarns("far below", result);
    }

    @Test
    void aSystemsPressureIsWeightedByConnections() {
        Expect.figure(Examples.run("hdf", "zonePressures=Hill:30:3000,Harbour:70:1000"), "systemPressure", 40);
    }

    @Test
    void aZonePressureIsProposedOnlyWhereTheHeadIsAboveTheGround() {
        assertEquals(
                Map.of("averagePressure", "55.3"),
                Examples.run("hdf", "contourBands=100:110:1 inletHead=160.27")
                        .proposals()
                        .getFirst()
                        .values());
        Examples.assertWarns("not above", Examples.run("hdf", "contourBands=100:110:1 inletHead=105"));
    }

    @Test
    void theDaysThatAreLeftOutOrAssumedAreCounted() {
        assertEquals(
                List.of(
                        "1 of the 4 days is left out, because it does not have 24 complete hours of pressure.",
                        "The night hour is assumed to be 03:00 to 04:00, because it cannot be found from the inflow."),
                run("").findings().stream().map(Finding::message).toList());
        // The second day has no inflow, and the third no pressure at night.
        Result result = Rig.run(
                "hdf",
                Rig.zone(
                        "suspectReadings=keep",
                        Rig.rows(
                                "Inflow (m3/h),AZP (m)",
                                96,
                                60,
                                i -> (i / 24 == 1 ? "" : i % 24 == 3 ? "5" : "20")
                                        + (i / 24 == 2 && i % 24 < 6 ? ",0" : ",40"))));
        Expect.figure(result, "days", 3);
        Examples.assertWarns("1 day is left out, because there is no pressure", result);
        Examples.assertSays("03:00 to 04:00 on ", result.findings().toString());
    }
}
