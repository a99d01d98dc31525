package org.nightline.nightflow.internal;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nightline.core.results.Result;
import org.nightline.tests.Examples;
import org.nightline.tests.Expect;
import org.nightline.tests.Rig;

/** The flow is 10 m³/h from 02:00 to 05:00, and otherwise 14. Some of five nights lack their readings from 02:00. */
class QuietHoursTest {
    @ParameterizedTest
    @CsvSource({"3,7,10,3 nights are left out", "3,5,10,only part of the night", "5,7,14,probably overstated"})
    void aNightWithoutItsQuietHoursDoesNotRaiseTheMinimum(int nights, int until, double flow, String words) {
        Result result =
                Rig.run("nightflow", Rig.zone("suspectReadings=keep", Rig.rows("Inflow (m3/h)", 5 * 24, 60, i -> {
                    int hour = i % 24;
                    return i / 24 < nights && hour >= 2 && hour < until ? "" : hour >= 2 && hour < 5 ? 10 : 14;
                })));
        Expect.figure(result, "minimumNightFlow", flow);
        Examples.assertWarns(words, result);
    }

    @ParameterizedTest
    @CsvSource({"2,40", "3,37"})
    void aFewSuchNightsCountUntilTheyCouldMoveTheLatestFigure(int latest, int nights) {
        String rows = Rig.rows(
                "Inflow (m3/h)",
                40 * 24,
                60,
                i -> i / 24 >= 40 - latest && i % 24 >= 2 && i % 24 < 7 ? "" : 10 + i % 24);
        Expect.figure(Rig.run("nightflow", Rig.zone("suspectReadings=keep", rows)), "nights", nights);
    }
}
