package org.nightline.plot;

import static org.nightline.core.text.Message.tr;

import java.util.function.IntToDoubleFunction;
import org.nightline.core.results.HeatMap;
import org.nightline.core.results.Ink;
import org.nightline.core.units.DisplayUnits;

/** Draws a heat map in a few shades of two inks, over whatever the background is. */
record HeatPainter(HeatMap map, Pen pen) {
    private static final int SHADES = 4;

    /** Cells that are narrower than this many pixels are averaged, since they could not be told apart. */
    private static final double NARROWEST = 1.5;

    void paint(Frame frame, double width, double height) {
        int group = (int) Math.max(1, Math.ceil(NARROWEST * frame.x().size() / width / map.width()));
        int first = (int) Math.max(0, (frame.x().from() - map.left()) / map.width());
        double end = Math.min(map.columns(), (frame.x().to() - map.left()) / map.width());
        // Whole pixels, or seams would show between the cells.
        IntToDoubleFunction x = column -> Math.rint(width * frame.x().share(map.left() + column * map.width()));
        IntToDoubleFunction y = row -> Math.rint(height * (1 - frame.y().share(row)));
        for (int column = first / group * group; column < end; column += group) {
            int next = Math.min(map.columns(), column + group);
            for (int row = 0, top; row < map.rows(); row = top) {
                int shade = shade(column, next, row);
                top = row + 1;
                while (top < map.rows() && shade(column, next, top) == shade) {
                    top++;
                }
                box(x.applyAsDouble(column), y.applyAsDouble(top), x.applyAsDouble(next), y.applyAsDouble(row), shade);
            }
        }
    }

    private int shade(int from, int to, int row) {
        double sum = 0;
        int count = 0;
        for (int column = from; column < to; column++) {
            double value = map.values().get(column * map.rows() + row);
            sum += Double.isNaN(value) ? 0 : value;
            count += Double.isNaN(value) ? 0 : 1;
        }
        return count == 0 ? Integer.MIN_VALUE : (int) Math.clamp(SHADES * sum / count / map.full(), -SHADES, SHADES);
    }

    private void box(double left, double top, double right, double bottom, int shade) {
        if (shade == Integer.MIN_VALUE) {
            pen.box(left, top, right, bottom, Ink.NEUTRAL.rgb(), 0.3);
        } else if (shade != 0) {
            pen.box(
                    left,
                    top,
                    right,
                    bottom,
                    (shade > 0 ? Ink.ALERT : Ink.FLOW).rgb(),
                    Math.pow((double) Math.abs(shade) / SHADES, 1.4));
        }
    }

    /** Draws the scale in one line. */
    void legend(double left, double top, int textColour, DisplayUnits units) {
        double x = left;
        String low = map.label() + "  " + units.number(-map.full(), map.unit());
        pen.text(low, x, top, textColour);
        x += pen.width(low) + 5;
        double middle = top + pen.lineHeight() / 2;
        for (int shade = -SHADES; shade <= SHADES; shade++, x += 9) {
            box(x, middle - 4, x + 9, middle + 4, shade);
        }
        String high = "+" + units.format(map.full(), map.unit());
        pen.text(high, x + 5, top, textColour);
        x += pen.width(high) + 20;
        box(x, middle - 4, x + 12, middle + 4, Integer.MIN_VALUE);
        pen.text(tr("No readings"), x + 16, top, textColour);
    }
}
