package org.nightline.ui.internal.editor;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.nightline.core.rules.NightUse;
import org.nightline.core.settings.Setting;
import org.nightline.core.units.DisplayUnits;
import org.nightline.engine.inheritance.Layers;
import org.nightline.engine.project.Outline;
import org.nightline.importer.table.TypedValue;
import org.nightline.model.Utility;
import org.nightline.model.Zone;
import org.nightline.ui.internal.imports.ImportDialogs;
import org.nightline.ui.internal.parts.Editors;
import org.nightline.ui.internal.parts.Refresh;
import org.nightline.ui.widgets.Theme;
import org.nightline.ui.widgets.grid.Grid;
import org.nightline.ui.widgets.grid.GridCell;
import org.nightline.ui.widgets.grid.GridModel;
import org.nightline.ui.widgets.result.ActionBar;
import org.nightline.ui.widgets.result.ResultAction;
import org.nightline.workspace.internal.ProjectNode;

/** The sizes of all a utility's zones, to be typed or pasted in one place. */
public final class ZonesPage {
    private final ProjectNode node;
    private final Utility utility;
    private final Grid grid;

    ZonesPage(Composite parent, Composite tools, ProjectNode node) {
        this.node = node;
        utility = (Utility) node.element();
        Theme.fill(new ActionBar(tools))
                .show(List.of(
                        new ResultAction(tr("Import a table…"), () -> ImportDialogs.start(node, List.of())),
                        new ResultAction(tr("Open the portfolio"), () -> Editors.open("portfolio", List.of(node)))));
        grid = new Grid(Theme.titledCard(
                Theme.ground(parent),
                tr("Zone sizes"),
                tr("Enter or paste each zone's size, so that night use and background leakage can be estimated.")));
        grid.editTogether(edits -> node.edit(msg("Change zone sizes"), edits));
        Refresh.whileVisible(parent, node.workspace(), this::refresh);
    }

    private void refresh() {
        if (!node.exists()) {
            return;
        }
        List<Zone> zones = List.copyOf(utility.getZones());
        DisplayUnits units = node.units();
        GridModel model = new GridModel(zones.size())
                .whenEmpty(tr("There are no zones yet. Import logger files, or a table with a row for each zone."))
                .left(tr("Zone"), row -> GridCell.of(zones.get(row).getName()));
        Stream.concat(DetailsPage.SIZE.settings().stream(), Stream.of(NightUse.TOTAL))
                .forEach(setting -> model.right(
                        units.heading(setting.label(), setting.unit()), row -> cell(zones.get(row), setting, units)));
        grid.show(model);
    }

    /** Returns an editable cell for a setting, which is grey if the zone inherits the value. */
    private GridCell cell(Zone zone, Setting<?> setting, DisplayUnits units) {
        String shown = Layers.of(zone)
                .find(setting)
                .map(found -> setting.toShown(found.text(), units))
                .orElse("");
        TypedValue format = TypedValue.ofUser();
        String text = format.shown(setting, shown);
        return GridCell.of(text, number(shown))
                .marked(zone.getSettings().containsKey(setting.key()) ? GridCell.Mark.NONE : GridCell.Mark.FAINT)
                .editable(typed -> {
                    if (!typed.equals(text)) {
                        String stored = typed.isBlank() ? "" : format.stored(setting, typed, units);
                        node.edit(
                                msg("Change {setting}", setting.quotedLabel()),
                                () -> Outline.set(zone, Map.of(setting.key(), stored)));
                    }
                });
    }

    private static double number(String shown) {
        return shown.matches("\\d+(\\.\\d+)?") ? Double.parseDouble(shown) : Double.NaN;
    }

    public Grid grid() {
        return grid;
    }
}
