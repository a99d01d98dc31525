package org.nightline.report.paper;

import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;
import org.nightline.core.Document;

/** Draws on the pages of a PDF, from the top left. */
public final class PdfPaper implements Paper {
    private interface Drawing {
        void on(PDPageContentStream page) throws IOException;
    }

    private final PDDocument document;
    private final PDFont regularFont;
    private final PDFont boldFont;
    private final List<BlankFont> blankFonts = new ArrayList<>();
    private final Map<Double, PDExtendedGraphicsState> opacities = new HashMap<>();
    private final Typesetter type;
    private Optional<PDPageContentStream> stream = Optional.empty();
    private double size = 9;
    private boolean bold;

    public PdfPaper(PDDocument document, Typesetter type) throws IOException {
        this.document = document;
        this.type = type;
        regularFont = PDType0Font.load(document, type.face(false).font, true);
        boldFont = PDType0Font.load(document, type.face(true).font, true);
    }

    public void turnTo(PDPage page) {
        closePage();
        try {
            stream = Optional.of(
                    new PDPageContentStream(document, page, PDPageContentStream.AppendMode.APPEND, true, true));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        draw(out -> out.transform(new Matrix(1, 0, 0, -1, 0, page.getMediaBox().getHeight())));
    }

    /** Completes the last page and the fonts. */
    public void finish() throws IOException {
        closePage();
        for (BlankFont font : blankFonts) {
            font.finish(document);
        }
    }

    private void closePage() {
        stream.ifPresent(open -> draw(PDPageContentStream::close));
        stream = Optional.empty();
    }

    private void draw(Drawing drawing) {
        try {
            drawing.on(stream.orElseThrow());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public PdfPaper font(double points, boolean heavy) {
        size = points;
        bold = heavy;
        return this;
    }

    private void apart(int colour, Drawing drawing) {
        draw(out -> {
            var ink = new PDColor(
                    new float[] {(colour >> 16 & 0xFF) / 255f, (colour >> 8 & 0xFF) / 255f, (colour & 0xFF) / 255f},
                    PDDeviceRGB.INSTANCE);
            out.saveGraphicsState();
            out.setStrokingColor(ink);
            out.setNonStrokingColor(ink);
            drawing.on(out);
            out.restoreGraphicsState();
        });
    }

    private static void trace(PDPageContentStream out, double[] points) throws IOException {
        out.moveTo((float) points[0], (float) points[1]);
        for (int i = 2; i < points.length; i += 2) {
            out.lineTo((float) points[i], (float) points[i + 1]);
        }
    }

    @Override
    public void stroke(double[] points, int colour, double width, boolean dashed) {
        apart(colour, out -> {
            out.setLineWidth((float) (FINE * width));
            out.setLineJoinStyle(1);
            out.setLineDashPattern(dashed ? new float[] {3, 2} : new float[0], 0);
            trace(out, points);
            out.stroke();
        });
    }

    @Override
    public void strokes(List<double[]> lines, int colour, double width) {
        apart(colour, out -> {
            out.setLineWidth((float) (FINE * width));
            out.setLineJoinStyle(1);
            out.setLineCapStyle(1);
            for (double[] points : lines) {
                trace(out, points);
            }
            out.stroke();
        });
    }

    @Override
    public void fill(double[] points, int colour, double opacity) {
        apart(colour, out -> {
            if (opacity < 1) {
                out.setGraphicsStateParameters(opacities.computeIfAbsent(opacity, key -> {
                    var state = new PDExtendedGraphicsState();
                    state.setNonStrokingAlphaConstant((float) opacity);
                    return state;
                }));
            }
            trace(out, points);
            out.fill();
        });
    }

    @Override
    public void text(String text, double left, double top, int colour) {
        apart(colour, out -> {
            double x = left;
            for (Typesetter.Piece piece : type.set(text, bold)) {
                if (piece.outline().isPresent()) {
                    outline(out, piece, x, top + size);
                    searchable(out, piece, x, top + size);
                } else {
                    out.beginText();
                    out.setFont(bold ? boldFont : regularFont, (float) size);
                    out.setTextMatrix(new Matrix(1, 0, 0, -1, (float) x, (float) (top + size)));
                    out.showText(piece.text());
                    out.endText();
                }
                x += size * piece.width();
            }
        });
    }

    /** Readers of PDF expect characters in the order in which they stand on the page, and turn Arabic and Hebrew back themselves. */
    private void searchable(PDPageContentStream out, Typesetter.Piece piece, double left, double baseline)
            throws IOException {
        int[] characters = (piece.isRightToLeft() ? new StringBuilder(piece.text()).reverse() : piece.text())
                .codePoints()
                .toArray();
        double stretch = Math.max(0.01, piece.width() / characters.length / BlankFont.WIDTH);
        out.beginText();
        out.setTextMatrix(new Matrix((float) stretch, 0, 0, -1, (float) left, (float) baseline));
        for (int character : characters) {
            out.setFont(blankFontWith(character), (float) size);
            out.showText(Character.toString(character));
        }
        out.endText();
    }

    private BlankFont blankFontWith(int character) throws IOException {
        for (BlankFont font : blankFonts) {
            if (font.admit(character)) {
                return font;
            }
        }
        blankFonts.add(new BlankFont());
        return blankFontWith(character);
    }

    private void outline(PDPageContentStream out, Typesetter.Piece piece, double left, double baseline)
            throws IOException {
        var place = new AffineTransform(size, 0, 0, size, left, baseline);
        float[] points = new float[6];
        PathIterator path = piece.outline().orElseThrow().getPathIterator(place, 0.01);
        boolean hasInk = !path.isDone();
        for (; !path.isDone(); path.next()) {
            switch (path.currentSegment(points)) {
                case PathIterator.SEG_MOVETO -> out.moveTo(points[0], points[1]);
                case PathIterator.SEG_LINETO -> out.lineTo(points[0], points[1]);
                default -> out.closePath();
            }
        }
        if (hasInk) {
            out.fill();
        }
    }

    public void picture(Document picture, double left, double top, double width, double height) {
        draw(out -> {
            PDImageXObject image = PDImageXObject.createFromByteArray(document, picture.bytes(), "logo");
            out.drawImage(
                    image, new Matrix((float) width, 0, 0, (float) -height, (float) left, (float) (top + height)));
        });
    }

    @Override
    public void within(double left, double top, double width, double height, Runnable drawing) {
        moved(left, top, () -> {
            draw(out -> {
                out.addRect(0, 0, (float) width, (float) height);
                out.clip();
            });
            drawing.run();
        });
    }

    /** Draws with the origin moved. */
    public void moved(double left, double top, Runnable drawing) {
        apart(TEXT, out -> {
            out.transform(Matrix.getTranslateInstance((float) left, (float) top));
            drawing.run();
        });
    }

    @Override
    public double width(String text) {
        return size * type.width(text, bold);
    }

    @Override
    public double lineHeight() {
        return 1.35 * size;
    }
}
