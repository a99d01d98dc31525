package org.nightline.report.format;

import static org.nightline.core.text.Message.tr;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.nightline.core.Document;
import org.nightline.report.document.ColumnGroup;
import org.nightline.report.document.Cover;
import org.nightline.report.document.Layout;
import org.nightline.report.document.Manuscript;
import org.nightline.report.document.PageSetup;
import org.nightline.report.document.Part;
import org.nightline.report.document.TextStyle;
import org.nightline.report.document.TextTable;
import org.nightline.report.document.Tile;
import org.nightline.report.paper.Direction;
import org.nightline.report.paper.Png;
import org.nightline.report.paper.Typesetter;

/** A report as a Word document. All its looks are styles, so that a firm's template can change them. Sizes are in points. */
public final class Docx {
    private static final String KEEP = "<w:keepNext/>";
    private static final String RIGHT = "<w:jc w:val=\"right\"/>";
    private static final String NEW_PAGE = "<w:pageBreakBefore/>";

    private final WordTemplate template;
    private final WordStyles styles;
    private final Typesetter type;
    private final Layout layout;
    private final Manuscript manuscript;
    private final Map<Part, Integer> numbers;
    private final Set<Part> introductions;
    private final StringBuilder body = new StringBuilder();
    private PageSetup page;
    private boolean isFirstSection = true;
    private boolean breaksPage;
    /** It starts high, above the ids of the pictures in a template's header. */
    private int pictureId = 10_000;

    private Docx(Manuscript whole, WordTemplate template, Typesetter type) {
        this.template = template;
        this.type = type;
        styles = template.styles;
        page = template.page();
        layout = new Layout(whole, page, type);
        manuscript = layout.manuscript();
        numbers = manuscript.numbers();
        introductions = manuscript.introductions();
    }

    /** @throws Refusal if the template cannot be used */
    public static byte[] of(Manuscript manuscript, Optional<Document> template, Typesetter type) throws IOException {
        return new Docx(manuscript, new WordTemplate(template), type).write();
    }

    private byte[] write() throws IOException {
        Cover cover = manuscript.cover();
        template.footerUnlessGiven(open(TextStyle.FOOTER, RIGHT) + WordXml.runs(cover.footer() + " · ")
                + WordXml.withFields(
                        tr("Page {page} of {pages}", WordXml.FIRST_FIELD, WordXml.SECOND_FIELD),
                        WordXml.field("PAGE", 1),
                        WordXml.field("NUMPAGES", layout.pages().size() + 1))
                + "</w:p>");
        cover(cover);
        contents();
        breaksPage = true;
        for (Part part : manuscript.parts()) {
            part(part);
        }
        return template.file.bytes(body + template.section(page, isFirstSection), template.settings(), cover);
    }

    private static String spaceBefore(double points) {
        return "<w:spacing w:before=\"" + WordXml.twips(points) + "\"/>";
    }

    private void cover(Cover cover) {
        cover.logo()
                .ifPresent(logo -> paragraph(
                        TextStyle.PICTURE,
                        RIGHT,
                        picture(logo.file().bytes(), logo.mediaType(), tr("Logo"), logo.width(), logo.height())));
        text(TextStyle.FIRM, cover.firm());
        paragraph(TextStyle.TITLE, spaceBefore(page.textHeight() / 4), WordXml.runs(cover.title()));
        text(TextStyle.SUBTITLE, cover.subtitle().text());
        for (Cover.Fact fact : cover.facts()) {
            text(TextStyle.COVER_LABEL, fact.label().text());
            text(TextStyle.COVER_TEXT, fact.value().text());
        }
        paragraph(
                TextStyle.NOTE,
                spaceBefore(page.textHeight() / 12),
                WordXml.runs(cover.imprint().text()));
    }

    private String bookmark(Part.Heading heading) {
        return "_Toc" + (900_000 + numbers.get(heading));
    }

    /** The field's entries are filled in, so that Word need not ask to update it when the document is opened. */
    private void contents() {
        List<Part.Heading> headings = manuscript.contents();
        if (headings.isEmpty()) {
            return;
        }
        body.append(
                "<w:sdt><w:sdtPr><w:docPartObj><w:docPartGallery w:val=\"Table of Contents\"/><w:docPartUnique/></w:docPartObj></w:sdtPr><w:sdtContent>");
        paragraph(TextStyle.CONTENTS_HEADING, NEW_PAGE, WordXml.runs(tr("Contents")));
        for (Part.Heading heading : headings) {
            paragraph(
                    heading.level() == 1 ? TextStyle.CONTENTS_1 : TextStyle.CONTENTS_2,
                    "<w:tabs><w:tab w:val=\"right\" w:leader=\"dot\" w:pos=\"" + WordXml.twips(page.textWidth())
                            + "\"/></w:tabs>",
                    (heading == headings.getFirst() ? WordXml.startOfField("TOC \\o \"1-2\" \\h \\z") : "")
                            + "<w:hyperlink w:anchor=\"" + bookmark(heading) + "\">" + WordXml.runs(heading.text())
                            + "<w:r><w:tab/></w:r>"
                            + WordXml.field("PAGEREF " + bookmark(heading) + " \\h", layout.pageOf(heading))
                            + "</w:hyperlink>");
        }
        paragraph(TextStyle.GAP, "", WordXml.END_OF_FIELD);
        body.append("</w:sdtContent></w:sdt>");
    }

    private void part(Part part) throws IOException {
        if (breaksPage && !(part instanceof Part.Heading || part instanceof Part.NewPage)) {
            paragraph(TextStyle.GAP, NEW_PAGE, "");
            breaksPage = false;
        }
        switch (part) {
            case Part.Heading heading -> heading(heading);
            case Part.Paragraph paragraph -> paragraph(paragraph);
            case Part.Bullet bullet ->
                paragraph(TextStyle.BULLET, "", WordXml.runs(bullet.text(), alertIf(bullet.warning())));
            case Part.Figures list when !list.large() -> table(list.listing());
            case Part.Figures headlines ->
                Tile.rows(headlines.figures(), headlines.units(), page.textWidth(), type)
                        .forEach(this::tiles);
            case Part.Drawing drawing -> drawing(drawing);
            case Part.Listing listing -> table(listing);
            case Part.NewPage next -> turn(template.page().turned(next.wide()));
        }
    }

    private void turn(PageSetup next) {
        breaksPage = next.width() == page.width();
        if (!breaksPage) {
            paragraph(TextStyle.GAP, template.section(page, isFirstSection), "");
            isFirstSection = false;
            page = next;
        }
    }

    private String alertIf(boolean isAlarming) {
        return isAlarming ? styles.id(WordStyles.Other.ALERT) : "";
    }

    private void heading(Part.Heading heading) {
        int id = numbers.get(heading);
        paragraph(
                heading.style(),
                breaksPage ? NEW_PAGE + spaceBefore(0) : "",
                "<w:bookmarkStart w:id=\"" + (9000 + id) + "\" w:name=\"" + bookmark(heading) + "\"/>"
                        + WordXml.runs(heading.text()) + "<w:bookmarkEnd w:id=\"" + (9000 + id) + "\"/>");
        breaksPage = false;
    }

    private void paragraph(Part.Paragraph paragraph) {
        paragraph(
                paragraph.tone().style,
                (introductions.contains(paragraph) ? KEEP + "<w:keepLines/>" : "")
                        + (Direction.isRightToLeft(paragraph.text()) ? "<w:bidi/>" : ""),
                WordXml.runs(paragraph.text()));
    }

    private void text(TextStyle style, String text) {
        paragraph(style, "", WordXml.runs(text));
    }

    private void paragraph(TextStyle style, String properties, String content) {
        body.append(open(style, properties)).append(content).append("</w:p>");
    }

    private String open(TextStyle style, String properties) {
        return "<w:p><w:pPr><w:pStyle w:val=\"" + styles.id(style) + "\"/>" + properties + "</w:pPr>";
    }

    private void drawing(Part.Drawing drawing) throws IOException {
        byte[] png = Png.of(drawing.painter(), page.textWidth(), drawing.height(), type);
        paragraph(
                TextStyle.PICTURE,
                drawing.hasCaption() ? KEEP : "",
                picture(png, "image/png", drawing.title().text(), page.textWidth(), drawing.height()));
        if (drawing.hasCaption()) {
            paragraph(
                    TextStyle.CAPTION,
                    "<w:keepNext w:val=\"0\"/><w:keepLines/>",
                    numbered(Manuscript.caption(drawing, WordXml.FIRST_FIELD), "Figure", drawing));
            paragraph(TextStyle.GAP, "", "");
        }
    }

    private String numbered(String caption, String sequence, Part part) {
        return WordXml.withFields(caption, WordXml.field("SEQ " + sequence + " \\* ARABIC", numbers.get(part)), "");
    }

    private String picture(byte[] bytes, String mediaType, String meaning, double width, double height) {
        return WordXml.picture(++pictureId, template.file.addPicture(bytes, mediaType), meaning, width, height);
    }

    private void openTable(WordStyles.Other style, List<Double> widths) {
        body.append(
                "<w:tbl><w:tblPr><w:tblStyle w:val=\"" + styles.id(style) + "\"/><w:tblW w:w=\""
                        + widths.stream().mapToLong(WordXml::twips).sum()
                        + "\" w:type=\"dxa\"/><w:tblLayout w:type=\"fixed\"/><w:tblLook w:val=\"0020\" w:firstRow=\"1\"/></w:tblPr><w:tblGrid>");
        widths.forEach(width -> body.append("<w:gridCol w:w=\"" + WordXml.twips(width) + "\"/>"));
        body.append("</w:tblGrid>");
    }

    private void openCell(double width, String properties) {
        body.append("<w:tc><w:tcPr><w:tcW w:w=\"" + WordXml.twips(width) + "\" w:type=\"dxa\"/>" + properties
                + "</w:tcPr>");
    }

    /** Word would join two tables that touch. */
    private void closeTable() {
        body.append("</w:tbl>");
        paragraph(TextStyle.GAP, "", "");
    }

    private void tiles(Tile.Row row) {
        openTable(WordStyles.Other.TILES, Collections.nCopies(row.tiles().size(), row.tileWidth()));
        body.append("<w:tr><w:trPr><w:cantSplit/></w:trPr>");
        for (Tile tile : row.tiles()) {
            openCell(row.tileWidth(), "");
            paragraph(
                    TextStyle.TILE_NUMBER,
                    "",
                    WordXml.runs(tile.number(), alertIf(tile.isAlarming()))
                            + WordXml.runs(" " + tile.unit(), styles.id(WordStyles.Other.UNIT)));
            text(TextStyle.TILE_LABEL, tile.label());
            if (!tile.caveat().isEmpty()) {
                paragraph(TextStyle.TILE_NOTE, "", WordXml.runs(tile.caveat(), alertIf(tile.isAlarming())));
            }
            body.append("</w:tc>");
        }
        body.append("</w:tr>");
        closeTable();
    }

    private void table(Part.Listing listing) {
        var table = new TextTable(listing, manuscript.units());
        Optional<Integer> number = Optional.ofNullable(numbers.get(listing));
        List<ColumnGroup> groups = ColumnGroup.of(table, page.textWidth(), type);
        for (ColumnGroup group : groups) {
            if (group != groups.getFirst()) {
                paragraph(TextStyle.CAPTION, KEEP, WordXml.runs(Manuscript.continuation(number)));
            } else if (number.isPresent()) {
                paragraph(
                        TextStyle.CAPTION,
                        KEEP + "<w:keepLines/>",
                        numbered(Manuscript.caption(listing, WordXml.FIRST_FIELD), "Table", listing));
            }
            openTable(WordStyles.Other.TABLE, group.widths());
            IntStream.range(0, table.lines().size()).forEach(row -> row(table, row, group));
            closeTable();
        }
        listing.omission().ifPresent(this::paragraph);
    }

    private void row(TextTable table, int row, ColumnGroup group) {
        body.append("<w:tr><w:trPr><w:cantSplit/>" + (row == 0 ? "<w:tblHeader/>" : "") + "</w:trPr>");
        for (int i = 0; i < group.columns().size(); i++) {
            int column = group.columns().get(i);
            openCell(group.widths().get(i), row == 0 ? "<w:vAlign w:val=\"bottom\"/>" : "");
            paragraph(
                    row == 0 ? TextStyle.TABLE_HEADING : TextStyle.TABLE_TEXT,
                    (ColumnGroup.keepsWithNext(row, table.lines().size()) ? KEEP : "")
                            + (table.isNumeric(column) ? RIGHT : ""),
                    WordXml.runs(table.lines().get(row).get(column)));
            body.append("</w:tc>");
        }
        body.append("</w:tr>");
    }
}
