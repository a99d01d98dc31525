package org.nightline.importer.table;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.nightline.core.Cancellation;
import org.nightline.core.RepairJob;
import org.nightline.core.results.Finding;
import org.nightline.core.series.LocalClock;
import org.nightline.core.text.Message;
import org.nightline.importer.parse.DateOrder;
import org.nightline.importer.parse.Heading;
import org.nightline.importer.parse.NumberParser;
import org.nightline.importer.parse.StampParser;
import org.nightline.importer.sheet.Line;

/** Reads a list of repair jobs: a date, mostly a zone, and any other columns as a note. */
public final class JobKind implements TableKind {
    private static final String FINISHED =
            "repair(ed)?|complet(ed|ion)|fixed|closed|done|finished|reparacion|reparad[oa]|reparo|reparacao|"
                    + "conserto|conclusao|ejecucion|execucao|cierre|reparation|repare|cloture";
    private static final String JOBS =
            "jobs?|repairs?|workorder|wo|ticket|reparacion(es)?|averias?|reparos?|consertos?|reparac(ao|oes)|"
                    + "avarias?|reparations?|interven(tions?|cion|cao|to)|orden|ordem|ordre|order";
    private static final String LEAKS = "leaks?|bursts?|fugas?|roturas?|vazamentos?|fuites?|casses?";
    private static final String NUMBERED =
            "zones?|dmas?|district|area|sector|id|no|nr|number|ref|reference|job|order|ticket|#|cost|"
                    + "coste|costo|custo|cout|diameter|diametro|diametre|size|dn|crew|date|day|datum|fecha|data";
    private static final String LOGGED =
            "(in|out)?flow(rate)?s?|pressures?|value|readings?|mean|volume|level|population|connections|mains|properties|supplied";
    /** Loggers write more often than this, and crews finish jobs less often. */
    private static final int SPARSE_SECONDS = 4 * LocalClock.HOUR;

    private static final TableColumn ZONE = TableColumn.ZONE.mentioning(
            "zones?|dmas?|district|area|sector|setor|secteur|settore|distretto|zona|zmc|gebiet");
    private static final TableColumn DATE = TableColumn.date("date", msg("Date of repair"))
            .mentioning("date|day|datum|fecha|data|repaired|completed|fixed|when|closed|finished|reparad[oa]")
            .required();
    private static final TableColumn NOTE = TableColumn.text("note", msg("Note"))
            .mentioning(
                    "notes?|jobs?|repairs?|description|comments?|remarks?|works?|details?|fault|notas?|bemerkung|observa\\p{L}*|descri\\p{L}*|"
                            + "interven\\p{L}*|comentarios?|commentaires?|remarques?|trabajos?|servico|travaux|averia|avaria|reparacion|reparo|reparation")
            .repeated();
    private static final List<TableColumn> COLUMNS = List.of(DATE, ZONE, NOTE);

    @Override
    public String id() {
        return "jobs";
    }

    @Override
    public Message label() {
        return msg("Repair jobs");
    }

    @Override
    public List<TableColumn> columns() {
        return COLUMNS;
    }

    /** A comma in a note that is not quoted gives a row more cells. */
    @Override
    public boolean takesWideRows() {
        return true;
    }

    private static boolean mentions(TableMapping table, int index, String words) {
        return new Heading(table.header().cell(index), Optional.empty()).has(words);
    }

    /** Of "Reported" and "Repaired", it is the repair that shows in the flow. Every other column joins the note. */
    @Override
    public TableMapping completed(TableMapping proposed) {
        var stamp = new StampParser();
        int date = proposed.index(DATE);
        TableMapping table = proposed;
        OptionalInt repaired = IntStream.range(0, proposed.uses().size())
                .filter(i -> !proposed.uses().get(i).answered() && mentions(proposed, i, FINISHED + "|end|fin|fim"))
                .filter(i -> proposed.firstRows().stream()
                        .anyMatch(line -> stamp.isDate(line.cell(i))
                                || mentions(proposed, i, "date|fecha|data") && stamp.readAny(line.cell(i))))
                .findFirst();
        if (repaired.isPresent()
                && (date < 0
                        ? mentions(proposed, repaired.getAsInt(), FINISHED)
                        : !proposed.uses().get(date).answered())) {
            table = (date < 0 ? table : table.with(date, Optional.empty()))
                    .with(repaired.getAsInt(), Optional.of(DATE));
        }
        return table.withFree(NOTE);
    }

    /** A logger file may have a date, a zone and a note too, and a job may have an estimated flow. */
    @Override
    public boolean recognises(TableMapping table) {
        int date = table.index(DATE);
        int[] others = table.indexes(NOTE).toArray();
        int[] notes = IntStream.of(others)
                .filter(i -> NOTE.test().test(table.header().cell(i))
                        || table.uses().get(i).answered())
                .toArray();
        List<Line> rows = table.firstRows();
        if (table.header().filled() < 2 || table.titles().size() >= 10) {
            return false;
        }
        boolean logged = isLogged(table);
        if (IntStream.of(others).noneMatch(i -> holdsReadings(table, i)) && !zoneHoldsReadings(table, logged)) {
            return (table.has(ZONE) || notes.length > 0 || mentions(table, date, FINISHED))
                    && rows.stream()
                            .noneMatch(line -> line.width() > table.header().width()
                                    && NumberParser.isNumber(line.cell(line.width() - 1)));
        }
        boolean titled = table.titles().stream()
                .anyMatch(line -> Heading.of(line.cell(0)).has("repairs|reparaciones|reparos|reparations"));
        return mentions(table, date, FINISHED) && !logged
                || IntStream.of(others)
                        .anyMatch(i ->
                                mentions(table, i, JOBS) && !hasUnit(table, i) && (!logged || tellsRowsApart(rows, i)))
                || !logged
                        && (titled
                                || IntStream.of(notes).anyMatch(i -> tellsRowsApart(rows, i))
                                || table.has(ZONE) && IntStream.of(others).anyMatch(i -> mentions(table, i, LEAKS)));
    }

    private static boolean hasUnit(TableMapping table, int index) {
        return Heading.of(table.header().cell(index)).unit().isPresent();
    }

    /** Tells whether every row has words there, and most have their own. */
    private static boolean tellsRowsApart(List<Line> rows, int index) {
        long distinct = rows.stream().map(line -> line.cell(index)).distinct().count();
        return distinct > 1
                && 2 * distinct > rows.size()
                && rows.stream().allMatch(line -> line.cell(index).chars().anyMatch(Character::isLetter));
    }

    private static boolean holdsReadings(TableMapping table, int index) {
        boolean numbered =
                mentions(table, index, NUMBERED) && !table.header().cell(index).matches(".*\\d.*");
        return hasUnit(table, index)
                || mentions(table, index, LOGGED)
                || !numbered && table.firstRows().stream().anyMatch(line -> NumberParser.isNumber(line.cell(index)))
                || mentions(table, index, "zones?|dmas?|district|area|sector")
                        && table.firstRows().stream()
                                .map(line -> line.cell(index))
                                .anyMatch(cell -> NumberParser.isNumber(cell) && !cell.matches("\\d+"));
    }

    /** Zones may be numbered, but the numbers under "Zone A", or at regular times, are readings. */
    private static boolean zoneHoldsReadings(TableMapping table, boolean logged) {
        int zone = table.index(ZONE);
        if (zone < 0) {
            return false;
        }
        String header = table.header().cell(zone);
        List<String> numbers = table.firstRows().stream()
                .map(line -> line.cell(zone))
                .filter(NumberParser::isNumber)
                .toList();
        boolean plain =
                new HeaderMatcher(List.of(TableColumn.ZONE)).column(header).isPresent();
        boolean noted = table.indexes(NOTE)
                .anyMatch(i -> NOTE.test().test(table.header().cell(i)));
        return hasUnit(table, zone)
                || mentions(table, zone, LOGGED) && !plain
                || !numbers.isEmpty()
                        && (header.matches(".*\\d.*")
                                || numbers.stream().anyMatch(cell -> !cell.matches("\\d+(\\.0)?"))
                                || !noted && (logged || !plain));
    }

    /** Tells whether the first rows' times are close together or evenly spaced, in any order of day and month. */
    private static boolean isLogged(TableMapping table) {
        var stamp = new StampParser();
        int date = table.index(DATE);
        for (DateOrder order : DateOrder.values()) {
            long[] all = table.firstRows().stream()
                    .filter(line -> stamp.readAny(line.cell(date)))
                    .mapToLong(line -> stamp.seconds(order))
                    .toArray();
            long[] times = LongStream.of(all).distinct().sorted().toArray();
            if (times.length == 0 || times[0] == StampParser.INVALID) {
                continue;
            }
            // Months differ in length, and count as one step.
            Map<Long, Long> steps = IntStream.range(1, times.length)
                    .mapToLong(i -> times[i] - times[i - 1])
                    .map(step -> Math.abs(step - 30L * LocalClock.DAY) <= 2L * LocalClock.DAY ? 0 : step)
                    .boxed()
                    .collect(Collectors.groupingBy(step -> step, Collectors.counting()));
            boolean even =
                    times.length > 2 && steps.values().stream().anyMatch(count -> count >= 0.8 * (times.length - 1));
            if (even
                    || all.length > 1
                            && times[times.length - 1] - times[0] < (long) SPARSE_SECONDS * (all.length - 1)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public JobTable read(TableMapping table, Cancellation cancellation) {
        int date = table.index(DATE);
        int zone = table.index(ZONE);
        var stamp = new StampParser();
        List<JobTable.ZoneJob> entries = new ArrayList<>();
        List<Finding> remarks = table.scan(cancellation, row -> {
            Optional<LocalDate> day = table.format().dateTime(row.text(date)).map(LocalDateTime::toLocalDate);
            if (day.isEmpty()) {
                row.leaveOut(
                        row.text(date).isEmpty()
                                ? msg("No date is given.")
                                : msg("''{cell}'' is not a date.", row.text(date)));
            } else if (zone >= 0 && row.name(zone).isEmpty()) {
                row.leaveOut(msg("No zone is named."));
            } else {
                String note = IntStream.range(0, row.raw().size())
                        .filter(i ->
                                (i >= table.uses().size() || table.uses().get(i).is(NOTE))
                                        && !row.text(i).isEmpty())
                        .mapToObj(i -> NumberParser.isNumber(row.text(i)) || stamp.read(row.text(i))
                                ? table.header().cell(i) + " " + row.text(i)
                                : row.text(i))
                        .collect(Collectors.joining("; "));
                entries.add(new JobTable.ZoneJob(row.name(zone), new RepairJob(day.get(), note)));
            }
        });
        return new JobTable(table.sheet().label(), entries, remarks);
    }
}
