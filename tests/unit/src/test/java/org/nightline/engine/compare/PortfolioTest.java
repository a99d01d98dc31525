package org.nightline.engine.compare;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Result;
import org.nightline.core.settings.Section;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.core.units.UnitSystem;
import org.nightline.engine.catalog.Catalog;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.run.Inputs;
import org.nightline.importer.place.Town;
import org.nightline.model.Utility;
import org.nightline.tests.MadeUpZone;
import org.nightline.tests.Rig;

class PortfolioTest {
    /** Offers a saving that must not be seen without its risk. */
    private record Risky(String id, String title, String summary, List<Section> sections) implements Analysis {
        @Override
        public Result run(Snapshot input, Cancellation cancellation) {
            return Result.builder()
                    .add(Figure.of("saving", "Saving", 5, Unit.FLOW)
                            .shownWith(List.of("risk"))
                            .headline())
                    .add(Figure.of("other", "Other", 1, Unit.NONE))
                    .add(Figure.of("risk", "Risk", 2, Unit.COUNT))
                    .build();
        }
    }

    @Test
    void aFigureBringsItsCompanionsIntoTheColumns() {
        var analysis = new Risky("risky", "Risky", "", List.of());
        ProjectContent content = ProjectContent.empty("Project");
        var portfolio = new Portfolio(List.of(analysis));
        portfolio.add(
                Outline.addZone(Outline.addUtility(content.project(), "Utility"), "Zone"),
                new Inputs.Context(content, new Catalog(List.of(analysis), List.of()), UnitSystem.METRIC));
        portfolio.fill(Cancellation.NEVER);
        assertEquals(
                List.of("risky.saving", "risky.risk"),
                portfolio.usualHeadings().stream().map(Portfolio.Heading::key).toList());
        assertEquals(
                1,
                portfolio
                        .headings(heading -> heading.key().equals("risky.other"))
                        .size());
    }

    @Test
    void theMorningIsTheLatestReadingsAndADoubtfulZoneIsNotRanked() {
        ProjectContent content = ProjectContent.empty("Project");
        Utility utility = Outline.addUtility(content.project(), "Utility");
        Map<String, String> zones = new LinkedHashMap<>();
        zones.put("Stuck", MadeUpZone.readings(1, 60, (day, flow) -> day > 57 ? 99 - flow : day > 20.5 ? 70 : 0));
        zones.put("Stale", MadeUpZone.readings(2, 58, (day, flow) -> day > 53.5 ? 50 : 0));
        zones.put("Quiet", MadeUpZone.readings(3, 59, (day, flow) -> 0));
        zones.put("Old burst", MadeUpZone.readings(4, 60, (day, flow) -> day > 52.5 ? 20 : 0));
        zones.put("Fresh", MadeUpZone.readings(5, 60, (day, flow) -> day > 57.5 ? 6 : 0));
        zones.forEach((name, readings) -> MadeUpZone.add(content, utility, name, readings));
        MadeUpZone.add(
                content,
                Outline.addUtility(content.project(), "Other"),
                "Latest",
                MadeUpZone.readings(6, 61, (day, flow) -> 0));
        var portfolio = new Portfolio(List.of(Rig.CATALOG.find("nightflow").orElseThrow()));
        utility.getZones().forEach(zone -> portfolio.add(zone, Rig.context(content)));
        portfolio.fill(Cancellation.NEVER);

        assertEquals(Optional.of(LocalDate.of(2025, 3, 2)), portfolio.latestDate());
        assertEquals(
                List.of("Fresh", "Old burst", "Quiet", "Stuck", "Stale"),
                portfolio.ranked().stream().map(row -> row.inputs().subject()).toList());
        assertEquals(
                "Fails a data check: meter or logger fault",
                portfolio.status(portfolio.rows().getFirst()).text());
        assertEquals(
                "No data for 3 days", portfolio.status(portfolio.rows().get(1)).text());
        // Fresh bursts, the running leakage of the sound zones, its cost at 0.5 a m³, doubts and stale zones.
        double[] briefing = PortfolioHeadlines.of(portfolio, portfolio.rows()).stream()
                .flatMapToDouble(figure -> figure.amount().stream())
                .toArray();
        briefing[2] /= 12;
        assertArrayEquals(new double[] {1, 26, 26, 1, 1}, briefing, 0.8);
    }

    @Test
    void aTotalSaysWhenOnlySomeOperableZonesHaveItsFigure() {
        ProjectContent content = ProjectContent.empty("Project");
        Utility utility = Outline.addUtility(content.project(), "Utility");
        String readings = MadeUpZone.readings(1, 10, (day, flow) -> 0);
        MadeUpZone.add(content, utility, "Priced", readings);
        MadeUpZone.add(content, utility, "Unpriced", readings).getSettings().removeKey("waterCost");
        Portfolio portfolio = filled(content);
        assertEquals(
                List.of("total of all zones", "total of 1 of the 2 operable zones"),
                PortfolioHeadlines.of(portfolio, portfolio.rows()).stream()
                        .filter(figure -> figure.id().startsWith("nightflow."))
                        .map(Figure::caveat)
                        .toList());
    }

    private static Portfolio filled(ProjectContent content) {
        var portfolio = new Portfolio(List.of(Rig.CATALOG.find("nightflow").orElseThrow()));
        Outline.zones(content.project()).forEach(zone -> portfolio.add(zone, Rig.context(content)));
        portfolio.fill(Cancellation.NEVER);
        return portfolio;
    }

    @Test
    void withNoPopulationsZonesAreRankedByWhatHasBegunToLeakAndNotByTheirSize() {
        var town = new Town();
        town.add("Large.csv", MadeUpZone.readings(1, 60, (day, flow) -> 4 * flow));
        town.add("Quiet.csv", MadeUpZone.readings(2, 60, (day, flow) -> 0));
        town.add("Burst.csv", MadeUpZone.readings(3, 60, (day, flow) -> day > 30.5 ? 20 : 0));
        town.add("Small burst.csv", MadeUpZone.readings(4, 60, (day, flow) -> day > 30.5 ? 10 : 0));
        Supplier<String> visits = () -> {
            Portfolio portfolio = filled(town.project.content());
            Figure figure = PortfolioHeadlines.of(portfolio, portfolio.rows()).get(1);
            return figure.number(DisplayUnits.METRIC) + " " + figure.caveat();
        };
        assertEquals(
                "Burst, Small burst ranked by: Leakage added since logging began; populations are not known",
                visits.get());
        // All four lack a population, so the remark says what is this zone's own.
        Portfolio bare = filled(town.project.content());
        String remark = bare.remark(bare.rows().get(2));
        assertTrue(remark.startsWith("A burst of"), remark);
        assertFalse(bare.table(bare.rows(), List.of()).columns().stream()
                .anyMatch(column -> column.id().equals("standing")));
        town.zone("Burst").getSettings().put("nightUse", "1");
        assertEquals(
                "Burst, Small burst ranked by: Leakage added since logging began; the population of Small burst is not known",
                visits.get());
        town.zone("Quiet").getSettings().put("nightUse", "1");
        town.zone("Small burst").getSettings().put("nightUse", "1");
        assertEquals(
                "Large, Burst, Small burst ranked by: Recoverable night leakage; the population of Large is not known",
                visits.get());
        town.zone("Large").getSettings().put("nightUse", "1");
        assertEquals("Large, Burst, Small burst ranked by: Recoverable night leakage", visits.get());
    }

    @Test
    void aZoneIsStaleWhenOneOfItsMetersHasFallenSilent() {
        var town = new Town();
        town.add("meters.csv", "Meter,Into,Out of\nM1,Upper,\nM2,Lower,Upper\n");
        town.add(
                "flows.csv",
                Rig.rows(
                        "M1 (m3/h),M2 (m3/h)", 240, 60, i -> (50 + i % 24) + "," + (i < 120 ? 20 + i % 24 / 2.0 : "")));
        Portfolio portfolio = filled(town.project.content());
        assertEquals(
                "No data for 5 days",
                portfolio.status(portfolio.rows().getFirst()).text());
    }
}
