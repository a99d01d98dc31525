package org.nightline.plot.map;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.nightline.core.map.Shape;

/** Measures lines and rings that are in pixels. */
final class Outlines {
    private static final int ROWS = 9;

    private Outlines() {}

    /** Returns the distance from a place to a line, or to a point. */
    static double distance(double[] points, double left, double top) {
        double least = Math.hypot(left - points[0], top - points[1]);
        for (int i = 2; i < points.length; i += 2) {
            double across = points[i] - points[i - 2];
            double down = points[i + 1] - points[i - 1];
            double toLeft = left - points[i - 2];
            double toTop = top - points[i - 1];
            double along = Math.clamp((toLeft * across + toTop * down) / (across * across + down * down + 1e-12), 0, 1);
            least = Math.min(least, Math.hypot(toLeft - along * across, toTop - along * down));
        }
        return least;
    }

    static boolean contains(List<double[]> rings, double left, double top) {
        return Arrays.stream(crossings(rings, top)).filter(x -> x < left).count() % 2 == 1;
    }

    private static double[] crossings(List<double[]> rings, double top) {
        return new Shape(Shape.Form.AREA, rings).crossings(top);
    }

    /** Returns the middle and the width of a wide stretch of an area, near the middle of the part in a box. */
    static Optional<double[]> roomiest(List<double[]> rings, Box within) {
        double best = 0;
        double[] found = null;
        for (int row = 1; row <= ROWS; row++) {
            double share = row / (ROWS + 1.0);
            double top = within.top() + share * (within.bottom() - within.top());
            double[] xs = crossings(rings, top);
            for (int i = 1; i < xs.length; i += 2) {
                double left = Math.max(within.left(), xs[i - 1]);
                double right = Math.min(within.right(), xs[i]);
                double worth = (right - left) * (1 - 1.6 * Math.abs(share - 0.5));
                if (worth > best) {
                    best = worth;
                    found = new double[] {(left + right) / 2, top, right - left};
                }
            }
        }
        return Optional.ofNullable(found);
    }

    /** Joins closed rings into one, by cuts of no width, so that any brush can fill an area with holes. */
    static double[] joined(List<double[]> rings) {
        if (rings.size() == 1) {
            return rings.getFirst();
        }
        double[] all =
                new double[rings.stream().mapToInt(ring -> ring.length + 2).sum()];
        int size = 0;
        for (double[] ring : rings) {
            System.arraycopy(ring, 0, all, size, ring.length);
            System.arraycopy(all, 0, all, size + ring.length, 2);
            size += ring.length + 2;
        }
        return all;
    }
}
