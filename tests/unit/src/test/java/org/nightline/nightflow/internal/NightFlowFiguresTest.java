package org.nightline.nightflow.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nightline.core.results.Column;
import org.nightline.core.results.Result;
import org.nightline.tests.Examples;
import org.nightline.tests.Expect;
import org.nightline.tests.Rig;

/**
 * Eleven days, of which one has no night. The AZP has 32 m until 06:00 and 24 m after, so the hour-day factor is 19.5,
 * a burst runs at 0.8 of its rate at 50 m, and background leakage at 0.512. The day's flow is 30 m³/h over the night's.
 */
class NightFlowFiguresTest {
    private static final double[] NIGHTS = {18, 19, 20, Double.NaN, 19, 26, 20, 24, 22, 23, 21};
    private static final String ZONE =
            "population=2000 nonResidentialProperties=6 exceptionalNightUse=0.5 mainsKm=10 connections=500 properties=600 waterCost=0.4";
    private static final double USE = 1.2 + 0.3 + 0.5;
    private static final double BACKGROUND = (0.4 + 1.5 + 0.6) * 0.512;
    private final Result logged = Rig.run(
            "nightflow",
            Rig.zone(
                    ZONE,
                    Rig.rows(
                            "Inflow (m3/h),AZP (m)",
                            11 * 24,
                            60,
                            i -> (i / 24 == 3 ? "" : NIGHTS[i / 24] + (i % 24 < 6 ? 0 : 30))
                                    + (i % 24 < 6 ? ",32" : ",24"))));

    @Test
    void theMedianNightIsSplit() {
        Expect.figure(logged, "minimumNightFlow", 20.5);
        Expect.figure(logged, "nightPressure", 32);
        Expect.figure(logged, "hourDayFactor", 6 + 18 * 0.75);
        Expect.figure(logged, "equivalentBursts", (20.5 - USE - BACKGROUND) / (1.6 * 0.8));
        // The mean night has 21.2 m³/h, and the large user draws 0.5 all day.
        Expect.figure(logged, "usePerHead", (24 * 21.2 + 18 * 30 - 19.5 * (21.2 - USE) - 24 * 0.5) / 2);
    }

    @Test
    void theLatestFiguresAreThoseOfTheLastSevenValidNights() {
        Expect.figure(logged, "latestNightFlow", 22);
        Expect.figure(logged, "latestExcess", 22 - USE - BACKGROUND);
        Expect.figure(logged, "leakagePerConnection", 1000 * (22 - USE) * 19.5 / 500);
        Expect.figure(logged, "recoverableValue", (22 - USE - BACKGROUND) * 19.5 * 365 * 0.4);
        Expect.figure(logged, "nightCoverage", 100 * 10 / 11.0);
        Expect.text(logged, "lastNight", "2025-01-11");
    }

    @Test
    void eachNightIsSplitInItsRow() {
        Map<String, DoubleUnaryOperator> columns = Map.of(
                "minimumNightFlow",
                flow -> flow,
                "nightPressure",
                flow -> 32,
                "nightUse",
                flow -> USE,
                "backgroundLeakage",
                flow -> BACKGROUND,
                "excessNightFlow",
                flow -> flow - USE - BACKGROUND,
                "equivalentBursts",
                flow -> (flow - USE - BACKGROUND) / 1.28,
                "hourDayFactor",
                flow -> 19.5,
                "dailyLeakage",
                flow -> (flow - USE) * 19.5);
        columns.forEach((id, rule) -> Expect.column(
                logged,
                "nights",
                id,
                DoubleStream.of(NIGHTS).filter(Double::isFinite).map(rule).toArray()));
    }

    private static void assertMoves(Result result, String input, String figure, double low, double high) {
        int row = ((Column.Texts) Rig.column(result, "sensitivity", "input"))
                .values()
                .indexOf(input);
        assertEquals(low, Rig.numbers(result, "sensitivity", figure + "AtLow")[row], 1e-9, input);
        assertEquals(high, Rig.numbers(result, "sensitivity", figure + "AtHigh")[row], 1e-9, input);
    }

    @Test
    void eachInputIsMovedOverItsRange() {
        double excess = 20.5 - USE - BACKGROUND;
        assertMoves(logged, "Metered night flow", "excess", excess - 1.025, excess + 1.025);
        assertMoves(
                logged,
                "Night pressure",
                "excess",
                18.5 - BACKGROUND * Math.pow(0.8, 1.5),
                18.5 - BACKGROUND * Math.pow(1.2, 1.5));
        assertMoves(
                logged,
                "Leakage exponent N1",
                "dailyLeakage",
                18.5 * (6 + 18 * Math.sqrt(0.75)),
                18.5 * (6 + 18 * Math.pow(0.75, 1.5)));
        assertMoves(logged, "Background pressure exponent", "excess", 18.5 - 2.5 * 0.64, 18.5 - 2.5 * 0.64 * 0.64);
        Map.of(
                        "Population",
                        0.24,
                        "People active at night",
                        0.6,
                        "Use by each active person",
                        0.48,
                        "Non-residential properties",
                        0.05,
                        "Large night users",
                        0.25,
                        "Length of mains",
                        0.04 * 0.512,
                        "Service connections",
                        0.15 * 0.512,
                        "Properties",
                        0.06 * 0.512)
                .forEach((input, by) -> assertMoves(logged, input, "excess", excess + by, excess - by));
        Map.of(
                        "Use by each non-residential property",
                        0.3,
                        "Background rate of mains",
                        0.4 * 0.512,
                        "Background rate of connections",
                        1.5 * 0.512,
                        "Background rate of properties",
                        0.6 * 0.512)
                .forEach((input, part) -> assertMoves(logged, input, "excess", excess + part / 2, excess - part));
        assertEquals(
                excess - 1.025, Rig.numbers(logged, "sensitivity", "excessAtLow")[0], 1e-9, "The widest comes first");
    }

    @ParameterizedTest
    @CsvSource({
        "nightPressure=32 averagePressure=40 hourDayFactor=20,32,20,22",
        "averagePressure=40 hourDayFactor=23,40,23,24",
        "n1=1,50,24,24"
    })
    void withNoAzpTheEnteredValuesStandIn(String settings, double pressure, double factor, double highestFactor) {
        Result result = Rig.run(
                "nightflow",
                Rig.zone("nightUse=2 " + settings, Rig.rows("Inflow (m3/h)", 24, 60, hour -> hour < 6 ? 12 : 30)));
        Expect.figure(result, "nightPressure", pressure);
        Expect.figure(result, "dailyLeakage", 10 * factor);
        assertMoves(result, "Hour-day factor", "dailyLeakage", 7.5 * factor, 10 * highestFactor);
        assertMoves(result, "Measured night use", "excess", 10.4, 9.6);
    }

    @Test
    void aRunningBurstIsCostedByTheHourDayFactor() {
        Result result = Rig.run(
                "nightflow",
                Rig.zone(
                        "nightUse=2 hourDayFactor=20 waterCost=0.5",
                        Rig.rows("Inflow (m3/h)", 60 * 24, 60, i -> (i < 40 * 24 ? 20 : 26) + (i % 24 < 6 ? 0 : 20))));
        Expect.figure(result, "runningLeakage", 6);
        Expect.figure(result, "runningBursts", 1);
        Expect.figure(result, "runningCost", 6 * 20 * 0.5);
        Expect.column(result, "events", "waterLost", 6 * 20 * 20);
        Examples.assertWarns("About 2,400 m³ of water has been lost", result);
    }

    @Test
    void eachBackgroundRateMultipliesItsOwnSize() {
        Result result = Rig.run(
                "nightflow",
                Rig.zone(
                        "mainsKm=10 connections=500 properties=600 propertyBackgroundRate=5",
                        Rig.rows("Inflow (m3/h)", 24, 60, hour -> 12)));
        Expect.figure(result, "backgroundLeakage", 0.4 + 1.5 + 3);
    }

    @Test
    void aRepairDoesNotHideTheRiseOnEitherSideOfIt() {
        // Without the break at the repair, most pairs of nights that are weeks apart would show a fall.
        Result result = Rig.run(
                "nightflow",
                Rig.zone(
                        "nightUse=2 hourDayFactor=20",
                        Rig.rows(
                                "Inflow (m3/h)",
                                80 * 24,
                                60,
                                i -> (i < 40 * 24 ? 30 : 20) + 0.01 * (i / 24) + (i % 24 < 6 ? 0 : 20))));
        Expect.figure(result, "riseRate", 0.01 * 20 * 365);
    }

    @Test
    void withNoPopulationTheHeadlineSaysThatUseIsInTheLeakage() {
        Result bare = Rig.run("nightflow", Rig.zone("", Rig.rows("Inflow (m3/h)", 24, 60, hour -> 12)));
        for (String id : List.of("excessNightFlow", "dailyLeakage", "latestExcess")) {
            assertEquals("includes night use", bare.figure(id).orElseThrow().caveat());
            assertNotEquals(
                    "includes night use", logged.figure(id).orElseThrow().caveat());
        }
    }
}
