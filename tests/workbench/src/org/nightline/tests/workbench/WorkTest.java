package org.nightline.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.nightline.core.text.Message.verbatim;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.nightline.core.Cancellation;
import org.nightline.core.results.Trace;
import org.nightline.core.series.LocalClock;
import org.nightline.core.units.UnitSystem;
import org.nightline.engine.project.Outline;
import org.nightline.importer.place.ImportFile;
import org.nightline.importer.read.ReadOptions;
import org.nightline.importer.sheet.Sheet;
import org.nightline.model.Utility;
import org.nightline.model.Zone;
import org.nightline.plot.Extent;
import org.nightline.plot.Frame;
import org.nightline.ui.internal.compare.ComparisonEditor;
import org.nightline.ui.internal.compare.PortfolioEditor;
import org.nightline.ui.internal.editor.AnalysisPage;
import org.nightline.ui.internal.editor.CampaignPage;
import org.nightline.ui.internal.imports.ImportDialogs;
import org.nightline.ui.internal.imports.ImportWizard;
import org.nightline.ui.internal.imports.TypedReadings;
import org.nightline.ui.internal.parts.Editors;
import org.nightline.ui.widgets.chart.ChartView;
import org.nightline.ui.widgets.grid.GridCell;
import org.nightline.ui.widgets.grid.GridDialog;
import org.nightline.ui.widgets.result.ResultView;
import org.nightline.workspace.internal.ProjectNode;
import org.nightline.workspace.internal.UndoHistory;

class WorkTest extends WorkbenchTestCase {
    @Test
    void fromAFileToAResultThatSurvivesUndoAndReopening() throws IOException {
        ProjectNode zone = newZone();
        Path file = Files.write(
                folder.resolve("logger.csv"),
                IntStream.range(0, 14 * 96)
                        .mapToObj(i -> LocalDateTime.of(2026, 3, 10, 0, 0)
                                        .plusMinutes(15L * i)
                                        .format(DateTimeFormatter.ofPattern("d/M/yyyy;H:mm;"))
                                + (i % 96 < 24 ? "2,5" : 5 + i % 96 / 12 % 4 + ",25") + ";V")
                        .toList());
        var wizard = new ImportWizard(zone, ImportDialogs.sources(zone, List.of(file)));
        WizardDialog dialog = wizard.dialog();
        dialog.setBlockOnOpen(false);
        dialog.open();
        settle();
        assertFalse(wizard.canFinish());
        assertTrue(dialog.getErrorMessage().contains("no unit"));
        edit(wizard.preview().grid(), "Column 3", "Unit", "L/s");
        photograph("import");
        press(dialog.getShell(), "Finish");
        AnalysisPage page = open(zone, "nightflow");
        assertEquals(9, figure(page, "excessNightFlow"), 1e-9);
        type(page, "population", "5000");
        assertEquals(6, figure(page, "excessNightFlow"), 1e-9);
        type(page, "population", "70x");
        assertTrue(page.form().helpText().contains("'70x' is not a number"));
        assertEquals(6, figure(page, "excessNightFlow"), 1e-9);
        UndoHistory history = zone.project().history();
        history.undo();
        settle();
        assertEquals(9, figure(page, "excessNightFlow"), 1e-9);
        assertEquals("", ((Text) page.form().reveal("population").orElseThrow()).getText());
        history.undo();
        settle();
        assertEquals(List.of(), page.view().result().figures());
        photograph("empty");
        history.redo();
        history.redo();
        zone.project().saveAs(folder.resolve("p.nightline"));
        assertFalse(history.isUnsaved());
        workspace().close(zone.project());
        assertEquals(
                6,
                figure(
                        open(
                                zone(
                                        workspace()
                                                .open(folder.resolve("p.nightline"))
                                                .root(),
                                        "Zone"),
                                "nightflow"),
                        "excessNightFlow"),
                1e-9);
    }

    @Test
    void pastedHoursGiveAResultAndAnExclusionChangesIt() {
        ProjectNode zone = newZone();
        GridDialog dialog = TypedReadings.dialog(zone);
        dialog.setBlockOnOpen(false);
        dialog.open();
        dialog.grid().select(0, 0);
        dialog.grid()
                .paste(IntStream.range(0, 24)
                        .mapToObj(hour -> String.format(Locale.ROOT, "2026-03-14 %02d:00\t%d,5", hour, 10 + hour))
                        .collect(Collectors.joining("\r\n")));
        photograph("typing");
        press(dialog.getShell(), "OK");
        assertEquals(10.5, figure(open(zone, "nightflow"), "minimumNightFlow"), 1e-9);
        CampaignPage campaign =
                editor(zone).show(((Zone) zone.element()).getCampaigns().getFirst());
        long midnight = LocalClock.seconds(LocalDateTime.of(2026, 3, 14, 0, 0));
        campaign.select(Optional.of(new Extent(midnight, midnight + 7200)));
        campaign.exclude();
        assertEquals(12.5, figure(open(zone, "nightflow"), "minimumNightFlow"), 1e-9);
        GridDialog again = TypedReadings.dialog(zone);
        again.setBlockOnOpen(false);
        again.open();
        edit(again.grid(), "2026-03-14 03:00", "Inflow", "7");
        press(again.getShell(), "OK");
        assertEquals(7, figure(open(zone, "nightflow"), "minimumNightFlow"), 1e-9);
    }

    @Test
    void optionsAreCreatedEditedInTheComparisonAndUndone() {
        ProjectNode zone = zone(sample(), "Riverside");
        open(zone, "pressure");
        press(window(), "Save these as options");
        var editor = (ComparisonEditor) Editors.page().getActiveEditor();
        assertEquals(
                List.of(
                        "Pressure",
                        "Present state",
                        "Fixed-outlet PRV",
                        "Time-modulated PRV",
                        "Flow-modulated PRV",
                        "Critical-point-controlled PRV"),
                editor.grid().model().headings());
        assertEquals(0, cell(editor.grid(), "Leakage saving (", "Present").number(), 1e-9);
        assertEquals(
                GridCell.Mark.BEST,
                cell(editor.grid(), "Leakage saving (", "Critical-point").mark());
        choose(editor.pages(), "Overlay");
        photograph("comparison");
        double saving = cell(editor.grid(), "Leakage saving (", "Fixed").number();
        choose(editor.pages(), "Critical point pressure");
        photograph("comparison-charts");
        choose(editor.pages(), "Inputs and results");
        Editors.split();
        settle();
        var second = (ComparisonEditor) Editors.page().getActiveEditor();
        edit(second.grid(), "Minimum pressure", "Fixed", "30");
        assertEquals(
                GridCell.Mark.CHANGED,
                cell(editor.grid(), "Minimum pressure", "Fixed").mark());
        assertTrue(cell(editor.grid(), "Leakage saving (", "Fixed").number() < saving);
        photograph("side-by-side");
        zone.project().history().undo();
        settle();
        assertEquals(saving, cell(editor.grid(), "Leakage saving (", "Fixed").number());
    }

    @Test
    void draggingASettingMovesTheResult() {
        AnalysisPage page = open(zone(sample(), "Lakeside"), "pressure");
        ChartView chart = page.view().chart();
        double saving = figure(page, "dailySaving");
        drag(chart, 12, 52, 12, 48);
        assertEquals(48, figure(page, "outletPressure"), 0.4);
        assertTrue(figure(page, "dailySaving") > saving);
    }

    /** From one place in a chart's own units to another. */
    private static void drag(ChartView chart, double fromX, double fromY, double toX, double toY) {
        Frame frame = chart.frame();
        for (int type : new int[] {SWT.MouseDown, SWT.MouseMove, SWT.MouseUp}) {
            var event = new Event();
            event.button = 1;
            event.x = (int) Math.round(chart.plot().getSize().x * frame.x().share(type == SWT.MouseDown ? fromX : toX));
            event.y = (int) Math.round(
                    chart.plot().getSize().y * (1 - frame.y().share(type == SWT.MouseDown ? fromY : toY)));
            chart.plot().notifyListeners(type, event);
            settle();
        }
    }

    @Test
    void aCurveThatIsDraggedTooLowFailsAndAFailingDayOpensOnItsReadings() {
        ProjectNode zone = zone(sample(), "Riverside");
        zone.set(verbatim("Choose"), Map.of("control", "flow"), new Object());
        AnalysisPage page = open(zone, "pressure");
        ResultView view = page.view();
        choose(view.tabs(), "Flow curve");
        photograph("curve");
        assertEquals(0, figure(page, "failedDays"));
        Trace points = view.chart().chart().traces().getLast();
        // The very last point only carries the curve on to the greatest flow.
        int last = points.x().size() - 2;
        drag(
                view.chart(),
                points.x().get(last),
                points.y().get(last),
                points.x().get(last),
                points.y().get(last) - 4);
        assertTrue(figure(page, "failedDays") > 0);
        assertEquals("curve", view.chart().chart().id());
        photograph("curve-dragged");

        choose(view.tabs(), "Days below minimum");
        view.grid().select(0, 0);
        settle();
        String day = view.grid().model().cell(0, 0).text();
        assertEquals(day, view.chart().chart().title());
        photograph("failing-day");
        var enter = new Event();
        enter.keyCode = SWT.CR;
        enter.character = SWT.CR;
        view.grid().control().notifyListeners(SWT.KeyDown, enter);
        settle();
        Extent shown = all(window(), ChartView.class)
                .filter(Control::isVisible)
                .findFirst()
                .orElseThrow()
                .frame()
                .x();
        assertEquals(day + " 00:00", LocalClock.format((long) shown.from()));
        assertEquals(LocalClock.DAY, shown.size(), 1);
    }

    @Test
    void twoCampaignsShowTheMeasuredSavingBesideThePredictedOne() {
        ProjectNode zone = zone(sample(), "Lakeside");
        var editor = (ComparisonEditor) Editors.open(
                "comparison",
                ((Zone) zone.element()).getCampaigns().stream().map(zone::at).toList());
        editor.choose(analysis("pressure"));
        photograph("campaigns");
        // The sample's valve is the one that is entered, and its leaks follow N1 = 1.
        double predicted = cell(editor.grid(), "Saving predicted", "After").number();
        assertEquals(predicted, cell(editor.grid(), "Measured saving", "After").number(), 0.15 * predicted);
    }

    @Test
    void anAuditIsEnteredInUsUnitsAndGivesItsIli() {
        ProjectNode zone = newZone();
        Utility utility = zone.enclosing(Utility.class).orElseThrow();
        zone.edit(verbatim("Add"), () -> Outline.addAudit(utility, "2025"));
        workspace().setUnits(UnitSystem.US);
        AnalysisPage page = open(zone.at(utility), "benchmark");
        Map.of(
                        "waterSupplied",
                        "500",
                        "authorisedConsumption",
                        "400",
                        "apparentLosses",
                        "10",
                        "mainsKm",
                        "100",
                        "connections",
                        "4000",
                        "averagePressure",
                        "60")
                .forEach((key, text) -> type(page, key, text));
        assertEquals(90e6 / ((5.41 * 100 + 0.15 * 4000) * 60 * 365), figure(page, "ili"), 0.03);
        assertEquals(6, utility.getAudits().getFirst().getSettings().size());
        photograph("audit-us");
    }

    @Test
    void aLeagueTableRanksATableOfSystems() {
        String table = IntStream.range(0, 1200)
                .mapToObj(i -> "System " + i + "," + (600 + i * 7 % 1200) + ",500,100,5000,50")
                .collect(Collectors.joining(
                        "\n",
                        "System,Water supplied (ML),Authorised consumption (ML),Mains (km),Connections,Pressure (m)\n",
                        ""));
        var league = (PortfolioEditor) ImportDialogs.benchmark(
                workspace(),
                ImportFile.of(
                        "Systems",
                        List.of(Sheet.of("Systems", table)),
                        workspace().catalog(),
                        Map.of(),
                        ReadOptions.NONE,
                        Cancellation.NEVER));
        settle();
        league.grid().select(3, 0);
        photograph("league");
        assertEquals("System 3", tracker().first().orElseThrow().title());
        assertEquals(List.of(0, 343), league.grid().shownRows().subList(0, 2));
        assertEquals(
                100_000 / (0.365 * 5800 * 50),
                cell(league.grid(), "System 0", "Infrastructure leakage index").number(),
                1e-9);
    }

    @Test
    void aFindingLeadsToItsInput() {
        ProjectNode zone = zone(sample(), "Airfield");
        open(zone, "hdf");
        press(window(), "Findings");
        var list = all(window(), org.eclipse.swt.widgets.Table.class)
                .filter(Control::isVisible)
                .findFirst()
                .orElseThrow();
        list.setSelection(Stream.of(list.getItems())
                .filter(item -> item.getText(1).contains("implies a per-capita consumption"))
                .findFirst()
                .orElseThrow());
        list.notifyListeners(SWT.Selection, new Event());
        photograph("findings");
        list.notifyListeners(SWT.DefaultSelection, new Event());
        settle();
        assertEquals("nightflow", tracker().analysis().orElseThrow().id());
    }

    @Test
    @Tag("dropin")
    void aDroppedInAnalysisAppearsInEveryEditor() {
        ProjectNode root = sample();
        ProjectNode hill = zone(root, "Hill");
        AnalysisPage page = open(hill, "carbon");
        double energy = figure(page, "lostEnergy");
        hill.edit(
                verbatim("Add"),
                () -> Outline.addOption((Zone) hill.element(), "Twice")
                        .getSettings()
                        .put("energyIntensity", "1.2"));
        var comparison = (ComparisonEditor) Editors.open("comparison", List.of(hill));
        comparison.choose(analysis("carbon"));
        settle();
        assertEquals(2 * energy, cell(comparison.grid(), "Energy lost", "Twice").number(), 1e-9);
        var portfolio = (PortfolioEditor) Editors.open("portfolio", List.of(root));
        settle();
        assertEquals(energy, cell(portfolio.grid(), "Hill", "Energy lost").number(), 1e-9);
    }
}
