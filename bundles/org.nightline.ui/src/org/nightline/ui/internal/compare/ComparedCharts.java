package org.nightline.ui.internal.compare;

import static org.nightline.core.text.Message.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.engine.compare.Comparison;
import org.nightline.plot.Frame;
import org.nightline.plot.Legend;
import org.nightline.ui.widgets.Pages;
import org.nightline.ui.widgets.ScreenPen;
import org.nightline.ui.widgets.Theme;
import org.nightline.ui.widgets.chart.ChartView;

/** The charts of a comparison: one quantity of every side overlaid, or a chart for each side on equal axes. */
final class ComparedCharts {
    private static final int MOST_SIDES = 6;
    private final Pages pages;
    private final Composite overlaid;
    private final Combo quantity;
    private final ChartView overlay;
    private final Composite row;
    private final Composite beside;
    private final Canvas legend;
    private final MapsSideBySide maps;
    private final List<Label> titles = new ArrayList<>();
    private final List<ChartView> views = new ArrayList<>();
    private Runnable redraw = () -> {};

    ComparedCharts(Composite parent) {
        pages = new Pages(parent);
        overlaid = Theme.SURFACE.box(pages.folder(), 1, 4);
        quantity = Theme.combo(overlaid, List.of(), index -> redraw.run());
        GridDataFactory.swtDefaults().hint(320, SWT.DEFAULT).applyTo(quantity);
        overlay = Theme.fill(new ChartView(overlaid));
        beside = Theme.SURFACE.box(pages.folder(), 1, 2);
        legend = new Canvas(beside, SWT.NO_FOCUS);
        GridDataFactory.fillDefaults().hint(60, 18).applyTo(legend);
        legend.addPaintListener(event -> views.stream()
                .limit(1)
                .forEach(view -> Legend.paint(
                        view.chart(),
                        new ScreenPen(event.gc),
                        56,
                        0,
                        Double.MAX_VALUE,
                        Theme.MUTED.rgb(),
                        view.units())));
        row = Theme.fill(Theme.SURFACE.box(beside, 1, 0));
        row.setLayout(new FillLayout());
        maps = new MapsSideBySide(pages.folder());
    }

    Composite pageParent() {
        return pages.folder();
    }

    Pages pages() {
        return pages;
    }

    void show(Comparison comparison, Pages.Page first) {
        List<Pages.Page> all = new ArrayList<>(List.of(first));
        List<Chart> overlays = comparison.overlays();
        String[] names = overlays.stream().map(Chart::title).toArray(String[]::new);
        if (!Arrays.equals(names, quantity.getItems())) {
            quantity.setItems(names);
            quantity.select(0);
        }
        redraw = () -> overlay.show(overlays.get(quantity.getSelectionIndex()), comparison.units());
        if (!overlays.isEmpty()) {
            all.add(new Pages.Page("page.overlay", tr("Overlay"), overlaid, redraw));
        }
        Map<String, Chart> charts = new LinkedHashMap<>();
        comparison
                .sides()
                .forEach(side -> side.result().charts().forEach(chart -> charts.putIfAbsent(chart.id(), chart)));
        // Maps come before the overlay, since they show where the sides differ.
        all.addAll(
                1,
                charts.values().stream()
                        .filter(Chart::isMap)
                        .map(chart -> new Pages.Page(
                                chart.id(), chart.title(), maps.control(), () -> showMaps(comparison, chart.id())))
                        .toList());
        charts.values().stream()
                .filter(chart -> !chart.isMap())
                .forEach(chart -> all.add(
                        new Pages.Page(chart.id(), chart.title(), beside, () -> sideBySide(comparison, chart.id()))));
        pages.show(all);
    }

    private void showMaps(Comparison comparison, String id) {
        maps.show(
                comparison.sides().stream()
                        .flatMap(side -> side.result().charts().stream()
                                .filter(chart -> chart.id().equals(id) && chart.isMap())
                                .map(chart -> new MapsSideBySide.Side(side.name(), side.isBroken(), chart)))
                        .limit(MOST_SIDES)
                        .toList(),
                comparison.units());
    }

    private void sideBySide(Comparison comparison, String id) {
        List<Map.Entry<String, Chart>> charts = comparison.sides().stream()
                .flatMap(side -> side.result().charts().stream()
                        .filter(chart -> chart.id().equals(id))
                        .map(chart -> Map.entry(side.name(), chart)))
                .limit(MOST_SIDES)
                .toList();
        while (views.size() > charts.size()) {
            titles.removeLast();
            views.removeLast().getParent().dispose();
        }
        while (views.size() < charts.size()) {
            Composite cell = Theme.SURFACE.box(row, 1, 2);
            titles.add(Theme.across(Theme.TEXT.label(cell, "")));
            titles.getLast().setAlignment(SWT.CENTER);
            views.add(Theme.fill(new ChartView(cell).withoutLegend()));
        }
        Frame shared = charts.stream()
                .map(each -> Frame.of(each.getValue()))
                .reduce(Frame::union)
                .orElseThrow();
        for (int i = 0; i < charts.size(); i++) {
            Chart chart = charts.get(i).getValue();
            titles.get(i).setText(Theme.literal(charts.get(i).getKey()));
            // Campaigns lie at different times, so each keeps its own dates.
            views.get(i)
                    .show(
                            chart,
                            comparison.units(),
                            chart.x().scale() == Axis.Scale.TIME
                                    ? new Frame(Frame.of(chart).x(), shared.y(), shared.right())
                                    : shared);
        }
        row.layout(true, true);
        legend.redraw();
    }
}
