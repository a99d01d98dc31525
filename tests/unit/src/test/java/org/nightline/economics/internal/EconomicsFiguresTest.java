package org.nightline.economics.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nightline.core.Cancellation;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Result;
import org.nightline.core.rules.Survey;
import org.nightline.core.settings.Common;
import org.nightline.core.testing.SnapshotBuilder;
import org.nightline.core.units.Unit;
import org.nightline.tests.Examples;
import org.nightline.tests.Expect;
import org.nightline.tests.Rig;

/** A network at 32 m, where a burst runs at 0.8 of its rate at 50 m, and background leakage at 0.512. */
class EconomicsFiguresTest {
    private static final String NETWORK =
            "transmissionMainsKm=10 mainsKm=100 connections=4000 averagePressure=32 storageVolume=5000";
    private static final String COSTS =
            " waterCost=2 setupCost=1000 soundingCostPerKm=100 correlationCostPerKm=500 surveyCosts=Van:700 mainsRepairCost=4000 connectionRepairCost=1000";

    private static final double BACKGROUND = (110 * 20 + 4000 * 1.25) * 0.024 * 0.512 + 5;
    // A year has 0.3 reported bursts on trunk mains, 15 on other mains and 10 on connections.
    private static final double REPORTED = (0.3 * 30 * 1 + 15 * 12 * 1.5 + 10 * 1.6 * 11) * 0.8 * 24 / 365;
    private static final double BASE = 2 * BACKGROUND + REPORTED;
    private static final double SURVEY = 1000 + 700 + 110 * (100 + 0.2 * 500) * 1.15;
    private static final double REPAIRS = 0.75 * 4000 + 3.3 * 1000;

    /** A year has 0.75 unreported bursts on mains, and 3.3 on connections. Each runs for half the interval and its repair. */
    private static double real(double months) {
        double waiting = months * 365 / 24;
        return BASE + (0.75 * 6 * (waiting + 0.5) + 3.3 * 1.6 * (waiting + 6)) * 0.8 * 24 / 365;
    }

    private static double total(double months) {
        return 12 / months * SURVEY + REPAIRS + 365 * 2 * real(months);
    }

    private static Result run(String more) {
        return Examples.run("economics", NETWORK + COSTS + " " + more);
    }

    @Test
    void theComponentsAddUpAsByHand() {
        Result result = run("surveyIntervalMonths=9");
        Expect.figure(result, "unavoidableBackground", BACKGROUND);
        Expect.figure(result, "reportedBurstLosses", REPORTED);
        Expect.figure(result, "baseRealLosses", BASE);
        Expect.figure(result, "surveyCost", SURVEY);
        Expect.figure(result, "totalCostOwn", total(9));
        Expect.column(result, "components", "reportedBursts", 0.3, 15, 10, 0, 25.3);
        Expect.column(result, "components", "unreportedBursts", 0, 0.75, 3.3, 0, 4.05);
        Expect.column(
                result,
                "components",
                "background",
                0.024 * 0.512 * 400,
                0.024 * 0.512 * 4000,
                0.024 * 0.512 * 10_000,
                10,
                2 * BACKGROUND);
        assertEquals(real(9) - BASE, Rig.numbers(result, "components", "unreported9")[4], 1e-9);
        Expect.noWarning(result);
    }

    @Test
    void theOptimumIsThatOfASearchThroughAllIntervals() {
        double best = IntStream.range(1000, 60_000)
                .mapToObj(step -> step / 1000.0)
                .min(Comparator.comparing(EconomicsFiguresTest::total))
                .orElseThrow();
        Result result = run("");
        assertEquals(best, Rig.figure(result, "optimalIntervalMonths"), 0.001);
        assertEquals(total(best), Rig.figure(result, "optimalTotalCost"), 0.001);
        assertEquals(real(best), Rig.figure(result, "economicLeakage"), 0.01);
        assertEquals(real(best) / ((18 * 110 + 0.8 * 4000) * 0.032), Rig.figure(result, "economicIli"), 1e-4);
        assertArrayEquals(new double[] {6, best, 12, 24}, Rig.numbers(result, "intervals", "months"), 0.001);
        Map.of(
                        "realLosses",
                        real(6),
                        "surveys",
                        2 * SURVEY,
                        "repairs",
                        REPAIRS,
                        "water",
                        730 * real(6),
                        "total",
                        total(6))
                .forEach((id, value) -> assertEquals(value, Rig.numbers(result, "intervals", id)[0], 1e-6, id));
    }

    @Test
    void whatTheComponentsLeaveOfTheBalanceIsUnexplained() {
        String audit = "waterSupplied=1365000 authorisedConsumption=1000000";
        Expect.figure(run(audit), "unexplainedLosses", 1000 - BASE);
        Expect.figure(run(audit + " surveyIntervalMonths=9"), "unexplainedLosses", 1000 - real(9));
        assertTrue(run("waterSupplied=1000 authorisedConsumption=1000")
                .figure("unexplainedLosses")
                .isEmpty());
    }

    @Test
    void ownCountsServicePipesAndATrunkPressureReplaceTheDefaults() {
        Expect.figure(run("mainsReportedBursts=45"), "reportedBurstLosses", REPORTED + 30 * 12 * 1.5 * 0.8 * 24 / 365);
        Expect.figure(
                run("servicePipes=yes properties=8000"),
                "reportedBurstLosses",
                REPORTED + 20 * 1.6 * 11 * 0.8 * 24 / 365);
        Expect.figure(
                run("transmissionPressure=50"), "unavoidableBackground", BACKGROUND + 10 * 20 * 0.024 * (1 - 0.512));
        Expect.figure(run("backgroundFactor=5"), "baseRealLosses", 5 * BACKGROUND + REPORTED);
    }

    @Test
    void aRateOfRiseGivesAnIntervalAShareAndABudget() {
        // The survey costs 27,000, and √(0.789 × 27,000 ÷ (2 × 295.875)) is 6.
        Result result = run("riseRate=295.875 lastSurvey=2026-01-01");
        Expect.figure(result, "riseRate", 295.875);
        Expect.figure(result, "riseIntervalMonths", 6);
        Expect.figure(result, "annualSurveyPercent", 200);
        Expect.figure(result, "annualSurveyBudget", 54_000);
        Expect.text(run("riseRate=1183.5 lastSurvey=2026-01-01"), "surveyDue", "2026-04-02");
        assertTrue(run("riseRate=0").figure("riseIntervalMonths").isEmpty());
        Expect.noWarning(result);
    }

    @Test
    void aRateOfRiseComesFromTheNightFlowsAndAShortRecordIsNamed() {
        Result result = Rig.run(
                "economics",
                Rig.zone(
                        NETWORK + COSTS,
                        Rig.rows("Inflow (m3/h)", 60 * 24, 60, i -> 20 + 0.05 * (i / 24) + (i % 24 < 6 ? 0 : 20))));
        Expect.figure(result, "riseRate", 0.05 * 24 * 365);
        Examples.assertWarns("under half a year", result);
    }

    @ParameterizedTest
    @CsvSource({
        "waterCost=0,cost of water is zero",
        "setupCost=0 surveyCosts=Van:0 soundingCostPerKm=0 correlationCostPerKm=0,cost is zero",
        "mainsUnreportedPercent=0 connectionUnreportedPercent=0,no unreported bursts"
    })
    void whereSurveysOrWaterAreFreeThereIsNoBestInterval(String change, String words) {
        Result result = run(change);
        assertTrue(result.figure("optimalIntervalMonths").isEmpty());
        Examples.assertWarns(words, result);
    }

    @ParameterizedTest
    @CsvSource({"179,true", "180,false"})
    void twoZonesNeedHalfAYearOfNightsEach(double nights, boolean rough) {
        SnapshotBuilder utility = SnapshotBuilder.utility("Town")
                .set(Common.MAINS_KM, 100.0)
                .set(Common.CONNECTIONS, 4000.0)
                .set(Common.AVERAGE_PRESSURE, 50.0)
                .set(Common.WATER_COST, 2.0)
                .set(Survey.SETUP, 27_000.0);
        DoubleStream.of(100, 195.875)
                .forEach(rise -> utility.addZone(SnapshotBuilder.zone("Logged")
                        .figure("nightflow", Figure.of("riseRate", "Rate of rise", rise, Unit.RISE_RATE))
                        .figure("nightflow", Figure.of("nights", "Nights", nights, Unit.COUNT))
                        .build()));
        Result result = new EconomicsAnalysis().run(utility.build(), Cancellation.NEVER);
        Expect.figure(result, "riseIntervalMonths", 6);
        assertEquals(rough, Rig.warns(result, "under half a year"));
        Examples.assertSays(
                "is missing, so the total costs exclude these repairs",
                result.findings().toString());
        assertFalse(run("").findings().toString().contains("exclude these repairs"));
    }
}
