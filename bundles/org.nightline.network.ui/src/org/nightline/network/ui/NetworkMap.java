package org.nightline.network.ui;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Column;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Ink;
import org.nightline.core.results.Result;
import org.nightline.core.results.Trace;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.plot.Extent;
import org.nightline.plot.Ticks;
import org.nightline.ui.Panel;
import org.nightline.ui.widgets.Theme;
import org.nightline.ui.widgets.chart.ChartView;

/** The map of a network model with its time slider, and the chart of the picked node. */
public final class NetworkMap implements Panel {
    private static final List<String> QUANTITIES = List.of("pressure", "leakage");

    private record Widgets(Combo quantity, Scale slider, Label time, ChartView map, ChartView chart) {}

    private Optional<Widgets> widgets = Optional.empty();
    private Optional<MapData> data = Optional.empty();
    private DisplayUnits units = DisplayUnits.METRIC;
    private Extent range = new Extent(0, 1);
    private String picked = "";

    @Override
    public String title() {
        return tr("Map");
    }

    @Override
    public Control create(Composite parent) {
        Composite box = Theme.SURFACE.box(parent, 4, 2);
        Combo quantity = Theme.combo(box, List.of(tr("Pressure"), tr("Leakage")), index -> recolour());
        var find = new Text(box, SWT.SEARCH);
        find.setMessage(tr("Find a node"));
        find.addModifyListener(
                event -> data.filter(map -> map.ids.contains(find.getText().strip()))
                        .ifPresent(map -> pick(find.getText().strip())));
        Scale slider = Theme.across(new Scale(box, SWT.HORIZONTAL));
        slider.addListener(SWT.Selection, event -> draw());
        Label time = Theme.TEXT.label(box, "000:00 h");
        SashForm sash = Theme.sash(box, SWT.HORIZONTAL);
        ((GridData) sash.getLayoutData()).horizontalSpan = 4;
        var plan = new ChartView(sash);
        plan.map().onPick(id -> data.filter(map -> map.ids.contains(id)).ifPresent(map -> pick(id)));
        widgets = Optional.of(new Widgets(quantity, slider, time, plan, new ChartView(sash)));
        sash.setWeights(60, 40);
        return box;
    }

    @Override
    public void show(Result result, DisplayUnits shownIn) {
        var map = new MapData(result);
        data = Optional.of(map);
        units = shownIn;
        widgets.orElseThrow().slider().setMaximum(Math.max(1, map.times() - 1));
        widgets.get().slider().setEnabled(map.times() > 1);
        pick(
                map.ids.contains(picked)
                        ? picked
                        : map.ids.get(map.marked.values().stream().findFirst().orElse(0)));
        recolour();
    }

    private String quantity() {
        return QUANTITIES.get(widgets.orElseThrow().quantity().getSelectionIndex());
    }

    private void recolour() {
        range = data.orElseThrow().range(quantity());
        draw();
    }

    private void pick(String id) {
        MapData map = data.orElseThrow();
        picked = id;
        int node = map.ids.indexOf(id);
        Doubles hours = map.history("hour", node);
        Trace.Style style = map.times() > 1 ? Trace.Style.LINE : Trace.Style.POINTS;
        widgets.orElseThrow()
                .chart()
                .show(
                        Chart.of(
                                        "node",
                                        msg("Node {id}", id),
                                        new Axis(msg("Node {id}", id), Unit.NONE, Axis.Scale.HOURS, List.of()),
                                        Axis.of(msg("Pressure"), Unit.PRESSURE))
                                .right(Axis.fromZero(msg("Leakage"), Unit.FLOW))
                                .add(Trace.of(msg("Pressure"), style, Ink.AZP, hours, map.history("pressure", node)))
                                .add(Trace.of(msg("Leakage"), style, Ink.LEAKAGE, hours, map.history("leakage", node))
                                        .onRight())
                                .build(),
                        units);
        draw();
    }

    private void draw() {
        MapData map = data.orElseThrow();
        Widgets parts = widgets.orElseThrow();
        int first = Math.min(parts.slider().getSelection(), map.times() - 1) * map.x.size();
        Column.Numbers column = map.column(quantity());
        parts.time().setText(Ticks.label(Axis.HOURS, map.column("hour").values().get(first), units) + " h");
        parts.map().show(Chart.of("map", msg("Map"), map.coloured(column, first, range, units)), units);
        parts.map().map().choose(Set.of(picked));
    }
}
