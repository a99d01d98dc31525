package org.nightline.core.results;

import static org.nightline.core.text.Message.verbatim;

import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;

/**
 * A grid of coloured cells, for a change that is charted against two things. Its rows lie from 0 up, each 1 high.
 *
 * @param left the x at which its first column starts
 * @param width of a column
 * @param values column by column; NaN leaves a cell empty
 * @param full the size, up or down, that gets the deepest colour
 */
public record HeatMap(
        Message labelMessage, Unit unit, double left, double width, int rows, Doubles values, double full) {
    public HeatMap(String label, Unit unit, double left, double width, int rows, Doubles values, double full) {
        this(verbatim(label), unit, left, width, rows, values, full);
    }

    public String label() {
        return labelMessage.text();
    }

    public HeatMap {
        if (rows <= 0 || values.size() % rows != 0 || !(width > 0) || !(full > 0)) {
            throw new IllegalArgumentException("The cells of " + labelMessage + " make no grid");
        }
    }

    public int columns() {
        return values.size() / rows;
    }

    /** NaN where there is no cell. */
    public double at(double x, double y) {
        double column = Math.floor((x - left) / width);
        return column < 0 || column >= columns() || y < 0 || y >= rows
                ? Double.NaN
                : values.get((int) column * rows + (int) y);
    }
}
