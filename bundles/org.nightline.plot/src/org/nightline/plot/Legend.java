package org.nightline.plot;

import java.util.HashSet;
import java.util.Set;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Trace;
import org.nightline.core.units.DisplayUnits;

/** Draws the names of a chart's traces in rows, each after a sample of its ink. */
public final class Legend {
    private Legend() {}
    /** @return the height that it took */
    public static double paint(
            Chart chart, Pen pen, double left, double top, double width, int textColour, DisplayUnits units) {
        chart.heatMap().ifPresent(map -> new HeatPainter(map, pen).legend(left, top, textColour, units));
        double x = chart.heatMap().isPresent() ? left + width : left;
        double y = top;
        Set<String> named = new HashSet<>();
        for (Trace trace : chart.traces()) {
            if (trace.label().isEmpty() || !named.add(trace.label())) {
                continue;
            }
            double room = 32 + pen.width(trace.label());
            if (x > left && x + room - 12 > left + width) {
                x = left;
                y += pen.lineHeight();
            }
            double middle = y + pen.lineHeight() / 2;
            switch (trace.style()) {
                case LINE, DASHED ->
                    pen.stroke(
                            new double[] {x, middle, x + 15, middle},
                            pen.shade(trace.ink()),
                            2,
                            trace.style() == Trace.Style.DASHED);
                case POINTS -> pen.box(x + 6, middle - 3, x + 12, middle + 3, pen.shade(trace.ink()), 1);
                case BAND, BARS ->
                    pen.box(
                            x + 3,
                            middle - 4,
                            x + 15,
                            middle + 4,
                            pen.shade(trace.ink()),
                            trace.style() == Trace.Style.BAND ? 0.3 : 0.8);
            }
            pen.text(trace.label(), x + 19, y, textColour);
            x += room;
        }
        return y + pen.lineHeight() - top;
    }
}
