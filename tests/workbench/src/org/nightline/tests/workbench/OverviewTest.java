package org.nightline.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.nightline.core.text.Message.verbatim;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.edit.command.EditSelectionCommand;
import org.eclipse.nebula.widgets.nattable.edit.editor.ICellEditor;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.nightline.core.language.Language;
import org.nightline.core.results.Table;
import org.nightline.core.results.Trace;
import org.nightline.core.settings.Proposal;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.engine.project.Outline;
import org.nightline.model.Campaign;
import org.nightline.model.Zone;
import org.nightline.ui.internal.compare.ComparisonEditor;
import org.nightline.ui.internal.compare.PortfolioEditor;
import org.nightline.ui.internal.editor.CampaignPage;
import org.nightline.ui.internal.parts.Editors;
import org.nightline.ui.internal.parts.NodeEditor;
import org.nightline.ui.widgets.Theme;
import org.nightline.ui.widgets.chart.ChartView;
import org.nightline.ui.widgets.grid.Grid;
import org.nightline.ui.widgets.grid.GridCell;
import org.nightline.ui.widgets.grid.GridDialog;
import org.nightline.ui.widgets.grid.GridModel;
import org.nightline.ui.widgets.result.Tiles;
import org.nightline.workspace.internal.ProjectNode;

/** The overviews, the comparison, the portfolio and a campaign: their sizes, their marks and their grids. */
class OverviewTest extends WorkbenchTestCase {
    private static ProjectNode riverton() {
        ProjectNode root = sample();
        return root.at(root.project().model().getUtilities().getFirst());
    }

    private static <T extends Control> List<T> visible(Class<T> type) {
        return all(((NodeEditor) Editors.page().getActiveEditor()).control(), type)
                .filter(Control::isVisible)
                .toList();
    }

    private static void assertLarge(Control picture) {
        assertTrue(
                picture.getSize().x >= 700 && picture.getSize().y >= 300,
                picture.getSize().toString());
    }

    @Test
    void anOverviewHasOneRowOfFiguresALargePictureAndItsRisksInRed() {
        ProjectNode utility = riverton();
        for (ProjectNode node :
                List.of(utility.project().root(), zone(utility, "Water Tower"), zone(utility, "Hill"), utility)) {
            editor(node);
            photograph("overview-" + node.title().split(" ")[0]);
            assertEquals(1, visible(Tiles.class).size());
            ChartView picture = visible(ChartView.class).getFirst();
            assertEquals(node.equals(utility), picture.chart().isMap());
            assertLarge(picture.chart().isMap() ? picture.map() : picture.plot());
        }
        assertEquals(
                1,
                all(visible(Tiles.class).getFirst().getParent().getParent(), ProgressBar.class)
                        .count());
        for (String risk : List.of(
                "Unconfirmed burst", "PRV failed open", "already below the minimum pressure", "fall to 14.0 m")) {
            assertTrue(
                    visible(Link.class).stream()
                            .anyMatch(line -> line.getText().contains(risk)
                                    && line.getForeground().equals(Theme.ALERT.colour())),
                    risk);
        }
    }

    private static int rowOf(Grid grid, String label) {
        return IntStream.range(0, grid.model().rows())
                .filter(row -> grid.model().cell(row, 0).text().startsWith(label)
                        && grid.model().cell(row, 1).edit().isPresent())
                .findFirst()
                .orElseThrow();
    }

    /** Types into a cell, and ends with Enter. */
    private static void enter(Grid grid, int row, int column, String text) {
        grid.control().forceFocus();
        grid.select(row, column);
        grid.control()
                .doCommand(
                        new EditSelectionCommand(grid.control(), grid.control().getConfigRegistry()));
        ICellEditor cell = grid.control().getActiveCellEditor();
        cell.setEditorValue(text);
        cell.commit(SelectionLayer.MoveDirectionEnum.DOWN, true);
        settle();
    }

    private static void pressWithControl(Control focus, char key) {
        var event = new Event();
        event.keyCode = key;
        event.character = (char) (key - 'a' + 1);
        event.stateMask = SWT.MOD1;
        focus.notifyListeners(SWT.KeyDown, event);
        settle();
    }

    @Test
    void aComparisonMarksABrokenLimitKeepsItsRowsAndSurvivesAnInvalidEntry() {
        ProjectNode zone = zone(sample(), "Riverside");
        zone.project().saveAs(folder.resolve("p.nightline"));
        ComparisonEditor editor = ComparisonEditor.create(
                zone,
                analysis("pressure"),
                List.of(
                        new Proposal("Fixed", Map.of("control", "fixed", "outletPressure", "70")),
                        new Proposal("Timed", Map.of("control", "time")),
                        new Proposal("Remote", Map.of("control", "remote"))));
        photograph("comparison");
        Grid grid = editor.grid();
        assertEquals(1, visible(NatTable.class).size());
        int outlet = rowOf(grid, "Fixed outlet pressure");
        int fixed = grid.model().headings().indexOf("Fixed");
        Supplier<List<String>> above = () -> IntStream.rangeClosed(0, outlet)
                .mapToObj(row -> grid.model().cell(row, 0).text())
                .toList();
        List<String> before = above.get();

        enter(grid, outlet, fixed, "25");
        photograph("comparison-broken");
        assertEquals(before, above.get());
        assertEquals("Breaks a limit", cell(grid, "Status", "Fixed").text());
        assertTrue(cell(grid, "Leakage saving (", "Fixed").number()
                > cell(grid, "Leakage saving (", "Remote").number());
        assertEquals(
                GridCell.Mark.BEST, cell(grid, "Leakage saving (", "Remote").mark());
        assertTrue(IntStream.range(0, grid.model().rows())
                .noneMatch(row -> grid.model().cell(row, fixed).mark() == GridCell.Mark.BEST));

        enter(grid, outlet, fixed, "high");
        assertTrue(
                editor.banner().text().contains("'high' is not a number"),
                editor.banner().text());
        assertTrue(zone.project().history().isUnsaved());
        assertEquals(List.of(outlet), grid.selectedRows());
        // The next cell is a choice, whose open list would swallow the keys.
        assertNull(grid.control().getActiveCellEditor());
        pressWithControl(grid.control(), 's');
        assertFalse(zone.project().history().isUnsaved());
        enter(grid, outlet, fixed, "26");
        assertTrue(editor.banner().text().startsWith("Fixed: "), editor.banner().text());
    }

    @Test
    void campaignsOpenOnAnAnalysisThatTellsThemApart() {
        ProjectNode zone = zone(sample(), "Lakeside");
        open(zone, "renewal");
        var editor = (ComparisonEditor) Editors.open(
                "comparison",
                ((Zone) zone.element()).getCampaigns().stream().map(zone::at).toList());
        photograph("comparison-campaigns");
        GridModel model = editor.grid().model();
        assertNotEquals(analysis("renewal").title(), model.headings().getFirst());
        assertTrue(IntStream.range(0, model.rows())
                .anyMatch(row -> Math.abs(
                                model.cell(row, 1).number() - model.cell(row, 2).number())
                        > 1));
    }

    @Test
    void twoProgrammesStandSideBySide() {
        ComparisonEditor editor = ComparisonEditor.create(
                riverton(),
                analysis("plan"),
                List.of(
                        new Proposal("Slow", Map.of("budgets", "2027:20000,2028:20000")),
                        new Proposal("Fast", Map.of("budgets", "2027:90000,2029:9000"))));
        photograph("comparison-programmes");
        assertTrue(cell(editor.grid(), "Harbour", "Fast").text().startsWith("2027: "));
        editor.grid().select(editor.grid().model().rows() - 12, 0);
        photograph("comparison-actions");
        choose(editor.pages(), "Overlay");
        photograph("comparison-years");
        assertEquals(
                "Leakage by year", visible(ChartView.class).getFirst().chart().title());
    }

    @Test
    void thePortfolioWrapsLongTextAndItsRankingIsLarge() {
        var portfolio = (PortfolioEditor) Editors.open("portfolio", List.of(riverton()));
        photograph("portfolio-table");
        NatTable table = portfolio.grid().control();
        portfolio.grid().select(0, portfolio.grid().model().headings().indexOf("Remark"));
        photograph("portfolio-remarks");
        assertTrue(IntStream.range(1, table.getRowCount())
                        .map(table::getRowHeightByPosition)
                        .max()
                        .orElseThrow()
                > 2 * Theme.lineHeight(table, Theme.plain()));
        portfolio.pages().choose(1);
        photograph("portfolio-ranking");
        assertLarge(visible(ChartView.class).getFirst());
    }

    @Test
    void aSortedGridKeepsItsRowsStillWhileValuesArePasted() {
        var dialog = new GridDialog(
                "Values", "", List.of("Name"), List.of(List.of("b"), List.of("c"), List.of("a")), rows -> {});
        dialog.setBlockOnOpen(false);
        dialog.open();
        Grid grid = dialog.grid();
        grid.sort(0, false);
        grid.select(2, 0);
        grid.paste("z\ny");
        assertEquals(
                List.of("z", "y", "c"),
                grid.shownRows().stream()
                        .limit(3)
                        .map(row -> grid.model().cell(row, 0).text())
                        .toList());
        grid.sort(-1, false);
        assertEquals(List.of(0, 1, 2), grid.shownRows().subList(0, 3));
        dialog.close();
    }

    @Test
    void datesSortByTimeInEveryLanguage() {
        List<LocalDate> days = List.of(LocalDate.of(2026, 1, 2), LocalDate.of(2025, 3, 10), LocalDate.of(2025, 12, 1));
        Table table = Table.of("days", "Days", days)
                .date("day", "Day", day -> day)
                .message("cell", verbatim("Cell"), Message::date)
                .build();
        var shell = new Shell(window());
        var grid = new Grid(Theme.SURFACE.box(shell, 1, 0));
        for (int column = 0; column < 2; column++) {
            int sorted = column;
            assertEquals(List.of(1, 2, 0), new Language(Locale.FRENCH, english -> english).call(() -> {
                        grid.show(GridModel.of(table, DisplayUnits.METRIC));
                        assertEquals("02/01/2026", grid.model().cell(0, sorted).text());
                        grid.sort(sorted, false);
                        return grid.shownRows();
                    }));
        }
        shell.dispose();
    }

    @Test
    void aCampaignWithManyChannelsShowsAFewAtATime() {
        ProjectNode root = sample();
        Campaign many = Outline.zones(root.project().model()).stream()
                .flatMap(zone -> zone.getCampaigns().stream())
                .max(Comparator.comparingInt(campaign -> campaign.getChannels().size()))
                .orElseThrow();
        CampaignPage page = editor(root.at(many)).show(many);
        photograph("campaign-picker");
        assertLarge(page.chart().plot());
        assertEquals(4, page.chart().chart().traces().size());
        for (int row = many.getChannels().size() - 7; row < many.getChannels().size(); row++) {
            page.grid().select(row, 0);
        }
        List<String> charted =
                page.chart().chart().traces().stream().map(Trace::label).toList();
        assertEquals(6, charted.size());
        assertTrue(charted.contains(many.getChannels().getLast().getName()));
    }
}
