package org.nightline.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.nightline.core.Refusal;
import org.nightline.core.results.Figure;
import org.nightline.engine.project.Actions;
import org.nightline.engine.project.Outline;
import org.nightline.model.ActionRecord;
import org.nightline.model.Utility;
import org.nightline.ui.internal.programme.ProgrammePage;
import org.nightline.ui.widgets.grid.Grid;
import org.nightline.workspace.internal.ProjectNode;

/** A user keeps the programme's actions up to date. */
class ProgrammeTest extends WorkbenchTestCase {
    private static List<String> states(ProjectNode utility) {
        return Actions.in(utility.element())
                .map(action -> String.join(
                                " ", action.getTitle(), action.getStatus(), action.getStarted(), action.getFinished())
                        .strip())
                .toList();
    }

    private static void paste(Grid grid, int row, int column, String text) {
        grid.select(row, column);
        grid.paste(text);
        settle();
    }

    private static Map<String, Double> summaryOf(ProgrammePage page) {
        return page.summary().stream()
                .collect(Collectors.toMap(Figure::id, figure -> figure.amount().orElseThrow()));
    }

    @Test
    void actionsArePastedEditedAndUndoneAndAnImpossiblePasteChangesNothing() {
        ProjectNode zone = newZone();
        ProjectNode utility = zone.at(zone.enclosing(Utility.class).orElseThrow());
        ProgrammePage page = editor(utility).showProgramme();
        settle();
        photograph("programme-empty");
        Grid grid = page.grid();
        paste(
                grid,
                0,
                0,
                "Zone\tLeak detection and repair\t2026-03-02\t2026-03-20\t8000\nZone\tFlush the mains\t2026-04-01\t\t500\n");
        List<String> pasted = List.of(
                "Leak detection and repair done 2026-03-02 2026-03-20", "Flush the mains inProgress 2026-04-01");
        assertEquals(pasted, states(utility));
        assertEquals(
                List.of(1, 0),
                Actions.in(utility.element())
                        .map(ActionRecord::getRemedies)
                        .map(List::size)
                        .toList());
        assertEquals(Map.of("actions", 2.0, "done", 1.0, "overdue", 0.0, "committed", 8500.0), summaryOf(page));

        // The new start lies after the old finish, which is no fault once the finish has moved too.
        paste(grid, 0, 2, "2026-05-01\t2026-05-09");
        assertEquals(
                "Leak detection and repair done 2026-05-01 2026-05-09",
                states(utility).getFirst());
        utility.project().history().undo();
        settle();
        assertEquals(pasted, states(utility));

        assertThrows(Refusal.class, () -> paste(grid, 0, 2, "2026-03-03\t2026-03-21\n2026-04-02\t2026-04-01"));
        assertThrows(Refusal.class, () -> paste(grid, 2, 0, "Nowhere\tA survey"));
        assertEquals(pasted, states(utility));
        assertEquals("2026-03-02", grid.model().cell(0, 2).text());

        grid.select(1, 0);
        press(window(), "Remove the selected actions");
        assertEquals(1, page.timeline().rows().size());
    }

    @Test
    void theSamplesProgrammeShowsWhatIsDoneAndWhatIsOverdue() {
        ProjectNode root = sample();
        ProgrammePage page = editor(
                        root.at(Outline.named(root.project().model().getUtilities(), "Eastbrook (synthetic)")
                                .orElseThrow()))
                .showProgramme();
        settle();
        // 7,900, 6,100 and 5,000 were spent, and 5,900 is planned for the overdue action.
        assertEquals(Map.of("actions", 4.0, "done", 3.0, "overdue", 1.0, "committed", 24_900.0), summaryOf(page));
        photograph("programme");
        List<String> months = new ArrayList<>();
        whenOpen("Progress report", dialog -> {
            all(dialog, Table.class)
                    .flatMap(table -> Stream.of(table.getItems()))
                    .forEach(item -> months.add(item.getText()));
            dialog.close();
        });
        press(window(), "Progress report…");
        assertEquals(List.of("December 2025", "May 2025"), List.of(months.getFirst(), months.getLast()));
    }

    @Test
    void aRowBecomesAnActionOnceItHasAZoneAndATitle() {
        ProjectNode zone = newZone();
        ProjectNode utility = zone.at(zone.enclosing(Utility.class).orElseThrow());
        Grid grid = editor(utility).showProgramme().grid();
        grid.model().cell(0, 1).edit().orElseThrow().accept("Replace the bulk meter");
        settle();
        assertEquals(List.of(), states(utility));
        assertEquals("Choose a zone", grid.model().cell(0, 0).text());
        grid.model().cell(0, 0).edit().orElseThrow().accept("Zone");
        settle();
        assertEquals(List.of("Replace the bulk meter approved"), states(utility));
        assertEquals(2, grid.model().rows());
    }
}
