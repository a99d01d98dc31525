package org.nightline.pressure.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nightline.core.results.Result;
import org.nightline.engine.run.Inputs;
import org.nightline.tests.Rig;

class DayScreeningTest {
    private static final double SAVING = 12 * (60 - PlainZone.outletFor(100));

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "60|61|100,60,60,|inferred from the inflow on 1 day",
                "60|61|,60,60,50|1 of the 10 days, because its readings cannot be used. There is a gap in the readings on 1 day",
                "50|53|0,60,60,60|no flow or no pressure at night on 1 day",
                "48|72|100,60,75,50|an impossible head loss for over six hours on 1 day",
                "60|61|100,60,66,50|left out as noise",
                "60|61|0,60,60,60|1 time step is left out because it has no flow or no pressure",
                "60|61|100,60,0,50|1 time step is left out because it has no flow or no pressure"
            })
    void whatIsOddIsLeftOutAndSaid(int from, int to, String cells, String words) {
        for (String day : List.of("all", "average", "peak")) {
            Result result = PlainZone.run(
                    "suspectReadings=keep control=fixed day=" + day,
                    240,
                    60,
                    hour -> hour >= from && hour < to ? cells : PlainZone.step(PlainZone.usualFlow(hour)));
            assertEquals(SAVING, Rig.figure(result, "dailySaving"), 1e-5, day);
            assertTrue(
                    result.findings().stream()
                            .anyMatch(finding -> finding.message().contains(words)),
                    result.findings().toString());
        }
    }

    @Test
    void aNightWithNoLeakageSavesNothingButStillNeedsItsPressure() {
        Result result = PlainZone.run("control=fixed", 10, Map.of(3, PlainZone.step(9)));
        // With no leakage to lose, that day keeps its head loss of 10 m.
        assertEquals(30, Rig.figure(result, "outletPressure"));
        assertEquals(0.9 * 360, Rig.figure(result, "dailySaving"), 1e-5);
        assertTrue(Rig.warns(result, "saves nothing on 1 day"));
    }

    @Test
    void aGapEveryDayDoesNotRefuseTheRecord() {
        Result result = PlainZone.run(
                "control=fixed", 960, 15, i -> i % 96 == 0 ? ",,," : PlainZone.step(PlainZone.usualFlow(i / 4)));
        assertEquals(SAVING, Rig.figure(result, "dailySaving"), 1e-5);
        assertTrue(Rig.warns(result, "10 days with short gaps"));
    }

    @Test
    void aHeadThatRisesInOneHourOfMostDaysNamesTheElevations() {
        IntFunction<Object> cells =
                hour -> hour % 24 == 3 && hour < 144 ? "40,60,62,58" : PlainZone.step(PlainZone.usualFlow(hour));
        Result refused = PlainZone.run("", 240, 60, cells);
        assertEquals(List.of(), refused.figures());
        assertTrue(Rig.warns(refused, "At 03:00 the head at the average zone point (AZP) is 2.00 m above"));
        Result oneDay = PlainZone.run("control=fixed day=2025-01-09", 240, 60, cells);
        assertEquals(SAVING, Rig.figure(oneDay, "dailySaving"), 1e-5);
        assertTrue(Rig.warns(oneDay, "tested on 2025-01-09 only"));
    }

    @Test
    void aChosenDayThatWasLeftOutSaysWhy() {
        assertTrue(Rig.warns(
                PlainZone.run("suspectReadings=keep day=2025-01-01", 3, Map.of(2, "0,60,60,60")),
                "it has no flow or no pressure at night"));
    }

    @Test
    void readingsOffTheQuarterKeepTheirPeak() {
        String rows = IntStream.range(-1, 96)
                .mapToObj(i -> LocalDateTime.of(2025, 1, 1, 0, 7).plusMinutes(15L * i) + ","
                        + PlainZone.step(i == 50 ? 150 : PlainZone.usualFlow(i / 4)))
                .collect(Collectors.joining("\n", "Time," + PlainZone.HEADERS + "\n", ""));
        assertEquals(
                39.54,
                Rig.figure(
                        Rig.run("pressure", Rig.zone("control=fixed pressureIndependentNightFlow=10", rows)),
                        "outletPressure"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"599999999999", "99999999999999"})
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void anAbsurdInletPressureEndsInAWarning(String inlet) {
        Inputs zone = Rig.zone(
                "",
                Rig.rows("Inflow (m3/h),Inlet pressure (m),AZP pressure (m),Critical pressure (m)", 24, 60, hour -> {
                    int flow = 10 + hour * 7 % 24;
                    return flow + "," + (hour == 14 ? inlet : 60 - flow / 9.0) + "," + (51 - flow / 7.0) + ","
                            + (39 - flow / 4.0);
                }));
        Result result = Rig.run("pressure", zone);
        assertTrue(
                Rig.warns(result, "The head loss to the average zone point"),
                result.findings().toString());
    }
}
