package org.nightline.report.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nightline.core.Cancellation;
import org.nightline.core.Level;
import org.nightline.core.settings.Amount;
import org.nightline.core.settings.Rows;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.engine.inheritance.Layers;
import org.nightline.engine.inheritance.Origin;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.model.Area;
import org.nightline.model.Utility;
import org.nightline.report.paper.SystemFonts;
import org.nightline.sample.Sample;
import org.nightline.tests.Examples;
import org.nightline.tests.PseudoLanguage;
import org.nightline.tests.Rig;

class AreaReportTest {
    private static final ProjectContent SAMPLE = Sample.create();
    private static final Letterhead NO_FIRM = new Letterhead("", Optional.empty());

    @TempDir
    Path folder;

    static Report of(ProjectContent content, Area area, String sections, String words) {
        return ReportScope.of(area, Rig.context(content))
                .composer(new ReportChoices(sections, words), Map.of())
                .apply(Cancellation.NEVER);
    }

    static Report zone(String name, String sections, String words) {
        return of(SAMPLE, Outline.named(Outline.zones(SAMPLE.project()), name).orElseThrow(), sections, words);
    }

    private static List<String> headings(Report report, int level) {
        return report.forPrint().stream()
                .flatMap(part -> part instanceof Report.Heading heading && heading.level() == level
                        ? Stream.of(heading.text())
                        : Stream.empty())
                .toList();
    }

    private List<String> pages(Report report) throws IOException {
        Path file = folder.resolve("report.pdf");
        assertEquals(List.of(), new ReportFormats(Rig.CATALOG).write(report, file, NO_FIRM));
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            List<String> pages = new ArrayList<>();
            var stripper = new PDFTextStripper();
            for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
                stripper.setStartPage(page);
                stripper.setEndPage(page);
                pages.add(stripper.getText(pdf).replaceAll("\\s+", " "));
            }
            return pages;
        }
    }

    @Test
    void aZonesFirstPageRecommendsAndItsMainTextIsAtMostFourPages() throws IOException {
        List<String> pages = pages(zone("Riverside", "", "Order the valve in spring.\n\nThe crew is free in May."));
        Stream.of(
                        "Recommendation Recommended action in Riverside: Leak detection and repair +",
                        "Step 1: Leak detection and repair, at a cost of",
                        "Step 2: Critical-point-controlled PRV",
                        "Confidence in the estimates",
                        "What could change the recommendation",
                        "Consultant's comments Order the valve in spring. The crew is free in May.")
                .forEach(words -> Examples.assertSays(words, pages.getFirst()));
        assertTrue(pages.get(1).startsWith("Evidence Leak detection and repair"), pages.get(1));
        assertTrue(pages.stream().limit(5).anyMatch(page -> page.startsWith("Appendix")));
    }

    @Test
    void aUtilitysFirstPageHasItsActionsAndWhatIsNew() throws IOException {
        Report report = of(SAMPLE, SAMPLE.project().getUtilities().getFirst(), "", "");
        assertEquals(
                List.of("Recommendation", "Evidence", "Zone ranking", "Water balance", "Appendix"),
                headings(report, 1).stream()
                        .filter(title -> !title.contains("etwork"))
                        .toList());
        List<String> pages = pages(report);
        Stream.of(
                        "out of a budget of 60,000 EUR",
                        "need attention. Orchard: Unconfirmed burst",
                        "Harbour: Repair of the failed PRV",
                        "No action is recommended for Airfield",
                        "would fund every action with a positive NPV")
                .forEach(words -> Examples.assertSays(words, pages.getFirst()));
        assertTrue(pages.get(1).startsWith("Evidence"));
        // All that pays is the longest plan, with three valves and many warnings.
        ProjectContent rich = Sample.create();
        Utility utility = rich.project().getUtilities().getFirst();
        utility.getSettings().put("budget", "1000000");
        assertTrue(
                pages(of(rich, utility, "recommendation,evidence", "")).get(1).startsWith("Evidence"));
    }

    @Test
    void whereTheDataCannotTellThePageSaysSoAndWhatWasNotBegunIsLeftOut() throws IOException {
        Examples.assertSays(
                "Recommendation No action can be recommended, because the night flow fails a data check",
                pages(zone("Airfield", "", "")).getFirst());
        // Northgate logs no pressure at its inlet, and has no model.
        assertEquals(
                List.of(),
                zone("Northgate", "", "")
                        .texts()
                        .filter(text -> Stream.of("pressure", "network", "locate")
                                .map(id -> Rig.CATALOG.find(id).orElseThrow().title())
                                .anyMatch(title -> text.equals(title) || text.equals("Method: " + title)))
                        .toList());
    }

    @Test
    void sectionsAreLeftOutAddedOrListed() {
        assertEquals(
                List.of("Recommendation", "Evidence", "Night flow", "Leak location", "Appendix"),
                headings(zone("Hill", "", ""), 1));
        Report brief = zone("Hill", "-evidence, -methods -hdf", "");
        assertEquals(List.of("Recommendation", "Night flow", "Leak location", "Appendix"), headings(brief, 1));
        assertFalse(headings(brief, 2).contains("Hour-day factor")
                || headings(brief, 2).contains("Method: Night flow"));
        assertTrue(headings(brief, 2).contains("Inputs"));
        assertEquals(List.of("Night flow"), headings(zone("Hill", "nightflow", ""), 1));
        assertFalse(zone("Hill", "nightflow", "").texts().anyMatch("Nights"::equals)
                || brief.texts().anyMatch(text -> text.contains("of 365 rows")));
        assertTrue(zone("Hill", "+details", "").texts().anyMatch("Hour-day factor"::equals));
        assertTrue(zone("Hill", "+details", "").forPrint().stream()
                .anyMatch(part -> part instanceof Report.Listing listing
                        && listing.table().id().equals("nights")));
    }

    @Test
    void onlyDeparturesAreStoredAndAnAbsentPlugInsChoiceStays() {
        List<ReportChoices.Section> offered = ReportChoices.offered(Rig.CATALOG, Optional.of(Level.ZONE));
        assertEquals(
                new ReportChoices("-methods,+details,-acme.carbon", "Words"),
                new ReportChoices("-acme.carbon,-hdf", "")
                        .with(offered, section -> !section.id().equals("methods"), " Words\n"));
    }

    @Test
    void theCommandLineReadsTheSavedChoicesAndNamesASlip() throws IOException {
        Path project = folder.resolve("town.nightline");
        Path page = folder.resolve("town.html");
        Rig.command(
                "import",
                project,
                Files.writeString(folder.resolve("day.csv"), Rig.example("zone-day.csv")),
                "--zone",
                "Hill",
                "--set",
                "population=9945",
                "--set",
                "reportWords=Call <b>us</b>",
                "--set",
                "reportSections=-methods");
        assertEquals(0, Rig.command("report", project, "-o", page).status());
        Examples.assertSays("Call &lt;b&gt;us&lt;/b&gt;", Files.readString(page));
        assertFalse(Files.readString(page).contains("Method:"));
        Rig.Ran slip = Rig.command("report", project, "-o", page, "--set", "reportSections=-method");
        assertEquals(2, slip.status());
        Examples.assertSays("no section “method”. Its sections are: recommendation, evidence,", slip.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"pdf", "docx", "html", "xlsx"})
    void aScriptWithNoFontIsNamedInAWarning(String format) {
        List<Message> warnings = new ReportFormats(Rig.CATALOG)
                .write(
                        zone("Hill", "recommendation", "Ask in 东区 and น้ำใส"),
                        folder.resolve("report." + format),
                        NO_FIRM,
                        new SystemFonts(List::of));
        assertEquals(1, warnings.size());
        Examples.assertSays(
                "no font for some of the report's text (Chinese, Thai), such as “东区”",
                warnings.getFirst().text());
    }

    @Test
    void aNameFromTheRightCanBeFoundInAPdf() throws IOException {
        String name = "النور";
        org.junit.jupiter.api.Assumptions.assumeTrue(
                new ReportFormats(Rig.CATALOG)
                        .write(zone("Hill", "recommendation", name), folder.resolve("a.html"), NO_FIRM)
                        .isEmpty(),
                "This system has no Arabic font");
        String page = pages(zone("Hill", "recommendation", "Ask in " + name + " first"))
                .getFirst();
        // PDFBox turns even the text that a span declares, which other readers leave as it is.
        assertTrue(page.contains(name) || page.contains(new StringBuilder(name).reverse()), page);
    }

    /** These two zones are 26 hours apart, so at any moment at least one has another date than UTC. */
    @ParameterizedTest
    @ValueSource(strings = {"Etc/GMT+12", "Pacific/Kiritimati"})
    void theDateIsTheUsersOwn(String zone) {
        TimeZone before = TimeZone.getDefault();
        try {
            TimeZone.setDefault(TimeZone.getTimeZone(zone));
            LocalDate earlier = LocalDate.now(ZoneId.of(zone));
            LocalDate date = new Report("", Message.EMPTY, DisplayUnits.METRIC).date();
            assertTrue(date.equals(earlier) || date.equals(LocalDate.now(ZoneId.of(zone))));
        } finally {
            TimeZone.setDefault(before);
        }
    }

    @Test
    void aUtilitysAppendixHasEachZonesOwnInputsAndPageOneTheAgeOfTheReadings() {
        Report report = of(SAMPLE, SAMPLE.project().getUtilities().getFirst(), "", "");
        List<String> texts = report.texts().toList();
        assertTrue(texts.containsAll(
                List.of("Population", "5904", "Discount rate", "Method: Plan", "Method: Night flow", "Coverage (%)")));
        assertTrue(
                texts.stream()
                        .anyMatch(
                                text -> text.startsWith(
                                        "In this report, a zone is a district metered area (DMA). The readings end on 31 December 2025,")));
        assertTrue(zone("Hill", "", "").texts().toList().containsAll(List.of("Discount rate", "Method: Plan")));
    }

    @Test
    void aListIsSetOutWithItsNamesAsTheyWereTyped() {
        Setting<?> users =
                Setting.of("users", "Users", Rows.named("User", new Rows.Field("Use", Amount.of(Unit.FLOW, 0, 9))), "");
        assertEquals(
                "Mill, east: 2; A:B: 0.5",
                Appendix.value(users, new Layers.Found("Mill\\, east:2,A\\:B:0.5", Origin.ZONE), DisplayUnits.METRIC));
    }

    @Test
    void aReportIsWordedInTheLanguageOfItsThread() {
        String html = PseudoLanguage.LANGUAGE.call(() -> Html.of(zone("Hill", "", ""), NO_FIRM));
        Examples.assertSays("<html lang=\"ru\">", html);
        Examples.assertSays("31 декабря 2025", html);
        Stream.of("Recommendation", "Appendix", "Net present value (NPV)").forEach(english -> {
            Examples.assertSays(PseudoLanguage.LANGUAGE.translate(english), html);
            assertFalse(html.contains(english), english);
        });
    }
}
