package org.nightline.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.Test;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.model.Area;
import org.nightline.model.Element;
import org.nightline.model.Project;
import org.nightline.model.Scope;
import org.nightline.model.Utility;
import org.nightline.ui.internal.editor.AreaEditor;
import org.nightline.ui.internal.parts.Editors;
import org.nightline.ui.internal.parts.PagedEditor;
import org.nightline.ui.internal.parts.Results;
import org.nightline.ui.widgets.Pages;
import org.nightline.ui.widgets.Theme;
import org.nightline.ui.widgets.chart.ChartView;
import org.nightline.workspace.internal.ProjectNode;

/**
 * Opens every page of the sample, holds the sizes of its pictures and the counts of its tabs, and photographs it. It
 * knows pages only by their ids, so it runs in any language, theme and size.
 *
 * <p>To save time, a page is opened for one subject that has a result for it. With {@code -Dlook.all=true}, it is opened
 * for every subject. {@code -Dlook.pages} limits the pages by a pattern.
 */
class LookTest extends WorkbenchTestCase {
    private static final Point LEAST_PICTURE = new Point(700, 300);

    private final List<String> faults = new ArrayList<>();

    @Test
    void everyPageGivesItsPictureTheRoomAndHasFewTabs() {
        ProjectNode root = sample();
        Project project = root.project().model();
        // The subjects with most to show come first.
        List<Element> subjects = new ArrayList<>(Stream.of("Riverside", "Hill")
                .map(name -> zone(root, name).element())
                .toList());
        project.eAllContents().forEachRemaining(each -> {
            if (each instanceof Scope scope && !subjects.contains(scope)) {
                subjects.add(scope);
            }
        });
        subjects.add(project);
        Set<String> seen = new HashSet<>();
        for (Element subject : subjects) {
            ProjectNode node = root.at(subject);
            String kind = Editors.iconOf(subject);
            boolean isFirst = seen.add(kind) || Boolean.getBoolean("look.all");
            List<String> pages = isFirst
                    ? editor(node).tabs().pageIds()
                    : subject instanceof Area ? furtherPages(node, seen) : List.of();
            pages.stream()
                    .filter(page -> page.matches(System.getProperty("look.pages", ".*")))
                    .forEach(page -> visit(node, page, seen));
            Editors.page().closeAllEditors(false);
        }
        assertEquals("", String.join("\n", faults));
        workspace().catalog().analyses().stream()
                .filter(analysis -> analysis.getClass().getName().startsWith("org.nightline.")
                        && System.getProperty("look.pages") == null)
                .forEach(analysis -> assertTrue(
                        seen.contains("zone-" + analysis.id()) || seen.contains("utility-" + analysis.id()),
                        analysis.id()));
    }

    /** Returns the analyses that have their first result for this kind of subject, and a utility's pages of pictures. */
    private static List<String> furtherPages(ProjectNode node, Set<String> seen) {
        Stream<String> own =
                node.element() instanceof Utility ? Stream.of(PagedEditor.MAP, PagedEditor.PROGRAMME) : Stream.empty();
        return Stream.concat(
                        own,
                        node.catalog().analyses(node.level().orElseThrow()).stream()
                                .filter(analysis ->
                                        !seen.contains(Editors.iconOf(node.element()) + "-" + analysis.id()))
                                .filter(analysis -> !Results.of(analysis, node.inputs(), Cancellation.NEVER)
                                        .figures()
                                        .isEmpty())
                                .map(Analysis::id))
                .toList();
    }

    private void visit(ProjectNode node, String page, Set<String> seen) {
        AreaEditor editor = editor(node);
        editor.turnTo(page);
        String name = Editors.iconOf(node.element()) + "-" + page.replace("page.", "");
        String place = name + "-" + node.element().getName().replaceAll("\\W+", "_");
        photograph("look/" + place);
        assertEquals(page, editor.tabs().front());
        Pages main = editor.tabs().mainTabs();
        expect(main.ids().size() <= 6 && main.idsInRow().equals(main.ids()), place, "main tabs " + main.ids());
        shown(editor, CTabFolder.class)
                .map(folder -> (Pages) folder.getData())
                .filter(tabs -> tabs != main)
                .forEach(tabs -> expect(tabs.idsInRow().size() <= 5, place, "tabs " + tabs.idsInRow()));
        shown(editor, Combo.class)
                .forEach(combo -> expect(
                        Theme.textWidth(combo, combo.getFont(), combo.getText()) + 36 <= combo.getSize().x,
                        place,
                        "clipped " + combo.getText()));
        // A timeline or a diagram is a plain canvas, and so are a legend and a banner, which are low.
        Stream<Point> drawn = shown(editor, ChartView.class).findAny().isPresent()
                ? Stream.empty()
                : shown(editor, Canvas.class)
                        .filter(canvas -> canvas.getClass() == Canvas.class)
                        .map(Control::getSize)
                        .filter(size -> size.y > 100);
        Stream.concat(drawn, shown(editor, ChartView.class).map(LookTest::plotOf))
                .max(Comparator.comparingInt(size -> size.x * size.y))
                .ifPresent(size -> expectRoom(size, place));
        node.catalog()
                .find(page)
                .map(analysis -> editor.show(analysis).view())
                .filter(view -> !view.result().figures().isEmpty())
                .ifPresent(view -> {
                    seen.add(name);
                    expect(view.tiles().leftOut() == 0, place, "headline figures are left out");
                    expect(
                            view.result().charts().isEmpty()
                                    || view.pageParent().isVisible(),
                            place,
                            "opens on no picture");
                });
    }

    /** Returns the size of the plot or the map itself, without its axes and its legend. */
    private static Point plotOf(ChartView chart) {
        return chart.chart().isMap()
                ? new Point((int) chart.map().window().width(), (int)
                        chart.map().window().height())
                : chart.plot().getSize();
    }

    private void expectRoom(Point size, String place) {
        expect(
                size.x >= LEAST_PICTURE.x && size.y >= LEAST_PICTURE.y,
                place,
                "the picture is " + size.x + " x " + size.y);
    }

    private void expect(boolean holds, String place, String fault) {
        if (!holds) {
            faults.add(place + ": " + fault);
        }
    }

    private static <T extends Control> Stream<T> shown(AreaEditor editor, Class<T> type) {
        return all(editor.control(), type).filter(Control::isVisible);
    }
}
