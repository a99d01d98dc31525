package org.nightline.report.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Level;
import org.nightline.core.Remedies;
import org.nightline.core.Remedy;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Recommendation;
import org.nightline.core.results.Result;
import org.nightline.core.units.DisplayUnits;
import org.nightline.engine.compare.Overview;
import org.nightline.engine.compare.Portfolio;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.run.Inputs;
import org.nightline.engine.run.Recommendations;
import org.nightline.model.Zone;
import org.nightline.report.document.Part;
import org.nightline.sample.Sample;
import org.nightline.tests.Examples;
import org.nightline.tests.Rig;

/** Each zone of the sample says the same on its pages, on its overview, in the portfolio and in its report. */
class SampleAgreementTest {
    private static final ProjectContent SAMPLE = Sample.create();
    private static final List<Analysis> PAGES = Stream.of("nightflow", "hdf", "pressure", "economics", "nrw")
            .map(id -> Rig.CATALOG.find(id).orElseThrow())
            .toList();

    static Stream<String> zones() {
        return SAMPLE.project().getUtilities().getFirst().getZones().stream().map(Zone::getName);
    }

    private static Zone zone(String name) {
        return Outline.named(Outline.zones(SAMPLE.project()), name).orElseThrow();
    }

    private static Inputs inputs(String name) {
        return Inputs.of(zone(name), Rig.context(SAMPLE));
    }

    private static Result page(String name, String analysis) {
        return inputs(name)
                .outcome(Rig.CATALOG.find(analysis).orElseThrow(), Cancellation.NEVER)
                .asResult();
    }

    private static Portfolio portfolio(String name, List<Analysis> analyses) {
        var portfolio = new Portfolio(analyses);
        portfolio.add(zone(name), Rig.context(SAMPLE));
        portfolio.fill(Cancellation.NEVER);
        return portfolio;
    }

    @ParameterizedTest
    @MethodSource("zones")
    void aFigureOfOneNameHasOneValue(String name) {
        Portfolio portfolio = portfolio(name, PAGES);
        // The report's first tiles value the whole recommended action, which may be more than one page's remedy.
        List<Figure> ofAction = Recommendations.of(inputs(name), Cancellation.NEVER)
                .map(Recommendation::figures)
                .orElse(List.of());
        Map<String, List<Figure>> places = Map.of(
                "page",
                        PAGES.stream()
                                .flatMap(analysis -> page(name, analysis.id()).figures().stream())
                                .toList(),
                "overview",
                        Overview.ofZone(portfolio(name, Rig.CATALOG.ranking(Level.ZONE)), Cancellation.NEVER)
                                .figures(),
                "portfolio",
                        portfolio.headings().stream()
                                .flatMap(heading -> portfolio.rows().getFirst().figure(heading).stream())
                                .toList(),
                "report",
                        AreaReportTest.of(SAMPLE, zone(name), "", "").parts.stream()
                                .flatMap(part ->
                                        part instanceof Part.Figures list ? list.figures().stream() : Stream.empty())
                                .filter(figure -> ofAction.stream()
                                        .noneMatch(own -> own.id().equals(figure.id())
                                                && own.format(DisplayUnits.METRIC)
                                                        .equals(figure.format(DisplayUnits.METRIC))))
                                .toList());
        Map<String, Map<String, Set<String>>> values = new TreeMap<>();
        places.forEach((place, figures) -> {
            assertFalse(figures.isEmpty(), place);
            figures.forEach(figure -> values.computeIfAbsent(figure.label(), label -> new TreeMap<>())
                    .computeIfAbsent(figure.format(DisplayUnits.METRIC), value -> new TreeSet<>())
                    .add(place + " " + figure.id()));
        });
        if (page(name, "pressure")
                .figure("recommendedControl")
                .filter(Figure::isHeadline)
                .isPresent()) {
            // The page shows the valve that the user entered, and the report's evidence shows the recommended one.
            values.remove("Lowest critical point pressure");
        }
        values.values().removeIf(found -> found.size() == 1);
        assertEquals(Map.of(), values);
    }

    @ParameterizedTest
    @MethodSource("zones")
    void aSurveyStartsFromThePagesRecoverableLeakage(String name) {
        Figure recoverable = page(name, "nightflow").figure("latestExcess").orElseThrow();
        Remedies offer = inputs(name).remedies(Cancellation.NEVER).get("nightflow");
        Examples.assertSays(
                "recoverable night leakage was " + recoverable.format(DisplayUnits.METRIC),
                offer.list().getFirst().note());
    }

    static Stream<String> zonesWithPressures() {
        return zones().filter(name ->
                page(name, "pressure").figure("recommendedControl").isPresent());
    }

    @ParameterizedTest
    @MethodSource("zonesWithPressures")
    void oneControlIsRecommendedEverywhere(String name) {
        Result pressure = page(name, "pressure");
        String control = pressure.figure("recommendedControl").orElseThrow().number(DisplayUnits.METRIC);
        // The page shows another control only where the user has entered one.
        assertTrue(pressure.figure("recommendedControl").orElseThrow().isHeadline()
                || pressure.figure("control")
                        .orElseThrow()
                        .number(DisplayUnits.METRIC)
                        .equals(control));
        Portfolio portfolio =
                portfolio(name, List.of(Rig.CATALOG.find("pressure").orElseThrow()));
        assertTrue(portfolio.usualHeadings().stream()
                .flatMap(heading -> portfolio.rows().getFirst().figure(heading).stream())
                .anyMatch(figure -> figure.number(DisplayUnits.METRIC).equals(control)));

        Remedies offer = inputs(name).remedies(Cancellation.NEVER).get("pressure");
        List<Remedy> recommended =
                offer.list().stream().filter(Remedy::isRecommended).toList();
        // A zone whose valve has no price is offered none to choose from.
        boolean isPriced =
                offer.list().stream().anyMatch(remedy -> remedy.capitalCost().isPresent());
        assertEquals(isPriced ? 1 : 0, recommended.size());
        recommended.forEach(remedy -> Examples.assertSays(control, remedy.title()));
        String headline = Recommendations.of(inputs(name), Cancellation.NEVER)
                .orElseThrow()
                .headline();
        assertTrue(AreaReportTest.of(SAMPLE, zone(name), "", "").texts().anyMatch(text -> text.contains(headline)));
        for (Remedy remedy : offer.list()) {
            assertTrue(remedy.isRecommended() || !headline.contains(remedy.title()), headline);
        }
    }

    @Test
    void aZoneThatIsToBeVisitedForANewBurstIsAdvisedToRepairIt() {
        assertTrue(page("Orchard", "nightflow").alerts().getFirst().text().contains("burst"));
        Recommendation advice =
                Recommendations.of(inputs("Orchard"), Cancellation.NEVER).orElseThrow();
        Examples.assertSays("Recommended action in Orchard: Burst repair", advice.headline());
    }
}
