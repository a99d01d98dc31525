package org.nightline.ui.widgets.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.nightline.core.results.Column;
import org.nightline.core.results.Table;
import org.nightline.core.units.DisplayUnits;

/** The columns of a grid. Cells are made when they come into view. */
public final class GridModel {
    /**
     * One column.
     *
     * @param id keeps the grid sorted by this column when the headings change; empty where that is not needed
     */
    record GridColumn(String id, String heading, boolean alignRight, IntFunction<GridCell> cell) {}

    private final int rows;
    private final List<GridColumn> columns = new ArrayList<>();
    private int sortable;
    private int steadyRows;
    private boolean hasBars;
    private String whenEmpty = "";
    private IntBinaryOperator group = (row, column) -> 0;

    public GridModel(int rows) {
        this.rows = rows;
        sortable = rows;
    }

    public static GridModel of(Table table, DisplayUnits units) {
        GridModel model = new GridModel(table.rows()).whenEmpty(table.whenEmpty());
        table.columns().forEach(column -> model.add(column, units));
        return model;
    }

    public GridModel add(Column column, DisplayUnits units) {
        IntFunction<String> texts = column.texts(units);
        return column instanceof Column.Numbers numbers
                ? right(
                        column.id(),
                        column.heading(units),
                        row -> GridCell.of(
                                texts.apply(row),
                                units.fromMetric(numbers.values().get(row), numbers.unit())))
                : left(
                        column.id(),
                        column.heading(units),
                        row -> GridCell.of(texts.apply(row))
                                .sortedAs(isoDate(column, row).orElse(texts.apply(row))));
    }

    /** Returns a date as its ISO text, which sorts by time in every language. */
    private static Optional<String> isoDate(Column column, int row) {
        return switch (column) {
            case Column.Dates dates -> Optional.of(String.valueOf(dates.values().get(row)));
            case Column.Texts texts
            when texts.message(row).isDate() -> Optional.of(texts.values().get(row));
            default -> Optional.empty();
        };
    }

    public GridModel left(String heading, IntFunction<GridCell> cell) {
        return left("", heading, cell);
    }

    public GridModel left(String id, String heading, IntFunction<GridCell> cell) {
        columns.add(new GridColumn(id, heading, false, cell));
        return this;
    }

    public GridModel right(String heading, IntFunction<GridCell> cell) {
        return right("", heading, cell);
    }

    public GridModel right(String id, String heading, IntFunction<GridCell> cell) {
        columns.add(new GridColumn(id, heading, true, cell));
        return this;
    }
    /** Lets only this many rows, from the top, take part in sorting. */
    public GridModel sorting(int count) {
        sortable = count;
        return this;
    }

    /**
     * Keeps the rows in groups when they are sorted. Lower groups come first, in either direction.
     *
     * @param ofRowAndColumn gives a row's group when the rows are sorted by a column
     */
    public GridModel grouped(IntBinaryOperator ofRowAndColumn) {
        group = ofRowAndColumn;
        return this;
    }

    /** Gives all columns but the first one width, and keeps this many rows, from the top, in their places while values change. */
    public GridModel sideBySide(int steady) {
        steadyRows = steady;
        return this;
    }

    /** Draws bars behind the numbers of the column that the rows are sorted by. */
    public GridModel withBars() {
        hasBars = true;
        return this;
    }

    int steadyRows() {
        return steadyRows;
    }

    /** Returns the number whose bar fills a cell of this column, or NaN where it has no bars. */
    double longestBar(int column) {
        return hasBars && column >= 0
                ? IntStream.range(0, sortable)
                        .mapToDouble(row -> cell(row, column).number())
                        .filter(number -> number > 0)
                        .max()
                        .orElse(Double.NaN)
                : Double.NaN;
    }

    public GridModel whenEmpty(String text) {
        whenEmpty = text;
        return this;
    }

    public int rows() {
        return rows;
    }

    public List<String> headings() {
        return columns.stream().map(GridColumn::heading).toList();
    }

    public String columnId(int column) {
        return columns.get(column).id();
    }

    /** Returns the position of the column with this id, or −1. */
    int indexOf(String id) {
        return id.isEmpty() ? -1 : columns.stream().map(GridColumn::id).toList().indexOf(id);
    }

    public GridCell cell(int row, int column) {
        return row < 0 || row >= rows || column >= columns.size()
                ? GridCell.of("")
                : columns.get(column).cell().apply(row);
    }

    List<GridColumn> columns() {
        return columns;
    }

    String whenEmpty() {
        return whenEmpty;
    }
    /** Returns the rows in the order of a column. Blanks come last in either direction. Column −1 gives the original order. */
    int[] order(int column, boolean falling) {
        if (column < 0) {
            return IntStream.range(0, rows).toArray();
        }
        GridCell[] cells =
                IntStream.range(0, sortable).mapToObj(row -> cell(row, column)).toArray(GridCell[]::new);
        int[] groups = IntStream.range(0, sortable)
                .map(row -> group.applyAsInt(row, column))
                .toArray();
        Comparator<GridCell> rising = Comparator.comparingDouble(GridCell::number)
                .thenComparing(GridCell::sortKey, String.CASE_INSENSITIVE_ORDER);
        Comparator<GridCell> order = Comparator.<GridCell, Boolean>comparing(
                        cell -> cell.text().isEmpty())
                .thenComparing(falling ? rising.reversed() : rising);
        return IntStream.concat(
                        IntStream.range(0, sortable)
                                .boxed()
                                .sorted(Comparator.<Integer>comparingInt(row -> groups[row])
                                        .thenComparing(row -> cells[row], order))
                                .mapToInt(Integer::intValue),
                        IntStream.range(sortable, rows))
                .toArray();
    }

    boolean isSortable() {
        return sortable > 1;
    }
}
