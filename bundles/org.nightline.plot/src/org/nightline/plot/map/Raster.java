package org.nightline.plot.map;

import java.util.Arrays;
import org.nightline.core.map.PackedShapes;
import org.nightline.plot.Brush;

/**
 * Draws into an array of pixels. The screen's own drawing takes seconds over a city's mains, so a crowded map is drawn
 * here and shown as one picture. Edges are smoothed, but lines have square ends and no dashes.
 */
public final class Raster implements Brush {
    private static final int FULL = 256;
    /** A fill is sampled so many times down each pixel. */
    private static final int SAMPLES = 2;

    /** A line's bends are left out within so many pixels. */
    private static final double DETAIL = 2.5;

    private static final double HAIR = 0.95;
    private static final double SHORT = 6;

    private final int width;
    private final int height;
    private final double density;
    private final int[] pixels;
    /** By how much a fill's cover changes at each pixel, from the left. It is all zero between fills. */
    private final short[] steps;

    /** @param density pixels for each unit of the coordinates, which is 2 on a screen at 200% */
    public Raster(int width, int height, double density, int background) {
        this.width = width;
        this.height = height;
        this.density = density;
        pixels = new int[width * height];
        steps = new short[(width + 2) * height];
        Arrays.fill(pixels, background);
    }

    /** Returns the pixels as 0xRRGGBB, row by row. */
    public int[] pixels() {
        return pixels;
    }

    @Override
    public void stroke(double[] points, int colour, double wide, boolean dashed) {
        for (int i = 2; i < points.length; i += 2) {
            line(
                    points[i - 2] * density,
                    points[i - 1] * density,
                    points[i] * density,
                    points[i + 1] * density,
                    wide * density,
                    colour);
        }
    }

    /** Draws some of a layer's lines straight from their points, with only the detail that the pixels can show. */
    void strokes(PackedShapes shapes, int[] items, MapWindow window, int colour, double wide) {
        double scale = window.scale() * density;
        double left = window.left(0) * density;
        double top = window.top(0) * density;
        for (int item : items) {
            PackedShapes.Bounds box = shapes.bounds(item);
            if ((box.east() - box.west() + box.north() - box.south()) * scale < DETAIL) {
                line(
                        left + scale * box.west(),
                        top - scale * box.south(),
                        left + scale * box.east(),
                        top - scale * box.north(),
                        wide * density,
                        colour);
            } else {
                for (int part = shapes.firstPart(item); part < shapes.firstPart(item + 1); part++) {
                    part(shapes, part, left, top, scale, colour, wide);
                }
            }
        }
    }

    private void part(PackedShapes shapes, int part, double left, double top, double scale, int colour, double wide) {
        int point = shapes.firstPoint(part);
        int last = shapes.firstPoint(part + 1) - 1;
        double x1 = left + scale * shapes.x(point);
        double y1 = top - scale * shapes.y(point);
        while (point++ < last) {
            double x2 = left + scale * shapes.x(point);
            double y2 = top - scale * shapes.y(point);
            if (point == last || Math.abs(x2 - x1) + Math.abs(y2 - y1) > DETAIL) {
                line(x1, y1, x2, y2, wide * density, colour);
                x1 = x2;
                y1 = y2;
            }
        }
    }

    private void line(double x1, double y1, double x2, double y2, double wide, int colour) {
        double across = Math.abs(x2 - x1);
        double down = Math.abs(y2 - y1);
        double length = across > down ? across : down;
        if (wide <= HAIR && length < SHORT) {
            // So short and thin a line has no shape to be seen: its ink is shared among the pixels that it passes.
            int count = (int) length + 1;
            int alpha = (int) (FULL * wide * length / count) + 1;
            double stepX = (x2 - x1) / count;
            double stepY = (y2 - y1) / count;
            for (double x = x1 + stepX / 2, y = y1 + stepY / 2; count-- > 0; x += stepX, y += stepY) {
                if (x >= 0 && x < width && y >= 0 && y < height) {
                    blend((int) y * width + (int) x, colour, alpha);
                }
            }
        } else if (across >= down) {
            segment(x1, y1, x2, y2, wide / 2, colour, true);
        } else {
            segment(y1, x1, y2, x2, wide / 2, colour, false);
        }
    }

    /** Draws a segment that runs more along than across, one step along at a time. */
    private void segment(
            double along1, double across1, double along2, double across2, double half, int colour, boolean level) {
        double slope = along1 == along2 ? 0 : (across2 - across1) / (along2 - along1);
        double reach = half * (1 + 0.414 * slope * slope);
        double from = Math.max(0, (along1 < along2 ? along1 : along2) - half / 2);
        double to = Math.min(level ? width : height, (along1 < along2 ? along2 : along1) + half / 2);
        int limit = level ? height : width;
        int alongStep = level ? 1 : width;
        int acrossStep = level ? width : 1;
        for (int along = (int) from; along < to; along++) {
            double share = FULL * ((along + 1 < to ? along + 1 : to) - (along > from ? along : from));
            double middle = across1 + (along + 0.5 - along1) * slope;
            double low = middle > reach ? middle - reach : 0;
            double high = middle + reach < limit ? middle + reach : limit;
            for (int across = (int) low; across < high; across++) {
                double cover = (across + 1 < high ? across + 1 : high) - (across > low ? across : low);
                blend(along * alongStep + across * acrossStep, colour, (int) (share * cover));
            }
        }
    }

    @Override
    public void fill(double[] points, int colour, double opacity) {
        int left = width;
        int right = 0;
        int top = height;
        int bottom = -1;
        for (int i = 0, before = points.length - 2; i < points.length; before = i, i += 2) {
            double y1 = points[before + 1] * density * SAMPLES;
            double y2 = points[i + 1] * density * SAMPLES;
            double slope = (points[i] - points[before]) * density / (y2 - y1);
            int sign = y2 > y1 ? 1 : -1;
            int last = (int) Math.min(height * SAMPLES, Math.max(y1, y2) + 0.5);
            for (int sample = (int) Math.max(0, Math.min(y1, y2) + 0.5); sample < last; sample++) {
                double x = points[before] * density + (sample + 0.5 - y1) * slope;
                x = x < 0 ? 0 : x > width ? width : x;
                int column = (int) x;
                int row = sample / SAMPLES;
                int next = (int) ((x - column) * FULL / SAMPLES);
                steps[row * (width + 2) + column] += (short) (sign * (FULL / SAMPLES - next));
                steps[row * (width + 2) + column + 1] += (short) (sign * next);
                left = Math.min(left, column);
                right = Math.max(right, column + 1);
                top = Math.min(top, row);
                bottom = Math.max(bottom, row);
            }
        }
        int alpha = (int) (FULL * opacity);
        for (int row = top; row <= bottom; row++) {
            int cover = 0;
            for (int column = left, at = row * (width + 2) + left; column <= right; column++, at++) {
                cover += steps[at];
                steps[at] = 0;
                if (alpha == FULL && (cover == FULL || cover == -FULL) && column < width) {
                    pixels[row * width + column] = colour;
                } else if (cover != 0 && column < width) {
                    blend(row * width + column, colour, Math.min(FULL, Math.abs(cover)) * alpha / FULL);
                }
            }
        }
    }

    /** @param alpha from 0 to 256 */
    private void blend(int at, int colour, int alpha) {
        int old = pixels[at];
        pixels[at] = ((colour & 0xFF00FF) * alpha + (old & 0xFF00FF) * (FULL - alpha)) >>> 8 & 0xFF00FF
                | ((colour & 0xFF00) * alpha + (old & 0xFF00) * (FULL - alpha)) >>> 8 & 0xFF00;
    }
}
