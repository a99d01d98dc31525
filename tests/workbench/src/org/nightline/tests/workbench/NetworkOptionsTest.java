package org.nightline.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.nightline.core.Document;
import org.nightline.core.map.MapLayer;
import org.nightline.core.text.Message;
import org.nightline.engine.project.Outline;
import org.nightline.model.Option;
import org.nightline.model.Zone;
import org.nightline.ui.internal.editor.AnalysisPage;
import org.nightline.ui.widgets.Pages;
import org.nightline.ui.widgets.chart.MapCanvas;
import org.nightline.workspace.internal.ProjectNode;

/** From a model to two PRV schemes side by side. */
class NetworkOptionsTest extends WorkbenchTestCase {
    private static final Document.Type MODEL = new Document.Type(Message.verbatim("Model"), ".inp");

    /** Wide pipes under a valve that holds a head of 80 m. Q and T close a loop, and D lies at 30 m. */
    private static final byte[] TEXT =
            ("[OPTIONS]|UNITS CMH|[TIMES]|DURATION 24|PATTERN TIMESTEP 12|[PATTERNS]|1 0.5 1.5"
                            + "|[JUNCTIONS]|I 0|A 0 1|B 10 2|C 10 1|D 30 5|[RESERVOIRS]|R 100|[PIPES]|in R I 100 900 140"
                            + "|P A B 500 900 140 ;High Street|Q B D 500 900 140|S B C 500 900 140|T C D 500 900 140"
                            + "|[VALVES]|V I A 900 PRV 80|[LEAKAGE]|Q 5 0|S 5 0"
                            + "|[COORDINATES]|R 0 0|I 100 0|A 300 0|B 800 0|C 1050 400|D 1300 0")
                    .replace('|', '\n')
                    .getBytes(StandardCharsets.UTF_8);

    private static List<MapCanvas> maps() {
        return all(window(), MapCanvas.class).filter(Control::isVisible).toList();
    }

    private static void click(double x, double y) {
        MapCanvas map = maps().getFirst();
        var event = new Event();
        event.button = 1;
        event.x = (int) Math.round(map.window().left(x));
        event.y = (int) Math.round(map.window().top(y));
        map.plan().notifyListeners(SWT.MouseDown, event);
        map.plan().notifyListeners(SWT.MouseUp, event);
        settle();
    }

    private static void set(String setting, String button) {
        Composite panel = maps().getFirst().getParent().getParent().getParent();
        all(panel, Text.class).toList().getLast().setText(setting);
        press(panel, button);
    }

    private static void pick(String item) {
        Combo combo = all(window(), Combo.class)
                .filter(each -> each.isVisible() && each.indexOf(item) >= 0)
                .findFirst()
                .orElseThrow();
        combo.select(combo.indexOf(item));
        combo.notifyListeners(SWT.Selection, new Event());
        settle();
    }

    private static void turnTo(String id) {
        all(window(), Composite.class)
                .filter(each -> each.isVisible()
                        && each.getData() instanceof Pages pages
                        && pages.ids().contains(id))
                .forEach(each -> ((Pages) each.getData()).choose(id));
        settle();
    }

    private static double value(MapCanvas map, String pipe) {
        MapLayer links = map.shown().layer("links").orElseThrow();
        int item = 0;
        while (!links.id(item).equals(pipe)) {
            item++;
        }
        return links.value(item);
    }

    @Test
    void editsOnTheMapBecomeOptionsThatCompareSideBySide() {
        ProjectNode node = newZone();
        var zone = (Zone) node.element();
        node.edit(Message.EMPTY, () -> {
            Outline.attach(node.project().content(), zone, MODEL, new Document("town.inp", TEXT));
            Outline.set(zone, Map.of("waterCost", "1"));
        });
        open(node, "network");
        click(550, 0);
        set("forty", "Add a PRV");
        assertTrue(zone.getOptions().isEmpty());
        set("45", "Add a PRV");
        Option first = zone.getOptions().getFirst();
        assertEquals("P>B:45", first.getSettings().get("addedValves"));
        AnalysisPage page = open(node.at(first), "network");
        assertEquals(25, figure(page, "lowestPressure"), 0.01);

        click(1175, 200);
        press(window(), "Close it");
        assertEquals("T", first.getSettings().get("closedPipes"));
        node.project().history().undo();
        settle();
        assertEquals(List.of("addedValves"), List.copyOf(first.getSettings().keySet()));

        press(window(), "New option");
        click(200, 0);
        set("48.9", "Reset the valve");
        assertEquals(18.9, figure(open(node.at(zone.getOptions().getLast()), "network"), "lowestPressure"), 0.01);
        assertEquals(List.of("waterCost"), List.copyOf(zone.getSettings().keySet()));
        assertArrayEquals(TEXT, node.inputs().document(MODEL).orElseThrow().bytes());

        press(window(), "Compare options");
        turnTo("map");
        assertEquals(3, maps().size());
        assertEquals(
                1,
                maps().stream()
                        .map(map -> map.shown()
                                .layer("links")
                                .orElseThrow()
                                .styles()
                                .getLast()
                                .label()
                                .text())
                        .distinct()
                        .count());
        pick("Difference from Option 1");
        assertEquals(50 - 25, value(maps().getFirst(), "Q"), 0.01);
        assertEquals(18.9 - 25, value(maps().getLast(), "Q"), 0.01);
    }

    @Test
    void aNewOptionKeepsTheViewAndCanDropAnInheritedValve() {
        ProjectNode node = newZone();
        var zone = (Zone) node.element();
        node.edit(Message.EMPTY, () -> {
            Outline.attach(node.project().content(), zone, MODEL, new Document("town.inp", TEXT));
            Outline.set(zone, Map.of("addedValves", "P:45"));
        });
        open(node, "network");
        click(550, 0);
        maps().getFirst().zoom(2);
        double scale = maps().getFirst().window().scale();
        press(window(), "New option");
        Option option = zone.getOptions().getFirst();
        AnalysisPage page = open(node.at(option), "network");
        assertEquals(scale, maps().getFirst().window().scale());
        assertEquals(Set.of("P"), maps().getFirst().chosen());

        press(window(), "Close it");
        press(window(), "Remove the change");
        assertEquals(Map.of("addedValves", "-"), Map.copyOf(option.getSettings().map()));
        assertEquals(80 - 30, figure(page, "lowestPressure"), 0.01);
    }

    @Test
    void theNextStepIsNotFoldedIntoTheMenu() {
        ProjectNode node = newZone();
        var zone = (Zone) node.element();
        node.edit(Message.EMPTY, () -> {
            Outline.attach(node.project().content(), zone, MODEL, new Document("town.inp", TEXT));
            Outline.set(zone, Map.of("valveCount", "1"));
        });
        open(node, "siting");
        assertTrue(all(window(), Button.class)
                .anyMatch(button -> button.isVisible() && button.getText().equals("Save as an option and compare")));
    }
}
