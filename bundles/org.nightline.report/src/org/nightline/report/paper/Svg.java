package org.nightline.report.paper;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.nightline.core.results.Chart;
import org.nightline.core.units.DisplayUnits;
import org.nightline.plot.Frame;

/** A chart or a diagram as SVG. */
public final class Svg implements Paper {
    private static final int WIDTH = 860;
    private static final int HEIGHT = 330;
    private static final int FONT = 12;
    /** From here on, characters are mostly East Asian, and as wide as they are high. */
    private static final int FIRST_SQUARE = 0x2E80;

    private final StringBuilder out = new StringBuilder();

    private Svg() {}

    public static String of(Chart chart, Frame frame, DisplayUnits units) {
        return inPixels(
                chart.title(),
                (paper, width, height) -> paper.chart(chart, frame, units, width, height),
                WIDTH,
                HEIGHT);
    }

    /** Draws a picture whose size is in points, in the proportions that it has on paper. */
    public static String of(String title, Painter painter, double width, double height) {
        return inPixels(title, painter, (int) (width * FONT / Png.FONT), (int) (height * FONT / Png.FONT));
    }

    private static String inPixels(String title, Painter painter, int width, int height) {
        var svg = new Svg();
        svg.put(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 %d %d\" role=\"img\" font-family=\"Arial, sans-serif\" font-size=\"%d\"><title>%s</title>",
                width, height, FONT, Markup.escape(title));
        svg.box(0, 0, width, height, 0xFFFFFF, 1);
        painter.paint(svg, width, height);
        return svg.out + "</svg>";
    }

    private void put(String format, Object... values) {
        out.append(String.format(Locale.ROOT, format, values));
    }

    private static String points(double[] points) {
        return DoubleStream.of(points)
                .mapToObj(value -> String.valueOf(Math.rint(10 * value) / 10))
                .collect(Collectors.joining(" "));
    }

    @Override
    public void stroke(double[] points, int colour, double width, boolean dashed) {
        put(
                "<polyline points=\"%s\" fill=\"none\" stroke=\"#%06x\" stroke-width=\"%.1f\" stroke-linejoin=\"round\"%s/>",
                points(points), colour, width, dashed ? " stroke-dasharray=\"5 3\"" : "");
    }

    @Override
    public void strokes(List<double[]> lines, int colour, double width) {
        put(
                "<path d=\"%s\" fill=\"none\" stroke=\"#%06x\" stroke-width=\"%.2f\" stroke-linejoin=\"round\" stroke-linecap=\"round\"/>",
                path(lines), colour, width);
    }

    @Override
    public void fills(List<double[]> shapes, int colour) {
        put("<path d=\"%s\" fill=\"#%06x\"/>", path(shapes), colour);
    }

    private static String path(List<double[]> parts) {
        return parts.stream().map(part -> "M" + points(part)).collect(Collectors.joining());
    }

    @Override
    public void fill(double[] points, int colour, double opacity) {
        put("<polygon points=\"%s\" fill=\"#%06x\" opacity=\"%.2f\"/>", points(points), colour, opacity);
    }

    @Override
    public void text(String text, double left, double top, int colour) {
        put(
                "<text x=\"%.1f\" y=\"%.1f\" fill=\"#%06x\">%s</text>",
                left, top + FONT, colour, Markup.escape(Direction.marked(text)));
    }
    /** Estimates the width of a text, since the reader's font is not known. */
    @Override
    public double width(String text) {
        return FONT
                * text.codePoints()
                        .mapToDouble(point -> Character.getType(point) == Character.NON_SPACING_MARK
                                ? 0
                                : point >= FIRST_SQUARE ? 1 : 0.54)
                        .sum();
    }

    @Override
    public double lineHeight() {
        return FONT + 4;
    }

    @Override
    public void within(double left, double top, double width, double height, Runnable drawing) {
        put("<svg x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\">", left, top, width, height);
        drawing.run();
        put("</svg>");
    }
}
