package org.nightline.ui.widgets.grid;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.nebula.widgets.nattable.layer.DataLayer;
import org.eclipse.nebula.widgets.nattable.resize.event.ColumnResizeEvent;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;
import org.eclipse.swt.graphics.GC;
import org.nightline.ui.widgets.ScreenPen;
import org.nightline.ui.widgets.Theme;

/** Sizes a grid's columns to their cells and to the window, and its rows to the text that wraps in them. */
final class GridSizes {
    /** The space at the two sides of a cell's text. */
    static final int PADDING = 16;

    private static final int MOST_LINES = 8;
    private static final int NARROWEST_TEXT = 200;
    private static final int USUAL_TEXT = 380;
    private static final int WIDEST_TEXT = 2000;
    private static final int WIDEST_SIDE = 280;

    /** Only this many rows, from the first in view, are measured, so that a long table opens at once. */
    private static final int MEASURED_ROWS = 80;

    private final Grid grid;
    private final DataLayer body;
    private final DataLayer head;
    private final ViewportLayer viewport;
    private final Set<Integer> sizedByUser = new HashSet<>();
    private final Map<Integer, Integer> rowHeights = new HashMap<>();

    /** For each column, the width that it needs to wrap nothing, and the width of what cannot wrap. */
    private int[] whole = {};

    private int[] least = {};

    private int room;
    private int steadyRows;

    GridSizes(Grid grid, DataLayer body, DataLayer head, ViewportLayer viewport) {
        this.grid = grid;
        this.body = body;
        this.head = head;
        this.viewport = viewport;
        body.addLayerListener(event -> {
            if (event instanceof ColumnResizeEvent resized) {
                resized.getColumnPositionRanges().forEach(range -> sizedByUser.addAll(range.getMembers()));
                forgetRows();
            }
        });
    }

    /**
     * Measures a sample of the cells.
     *
     * @param alike whether the columns are those shown before, which then only grow
     */
    void measure(boolean alike) {
        GridModel model = grid.model();
        int count = model.columns().size();
        if (!alike) {
            whole = new int[count];
            least = new int[count];
            sizedByUser.clear();
        }
        if (!alike || steadyRows != model.steadyRows()) {
            forgetRows();
        }
        steadyRows = model.steadyRows();
        var gc = new GC(grid.control());
        int lines = 1;
        for (int column = 0; column < count; column++) {
            measureCells(gc, column);
            gc.setFont(steadyRows > 0 ? Theme.bold() : Theme.small());
            List<String> heading = GridStyle.lines(model.columns().get(column).heading());
            lines = Math.max(lines, heading.size());
            // A heading has no tool tip and ends in its unit, so it may widen a column of numbers.
            for (String line : heading) {
                least[column] = Math.max(least[column], Math.min(USUAL_TEXT, gc.stringExtent(line).x + 12 + PADDING));
            }
            whole[column] = Math.max(whole[column], least[column]);
        }
        head.setDefaultRowHeight(lines * gc.getFontMetrics().getHeight() + 10);
        gc.setFont(Theme.plain());
        body.setDefaultRowHeight(gc.getFontMetrics().getHeight() + 7);
        gc.dispose();
    }

    private void measureCells(GC gc, int column) {
        GridModel model = grid.model();
        for (int row = 0;
                row < model.rows();
                row += row < 60 ? 1 : Math.max(1, Math.min(model.rows() / 40, model.rows() - 1 - row))) {
            GridCell cell = model.cell(row, column);
            gc.setFont(GridStyle.font(cell));
            int width = 4 + PADDING + (cell.trend().size() > 0 ? 80 : gc.stringExtent(GridStyle.text(cell)).x);
            if (!Double.isNaN(cell.number()) || cell.trend().size() > 0) {
                least[column] = Math.max(least[column], width);
            }
            if (cell.edit().isPresent()) {
                least[column] = Math.max(least[column], 110);
                width = cell.choices().stream()
                        .mapToInt(choice -> gc.stringExtent(choice).x + 20 + PADDING)
                        .reduce(width, Math::max);
            }
            whole[column] = Math.max(whole[column], width);
        }
    }

    /** Fits the columns to the window, and then the rows to the columns. Returns whether any size changed. */
    boolean fit() {
        // The room for a scroll bar is always kept, or its coming would change the wrapping that brought it.
        int width = body.downScaleColumnWidth(grid.control().getSize().x) - 18;
        if (width != room) {
            room = width;
            forgetRows();
        }
        int[] widths = grid.model().steadyRows() > 0 && whole.length > 1 ? evenWidths() : textWidths();
        boolean changed = false;
        for (int column = 0; column < widths.length; column++) {
            if (!sizedByUser.contains(column) && widths[column] != body.getConfiguredColumnWidthByPosition(column)) {
                body.setColumnWidthByPosition(column, widths[column], false);
                changed = true;
            }
        }
        return fitRows() || changed;
    }

    /** Narrows the widest texts until all columns are in view. Where they never would be, texts get a width that reads well. */
    private int[] textWidths() {
        if (IntStream.of(widthsWithTextsOf(NARROWEST_TEXT)).sum() > room) {
            return widthsWithTextsOf(USUAL_TEXT);
        }
        int widest = WIDEST_TEXT;
        while (IntStream.of(widthsWithTextsOf(widest)).sum() > room) {
            widest -= 10;
        }
        return widthsWithTextsOf(widest);
    }

    private int[] widthsWithTextsOf(int widest) {
        // One long text among numbers must not push the other columns out of view.
        return IntStream.range(0, whole.length)
                .map(column -> Math.max(
                        least[column],
                        Math.min(
                                whole[column],
                                grid.model().columns().get(column).alignRight()
                                        ? Math.min(widest, WIDEST_SIDE)
                                        : widest)))
                .toArray();
    }

    /** Gives every column but the first the same width. */
    private int[] evenWidths() {
        int sides = whole.length - 1;
        int needed = IntStream.of(least).skip(1).max().orElseThrow();
        int first = Math.max(
                least[0],
                Math.min(whole[0], Math.clamp(room - sides * Math.max(needed, 140), NARROWEST_TEXT, USUAL_TEXT)));
        int[] widths = new int[whole.length];
        Arrays.fill(widths, Math.max(needed, Math.min(WIDEST_SIDE, (room - first) / sides)));
        widths[0] = first;
        return widths;
    }

    /** Gives the rows in view the height of their tallest cell in view. Returns whether any height changed. */
    boolean fitRows() {
        int left = viewport.getOrigin().getX();
        int[] columns = IntStream.range(0, whole.length)
                .filter(column -> whole[column] > body.getConfiguredColumnWidthByPosition(column))
                .filter(column -> body.getStartXOfColumnPosition(column) + NARROWEST_TEXT / 2
                        < left + grid.control().getSize().x)
                .toArray();
        if (room <= 0 || columns.length == 0 && rowHeights.isEmpty()) {
            return false;
        }
        var gc = new GC(grid.control());
        var pen = new ScreenPen(gc);
        int first = Math.max(0, viewport.getRowIndexByPosition(0));
        boolean changed = false;
        for (int row = first; row < Math.min(grid.model().rows(), first + MEASURED_ROWS); row++) {
            if (row >= steadyRows || !rowHeights.containsKey(row)) {
                int height = heightOf(pen, row, columns);
                rowHeights.put(row, height);
                if (height != body.downScaleRowHeight(body.getRowHeightByPosition(row))) {
                    body.setRowHeightByPosition(row, height, false);
                    changed = true;
                }
            }
        }
        gc.dispose();
        return changed;
    }

    private int heightOf(ScreenPen pen, int row, int[] columns) {
        int lines = 1;
        for (int column : columns) {
            GridCell cell = grid.cell(row, column);
            pen.gc().setFont(GridStyle.font(cell));
            lines = Math.max(
                    lines,
                    GridStyle.wrap(pen, cell, body.getColumnWidthByPosition(column), MOST_LINES)
                            .size());
        }
        pen.gc().setFont(Theme.plain());
        return lines * (int) pen.lineHeight() + 7;
    }

    /** Lets every row find its height again, as it must when the rows are in another order. */
    void forgetRows() {
        if (!rowHeights.isEmpty()) {
            rowHeights.clear();
            body.resetRowHeightConfiguration(false);
        }
    }
}
