package org.nightline.importer.sheet;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nightline.core.units.LoggerUnit;
import org.nightline.importer.parse.NumberParser;
import org.nightline.importer.parse.Vocabulary;

/** A row that is kept, from the top of a sheet. */
public record Line(long number, List<String> cells) {
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** Returns the columns up to the last that holds anything. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    public long filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** Tells whether it sums up the rows above it. */
    public boolean isTotal() {
        return Vocabulary.namesTotal(cell(0)) || Vocabulary.STATISTIC.is(cell(0));
    }
    /** Returns this header with the units of the row below, if that row holds some unit and no number. */
    Optional<Line> withUnits(Line below) {
        boolean units = below.cells.stream().noneMatch(NumberParser::isNumber)
                && below.cells.stream()
                        .map(cell -> cell.replaceAll("[()\\[\\]]", ""))
                        .anyMatch(cell -> LoggerUnit.parse(cell).isPresent() || cell.matches("(?i)km|miles|MG(/y.*)?"));
        return units
                ? Optional.of(new Line(
                        below.number,
                        IntStream.range(0, cells.size())
                                .mapToObj(i -> NumberParser.isMissing(below.cell(i))
                                                || cell(i).endsWith("(" + below.cell(i) + ")")
                                        ? cell(i)
                                        : cell(i) + " (" + below.cell(i).replaceAll("[()\\[\\]]", "") + ")")
                                .toList()))
                : Optional.empty();
    }
    /** Returns this header with the units of any row of units under it. */
    public Line headerIn(List<Line> top) {
        return top.stream()
                .filter(line -> line.number > number)
                .findFirst()
                .flatMap(this::withUnits)
                .orElse(this);
    }
}
