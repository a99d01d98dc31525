package org.nightline.importer.layers;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nightline.core.Cancellation;
import org.nightline.core.map.Burst;
import org.nightline.core.map.Shape;
import org.nightline.core.results.Finding;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.engine.map.LayerKind;
import org.nightline.importer.parse.OpenQuestion;
import org.nightline.importer.sheet.LayerSheet;
import org.nightline.importer.table.ImportTable;
import org.nightline.importer.table.TableColumn;
import org.nightline.importer.table.TableKind;
import org.nightline.importer.table.TableMapping;

/** Reads bursts or repair jobs that have a place or name a pipe. */
public final class BurstsKind implements TableKind {
    private static final String BURSTS =
            "bursts?|breaks?|leaks?|failures?|incidents?|repairs?|repaired|roturas?|averias?|fugas?|rompimentos?|vazamentos?|casses?|fuites?";
    private static final TableColumn ID =
            TableColumn.text("id", msg("Reference")).called("burst id|break id|incident id|job id|job|work order|ref");
    private static final TableColumn REPORTED = TableColumn.date("reported", msg("Date of report"))
            .called(
                    "burst date|break date|incident date|failure date|leak date|date reported|report date|date|fecha de rotura|fecha de aviso|data do rompimento|date de casse|fecha|data");
    private static final TableColumn REPAIRED = TableColumn.date("repaired", msg("Date of repair"))
            .called(
                    "date repaired|repair dat|completed|date completed|completion date|fixed|fecha de reparación|data do reparo|date de réparation");
    private static final TableColumn TYPE =
            TableColumn.text("type", msg("Type")).called("burst type|break type|leak type|asset type|tipo");
    private static final TableColumn COST =
            TableColumn.number("cost", msg("Cost"), Unit.MONEY).called("repair cost|coste|costo|custo|coût");
    private static final TableColumn FLOW =
            TableColumn.number("flow", msg("Flow"), Unit.FLOW).called("leak flow|estimated flow|caudal|vazão|débit");
    private static final TableColumn PIPE =
            TableColumn.text("pipe", msg("Pipe")).called(MainsKind.PIPE_NAMES);
    private static final TableColumn NOTE = TableColumn.text("note", msg("Note"))
            .called("description|comment|remark|address|street|nota|observaciones");
    private static final Pattern CANCELLED = Pattern.compile("(?iu)(cancel|annul|anulad|duplicate|no leak).*");

    @Override
    public String id() {
        return "bursts";
    }

    @Override
    public Message label() {
        return LayerKind.BURSTS.label();
    }

    @Override
    public List<TableColumn> columns() {
        return Places.withCoordinates(
                ID, REPORTED, REPAIRED, TYPE, COST, FLOW, PIPE, NOTE, MainsKind.ZONE, MainsKind.STATUS);
    }

    @Override
    public boolean takesLayers() {
        return true;
    }

    /** A list of jobs by zone, with no coordinates, stays with its zones. */
    @Override
    public boolean recognises(TableMapping table) {
        boolean named = Places.mentions(Places.name(table), BURSTS)
                || Stream.of(REPORTED, REPAIRED, ID, TYPE)
                        .filter(table::has)
                        .anyMatch(column -> Places.mentions(table.header().cell(table.index(column)), BURSTS));
        boolean dated = table.has(REPORTED) || table.has(REPAIRED);
        return named
                && switch (Places.form(table)) {
                    case POINT -> dated || table.sheet() instanceof LayerSheet;
                    case NONE ->
                        dated
                                && table.has(PIPE)
                                && (!table.has(MainsKind.ZONE)
                                        || table.has(REPORTED)
                                                && Places.mentions(
                                                        table.header().cell(table.index(REPORTED)), BURSTS));
                    default -> false;
                };
    }

    @Override
    public ImportTable read(TableMapping table, Cancellation cancellation) {
        if (Places.form(table) == Shape.Form.NONE
                && Stream.of(REPORTED, REPAIRED, PIPE).noneMatch(table::has)) {
            throw table.sheet()
                    .refusal(OpenQuestion.COLUMNS.refusal(
                            msg("Bursts need a date (reported or repaired), a pipe (pipe) or coordinates (x and y).")));
        }
        var places = new Places(table);
        int[] at = columns().stream().mapToInt(table::index).toArray();
        List<Burst> bursts = new ArrayList<>();
        List<String> cancelled = new ArrayList<>();
        List<Finding> remarks = new ArrayList<>(table.scan(cancellation, row -> {
            if (CANCELLED.matcher(row.text(at[9])).matches()) {
                cancelled.add(row.text(at[9]));
                return;
            }
            if (row.line().isTotal()
                    && row.text(at[1]).isEmpty()
                    && row.text(at[2]).isEmpty()) {
                row.leaveOut(msg("The row is a total."));
                return;
            }
            Optional<LocalDate> reported = row.date(at[1]);
            Optional<LocalDate> repaired = row.date(at[2]);
            if (reported.isPresent() && repaired.filter(reported.get()::isAfter).isPresent()) {
                row.reject(at[2], () -> msg("The repair is dated before the report."));
                repaired = Optional.empty();
            }
            Shape place = places.of(row);
            if (place.isEmpty()
                    && reported.isEmpty()
                    && repaired.isEmpty()
                    && row.name(at[6]).isEmpty()
                    && row.name(at[8]).isEmpty()) {
                row.leaveOut(msg("The burst has no date, place, pipe or zone."));
                return;
            }
            bursts.add(new Burst(
                    row.name(at[0]),
                    reported,
                    repaired,
                    type(row.text(at[3])),
                    amount(row.number(at[4])),
                    amount(row.number(at[5])),
                    place.isEmpty() ? place : Shape.point(place.x(), place.y()),
                    row.name(at[6]),
                    row.text(at[7]),
                    OptionalInt.empty(),
                    row.name(at[8])));
        }));
        if (!cancelled.isEmpty()) {
            remarks.add(Finding.warning(msg(
                            "{count, plural, one {# burst is left out, because its status is} other {# bursts are left out, because their status is}} {statuses}.",
                            cancelled.size(),
                            Message.anyOf(new TreeSet<>(cancelled)))
                    .at(table.sheet().label())));
        }
        return new BurstsTable(table.sheet().label(), Places.name(table), bursts, places.withRemarks(remarks));
    }

    private static OptionalDouble amount(double value) {
        return value >= 0 ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    private static Burst.Type type(String cell) {
        if (cell.isEmpty()) {
            return Burst.Type.UNKNOWN;
        } else if (Places.mentions(
                cell, "services?|connections?|communication|acometidas?|ramal|ligacao|branchements?")) {
            return Burst.Type.SERVICE;
        } else if (Places.mentions(cell, "mains?|red|rede|conduite")) {
            return Burst.Type.MAIN;
        }
        return Places.mentions(cell, "valves?|hydrants?|meters?|valvulas?|hidrantes?|vannes?")
                ? Burst.Type.FITTING
                : Burst.Type.UNKNOWN;
    }
}
