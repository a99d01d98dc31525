package org.nightline.report.paper;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.font.PDType3Font;
import org.apache.pdfbox.util.Matrix;

/**
 * A PDF font whose glyphs draw nothing, and which says what character each stands for. Text in it lies over the outlines of
 * a shaped word, so that the word can be searched and copied. Such a font holds at most 255 characters.
 */
final class BlankFont extends PDType3Font {
    /** The width of every glyph, in a font of size 1. */
    static final double WIDTH = 0.5;

    private static final int MOST = 255;
    /** A character map has at most this many entries in a group. */
    private static final int GROUP = 100;

    /** Each character's code is its place here, from 1. */
    private final List<Integer> characters = new ArrayList<>();

    BlankFont() throws IOException {
        super(dictionary());
    }

    private static COSDictionary dictionary() {
        var font = new COSDictionary();
        font.setItem(COSName.TYPE, COSName.FONT);
        font.setItem(COSName.SUBTYPE, COSName.TYPE3);
        font.setItem(COSName.FONT_BBOX, new PDRectangle(0, -200, 500, 1000).getCOSArray());
        font.setItem(
                COSName.FONT_MATRIX, Matrix.getScaleInstance(0.001f, 0.001f).toCOSArray());
        font.setItem(COSName.ENCODING, COSName.WIN_ANSI_ENCODING);
        return font;
    }

    /** Makes room for a character, and tells whether the font now has it. */
    boolean admit(int character) {
        return characters.contains(character) || characters.size() < MOST && characters.add(character);
    }

    @Override
    protected byte[] encode(int character) {
        return new byte[] {(byte) (characters.indexOf(character) + 1)};
    }

    /** Completes the font, once all of its text is written. */
    void finish(PDDocument document) throws IOException {
        COSStream blank = stream(document, "500 0 0 -200 500 800 d1\n");
        var glyphs = new COSDictionary();
        var names = new COSArray();
        names.add(COSInteger.ONE);
        for (int character : characters) {
            COSName name = COSName.getPDFName(String.format(Locale.ROOT, "u%04X", character));
            names.add(name);
            glyphs.setItem(name, blank);
        }
        var encoding = new COSDictionary();
        encoding.setItem(COSName.DIFFERENCES, names);
        dict.setItem(COSName.ENCODING, encoding);
        dict.setItem(COSName.CHAR_PROCS, glyphs);
        dict.setInt(COSName.FIRST_CHAR, 1);
        dict.setInt(COSName.LAST_CHAR, characters.size());
        dict.setItem(
                COSName.WIDTHS, COSArray.ofCOSIntegers(Collections.nCopies(characters.size(), (int) (1000 * WIDTH))));
        dict.setItem(COSName.TO_UNICODE, stream(document, characterMap()));
    }

    private String characterMap() {
        var map = new StringBuilder("""
    /CIDInit /ProcSet findresource begin 12 dict begin begincmap
    /CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
    /CMapName /Adobe-Identity-UCS def /CMapType 2 def
    1 begincodespacerange <00> <FF> endcodespacerange
    """);
        for (int first = 0; first < characters.size(); first += GROUP) {
            int count = Math.min(GROUP, characters.size() - first);
            map.append(count).append(" beginbfchar\n");
            for (int i = first; i < first + count; i++) {
                map.append("<" + HexFormat.of().toHexDigits((byte) (i + 1)) + "> <"
                        + HexFormat.of()
                                .formatHex(Character.toString(characters.get(i)).getBytes(StandardCharsets.UTF_16BE))
                        + ">\n");
            }
            map.append("endbfchar\n");
        }
        return map + "endcmap CMapName currentdict /CMap defineresource pop end end\n";
    }

    private static COSStream stream(PDDocument document, String text) throws IOException {
        return new PDStream(document, new ByteArrayInputStream(text.getBytes(StandardCharsets.US_ASCII)))
                .getCOSObject();
    }
}
