package org.nightline.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Marker;
import org.nightline.core.results.Trace;
import org.nightline.core.series.LocalClock;

/** Draws a chart's traces and markers into a plot area whose top left is the pen's origin. */
public record TracePainter(Chart chart, Frame frame, Pen pen, double width, double height) {
    /** More points than this are drawn small and faint, so that their density shows. */
    private static final int CLOUD = 150;

    public void paint() {
        chart.heatMap().ifPresent(map -> new HeatPainter(map, pen).paint(frame, width, height));
        chart.markers().stream()
                .filter(marker -> marker.to() > marker.from())
                .forEach(marker -> pen.box(
                        x(marker.from()),
                        0,
                        Math.max(x(marker.from()) + 1, x(marker.to())),
                        height,
                        pen.shade(marker.ink()),
                        0.18));
        for (Trace trace : chart.traces()) {
            int[] seen = inView(trace, frame.x());
            switch (trace.style()) {
                case BARS -> bars(trace, seen[0], seen[1]);
                case POINTS -> points(trace);
                case LINE, DASHED, BAND -> runs(trace, seen[0], seen[1]);
            }
        }
        markers();
    }
    /** The first index to draw and the one after the last, with a neighbour on each side. */
    public static int[] inView(Trace trace, Extent x) {
        return trace.style() == Trace.Style.POINTS
                ? new int[] {0, trace.x().size()}
                : new int[] {
                    Math.max(0, trace.x().indexAt(x.from()) - 1),
                    Math.min(trace.x().size(), trace.x().indexAt(x.to()) + 1)
                };
    }

    static double barWidth(Trace trace, Axis axis) {
        return IntStream.range(1, trace.x().size())
                .mapToDouble(i -> trace.x().get(i) - trace.x().get(i - 1))
                .filter(step -> step > 0)
                .min()
                .orElse(axis.scale() == Axis.Scale.TIME ? LocalClock.DAY : 1);
    }

    private void bars(Trace trace, int from, int to) {
        double slot = width
                * (chart.x().scale() == Axis.Scale.CATEGORIES ? 1 : barWidth(trace, chart.x()))
                / frame.x().size();
        double half = slot > 6 ? Math.min(0.42 * slot, 45) : slot / 2;
        // Bars that touch are one shape, since seams would show between them.
        int first = from;
        for (int i = from; i < to; i++) {
            if (Double.isNaN(trace.y().get(i))) {
                first = i + 1;
            } else if (slot > 6
                    || i + 1 == to
                    || Double.isNaN(trace.y().get(i + 1))
                    || x(trace, i + 1) - x(trace, i) > 1.5 * slot) {
                DoubleStream.Builder shape = DoubleStream.builder();
                for (int k = first; k <= i; k++) {
                    double top = y(trace, trace.y().get(k));
                    shape.add(x(trace, k) - half)
                            .add(top)
                            .add(x(trace, k) + half)
                            .add(top);
                }
                for (int k = i; k >= first; k--) {
                    double base = y(trace, trace.base(k));
                    shape.add(x(trace, k) + half)
                            .add(base)
                            .add(x(trace, k) - half)
                            .add(base);
                }
                pen.fill(shape.build().toArray(), pen.shade(trace.ink()), 0.8);
                first = i + 1;
            }
        }
    }

    private void runs(Trace trace, int from, int to) {
        int first = from;
        for (int i = from; i <= to; i++) {
            if (i == to || Double.isNaN(trace.y().get(i))) {
                if (i - first == 1 && !trace.isFilled()) {
                    dot(trace, first, 1.5);
                } else if (i > first && trace.isFilled()) {
                    band(trace, first, i);
                } else if (i > first) {
                    line(trace, first, i, to - from);
                }
                first = i + 1;
            }
        }
    }

    private void band(Trace trace, int from, int to) {
        DoubleStream.Builder shape = DoubleStream.builder();
        for (int i = from; i < to; i++) {
            shape.add(x(trace, i)).add(y(trace, trace.y().get(i)));
        }
        for (int i = to - 1; i >= from; i--) {
            shape.add(x(trace, i)).add(y(trace, trace.base(i)));
        }
        pen.fill(shape.build().toArray(), pen.shade(trace.ink()), 0.22);
    }

    private void line(Trace trace, int from, int to, int inView) {
        if (inView <= 2 * width) {
            double[] points = new double[2 * (to - from)];
            Arrays.setAll(
                    points,
                    k -> k % 2 == 0
                            ? x(trace, from + k / 2)
                            : y(trace, trace.y().get(from + k / 2)));
            pen.stroke(
                    points, pen.shade(trace.ink()), inView > width / 4 ? 1.3 : 2, trace.style() == Trace.Style.DASHED);
            return;
        }
        // Each column of pixels spans its lowest to its highest reading, so that no peak is lost. One outline is
        // far quicker to draw than a line that crosses itself.
        List<double[]> columns = new ArrayList<>();
        double perPixel = frame.x().size() / width;
        for (int i = from; i < to; ) {
            double left = Math.floor(x(trace, i));
            double until = frame.x().from() + (left + 1) * perPixel;
            double low = trace.y().get(i++);
            double high = low;
            for (; i < to && trace.x().get(i) < until; i++) {
                double value = trace.y().get(i);
                low = value < low ? value : low;
                high = value > high ? value : high;
            }
            double next = trace.y().get(Math.min(i, to - 1));
            columns.add(new double[] {left, y(trace, Math.max(high, next)) - 0.6, y(trace, Math.min(low, next)) + 0.6});
        }
        DoubleStream.Builder shape = DoubleStream.builder();
        columns.forEach(
                column -> shape.add(column[0]).add(column[1]).add(column[0] + 1).add(column[1]));
        columns.reversed()
                .forEach(column ->
                        shape.add(column[0] + 1).add(column[2]).add(column[0]).add(column[2]));
        pen.fill(shape.build().toArray(), pen.shade(trace.ink()), 0.7);
    }

    private void points(Trace trace) {
        for (int i = 0; i < trace.x().size(); i++) {
            if (trace.x().size() <= CLOUD) {
                dot(trace, i, trace.handle().isPresent() ? 5 : 3.5);
            } else if (!Double.isNaN(trace.y().get(i))) {
                double y = y(trace, trace.y().get(i));
                pen.box(x(trace, i) - 1.5, y - 1.5, x(trace, i) + 1.5, y + 1.5, pen.shade(trace.ink()), 0.55);
            }
        }
    }

    private void dot(Trace trace, int index, double radius) {
        if (!Double.isNaN(trace.y().get(index))) {
            double[] shape = new double[24];
            Arrays.setAll(
                    shape,
                    k -> k % 2 == 0
                            ? x(trace, index) + radius * Math.cos(k * Math.PI / 12)
                            : y(trace, trace.y().get(index)) + radius * Math.sin((k - 1) * Math.PI / 12));
            pen.fill(shape, pen.shade(trace.ink()), 1);
        }
    }

    /** Whether a cloud of points ends at this level, and would bury a label there. */
    private boolean isBusyAtRight(double level) {
        return chart.x().scale() == Axis.Scale.TIME
                && chart.traces().stream()
                        .filter(trace -> trace.style() == Trace.Style.POINTS && !trace.isOnRight())
                        .map(Trace::y)
                        .filter(values -> values.size() > 1)
                        .mapToDouble(values -> height * (1 - frame.y().share(values.get(values.size() - 1))))
                        .anyMatch(end -> Math.abs(end - level) < pen.lineHeight());
    }

    private void markers() {
        double[] taken = new double[Math.clamp((int) (height / pen.lineHeight() / 3), 3, 6)];
        double lastLevel = Double.POSITIVE_INFINITY;
        double right = width;
        List<Marker> sorted = chart.markers().stream()
                .sorted(Comparator.comparingDouble(Marker::from))
                .toList();
        for (Marker marker : sorted) {
            int colour = pen.shade(marker.ink());
            double room = pen.width(marker.label()) + 4;
            if (!marker.vertical()) {
                double level = height * (1 - frame.y().share(marker.from()));
                pen.stroke(
                        new double[] {0, level, width, level},
                        colour,
                        marker.handle().isPresent() ? 2 : 1,
                        true);
                // The lowest line has its label below, where no trace that keeps to it lies.
                boolean below = level < pen.lineHeight()
                        || marker.handle().isPresent()
                                && level < height - pen.lineHeight()
                                && (Double.isInfinite(lastLevel) || hasLineJustAbove(level));
                double top = below ? level + 1 : level - pen.lineHeight() - 1;
                right = (Math.abs(lastLevel - top) < pen.lineHeight() ? right - 8 : width) - room;
                lastLevel = top;
                pen.text(marker.label(), isBusyAtRight(level) ? 4 : right, top, pen.textShade(marker.ink()));
            } else if (marker.to() >= frame.x().from()
                    && marker.from() <= frame.x().to()) {
                double at = Math.max(0, x(marker.from()));

                double left = at + 3 + room > width ? at - room : at + 3;
                // A label takes the first row that has room for it.
                OptionalInt free = IntStream.range(0, taken.length)
                        .filter(row -> taken[row] <= left)
                        .findFirst();
                // The line starts at its own label, so that it strikes out none above it.
                if (marker.to() == marker.from()) {
                    pen.stroke(
                            new double[] {at, free.orElse(taken.length) * pen.lineHeight(), at, height},
                            colour,
                            1,
                            true);
                }
                free.ifPresent(row -> {
                    pen.text(marker.label(), left, row * pen.lineHeight(), pen.textShade(marker.ink()));
                    taken[row] = left + room;
                });
            }
        }
    }

    private boolean hasLineJustAbove(double level) {
        return chart.markers().stream()
                .filter(marker -> !marker.vertical())
                .mapToDouble(marker -> level - height * (1 - frame.y().share(marker.from())))
                .anyMatch(gap -> gap > 0 && gap <= pen.lineHeight());
    }

    private double x(Trace trace, int index) {
        return x(trace.x().get(index));
    }

    private double x(double value) {
        return Math.clamp(width * frame.x().share(value), -1e5, 1e5);
    }

    private double y(Trace trace, double value) {
        return Math.clamp(height * (1 - frame.of(trace).share(value)), -1e5, 1e5);
    }
}
