package org.nightline.plan.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Remedies;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Column;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Result;
import org.nightline.core.results.Table;
import org.nightline.core.results.Trace;
import org.nightline.core.services.RemedySource;
import org.nightline.core.units.UnitSystem;
import org.nightline.engine.catalog.Catalog;
import org.nightline.engine.compare.Comparison;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.run.Inputs;
import org.nightline.model.Element;
import org.nightline.model.Option;
import org.nightline.model.Utility;
import org.nightline.sample.Sample;
import org.nightline.tests.Expect;
import org.nightline.tests.Rig;
import org.nightline.workspace.internal.ProjectWorkspace;

/** The plan on whole projects, with the remedies of the real analyses. */
class SamplePlanTest {
    private static final ProjectContent SAMPLE = Sample.create();
    private static final Utility RIVERTON = SAMPLE.project().getUtilities().getFirst();

    private static Result plan(Element element, ProjectContent content, String settings) {
        return Rig.run("plan", Inputs.of(element, Rig.context(content)).with(Rig.settings(settings)));
    }

    private static double bruteForce(List<List<double[]>> zones, double budget) {
        if (budget < 0 || zones.isEmpty()) {
            return budget < 0 ? Double.NEGATIVE_INFINITY : 0;
        }
        List<List<double[]>> others = zones.subList(1, zones.size());
        return Math.max(
                bruteForce(others, budget),
                zones.getFirst().stream()
                        .mapToDouble(item -> item[1] + bruteForce(others, budget - item[0]))
                        .max()
                        .orElseThrow());
    }

    @ParameterizedTest
    @ValueSource(ints = {15_000, 60_000, 1_000_000})
    void theActionsAreTheBestChoiceAmongTheCandidates(int budget) {
        Result result = plan(RIVERTON, SAMPLE, "budget=" + budget);
        List<String> names = ((Column.Texts) Rig.column(result, "candidates", "zone")).values();
        double[] costs = Rig.numbers(result, "candidates", "capitalCost");
        double[] values = Rig.numbers(result, "candidates", "netPresentValue");
        Map<String, List<double[]>> zones = new HashMap<>();
        IntStream.range(0, costs.length)
                .forEach(row -> zones.computeIfAbsent(names.get(row), name -> new ArrayList<>())
                        .add(new double[] {costs[row], values[row]}));
        assertTrue(zones.size() > 10 && !zones.containsKey("Airfield"), "Airfield's boundary is open");
        assertEquals(
                bruteForce(List.copyOf(zones.values()), budget),
                DoubleStream.of(Rig.numbers(result, "actions", "netPresentValue"))
                        .sum(),
                1e-6);
        assertTrue(Rig.figure(result, "capitalCost") <= budget);
        assertTrue(((Column.Texts) Rig.column(result, "lacks", "lack"))
                .values().stream()
                        .anyMatch(lack -> lack.startsWith(
                                "Log the pressure at the inlet, the average zone point (AZP) and the critical")));
    }

    @Test
    void anOptionsPricesReachTheZonesAndItIsComparedWithThePresentState() {
        Option dear = Outline.addOption(RIVERTON, "Dear remote control");
        Outline.set(dear, Rig.settings("remoteControllerCost=10000 budget=1000000"));
        Result before = plan(RIVERTON, SAMPLE, "");
        Result after = plan(dear, SAMPLE, "");
        List<String> actions = ((Column.Texts) Rig.column(before, "candidates", "action")).values();
        double[] costs = Rig.numbers(before, "candidates", "capitalCost");
        // The utility's own price is 9,000.
        Expect.column(
                after,
                "candidates",
                "capitalCost",
                IntStream.range(0, costs.length)
                        .mapToDouble(row -> costs[row] + (actions.get(row).contains("remote") ? 1000 : 0))
                        .toArray());
        dear.getSettings().removeKey("budget");
        assertTrue(Comparison.withOptions(RIVERTON, Rig.CATALOG.find("plan").orElseThrow(), Rig.CATALOG)
                .contains(dear));
    }

    @Test
    void aProjectOfTheFirstReleaseGetsAPlanFromWhatItHolds() {
        ProjectContent content = ProjectWorkspace.headless(Rig.CATALOG)
                .open(Path.of("tests/unit/src/test/resources/format-1.nightline"))
                .content();
        Utility utility = Outline.named(Outline.zones(content.project()), "Guide")
                .orElseThrow()
                .getUtility();
        // Guide's readings are from 2001, so it is planned only once the newer readings are gone.
        assertTrue(Rig.warns(plan(utility, content, ""), "Guide, whose readings end more than 60 days before"));
        utility.getZones().removeIf(zone -> !zone.getName().equals("Guide"));
        content.project().getUtilities().retainAll(List.of(utility));
        utility.getMeters().clear();
        String options =
                String.join("; ", ((Column.Texts) Rig.column(plan(utility, content, ""), "lacks", "subject")).values());
        assertTrue(options.contains("Find and repair") && options.contains("valve"), options);
    }

    @Test
    void twoBudgetsShowEachZonesActionSideBySide() {
        Analysis plan = Rig.CATALOG.find("plan").orElseThrow();
        Comparison both = Comparison.of(
                plan,
                Stream.of("10000", "60000")
                        .map(budget -> new Comparison.Subject(
                                budget, Inputs.of(RIVERTON, Rig.context(SAMPLE)).with(Map.of("budget", budget))))
                        .toList(),
                inputs -> Rig.run("plan", inputs));
        Figure orchard = both.figures().stream()
                .filter(figure -> figure.label().equals("Orchard"))
                .findFirst()
                .orElseThrow();
        assertEquals(
                List.of("", "Burst repair"),
                both.sides().stream().map(side -> both.text(orchard, side)).toList());
        assertEquals("Saving against budget", both.overlays().getFirst().title());
    }

    @Test
    void aSourceWithoutAnAnalysisGetsNoLinkToItsEvidence() {
        RemedySource bare = new RemedySource() {
            @Override
            public String id() {
                return "bare";
            }

            @Override
            public Remedies remedies(Snapshot zone, Cancellation cancellation) {
                return Remedies.builder()
                        .add(Zones.flow("patch", 100, 10).build())
                        .build();
            }
        };
        ProjectContent content = ProjectContent.empty("Project");
        Utility utility = Outline.addUtility(content.project(), "Town");
        Outline.set(Outline.addZone(utility, "Hill"), Map.of("waterCost", "1"));
        var plan = new PlanAnalysis();
        var context = new Inputs.Context(content, Catalog.of(List.of(plan, bare)), UnitSystem.METRIC);
        Table actions = plan.run(Inputs.of(utility, context), Cancellation.NEVER)
                .table("actions")
                .orElseThrow();
        assertEquals(List.of(), actions.leads(0));
        assertFalse(plan(RIVERTON, SAMPLE, "")
                .table("actions")
                .orElseThrow()
                .leads(0)
                .isEmpty());
    }

    @Test
    void twoProgrammesShowTheirLeakageAndCashFlowSideBySide() {
        Comparison both = Comparison.of(
                Rig.CATALOG.find("plan").orElseThrow(),
                Stream.of("2027:20000,2028:20000", "2027:90000,2029:9000")
                        .map(years -> new Comparison.Subject(
                                years, Inputs.of(RIVERTON, Rig.context(SAMPLE)).with(Map.of("budgets", years))))
                        .toList(),
                inputs -> Rig.run("plan", inputs));
        List<Chart> charts = both.overlays();
        assertEquals(
                List.of("Leakage by year", "Cash flow"),
                charts.stream().limit(2).map(Chart::title).toList());
        List<Trace> leakage = charts.getFirst().traces();
        assertTrue(leakage.getLast().y().get(0) < leakage.getFirst().y().get(0), "more money leaves less leakage");
    }
}
