package org.nightline.report.paper;

import org.nightline.plot.Pen;

/** A pen that draws nothing, with which text is measured and wrapped before it has a page. */
public record Ruler(Typesetter type, double size, boolean isBold) implements Pen {
    @Override
    public double width(String text) {
        return size * type.width(text, isBold);
    }

    @Override
    public double lineHeight() {
        return 1.35 * size;
    }

    @Override
    public void stroke(double[] points, int colour, double width, boolean dashed) {}

    @Override
    public void fill(double[] points, int colour, double opacity) {}

    @Override
    public void text(String text, double left, double top, int colour) {}
}
