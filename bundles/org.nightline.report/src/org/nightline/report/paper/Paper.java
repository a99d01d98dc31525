package org.nightline.report.paper;

import java.util.List;
import java.util.Optional;
import org.nightline.core.map.LayeredMap;
import org.nightline.core.results.Chart;
import org.nightline.core.units.DisplayUnits;
import org.nightline.plot.Frame;
import org.nightline.plot.Legend;
import org.nightline.plot.Pane;
import org.nightline.plot.Pen;
import org.nightline.plot.TracePainter;
import org.nightline.plot.XLabels;
import org.nightline.plot.map.MapColours;
import org.nightline.plot.map.MapPainter;

/** A pen for a page, on which a whole chart can be drawn. */
public interface Paper extends Pen {
    int TEXT = 0x1F2933;
    int MUTED = 0x616E7C;
    int LINE = 0xE2E6EB;
    int PANEL = 0xEFF4F8;
    int ACCENT = 0x0067A3;
    int ALERT = 0xB3400A;

    MapColours MAP_COLOURS = new MapColours(TEXT, MUTED, LINE, 0xFFFFFF);

    /** Lines are drawn finer in points than in pixels, which are smaller. */
    double FINE = 0.6;

    /** Draws with the origin moved to a box, and nothing outside it. */
    void within(double left, double top, double width, double height, Runnable drawing);

    default void chart(Chart chart, Frame frame, DisplayUnits units, double width, double height) {
        Optional<LayeredMap> map = LayeredMap.of(chart);
        if (map.isPresent()) {

            within(0, 0, width, height, () -> MapPainter.paint(map.get(), this, width, height, MAP_COLOURS, units));
            return;
        }
        double line = lineHeight();
        double top = Legend.paint(chart, this, 0, 0, width, MUTED, units) + 1.8 * line;
        double tall = height - top - 2.8 * line;
        List<Pane> panes = Pane.of(chart, frame);
        double left = panes.stream()
                        .flatMap(pane -> pane.ticks(tall / line, units).stream())
                        .mapToDouble(tick -> width(tick.label()))
                        .max()
                        .orElse(0)
                + 6;
        double wide = width - left - 8;
        for (Pane pane : panes) {
            within(left, top, wide, tall + 1, () -> pane.rule(this, wide, tall, LINE, MUTED, units));
            pane.ticks(tall / line, units)
                    .forEach(tick -> text(
                            tick.label(),
                            left - 5 - width(tick.label()),
                            top + pane.y(tick.value(), tall) - line / 2,
                            MUTED));
            String name = units.heading(pane.axis().label(), pane.axis().unit());
            text(name, 0, top + tall * (1 - pane.top()) - (pane.top() < 1 ? 1.1 : 1.6) * line, MUTED);
        }
        new XLabels(chart, frame, left, wide, width).paint(this, top + tall, MUTED, units);
        String title = XLabels.title(chart, frame, units);
        text(title, left + (wide - width(title)) / 2, top + tall + 1.5 * line, MUTED);
        within(left, top, wide, tall, new TracePainter(chart, frame, this, wide, tall)::paint);
        stroke(new double[] {left, top + tall, left + wide, top + tall}, MUTED, 0.7, false);
    }
}
