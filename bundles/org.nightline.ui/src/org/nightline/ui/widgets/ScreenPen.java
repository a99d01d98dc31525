package org.nightline.ui.widgets;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.nightline.core.results.Ink;
import org.nightline.plot.Pen;

/** Draws on a widget. */
public record ScreenPen(GC gc) implements Pen {
    /** The toolkit works a font's height out afresh each time, and a map's labels ask for it a thousand times a frame. */
    private static final Map<Font, Integer> LINE_HEIGHTS = new HashMap<>();

    public ScreenPen {
        gc.setAntialias(SWT.ON);
        gc.setFont(Theme.small());
    }

    @Override
    public void stroke(double[] points, int colour, double width, boolean dashed) {
        gc.setForeground(Theme.colour(colour));
        gc.setLineAttributes(new LineAttributes(
                (float) width,
                SWT.CAP_FLAT,
                SWT.JOIN_ROUND,
                dashed ? SWT.LINE_CUSTOM : SWT.LINE_SOLID,
                dashed ? new float[] {5, 3} : null,
                0,
                10));
        along(List.of(points), gc::drawPath);
    }

    @Override
    public void strokes(List<double[]> lines, int colour, double width) {
        gc.setForeground(Theme.colour(colour));
        gc.setLineAttributes(new LineAttributes((float) width, SWT.CAP_ROUND, SWT.JOIN_ROUND));
        along(lines, gc::drawPath);
    }

    @Override
    public void fill(double[] points, int colour, double opacity) {
        gc.setBackground(Theme.colour(colour));
        gc.setAlpha((int) (255 * opacity));
        along(List.of(points), gc::fillPath);
        gc.setAlpha(255);
    }

    @Override
    public void fills(List<double[]> shapes, int colour) {
        gc.setBackground(Theme.colour(colour));
        gc.setFillRule(SWT.FILL_WINDING);
        along(shapes, gc::fillPath);
        gc.setFillRule(SWT.FILL_EVEN_ODD);
    }

    private void along(List<double[]> lines, Consumer<Path> draw) {
        var path = new Path(gc.getDevice());
        for (double[] points : lines) {
            path.moveTo((float) points[0], (float) points[1]);
            for (int i = 2; i < points.length; i += 2) {
                path.lineTo((float) points[i], (float) points[i + 1]);
            }
        }
        draw.accept(path);
        path.dispose();
    }

    @Override
    public void text(String text, double left, double top, int colour) {
        gc.setForeground(Theme.colour(colour));
        gc.drawString(text, (int) left, (int) top, true);
    }

    /** In the dark theme, every ink is a quarter of the way to white. */
    @Override
    public int shade(Ink ink) {
        return Theme.isDark() ? ink.rgb() + ((0xFFFFFF - ink.rgb()) >> 2 & 0x3F3F3F) : ink.rgb();
    }

    @Override
    public int textShade(Ink ink) {
        return Theme.isDark() ? shade(ink) : Pen.super.textShade(ink);
    }

    @Override
    public double width(String text) {
        return gc.stringExtent(text).x;
    }

    @Override
    public double lineHeight() {
        return LINE_HEIGHTS.computeIfAbsent(
                gc.getFont(), font -> gc.getFontMetrics().getHeight());
    }
}
