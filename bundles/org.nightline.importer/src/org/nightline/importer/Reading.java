package org.nightline.importer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.Role;
import org.nightline.core.results.Finding;
import org.nightline.core.series.LocalClock;
import org.nightline.core.units.LoggerUnit;

/** One pass over a sheet, which sorts its cells into channels by a layout. */
final class Reading {
    private static final int MOST_CHANNELS = 50_000;

    /** The rows that share a zone, a sensor and a unit. */
    private record Group(String zone, String sensor, String unit) {}

    private final Sheet sheet;
    private final Layout layout;
    private final ReadOptions options;
    private final DateOrder order;
    private final char mark;
    private final int date;
    private final int time;
    private final int[] readings;
    private final int[] names;
    private final int[] flagColumns;
    private final Flags[] flags;
    private final Stamp stamp = new Stamp();
    private final Timeline timeline;
    private final Map<Group, Pile[]> groups = new LinkedHashMap<>();
    private final Tally undated = new Tally();
    private final Tally flagged = new Tally();
    private final Tally unreadable = new Tally();
    private final char[][] lastNames = {{}, {}, {}};
    private Pile[] piles = {};

    Reading(Sheet sheet, Layout layout, ReadOptions options) {
        this.sheet = sheet;
        this.layout = layout;
        this.options = options;
        date = layout.column(Field.Use.DATE);
        time = layout.column(Field.Use.TIME);
        readings = layout.columns(Field.Use.READING);
        if (date < 0 || readings.length == 0) {
            throw sheet.refusal(date < 0 ? "no time column is chosen." : "no column holds readings.");
        }
        order = options.dateOrder().or(layout::dateOrder).orElseThrow(() -> sheet.refusal(DateOrders.question()));
        mark = options.decimalMark().or(layout::decimalMark).orElseThrow(() -> sheet.refusal(DecimalMark.question()));
        names = Stream.of(Field.Use.ZONE, Field.Use.SENSOR, Field.Use.UNIT)
                .mapToInt(layout::column)
                .toArray();
        flagColumns = Arrays.stream(readings).map(this::flagColumn).toArray();
        List<Line> top = layout.column(Field.Use.FLAG) < 0 ? List.of() : sheet.top(Detection.SAMPLE);
        flags = new Flags[layout.fields().size()];
        for (int column : layout.columns(Field.Use.FLAG)) {
            flags[column] = new Flags(
                    layout.fields().get(column),
                    top.stream()
                            .filter(line -> line.number() >= layout.firstRow())
                            .map(line -> line.cell(column))
                            .toList());
        }
        timeline = new Timeline(options);
    }

    /** A lone flag is for the whole row. Of several, each is for the reading on its left. */
    private int flagColumn(int reading) {
        int[] all = layout.columns(Field.Use.FLAG);
        return all.length == 1
                ? all[0]
                : Arrays.stream(all)
                        .filter(column -> column == reading + 1)
                        .findFirst()
                        .orElse(-1);
    }

    LoggerFile read(Cancellation cancellation) {
        List<Sheet> halves = sheet.halves();
        if (halves.isEmpty()) {
            sheet.scan(this::take, cancellation);
        } else {
            var later = new Reading(sheet, layout, options);
            Halves.run(
                    own -> halves.getFirst().scan(this::take, own),
                    own -> halves.getLast().scan(later::take, own),
                    cancellation);
            later.groups.forEach((group, ofGroup) -> groups.merge(group, ofGroup, Pile::joined));
            timeline.then(later.timeline);
            undated.then(later.undated);
            flagged.then(later.flagged);
            unreadable.then(later.unreadable);
        }
        if (groups.isEmpty()) {
            throw sheet.refusal("it has no readings.");
        }
        long sensors = groups.keySet().stream().map(Group::sensor).distinct().count();
        boolean byZone = names[1] < 0 || sensorsRecur();
        Map<Group, Pile[]> channels = new LinkedHashMap<>();
        groups.forEach((group, ofGroup) ->
                channels.merge(byZone ? group : new Group("", group.sensor(), group.unit()), ofGroup, Pile::joined));
        LocalClock clock = timeline.clock();
        List<Group> found = List.copyOf(channels.keySet());
        Track[] tracks = new Track[found.size() * readings.length];
        List<Ordering> orderings =
                List.of(new Ordering(options, timeline.isLocal()), new Ordering(options, timeline.isLocal()));
        IntFunction<Consumer<Cancellation>> half = which -> own -> {
            for (int i = which * tracks.length / 2; i < (which + 1) * tracks.length / 2; i++) {
                own.check();
                Group group = found.get(i / readings.length);
                tracks[i] = orderings
                        .get(which)
                        .track(
                                group.zone(),
                                field(group, layout.fields().get(readings[i % readings.length]), sensors),
                                channels.get(group)[i % readings.length],
                                clock);
            }
        };
        Halves.run(half.apply(0), half.apply(1), cancellation);
        List<Finding> findings =
                new ArrayList<>(orderings.getFirst().then(orderings.getLast()).findings());
        timeline.doubt().ifPresent(findings::add);
        undated.warning("Rows without a date: %s, the first in %s. They are left out.")
                .ifPresent(findings::add);
        unreadable
                .warning("Readings that are not numbers: %s, the first in %s. They count as missing.")
                .ifPresent(findings::add);
        flagged.note("Readings flagged as not valid: %s, the first in %s. They are left out.")
                .ifPresent(findings::add);
        return new LoggerFile(sheet.name(), List.of(tracks), findings);
    }

    /** A sensor's name outranks its zone, unless one name has readings in several zones at the same time. */
    private boolean sensorsRecur() {
        Map<String, Group> first = new HashMap<>();
        return groups.keySet().stream().anyMatch(group -> {
            Group other = first.computeIfAbsent(group.sensor(), sensor -> group);
            return !other.zone().equals(group.zone()) && groups.get(other)[0].overlaps(groups.get(group)[0]);
        });
    }

    private Field field(Group group, Field column, long sensors) {
        Heading sensor = Heading.of(group.sensor());
        boolean named = !sensor.name().isEmpty() && (sensors > 1 || readings.length == 1);
        String name = !named
                ? readings.length == 1 && column.name().startsWith("Column ") ? "Readings" : column.name()
                : readings.length == 1 ? sensor.name() : sensor.name() + " " + column.name();
        Optional<LoggerUnit> unit =
                column.unit().or(() -> LoggerUnit.parse(group.unit())).or(sensor::unit);
        if (unit.isEmpty() && !group.unit().isEmpty()) {
            throw sheet.refusal("'" + group.unit() + "' is not a known unit. These are: " + LoggerUnit.symbols() + ".");
        }
        unit = unit.or(() -> options.unitFor(new Heading(sensor.name() + " " + column.name(), Optional.empty())));
        Optional<Role> role = sensors > 1
                ? new Heading(name, unit).role()
                : column.role().isPresent() ? column.role() : new Heading(named ? name : "", unit).role();
        return new Field(name, Field.Use.READING, Optional.empty(), role).in(unit);
    }

    private boolean take(Row row) {
        if (row.number() < layout.firstRow()) {
            return true;
        }
        long local = local(row);
        if (local == Stamp.INVALID) {
            return true;
        }
        for (int extra = layout.fields().size(); extra < row.size(); extra++) {
            if (!row.isBlank(extra)) {
                throw new Refusal(
                        "row " + row.number()
                                + " has more cells than the file has columns. If its numbers have decimal commas, save it with semicolons between the cells.");
            }
        }
        long kept = timeline.keep(local, stamp.offset());
        findPiles(row);
        for (int i = 0; i < readings.length; i++) {
            piles[i].add(kept, value(row, readings[i], flagColumns[i]));
        }
        return true;
    }

    private long local(Row row) {
        boolean read = stamp.read(row.chars, row.start(date), row.end(date))
                || stamp.readNumber(Numeral.read(
                        row.chars,
                        row.start(date),
                        row.end(date),
                        row.text(date).contains(",") ? ',' : '.'));
        if (!read
                && (!row.text(date).matches("\\d.*|.*\\d[-/.:]\\d.*")
                        || row.text(0).startsWith("#"))) {
            // Totals, comments and a repeated header.
            undated.add(() -> "row " + row.number());
            return Stamp.INVALID;
        }
        if (read && time >= 0 && !stamp.readTime(row.chars, row.start(time), row.end(time))) {
            throw bad(row, time, "a time of day");
        }
        long local = read ? stamp.seconds(order) : Stamp.INVALID;
        if (local == Stamp.INVALID) {
            throw new Refusal(place(row, date) + ": '" + (row.text(date) + (time < 0 ? "" : " " + row.text(time)))
                    + "' is not a date and time in the order " + order.label().toLowerCase(Locale.ROOT) + ".");
        }
        return local;
    }

    private void findPiles(Row row) {
        boolean same = piles.length > 0;
        for (int i = 0; i < names.length && same; i++) {
            same = names[i] < 0 || row.is(names[i], lastNames[i]);
        }
        if (!same) {
            String[] texts = new String[names.length];
            for (int i = 0; i < names.length; i++) {
                texts[i] = names[i] < 0 ? "" : row.text(names[i]);
                lastNames[i] = texts[i].toCharArray();
                // Some exports write one id as both 2296 and 2296.0.
                texts[i] = texts[i].endsWith(".0") && texts[i].matches("\\d+\\.0")
                        ? texts[i].substring(0, texts[i].length() - 2)
                        : texts[i];
            }
            piles = groups.computeIfAbsent(
                    new Group(texts[0], texts[1], texts[2]),
                    group -> Stream.generate(Pile::new).limit(readings.length).toArray(Pile[]::new));
            if ((long) groups.size() * readings.length > MOST_CHANNELS) {
                throw new Refusal("it has over 50,000 channels. Check which columns name the zone and the sensor.");
            }
        }
    }

    private double value(Row row, int column, int flag) {
        if (flag >= 0 && !flags[flag].isValid(row, flag)) {
            flagged.add(() -> "row " + row.number() + " ('" + row.text(flag) + "')");
            return Double.NaN;
        }
        double value = Numeral.read(row.chars, row.start(column), row.end(column), mark);
        if (value != Numeral.UNREADABLE) {
            return value;
        }
        if (!options.textAsMissing()) {
            throw new Refusal(bad(row, column, "a number").getMessage()
                    + " Correct it, or count text as missing (--text-as-missing).");
        }
        unreadable.add(() -> place(row, column));
        return Double.NaN;
    }

    private Refusal bad(Row row, int column, String expected) {
        String text = row.text(column);
        return new Refusal(place(row, column) + ": '" + (text.length() > 40 ? text.substring(0, 40) + "…" : text)
                + "' is not " + expected + ".");
    }

    private String place(Row row, int column) {
        String name = layout.fields().get(column).name();
        return "row " + row.number() + ", column " + (column + 1)
                + (name.startsWith("Column ") ? "" : " (" + name + ")");
    }
}
