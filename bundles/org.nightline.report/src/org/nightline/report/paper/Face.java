package org.nightline.report.paper;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** One weight of the font that Nightline carries. Sizes are for a font of size 1. */
final class Face {
    final TrueTypeFont font;
    private final CmapLookup glyphs;
    private final double em;

    Face(Class<?> owner, String resource) throws IOException {
        try (InputStream in = owner.getResourceAsStream(resource)) {
            font = new TTFParser().parse(new RandomAccessReadBuffer(in));
        }
        // Ligatures would make a word differ from its letters, in its width and in a search.
        font.setEnableGsub(false);
        glyphs = font.getUnicodeCmapLookup();
        em = font.getUnitsPerEm();
    }

    boolean has(int point) {
        return glyphs.getGlyphId(point) != 0;
    }

    double width(String text) {
        return text.codePoints().mapToDouble(this::advance).sum();
    }

    private double advance(int point) {
        try {
            return font.getAdvanceWidth(glyphs.getGlyphId(point)) / em;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    Shape outline(String text) {
        var path = new Path2D.Double();
        double x = 0;
        try {
            for (int point : text.codePoints().toArray()) {
                var place = new AffineTransform(1 / em, 0, 0, -1 / em, x, 0);
                Optional.ofNullable(font.getGlyph().getGlyph(glyphs.getGlyphId(point)))
                        .ifPresent(glyph -> path.append(glyph.getPath().getPathIterator(place), false));
                x += advance(point);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return path;
    }
}
