package org.nightline.report.internal;

import static org.nightline.core.text.Message.tr;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.core.Document;
import org.nightline.report.paper.Direction;
import org.nightline.report.paper.Markup;
import org.nightline.report.paper.Png;
import org.nightline.report.paper.Typesetter;

/** A report as a Word document. All its looks are styles, so that a firm can change them in one place. Sizes are in points. */
final class Docx {
    private static final double SHORT_SIDE = 595.3;
    private static final double LONG_SIDE = 841.9;
    private static final double MARGIN = 50;
    /** Word measures text in twentieths of a point, and pictures in English Metric Units. */
    private static final int TWIPS = 20;

    private static final int EMU = 12_700;
    /** A table of up to this many rows is kept on one page. */
    private static final int SHORT_TABLE = 13;

    /** Characters for private use, which stand for the fields of the page number. */
    private static final String PAGE = "\uE000";

    private static final String PAGES = "\uE001";

    private final Report report;
    private final Typesetter type;
    private final WordPackage file = new WordPackage();
    private final StringBuilder body = new StringBuilder();
    private boolean wide;
    private boolean breaksPage;
    private boolean keepsWithNext;

    private Docx(Report report, Typesetter type) {
        this.report = report;
        this.type = type;
        wide = report.beginsWide();
    }

    static byte[] of(Report report, Letterhead letterhead, Typesetter type) throws IOException {
        var docx = new Docx(report, type);
        docx.letterhead(letterhead);
        docx.paragraph("Title", report.title);
        docx.paragraph("Subtitle", report.dateline());
        List<Report.Part> parts = report.forPrint();
        int lastKept = -1;
        for (int index = 0; index < parts.size(); index++) {
            if (parts.get(index) instanceof Report.Heading) {
                lastKept = index + Report.partsBeforeChart(parts.subList(index + 1, parts.size()));
            }
            docx.keepsWithNext = index <= lastKept;
            docx.part(parts.get(index));
        }
        String name = (letterhead.firm().isEmpty() ? "" : letterhead.firm() + " · ") + report.title;
        String footer = "<w:p><w:pPr><w:pStyle w:val=\"Footer\"/></w:pPr>"
                + runs(name + " · " + report.imprint() + " · ", "") + pageNumber() + "</w:p>";
        return docx.file.bytes(docx.body + docx.section(), footer, report.title, letterhead.firm());
    }

    /** Returns "Page 1 of 2", with Word's own fields in the places that the message gives the two numbers. */
    private static String pageNumber() {
        return Stream.of(tr("Page {page} of {pages}", PAGE, PAGES).splitWithDelimiters(PAGE + "|" + PAGES, 0))
                .map(piece -> switch (piece) {
                    case PAGE -> field("PAGE");
                    case PAGES -> field("NUMPAGES");
                    default -> runs(piece, "");
                })
                .collect(Collectors.joining());
    }

    private static String field(String name) {
        return "<w:fldSimple w:instr=\"" + name + "\">" + runs("1", "") + "</w:fldSimple>";
    }

    private double width() {
        return (wide ? LONG_SIDE : SHORT_SIDE) - 2 * MARGIN;
    }

    private static long twips(double points) {
        return Math.round(TWIPS * points);
    }

    private String section() {
        return String.format(
                Locale.ROOT,
                "<w:sectPr><w:footerReference w:type=\"default\" r:id=\"footer\"/><w:pgSz w:w=\"%d\" w:h=\"%d\" w:orient=\"%s\"/>"
                        + "<w:pgMar w:top=\"%4$d\" w:right=\"%4$d\" w:bottom=\"%4$d\" w:left=\"%4$d\" w:header=\"500\" w:footer=\"500\" w:gutter=\"0\"/></w:sectPr>",
                twips(wide ? LONG_SIDE : SHORT_SIDE),
                twips(wide ? SHORT_SIDE : LONG_SIDE),
                wide ? "landscape" : "portrait",
                twips(MARGIN));
    }

    private void letterhead(Letterhead letterhead) throws IOException {
        if (letterhead.logo().isPresent()) {
            Document logo = letterhead.logo().get();
            double shape = Png.widthOverHeight(logo);
            double height = Math.min(36, 160 / shape);
            open("Figure", "<w:jc w:val=\"right\"/>");
            body.append(picture(logo.bytes(), Letterhead.mediaType(logo), tr("Logo"), shape * height, height))
                    .append("</w:p>");
        }
        if (!letterhead.firm().isEmpty()) {
            paragraph("Firm", letterhead.firm());
        }
    }

    private void part(Report.Part part) throws IOException {
        switch (part) {
            case Report.Heading heading -> paragraph("Heading" + heading.level(), heading.text());
            case Report.Paragraph paragraph -> paragraph(paragraph);
            case Report.Bullet bullet -> {
                open("ListBullet", "");
                body.append(runs(bullet.text(), bullet.warning() ? "Alert" : ""))
                        .append("</w:p>");
            }
            case Report.Figures list when !list.large() -> table(list.listing(report.units));
            case Report.Figures headlines ->
                Tile.rows(headlines.figures(), report.units, width(), type).forEach(this::tiles);
            case Report.Drawing drawing -> {
                paragraph("Caption", drawing.chart().title());
                open("Figure", "");
                body.append(picture(
                                Png.of(drawing.chart(), report.units, width(), drawing.height(), type),
                                "image/png",
                                drawing.chart().title(),
                                width(),
                                drawing.height()))
                        .append("</w:p>");
            }
            case Report.Listing listing -> table(listing);
            case Report.NewPage page when page.wide() == wide -> breaksPage = true;
            case Report.NewPage page -> {
                open("Gap", section());
                body.append("</w:p>");
                wide = page.wide();
            }
        }
    }

    private void paragraph(Report.Paragraph paragraph) {
        open(
                switch (paragraph.tone()) {
                    case LEAD -> "Lead";
                    case PLAIN -> "BodyText";
                    case WARNING -> "Warning";
                    case NOTE -> "Note";
                },
                Direction.isRightToLeft(paragraph.text()) ? "<w:bidi/>" : "");
        body.append(runs(paragraph.text(), "")).append("</w:p>");
    }

    private void paragraph(String style, String text) {
        open(style, "");
        body.append(runs(text, "")).append("</w:p>");
    }

    private void open(String style, String properties) {
        body.append(
                "<w:p><w:pPr><w:pStyle w:val=\"" + style + "\"/>" + (keepsWithNext ? "<w:keepNext/><w:keepLines/>" : "")
                        + (breaksPage ? "<w:pageBreakBefore/>" : "") + properties + "</w:pPr>");
        breaksPage = false;
    }

    /** Word orders a run from the right only where it is marked so. */
    private static String runs(String text, String style) {
        return Direction.runs(text).stream()
                .map(run -> "<w:r><w:rPr>" + (style.isEmpty() ? "" : "<w:rStyle w:val=\"" + style + "\"/>")
                        + (run.isRightToLeft() ? "<w:rtl/>" : "") + "</w:rPr><w:t xml:space=\"preserve\">"
                        + Markup.escape(run.text()) + "</w:t></w:r>")
                .collect(Collectors.joining());
    }

    private String picture(byte[] bytes, String mediaType, String meaning, double width, double height) {
        return String.format(
                Locale.ROOT,
                """
                <w:r><w:drawing><wp:inline><wp:extent cx="%2$d" cy="%3$d"/><wp:docPr id="%1$d" name="Picture %1$d" descr="%4$s"/>\
                <a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture"><pic:pic>\
                <pic:nvPicPr><pic:cNvPr id="%1$d" name="Picture %1$d"/><pic:cNvPicPr/></pic:nvPicPr>\
                <pic:blipFill><a:blip r:embed="picture%1$d"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>\
                <pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext cx="%2$d" cy="%3$d"/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>\
                </pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>""",
                file.addPicture(bytes, mediaType),
                Math.round(EMU * width),
                Math.round(EMU * height),
                Markup.escape(meaning));
    }

    private void openTable(String style, List<Double> widths) {
        body.append(
                "<w:tbl><w:tblPr><w:tblStyle w:val=\"" + style + "\"/><w:tblW w:w=\""
                        + widths.stream().mapToLong(Docx::twips).sum()
                        + "\" w:type=\"dxa\"/><w:tblLayout w:type=\"fixed\"/><w:tblLook w:val=\"0020\" w:firstRow=\"1\"/></w:tblPr><w:tblGrid>");
        widths.forEach(width -> body.append("<w:gridCol w:w=\"" + twips(width) + "\"/>"));
        body.append("</w:tblGrid>");
    }

    private void openCell(double width, String properties) {
        body.append("<w:tc><w:tcPr><w:tcW w:w=\"" + twips(width) + "\" w:type=\"dxa\"/>" + properties + "</w:tcPr>");
    }

    /** Word would join two tables that touch. */
    private void closeTable() {
        body.append("</w:tbl>");
        paragraph("Gap", "");
    }

    private void tiles(List<Tile> row) {
        openTable(
                "Headlines", row.stream().map(tile -> tile.width(width(), type)).toList());
        body.append("<w:tr><w:trPr><w:cantSplit/></w:trPr>");
        for (Tile tile : row) {
            String alert = tile.isAlarming() ? "Alert" : "";
            openCell(tile.width(width(), type), "");
            paragraph("TableHeading", tile.label());
            open("Headline", "");
            body.append(runs(tile.number(), "Strong" + alert))
                    .append(runs(" " + tile.unit(), "Unit"))
                    .append("</w:p>");
            if (!tile.caveat().isEmpty()) {
                open("TableHeading", "");
                body.append(runs(tile.caveat(), alert)).append("</w:p>");
            }
            body.append("</w:tc>");
        }
        body.append("</w:tr>");
        closeTable();
    }

    private void table(Report.Listing listing) {
        var table = new TextTable(listing, report.units);
        int rows = table.lines().size();
        for (ColumnGroup group : ColumnGroup.of(table, width(), type)) {
            if (!group.title().isEmpty()) {
                paragraph("Caption", group.title());
            }
            openTable("Listing", group.widths());
            for (int row = 0; row < rows; row++) {
                body.append("<w:tr><w:trPr><w:cantSplit/>" + (row == 0 ? "<w:tblHeader/>" : "") + "</w:trPr>");
                keepsWithNext = row < rows - 1 && (rows <= SHORT_TABLE || row < 3);
                for (int i = 0; i < group.columns().size(); i++) {
                    int column = group.columns().get(i);
                    openCell(group.widths().get(i), row == 0 ? "<w:vAlign w:val=\"bottom\"/>" : "");
                    open(
                            row == 0 ? "TableHeading" : "TableText",
                            table.isNumeric(column) ? "<w:jc w:val=\"right\"/>" : "");
                    body.append(runs(table.lines().get(row).get(column), "")).append("</w:p></w:tc>");
                }
                body.append("</w:tr>");
            }
            closeTable();
        }
        listing.omission().ifPresent(this::paragraph);
    }
}
