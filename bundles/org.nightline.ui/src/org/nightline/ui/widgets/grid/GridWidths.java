package org.nightline.ui.widgets.grid;

import java.util.List;
import org.eclipse.nebula.widgets.nattable.layer.DataLayer;
import org.eclipse.swt.graphics.GC;
import org.nightline.ui.widgets.Theme;

/** Sizes a grid's columns to a sample of their cells, and its rows to the font. */
record GridWidths(GC gc, GridModel model) {
    private static final int WIDEST = 460;
    /**
     * @param onlyGrow whether the columns are those shown before, whose widths the user may have set
     * @return whether any width changed
     */
    boolean apply(DataLayer body, DataLayer head, boolean onlyGrow) {
        boolean resized = false;
        int lines = 1;
        for (int column = 0; column < model.columns().size(); column++) {
            int width = cells(column);
            gc.setFont(Theme.small());
            List<String> heading = GridStyle.lines(model.columns().get(column).heading());
            lines = Math.max(lines, heading.size());
            int most = model.columns().get(column).alignRight()
                    ? WIDEST / 2
                    : column + 1 == model.columns().size() ? 3 * WIDEST : WIDEST;
            int headingWidth = heading.stream()
                    .mapToInt(line -> gc.stringExtent(line).x + 8)
                    .max()
                    .orElse(0);
            // A heading has no tool tip and ends in its unit, so it may widen a column of numbers.
            width = Math.max(Math.min(most, width), Math.min(WIDEST, headingWidth)) + 20;
            if (!onlyGrow || width > body.getConfiguredColumnWidthByPosition(column)) {
                body.setColumnWidthByPosition(column, width, false);
                resized = true;
            }
        }
        head.setDefaultRowHeight(lines * gc.getFontMetrics().getHeight() + 10);
        gc.setFont(Theme.plain());
        body.setDefaultRowHeight(gc.getFontMetrics().getHeight() + 7);
        return resized;
    }

    private int cells(int column) {
        int width = 30;
        for (int row = 0;
                row < model.rows();
                row += row < 60 ? 1 : Math.max(1, Math.min(model.rows() / 40, model.rows() - 1 - row))) {
            GridCell cell = model.cell(row, column);
            // One long text among numbers must not push the other columns out of view. Its tool tip has it whole.
            int most = model.columns().get(column).alignRight()
                            && Double.isNaN(cell.number())
                            && cell.edit().isEmpty()
                    ? gc.getFontMetrics().getHeight() * 14
                    : Integer.MAX_VALUE;
            gc.setFont(cell.mark() == GridCell.Mark.NONE ? Theme.plain() : Theme.bold());
            width = Math.max(
                    width,
                    cell.trend().size() > 0
                            ? 80
                            : Math.min(most, gc.stringExtent(cell.text()).x)
                                    + (cell.choices().isEmpty() ? 0 : 16));
            if (cell.edit().isPresent()) {
                width = Math.max(
                        width,
                        cell.choices().stream()
                                .mapToInt(choice -> gc.stringExtent(choice).x + 16)
                                .max()
                                .orElse(90));
            }
        }
        return width;
    }
}
