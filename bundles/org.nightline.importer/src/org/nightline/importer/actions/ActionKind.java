package org.nightline.importer.actions;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.nightline.core.Action;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.results.Finding;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.engine.catalog.Catalog;
import org.nightline.engine.project.ActionNames;
import org.nightline.engine.project.Actions;
import org.nightline.engine.project.ZoneReferences;
import org.nightline.importer.parse.NumberParser;
import org.nightline.importer.parse.Vocabulary;
import org.nightline.importer.table.ImportTable;
import org.nightline.importer.table.TableColumn;
import org.nightline.importer.table.TableKind;
import org.nightline.importer.table.TableMapping;
import org.nightline.importer.table.TableRow;

/** A table of a programme's actions: a zone, the kind of work, its dates and its cost. */
public final class ActionKind implements TableKind {
    private static final TableColumn ACTION = TableColumn.text("action", msg("Action"))
            .called(
                    "action|action type|intervention|activity|measure|acción|actuación|intervención|actividad|ação|intervenção|atividade|opération")
            .required();
    private static final TableColumn STARTED = TableColumn.date("started", msg("Started"))
            .called(
                    "started|start|start date|date started|actual start|began|inicio|fecha de inicio|iniciada|data de início|début|date de début");
    private static final TableColumn FINISHED = TableColumn.date("finished", msg("Finished"))
            .called(
                    "finished|finish|finish date|date finished|actual finish|end|end date|completed|completion date|fin|fecha de fin|fecha de finalización|finalizada|fim|término|data de fim|data de término|conclusão|date de fin");
    private static final TableColumn COST = TableColumn.number("cost", msg("Cost"), Unit.MONEY)
            .called("cost|actual cost|spent|coste|costo|coste real|costo real|custo|custo real|coût|coût réel");
    private static final TableColumn PLANNED_START = TableColumn.date("plannedStart", msg("Planned start"))
            .called("planned start|planned start date|inicio previsto|début prévu");
    private static final TableColumn PLANNED_FINISH = TableColumn.date("plannedFinish", msg("Planned finish"))
            .called("planned finish|planned end|planned finish date|due|due date|fin previsto|fim previsto|fin prévue");
    private static final TableColumn PLANNED_COST = TableColumn.number("plannedCost", msg("Planned cost"), Unit.MONEY)
            .called("planned cost|estimated cost|coste previsto|costo previsto|custo previsto|coût prévu");
    private static final TableColumn STATUS =
            TableColumn.text("status", msg("Status")).called("status|estado|situação|statut|état");
    private static final TableColumn NOTE = TableColumn.text("note", msg("Note"))
            .called("note|comment|remark|nota|observación|observação|remarque|commentaire");
    private static final List<TableColumn> COLUMNS = List.of(
            TableColumn.ZONE,
            ACTION,
            STARTED,
            FINISHED,
            COST,
            PLANNED_START,
            PLANNED_FINISH,
            PLANNED_COST,
            STATUS,
            NOTE);

    private final Catalog catalog;

    public ActionKind(Catalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public String id() {
        return "actions";
    }

    @Override
    public Message label() {
        return msg("Actions of a programme");
    }

    @Override
    public List<TableColumn> columns() {
        return COLUMNS;
    }

    /** A list with only a finish date is one of repair jobs. */
    @Override
    public boolean recognises(TableMapping proposed) {
        return proposed.has(STARTED) || proposed.has(PLANNED_START) || proposed.has(PLANNED_FINISH);
    }

    @Override
    public ImportTable read(TableMapping table, Cancellation cancellation) {
        var names = new ActionNames(ZoneReferences.titlesIn(catalog));
        List<ActionTable.Entry> entries = new ArrayList<>();
        List<Message> faults = new ArrayList<>();
        List<Finding> doubts = new ArrayList<>();
        List<Finding> remarks = table.scan(cancellation, row -> {
            List<String> labels = Stream.of(TableColumn.ZONE, ACTION)
                    .map(column -> row.text(table.index(column)))
                    .filter(cell -> !cell.isBlank())
                    .toList();
            // A row of totals, or of units under the header.
            if (row.line().isTotal() || labels.stream().allMatch(Vocabulary::namesTotal)) {
                row.leaveOut(msg("The row names no zone and no action."));
                return;
            }
            Action action = action(table, row, names);
            Message place =
                    msg("{sheet}, row {row}", table.sheet().label(), row.raw().number());
            futureDate(action)
                    .ifPresent(date -> doubts.add(Finding.warning(msg(
                                    "The work is recorded as started or finished on {date}, which is in the future. Check the date, or give it as a planned date.",
                                    date)
                            .at(place))));
            unreadable(table, row)
                    .or(() -> Actions.faultOf(action))
                    .ifPresentOrElse(
                            fault -> faults.add(fault.at(place)),
                            () -> entries.add(
                                    new ActionTable.Entry(place, row.name(table.index(TableColumn.ZONE)), action)));
        });
        ActionTable.refuseIfAny(faults);
        if (entries.isEmpty()) {
            throw new Refusal(
                    msg("The table lists no actions.").at(table.sheet().label()));
        }
        return new ActionTable(
                table.sheet().label(),
                entries,
                Stream.concat(remarks.stream(), doubts.stream()).toList(),
                table.has(TableColumn.ZONE));
    }

    private static Action action(TableMapping table, TableRow row, ActionNames names) {
        Action action = names.named(Action.ofOwn(List.of(), Message.EMPTY), row.text(table.index(ACTION)))
                .withPlanned(OptionalInt.empty(), work(table, row, PLANNED_START, PLANNED_FINISH, PLANNED_COST))
                .withActual(work(table, row, STARTED, FINISHED, COST))
                .withNote(row.text(table.index(NOTE)));
        return ActionNames.status(row.text(table.index(STATUS)))
                .map(action::withStatus)
                .orElse(action);
    }

    private static Action.Work work(
            TableMapping table, TableRow row, TableColumn start, TableColumn finish, TableColumn cost) {
        double money = row.number(table.index(cost));
        return new Action.Work(
                row.date(table.index(start)),
                row.date(table.index(finish)),
                Double.isNaN(money) ? OptionalDouble.empty() : OptionalDouble.of(money));
    }

    private static Optional<LocalDate> futureDate(Action action) {
        return action.actual().finish().or(action.actual()::start).filter(LocalDate.now()::isBefore);
    }

    /**
     * A mistyped date that counted as blank would turn finished work into open work. Words such as "TBC" stand for no
     * date, and an unknown status leaves the dates to decide, so those get only a warning.
     */
    private static Optional<Message> unreadable(TableMapping table, TableRow row) {
        for (TableColumn column : COLUMNS) {
            int index = table.index(column);
            String cell = row.text(index);
            if (cell.isBlank() || NumberParser.isMissing(cell)) {
                continue;
            }
            if (column.type() == TableColumn.Type.DATE
                    && cell.chars().anyMatch(Character::isDigit)
                    && row.date(index).isEmpty()) {
                return Optional.of(msg(
                        "''{cell}'' in the column “{header}” is not a date.",
                        cell,
                        table.header().cell(index)));
            }
            if (column == STATUS && ActionNames.status(cell).isEmpty()) {
                row.reject(
                        index,
                        () -> msg(
                                "''{cell}'' is not a status. An action is approved, in progress, done or dropped.",
                                cell));
            }
        }
        return Optional.empty();
    }
}
