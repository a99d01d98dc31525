package org.nightline.economics.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Result;
import org.nightline.core.units.DisplayUnits;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.run.Inputs;
import org.nightline.model.Utility;
import org.nightline.tests.Examples;
import org.nightline.tests.MadeUpZone;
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
        // Those costs are least at 16.89 months, but the measured rise gives 17.93 months, which is 545 days.
        assertEquals(
                List.of("riseIntervalMonths", "optimalIntervalMonths"),
                result.figures().stream()
                        .filter(Figure::isHeadline)
                        .limit(2)
                        .map(Figure::id)
                        .toList());
        assertEquals("2027-06-30", result.figure("surveyDue").orElseThrow().number(DisplayUnits.METRIC));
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

    @Test
    void theRateOfRiseOfAZoneThatFailsADataCheckStaysOutOfTheTotal() {
        ProjectContent content = ProjectContent.empty("Project");
        Utility utility = Outline.addUtility(content.project(), "Utility");
        Outline.set(utility, Rig.settings(Examples.GUIDE_COSTS));
        String readings = Rig.rows("Inflow (m3/h)", 60 * 24, 60, i -> 20 + 0.05 * (i / 24) + (i % 24 < 6 ? 0 : 20));
        MadeUpZone.add(content, utility, "Operable", readings);
        Outline.set(MadeUpZone.add(content, utility, "Open boundary", readings), Rig.settings("population=10"));
        Result result = Rig.run("economics", Inputs.of(utility, Rig.context(content)));
        assertEquals(0.05 * 24 * 365, Rig.figure(result, "riseRate"), 0.01);
        assertEquals(
                "rate of 1 of the 2 zones",
                result.figure("riseIntervalMonths").orElseThrow().caveat());
    }
}
