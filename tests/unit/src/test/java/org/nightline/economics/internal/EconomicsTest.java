package org.nightline.economics.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nightline.core.results.Result;
import org.nightline.core.units.DisplayUnits;
import org.nightline.tests.Examples;
import org.nightline.tests.Rig;

class EconomicsTest {

    @Test
    void theGuidesSurveysCostWhatItPrints() {
        Result result = Examples.run("economics", Examples.GUIDE_COSTS + " riseRate=500 lastSurvey=2026-01-01");
        assertEquals(751.4, Rig.figure(result, "baseRealLosses"), 0.1);
        assertEquals(1_494_147, Rig.figure(result, "totalCost6"), 2);
        assertEquals(1_189_489, Rig.figure(result, "totalCost12"), 2);
        assertEquals(1_191_423, Rig.figure(result, "totalCost24"), 2);
        assertEquals(Math.sqrt(0.789 * 407_500 / 1000), Rig.figure(result, "riseIntervalMonths"), 1e-9);
        // Those costs are least at 16.89 months, which is 514 days, and sooner than the rise asks for.
        assertEquals("2027-05-30", result.figure("surveyDue").orElseThrow().number(DisplayUnits.METRIC));
    }

    @Property(tries = 40, seed = "4")
    void noIntervalCostsLessThanTheOptimum(
            @ForAll @IntRange(min = 1, max = 100) int months, @ForAll @IntRange(min = 1, max = 20) int price) {
        Result result = Examples.run(
                "economics", Examples.GUIDE_COSTS + " waterCost=" + price + " surveyIntervalMonths=" + months);
        assertTrue(Rig.figure(result, "optimalTotalCost") <= Rig.figure(result, "totalCostOwn"));
    }

    @Test
    void aSurveyWithNoRateIsNamed() {
        Examples.assertWarns(
                "survey cost is too low",
                Examples.run("economics", Examples.GUIDE_SYSTEM + " waterCost=2 setupCost=5000"));
    }

    @Test
    void theEconomicIliDoesNotDependOnTheHoursOfSupply() {
        assertEquals(
                Rig.figure(Examples.run("economics", Examples.GUIDE_COSTS), "economicIli"),
                Rig.figure(Examples.run("economics", Examples.GUIDE_COSTS + " supplyHours=6"), "economicIli"),
                1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "connections=0,number of service connections is zero",
        "averagePressure=0,pressure is zero",
        "waterCost=0,cost of water is zero"
    })
    void whatCannotBeRightIsSaidPlainly(String change, String words) {
        Examples.assertWarns(words, Examples.run("economics", Examples.GUIDE_COSTS + " " + change));
    }
}
