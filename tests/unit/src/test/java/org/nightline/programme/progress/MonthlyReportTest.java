package org.nightline.programme.progress;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.nightline.programme.savings.Programmes.day;
import static org.nightline.programme.savings.Programmes.done;
import static org.nightline.programme.savings.Programmes.survey;
import static org.nightline.tests.Examples.assertSays;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.results.Column;
import org.nightline.core.results.Figure;
import org.nightline.core.savings.ProgressReporter.Content;
import org.nightline.core.units.DisplayUnits;
import org.nightline.engine.project.Actions;
import org.nightline.engine.project.Outline;
import org.nightline.model.Zone;
import org.nightline.programme.savings.Programmes;
import org.nightline.store.ProjectFile;
import org.nightline.tests.Rig;

/** The readings end on 10 April. Hill saves 240 m³/day from 20 February, and Vale never changes. */
class MonthlyReportTest {
    private final Programmes made = new Programmes();

    @TempDir
    Path folder;

    @BeforeEach
    void makeProgramme() {
        Actions.add(made.zone("Hill", 100, day -> day < 50 ? 30 : 20), done(48, 50, 200));
        Zone vale = made.zone("Vale", 100, day -> 10);
        Actions.add(vale, survey(73, 150));
        Actions.add(vale, survey(110, 50));
        Outline.set(made.utility, Rig.settings("baselineFrom=2025-01-01 baselineTo=2025-01-31 feePerCubicMetre=0.1"));
    }

    private Content report(Optional<YearMonth> month) {
        return new MonthlyReport().report(made.inputs(made.utility, ""), month, Cancellation.NEVER);
    }

    private static List<String> lines(Content content, int passage) {
        return content.summary().get(passage).paragraphs();
    }

    @Test
    void anEarlierMonthIsReportedAsItStoodThen() {
        Content february = report(Optional.of(YearMonth.of(2025, 2)));
        // 9 days of 240, against 8 days of 200.
        assertEquals(
                "The programme is on target. It has saved 2,160 m³ since the baseline, against a target of 1,600 m³. In this month, losses were 2,160 m³ lower than the baseline.",
                february.headline().text());
        assertEquals(
                List.of(
                        "Hill: Survey was finished on 2025-02-20. Its saving will be known when the readings reach 2025-03-06."),
                lines(february, 0));
        assertEquals(
                List.of("No action is overdue, and no measured saving falls short of its forecast."),
                lines(february, 1));
        assertEquals(
                List.of("Vale: Survey is due by 2025-03-15.", "Vale: Survey is due by 2025-04-21."),
                lines(february, 2));
    }

    @Test
    void theLastWholeMonthIsTheDefaultAndGivesWhatCanNowBeMeasured() {
        Content march = report(Optional.empty());
        assertEquals(YearMonth.of(2025, 3), march.month());
        // 40 days of 240, against 39 days of 200 and 16 of 150.
        assertSays(
                "behind target. It has saved 9,600 m³ since the baseline, against a target of 10,200 m³.",
                march.headline().text());
        assertEquals(
                List.of(7440L, 9600L, 10200L, 1200L, 960L),
                march.figures().stream()
                        .map(Figure::amount)
                        .map(amount -> Math.round(amount.orElseThrow()))
                        .toList());
        assertSays(
                "can now be measured. The measured saving is 240 m³/day",
                lines(march, 0).getFirst());
        assertEquals(List.of("Vale: Survey was due on 2025-03-15, and has not started."), lines(march, 1));
    }

    @Test
    void aProgrammeThatIsBehindSaysWhereLossesRoseAndWhyTheFeesDoNotAddUp() {
        made.zone("Moor", 100, day -> day < 59 ? 10 : 15);
        made.zone("Fen", 100, day -> day < 59 ? 10 : 30);
        Content march = report(Optional.empty());
        // 31 days of 24 × (20 + 5).
        assertEquals(
                "Losses have risen most in Fen and Moor, where they have been 18,600 m³ higher than the baseline.",
                lines(march, 1).getFirst());
        assertSays(
                "the total is never below zero",
                march.evidence().getFirst().paragraphs().getFirst());
    }

    @Test
    void nothingIsOverdueOnDaysThatTheDataHasNotReached() {
        Content april = report(Optional.of(YearMonth.of(2025, 4)));
        assertEquals(
                "The data ends on 2025-04-10, so the month is incomplete.",
                april.cautions().getFirst().text());
        assertEquals(1, lines(april, 1).size());
    }

    @Test
    void aMonthWithoutDataIsRefused() {
        for (YearMonth month : List.of(YearMonth.of(2025, 1), YearMonth.of(2025, 5))) {
            assertSays(
                    "from 2025-02 to 2025-04",
                    assertThrows(Refusal.class, () -> report(Optional.of(month)))
                            .getMessage());
        }
    }

    private Path written(String ending) {
        Path project = folder.resolve("town.nightline");
        if (!Files.exists(project)) {
            ProjectFile.create(made.content, project);
        }
        Path file = folder.resolve("march" + ending);
        Rig.Ran ran = Rig.command("report", project, "--kind", "progress", "--month", "2025-03", "-o", file);
        assertEquals(0, ran.status(), ran.err());
        return file;
    }

    @Test
    void theOtherPartyCanWorkOutTheSavingFromTheWorkbooksNights() throws IOException {
        try (var book = new ReadableWorkbook(written(".xlsx").toFile())) {
            List<Row> nights = book.findSheet("All nights").orElseThrow().read().stream()
                    .filter(row -> row.getCellText(0).equals("Hill"))
                    .toList();
            assertEquals(90, nights.size());
            double january = nights.subList(0, 31).stream()
                    .mapToDouble(row -> row.getCellAsNumber(5).orElseThrow().doubleValue())
                    .sum();
            double march = nights.subList(59, 90).stream()
                    .mapToDouble(row -> row.getCellAsNumber(5).orElseThrow().doubleValue())
                    .sum();
            assertEquals(7440, january - march, 1e-6);
            assertTrue(book.findSheet("Nights behind the savings").isPresent());
        }
    }

    @Test
    void theSummaryOfALargeProgrammeStillFitsOnOnePageAndEveryFormatIsWritten() throws IOException {
        for (int i = 0; i < 9; i++) {
            Zone zone = made.zone("A zone with quite a long name " + i, 100, day -> day < 62 ? 30 : 29);
            Actions.add(zone, done(60, 62, 400));
            Actions.add(zone, survey(80, 100));
        }
        try (PDDocument pdf = Loader.loadPDF(written(".pdf").toFile())) {
            var stripper = new PDFTextStripper();
            // The cover and the contents come before the summary.
            stripper.setStartPage(4);
            assertTrue(stripper.getText(pdf).startsWith("Savings by month"));
        }
        assertSays("Progress report for March 2025", Files.readString(written(".html")));
        assertTrue(Files.size(written(".docx")) > 10_000);
    }

    @Test
    void noChartIsDrawnTwice() throws IOException {
        String html = Files.readString(written(".html"));
        assertSays("Water saved against the target", html);
        assertSays("Figure 1. Losses against the baseline", html);
    }

    @Test
    void aTablesVolumesHaveTheSameDecimals() {
        made.zone("Moor", 100, day -> day < 59 ? 10 : 10.003);
        Actions.add(made.zone("Fen", 100, day -> day < 50 ? 10 : 9.9), done(48, 50, 2.5));
        for (var passage : report(Optional.empty()).evidence()) {
            passage.tables().stream()
                    .flatMap(table -> table.columns().stream())
                    .filter(column -> column instanceof Column.Numbers)
                    .forEach(column ->
                            assertEquals(0, ((Column.Numbers) column).decimals(DisplayUnits.METRIC), column.id()));
        }
    }

    @Test
    void aMonthWithoutTheKindIsWrongUsage() {
        assertEquals(
                2,
                Rig.command("report", "--month", "2025-03", "-o", folder.resolve("a.pdf"))
                        .status());
    }
}
