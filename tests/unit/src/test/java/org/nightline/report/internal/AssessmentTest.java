package org.nightline.report.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nightline.core.Cancellation;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Chart;
import org.nightline.core.units.UnitSystem;
import org.nightline.engine.catalog.Catalog;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.run.Inputs;
import org.nightline.model.Area;
import org.nightline.model.Utility;
import org.nightline.report.Exporter;
import org.nightline.report.ReportSection;
import org.nightline.report.document.Part;
import org.nightline.report.document.TextTable;
import org.nightline.report.format.Html;
import org.nightline.sample.Sample;
import org.nightline.tests.Examples;
import org.nightline.tests.Rig;

/** What an assessment says, for utilities that have more or less data. */
class AssessmentTest {
    private static final ProjectContent SAMPLE = AreaReportTest.SAMPLE;

    private static Report sample(String utility, String sections) {
        return AreaReportTest.of(
                SAMPLE,
                Outline.named(SAMPLE.project().getUtilities(), utility + " (synthetic)")
                        .orElseThrow(),
                sections,
                "");
    }

    private static Map<String, Double> tiles(Report report) {
        Map<String, Double> tiles = new HashMap<>();
        report.forPrint().stream()
                .flatMap(part -> part instanceof Part.Figures list ? list.figures().stream() : Stream.empty())
                .forEach(figure -> figure.amount().ifPresent(amount -> tiles.putIfAbsent(figure.id(), amount)));
        return tiles;
    }

    private static List<List<String>> table(Report report, String id) {
        return report.forPrint().stream()
                .flatMap(part -> part instanceof Part.Listing listing
                                && listing.table().id().equals(id)
                        ? Stream.of(listing)
                        : Stream.empty())
                .map(listing -> new TextTable(listing, report.units).lines())
                .findFirst()
                .orElseThrow();
    }

    private static String text(Report report) {
        return report.texts().collect(Collectors.joining("\n"));
    }

    private static boolean hasMap(Report report) {
        return report.forPrint().stream()
                .anyMatch(part -> part instanceof Part.Drawing drawing
                        && drawing.chart().filter(Chart::isMap).isPresent());
    }

    @Test
    void theAuditGivesNrwTodayAndTheProgrammesSavingIsTakenOffIt() {
        Report report = sample("Riverton", "recommendation,benchmark");
        Map<String, Double> tiles = tiles(report);
        // 6,720,000 m³ is supplied, and 4,190,000 is authorised, of which 40,000 is not billed.
        assertEquals(2_570_000 / 365.0, tiles.get("nonRevenueToday"), 1e-6);
        assertEquals(2_570_000 / 365.0 - tiles.get("dailySaving"), tiles.get("nonRevenueAfter"), 1e-6);
        // Apparent losses of 160,000 m³ at 1.60, and the other 2,410,000 m³ at 0.45.
        assertEquals(1_340_500, tiles.get("nonRevenueValue"), 1e-6);
        Examples.assertSays(
                "audit for 2025 shows non-revenue water (NRW) of 2,570,000 m³/year, which is 38.2% of the water supplied. Leakage, or real losses, makes up 92% of NRW.",
                text(report));
        Examples.assertSays("Without further work, the saving shrinks", text(report));
        String html = Html.of(report.printed(new Letterhead("", Optional.empty())));
        // Billed consumption is 4,150 of 6,720, and the diagram has the real losses and the unauthorised consumption.
        Stream.of(">62%<", ">2,370,000<", ">35,000<").forEach(words -> Examples.assertSays(words, html));
    }

    @Test
    void anOptionThatLeadsToAnotherProgrammeStandsBesideIt() {
        Report report = sample("Riverton", "recommendation");
        List<List<String>> totals = table(report, "alternatives");
        assertEquals(
                List.of("Programme", "Recommended programme", "A budget of 15,000"),
                totals.stream().map(List::getFirst).toList());
        assertEquals("Budget: 15,000 EUR", totals.getLast().get(1));
        assertTrue(Integer.parseInt(totals.getLast().get(2).replace(",", "")) <= 15_000);
        assertEquals(
                "Year 1 (m³/day)", table(report, "leakageByYear").getFirst().get(1));
    }

    @Test
    void withNoAuditTheBillsGiveNrwAndTheMapIsDrawn() {
        Report report = sample("Eastbrook", "recommendation,zones,nrw");
        Examples.assertSays("Summary\nThe inflow and the bills", text(report));
        assertEquals(
                List.of("Summary", "Water balance", "NRW by zone", "Reconciliation", "Programme"),
                AreaReportTest.headings(report, 1));
        assertTrue(hasMap(report));
    }

    @Test
    void withNeitherAuditNorBillsNrwIsWithheldAndLeakageIsGiven() {
        Report report = sample("Upton", "");
        Examples.assertSays("Non-revenue water (NRW) is not known", text(report));
        assertFalse(tiles(report).containsKey("nonRevenueToday")
                || tiles(report).containsKey("nonRevenueAfter")
                || hasMap(report));
        assertEquals(
                List.of("Summary", "Leakage by zone", "Programme", "Evidence", "Data quality", "Appendix"),
                AreaReportTest.headings(report, 1));
    }

    @Test
    void anIntermittentSupplyCastsNoDoubtOnNrwFromTheBills() {
        String text = text(sample("Sandhills", "recommendation"));
        Examples.assertSays("The inflow and the bills", text);
        assertFalse(text.contains("NRW may be wrong"));
    }

    @Test
    void anAuditAloneMakesAReportWithNoProgramme() {
        ProjectContent content = ProjectContent.empty("Study");
        Utility town = Outline.addUtility(content.project(), "Town");
        Outline.set(town, Rig.settings("waterSupplied=365000 authorisedConsumption=219000"));
        Report report = AreaReportTest.of(content, town, "", "");
        assertEquals(400, tiles(report).get("nonRevenueToday"), 1e-9);
        assertEquals(
                List.of("Summary", "Water balance", "Data quality", "Appendix"), AreaReportTest.headings(report, 1));
        Examples.assertSays("No programme can be recommended yet", text(report));
        Examples.assertSays("Main caveats\nNo apparent losses are given", text(report));
    }

    @Test
    void aProjectOfOneUtilityIsAssessedAndOneOfSeveralIsSummedUp() {
        ProjectContent content = Sample.create();
        Supplier<Report> whole = () -> ReportScope.of(content.project(), Rig.context(content))
                .composer(new ReportChoices("recommendation", ""), Map.of())
                .apply(Cancellation.NEVER);
        content.project().getUtilities().removeIf(utility -> !utility.getName().matches("Upton.*|Sandhills.*"));
        assertEquals(
                List.of("Utility", "Sandhills (synthetic)", "Upton (synthetic)"),
                table(whole.get(), "utilities").stream().map(List::getFirst).toList());
        content.project().getUtilities().removeLast();
        assertTrue(tiles(whole.get()).containsKey("nonRevenueToday"));
    }

    @Test
    void warningsAboutTheDataAreInOneChapterAndStayBesideTheFiguresWithoutIt() {
        Function<String, List<String>> from = sections -> AreaReportTest.zone("Market", sections, "")
                .texts()
                .dropWhile(text -> !text.equals("Night flow"))
                .toList();
        List<String> texts = from.apply("nightflow,quality");
        List<Integer> places = IntStream.range(0, texts.size())
                .filter(i -> texts.get(i).contains("was stuck at one value"))
                .boxed()
                .toList();
        assertEquals(1, places.size());
        assertTrue(places.getFirst() > texts.indexOf("Data quality"));
        assertTrue(from.apply("nightflow").stream().anyMatch(text -> text.contains("was stuck at one value")));
    }

    @Test
    void noReportOfTheSampleGivesInstructionsForTheSoftware() {
        Pattern instruction = Pattern.compile(
                "(^|[.:] |, or )(Enter|Choose|Click|Import|Select|Attach|Drag|Link) (?!actions by)|'s (first )?page|[Oo]n the [\\w ]+ page|\\b[Yy]our?\\b");
        List<String> found = Stream.<Area>concat(
                        SAMPLE.project().getUtilities().stream(),
                        Outline.zones(SAMPLE.project()).stream()
                                .filter(zone ->
                                        zone.getName().matches("Hill|Harbour|Market|Northgate|Step test|Water Tower")))
                .flatMap(area -> AreaReportTest.of(SAMPLE, area, "+details", "").texts())
                .filter(text -> instruction.matcher(text).find())
                .distinct()
                .toList();
        assertEquals(List.of(), found);
    }

    @Test
    void withNoAnalysisButNightFlowAPlugInsSectionAndExporterStillWork(@TempDir Path folder) throws IOException {
        ReportSection section = new ReportSection() {
            @Override
            public String id() {
                return "acme.notes";
            }

            @Override
            public String title() {
                return "Notes";
            }

            @Override
            public void write(Snapshot subject, Writer out, Cancellation cancellation) {
                out.paragraph("About " + subject.subject());
            }
        };
        Exporter exporter = new Exporter() {
            @Override
            public String ending() {
                return ".txt";
            }

            @Override
            public void write(String title, List<Entry> entries, OutputStream out) throws IOException {
                out.write((title + ": " + entries.getFirst().analysis().id()).getBytes(StandardCharsets.UTF_8));
            }
        };
        Catalog catalog = Catalog.of(List.of(Rig.CATALOG.find("nightflow").orElseThrow(), section, exporter));
        ProjectContent content = Sample.create();
        Report report = ReportScope.of(
                        Outline.named(Outline.zones(content.project()), "Hill").orElseThrow(),
                        new Inputs.Context(content, catalog, UnitSystem.METRIC))
                .composer(new ReportChoices("", ""), Map.of())
                .apply(Cancellation.NEVER);
        assertEquals(
                List.of("Summary", "Night flow", "Notes", "Data quality", "Appendix"),
                AreaReportTest.headings(report, 1));
        Stream.of("does not include a programme", "About Hill")
                .forEach(words -> Examples.assertSays(words, text(report)));
        new ReportFormats(catalog).write(report, folder.resolve("hill.txt"), new Letterhead("", Optional.empty()));
        assertEquals("Hill: nightflow", Files.readString(folder.resolve("hill.txt")));
    }
}
