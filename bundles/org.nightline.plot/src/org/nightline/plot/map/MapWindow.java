package org.nightline.plot.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nightline.core.map.PackedShapes;
import org.nightline.core.map.PackedShapes.Bounds;

/**
 * The part of a map that is in view.
 *
 * @param x of the map, at the middle of the view
 * @param scale pixels for one of the map's units
 */
public record MapWindow(double x, double y, double scale, double width, double height) {
    private static final double MARGIN = 14;
    /** It leaves room for the scale bar. */
    private static final double FOOT = 26;
    /** A point that is nearer than so many pixels to the one before adds nothing that can be seen. */
    static final double DETAIL = 0.8;

    /** Returns the window that shows the whole of a rectangle. */
    public static MapWindow of(Bounds all, double width, double height) {
        if (all.isEmpty()) {
            return new MapWindow(0, 0, 1, width, height);
        }
        double scale = Math.min(
                Math.max(1, width - 2 * MARGIN) / (all.east() - all.west()),
                Math.max(1, height - 2 * Math.min(FOOT, height / 10)) / (all.north() - all.south()));
        return new MapWindow(
                (all.west() + all.east()) / 2,
                (all.south() + all.north()) / 2,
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

    public boolean shows(Bounds box) {
        return shows((box.west() + box.east()) / 2, (box.south() + box.north()) / 2)
                || left(box.west()) < width / 2
                        && left(box.east()) > width / 2
                        && top(box.north()) < height / 2
                        && top(box.south()) > height / 2;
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

    public MapWindow resized(double wide, double tall) {
        return new MapWindow(x, y, scale, wide, tall);
    }

    /** Returns the part of the map under a rectangle of pixels. */
    Bounds under(double left, double top, double right, double bottom) {
        return new Bounds(
                x + (left - width / 2) / scale,
                y - (bottom - height / 2) / scale,
                x + (right - width / 2) / scale,
                y - (top - height / 2) / scale);
    }

    /** Returns the parts of an item in pixels. */
    List<double[]> pixels(PackedShapes shapes, int item) {
        return pixels(shapes, item, DETAIL);
    }

    List<double[]> pixels(PackedShapes shapes, int item, double detail) {
        List<double[]> parts = new ArrayList<>();
        for (int part = shapes.firstPart(item); part < shapes.firstPart(item + 1); part++) {
            parts.add(pixelsOfPart(shapes, part, detail));
        }
        return parts;
    }

    double[] pixelsOfPart(PackedShapes shapes, int part, double detail) {
        int first = shapes.firstPoint(part);
        int last = shapes.firstPoint(part + 1) - 1;
        double[] points = new double[2 * (last - first + 1)];
        int size = 0;
        for (int point = first; point <= last; point++) {
            double left = left(shapes.x(point));
            double top = top(shapes.y(point));
            if (point == first
                    || point == last
                    || Math.abs(left - points[size - 2]) + Math.abs(top - points[size - 1]) > detail) {
                points[size++] = left;
                points[size++] = top;
            }
        }
        return size == points.length ? points : Arrays.copyOf(points, size);
    }
}
