package org.nightline.plot;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.nightline.core.results.PipeMap;

/**
 * The part of a map that is in view.
 *
 * @param x of the map, at the middle of the view
 * @param scale pixels for one of the map's units
 */
public record MapWindow(double x, double y, double scale, double width, double height) {
    private static final double MARGIN = 14;

    /** Returns the window that shows the whole of a map. */
    public static MapWindow of(PipeMap map, double width, double height) {
        var xs = new DoubleSummaryStatistics();
        var ys = new DoubleSummaryStatistics();
        for (PipeMap.Line line : map.lines()) {
            for (int i = 0; i < line.points().size(); i++) {
                (i % 2 == 0 ? xs : ys).accept(line.points().get(i));
            }
        }
        if (xs.getCount() == 0) {
            return new MapWindow(0, 0, 1, width, height);
        }
        double scale = Math.min(
                Math.max(1, width - 2 * MARGIN) / (xs.getMax() - xs.getMin()),
                Math.max(1, height - 2 * MARGIN) / (ys.getMax() - ys.getMin()));
        return new MapWindow(
                (xs.getMin() + xs.getMax()) / 2,
                (ys.getMin() + ys.getMax()) / 2,
                Double.isFinite(scale) ? scale : 1,
                width,
                height);
    }

    /** Converts a map's x to pixels from the left. */
    public double left(double mapX) {
        return width / 2 + (mapX - x) * scale;
    }

    /** Converts a map's y to pixels from the top. */
    public double top(double mapY) {
        return height / 2 - (mapY - y) * scale;
    }

    public boolean shows(double mapX, double mapY) {
        return left(mapX) >= 0 && left(mapX) <= width && top(mapY) >= 0 && top(mapY) <= height;
    }

    /** Returns the window after the map is dragged by so many pixels. */
    public MapWindow moved(double right, double down) {
        return new MapWindow(x - right / scale, y + down / scale, scale, width, height);
    }

    /** Returns the window after a zoom that keeps the point under this pixel in place. */
    public MapWindow zoomed(double factor, double left, double top) {
        MapWindow centred = moved(width / 2 - left, height / 2 - top);
        return new MapWindow(centred.x, centred.y, scale * factor, width, height)
                .moved(left - width / 2, top - height / 2);
    }

    /** The nearest place within so many pixels. Of several on one spot, it is the one on top. */
    public Optional<PipeMap.Place> placeAt(PipeMap map, double left, double top, double reach) {
        ToDoubleFunction<PipeMap.Place> distance = place -> Math.hypot(left(place.x()) - left, top(place.y()) - top);
        return map.places().stream()
                .filter(place -> !place.id().isEmpty() && distance.applyAsDouble(place) <= reach)
                .min(Comparator.comparingDouble(distance));
    }

    /** The nearest line within so many pixels. */
    public Optional<PipeMap.Line> lineAt(PipeMap map, double left, double top, double reach) {
        ToDoubleFunction<PipeMap.Line> distance = line -> distance(pixels(line), left, top);
        return map.lines().stream()
                .filter(line -> distance.applyAsDouble(line) <= reach)
                .min(Comparator.comparingDouble(distance));
    }

    double[] pixels(PipeMap.Line line) {
        double[] points = new double[line.points().size()];
        Arrays.setAll(
                points,
                i -> i % 2 == 0 ? left(line.points().get(i)) : top(line.points().get(i)));
        return points;
    }

    private static double distance(double[] points, double left, double top) {
        double least = Double.POSITIVE_INFINITY;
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
}
