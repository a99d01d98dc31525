package org.nightline.ui.internal.programme;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.nightline.core.Action;
import org.nightline.core.Refusal;
import org.nightline.core.results.Figure;
import org.nightline.core.units.Unit;
import org.nightline.engine.compare.Portfolio;
import org.nightline.engine.project.Actions;
import org.nightline.model.ActionRecord;
import org.nightline.model.Utility;
import org.nightline.plot.Timeline;
import org.nightline.ui.internal.dialogs.ReportDialogs;
import org.nightline.ui.internal.imports.ImportDialogs;
import org.nightline.ui.internal.parts.Refresh;
import org.nightline.ui.widgets.BackgroundRefresh;
import org.nightline.ui.widgets.Theme;
import org.nightline.ui.widgets.grid.Grid;
import org.nightline.ui.widgets.result.ActionBar;
import org.nightline.ui.widgets.result.ResultAction;
import org.nightline.ui.widgets.result.Tiles;
import org.nightline.workspace.internal.ProjectNode;

/** A utility's programme: its actions on a timeline, above the grid in which their status, dates and costs are kept. */
public final class ProgrammePage {
    private final ProjectNode node;
    private final Tiles tiles;
    private final BackgroundRefresh dating;
    private final TimelineView timeline;
    private final ActionsGrid actions;
    private List<Figure> summary = List.of();
    private Optional<LocalDate> latestReading = Optional.empty();

    public ProgrammePage(Composite parent, Composite tools, ProjectNode node) {
        this.node = node;
        Theme.fill(new ActionBar(tools))
                .show(List.of(
                        new ResultAction(tr("Import actions…"), () -> ImportDialogs.start(node, List.of())),
                        new ResultAction(tr("Remove the selected actions"), this::remove),
                        new ResultAction(tr("Progress report…"), () -> ReportDialogs.progress(node))));
        Composite ground = Theme.ground(parent);
        tiles = Theme.across(new Tiles(ground));
        SashForm sash = Theme.cards(ground, SWT.VERTICAL);
        timeline = new TimelineView(Theme.card(sash, 1, 4));
        actions = new ActionsGrid(
                Theme.titledCard(
                        sash,
                        tr("Actions"),
                        tr(
                                "Click a cell to edit it, and type or paste in the last row to add an action. The status follows the dates.")),
                node);
        sash.setWeights(62, 38);
        dating = new BackgroundRefresh(ground);
        grid().onSelect(() -> timeline.choose(grid().selectedRows()));
        timeline.onClick(row -> grid().select(row, 1));
        Refresh.whileVisible(parent, node.workspace(), this::refresh);
    }

    public Grid grid() {
        return actions.grid();
    }

    public Timeline timeline() {
        return timeline.timeline();
    }

    public List<Figure> summary() {
        return summary;
    }

    private void refresh() {
        if (!node.exists()) {
            return;
        }
        actions.show(0);
        draw();
        // A portfolio of any one zone knows the latest reading of its whole project.
        var portfolio = new Portfolio(List.of());
        ((Utility) node.element())
                .getZones().stream()
                        .limit(1)
                        .forEach(zone -> portfolio.add(zone, node.project().context()));
        dating.request(
                node.project().history().changes(),
                cancellation -> {
                    portfolio.fill(cancellation);
                    return portfolio.latestDate();
                },
                date -> {
                    latestReading = date;
                    draw();
                });
    }

    private void draw() {
        List<Timeline.Row> rows = actions.actions().stream()
                .map(row -> new Timeline.Row(row.zone().orElseThrow().getName(), row.action()))
                .toList();
        timeline.show(new Timeline(rows, latestReading));
        List<Action> all = rows.stream().map(Timeline.Row::action).toList();
        long late = all.stream()
                .filter(action -> latestReading.filter(action::isLateOn).isPresent())
                .count();
        summary = List.of(
                Figure.of(
                        "actions",
                        msg("Actions in the programme"),
                        all.stream()
                                .filter(action -> action.status() != Action.Status.DROPPED)
                                .count(),
                        Unit.COUNT),
                Figure.of(
                        "done",
                        msg("Actions done"),
                        all.stream()
                                .filter(action -> action.status() == Action.Status.DONE)
                                .count(),
                        Unit.COUNT),
                Figure.of("overdue", msg("Actions overdue"), late, Unit.COUNT).alarmingIf(late > 0),
                Figure.of(
                        "committed",
                        msg("Money committed"),
                        all.stream().mapToDouble(Action::committedCost).sum(),
                        Unit.MONEY));
        tiles.show(summary, node.units());
        Theme.show(tiles, !all.isEmpty());
    }

    private void remove() {
        List<ActionRow> rows = actions.actions();
        List<ActionRecord> chosen = grid().selectedRows().stream()
                .filter(row -> row < rows.size())
                .flatMap(row -> rows.get(row).stored().stream())
                .toList();
        if (chosen.isEmpty()) {
            throw new Refusal(msg("Select one or more rows first."));
        }
        node.edit(
                msg("{count, plural, one {Remove # action} other {Remove # actions}}", chosen.size()),
                () -> chosen.forEach(Actions::remove));
    }
}
