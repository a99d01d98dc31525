package org.nightline.report.format;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.report.paper.Direction;
import org.nightline.report.paper.Markup;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The markup of what stands within a Word paragraph: runs of text, fields and pictures. */
final class WordXml {
    /** Word measures text in twentieths of a point, and pictures in English Metric Units. */
    static final int TWIPS = 20;

    private static final int EMU = 12_700;

    /** Characters for private use, which stand in a message for its first and second fields. */
    static final String FIRST_FIELD = "\uE000";

    static final String SECOND_FIELD = "\uE001";
    static final String END_OF_FIELD = "<w:r><w:fldChar w:fldCharType=\"end\"/></w:r>";

    private WordXml() {}

    static long twips(double points) {
        return Math.round(TWIPS * points);
    }

    static String runs(String text) {
        return runs(text, "");
    }

    /** Word orders a run from the right only where it is marked so. */
    static String runs(String text, String styleId) {
        return Direction.runs(text).stream()
                .map(run -> "<w:r><w:rPr>" + (styleId.isEmpty() ? "" : "<w:rStyle w:val=\"" + styleId + "\"/>")
                        + (run.isRightToLeft() ? "<w:rtl/>" : "") + "</w:rPr><w:t xml:space=\"preserve\">"
                        + Markup.escape(run.text()) + "</w:t></w:r>")
                .collect(Collectors.joining());
    }

    /** Returns a text with fields in the places that its message gives them. */
    static String withFields(String text, String first, String second) {
        return Stream.of(text.splitWithDelimiters(FIRST_FIELD + "|" + SECOND_FIELD, 0))
                .map(piece -> switch (piece) {
                    case FIRST_FIELD -> first;
                    case SECOND_FIELD -> second;
                    default -> runs(piece);
                })
                .collect(Collectors.joining());
    }

    /** @param value what the field shows until Word updates it */
    static String field(String instruction, int value) {
        return startOfField(instruction) + runs(String.valueOf(value)) + END_OF_FIELD;
    }

    static String startOfField(String instruction) {
        return "<w:r><w:fldChar w:fldCharType=\"begin\"/></w:r><w:r><w:instrText xml:space=\"preserve\"> " + instruction
                + " </w:instrText></w:r><w:r><w:fldChar w:fldCharType=\"separate\"/></w:r>";
    }

    /** Returns the height in points of the tallest picture that stands in the text of a paragraph or a table, or 0. */
    static double tallestPicture(Element block) {
        NodeList extents = block.getElementsByTagNameNS("*", "extent");
        return IntStream.range(0, extents.getLength())
                .mapToObj(index -> (Element) extents.item(index))
                .filter(extent -> "inline".equals(extent.getParentNode().getLocalName())
                        && extent.getAttribute("cy").matches("\\d{1,12}"))
                .mapToDouble(extent -> Double.parseDouble(extent.getAttribute("cy")) / EMU)
                .max()
                .orElse(0);
    }

    /** @param id a number that no other picture has */
    static String picture(int id, String relation, String meaning, double width, double height) {
        return String.format(
                Locale.ROOT,
                """
    <w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent cx="%2$d" cy="%3$d"/><wp:docPr id="%1$d" name="Picture %1$d" descr="%4$s"/>\
    <a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture"><pic:pic>\
    <pic:nvPicPr><pic:cNvPr id="%1$d" name="Picture %1$d"/><pic:cNvPicPr/></pic:nvPicPr>\
    <pic:blipFill><a:blip r:embed="%5$s"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>\
    <pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext cx="%2$d" cy="%3$d"/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>\
    </pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>""",
                id,
                Math.round(EMU * width),
                Math.round(EMU * height),
                Markup.escape(meaning),
                relation);
    }
}
