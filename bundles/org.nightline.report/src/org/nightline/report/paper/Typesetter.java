package org.nightline.report.paper;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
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
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * Sets a line of any script. Latin, Greek and Cyrillic are in the font that PDFBox carries, which is as wide as Arial. All else is shaped with a
 * system font, and given as outlines, so that the reader needs no font. Sizes are for a font of size 1, and y grows downward from the baseline.
 */
public final class Typesetter {
    /** Fonts are shaped at this size, since some round their widths to whole points. */
    private static final float LARGE = 1000;

    /**
     * @param text in the order of reading
     * @param outline empty where our own font prints it
     */
    record Piece(String text, double width, Optional<Shape> outline) {}

    private final TrueTypeFont own;
    private final CmapLookup glyphs;
    private final double em;
    private final SystemFonts fonts;
    private final Map<Direction.Run, List<Piece>> shaped = new HashMap<>();
    private final Set<String> missing = new LinkedHashSet<>();

    public Typesetter(SystemFonts fonts) throws IOException {
        this.fonts = fonts;
        try (InputStream in =
                PDDocument.class.getResourceAsStream("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf")) {
            own = new TTFParser().parse(new RandomAccessReadBuffer(in));
        }
        // Ligatures would make a word differ from its letters, in its width and in a search.
        own.setEnableGsub(false);
        glyphs = own.getUnicodeCmapLookup();
        em = own.getUnitsPerEm();
    }

    TrueTypeFont ownFont() {
        return own;
    }

    /** Returns the words that were printed with question marks, because no font has their characters. */
    public Set<String> missing() {
        return Collections.unmodifiableSet(missing);
    }

    public double width(String line) {
        return set(line).stream().mapToDouble(Piece::width).sum();
    }

    /** Returns the pieces of a line, from left to right. */
    List<Piece> set(String line) {
        if (line.codePoints().allMatch(this::isOwn)) {
            return List.of(plain(line));
        }
        String tidy = Normalizer.normalize(line, Normalizer.Form.NFC).replaceAll("[\\p{Cc}\\p{Z}&&[^\\u00A0]]", " ");
        return Direction.fromTheLeft(tidy).stream()
                .flatMap(run -> shaped.computeIfAbsent(run, this::pieces).stream())
                .toList();
    }

    /** Our font has some Hebrew, but cannot be laid out from the right. */
    private boolean isOwn(int point) {
        return glyphs.getGlyphId(point) != 0
                && Character.getType(point) != Character.FORMAT
                && Character.getType(point) != Character.CONTROL
                && Character.getDirectionality(point) != Character.DIRECTIONALITY_RIGHT_TO_LEFT;
    }

    private Piece plain(String text) {
        return new Piece(text, text.codePoints().mapToDouble(this::advance).sum(), Optional.empty());
    }

    private double advance(int point) {
        try {
            return own.getAdvanceWidth(glyphs.getGlyphId(point)) / em;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** A run is cut where its script changes, since few fonts have many. */
    private List<Piece> pieces(Direction.Run run) {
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
                pieces.add(piece(part.toString(), script.isEmpty(), run.isRightToLeft()));
                part.setLength(0);
            }
            script = joins ? script : next;
            part.append(letter);
        }
        pieces.add(piece(part.toString(), script.isEmpty(), run.isRightToLeft()));
        return run.isRightToLeft() ? pieces.reversed() : pieces;
    }

    private Piece piece(String text, boolean isOwn, boolean fromRight) {
        if (isOwn) {
            return plain(fromRight ? mirrored(text) : text);
        }
        Optional<Font> font = fonts.of(text);
        if (font.isEmpty()) {
            missing.add(text.strip());
            return plain(Stream.of(text.split("\\b{g}"))
                    .map(letter -> letter.isBlank() ? " " : "?")
                    .collect(Collectors.joining()));
        }
        GlyphVector vector = font.get()
                .deriveFont(LARGE)
                .layoutGlyphVector(
                        new FontRenderContext(null, true, true),
                        text.toCharArray(),
                        0,
                        text.length(),
                        fromRight ? Font.LAYOUT_RIGHT_TO_LEFT : Font.LAYOUT_LEFT_TO_RIGHT);
        return new Piece(
                text,
                vector.getLogicalBounds().getWidth() / LARGE,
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
        for (Piece piece : set(line)) {
            path.append(
                    AffineTransform.getTranslateInstance(x, 0)
                            .createTransformedShape(piece.outline().orElseGet(() -> ownOutline(piece.text()))),
                    false);
            x += piece.width();
        }
        return path;
    }

    private Shape ownOutline(String text) {
        var path = new Path2D.Double();
        double x = 0;
        try {
            for (int point : text.codePoints().toArray()) {
                var place = new AffineTransform(1 / em, 0, 0, -1 / em, x, 0);
                Optional.ofNullable(own.getGlyph().getGlyph(glyphs.getGlyphId(point)))
                        .ifPresent(glyph -> path.append(glyph.getPath().getPathIterator(place), false));
                x += advance(point);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return path;
    }
}
