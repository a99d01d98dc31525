package org.nightline.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.nightline.core.results.Column;
import org.nightline.core.results.Table;
import org.nightline.core.units.DisplayUnits;

/** A table as text, with its headings as the first line. */
public final class TextTable {
    private final List<List<String>> lines = new ArrayList<>();
    private final List<Boolean> numeric;

    public TextTable(Part.Listing listing, DisplayUnits units) {
        Table table = listing.table();

        int rows = Math.min(listing.mostRows(), table.rows());
        // A column that is blank all the way down only takes room from the others.
        List<Column> columns = table.columns().stream()
                .filter(column -> column == table.columns().getFirst()
                        || rows == 0
                        || !IntStream.range(0, rows)
                                .mapToObj(texts(column, units))
                                .allMatch(String::isEmpty))
                .toList();
        List<IntFunction<String>> texts =
                columns.stream().map(column -> texts(column, units)).toList();
        lines.add(columns.stream().map(column -> column.heading(units)).toList());
        IntStream.range(0, rows)
                .forEach(row ->
                        lines.add(texts.stream().map(text -> text.apply(row)).toList()));
        numeric = IntStream.range(0, texts.size())
                .mapToObj(column -> column > 0
                                && 2
                                                * lines.stream()
                                                        .filter(line ->
                                                                line.get(column).matches("−?\\d[^\\p{L}]*|"))
                                                        .count()
                                        >= lines.size()
                                && lines.stream()
                                        .skip(1)
                                        .anyMatch(line -> line.get(column).matches("−?\\d[^\\p{L}]*"))
                        || columns.get(column) instanceof Column.Numbers)
                .toList();
    }

    public List<List<String>> lines() {
        return lines;
    }

    public int width() {
        return numeric.size();
    }

    public boolean isNumeric(int column) {
        return numeric.get(column);
    }

    /** Returns a column's cells as a client reads them. */
    public static IntFunction<String> texts(Column column, DisplayUnits units) {
        return column instanceof Column.Texts texts
                ? row -> texts.message(row).forReport().text()
                : column.texts(units);
    }
}
