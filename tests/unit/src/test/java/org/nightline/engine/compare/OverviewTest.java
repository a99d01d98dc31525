package org.nightline.engine.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Level;
import org.nightline.core.units.DisplayUnits;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.run.AnalysisUse;
import org.nightline.engine.run.Inputs;
import org.nightline.engine.run.Recommendations;
import org.nightline.model.Area;
import org.nightline.model.Utility;
import org.nightline.model.Zone;
import org.nightline.sample.Sample;
import org.nightline.tests.Rig;

/** The sample's stories are known, since its readings are generated from them. */
class OverviewTest {
    private static final ProjectContent SAMPLE = Sample.create();
    private static final Utility RIVERTON = SAMPLE.project().getUtilities().getFirst();

    private static Zone zone(String name) {
        return Outline.named(Outline.zones(SAMPLE.project()), name).orElseThrow();
    }

    private static Portfolio portfolio(Level level, List<? extends Area> areas) {
        var portfolio = new Portfolio(Rig.CATALOG.ranking(level));
        areas.forEach(area -> portfolio.add(area, Rig.context(SAMPLE)));
        return portfolio;
    }

    private static Overview of(String zone) {
        return Overview.ofZone(portfolio(Level.ZONE, List.of(zone(zone))), Cancellation.NEVER);
    }

    private static List<String> starts(List<Notice> entries, int length) {
        return entries.stream().map(entry -> entry.text().substring(0, length)).toList();
    }

    @Test
    void aZoneListsItsChangesTheLatestFirstAndOnlyARunningBurstIsUrgent() {
        Overview hill = of("Hill");
        // Days 296, 214, 171, 109 and 52 of the year, from 0.
        assertEquals(
                List.of(
                        "2025-10-24: A burst",
                        "2025-08-03: Leakage",
                        "2025-06-21: A burst",
                        "2025-04-20: Leakage",
                        "2025-02-22: A burst"),
                starts(hill.changes(), 19));
        assertEquals(
                List.of(true, false, false, false, false),
                hill.changes().stream().map(Notice::isUrgent).toList());
        assertEquals(
                Optional.of("population"), of("Airfield").doubts().getFirst().input());
    }

    @Test
    void theRisksAreTheNewBurstTheFailedValveAndTheLowPressures() {
        Portfolio zones = portfolio(Level.ZONE, RIVERTON.getZones());
        Overview overview = Overview.ofZones(
                zones, portfolio(Level.UTILITY, List.of(RIVERTON)), DisplayUnits.METRIC, Cancellation.NEVER);
        // Hill's and Riverside's bursts are running too, but are weeks old.
        assertEquals(List.of("2025-12-30, Orchard"), starts(overview.risks(), 19));
        List<String> ofPressure = ZoneRisks.ofPressure(zones, true, Cancellation.NEVER).stream()
                .map(Notice::text)
                .toList();
        for (String start : List.of(
                "2025-09-26, Harbour: PRV failed open", "Market: The critical point is already below the minimum")) {
            assertTrue(ofPressure.stream().anyMatch(text -> text.startsWith(start)), ofPressure.toString());
        }
        // Lakeside and Hill would fall short by less than a metre.
        assertEquals(
                List.of("Riverside"),
                Recommendations.of(Inputs.of(RIVERTON, Rig.context(SAMPLE)), Cancellation.NEVER)
                        .orElseThrow()
                        .riskMessages()
                        .stream()
                        .map(risk -> risk.place().orElseThrow().text())
                        .toList());
    }

    @Test
    void intermittentSupplyIsAnOrdinaryCase() {
        Portfolio tower = portfolio(Level.ZONE, List.of(zone("Water Tower")));
        Overview overview = Overview.ofZone(tower, Cancellation.NEVER);
        ZoneStatus status = tower.status(tower.rows().getFirst());
        assertEquals(ZoneStatus.Kind.INTERMITTENT_SUPPLY, status.kind());
        assertTrue(status.isOperable() && overview.chart().isPresent());
        assertEquals(List.of(), overview.doubts());
        String advice = Recommendations.of(tower.rows().getFirst().inputs(), Cancellation.NEVER)
                .orElseThrow()
                .headline();
        assertTrue(advice.contains("the supply is intermittent"), advice);
    }

    @Test
    void aZoneWithNoReadingsShowsTheAnalysisThatWasBegun() {
        assertEquals("n1", of("Step test").figures().getFirst().id());
    }

    @Test
    void aUtilityNamesItsRecentChangesAndItsDoubtfulZones() {
        Overview overview = Overview.ofZones(
                portfolio(Level.ZONE, RIVERTON.getZones()),
                portfolio(Level.UTILITY, List.of(RIVERTON)),
                DisplayUnits.METRIC,
                Cancellation.NEVER);
        assertEquals(
                List.of("2025-12-30, Orch", "2025-11-17, Rive", "2025-10-24, Hill"), starts(overview.changes(), 16));
        assertEquals(List.of("Mark", "Mill", "Airf"), starts(overview.doubts(), 4));
        assertEquals(
                "Riverside", overview.chart().orElseThrow().x().categories().getFirst());
    }

    private static List<String> begun(Inputs zone) {
        return Rig.CATALOG.quick(Level.ZONE).stream()
                .filter(analysis -> AnalysisUse.isInUse(
                        analysis,
                        zone,
                        zone.summary(analysis, Cancellation.NEVER).figures()))
                .map(Analysis::id)
                .toList();
    }

    @Test
    void sharedSizesBeginNoAnalysisButItsOwnInputsOrItsReadingsDo() {
        String sizes = "mainsKm=20 connections=900 averagePressure=50 population=3000 waterCost=1";
        assertEquals(List.of(), begun(Rig.zone(sizes, "")));
        assertEquals(List.of("economics"), begun(Rig.zone(sizes + " soundingCostPerKm=100", "")));
        assertEquals(List.of("pressure"), begun(Rig.zone(sizes + " outletPressure=30", "")));
        // Three hours of a day hold no night, and that refusal must be heard.
        assertEquals(
                List.of("nightflow"),
                begun(Rig.zone(
                        sizes, "Time,Inflow (m3/h)\n2025-01-01 10:00,5\n2025-01-01 11:00,6\n2025-01-01 12:00,5\n")));
    }

    @Test
    void aProjectsRunningCostIsInTheCurrencyOfTheZonesThatItSums() {
        // The worked examples are priced in rand, but none of them has readings that are both recent and sound.
        assertEquals(
                "EUR",
                Overview.ofZones(
                                portfolio(Level.ZONE, Outline.zones(SAMPLE.project())),
                                portfolio(Level.UTILITY, SAMPLE.project().getUtilities()),
                                DisplayUnits.METRIC,
                                Cancellation.NEVER)
                        .units()
                        .currency());
    }
}
