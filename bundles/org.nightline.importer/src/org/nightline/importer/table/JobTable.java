package org.nightline.importer.table;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nightline.core.RepairJob;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Table;
import org.nightline.core.series.LocalClock;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.engine.project.BoundaryMeters;
import org.nightline.engine.project.Outline;
import org.nightline.importer.parse.DateOrder;
import org.nightline.importer.parse.DateOrderDetector;
import org.nightline.importer.parse.Heading;
import org.nightline.importer.parse.NumberParser;
import org.nightline.importer.parse.OpenQuestion;
import org.nightline.importer.parse.StampParser;
import org.nightline.importer.sheet.Line;
import org.nightline.importer.sheet.Sheet;
import org.nightline.model.Zone;

/**
 * A list of repair jobs: a date, a note, and mostly a zone.
 *
 * @param needsOrder whether the dates can be read in more than one way, and the user has not said which
 */
public record JobTable(Sheet sheet, List<ZoneJob> entries, List<Finding> remarks, boolean needsOrder)
        implements ImportTable {
    private static final String ZONE = "zones?|dma|dmas|district|area|sector|secteur|settore|distretto|zona|zmc|gebiet";
    private static final String DATE = "date|day|datum|fecha|data|repaired|completed|fixed|when";
    private static final String FINISHED = "repair(ed)?|complet(ed|ion)|fixed|closed|done|finished|end";
    private static final String NOTE =
            "notes?|jobs?|repairs?|description|comments?|remarks?|works?|details?|fault|notas?|bemerkung|observa\\p{L}*|descri\\p{L}*|intervent\\p{L}*";
    private static final String NUMBERED =
            ZONE + "|id|no|nr|number|ref|reference|job|order|ticket|#|cost|diameter|size|dn|crew";
    private static final String LOGGED =
            "(in|out)?flow(rate)?s?|pressures?|value|readings?|mean|volume|level|population|connections|mains|properties|supplied";

    /** @param zone empty where the table names none */
    public record ZoneJob(String zone, RepairJob job) {}

    /** Reads a sheet as repair jobs, unless it has readings: a logger file may have a date, a zone and a note too. */
    static Optional<JobTable> find(Sheet sheet, Optional<DateOrder> order) {
        List<Line> top = sheet.top(40);
        return top.stream()
                .limit(10)
                .filter(line -> line.filled() >= 2
                        && !columns(line, DATE).isEmpty()
                        && !(columns(line, NOTE).isEmpty()
                                && columns(line, ZONE).isEmpty()))
                .findFirst()
                .filter(header ->
                        IntStream.range(0, header.width()).noneMatch(column -> holdsReadings(header, column, top)))
                // With no note, it takes a zone's name to tell a list of jobs from a zone's readings.
                .filter(header -> !columns(header, NOTE).isEmpty()
                        || top.stream().flatMap(line -> line.cells().stream()).noneMatch(NumberParser::isNumber))
                .filter(header -> top.stream()
                        .noneMatch(line -> line.number() > header.number()
                                && line.width() > header.width()
                                && NumberParser.isNumber(line.cell(line.width() - 1))))
                .map(header -> read(sheet, header, order));
    }

    private static List<Integer> columns(Line header, String words) {
        return IntStream.range(0, header.width())
                .filter(column -> header.cell(column).length() < 60
                        && Heading.of(header.cell(column)).has(words))
                .boxed()
                .toList();
    }

    private static boolean holdsReadings(Line header, int column, List<Line> top) {
        Heading heading = Heading.of(header.cell(column));
        boolean numbered = heading.has(DATE)
                || heading.has(NUMBERED) && !header.cell(column).matches(".*\\d.*");
        Predicate<String> isReading =
                cell -> NumberParser.isNumber(cell) && (!numbered || heading.has(ZONE) && !cell.matches("\\d+"));
        return heading.unit().isPresent()
                || heading.has(LOGGED)
                || top.stream().anyMatch(line -> line.number() > header.number() && isReading.test(line.cell(column)));
    }

    private static JobTable read(Sheet sheet, Line header, Optional<DateOrder> given) {
        List<Line> lines = SettingsTable.below(sheet, header);
        var stamp = new StampParser();
        // Of "Reported" and "Repaired", it is the repair that shows in the flow.
        int date = Collections.max(
                columns(header, DATE),
                Comparator.<Integer, Boolean>comparing(
                                column -> lines.stream().anyMatch(line -> stamp.readAny(line.cell(column))))
                        .thenComparing(columns(header, FINISHED)::contains));
        Optional<Integer> zone =
                columns(header, ZONE).stream().filter(column -> column != date).findFirst();
        var orders = new DateOrderDetector();
        lines.stream().filter(line -> stamp.readAny(line.cell(date))).forEach(line -> orders.see(stamp));
        Optional<DateOrder> order = given.or(orders::order);
        List<ZoneJob> entries = new ArrayList<>();
        List<Finding> remarks = new ArrayList<>();
        for (Line line : order.isPresent() ? lines : List.<Line>of()) {
            long seconds = stamp.readAny(line.cell(date)) ? stamp.seconds(order.get()) : StampParser.INVALID;
            String name = zone.map(line::cell).orElse("");
            if (seconds == StampParser.INVALID || zone.isPresent() && name.isEmpty()) {
                Message fault = seconds == StampParser.INVALID
                        ? msg("''{cell}'' is not a date.", line.cell(date))
                        : msg("No zone is named.");
                remarks.add(Finding.warning(fault.followedBy(msg("The row is left out."))
                        .at(msg("{sheet}, row {row}", sheet.label(), line.number()))));
                continue;
            }
            String note = IntStream.range(0, line.width())
                    .filter(column -> column != date
                            && zone.filter(found -> found == column).isEmpty()
                            && !line.cell(column).isEmpty())
                    .mapToObj(column -> NumberParser.isNumber(line.cell(column)) || stamp.read(line.cell(column))
                            ? header.cell(column) + " " + line.cell(column)
                            : line.cell(column))
                    .collect(Collectors.joining("; "));
            entries.add(
                    new ZoneJob(name, new RepairJob(LocalClock.dateTime(seconds).toLocalDate(), note)));
        }
        return new JobTable(sheet, entries, remarks, order.isEmpty());
    }

    public JobTable inOrder(DateOrder order) {
        return find(sheet, Optional.of(order)).orElseThrow();
    }

    public void requireOrder() {
        if (needsOrder) {
            throw sheet.refusal(DateOrderDetector.ambiguous());
        }
    }

    @Override
    public Message label() {
        return sheet.label();
    }

    @Override
    public String summary() {
        return tr(
                "This table lists {count, plural, one {# repair job} other {# repair jobs}}. Each job is added to its zone, unless the zone already has that job.",
                entries.size());
    }

    @Override
    public Table preview(DisplayUnits units) {
        return Table.of("jobs", label(), entries)
                .text("zone", msg("Zone"), ZoneJob::zone)
                .date("date", msg("Date"), entry -> entry.job().date())
                .text("note", msg("Note"), entry -> entry.job().note())
                .whenEmpty(msg("The jobs are shown once their dates can be read."))
                .build();
    }

    @Override
    public void addTo(Destination project) {
        requireOrder();
        Map<Zone, Integer> counts = new LinkedHashMap<>();
        for (ZoneJob entry : entries()) {
            Zone zone = project.zone(
                    entry.zone().isEmpty()
                            ? project.givenZone()
                                    .orElseThrow(() -> OpenQuestion.ZONE.refusal(msg(
                                            "{table} lists repair jobs, but has no column headed “Zone”.", label())))
                            : entry.zone(),
                    "");
            counts.merge(zone, Outline.addJob(zone, entry.job()) ? 1 : 0, Integer::sum);
        }
        counts.keySet().forEach(zone -> project.changed(this, zone));
        project.report(Finding.info(msg(
                "{table} is read as a list of repair jobs. {count, plural, =0 {None of them is new.} one {# job is new.} other {# jobs are new.}}",
                label(),
                counts.values().stream().mapToInt(Integer::intValue).sum())));
        List<String> unlogged = counts.keySet().stream()
                .filter(zone ->
                        zone.getCampaigns().isEmpty() && BoundaryMeters.of(zone).isEmpty())
                .map(Zone::getName)
                .toList();
        if (!unlogged.isEmpty()) {
            project.report(Finding.warning(msg(
                            "These zones have no readings yet, so check that their names are spelt correctly: {zones}.",
                            Outline.listed(unlogged))
                    .at(label())));
        }
    }
}
