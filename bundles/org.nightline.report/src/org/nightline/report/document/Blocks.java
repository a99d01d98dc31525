package org.nightline.report.document;

import static org.nightline.core.text.Message.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.report.paper.Direction;
import org.nightline.report.paper.Paper;
import org.nightline.report.paper.PdfPaper;
import org.nightline.report.paper.Png;
import org.nightline.report.paper.Ruler;
import org.nightline.report.paper.Typesetter;

/** Breaks the parts of a report into blocks, for pages of one width. */
final class Blocks {
    private static final int MOST_CELL_LINES = 30;
    private static final double RULE = 0.5;
    private static final double BULLET_INDENT = 12;
    private static final double PAGE_NUMBER = 30;

    private final List<Block> blocks = new ArrayList<>();
    private final Manuscript manuscript;
    private final Map<Part, Integer> numbers;
    private final Set<Part> introductions;
    private final PageSetup page;
    private final Typesetter type;
    private final double width;

    Blocks(Manuscript manuscript, PageSetup page, Typesetter type) {
        this.manuscript = manuscript;
        this.page = page;
        this.type = type;
        numbers = manuscript.numbers();
        introductions = manuscript.introductions();
        width = page.textWidth();
    }

    List<Block> of(List<Part> parts) {
        parts.forEach(this::add);
        return blocks;
    }

    /** @param pageOf is asked only when the contents are painted, by which time the pages are known */
    List<Block> contents(Function<Part.Heading, Integer> pageOf) {
        text(tr("Contents"), TextStyle.CONTENTS_HEADING, true);
        for (Part.Heading heading : manuscript.contents()) {
            TextStyle style = heading.level() == 1 ? TextStyle.CONTENTS_1 : TextStyle.CONTENTS_2;
            TextStyle.Metrics metrics = metrics(style);
            double indent = heading.level() == 1 ? 0 : BULLET_INDENT;
            List<String> lines = wrap(heading.text(), style, width - indent - PAGE_NUMBER);
            blocks.add(new Block(metrics.before(), lines.size() * metrics.leading(), metrics.after(), false, paper -> {
                        double last = print(paper, lines, style, indent, 0, style.colour) - metrics.leading();
                        String number = String.valueOf(pageOf.apply(heading));
                        double end = width - paper.width(number);
                        double baseline = last + metrics.size();
                        paper.text(number, end, last, style.colour);
                        paper.stroke(
                                new double[] {indent + paper.width(lines.getLast()) + 5, baseline, end - 5, baseline},
                                Paper.LINE,
                                1,
                                false);
                    })
                    .of(heading));
        }
        return blocks;
    }

    private void add(Part part) {
        switch (part) {
            case Part.Heading heading -> heading(heading);
            case Part.Paragraph paragraph ->
                text(paragraph.text(), paragraph.tone().style, introductions.contains(part));
            case Part.Bullet bullet ->
                text(bullet.text(), TextStyle.BULLET, false, bullet.warning() ? Paper.ALERT : Paper.TEXT);
            case Part.Figures list when !list.large() -> table(list.listing());
            case Part.Figures headlines ->
                Tile.rows(headlines.figures(), headlines.units(), width, type).forEach(this::tiles);
            case Part.Drawing drawing -> drawing(drawing);
            case Part.Listing listing -> table(listing);
            case Part.NewPage next -> throw new IllegalArgumentException("A run of pages holds no page break");
        }
    }

    private TextStyle.Metrics metrics(TextStyle style) {
        return page.metrics().apply(style);
    }

    private List<String> wrap(String text, TextStyle style, double room) {
        return new Ruler(type, metrics(style).size(), style.isBold).wrap(text, room);
    }

    /** Returns the bottom of the lines. */
    private double print(PdfPaper paper, List<String> lines, TextStyle style, double left, double top, int colour) {
        paper.font(metrics(style).size(), style.isBold);
        for (int line = 0; line < lines.size(); line++) {
            paper.text(lines.get(line), left, top + line * metrics(style).leading(), colour);
        }
        return top + lines.size() * metrics(style).leading();
    }

    private void heading(Part.Heading heading) {
        TextStyle style = heading.style();
        TextStyle.Metrics metrics = metrics(style);
        List<String> lines = wrap(heading.text(), style, width);
        double height = lines.size() * metrics.leading() + (heading.level() == 1 ? 4 : 0);
        blocks.add(new Block(metrics.before(), height, metrics.after(), true, paper -> {
                    print(paper, lines, style, 0, 0, style.colour);
                    if (heading.level() == 1) {
                        paper.box(0, height - 1, width, height, Paper.ACCENT, 1);
                    }
                })
                .of(heading));
    }

    private void text(String text, TextStyle style, boolean keepsWithNext) {
        text(text, style, keepsWithNext, style.colour);
    }

    /** A paragraph leaves no single line alone at the foot or the head of a page. */
    private void text(String text, TextStyle style, boolean keepsWithNext, int colour) {
        TextStyle.Metrics metrics = metrics(style);
        double indent = style == TextStyle.BULLET ? BULLET_INDENT : 0;
        List<String> lines = wrap(text, style, width - indent);
        // A caption stays in line with the rest, and only running text begins at the right.
        boolean fromRight = !style.isBold && Direction.isRightToLeft(text);
        int last = lines.size() - 1;
        IntStream.rangeClosed(0, last)
                .forEach(line -> blocks.add(new Block(
                        line == 0 ? metrics.before() : 0,
                        metrics.leading(),
                        line == last ? metrics.after() : 0,
                        keepsWithNext || line < last && (line == 0 || line == last - 1),
                        paper -> {
                            paper.font(metrics.size(), style.isBold);
                            if (indent > 0 && line == 0) {
                                paper.text("•", 2, 0, colour);
                            }
                            paper.text(
                                    lines.get(line),
                                    fromRight ? width - paper.width(lines.get(line)) : indent,
                                    0,
                                    colour);
                        })));
    }

    private void drawing(Part.Drawing drawing) {
        TextStyle.Metrics metrics = metrics(TextStyle.PICTURE);
        blocks.add(new Block(
                metrics.before(),
                drawing.height(),
                metrics.after(),
                drawing.hasCaption(),
                paper -> drawing.painter().paint(paper.font(Png.FONT, false), width, drawing.height())));
        if (drawing.hasCaption()) {
            text(Manuscript.caption(drawing, numbers.get(drawing).toString()), TextStyle.CAPTION, false);
            gap();
        }
    }

    private void gap() {
        blocks.add(new Block(0, metrics(TextStyle.GAP).leading(), 0, false, paper -> {}));
    }

    private void tiles(Tile.Row row) {
        List<Block> texts = row.tiles().stream()
                .map(tile -> tileText(tile, row.tileWidth()))
                .toList();
        double height = 2 * Tile.TOP_PADDING
                + texts.stream().mapToDouble(Block::height).max().orElse(0);
        blocks.add(new Block(0, height, 0, false, paper -> {
            for (int i = 0; i < texts.size(); i++) {
                double left = i * row.tileWidth();
                Block text = texts.get(i);
                paper.box(left, 0, left + row.tileWidth() - (i < texts.size() - 1 ? 4 : 0), height, Paper.PANEL, 1);
                paper.within(
                        left + Tile.PADDING,
                        Tile.TOP_PADDING,
                        row.tileWidth(),
                        height,
                        () -> text.content().accept(paper));
            }
        }));
        gap();
    }

    private Block tileText(Tile tile, double tileWidth) {
        double room = tileWidth - 2 * Tile.PADDING;
        List<String> number = wrap(tile.number(), TextStyle.TILE_NUMBER, room);
        List<String> label = wrap(tile.label(), TextStyle.TILE_LABEL, room);
        List<String> caveat = tile.caveat().isEmpty() ? List.of() : wrap(tile.caveat(), TextStyle.TILE_NOTE, room);
        boolean isUnitBelow = !tile.unit().isEmpty() && !tile.fits(tileWidth, type);
        TextStyle.Metrics large = metrics(TextStyle.TILE_NUMBER);
        TextStyle.Metrics small = metrics(TextStyle.TILE_NOTE);
        double top = large.leading() * (number.size() + (isUnitBelow ? 1 : 0));
        return new Block(0, top + small.leading() * (label.size() + caveat.size()), 0, false, paper -> {
            print(paper, number, TextStyle.TILE_NUMBER, 0, 0, tile.isAlarming() ? Paper.ALERT : Paper.ACCENT);
            print(
                    paper,
                    List.of(tile.unit()),
                    TextStyle.TILE_NOTE,
                    isUnitBelow ? 0 : paper.width(tile.number()) + 2.5,
                    top - large.leading() + large.size() - small.size(),
                    Paper.MUTED);
            double below = print(paper, label, TextStyle.TILE_LABEL, 0, top, Paper.TEXT);
            print(paper, caveat, TextStyle.TILE_NOTE, 0, below, tile.isAlarming() ? Paper.ALERT : Paper.MUTED);
        });
    }

    private void table(Part.Listing listing) {
        var table = new TextTable(listing, manuscript.units());
        Optional<Integer> number = Optional.ofNullable(numbers.get(listing));
        List<ColumnGroup> groups = ColumnGroup.of(table, width, type);
        for (ColumnGroup group : groups) {
            if (group != groups.getFirst()) {
                text(Manuscript.continuation(number), TextStyle.CAPTION, true);
            } else {
                number.ifPresent(known -> text(Manuscript.caption(listing, known.toString()), TextStyle.CAPTION, true));
            }
            Block header = row(table, 0, group);
            blocks.add(header);
            IntStream.range(1, table.lines().size())
                    .forEach(row -> blocks.add(row(table, row, group).under(header)));
            gap();
        }
        listing.omission().ifPresent(this::add);
    }

    private Block row(TextTable table, int row, ColumnGroup group) {
        TextStyle style = row == 0 ? TextStyle.TABLE_HEADING : TextStyle.TABLE_TEXT;
        List<List<String>> cells = IntStream.range(0, group.columns().size())
                .mapToObj(i -> wrap(
                        table.lines().get(row).get(group.columns().get(i)),
                        style,
                        group.widths().get(i) - 2 * ColumnGroup.PADDING))
                .map(lines -> lines.size() <= MOST_CELL_LINES
                        ? lines
                        : Stream.concat(lines.stream().limit(MOST_CELL_LINES), Stream.of("…"))
                                .toList())
                .toList();
        int lines = cells.stream().mapToInt(List::size).max().orElse(1);
        double leading = metrics(style).leading();
        double height = lines * leading + 2 * ColumnGroup.TOP_PADDING + RULE;
        return new Block(
                0, height, 0, ColumnGroup.keepsWithNext(row, table.lines().size()), paper -> {
                    if (row == 0) {
                        paper.box(0, 0, width, height, Paper.PANEL, 1);
                    }
                    paper.font(metrics(style).size(), style.isBold);
                    double left = ColumnGroup.PADDING;
                    for (int i = 0; i < cells.size(); left += group.widths().get(i++)) {
                        int line = row == 0 ? lines - cells.get(i).size() : 0;
                        for (String text : cells.get(i)) {
                            double shift = table.isNumeric(group.columns().get(i))
                                    ? group.widths().get(i) - 2 * ColumnGroup.PADDING - paper.width(text)
                                    : 0;
                            paper.text(text, left + shift, ColumnGroup.TOP_PADDING + line++ * leading, style.colour);
                        }
                    }
                    paper.box(0, height - RULE, width, height, row == 0 ? Paper.MUTED : Paper.LINE, 1);
                });
    }
}
