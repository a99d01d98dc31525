package org.nightline.plot;

import static org.nightline.core.text.Message.tr;

import java.time.LocalDate;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Trace;
import org.nightline.core.series.LocalClock;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;

/**
 * The ticks and labels under a plot.
 *
 * @param left where the plot starts, in a drawing that is {@code room} wide
 */
public record XLabels(Chart chart, Frame frame, double left, double width, double room) {
    /** Whether names may take a second line, since no title needs it. */
    public static boolean isStaggered(Chart chart) {
        return chart.x().scale() == Axis.Scale.CATEGORIES && chart.x().label().isEmpty();
    }

    /** Returns the title of the axis. That of time gives the day or the years in view, which its labels may leave out. */
    public static String title(Chart chart, Frame frame, DisplayUnits units) {
        Axis axis = chart.x();
        if (axis.scale() != Axis.Scale.TIME) {
            return units.heading(axis.label(), axis.unit());
        }
        // The frame reaches half a bar beyond the data, which may be into another year.
        var data = new DoubleSummaryStatistics();
        for (Trace trace : chart.traces()) {
            int size = trace.x().size();
            (trace.style() == Trace.Style.POINTS || size == 0
                            ? trace.x().stream()
                            : DoubleStream.of(trace.x().get(0), trace.x().get(size - 1)))
                    .filter(Double::isFinite)
                    .forEach(data);
        }
        chart.heatMap()
                .ifPresent(
                        map -> DoubleStream.of(frame.x().from(), frame.x().to()).forEach(data));
        double start = data.getCount() == 0
                ? frame.x().from()
                : Math.clamp(data.getMin(), frame.x().from(), frame.x().to());
        LocalDate first = LocalClock.dateTime((long) start).toLocalDate();
        LocalDate last = LocalClock.dateTime(
                        (long) Math.max(start, Math.min(data.getMax(), frame.x().to() - 1)))
                .toLocalDate();
        if (axis.label().isEmpty() || data.getCount() == 0) {
            return axis.label();
        } else if (first.equals(last) && frame.x().size() <= LocalClock.DAY) {
            return tr("Time of day on {date}", first);
        }
        Message from = units.bareQuantity(first.getYear(), Unit.CALENDAR_YEAR);
        return first.getYear() == last.getYear()
                ? tr("{axis} ({year})", axis.labelMessage(), from)
                : tr(
                        "{axis} ({from} to {to})",
                        axis.labelMessage(),
                        from,
                        units.bareQuantity(last.getYear(), Unit.CALENDAR_YEAR));
    }

    public void paint(Pen pen, double base, int colour, DisplayUnits units) {
        int most = (int) (width / pen.width(chart.x().scale() == Axis.Scale.TIME ? "00 MMM 000" : "00,000,00"));
        List<Ticks.Tick> ticks = ticks(most, units);
        double slot = width / Math.max(1, chart.x().scale() == Axis.Scale.CATEGORIES ? ticks.size() : ticks.size() - 1);
        boolean twoLines = isStaggered(chart) && ticks.stream().anyMatch(tick -> pen.width(tick.label()) > slot - 4);
        for (int i = 0; i < ticks.size(); i++) {
            double x = left + width * frame.x().share(ticks.get(i).value());
            double drop = twoLines && i % 2 == 1 ? pen.lineHeight() : 0;
            String text = pen.fit(ticks.get(i).label(), (twoLines ? 2 : 1) * slot - 4);
            pen.stroke(new double[] {x, base, x, base + 3 + drop}, colour, 0.7, false);
            pen.text(
                    text,
                    Math.max(0, Math.min(x - pen.width(text) / 2, room - pen.width(text))),
                    base + 4 + drop,
                    colour);
        }
    }

    List<Ticks.Tick> ticks(int most, DisplayUnits units) {
        return chart.x().scale() == Axis.Scale.TIME && chart.traces().stream().anyMatch(XLabels::hasMonthlyBars)
                ? Ticks.underMonths(frame.x(), most)
                : Ticks.of(chart.x(), frame.x(), most, units);
    }

    /** Tells whether a trace's bars stand in the middles of different months. */
    private static boolean hasMonthlyBars(Trace trace) {
        Doubles x = trace.x();
        return trace.style() == Trace.Style.BARS
                && x.size() > 1
                && IntStream.range(0, x.size())
                        .allMatch(i ->
                                Math.abs(LocalClock.dateTime((long) x.get(i)).getDayOfMonth() - 15) <= 1
                                        && (i == 0 || x.get(i) - x.get(i - 1) > 20 * LocalClock.DAY));
    }
}
