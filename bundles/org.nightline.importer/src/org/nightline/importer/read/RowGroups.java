package org.nightline.importer.read;

import static org.nightline.core.text.Message.msg;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Refusal;
import org.nightline.core.results.Finding;
import org.nightline.importer.detect.BlockTitles;
import org.nightline.importer.detect.Field;
import org.nightline.importer.detect.Layout;
import org.nightline.importer.detect.OtherQuantities;
import org.nightline.importer.parse.NumberParser;
import org.nightline.importer.parse.WrittenUnit;
import org.nightline.importer.sheet.Line;
import org.nightline.importer.sheet.Row;

/** Sorts a sheet's rows by the zone, sensor and units that they name, and says which channels these make. */
final class RowGroups {
    private static final int MOST_CHANNELS = 50_000;
    private static final int NAMES = 3;
    /** WinCC writes $RT_OFF$ and the like among its tags when it stops or loses its connection. */
    private static final Pattern SYSTEM_RECORD = Pattern.compile("\\$RT_[A-Z]+\\$");

    /**
     * @param detail a second name, such as the channel of a logger
     * @param units one for each column of units
     * @param block its number among the blocks that have titles of their own
     */
    record Group(String zone, String sensor, String detail, List<String> units, int block) {}

    /** The zone's, two of the sensor's, and then those of the units; −1 where there is none. */
    private final int[] columns;

    private final int[] present;
    /** Whether a name is written once, or merged, and holds for the blanks below it. */
    private final boolean[] writtenOnce;

    private final int width;
    private final Map<Group, ReadingBuffer[]> groups = new LinkedHashMap<>();
    private final char[][] lastCells;
    private final String[] texts;
    private final BlockTitles titles;
    private int block;
    private ReadingBuffer[] buffers = {};

    /** @param first the first rows of readings */
    RowGroups(Layout layout, List<Line> first, int width, BlockTitles titles) {
        this.titles = titles;
        this.width = width;
        int[] sensors = IntStream.concat(
                        IntStream.of(layout.columns(Field.Use.SENSOR))
                                .boxed()
                                .sorted(Comparator.comparing(column ->
                                        NumberParser.isNumber(first.getFirst().cell(column))))
                                .mapToInt(column -> column),
                        IntStream.of(-1, -1))
                .toArray();
        columns = IntStream.concat(
                        IntStream.of(layout.column(Field.Use.ZONE), sensors[0], sensors[1]),
                        IntStream.of(layout.columns(Field.Use.UNIT)))
                .toArray();
        present =
                IntStream.range(0, columns.length).filter(i -> columns[i] >= 0).toArray();
        writtenOnce = new boolean[columns.length];
        for (int i : present) {
            int column = columns[i];
            writtenOnce[i] = !first.getFirst().cell(column).isEmpty()
                    && 2
                                    * first.stream()
                                            .filter(line -> line.cell(column).isEmpty())
                                            .count()
                            >= first.size();
        }
        lastCells = new char[columns.length][0];
        texts = new String[columns.length];
        Arrays.fill(texts, "");
    }

    /** Tells whether a row cannot be placed without those above it. */
    boolean needsRowsAbove() {
        return IntStream.of(present).anyMatch(i -> writtenOnce[i]);
    }

    /** Returns the buffers that a row's readings go to, one for each of its channels. */
    ReadingBuffer[] buffersOf(Row row) {
        boolean same = buffers.length > 0;
        for (int i = 0; i < present.length && same; i++) {
            same = row.is(columns[present[i]], lastCells[present[i]]);
        }
        return same ? buffers : turnTo(row);
    }

    /** Notes that a row without a date has come, after which another block may start. */
    void interrupt() {
        buffers = new ReadingBuffer[0];
    }

    private ReadingBuffer[] turnTo(Row row) {
        block = buffers.length == 0 ? titles.block() : block;
        for (int i : present) {
            if (!row.is(columns[i], lastCells[i])) {
                lastCells[i] = row.raw(columns[i]);
                String text = row.text(columns[i]);
                // Some exports write one id as both 2296 and 2296.0.
                texts[i] = text.isEmpty() && (writtenOnce[i] || i >= NAMES && !texts[i].isEmpty() && columns[1] < 0)
                        ? texts[i]
                        : text.endsWith(".0") && text.matches("\\d+\\.0") ? text.substring(0, text.length() - 2) : text;
            }
        }
        buffers = groups.computeIfAbsent(
                new Group(
                        texts[0],
                        texts[1],
                        texts[2],
                        texts.length == NAMES ? List.of() : List.of(Arrays.copyOfRange(texts, NAMES, texts.length)),
                        block),
                group -> Stream.generate(ReadingBuffer::new).limit(width).toArray(ReadingBuffer[]::new));
        if ((long) groups.size() * width > MOST_CHANNELS) {
            throw new Refusal(
                    msg("the file has over 50,000 channels. Check which columns name the zone and the sensor."));
        }
        return buffers;
    }

    void append(RowGroups later) {
        later.groups.forEach((group, ofGroup) -> groups.merge(group, ofGroup, ReadingBuffer::joined));
    }

    /** Gives the groups the names in their blocks' titles, where no column gives them, and says so. */
    Optional<Finding> nameBlocks() {
        List<BlockTitles.Name> names = titles.names();
        Map<Group, ReadingBuffer[]> named = new LinkedHashMap<>();
        Set<String> used = new LinkedHashSet<>();
        groups.forEach((group, ofGroup) -> {
            String zone = columns[0] < 0 ? names.get(group.block).zone() : "";
            String sensor = columns[1] < 0 ? names.get(group.block).sensor() : "";
            used.add((zone + " " + sensor).strip());
            String detail = columns[1] < 0 ? names.get(group.block).detail() : "";
            named.merge(
                    new Group(group.zone + zone, group.sensor + sensor, group.detail + detail, group.units, 0),
                    ofGroup,
                    ReadingBuffer::joined);
        });
        groups.clear();
        groups.putAll(named);
        return used.size() < 2
                ? Optional.empty()
                : Optional.of(Finding.info(msg(
                                "The file has {count} blocks of readings, which were named after their titles. The first is “{name}”.",
                                used.size(),
                                used.iterator().next()))
                        .aboutReadings());
    }

    /** Removes the rows of other quantities, such as chlorine, and a historian's own records, where other rows remain. */
    Optional<Finding> dropOthers() {
        groups.keySet().removeIf(group -> SYSTEM_RECORD.matcher(group.sensor).matches());
        List<Group> others = groups.keySet().stream()
                .filter(group -> width == 1
                        && Stream.of(group.sensor, group.detail)
                                .anyMatch(name -> (!name.isEmpty() || group.sensor.isEmpty())
                                        && OtherQuantities.isOne(name, String.join("", group.units))))
                .toList();
        if (others.isEmpty() || others.size() == groups.size()) {
            return Optional.empty();
        }
        others.forEach(groups::remove);
        return Optional.of(OtherQuantities.note(others.stream()
                .map(group -> String.join(" ", group.sensor, group.detail, String.join("", group.units))
                        .replace("  ", " ")
                        .strip())
                .distinct()
                .toList()));
    }

    /** Tells whether any group has a valid reading in one of the columns of readings. */
    boolean hasReadings(int reading) {
        return groups.values().stream().anyMatch(ofGroup -> ofGroup[reading].hasReadings());
    }

    /** Returns the channels. A sensor's zone and second name count only where they tell apart readings of the same time. */
    Map<Group, ReadingBuffer[]> channels() {
        boolean byZone =
                columns[1] < 0 || columns[0] < 0 || clash(group -> List.of(group.sensor, group.detail), Group::zone);
        boolean byDetail = clash(group -> List.of(group.sensor, byZone ? group.zone : ""), Group::detail);
        Map<Group, ReadingBuffer[]> channels = new LinkedHashMap<>();
        // A project takes HILL for Hill, and so must its files.
        Map<String, String> spellings = new HashMap<>();
        UnaryOperator<String> usual = name -> spellings.computeIfAbsent(name.toLowerCase(Locale.ROOT), key -> name);
        // GAL, gal and Gallons are one unit.
        Map<Object, String> units = new HashMap<>();
        groups.forEach((group, ofGroup) -> channels.merge(
                new Group(
                        byZone ? usual.apply(group.zone) : "",
                        byDetail ? (group.sensor + " " + group.detail).strip() : group.sensor,
                        "",
                        group.units.stream()
                                .map(unit -> units.computeIfAbsent(
                                        WrittenUnit.parse(unit)
                                                .<Object>map(known -> known)
                                                .orElse(unit),
                                        key -> unit))
                                .toList(),
                        0),
                ofGroup,
                ReadingBuffer::joined));
        return channels;
    }

    private boolean clash(Function<Group, List<String>> alike, Function<Group, String> apart) {
        Map<List<String>, Group> first = new HashMap<>();
        return groups.keySet().stream().anyMatch(group -> {
            Group other = first.computeIfAbsent(alike.apply(group), key -> group);
            return !apart.apply(other).equals(apart.apply(group))
                    && groups.get(other)[0].overlaps(groups.get(group)[0]);
        });
    }
}
