package org.nightline.report.document;

import java.util.function.Function;

/**
 * The size and margins of a page in points, and the sizes of its text.
 */
public record PageSetup(
        double width,
        double height,
        double left,
        double top,
        double right,
        double bottom,
        Function<TextStyle, TextStyle.Metrics> metrics) {
    public static final PageSetup A4 = new PageSetup(595.3, 841.9, 54, 54, 54, 60, style -> style.metrics);

    /** Returns this page, on its side where a wide one is wanted. */
    public PageSetup turned(boolean wide) {
        return wide && width < height ? new PageSetup(height, width, left, top, right, bottom, metrics) : this;
    }

    public double textWidth() {
        return width - left - right;
    }

    public double textHeight() {
        return height - top - bottom;
    }
}
