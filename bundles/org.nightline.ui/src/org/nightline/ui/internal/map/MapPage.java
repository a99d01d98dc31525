package org.nightline.ui.internal.map;

import static org.nightline.core.text.Message.tr;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.map.LayeredMap;
import org.nightline.core.results.Chart;
import org.nightline.core.text.Message;
import org.nightline.engine.compare.ZoneFigures;
import org.nightline.engine.map.MainsColouring;
import org.nightline.engine.map.UtilityChart;
import org.nightline.engine.map.ZoneColouring;
import org.nightline.engine.run.Inputs;
import org.nightline.model.Utility;
import org.nightline.ui.internal.imports.ImportDialogs;
import org.nightline.ui.internal.parts.Refresh;
import org.nightline.ui.widgets.BackgroundRefresh;
import org.nightline.ui.widgets.Theme;
import org.nightline.ui.widgets.chart.ChartView;
import org.nightline.workspace.internal.ProjectNode;

/** A utility's map, with its zones in the colours of any figure of any analysis. */
public final class MapPage {
    /** @param analysis the place in the list of analyses, after "None". It is empty until the user chooses one. */
    private record Wanted(Inputs utility, Optional<Integer> analysis, String figure, MainsColouring mains) {}

    private record Drawn(
            Optional<Analysis> analysis, List<ZoneColouring> figures, ZoneColouring figure, Optional<Chart> chart) {}

    private final ProjectNode node;
    private final List<Analysis> analyses;
    private final Composite bar;
    private final Composite zoneChoices;
    private final Combo analysisChoice;
    private final Combo figureChoice;
    private final Combo mainsChoice;
    private final BackgroundRefresh work;
    private final Composite empty;
    private final ChartView view;
    private final LayerMenu layers;
    private final Menu menu;
    private Optional<Integer> analysis = Optional.empty();
    private String figure = "";
    private Drawn drawn = new Drawn(Optional.empty(), List.of(), ZoneColouring.NONE, Optional.empty());

    public MapPage(Composite body, ProjectNode node) {
        Composite parent = Theme.fill(Theme.card(Theme.ground(body), 1, 4));
        this.node = node;
        analyses = node.catalog().analyses();
        bar = Theme.across(Theme.SURFACE.box(parent, 3, 6));
        var button = new Button(bar, SWT.PUSH);
        button.setText(tr("Layers") + " ▾");
        zoneChoices = Theme.across(Theme.SURFACE.box(bar, 3, 0));
        Theme.MUTED.label(zoneChoices, tr("Colour zones by"));
        analysisChoice = Theme.combo(
                zoneChoices,
                Stream.concat(Stream.of(tr("None")), analyses.stream().map(Analysis::title))
                        .toList(),
                index -> {
                    analysis = Optional.of(index);
                    figure = "";
                    refresh();
                });
        figureChoice = Theme.across(Theme.combo(zoneChoices, List.of(), index -> {
            analysis = Optional.of(drawn.analysis.map(analyses::indexOf).orElse(-1) + 1);
            figure = drawn.figures.get(index).id();
            refresh();
        }));
        mainsChoice = Theme.combo(
                bar,
                Stream.of(MainsColouring.values())
                        .map(each -> each.label().text())
                        .toList(),
                index -> refresh());
        work = new BackgroundRefresh(parent);
        empty = Theme.SURFACE.box(parent, 1, 16);
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.CENTER)
                .grab(true, true)
                .hint(520, SWT.DEFAULT)
                .applyTo(empty);
        Theme.across(
                Theme.TEXT.label(
                        empty,
                        tr(
                                "This utility has no layers with coordinates. Drop its zone outlines, mains, bursts, meters or streets on this window, as GeoJSON, shapefiles, GeoPackage, KML or tables.")));
        Theme.button(empty, SWT.PUSH, tr("Import layers…"), () -> ImportDialogs.start(node, List.of()));
        view = Theme.fill(new ChartView(parent));
        view.map().showSwitches();
        ZoneLink.attach(view, node);
        layers = new LayerMenu(node, view.map(), () -> drawn.analysis.stream().toList());
        menu = new Menu(button);
        menu.addListener(SWT.Show, event -> layers.fill(menu));
        button.addListener(SWT.Selection, event -> {
            menu.setLocation(button.toDisplay(0, button.getSize().y));
            menu.setVisible(true);
        });
        Stream.of(empty, view, zoneChoices, mainsChoice).forEach(control -> Theme.show(control, false));
        Refresh.whileVisible(parent, node.workspace(), this::refresh);
    }

    private void refresh() {
        if (node.exists()) {
            var wanted = new Wanted(
                    node.inputs(), analysis, figure, MainsColouring.values()[mainsChoice.getSelectionIndex()]);
            work.request(wanted, cancellation -> draw(wanted, cancellation), this::show);
        }
    }

    private Drawn draw(Wanted wanted, Cancellation cancellation) {
        Optional<Analysis> used = wanted.analysis.isEmpty()
                ? ZoneFigures.usual(wanted.utility, cancellation)
                : wanted.analysis.filter(index -> index > 0).map(index -> analyses.get(index - 1));
        List<ZoneColouring> figures = used.map(each -> ZoneFigures.of(each, wanted.utility, cancellation))
                .orElse(List.of());
        ZoneColouring chosen = figures.stream()
                .filter(each -> each.id().equals(wanted.figure))
                .findFirst()
                .or(() -> figures.stream().findFirst())
                .orElse(ZoneColouring.NONE);
        return new Drawn(
                used, figures, chosen, UtilityChart.of(wanted.utility, chosen).detailed(wanted.mains));
    }

    private void show(Drawn shown) {
        drawn = shown;
        analysisChoice.select(shown.analysis.map(analyses::indexOf).orElse(-1) + 1);
        String[] labels = shown.figures.isEmpty() && shown.analysis.isPresent()
                ? new String[] {tr("This analysis has no figures for these zones")}
                : shown.figures.stream()
                        .map(each -> node.units().heading(each.label().text(), each.unit()))
                        .toArray(String[]::new);
        if (!Arrays.equals(labels, figureChoice.getItems())) {
            figureChoice.setItems(labels);
        }
        figureChoice.select(Math.max(0, shown.figures.indexOf(shown.figure)));
        figureChoice.setEnabled(!shown.figures.isEmpty());
        view.show(shown.chart.orElse(Chart.of("", Message.EMPTY, LayeredMap.EMPTY)), node.units());
        LayeredMap map = view.map().shown();
        Theme.show(empty, shown.chart.isEmpty());
        Theme.show(view, shown.chart.isPresent());
        // A layer that cannot be drawn can still be removed.
        Theme.show(
                bar,
                shown.chart.isPresent()
                        || !((Utility) node.element()).getMapLayers().isEmpty());
        Theme.show(zoneChoices, map.layer(UtilityChart.ZONES).isPresent());
        Theme.show(mainsChoice, map.layer(UtilityChart.MAINS).isPresent());
    }

    public ChartView view() {
        return view;
    }

    public LayerMenu layers() {
        return layers;
    }

    /** Returns the menu of the Layers button, which is filled each time that it is shown. */
    public Menu menu() {
        return menu;
    }
}
