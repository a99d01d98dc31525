package org.nightline.importer.detect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nightline.importer.parse.Heading;
import org.nightline.importer.parse.NumberParser;
import org.nightline.importer.parse.Vocabulary;
import org.nightline.importer.parse.WrittenUnit;
import org.nightline.importer.sheet.Line;

/** The headings and first cells of a sheet's columns, and what each is taken to hold so far. */
final class Columns {
    private static final Pattern WORDS_AND_TIME = Pattern.compile("\\D+[ _]\\d\\d?:\\d\\d(?: ?- ?\\d\\d?:\\d\\d)?");

    private final List<Heading> headings;
    private final StampFinder.Location found;
    private final List<List<String>> cells;
    private final Field.Use[] uses;

    Columns(StampFinder.Location found) {
        this.found = found;
        headings = new ArrayList<>(HeaderRows.headings(found));
        cells = IntStream.range(0, headings.size())
                .mapToObj(column -> found.data().stream()
                        .map(line -> line.cell(column))
                        .filter(cell -> !NumberParser.isMissing(cell))
                        .toList())
                .toList();
        IntStream.range(0, headings.size()).forEach(this::takeUnitOfCells);
        keepTimesAlone();
        uses = new Field.Use[headings.size()];
        Arrays.setAll(uses, column -> found.uses().getOrDefault(column, Field.Use.IGNORED));
    }

    /** Takes a column's unit from cells such as "12.5 l/s". Cells that are all "10 L" give the volume of a pulse instead. */
    private void takeUnitOfCells(int column) {
        Heading heading = headings.get(column);
        List<String> own = cells.get(column);
        if (heading.unit().isEmpty()
                && !own.isEmpty()
                && !WrittenUnit.numberOf(own.getFirst()).equals(own.getFirst())
                && !heading.has(Vocabulary.UNIT)
                && new HashSet<>(own).size() > 4) {
            WrittenUnit.after(own.getFirst())
                    .filter(unit -> own.stream()
                            .allMatch(cell -> WrittenUnit.after(cell).equals(Optional.of(unit))))
                    .ifPresent(unit ->
                            headings.set(column, new Heading(heading.name(), Optional.of(unit.unit()), unit.factor())));
        }
    }

    /** Cuts headers such as "Flow 00:00" and "Flow 01:00" down to their times, since they belong to one flow. */
    private void keepTimesAlone() {
        Map<String, List<Integer>> byWords = IntStream.range(0, headings.size())
                .boxed()
                .filter(column ->
                        WORDS_AND_TIME.matcher(headings.get(column).name()).matches())
                .collect(Collectors.groupingBy(
                        column -> headings.get(column).name().replaceFirst("\\d.*", "")));
        byWords.values().stream()
                .filter(same -> byWords.size() == 1 && same.size() >= 12)
                .flatMap(List::stream)
                .forEach(column -> headings.set(
                        column,
                        headings.get(column).named(headings.get(column).name().replaceFirst("\\D+", ""))));
    }

    int size() {
        return uses.length;
    }

    /** Returns the first column of the stamp. */
    int anchor() {
        return found.anchor();
    }

    List<Line> data() {
        return found.data();
    }

    Heading heading(int column) {
        return column < uses.length ? headings.get(column) : Heading.of("");
    }

    /** Returns a column's first cells, without those that are blank or say that there is no value. */
    List<String> cells(int column) {
        return cells.get(column);
    }

    Field.Use use(int column) {
        return uses[column];
    }

    void set(int column, Field.Use use) {
        uses[column] = use;
    }

    int[] with(Field.Use... wanted) {
        List<Field.Use> any = List.of(wanted);
        return IntStream.range(0, uses.length)
                .filter(column -> any.contains(uses[column]))
                .toArray();
    }
}
