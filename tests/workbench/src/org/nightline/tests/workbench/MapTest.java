package org.nightline.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.junit.jupiter.api.Test;
import org.nightline.core.map.MapLayer;
import org.nightline.core.map.PackedShapes;
import org.nightline.model.Utility;
import org.nightline.ui.internal.map.MapPage;
import org.nightline.ui.widgets.chart.MapCanvas;
import org.nightline.workspace.internal.ProjectNode;

/** The utility's map. */
class MapTest extends WorkbenchTestCase {
    private static ProjectNode town(ProjectNode root) {
        return root.at(zone(root, "Castle").enclosing(Utility.class).orElseThrow());
    }

    private static MapPage mapOf(ProjectNode utility) {
        MapPage page = editor(utility).showMap();
        settle();
        return page;
    }

    private static void select(String start) {
        Combo combo = all(window(), Combo.class)
                .filter(each -> each.isVisible() && Stream.of(each.getItems()).anyMatch(item -> item.startsWith(start)))
                .findFirst()
                .orElseThrow();
        combo.select(Stream.of(combo.getItems())
                .map(item -> item.startsWith(start))
                .toList()
                .indexOf(true));
        combo.notifyListeners(SWT.Selection, new Event());
        settle();
    }

    private static void run(MapPage page, String submenu, String start) {
        page.menu().notifyListeners(SWT.Show, new Event());
        item(item(page.menu(), submenu).getMenu(), start).notifyListeners(SWT.Selection, new Event());
        settle();
    }

    private static MenuItem item(Menu menu, String start) {
        return Stream.of(menu.getItems())
                .filter(item -> item.getText().startsWith(start))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aClickSelectsInTheNavigatorAndTheOtherWayRound() {
        ProjectNode root = sample();
        MapCanvas map = mapOf(town(root)).view().map();
        photograph("map");
        MapLayer zones = map.shown().layer("zones").orElseThrow();
        PackedShapes.Bounds castle = zones.shapes().bounds(1);
        var click = new Event();
        click.button = 1;
        click.x = (int) map.window().left((castle.west() + castle.east()) / 2);
        click.y = (int) map.window().top((castle.south() + castle.north()) / 2);
        map.plan().notifyListeners(SWT.MouseDown, click);
        map.plan().notifyListeners(SWT.MouseUp, click);
        map.plan().notifyListeners(SWT.MouseHover, click);
        photograph("map-card");
        assertEquals(List.of(zone(root, "Castle")), tracker().nodes());
        tracker().select(List.of(zone(root, "Granary")));
        settle();
        assertEquals(Set.of(zone(root, "Granary").element().getId()), map.chosen());

        select("Mains renewal");
        select("Bursts");
        assertTrue(map.shown().layer("zones").orElseThrow().name().text().startsWith("Bursts"));
        select("None");
        select("Mains by material");
        photograph("map-materials");
        assertEquals("Zones", map.shown().layer("zones").orElseThrow().name().text());
        assertEquals(Set.of(zone(root, "Granary").element().getId()), map.chosen());
    }

    @Test
    void aLayerIsSwitchedOffExportedAndRemovedAndThatIsUndone() throws IOException {
        ProjectNode town = town(sample());
        MapPage page = mapOf(town);
        MapCanvas map = page.view().map();
        run(page, "Show", "Bursts");
        assertEquals(Set.of("bursts"), map.filter().hidden());

        Path file = folder.resolve("zones.geojson");
        page.layers().export(((Utility) town.element()).getMapLayers().getFirst(), file);
        assertTrue(Files.readString(file).contains("\"zone\":\"Castle\""));
        assertTrue(Files.readString(file).contains("\"nightflow_"));

        run(page, "Remove", "Mains");
        assertFalse(map.shown().layer("mains").isPresent());
        town.project().history().undo();
        settle();
        assertTrue(map.shown().layer("mains").isPresent());
    }
}
