package org.nightline.report.paper;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * Sets a line of any script. Latin, Greek and Cyrillic are in Liberation Sans, which is as wide as Arial. All else is shaped with a
 * system font, and given as outlines, so that the reader needs no font. Sizes are for a font of size 1, and y grows downward from the baseline.
 */
public final class Typesetter {
    /** Fonts are shaped at this size, since some round their widths to whole points. */
    private static final float LARGE = 1000;

    /**
     * @param text in the order of reading
     * @param outline empty where our own font prints it
     */
    record Piece(String text, double width, boolean isRightToLeft, Optional<Shape> outline) {}

    private record StyledRun(Direction.Run run, boolean isBold) {}

    private final Face regular;
    private final Face bold;
    private final SystemFonts fonts;
    private final Map<StyledRun, List<Piece>> shaped = new HashMap<>();
    private final Set<String> missing = new LinkedHashSet<>();

    public Typesetter(SystemFonts fonts) throws IOException {
        this.fonts = fonts;
        regular = new Face(PDDocument.class, "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf");
        bold = new Face(Typesetter.class, "/liberation/LiberationSans-Bold.ttf");
    }

    Face face(boolean isBold) {
        return isBold ? bold : regular;
    }

    /** Returns the words that were printed with question marks, because no font has their characters. */
    public Set<String> missing() {
        return Collections.unmodifiableSet(missing);
    }

    public double width(String line) {
        return width(line, false);
    }

    public double width(String line, boolean isBold) {
        return set(line, isBold).stream().mapToDouble(Piece::width).sum();
    }

    /** Returns the pieces of a line, from left to right. */
    List<Piece> set(String line, boolean isBold) {
        if (line.codePoints().allMatch(this::isOwn)) {
            return List.of(plain(line, isBold));
        }
        String tidy = Normalizer.normalize(line, Normalizer.Form.NFC).replaceAll("[\\p{Cc}\\p{Z}&&[^\\u00A0]]", " ");
        return Direction.fromTheLeft(tidy).stream()
                .flatMap(run -> shaped.computeIfAbsent(new StyledRun(run, isBold), this::pieces).stream())
                .toList();
    }

    /** Our font has some Hebrew, but cannot be laid out from the right. */
    private boolean isOwn(int point) {
        return regular.has(point)
                && bold.has(point)
                && Character.getType(point) != Character.FORMAT
                && Character.getType(point) != Character.CONTROL
                && Character.getDirectionality(point) != Character.DIRECTIONALITY_RIGHT_TO_LEFT;
    }

    private Piece plain(String text, boolean isBold) {
        return new Piece(text, face(isBold).width(text), false, Optional.empty());
    }

    /** A run is cut where its script changes, since few fonts have many. */
    private List<Piece> pieces(StyledRun styled) {
        Direction.Run run = styled.run;
        List<Piece> pieces = new ArrayList<>();
        var part = new StringBuilder();
        Optional<Character.UnicodeScript> script = Optional.empty();
        for (String letter :
                run.text().replaceAll("[\\p{Cf}&&[^\\u200C\\u200D]]", "").split("\\b{g}")) {
            Optional<Character.UnicodeScript> next = letter.codePoints().allMatch(this::isOwn)
                    ? Optional.empty()
                    : Optional.of(Character.UnicodeScript.of(letter.codePointAt(0)));
            // A space, or the stroke that stretches Arabic, belongs to the word before it.
            boolean joins = script.isPresent() && letter.matches("[ \\u0640]");
            if (!joins && !next.equals(script) && !part.isEmpty()) {
                pieces.add(piece(part.toString(), script.isEmpty(), styled));
                part.setLength(0);
            }
            script = joins ? script : next;
            part.append(letter);
        }
        pieces.add(piece(part.toString(), script.isEmpty(), styled));
        return run.isRightToLeft() ? pieces.reversed() : pieces;
    }

    private Piece piece(String text, boolean isOwn, StyledRun styled) {
        boolean fromRight = styled.run.isRightToLeft();
        if (isOwn) {
            return plain(fromRight ? mirrored(text) : text, styled.isBold);
        }
        Optional<Font> font = fonts.of(text);
        if (font.isEmpty()) {
            missing.add(text.strip());
            return plain(
                    Stream.of(text.split("\\b{g}"))
                            .map(letter -> letter.isBlank() ? " " : "?")
                            .collect(Collectors.joining()),
                    styled.isBold);
        }
        GlyphVector vector = font.get()
                .deriveFont(styled.isBold ? Font.BOLD : Font.PLAIN, LARGE)
                .layoutGlyphVector(
                        new FontRenderContext(null, true, true),
                        text.toCharArray(),
                        0,
                        text.length(),
                        fromRight ? Font.LAYOUT_RIGHT_TO_LEFT : Font.LAYOUT_LEFT_TO_RIGHT);
        return new Piece(
                text,
                vector.getLogicalBounds().getWidth() / LARGE,
                fromRight,
                Optional.of(AffineTransform.getScaleInstance(1 / LARGE, 1 / LARGE)
                        .createTransformedShape(vector.getOutline())));
    }

    /** Reverses punctuation that lies within right-to-left text. */
    private static String mirrored(String text) {
        return new StringBuilder(text)
                .reverse()
                .codePoints()
                .map(point -> {
                    int index = "()[]{}<>«»".indexOf(point);
                    return index < 0 ? point : ")(][}{><»«".charAt(index);
                })
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }

    /** Returns a whole line as outlines, for use in a picture. */
    Shape outline(String line) {
        var path = new Path2D.Double();
        double x = 0;
        for (Piece piece : set(line, false)) {
            path.append(
                    AffineTransform.getTranslateInstance(x, 0)
                            .createTransformedShape(piece.outline().orElseGet(() -> regular.outline(piece.text()))),
                    false);
            x += piece.width();
        }
        return path;
    }
}
