package org.nightline.report.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
import org.nightline.core.language.Language;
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
import org.nightline.report.document.Layout;
import org.nightline.report.document.PageSetup;
import org.nightline.report.document.Part;
import org.nightline.report.format.Html;
import org.nightline.report.paper.SystemFonts;
import org.nightline.report.paper.Typesetter;
import org.nightline.sample.Sample;
import org.nightline.tests.Examples;
import org.nightline.tests.PseudoLanguage;
import org.nightline.tests.Rig;

class AreaReportTest {
    static final ProjectContent SAMPLE = Sample.create();
    private static final Letterhead NO_FIRM = new Letterhead("", Optional.empty());

    /** The index of the page after the cover and the contents. */
    static final int SUMMARY = 2;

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

    static List<String> headings(Report report, int level) {
        return report.forPrint().stream()
                .flatMap(part -> part instanceof Part.Heading heading && heading.level() == level
                        ? Stream.of(heading.text())
                        : Stream.empty())
                .toList();
    }

    private List<String> pages(Report report) throws IOException {
        return pages(report, folder);
    }

    static List<String> pages(Report report, Path folder) throws IOException {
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
    void aZonesSummaryIsOnePageAndItsProgrammeGivesEachStep() throws IOException {
        List<String> pages = pages(zone("Riverside", "", "Order the valve in spring.\n\nThe crew is free in May."));
        Stream.of(
                        "Summary The inflow and the bills",
                        "Recommended action in Riverside: Leak detection and repair +",
                        "Main caveats")
                .forEach(words -> Examples.assertSays(words, pages.get(SUMMARY)));
        assertTrue(pages.get(SUMMARY + 1)
                .startsWith("Consultant's comments Order the valve in spring. The crew is free in May."));
        Stream.of(
                        "Step 1: Leak detection and repair, at a cost of",
                        "Step 2: Critical-point-controlled PRV",
                        "Confidence in the estimates",
                        "What could change the recommendation",
                        "Evidence Leak detection and repair")
                .forEach(words ->
                        Examples.assertSays(words, String.join(" ", pages.subList(SUMMARY + 1, pages.size()))));
    }

    @Test
    void aUtilitysSummaryHasItsActionsAndWhatIsNew() throws IOException {
        Report report = of(SAMPLE, SAMPLE.project().getUtilities().getFirst(), "", "");
        assertEquals(
                List.of(
                        "Summary",
                        "Water balance",
                        "NRW by zone",
                        "Reconciliation",
                        "Programme",
                        "Evidence",
                        "Data quality",
                        "Appendix"),
                headings(report, 1).stream()
                        .filter(title -> !title.contains("etwork"))
                        .toList());
        List<String> pages = pages(report);
        Stream.of(
                        "out of a budget of 60,000 EUR",
                        "need attention. Orchard: Unconfirmed burst",
                        "Harbour: Repair of the failed PRV")
                .forEach(words -> Examples.assertSays(words, pages.get(SUMMARY)));
        Stream.of("No action is recommended for Airfield", "would fund every action with a positive NPV")
                .forEach(words -> Examples.assertSays(words, String.join(" ", pages)));
        assertTrue(pages.get(SUMMARY + 1).startsWith("Water balance"));
    }

    /** Every action with a positive NPV is the longest plan, with three valves and many warnings. */
    @Test
    void theLongestSummaryFitsOnOnePageInALanguageThatIsOverAThirdLonger() {
        ProjectContent rich = Sample.create();
        Utility utility = rich.project().getUtilities().getFirst();
        utility.getSettings().put("budget", "1000000");
        var longer = new Language(Locale.UK, english -> english + " longer".repeat(Math.round(english.length() / 16f)));
        longer.run(() -> {
            try {
                var layout = new Layout(
                        of(rich, utility, "recommendation", "").printed(NO_FIRM),
                        PageSetup.A4,
                        new Typesetter(new SystemFonts(List::of)));
                List<Part> kept = layout.manuscript().parts();
                assertEquals(
                        List.of(3, 4),
                        layout.manuscript().contents().stream()
                                .filter(heading -> heading.level() == 1)
                                .map(layout::pageOf)
                                .toList());
                List<Part> summary = kept.stream()
                        .takeWhile(part -> !(part instanceof Part.NewPage))
                        .toList();
                Message lead = ((Part.Paragraph) summary.get(1)).wording();
                assertTrue(3 * lead.text().length() > 4 * lead.english().length());
                assertTrue(summary.stream().anyMatch(Part.Drawing.class::isInstance));
                assertTrue(
                        summary.stream().filter(Part.Bullet.class::isInstance).count() >= 3);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
    }

    @Test
    void whereTheDataCannotTellThePageSaysSoAndWhatWasNotBegunIsLeftOut() throws IOException {
        String summary = pages(zone("Airfield", "", "")).get(SUMMARY);
        Examples.assertSays("No action can be recommended, because the night flow fails a data check", summary);
        Examples.assertSays("Airfield fails a data check, so its NRW may be wrong.", summary);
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
                List.of(
                        "Summary",
                        "Water balance",
                        "Reconciliation",
                        "Programme",
                        "Evidence",
                        "Night flow",
                        "Network",
                        "Leak location",
                        "Leak search",
                        "Data quality",
                        "Appendix"),
                headings(zone("Hill", "", ""), 1));
        Report brief = zone("Hill", "-evidence, -methods -hdf -nrw -quality", "");
        assertEquals(
                List.of("Summary", "Programme", "Night flow", "Network", "Leak location", "Leak search", "Appendix"),
                headings(brief, 1));
        assertFalse(headings(brief, 2).contains("Hour-day factor")
                || headings(brief, 3).contains("Method: Night flow"));
        assertTrue(headings(brief, 2).contains("Inputs"));
        assertEquals(List.of("Night flow"), headings(zone("Hill", "nightflow", ""), 1));
        assertFalse(zone("Hill", "nightflow", "").texts().anyMatch("Nights"::equals)
                || brief.texts().anyMatch(text -> text.contains("of 365 rows")));
        assertTrue(zone("Hill", "+details", "").texts().anyMatch("Hour-day factor"::equals));
        assertTrue(zone("Hill", "+details", "").forPrint().stream()
                .anyMatch(part -> part instanceof Part.Listing listing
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
    void aUtilitysAppendixHasEachZonesOwnInputsAndItsSummaryTheAgeOfTheReadings() {
        Report report = of(SAMPLE, SAMPLE.project().getUtilities().getFirst(), "", "");
        List<String> texts = report.texts().toList();
        assertTrue(texts.containsAll(List.of(
                "Population",
                "5904",
                "Discount rate",
                "Method: Plan",
                "Method: Night flow",
                "Coverage of the least complete channel (%)")));
        assertTrue(texts.stream().anyMatch(text -> text.startsWith("The readings end on 31 December 2025, which is")));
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
        String html =
                PseudoLanguage.LANGUAGE.call(() -> Html.of(zone("Hill", "", "").printed(NO_FIRM)));
        Examples.assertSays("<html lang=\"ru\">", html);
        Examples.assertSays("31 декабря 2025", html);
        Stream.of("Summary", "Contents", "Appendix", "Net present value (NPV)").forEach(english -> {
            Examples.assertSays(PseudoLanguage.LANGUAGE.translate(english), html);
            assertFalse(html.contains(english), english);
        });
    }
}
