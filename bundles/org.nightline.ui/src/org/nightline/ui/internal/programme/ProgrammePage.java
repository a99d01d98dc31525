package org.nightline.ui.internal.programme;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.nightline.core.Action;
import org.nightline.core.Refusal;
import org.nightline.core.units.DisplayUnits;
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
import org.nightline.workspace.internal.ProjectNode;

/** A utility's programme: its actions on a timeline, above the grid in which their status, dates and costs are kept. */
public final class ProgrammePage {
    private final ProjectNode node;
    private final Label summary;
    private final BackgroundRefresh dating;
    private final TimelineView timeline;
    private final ActionsGrid actions;
    private Optional<LocalDate> latestReading = Optional.empty();

    public ProgrammePage(Composite parent, ProjectNode node) {
        this.node = node;
        Composite bar = Theme.SURFACE.bar(Theme.across(Theme.SURFACE.box(parent, 1, 6)));
        Theme.button(bar, SWT.PUSH, tr("Import actions…"), () -> ImportDialogs.start(node, List.of()));
        Theme.button(bar, SWT.PUSH, tr("Remove the selected actions"), this::remove);
        Theme.button(bar, SWT.PUSH, tr("Progress report…"), () -> ReportDialogs.progress(node));
        summary = Theme.TEXT.label(bar, "");
        dating = new BackgroundRefresh(parent);
        SashForm sash = Theme.sash(parent, SWT.VERTICAL);
        timeline = new TimelineView(sash);
        Composite lower = Theme.SURFACE.box(sash, 1, 0);
        Theme.across(
                Theme.MUTED.label(
                        Theme.across(Theme.SURFACE.box(lower, 1, 4)),
                        tr(
                                "Click a cell to edit it, and type or paste in the last row to add an action. The status follows the dates.")));
        actions = new ActionsGrid(lower, node);
        sash.setWeights(48, 52);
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

    public String summary() {
        return summary.getText();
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
        DisplayUnits units = node.units();
        summary.setText(
                all.isEmpty()
                        ? ""
                        : Theme.literal(tr(
                                "Actions done: {done} of {count}. Overdue: {late}. Money committed: {cost}.",
                                all.stream()
                                        .filter(action -> action.status() == Action.Status.DONE)
                                        .count(),
                                all.stream()
                                        .filter(action -> action.status() != Action.Status.DROPPED)
                                        .count(),
                                all.stream()
                                        .filter(action -> latestReading
                                                .filter(action::isLateOn)
                                                .isPresent())
                                        .count(),
                                units.quantity(
                                        all.stream()
                                                .mapToDouble(Action::committedCost)
                                                .sum(),
                                        Unit.MONEY))));
        summary.requestLayout();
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
