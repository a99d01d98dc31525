package org.nightline.engine.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Result;
import org.nightline.core.results.Trace;
import org.nightline.core.rules.Estimates;
import org.nightline.core.units.DisplayUnits;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.run.Inputs;
import org.nightline.model.Area;
import org.nightline.model.Utility;
import org.nightline.model.Zone;
import org.nightline.sample.Sample;
import org.nightline.tests.Rig;

class ComparisonTest {
    private static final ProjectContent SAMPLE = Sample.create();

    private static Analysis analysis(String id) {
        return Rig.CATALOG.find(id).orElseThrow();
    }

    private static Zone zone(String name) {
        return Outline.named(Outline.zones(SAMPLE.project()), name).orElseThrow();
    }

    private static Comparison compare(Analysis analysis, List<Comparison.Subject> subjects) {
        return Comparison.of(
                analysis,
                subjects,
                inputs -> inputs.outcome(analysis, Cancellation.NEVER).asResult());
    }

    private static Comparison.Subject option(String name, Area area, Map<String, String> values) {
        return new Comparison.Subject(name, Inputs.of(area, Rig.context(SAMPLE)).with(values));
    }

    @Test
    void anOptionThatBreaksALimitIsNeverTheBestThoughItSavesMost() {
        Zone zone = zone("Riverside");
        Comparison all = compare(
                analysis("pressure"),
                List.of(
                        option("Fixed", zone, Map.of("control", "fixed")),
                        option("Remote", zone, Map.of("control", "remote")),
                        option("Too low", zone, Map.of("control", "fixed", "outletPressure", "25"))));
        Figure saving = all.sides().getFirst().figure("dailySaving").orElseThrow();
        Comparison.Side low = all.sides().getLast();
        assertTrue(low.figure("dailySaving").orElseThrow().amount().orElseThrow()
                > all.sides()
                        .get(1)
                        .figure("dailySaving")
                        .orElseThrow()
                        .amount()
                        .orElseThrow());
        assertEquals(
                List.of(false, true, false),
                all.sides().stream().map(side -> all.isBest(saving, side)).toList());
        assertEquals("Too low (breaks a limit)", low.label().text());
    }

    @Test
    void campaignsAreComparedByAnAnalysisThatTellsThemApart() {
        List<Comparison.Subject> campaigns = zone("Lakeside").getCampaigns().stream()
                .map(campaign -> new Comparison.Subject(campaign.getName(), Inputs.of(campaign, Rig.context(SAMPLE))))
                .toList();
        List<Analysis> candidates = List.of(analysis("renewal"), analysis("nightflow"));
        assertEquals(
                "nightflow",
                Comparison.firstThatDiffers(candidates, each -> compare(each, campaigns))
                        .analysis()
                        .id());
    }

    @Test
    void programmesAreChartedByYearThoughThePlanAsEnteredHasOneBudget() {
        Utility utility = SAMPLE.project().getUtilities().getFirst();
        Chart first = compare(
                        analysis("plan"),
                        List.of(
                                option("As entered", utility, Map.of()),
                                option("Slow", utility, Map.of("budgets", "2027:20000,2028:20000")),
                                option("Fast", utility, Map.of("budgets", "2027:90000,2029:9000"))))
                .overlays()
                .getFirst();
        assertEquals("Leakage by year", first.title());
        assertEquals(
                List.of("Slow", "Fast"),
                first.traces().stream().map(Trace::label).toList());
    }

    @Test
    void noChangeIsShownBetweenNumbersThatAreRoundedAlike() {
        Inputs inputs = Inputs.of(zone("Hill"), Rig.context(SAMPLE));
        List<Comparison.Side> sides = Stream.of(3.6, 4.4, 6.0)
                .map(months -> new Comparison.Side(
                        "",
                        inputs,
                        Result.builder()
                                .add(Figure.of("payback", "Payback", months, Estimates.MONTHS))
                                .build(),
                        List.of(),
                        List.of()))
                .toList();
        var comparison = new Comparison(analysis("plan"), sides, DisplayUnits.METRIC);
        assertEquals(
                List.of("4", "4", "6  (+2)"),
                sides.stream()
                        .map(side -> comparison.text(comparison.figures().getFirst(), side))
                        .toList());
    }
}
