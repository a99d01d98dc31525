package org.nightline.ui.internal.map;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.ui.PlatformUI;
import org.nightline.engine.map.UtilityChart;
import org.nightline.model.Utility;
import org.nightline.model.Zone;
import org.nightline.ui.internal.parts.Refresh;
import org.nightline.ui.internal.parts.SelectionTracker;
import org.nightline.ui.widgets.chart.ChartView;
import org.nightline.workspace.internal.ProjectNode;

/** Ties a utility's map to the navigator: a click on a zone selects it there, and a zone selected there is outlined. */
public final class ZoneLink {
    private ZoneLink() {}

    /** @param node the utility, or a part of it */
    public static void attach(ChartView view, ProjectNode node) {
        SelectionTracker tracker = PlatformUI.getWorkbench().getService(SelectionTracker.class);
        view.map()
                .onPick(id -> node.enclosing(Utility.class).stream()
                        .flatMap(utility -> utility.getZones().stream())
                        .filter(zone -> zone.getId().equals(id))
                        .findFirst()
                        .ifPresent(zone -> tracker.select(List.of(node.at(zone)))));
        Runnable follow = () -> {
            Set<String> selected = tracker.nodes().stream()
                    .filter(each -> each.project() == node.project())
                    .flatMap(each -> each.enclosing(Zone.class).stream())
                    .map(Zone::getId)
                    .collect(Collectors.toSet());
            if (!selected.equals(view.map().chosen())) {
                view.map().choose(UtilityChart.ZONES, selected);
            }
        };
        Refresh.always(view, node.workspace(), follow);
        view.map().onShow(follow);
    }
}
