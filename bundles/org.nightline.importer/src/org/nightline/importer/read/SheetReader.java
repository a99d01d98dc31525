package org.nightline.importer.read;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.Role;
import org.nightline.core.results.Finding;
import org.nightline.core.series.LocalClock;
import org.nightline.core.units.LoggerUnit;
import org.nightline.importer.detect.BlockTitles;
import org.nightline.importer.detect.Field;
import org.nightline.importer.detect.Layout;
import org.nightline.importer.detect.LayoutDetector;
import org.nightline.importer.detect.ValidityFlags;
import org.nightline.importer.parse.DateOrderDetector;
import org.nightline.importer.parse.DecimalMark;
import org.nightline.importer.parse.Heading;
import org.nightline.importer.parse.OpenQuestion;
import org.nightline.importer.parse.StampParser;
import org.nightline.importer.parse.Vocabulary;
import org.nightline.importer.parse.WrittenUnit;
import org.nightline.importer.parse.ZoneLetters;
import org.nightline.importer.sheet.Line;
import org.nightline.importer.sheet.Row;
import org.nightline.importer.sheet.Sheet;
import org.nightline.importer.sheet.SimilarRows;

/** One pass over a sheet, which sorts its cells into channels by a layout. */
final class SheetReader {
    private static final Pattern STRANGE_UNIT = Pattern.compile(
            "(?i)[(\\[]([^()\\[\\]]*(?:[a-z3³]/[a-z\\d]|[a-z][23²³]|x ?10|ml|/ ?10)[^()\\[\\]]*)[)\\]]|/ ?10+$");

    private final Sheet sheet;
    private final Layout layout;
    private final ReadOptions options;
    private final int[] readings;
    /** Whether the columns of readings are the times of one channel. */
    private final boolean across;

    private final long[] shifts;
    private final int regionColumn;
    private final char[] region;
    private final StampColumns stamps;
    private final UtcOffsets utcOffsets;
    private final BlockTitles titles;
    private final RowGroups groups;
    private final ReadingCells cells;
    private final Optional<SimilarRows> similar;
    private final CaseCount undated = new CaseCount();
    private final int width;
    private final int weight;
    private boolean started;

    private SheetReader(
            Sheet sheet,
            Layout layout,
            ReadOptions given,
            List<Line> above,
            List<Line> first,
            Map<Integer, ValidityFlags> codes) {
        this.sheet = sheet;
        this.layout = layout;
        readings = layout.readings();
        across = layout.column(Field.Use.STAMPED) >= 0;
        if (readings.length == 0) {
            throw sheet.refusal(msg("no column contains readings."));
        }
        if (!across
                && Stream.of(Field.Use.DATE, Field.Use.DAY, Field.Use.TIME).allMatch(use -> layout.column(use) < 0)) {
            throw sheet.refusal(msg("no time column has been chosen."));
        }
        if (across && layout.column(Field.Use.READING) >= 0) {
            throw sheet.refusal(
                    msg(
                            "some columns of readings have their time in the header, and others do not. Ignore the columns of one kind."));
        }
        stamps = new StampColumns(
                layout,
                given.dateOrder().or(layout::dateOrder).orElseThrow(() -> sheet.refusal(DateOrderDetector.ambiguous())),
                sheet.tab());
        try {
            shifts = stamps.shifts();
        } catch (Refusal refusal) {
            throw sheet.refusal(refusal);
        }
        options = stamps.endSteps() ? given.withEndStamps() : given;
        char mark =
                options.decimalMark().or(layout::decimalMark).orElseThrow(() -> sheet.refusal(DecimalMark.ambiguous()));
        cells = new ReadingCells(layout, options, mark, codes);
        int time = layout.column(layout.column(Field.Use.TIME) < 0 ? Field.Use.DATE : Field.Use.TIME);
        similar = across || time < 0 || time > readings[0] || mark == sheet.separator()
                ? Optional.empty()
                : Optional.of(new SimilarRows(time, readings, mark));
        titles = new BlockTitles(above);
        groups = new RowGroups(layout, first, across ? 1 : readings.length, titles);
        width = layout.fields().size();
        weight = readings.length == 1 ? layout.column(Field.Use.MULTIPLIER) : -1;
        regionColumn = IntStream.of(layout.columns(Field.Use.TIME_ZONE))
                .filter(column ->
                        ZoneLetters.region(first.getFirst().cell(column)).isPresent())
                .findFirst()
                .orElse(-1);
        region = (regionColumn < 0 ? "" : first.getFirst().cell(regionColumn)).toCharArray();
        utcOffsets = new UtcOffsets(
                options.timeZone(), ZoneLetters.region(new String(region)).or(layout::timeZone), stamps.header());
    }

    /**
     * @param block whether it is one of several, each with its own dates
     * @param registers gets the channels that were running totals, from two threads
     */
    static LoggerFile read(
            Sheet sheet,
            Layout layout,
            ReadOptions options,
            boolean block,
            Set<LoggerChannel> registers,
            Cancellation cancellation) {
        List<Line> top = sheet.top(LayoutDetector.SAMPLE);
        List<Line> first =
                top.stream().filter(line -> line.number() >= layout.firstRow()).toList();
        if (first.isEmpty()) {
            throw sheet.refusal(msg("no readings were found."));
        }
        Map<Integer, ValidityFlags> codes = new TreeMap<>();
        IntStream.of(layout.columns(Field.Use.FLAG))
                .forEach(column -> codes.put(column, ValidityFlags.of(sheet, layout, column, cancellation)));
        List<Line> above = top.subList(0, top.size() - first.size());
        Supplier<SheetReader> fresh = () -> new SheetReader(sheet, layout, options, above, first, codes);
        SheetReader whole = fresh.get();
        boolean apart = layout.column(Field.Use.DATE) >= 0 && !whole.groups.needsRowsAbove();
        return inHalves(apart ? sheet.halves() : List.of(), fresh, cancellation)
                .orElseGet(() -> {
                    sheet.scan(whole::take, cancellation);
                    return whole;
                })
                .finish(block, registers, cancellation);
    }

    /** Reads two halves of a sheet at once. Returns empty where either is refused, since the cut itself may be at fault. */
    private static Optional<SheetReader> inHalves(
            List<Sheet> halves, Supplier<SheetReader> fresh, Cancellation cancellation) {
        if (halves.isEmpty()) {
            return Optional.empty();
        }
        SheetReader earlier = fresh.get();
        SheetReader later = fresh.get();
        later.started = true;
        later.stamps.midway = true;
        try {
            TwoThreads.run(
                    own -> halves.getFirst().scan(earlier::take, own),
                    own -> halves.getLast().scan(later::take, own),
                    cancellation);
            // The later half cannot know which block it starts in.
            if (earlier.titles.haveChanged() || earlier.titles.areOpen() || later.titles.haveChanged()) {
                return Optional.empty();
            }
            earlier.append(later);
            return Optional.of(earlier);
        } catch (Refusal either) {
            return Optional.empty();
        }
    }

    private void append(SheetReader later) {
        groups.append(later.groups);
        stamps.append(later.stamps);
        utcOffsets.append(later.utcOffsets);
        undated.append(later.undated);
        cells.append(later.cells);
    }

    private LoggerFile finish(boolean block, Set<LoggerChannel> registers, Cancellation cancellation) {
        List<Finding> findings = new ArrayList<>(layout.remarks());
        findings.removeIf(remark -> options.decimalMark().isPresent()
                && OpenQuestion.of(remark).equals(Optional.of(OpenQuestion.DECIMAL_MARK)));
        groups.nameBlocks().ifPresent(findings::add);
        groups.dropOthers().ifPresent(findings::add);
        Map<RowGroups.Group, ReadingBuffer[]> buffers = groups.channels();
        if (buffers.isEmpty()) {
            throw sheet.refusal(msg("no readings were found."));
        }
        long sensors = buffers.keySet().stream()
                .map(RowGroups.Group::sensor)
                .distinct()
                .count();
        LocalClock clock = utcOffsets.clock();
        List<RowGroups.Group> found = List.copyOf(buffers.keySet());
        int[] kept = across ? new int[] {0} : withReadings(findings);
        int each = kept.length;
        int[] unitColumns = layout.columns(Field.Use.UNIT);
        int[] units = IntStream.of(layout.companions(Field.Use.UNIT))
                .map(column -> Arrays.binarySearch(unitColumns, column))
                .toArray();
        Field[] fields = new Field[found.size() * each];
        List<Supplier<LoggerChannel>> channels = new ArrayList<>(Collections.nCopies(fields.length, null));
        List<TimeOrdering> orderings = Stream.generate(() -> new TimeOrdering(options, utcOffsets, registers))
                .limit(2)
                .toList();
        IntFunction<Consumer<Cancellation>> half = which -> own -> {
            for (int i = which * fields.length / 2; i < (which + 1) * fields.length / 2; i++) {
                own.check();
                RowGroups.Group group = found.get(i / each);
                int reading = kept[i % each];
                fields[i] = field(
                        group.sensor(),
                        units[reading] < 0 ? "" : group.units().get(units[reading]),
                        layout.fields().get(readings[reading]),
                        sensors,
                        each == 1 && !block);
                channels.set(
                        i, orderings.get(which).channel(group.zone(), fields[i], buffers.get(group)[reading], clock));
            }
        };
        TwoThreads.run(half.apply(0), half.apply(1), cancellation);
        List<LoggerChannel> read = channels.stream().map(Supplier::get).toList();
        findings.addAll(orderings.getFirst().append(orderings.getLast()).findings());
        findings.addAll(stamps.findings(options));
        findings.addAll(utcOffsets.findings());
        findings.addAll(aboutUnits(fields));
        undated.warning((count, first) -> msg(
                        "{count, plural, one {# row has no date, and was left out. It is {first}.} other {# rows have no date, and were left out. The first is {first}.}}",
                        count,
                        first))
                .ifPresent(findings::add);
        findings.addAll(cells.findings());
        return new LoggerFile(sheet.name(), read, findings);
    }

    /** Returns the places of the columns that make channels. One with no reading, unit or role makes none, where another has readings. */
    private int[] withReadings(List<Finding> findings) {
        boolean any = IntStream.range(0, readings.length).anyMatch(groups::hasReadings);
        var empty = new CaseCount();
        var kept = IntStream.builder();
        for (int i = 0; i < readings.length; i++) {
            Field field = layout.fields().get(readings[i]);
            if (!any || field.unit().isPresent() || field.role().isPresent() || groups.hasReadings(i)) {
                kept.add(i);
            } else {
                empty.add(() -> msg("“{name}”", field.name()));
            }
        }
        empty.note((count, first) -> msg(
                        "{count, plural, one {The column {first} has no valid readings, and was left out.} other {# columns have no valid readings, and were left out. The first is {first}.}}",
                        count,
                        first))
                .ifPresent(findings::add);
        return kept.build().toArray();
    }

    private static List<Finding> aboutUnits(Field[] fields) {
        var strange = new CaseCount();
        var scaled = new CaseCount();
        for (Field field : fields) {
            if (field.unit().isPresent() && STRANGE_UNIT.matcher(field.name()).find()) {
                strange.add(() -> verbatim(field.name()));
            }
            if (field.unit().isPresent() && field.factor() != 1) {
                scaled.add(() -> msg(
                        "“{channel}”, where a reading of 1 means {amount}",
                        field.name(),
                        new WrittenUnit(field.unit().get(), field.factor()).symbol()));
            }
        }
        return Stream.of(
                        strange.warning((count, first) -> msg(
                                "The name “{name}” seems to contain a unit that Nightline does not recognise, so the unit that you gave is used. Check that it is right.",
                                first)),
                        scaled.note((count, first) -> msg(
                                "{count, plural, one {A multiplier was applied to the channel {first}.} other {A multiplier was applied to # channels. The first is {first}.}}",
                                count,
                                first)))
                .flatMap(Optional::stream)
                .toList();
    }

    /** @param alone whether no other column holds readings, so that a sensor's name is enough */
    private Field field(String sensorName, String unitCell, Field column, long sensors, boolean alone) {
        Heading sensor = Heading.of(sensorName);
        boolean named = !sensor.name().isEmpty() && (sensors > 1 || alone);
        String name = !named
                ? alone && (across || column.isUnnamed()) ? LoggerChannel.UNNAMED : column.name()
                : alone ? sensor.name() : sensor.name() + " " + column.name();
        Optional<WrittenUnit> unit = column.unit()
                .map(WrittenUnit::of)
                .or(() -> WrittenUnit.parse(unitCell))
                .or(this::unitOfMultiplier)
                .or(sensor::writtenUnit);
        if (unit.isEmpty()
                && !unitCell.isEmpty()
                && (!WrittenUnit.isMilliOrMega(unitCell) && !Vocabulary.PULSE.isIn(unitCell)
                        || options.units().isEmpty())) {
            throw sheet.refusal(msg(
                    "''{text}'' is not a known unit. The known units are: {units}.", unitCell, LoggerUnit.symbols()));
        }
        unit = unit.or(() -> options.unitFor(new Heading(sensor.name() + " " + column.name(), Optional.empty()), sheet)
                .map(given -> given.times(sensor.factor())));
        Optional<LoggerUnit> known = unit.map(WrittenUnit::unit);
        Optional<Role> role = sensors > 1
                ? new Heading(name, known).role()
                : column.role().isPresent() ? column.role() : new Heading(named ? name : "", known).role();
        double factor = unit.map(WrittenUnit::factor).orElse(1.0);
        // "Pulses x10" and a unit of "10 L" say one thing twice.
        return new Field(name, Field.Use.READING, Optional.empty(), role)
                .in(known)
                .withFactor(factor == column.factor() ? factor : factor * column.factor());
    }

    /** Returns the unit of a column of multipliers, such as "Litres per pulse". */
    private Optional<WrittenUnit> unitOfMultiplier() {
        return weight < 0
                ? Optional.empty()
                : layout.fields()
                        .get(weight)
                        .unit()
                        .map(unit -> new WrittenUnit(
                                unit, layout.fields().get(weight).factor()));
    }

    private boolean take(Row row) {
        started = started || row.number() >= layout.firstRow();
        if (!started) {
            stamps.title(String.join(" ", row.texts()));
            return true;
        }
        long local = stamps.local(row);
        if (local == StampParser.INVALID) {
            skipUndated(row);
            return true;
        }
        if (row.size() > width || regionColumn >= 0) {
            check(row);
        }
        int offset = utcOffsets.offsetOf(stamps.stamp(), local);
        long kept = utcOffsets.keep(local, offset);
        ReadingBuffer[] buffers = groups.buffersOf(row);
        for (int i = 0; i < readings.length; i++) {
            double value = cells.value(row, i);
            // A day has a 25th hour once a year, and it is blank on all the others.
            if (!across
                    || shifts[i] - shifts[0] < LocalClock.DAY
                    || shifts[i] <= LocalClock.DAY
                    || shifts[i] > 2 * LocalClock.DAY) {
                buffers[across ? 0 : i].add(kept + shifts[i], value);
            }
        }
        if (similar.isPresent() && cells.arePlain(row)) {
            takeSimilar(row, similar.get(), buffers, offset);
        }
        return true;
    }

    private void takeSimilar(Row row, SimilarRows rows, ReadingBuffer[] buffers, int offset) {
        int count = stamps.readSimilar(row, rows);
        if (count > 0) {
            int last = rows.seconds(count - 1);
            long midnight = utcOffsets.keep(stamps.midnight() + last, offset) - last;
            for (int reading = 0; reading < buffers.length; reading++) {
                ReadingBuffer buffer = buffers[reading];
                for (int i = 0; i < count; i++) {
                    buffer.add(midnight + rows.seconds(i), rows.value(i, reading));
                }
            }
        }
    }

    private void check(Row row) {
        for (int extra = width; extra < row.size(); extra++) {
            if (!row.isBlank(extra)) {
                throw new Refusal(msg(
                        "row {row} has more cells than the file has columns. If the numbers have decimal commas, save the file with semicolons between the cells.",
                        row.number()));
            }
        }
        if (regionColumn >= 0 && !row.is(regionColumn, region) && !row.isBlank(regionColumn)) {
            throw OpenQuestion.TIME_ZONE_COLUMN.refusal(msg(
                    "{place}: the time zone ''{text}'' differs from that of the first row.",
                    layout.place(row, regionColumn),
                    row.text(regionColumn)));
        }
    }

    /** Skips a row that has no date. A repeated header is refused if it differs, since the rows below would be misread. */
    private void skipUndated(Row row) {
        int dated = IntStream.of(
                        layout.column(Field.Use.DATE), layout.column(Field.Use.DAY), layout.column(Field.Use.TIME), 0)
                .filter(column -> column >= 0)
                .findFirst()
                .orElseThrow();
        boolean header =
                row.text(dated).equalsIgnoreCase(layout.fields().get(dated).name());
        groups.interrupt();
        if (header) {
            titles.header();
        }
        if (!header && titles.see(new Line(row.number(), row.texts()))
                || IntStream.of(readings).allMatch(row::isBlank)) {
            return;
        }
        for (int column : readings) {
            Field field = layout.fields().get(column);
            Heading again = Heading.of(row.text(column));
            boolean otherUnit = field.unit().isPresent()
                    && again.unit()
                            .or(() -> LoggerUnit.parse(row.text(column)))
                            .filter(unit -> unit != field.unit().get())
                            .isPresent();
            if (otherUnit || header && !Vocabulary.fold(field.name()).contains(Vocabulary.fold(again.name()))) {
                throw new Refusal(msg(
                        "{place}: ''{text}'' is a new header, with a different name or unit. Split the file above that row.",
                        layout.place(row, column),
                        row.text(column)));
            }
        }
        if (!header) {
            undated.add(() -> msg("row {row}", row.number()));
        }
    }
}
