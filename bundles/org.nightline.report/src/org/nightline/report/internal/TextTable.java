package org.nightline.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.nightline.core.results.Column;
import org.nightline.core.results.Table;
import org.nightline.core.units.DisplayUnits;

/** A table as text, with its headings as the first line. */
final class TextTable {
    private final List<List<String>> lines = new ArrayList<>();
    private final List<Boolean> numeric;
    private final String title;

    TextTable(Report.Listing listing, DisplayUnits units) {
        Table table = listing.table();
        title = listing.caption().text();
        int rows = Math.min(listing.mostRows(), table.rows());
        // A column that is blank all the way down only takes room from the others.
        List<Column> columns = table.columns().stream()
                .filter(column -> column == table.columns().getFirst()
                        || rows == 0
                        || !IntStream.range(0, rows)
                                .mapToObj(column.texts(units))
                                .allMatch(String::isEmpty))
                .toList();
        List<IntFunction<String>> texts =
                columns.stream().map(column -> column.texts(units)).toList();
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

    String title() {
        return title;
    }

    List<List<String>> lines() {
        return lines;
    }

    int width() {
        return numeric.size();
    }

    boolean isNumeric(int column) {
        return numeric.get(column);
    }
}
