package org.nightline.ui.internal.manual;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.BulletList;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.nightline.ui.internal.manual.ManualPage.Kind;
import org.nightline.ui.internal.manual.ManualPage.Style;

/** Turns Markdown into a page that a text widget can show, since not every Linux has a browser widget. */
final class MarkdownReader {
    private static final Parser PARSER =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();
    /** A comment under a heading, such as {@code <!-- F1: page.meters -->}. */
    private static final Pattern EXPLAINS = Pattern.compile("<!-- F1: (.*) -->");
    /** In characters: the most that a table's columns may take before its last, which alone can wrap. */
    private static final int MOST_BEFORE_LAST = 56;

    private final StringBuilder text = new StringBuilder();
    private final List<ManualPage.Line> lines = new ArrayList<>();
    private final List<ManualPage.Span> spans = new ArrayList<>();
    private final List<ManualPage.Section> sections = new ArrayList<>();

    private MarkdownReader() {}

    static ManualPage read(String id, String markdown) {
        var reader = new MarkdownReader();
        reader.block(PARSER.parse(markdown), 0);
        return new ManualPage(
                id,
                reader.text.toString(),
                List.copyOf(reader.lines),
                List.copyOf(reader.spans),
                List.copyOf(reader.sections));
    }

    private static List<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), child -> child != null, Node::getNext)
                .toList();
    }

    private void block(Node node, int depth) {
        switch (node) {
            case Heading heading -> heading(heading);
            case Paragraph paragraph
            when paragraph.getFirstChild() instanceof Image image && image.getNext() == null -> {
                line(new ManualPage.Line(Kind.PICTURE, 0, Optional.of(image.getDestination())));
                text.append('\uFFFC');
            }
            case Paragraph paragraph -> {
                line(Kind.PARAGRAPH, depth);
                inline(paragraph, Set.of(), Optional.empty());
            }
            case BulletList list -> children(list).forEach(item -> item(item, "•", depth + 1));
            case OrderedList list -> {
                List<Node> items = children(list);
                IntStream.range(0, items.size())
                        .forEach(i -> item(items.get(i), list.getMarkerStartNumber() + i + ".", depth + 1));
            }
            case FencedCodeBlock code -> code(code.getLiteral(), depth);
            case IndentedCodeBlock code -> code(code.getLiteral(), depth);
            case TableBlock table ->
                table(children(table).stream()
                        .flatMap(part -> children(part).stream())
                        .map(MarkdownReader::children)
                        .toList());
            case HtmlBlock html -> {
                Matcher mark = EXPLAINS.matcher(html.getLiteral());
                if (mark.find() && !sections.isEmpty()) {
                    ManualPage.Section last = sections.removeLast();
                    sections.add(new ManualPage.Section(
                            last.anchor(),
                            last.title(),
                            last.start(),
                            List.of(mark.group(1).split(", "))));
                }
            }
            default -> children(node).forEach(child -> block(child, depth));
        }
    }

    private void heading(Heading heading) {
        line(heading.getLevel() == 1 ? Kind.TITLE : heading.getLevel() == 2 ? Kind.HEADING : Kind.SUBHEADING, 0);
        String title = plain(heading);
        // The anchor that GitHub gives a heading, so that one link serves both.
        String anchor = title.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N} _-]", "")
                .replace(' ', '-');
        sections.add(new ManualPage.Section(anchor, title, text.length(), List.of()));
        text.append(title);
    }

    private void item(Node item, String mark, int depth) {
        line(Kind.ITEM, depth);
        text.append(mark).append('\t');
        for (Node child : children(item)) {
            if (child instanceof Paragraph && child.getPrevious() == null) {
                inline(child, Set.of(), Optional.empty());
            } else {
                block(child, depth);
            }
        }
    }

    private void code(String literal, int depth) {
        literal.lines().forEach(each -> {
            line(Kind.CODE, depth);
            append(each, Set.of(Style.CODE), Optional.empty());
        });
    }

    private void table(List<List<Node>> rows) {
        List<Node> head = rows.getFirst();
        int beforeLast = IntStream.range(0, head.size() - 1)
                .map(column -> 3
                        + rows.stream()
                                .mapToInt(row -> plain(row.get(column)).length())
                                .max()
                                .orElse(0))
                .sum();
        if (beforeLast > MOST_BEFORE_LAST) {
            entries(head, rows.subList(1, rows.size()));
            return;
        }
        for (List<Node> row : rows) {
            if (row != head || head.stream().anyMatch(cell -> cell.getFirstChild() != null)) {
                line(row == head ? Kind.TABLE_HEAD : Kind.TABLE_ROW, 0);
                for (Node cell : row) {
                    text.append(cell == row.getFirst() ? "" : "\t");
                    inline(cell, row == head ? Set.of(Style.BOLD) : Set.of(), Optional.empty());
                }
            }
        }
    }

    /** Sets each row as its first cell, with the other cells under it beside their headings. */
    private void entries(List<Node> head, List<List<Node>> rows) {
        Node first = head.getFirst();
        for (List<Node> row : rows) {
            // An empty first cell repeats the one above.
            first = row.getFirst().getFirstChild() == null ? first : row.getFirst();
            line(Kind.ENTRY, 0);
            inline(first, Set.of(Style.BOLD), Optional.empty());
            for (int column = 1; column < row.size(); column++) {
                if (row.get(column).getFirstChild() != null) {
                    line(Kind.DETAIL, 1);
                    String heading = row.size() > 2 ? plain(head.get(column)) : "";
                    append(heading.isEmpty() ? "" : heading + ": ", Set.of(Style.MUTED), Optional.empty());
                    inline(row.get(column), Set.of(), Optional.empty());
                }
            }
        }
    }

    private void inline(Node node, Set<Style> styles, Optional<String> link) {
        Set<Style> inner = EnumSet.noneOf(Style.class);
        inner.addAll(styles);
        switch (node) {
            case Code code -> inner.add(Style.CODE);
            case Emphasis emphasis -> inner.add(Style.ITALIC);
            case StrongEmphasis strong -> inner.add(Style.BOLD);
            default -> {
                // It keeps the style of what it is in.
            }
        }
        if (node.getFirstChild() == null) {
            append(plain(node), inner, link);
        }
        Optional<String> target = node instanceof Link to ? Optional.of(to.getDestination()) : link;
        children(node).forEach(child -> inline(child, inner, target));
    }

    private static String plain(Node node) {
        return switch (node) {
            case Text words -> words.getLiteral();
            case Code code -> code.getLiteral();
            case HtmlInline html -> html.getLiteral();
            case SoftLineBreak soft -> " ";
            case HardLineBreak hard -> " ";
            default -> children(node).stream().map(MarkdownReader::plain).collect(Collectors.joining());
        };
    }

    private void append(String words, Set<Style> styles, Optional<String> link) {
        if (!words.isEmpty() && (!styles.isEmpty() || link.isPresent())) {
            spans.add(new ManualPage.Span(text.length(), text.length() + words.length(), Set.copyOf(styles), link));
        }
        text.append(words.replace('\n', ' ').replace('\r', ' '));
    }

    private void line(Kind kind, int depth) {
        line(new ManualPage.Line(kind, depth, Optional.empty()));
    }

    private void line(ManualPage.Line line) {
        text.append(lines.isEmpty() ? "" : "\n");
        lines.add(line);
    }
}
