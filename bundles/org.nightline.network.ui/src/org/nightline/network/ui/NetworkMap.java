package org.nightline.network.ui;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.nightline.core.Snapshot;
import org.nightline.core.map.ColourScale;
import org.nightline.core.map.LayeredMap;
import org.nightline.core.map.MapLayer;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Result;
import org.nightline.core.settings.Proposal;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.network.internal.EditableLink;
import org.nightline.network.internal.ModelMaps;
import org.nightline.plot.Ticks;
import org.nightline.ui.EditingPanel;
import org.nightline.ui.widgets.Theme;
import org.nightline.ui.widgets.chart.ChartView;

/** The map of a network model, with a time slider. A picked node shows its chart, and a picked link can be edited. */
public final class NetworkMap implements EditingPanel {
    private enum Colouring {
        LOWEST,
        PRESSURE,
        LEAKAGE;

        String column() {
            return this == LEAKAGE ? "leakage" : "pressure";
        }
    }

    private record Widgets(
            Combo colouring, Scale slider, Label time, SashForm sash, ChartView map, ChartView chart, LinkBar bar) {}

    private record Shown(
            Result result, LayeredMap map, List<EditableLink> links, NodeHistories nodes, DisplayUnits units) {}

    /** A node and a link may have the same id. */
    private record Pick(boolean isLink, String id) {}

    private Optional<Widgets> widgets = Optional.empty();
    private Optional<Shown> shown = Optional.empty();
    private Optional<LinkBar.Site> site = Optional.empty();
    private Optional<Pick> picked = Optional.empty();
    private Optional<ColourScale> scale = Optional.empty();

    @Override
    public String title() {
        return tr("Map");
    }

    @Override
    public String chartId() {
        return ModelMaps.MAP;
    }

    @Override
    public void editWith(Snapshot inputs, boolean isOption, Consumer<Proposal> edit) {
        site = Optional.of(new LinkBar.Site(inputs, isOption, edit));
    }

    @Override
    public void continueFrom(EditingPanel earlier) {
        var from = (NetworkMap) earlier;
        Widgets parts = widgets.orElseThrow();
        Widgets old = from.widgets.orElseThrow();
        picked = from.picked;
        parts.colouring.select(old.colouring.getSelectionIndex());
        parts.slider.setMaximum(old.slider.getMaximum());
        parts.slider.setSelection(old.slider.getSelection());
        parts.map.map().takeViewOf(old.map.map());
        if (shown.isPresent()) {
            recolour();
            showPicked();
        }
    }

    @Override
    public Control create(Composite parent) {
        Composite box = Theme.SURFACE.box(parent, 1, 0);
        ((GridLayout) box.getLayout()).verticalSpacing = 0;
        Composite tools = Theme.across(Theme.SURFACE.box(box, 4, 2));
        ((GridLayout) tools.getLayout()).marginWidth = 6;
        Combo colouring = Theme.combo(
                tools,
                List.of(tr("Lowest pressure"), tr("Pressure over time"), tr("Leakage over time")),
                index -> recolour());
        var find = new Text(tools, SWT.SEARCH);
        find.setMessage(tr("Find a pipe or node"));
        find.addModifyListener(event -> find(find.getText().strip()));
        Scale slider = Theme.across(new Scale(tools, SWT.HORIZONTAL));
        slider.addListener(SWT.Selection, event -> draw());
        Label time = Theme.TEXT.label(tools, "0000:00 h");
        SashForm sash = Theme.sash(box, SWT.HORIZONTAL);
        var map = new ChartView(sash);
        map.map().onPickIn((layer, id) -> pick(new Pick(ModelMaps.OF_LINKS.contains(layer), id)));
        widgets = Optional.of(new Widgets(colouring, slider, time, sash, map, new ChartView(sash), new LinkBar(box)));
        sash.setWeights(62, 38);
        return box;
    }

    @Override
    public void show(Result result, DisplayUnits units) {
        if (shown.filter(last -> last.result == result && last.units.equals(units))
                .isEmpty()) {
            LayeredMap map = result.charts().stream()
                    .filter(chart -> chart.id().equals(chartId()))
                    .findFirst()
                    .flatMap(LayeredMap::of)
                    .orElseThrow();
            var nodes = new NodeHistories(result);
            shown = Optional.of(new Shown(result, map, EditableLink.allOf(result), nodes, units));
            widgets.orElseThrow().slider.setMaximum(Math.max(1, nodes.times() - 1));
            widgets.get().slider.setEnabled(nodes.times() > 1);
            recolour();
        }
        showPicked();
    }

    private void find(String id) {
        if (link(id).isPresent()) {
            pick(new Pick(true, id));
        } else if (shown.orElseThrow().nodes.has(id)) {
            pick(new Pick(false, id));
        }
    }

    private Optional<EditableLink> link(String id) {
        return shown.orElseThrow().links.stream()
                .filter(link -> link.id().equals(id))
                .findFirst();
    }

    private void pick(Pick pick) {
        // A second click on a node puts its chart away.
        picked = !pick.isLink && picked.equals(Optional.of(pick)) ? Optional.empty() : Optional.of(pick);
        showPicked();
    }

    private void showPicked() {
        Widgets parts = widgets.orElseThrow();
        Shown now = shown.orElseThrow();
        Optional<String> node =
                picked.filter(pick -> !pick.isLink).map(Pick::id).filter(now.nodes::has);
        node.ifPresent(id -> parts.chart.show(now.nodes.chart(id), now.units));
        Theme.showSides(parts.sash, true, node.isPresent());
        Optional<EditableLink> link = picked.filter(Pick::isLink).flatMap(pick -> link(pick.id));
        parts.bar.show(link, site.orElseThrow());
        parts.map
                .map()
                .choose(
                        layer -> ModelMaps.OF_LINKS.contains(layer.id()) == link.isPresent(),
                        picked.map(pick -> Set.of(pick.id)).orElse(Set.of()));
    }

    private Colouring colouring() {
        return Colouring.values()[widgets.orElseThrow().colouring.getSelectionIndex()];
    }

    private void recolour() {
        scale = shown.filter(any -> colouring() != Colouring.LOWEST)
                .map(now -> now.nodes.scale(now.links, colouring().column(), now.units));
        widgets.orElseThrow().slider.setVisible(scale.isPresent());
        widgets.get().time.setVisible(scale.isPresent());
        draw();
    }

    private void draw() {
        Widgets parts = widgets.orElseThrow();
        Shown now = shown.orElseThrow();
        int time = Math.min(parts.slider.getSelection(), now.nodes.times() - 1);
        parts.time.setText(Ticks.label(Axis.HOURS, now.nodes.hour(time), now.units) + " h");
        LayeredMap map = scale.map(colours -> now.map.withLayers(
                        layer -> layer.id().equals(ModelMaps.LINKS) ? at(time, layer, colours) : layer))
                .orElse(now.map);
        parts.map.show(Chart.of(chartId(), msg("Map"), map), now.units);
    }

    private MapLayer at(int time, MapLayer links, ColourScale colours) {
        Shown now = shown.orElseThrow();
        String column = colouring().column();
        double[] values = now.links.stream()
                .mapToDouble(link -> now.nodes.along(link, column, time))
                .toArray();
        return links.recoloured(
                colouring() == Colouring.LEAKAGE
                        ? msg("Leakage per junction ({unit})", now.units.symbolMessage(Unit.FLOW))
                        : msg("Pressure ({unit})", now.units.symbolMessage(Unit.PRESSURE)),
                colours,
                k -> values[k],
                k -> Message.joined(
                        "\n",
                        Double.isNaN(values[k])
                                ? List.of(links.id(k))
                                : List.of(links.id(k), colours.quantity(values[k]))));
    }
}
