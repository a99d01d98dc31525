package org.nightline.report.internal;

import static org.nightline.core.text.Message.tr;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.nightline.plot.Frame;
import org.nightline.report.paper.Direction;
import org.nightline.report.paper.Paper;
import org.nightline.report.paper.PdfPaper;
import org.nightline.report.paper.Typesetter;

/** Lays a report out on A4 pages. */
final class Pdf {
    private static final double MARGIN = 50;
    private static final double BODY = 9;
    private static final int MOST_CELL_LINES = 20;

    private final PDDocument document;
    private final Typesetter type;
    private final PdfPaper paper;
    private final Report report;
    private PDRectangle format = PDRectangle.A4;
    private double width;
    private double y;

    private Pdf(PDDocument document, Report report, Typesetter type) throws IOException {
        this.document = document;
        this.report = report;
        this.type = type;
        paper = new PdfPaper(document, type);
    }

    static byte[] of(Report report, Letterhead letterhead, Typesetter type) throws IOException {
        try (var document = new PDDocument()) {
            document.getDocumentInformation().setTitle(report.title);
            document.getDocumentInformation().setAuthor(letterhead.firm());
            new Pdf(document, report, type).write(letterhead);
            var bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return bytes.toByteArray();
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
    }

    private void write(Letterhead letterhead) {
        turn(report.beginsWide());
        letterhead.logo().ifPresent(logo -> paper.picture(logo, MARGIN + width, y - 12, 36));
        if (!letterhead.firm().isEmpty() || letterhead.logo().isPresent()) {
            lines(letterhead.firm(), 0, 11, true, Paper.MUTED);
            y += 10;
        }
        lines(report.title, 0, 22, true, Paper.TEXT);
        lines(report.dateline(), 0, 11, false, Paper.MUTED);
        List<Report.Part> parts = report.forPrint();
        for (int index = 0; index < parts.size(); index++) {
            part(parts.get(index), parts.subList(index + 1, parts.size()));
        }
        for (int page = 0; page < document.getNumberOfPages(); page++) {
            footer(page, (letterhead.firm().isEmpty() ? "" : letterhead.firm() + " · ") + report.title);
        }
        paper.close();
    }

    private void part(Report.Part part, List<Report.Part> following) {
        switch (part) {
            case Report.Heading heading -> heading(heading, room(following));
            case Report.Paragraph paragraph -> paragraph(paragraph);
            case Report.Bullet bullet -> {
                int colour = bullet.warning() ? Paper.ALERT : Paper.TEXT;
                need(2 * paper.font(BODY, false).lineHeight());
                paper.text("•", MARGIN + 2, y, colour);
                lines(bullet.text(), 12, BODY, false, colour);
            }
            case Report.Figures list when !list.large() -> table(list.listing(report.units));
            case Report.Figures headlines ->
                Tile.rows(headlines.figures(), report.units, width, type).forEach(this::tiles);
            case Report.Drawing drawing -> {
                caption(drawing.chart().title(), drawing.height());
                paper.font(7.5, false)
                        .within(
                                MARGIN,
                                y,
                                width,
                                drawing.height(),
                                () -> paper.chart(
                                        drawing.chart(),
                                        Frame.of(drawing.chart()),
                                        report.units,
                                        width,
                                        drawing.height()));
                y += drawing.height();
            }
            case Report.Listing listing -> table(listing);
            case Report.NewPage page -> turn(page.wide());
        }
    }

    /** Returns the room that a heading needs below it, so that it is not the last thing on a page. */
    private double room(List<Report.Part> following) {
        int lead = Report.partsBeforeChart(following);
        if (lead > 0) {
            return Math.min(
                    format.getHeight() / 1.6,
                    following.stream().limit(lead).mapToDouble(this::height).sum()
                            + room(following.subList(lead, following.size())));
        }
        return following.isEmpty()
                ? 0
                : switch (following.getFirst()) {
                    case Report.Heading next -> 30 + room(following.subList(1, following.size()));
                    case Report.Drawing drawing -> 16 + drawing.height();
                    case Report.Listing listing ->
                        40 + room(Math.min(listing.mostRows(), listing.table().rows()));
                    default -> 30;
                };
    }

    private double height(Report.Part part) {
        return switch (part) {
            case Report.Paragraph paragraph ->
                4
                        + paper.font(BODY, false).lineHeight()
                                * paper.wrap(paragraph.text(), width).size();
            case Report.Bullet bullet -> height(new Report.Paragraph(bullet.wording(), Report.Tone.PLAIN));
            case Report.Figures headlines ->
                48 * Tile.rows(headlines.figures(), report.units, width, type).size();
            default -> 0;
        };
    }

    /** A short table is kept on one page. */
    private static double room(int rows) {
        return 14 * (rows < 13 ? rows + 2 : 6);
    }

    private void footer(int page, String name) {
        paper.turnTo(document.getPage(page));
        PDRectangle box = document.getPage(page).getMediaBox();
        String number = tr("Page {page} of {pages}", page + 1, document.getNumberOfPages());
        paper.font(7.5, false)
                .text(
                        paper.fit(name, box.getWidth() / 2.5) + " · " + report.imprint(),
                        MARGIN,
                        box.getHeight() - 36,
                        Paper.MUTED);
        paper.text(number, box.getWidth() - MARGIN - paper.width(number), box.getHeight() - 36, Paper.MUTED);
    }

    private void turn(boolean wide) {
        format = wide ? new PDRectangle(PDRectangle.A4.getHeight(), PDRectangle.A4.getWidth()) : PDRectangle.A4;
        width = format.getWidth() - 2 * MARGIN;
        newPage();
    }

    private void newPage() {
        var page = new PDPage(format);
        document.addPage(page);
        paper.turnTo(page);
        y = MARGIN;
    }

    /** @return whether that took a new page */
    private boolean need(double height) {
        boolean full = y + height > format.getHeight() - MARGIN;
        if (full) {
            newPage();
        }
        return full;
    }

    private void heading(Report.Heading heading, double following) {
        boolean major = heading.level() == 1;
        if (!need(40 + following) && y > MARGIN) {
            y += major ? 14 : 8;
        }
        lines(heading.text(), 0, major ? 15 : 11, true, Paper.ACCENT);
        if (major) {
            rule(width, Paper.LINE);
            y += 6;
        }
    }

    private void caption(String text, double following) {
        if (text.isEmpty()) {
            need(following);
            return;
        }
        if (!need(22 + following)) {
            y += 4;
        }
        lines(text, 0, 9, true, Paper.TEXT);
    }

    private void rule(double length, int colour) {
        paper.stroke(new double[] {MARGIN, y, MARGIN + length, y}, colour, 0.8, false);
    }

    private void paragraph(Report.Paragraph paragraph) {
        switch (paragraph.tone()) {
            case LEAD -> lines(paragraph.text(), 0, 11.5, false, Paper.TEXT);
            case PLAIN -> lines(paragraph.text(), 0, BODY, false, Paper.TEXT);
            case WARNING -> lines(paragraph.text(), 0, BODY, false, Paper.ALERT);
            case NOTE -> lines(paragraph.text(), 0, 8, false, Paper.MUTED);
        }
    }

    private void lines(String text, double indent, double size, boolean bold, int colour) {
        List<String> lines = paper.font(size, bold).wrap(text, width - indent);
        // A name stays in line with the rest, and only running text begins at the right.
        boolean fromRight = !bold && Direction.isRightToLeft(text);
        for (String line : lines) {
            need(paper.lineHeight());
            paper.text(line, fromRight ? MARGIN + width - paper.width(line) : MARGIN + indent, y, colour);
            y += paper.lineHeight();
        }
        y += 4;
    }

    private void tiles(List<Tile> row) {
        paper.font(Tile.SMALL, false);
        List<List<String>> caveats = row.stream()
                .map(tile -> tile.caveat().isEmpty()
                        ? List.<String>of()
                        : paper.wrap(tile.caveat(), tile.width(width, type) - 8))
                .toList();
        double height = 36 + 10 * caveats.stream().mapToInt(List::size).max().orElse(0);
        need(height);
        double x = MARGIN;
        for (int index = 0; index < row.size(); index++) {
            Tile tile = row.get(index);
            String number = paper.font(Tile.LARGE, true).fit(tile.number(), width);
            paper.text(number, x, y + 13, tile.isAlarming() ? Paper.ALERT : Paper.TEXT);
            double after = x + paper.width(number);
            paper.font(Tile.SMALL, false).text(tile.label(), x, y + 2, Paper.MUTED);
            paper.text(" " + tile.unit(), after, y + 19, Paper.MUTED);
            for (int line = 0; line < caveats.get(index).size(); line++) {
                paper.text(
                        caveats.get(index).get(line),
                        x,
                        y + 31 + 10 * line,
                        tile.isAlarming() ? Paper.ALERT : Paper.MUTED);
            }
            x += tile.width(width, type);
        }
        y += height + 2;
    }

    private void table(Report.Listing listing) {
        var table = new TextTable(listing, report.units);
        for (ColumnGroup group : ColumnGroup.of(table, width, type)) {
            caption(group.title(), room(table.lines().size() - 1));
            for (int row = 0; row < table.lines().size(); row++) {
                row(table, row, group);
            }
            y += 5;
        }
        listing.omission().ifPresent(this::paragraph);
    }

    private void row(TextTable table, int row, ColumnGroup group) {
        paper.font(ColumnGroup.FONT, false);
        List<List<String>> cells = IntStream.range(0, group.columns().size())
                .mapToObj(i -> paper.wrap(
                        table.lines().get(row).get(group.columns().get(i)),
                        group.widths().get(i) - ColumnGroup.GAP + 0.1))
                .map(lines -> lines.size() <= MOST_CELL_LINES
                        ? lines
                        : Stream.concat(lines.stream().limit(MOST_CELL_LINES), Stream.of("…"))
                                .toList())
                .toList();
        int lines = cells.stream().mapToInt(List::size).max().orElse(1);
        if (need(lines * paper.lineHeight() + 3) && row > 0) {
            row(table, 0, group);
        }
        double x = MARGIN;
        for (int i = 0; i < cells.size(); x += group.widths().get(i++)) {
            int first = row == 0 ? lines - cells.get(i).size() : 0;
            for (int line = 0; line < cells.get(i).size(); line++) {
                String text = cells.get(i).get(line);
                paper.text(
                        text,
                        table.isNumeric(group.columns().get(i))
                                ? x + group.widths().get(i) - ColumnGroup.GAP - paper.width(text)
                                : x,
                        y + 1.5 + (first + line) * paper.lineHeight(),
                        row == 0 ? Paper.MUTED : Paper.TEXT);
            }
        }
        y += lines * paper.lineHeight() + 3;
        rule(x - MARGIN, row == 0 ? Paper.MUTED : Paper.LINE);
    }
}
