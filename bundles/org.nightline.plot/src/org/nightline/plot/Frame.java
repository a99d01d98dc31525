package org.nightline.plot;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Marker;
import org.nightline.core.results.Trace;
import org.nightline.core.series.LocalClock;

/** The part of a chart's plane that is in view. */
public record Frame(Extent x, Extent y, Extent right) {
    /** Returns the frame that shows the whole chart. */
    public static Frame of(Chart chart) {
        var range = new DoubleSummaryStatistics();
        for (Trace trace : chart.traces()) {
            double half = trace.style() == Trace.Style.BARS ? TracePainter.barWidth(trace, chart.x()) / 2 : 0;
            // A lone night needs days around it, or its axis would show hours.
            half *= chart.x().scale() == Axis.Scale.TIME && trace.x().size() == 1 ? 7 : 1;
            DoubleSummaryStatistics own =
                    trace.x().stream().filter(value -> !Double.isNaN(value)).summaryStatistics();
            if (own.getCount() > 0) {
                range.accept(own.getMin() - half);
                range.accept(own.getMax() + half);
            }
        }
        chart.heatMap()
                .ifPresent(map -> DoubleStream.of(0, map.columns())
                        .forEach(column -> range.accept(map.left() + column * map.width())));
        chart.markers().stream()
                .filter(Marker::vertical)
                .filter(marker -> chart.x().scale() != Axis.Scale.TIME)
                .forEach(marker -> range.accept(marker.from()));
        return of(
                chart,
                switch (chart.x().scale()) {
                    case HOURS ->
                        new Extent(0, range.getCount() > 0 && range.getMax() > 0 ? Math.max(24, range.getMax()) : 24);
                    case CATEGORIES ->
                        new Extent(-0.5, Math.max(1, chart.x().categories().size()) - 0.5);
                    case TIME ->
                        range.getMax() > range.getMin()
                                ? new Extent(range.getMin(), range.getMax())
                                : around(range.getCount() == 0 ? 0 : range.getMin(), LocalClock.DAY);
                    case NUMBERS, FROM_ZERO -> padded(range, chart.x(), 0.02);
                });
    }
    /** Returns the frame of this stretch of x, with the y axes fitted to what lies in it. */
    public static Frame of(Chart chart, Extent x) {
        var left = new DoubleSummaryStatistics();
        var right = new DoubleSummaryStatistics();
        for (Trace trace : chart.traces()) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            int[] seen = TracePainter.inView(trace, x);
            for (int i = seen[0]; i < seen[1]; i++) {
                double y = trace.y().get(i);
                double base = trace.isFilled() && !Double.isNaN(y) ? trace.base(i) : y;
                low = y < low ? y : low;
                low = base < low ? base : low;
                high = y > high ? y : high;
                high = base > high ? base : high;
            }
            if (low <= high) {
                DoubleStream.of(low, high).forEach(trace.isOnRight() ? right : left);
            }
        }
        chart.markers().stream().filter(marker -> !marker.vertical()).forEach(marker -> left.accept(marker.from()));
        chart.heatMap().ifPresent(map -> DoubleStream.of(0, map.rows()).forEach(left));
        // The labels of upright markers need room above the traces.
        double room = chart.markers().stream().anyMatch(Marker::vertical) ? 0.17 : 0.08;
        if (chart.right().isEmpty()) {
            return new Frame(x, padded(left, chart.y(), room), new Extent(0, 1));
        }
        return new Frame(
                x,
                Pane.squeezed(padded(left, chart.y(), 0.05), 0, Pane.LOWER_TOP),
                Pane.squeezed(padded(right, chart.right().get(), 0.15), Pane.UPPER_BOTTOM, 1.08 - room));
    }

    private static Extent padded(DoubleSummaryStatistics range, Axis axis, double share) {
        if (range.getCount() == 0) {
            return new Extent(0, 1);
        }
        boolean zero = axis.scale() == Axis.Scale.FROM_ZERO;
        double low = zero ? Math.min(0, range.getMin()) : range.getMin();
        double high = zero ? Math.max(0, range.getMax()) : range.getMax();
        if (high - low <= 1e-9 * Math.max(1, Math.abs(high))) {
            return zero ? new Extent(0, 1) : around(low, Math.max(1, Math.abs(low) / 10));
        }
        double room = share * (high - low);
        return new Extent(low == 0 ? 0 : low - room, high + room);
    }

    private static Extent around(double value, double reach) {
        return new Extent(value - reach, value + reach);
    }

    public Frame union(Frame other) {
        return new Frame(x.union(other.x), y.union(other.y), right.union(other.right));
    }

    public Extent of(Trace trace) {
        return trace.isOnRight() ? right : y;
    }
}
