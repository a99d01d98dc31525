package org.nightline.ui.internal.map;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Widget;
import org.nightline.core.Analysis;
import org.nightline.core.Level;
import org.nightline.engine.io.Documents;
import org.nightline.engine.map.LayerKind;
import org.nightline.importer.layers.LayerExport;
import org.nightline.importer.layers.MapEdits;
import org.nightline.model.MapLayer;
import org.nightline.model.Utility;
import org.nightline.ui.internal.imports.ImportDialogs;
import org.nightline.ui.widgets.FileDialogs;
import org.nightline.ui.widgets.Menus;
import org.nightline.ui.widgets.ProgressRunner;
import org.nightline.ui.widgets.chart.MapCanvas;
import org.nightline.workspace.internal.ProjectNode;

/**
 * The menu that imports, shows, exports and removes a utility's layers.
 *
 * @param analysis the one whose figures colour the zones, if any does
 */
public record LayerMenu(ProjectNode node, MapCanvas canvas, Supplier<List<Analysis>> analysis) {
    void fill(Menu menu) {
        Stream.of(menu.getItems()).forEach(Widget::dispose);
        List<MapLayer> layers = List.copyOf(utility().getMapLayers());
        Menus.add(menu, tr("Import layers…"), () -> ImportDialogs.start(node, List.of()));
        Menu shown = Menus.submenu(menu, tr("Show"));
        canvas.shown()
                .layers()
                .reversed()
                .forEach(layer -> Menus.add(shown, SWT.CHECK, layer.name().text(), () -> canvas.switchLayer(layer.id()))
                        .setSelection(canvas.filter().shows(layer)));
        Menu exported = Menus.submenu(menu, tr("Export as GeoJSON"));
        Menu removed = Menus.submenu(menu, tr("Remove"));
        Set<String> offered = new HashSet<>();
        for (MapLayer layer : layers) {
            LayerKind kind = LayerKind.of(layer);
            // All the outlines are exported together, and so are all the mains and all the bursts.
            String name = kind == LayerKind.POINTS || kind == LayerKind.BACKGROUND
                    ? layer.getName()
                    : kind.label().text();
            if (offered.add(kind + name)) {
                Menus.add(
                        exported,
                        name + "…",
                        () -> FileDialogs.save(name, ".geojson").ifPresent(file -> export(layer, file)));
            }
            Menus.add(removed, tr("{layer} ({kind})", layer.getName(), kind.label()), () -> remove(layer));
        }
        Stream.of(shown, exported, removed).forEach(each -> each.getParentItem().setEnabled(each.getItemCount() > 0));
    }

    private Utility utility() {
        return (Utility) node.element();
    }

    /** Zones take with them the figures of the analysis on the map, and mains those of any analysis that lists them. */
    public void export(MapLayer layer, Path file) {
        List<Analysis> analyses =
                LayerKind.of(layer) == LayerKind.MAINS ? node.catalog().quick(Level.UTILITY) : analysis.get();
        // The dialog is modal, so the project cannot change meanwhile.
        Documents.write(
                file,
                ProgressRunner.run(
                        tr("Exporting the layer"),
                        cancellation -> new LayerExport(
                                        utility(), node.project().context(), analyses, cancellation)
                                .layer(layer)));
    }

    private void remove(MapLayer layer) {
        node.edit(
                msg("Remove layer"),
                () -> new MapEdits(node.project().content().blocks(), utility()).remove(List.of(layer)));
    }
}
