package org.nightline.importer.areas;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.importer.parse.NumberParser;
import org.nightline.importer.parse.Vocabulary;
import org.nightline.importer.sheet.HeldSheet;
import org.nightline.importer.sheet.Line;
import org.nightline.importer.sheet.Sheet;

/** Transposes an audit that has a row for each setting and a column for each system or year. */
final class TransposedTable {
    private static final int MOST_ROWS = 300;

    private TransposedTable() {}

    /** Returns the sheet with a row for each system, if more settings are named down a column than along any row. */
    static Optional<Sheet> of(Sheet sheet, List<Line> top, Predicate<String> namesSetting) {
        if (top.stream()
                        .filter(line -> line.cells().stream().limit(3).anyMatch(namesSetting))
                        .count()
                < 2) {
            return Optional.empty();
        }
        long alongRow = top.stream()
                .mapToLong(line -> line.cells().stream().filter(namesSetting).count())
                .max()
                .orElse(0);
        List<Line> lines = sheet.top(MOST_ROWS);
        for (int column = 0; column < 3; column++) {
            int labels = column;
            List<Line> named = lines.stream()
                    .filter(line -> line.cell(labels).length() > 3
                            && Character.isLetter(line.cell(labels).charAt(0)))
                    .toList();
            List<Line> known =
                    named.stream().map(line -> line.cell(labels)).distinct().count() < 3
                            ? List.of()
                            : named.stream()
                                    .filter(line -> namesSetting.test(line.cell(labels)))
                                    .toList();
            if (known.stream().map(line -> line.cell(labels)).distinct().count() >= Math.max(3, alongRow + 1)) {
                return Optional.of(turned(
                        sheet,
                        lines.stream().filter(line -> line.width() > labels + 1).toList(),
                        labels,
                        known,
                        namesSetting));
            }
        }
        return Optional.empty();
    }

    private static Sheet turned(
            Sheet sheet, List<Line> lines, int labels, List<Line> known, Predicate<String> namesSetting) {
        int width = known.stream().mapToInt(Line::width).max().orElse(0);
        int[] values = IntStream.range(labels + 1, width)
                .filter(column -> 2
                                * known.stream()
                                        .filter(line -> NumberParser.isNumber(line.cell(column)))
                                        .count()
                        > known.size())
                .toArray();
        int units = IntStream.range(labels + 1, width)
                .filter(column -> Arrays.binarySearch(values, column) < 0
                        && known.stream()
                                .anyMatch(line ->
                                        line.cell(column).matches("(?i)km|miles|m|psi|bar|(m3|m³|ML|MG|kl)(/.*)?")))
                .findFirst()
                .orElse(-1);
        List<String> header = new ArrayList<>();
        for (Line line : lines) {
            String unit = units < 0 || NumberParser.isMissing(line.cell(units)) || Vocabulary.UNIT.is(line.cell(units))
                    ? ""
                    : " (" + line.cell(units) + ")";
            boolean years = line == lines.getFirst()
                    && IntStream.of(values)
                            .allMatch(column -> line.cell(column).matches("(19|20)\\d\\d([-/]\\d{2,4})?"))
                    && !known.contains(line);
            boolean names = line == lines.getFirst()
                    && values.length > 1
                    && !known.contains(line)
                    && !Vocabulary.ZONE.isIn(line.cell(labels));
            header.add(years ? "Year" : names ? "System" : line.cell(labels).replaceFirst(":$", "") + unit);
        }
        // Where no row names the system, its sheet or its file does.
        boolean nameless = header.stream().noneMatch(name -> AreaKind.namesRows(name) && !namesSetting.test(name));
        String own = sheet.tab().isEmpty() || sheet.tab().matches("(?i)sheet ?\\d*")
                ? sheet.name().replaceFirst("\\.\\w+(,.*)?$", "")
                : sheet.tab();
        List<Line> turned = new ArrayList<>(List.of(line(0, nameless, "System", header.stream())));
        IntStream.of(values)
                .forEach(column -> turned.add(
                        line(column + 1, nameless, own, lines.stream().map(line -> line.cell(column)))));
        return new HeldSheet(
                msg("{sheet} (transposed, so its columns are read as rows)", sheet.label()),
                sheet.tab(),
                sheet.separator(),
                turned);
    }

    private static Line line(int number, boolean nameless, String name, Stream<String> cells) {
        return new Line(
                number,
                Stream.concat(Stream.of(name).filter(each -> nameless), cells).toList());
    }
}
