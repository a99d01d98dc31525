package org.nightline.plot;

import java.util.List;

/** Draws lines and shapes. The origin is at the top left, points are x and y in turn, and colours are 0xRRGGBB. */
public interface Brush {
    void stroke(double[] points, int colour, double width, boolean dashed);

    /** Draws many lines of one kind, which a brush may do at once. */
    default void strokes(List<double[]> lines, int colour, double width) {
        lines.forEach(points -> stroke(points, colour, width, false));
    }

    void fill(double[] points, int colour, double opacity);

    /** Fills many shapes whose points run the same way round, which a brush may do at once. */
    default void fills(List<double[]> shapes, int colour) {
        shapes.forEach(points -> fill(points, colour, 1));
    }

    default void box(double left, double top, double right, double bottom, int colour, double opacity) {
        fill(new double[] {left, top, right, top, right, bottom, left, bottom}, colour, opacity);
    }
}
