package org.nightline.ui.internal.compare;

import static org.nightline.core.text.Message.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.nightline.core.map.ComparedMaps;
import org.nightline.core.map.LayeredMap;
import org.nightline.core.results.Chart;
import org.nightline.core.units.DisplayUnits;
import org.nightline.ui.widgets.Theme;
import org.nightline.ui.widgets.chart.ChartView;
import org.nightline.ui.widgets.chart.MapCanvas;

/** The maps of a comparison's sides, which share one colour scale and move together, or their differences from one side. */
final class MapsSideBySide {
    /** @param broken whether the side breaks a limit */
    record Side(String name, boolean broken, Chart chart) {}

    private final Composite box;
    private final Combo mode;
    private final Composite cells;
    private final List<Label> titles = new ArrayList<>();
    private final List<ChartView> views = new ArrayList<>();
    private List<Side> sides = List.of();
    private DisplayUnits units = DisplayUnits.METRIC;

    MapsSideBySide(Composite parent) {
        box = Theme.SURFACE.box(parent, 1, 4);
        mode = Theme.combo(box, List.of(), index -> draw());
        cells = Theme.fill(Theme.SURFACE.box(box, 1, 0));
        ((GridLayout) cells.getLayout()).makeColumnsEqualWidth = true;
    }

    Composite control() {
        return box;
    }

    void show(List<Side> shown, DisplayUnits shownIn) {
        sides = shown;
        units = shownIn;
        boolean subtracts = ComparedMaps.canSubtract(maps(sides));
        String[] modes = Stream.concat(
                        Stream.of(tr("Values on one scale")),
                        sides.stream().filter(any -> subtracts).map(side -> tr("Difference from {option}", side.name)))
                .toArray(String[]::new);
        if (!Arrays.equals(modes, mode.getItems())) {
            mode.setItems(modes);
            mode.select(0);
        }
        Theme.show(mode, subtracts);
        draw();
    }

    private static List<LayeredMap> maps(List<Side> sides) {
        return sides.stream()
                .map(side -> LayeredMap.of(side.chart).orElseThrow())
                .toList();
    }

    private void draw() {
        int reference = mode.getSelectionIndex() - 1;
        List<Side> shown = new ArrayList<>(sides);
        if (reference >= 0) {
            shown.remove(reference);
        }
        List<LayeredMap> maps = reference < 0
                ? ComparedMaps.onOneScale(maps(shown))
                : ComparedMaps.differences(maps(sides).get(reference), maps(shown));
        makeCells(shown.size());
        for (int i = 0; i < shown.size(); i++) {
            Side side = shown.get(i);
            titles.get(i).setText(Theme.literal(side.broken ? tr("{option}: breaks a limit", side.name) : side.name));
            titles.get(i).setForeground((side.broken ? Theme.ALERT : Theme.TEXT).colour());
            views.get(i).show(Chart.of(side.chart.id(), side.chart.titleMessage(), maps.get(i)), units);
        }
        MapCanvas[] canvases = views.stream().map(ChartView::map).toArray(MapCanvas[]::new);
        if (ComparedMaps.coincide(maps)) {
            MapCanvas.link(canvases);
        } else {
            Stream.of(canvases).forEach(MapCanvas::link);
        }
        box.layout(true, true);
    }

    private void makeCells(int count) {
        if (count != views.size()) {
            // A new map shows everything, so the others must too.
            views.forEach(ChartView::showAll);
        }
        while (views.size() > count) {
            titles.removeLast();
            views.removeLast().getParent().dispose();
        }
        while (views.size() < count) {
            Composite cell = Theme.fill(Theme.SURFACE.box(cells, 1, 0));
            titles.add(Theme.across(Theme.TEXT.label(cell, "")));
            titles.getLast().setAlignment(SWT.CENTER);
            titles.getLast().setFont(Theme.bold());
            views.add(Theme.fill(new ChartView(cell)));
        }
        ((GridLayout) cells.getLayout()).numColumns = count <= 4 ? Math.max(1, count) : 3;
    }
}
