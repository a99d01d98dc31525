package org.nightline.ui.internal.programme;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.eclipse.swt.widgets.Composite;
import org.nightline.core.Action;
import org.nightline.core.Action.Work;
import org.nightline.core.settings.Amount;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.engine.project.Actions;
import org.nightline.engine.project.ZoneReferences;
import org.nightline.model.Utility;
import org.nightline.model.Zone;
import org.nightline.ui.widgets.grid.Grid;
import org.nightline.ui.widgets.grid.GridCell;
import org.nightline.ui.widgets.grid.GridModel;
import org.nightline.workspace.internal.ProjectNode;

/** A utility's actions, to be edited or pasted. The first columns are those of an imported table, and the last row adds an action. */
final class ActionsGrid {
    private static final Amount COST = Amount.of(Unit.MONEY, 0, 1e15);
    private static final Amount YEAR = Amount.whole(Unit.COUNT, 0, 9999);

    /** Reads and replaces either the planned or the actual work of an action. */
    private record Side(Function<Action, Work> read, BiFunction<Action, Work, Action> write) {
        static final Side ACTUAL = new Side(Action::actual, Action::withActual);
        static final Side PLANNED =
                new Side(Action::planned, (action, work) -> action.withPlanned(action.year(), work));

        UnaryOperator<Action> changing(UnaryOperator<Work> edit) {
            return action -> write.apply(action, edit.apply(read.apply(action)));
        }
    }

    private final ProjectNode node;
    private final Utility utility;
    private final Grid grid;
    private List<ActionRow> rows = List.of();
    private boolean pasting;

    ActionsGrid(Composite parent, ProjectNode node) {
        this.node = node;
        utility = (Utility) node.element();
        grid = new Grid(parent);
        grid.growWith(this::show);
        grid.editTogether(this::edit);
    }

    Grid grid() {
        return grid;
    }

    /** Returns the rows that are stored actions, which come first. */
    List<ActionRow> actions() {
        return rows.stream().filter(row -> row.stored().isPresent()).toList();
    }

    void show(int leastRows) {
        Map<String, Message> titles = ZoneReferences.titlesIn(node.catalog());
        List<ActionRow> next = new ArrayList<>(Actions.in(utility)
                .map(stored -> new ActionRow(stored, Actions.read(stored, titles)))
                .toList());
        int count = next.size();
        rows.stream().filter(ActionRow::isIncomplete).forEach(next::add);
        do {
            next.add(new ActionRow());
        } while (next.size() < leastRows);
        rows = next;
        grid.show(model(next, titles).sorting(count));
    }

    /** Makes all the changes of a paste, or that of one cell, and then stores them as one step of undo. */
    private void edit(Runnable changes) {
        if (pasting) {
            changes.run();
            return;
        }
        pasting = true;
        try {
            changes.run();
            List<ActionRow> edited = rows;
            node.edit(msg("Change actions"), () -> edited.forEach(ActionRow::store));
        } finally {
            pasting = false;
            show(0);
        }
    }

    private GridModel model(List<ActionRow> shown, Map<String, Message> titles) {
        DisplayUnits units = node.units();
        Function<Function<ActionRow, GridCell>, IntFunction<GridCell>> each = cell -> row -> cell.apply(shown.get(row));
        return new GridModel(shown.size())
                .left(tr("Zone"), each.apply(this::zone))
                .left(tr("Action"), each.apply(row -> title(row, titles)))
                .left(tr("Started"), each.apply(row -> start(row, Side.ACTUAL)))
                .left(tr("Finished"), each.apply(row -> finish(row, Side.ACTUAL)))
                .right(units.heading(tr("Cost"), Unit.MONEY), each.apply(row -> cost(row, Side.ACTUAL, units)))
                .left(tr("Status"), each.apply(this::status))
                .right(units.heading(tr("Planned cost"), Unit.MONEY), each.apply(row -> cost(row, Side.PLANNED, units)))
                .left(tr("Planned start"), each.apply(row -> start(row, Side.PLANNED)))
                .left(tr("Planned finish"), each.apply(row -> finish(row, Side.PLANNED)))
                .right(tr("Budget year"), each.apply(this::year))
                .right(units.heading(tr("Forecast saving"), Unit.DAILY_VOLUME), each.apply(row -> forecast(row, units)))
                .left(
                        tr("Note"),
                        each.apply(row -> editable(
                                GridCell.of(row.action().note()), row, typed -> action -> action.withNote(typed))));
    }

    /** Makes a cell editable. Text that is left as it was changes nothing, so a rounded number keeps its digits. */
    private GridCell editable(GridCell cell, ActionRow row, Function<String, UnaryOperator<Action>> change) {
        return cell.editable(typed -> {
            if (!typed.equals(cell.text())) {
                edit(() -> row.change(change.apply(typed)));
            }
        });
    }

    private GridCell zone(ActionRow row) {
        return GridCell.of(row.zone().map(Zone::getName).orElse(row.isIncomplete() ? tr("Choose a zone") : ""))
                .marked(row.zone().isEmpty() ? GridCell.Mark.ALERT : GridCell.Mark.NONE)
                .choosing(List.copyOf(utility.getZones()), Zone::getName, zone -> edit(() -> row.moveTo(zone)));
    }

    private GridCell title(ActionRow row, Map<String, Message> titles) {
        GridCell cell = row.isIncomplete() && row.action().title().isEmpty()
                ? GridCell.of(tr("Enter the action")).marked(GridCell.Mark.ALERT)
                : GridCell.of(row.action().title().text());
        return editable(cell, row, typed -> action -> {
            Action named = Actions.named(action, typed, titles);
            if (action.forecast().isPresent() && named.remedies().isEmpty()) {
                // Other words for an approved action leave its kind as it is.
                return action.withKind(action.remedies(), named.title());
            }
            return named;
        });
    }

    private GridCell start(ActionRow row, Side side) {
        return date(
                row,
                side.read().apply(row.action()).start(),
                day -> side.changing(work -> new Work(day, work.finish(), work.cost())));
    }

    private GridCell finish(ActionRow row, Side side) {
        return date(
                row,
                side.read().apply(row.action()).finish(),
                day -> side.changing(work -> new Work(work.start(), day, work.cost())));
    }

    private GridCell date(
            ActionRow row, Optional<LocalDate> day, Function<Optional<LocalDate>, UnaryOperator<Action>> change) {
        return editable(
                GridCell.of(day.map(LocalDate::toString).orElse("")),
                row,
                typed -> change.apply(GridCell.typedDate(typed)));
    }

    private GridCell cost(ActionRow row, Side side, DisplayUnits units) {
        return editable(
                GridCell.of(side.read().apply(row.action()).cost().orElse(Double.NaN), Unit.MONEY, units),
                row,
                typed -> {
                    OptionalDouble cost =
                            typed.isBlank() ? OptionalDouble.empty() : OptionalDouble.of(COST.parse(typed, units));
                    return side.changing(work -> new Work(work.start(), work.finish(), cost));
                });
    }

    private GridCell year(ActionRow row) {
        OptionalInt year = row.action().year();
        return editable(
                year.isPresent() ? GridCell.of(String.valueOf(year.getAsInt()), year.getAsInt()) : GridCell.of(""),
                row,
                typed -> {
                    OptionalInt other = typed.isBlank()
                            ? OptionalInt.empty()
                            : OptionalInt.of(
                                    YEAR.parse(typed, DisplayUnits.METRIC).intValue());
                    return action -> action.withPlanned(other, action.planned());
                });
    }

    private GridCell status(ActionRow row) {
        return GridCell.of(
                        row.stored().isPresent()
                                ? row.action().status().labelMessage().text()
                                : "")
                .marked(row.action().status() == Action.Status.DROPPED ? GridCell.Mark.FAINT : GridCell.Mark.NONE)
                .choosing(
                        List.of(Action.Status.values()),
                        status -> status.labelMessage().text(),
                        status -> edit(() -> row.change(action -> action.withStatus(status))));
    }

    private static GridCell forecast(ActionRow row, DisplayUnits units) {
        return GridCell.of(
                        row.action()
                                .forecast()
                                .map(forecast -> forecast.dailySaving().likely())
                                .orElse(Double.NaN),
                        Unit.DAILY_VOLUME,
                        units)
                .marked(GridCell.Mark.FAINT);
    }
}
