package org.nightline.plot;

import java.util.List;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.core.units.DisplayUnits;

/**
 * The strip of a plot that belongs to one y axis. Series on two axes would hide each other, so those of a chart's
 * second axis lie in a pane of their own, above the first.
 *
 * @param whole the values that the axis would have over the plot's whole height
 * @param bottom as a share of that height
 */
public record Pane(Axis axis, Extent whole, double bottom, double top) {
    static final double LOWER_TOP = 0.57;
    static final double UPPER_BOTTOM = 0.66;
    /** A heat map of so many rows has one for each hour of the day. */
    private static final int HOURS = 24;

    /** Returns a chart's panes, from the bottom up. */
    public static List<Pane> of(Chart chart, Frame frame) {
        if (chart.heatMap().filter(map -> map.rows() == HOURS).isPresent()) {
            var hours = new Axis(chart.y().labelMessage(), chart.y().unit(), Axis.Scale.HOURS, List.of());
            return List.of(new Pane(hours, frame.y(), 0, 1));
        }
        return chart.right()
                .map(second -> List.of(
                        new Pane(chart.y(), frame.y(), 0, LOWER_TOP), new Pane(second, frame.right(), UPPER_BOTTOM, 1)))
                .orElse(List.of(new Pane(chart.y(), frame.y(), 0, 1)));
    }

    /** The extent under which these values fill only a part of the height. */
    static Extent squeezed(Extent values, double bottom, double top) {
        double size = values.size() / (top - bottom);
        return new Extent(values.from() - bottom * size, values.from() + (1 - bottom) * size);
    }

    /** @param height of the whole plot, in lines of text */
    public List<Ticks.Tick> ticks(double height, DisplayUnits units) {
        return Ticks.of(
                axis,
                new Extent(
                        whole.at(bottom),
                        axis.scale() == Axis.Scale.HOURS ? Math.min(HOURS, whole.at(top)) : whole.at(top)),
                Math.max(4, (int) (height * (top - bottom) / 2)),
                units);
    }

    /** From the top of a plot of this height. */
    public double y(double value, double height) {
        return height * (1 - whole.share(value));
    }

    /** Draws the pane's grid and its base line. */
    public void rule(Pen pen, double width, double height, int grid, int base, DisplayUnits units) {
        for (Ticks.Tick tick : ticks(height / pen.lineHeight(), units)) {
            pen.stroke(new double[] {0, y(tick.value(), height), width, y(tick.value(), height)}, grid, 1, false);
        }
        pen.stroke(new double[] {0, height * (1 - bottom), width, height * (1 - bottom)}, base, 0.7, false);
    }
}
