package org.nightline.importer.table;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.importer.parse.DateOrder;
import org.nightline.importer.parse.WrittenUnit;
import org.nightline.importer.read.ReadOptions;
import org.nightline.importer.sheet.Line;

/**
 * What the user says about a table, beyond what it shows itself.
 *
 * @param kind the id of a kind, or {@link #READINGS}
 * @param columns what each column is, by its header or its number from 1: a key, a key with a unit in brackets, a unit, or {@link #IGNORED}
 * @param units for columns whose header gives none
 * @param system the coordinate system of a layer that names none. It is never remembered.
 */
public record TableAnswers(
        Optional<String> kind,
        Map<String, String> columns,
        Optional<DateOrder> dateOrder,
        Optional<Character> decimalMark,
        List<WrittenUnit> units,
        Optional<String> system) {
    /** The kind of a sheet that is not a table, but a logger's readings. */
    public static final String READINGS = "readings";

    public static final String IGNORED = "ignored";
    public static final TableAnswers NONE = of(ReadOptions.NONE);

    private static final String PREFIX = "mapping.table.";
    private static final int BEFORE_COLUMNS = 3;

    public static TableAnswers of(ReadOptions options) {
        return new TableAnswers(
                Optional.empty(),
                Map.of(),
                options.dateOrder(),
                options.decimalMark(),
                options.units(),
                Optional.empty());
    }

    public TableAnswers as(Optional<String> other) {
        return new TableAnswers(other, columns, dateOrder, decimalMark, units, system);
    }

    public TableAnswers in(String code) {
        return new TableAnswers(
                kind,
                columns,
                dateOrder,
                decimalMark,
                units,
                Optional.of(code.strip()).filter(given -> !given.isEmpty()));
    }

    public TableAnswers withColumns(Map<String, String> others) {
        return new TableAnswers(kind, others, dateOrder, decimalMark, units, system);
    }

    /** Adds an answer, which overrules any earlier one for that column. */
    public TableAnswers withColumn(String column, String what) {
        Map<String, String> all = new LinkedHashMap<>(columns);
        all.remove(column);
        all.put(column, what);
        return withColumns(all);
    }

    /** Returns the answer that gives a column a use, and a unit unless that is empty. */
    public static String describe(TableColumn column, String unit) {
        return unit.isEmpty() ? column.key() : column.key() + " (" + unit + ")";
    }

    public TableAnswers withFormats(Optional<DateOrder> order, Optional<Character> mark) {
        return new TableAnswers(kind, columns, order, mark, units, system);
    }

    /** Finds the column that an answer is for, by its header with or without the unit, or else by its number. */
    public static OptionalInt find(String column, Line header) {
        return Stream.<IntPredicate>of(
                        i -> header.cell(i).equalsIgnoreCase(column),
                        i -> Title.of(header.cell(i)).name().equalsIgnoreCase(column),
                        i -> String.valueOf(i + 1).equals(column))
                .flatMapToInt(test -> IntStream.range(0, header.cells().size()).filter(test))
                .findFirst();
    }

    /** Returns the key of the project's setting that remembers the answers for sheets with this header. */
    static String keyOf(Line header) {
        String cells = String.join("\n", header.cells().subList(0, header.width()));
        return PREFIX + UUID.nameUUIDFromBytes(cells.toLowerCase(Locale.ROOT).getBytes(StandardCharsets.UTF_8));
    }

    /** Returns the text in which a project stores the answers. */
    String stored() {
        var text = new StringJoiner("|")
                .add(kind.orElse(""))
                .add(dateOrder.map(Enum::name).orElse(""))
                .add(decimalMark.map(String::valueOf).orElse(""));
        columns.forEach((column, what) -> text.add(URLEncoder.encode(column, StandardCharsets.UTF_8) + "="
                + URLEncoder.encode(what, StandardCharsets.UTF_8)));
        return text.toString();
    }

    /** Returns what a project remembers about sheets that have one of these lines as their header. */
    static TableAnswers recalled(List<Line> top, Map<String, String> memory) {
        if (memory.keySet().stream().noneMatch(key -> key.startsWith(PREFIX))) {
            return NONE;
        }
        try {
            return top.stream()
                    .map(line -> memory.get(keyOf(line)))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .map(TableAnswers::parse)
                    .orElse(NONE);
        } catch (IllegalArgumentException | IndexOutOfBoundsException unreadable) {
            return NONE;
        }
    }

    private static TableAnswers parse(String text) {
        List<String> parts = List.of(text.split("\\|", -1));
        IntFunction<Optional<String>> given = i -> Optional.of(parts.get(i)).filter(part -> !part.isEmpty());
        TableAnswers answers = NONE.as(given.apply(0))
                .withFormats(
                        given.apply(1).map(DateOrder::valueOf), given.apply(2).map(mark -> mark.charAt(0)));
        for (String part : parts.subList(BEFORE_COLUMNS, parts.size())) {
            String[] sides = part.split("=", -1);
            answers = answers.withColumn(
                    URLDecoder.decode(sides[0], StandardCharsets.UTF_8),
                    URLDecoder.decode(sides[1], StandardCharsets.UTF_8));
        }
        return answers;
    }
}
