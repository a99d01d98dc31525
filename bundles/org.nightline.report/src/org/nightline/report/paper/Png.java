package org.nightline.report.paper;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A drawing as a picture, sharp enough to print. Sizes are in points. */
public final class Png implements Paper {
    private static final int PIXELS_A_POINT = 3;
    /** The size of the text in a drawing. */
    public static final double FONT = 7.5;

    public static final double LINE_HEIGHT = 1.35 * FONT;

    private final Graphics2D graphics;
    private final Typesetter type;

    private Png(Graphics2D graphics, Typesetter type) {
        this.graphics = graphics;
        this.type = type;
    }

    public static byte[] of(Painter painter, double width, double height, Typesetter type) throws IOException {
        // With a display of its own, AWT would fight SWT for the first thread of macOS.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        var image = new BufferedImage(
                (int) (PIXELS_A_POINT * width), (int) (PIXELS_A_POINT * height), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(PIXELS_A_POINT, PIXELS_A_POINT);
        var paper = new Png(graphics, type);
        paper.box(0, 0, width, height, 0xFFFFFF, 1);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        painter.paint(paper, width, height);
        graphics.dispose();
        var bytes = new ByteArrayOutputStream();
        // In memory, since ImageIO would otherwise want a temporary folder.
        try (var out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        }
        return bytes.toByteArray();
    }

    private static Shape path(double[] points) {
        var path = new Path2D.Double();
        path.moveTo(points[0], points[1]);
        for (int i = 2; i < points.length; i += 2) {
            path.lineTo(points[i], points[i + 1]);
        }
        return path;
    }

    @Override
    public void stroke(double[] points, int colour, double width, boolean dashed) {
        graphics.setColor(new Color(colour));
        float fine = (float) (FINE * width);
        graphics.setStroke(
                dashed
                        ? new BasicStroke(fine, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {3, 2}, 0)
                        : new BasicStroke(fine, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
        graphics.draw(path(points));
    }

    @Override
    public void fill(double[] points, int colour, double opacity) {
        graphics.setColor(new Color(colour | (int) Math.round(255 * opacity) << 24, true));
        graphics.fill(path(points));
    }

    @Override
    public void text(String text, double left, double top, int colour) {
        graphics.setColor(new Color(colour));
        graphics.fill(
                new AffineTransform(FONT, 0, 0, FONT, left, top + FONT).createTransformedShape(type.outline(text)));
    }

    @Override
    public double width(String text) {
        return FONT * type.width(text);
    }

    @Override
    public double lineHeight() {
        return LINE_HEIGHT;
    }

    @Override
    public void within(double left, double top, double width, double height, Runnable drawing) {
        Shape clip = graphics.getClip();
        graphics.translate(left, top);
        graphics.clip(new Rectangle2D.Double(0, 0, width, height));
        drawing.run();
        graphics.translate(-left, -top);
        graphics.setClip(clip);
    }
}
