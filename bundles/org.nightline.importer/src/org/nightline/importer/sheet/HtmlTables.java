package org.nightline.importer.sheet;

import static org.nightline.core.text.Message.msg;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import org.jspecify.annotations.Nullable;
import org.nightline.core.Refusal;
import org.nightline.importer.parse.NumberParser;

/**
 * Reads the tables of a web page, which is what many portals give when they "export to Excel". Only the page's own
 * bytes are parsed, so nothing that it refers to is fetched. No other file loads jsoup.
 *
 * <p>A table of data is a sheet, named by its caption or by the heading above it. A table of titles stays with the
 * data below it, and a table that only continues the one before stays with that.
 */
final class HtmlTables {
    private static final Pattern CHARSET = Pattern.compile("(?i)(?:charset|encoding)\\s*=\\s*[\"']?([\\w.:-]+)");
    private static final Pattern STAMP = Pattern.compile("\\d[:/-]\\d|\\d\\.\\d+\\.\\d");
    private static final int LONGEST_TITLE = 100;

    private final HeldSheet.Book book;
    /** For each column, the cell from above that covers it. */
    private final Map<Integer, Span> covered = new HashMap<>();

    private @Nullable Element table;
    private @Nullable Element section;
    private String title = "";
    private long row;
    private int dataRows;

    /** @param text what the rows below the first hold in its place */
    private record Span(long lastRow, String text) {}

    private HtmlTables(long bytes) {
        book = new HeldSheet.Book(bytes);
    }

    static List<Sheet> open(Path file, byte[] head) throws IOException {
        var tables = new HtmlTables(Files.size(file));
        try (Reader text = new InputStreamReader(Files.newInputStream(file), Encoding.of(head, declared(head)));
                var parser = new StreamParser(Parser.htmlParser())) {
            parser.parse(text, "").iterator().forEachRemaining(tables::take);
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
        return tables.book.sheets(String.valueOf(file.getFileName()));
    }

    private static Optional<Charset> declared(byte[] head) {
        String start = new String(head, 0, Math.min(head.length, 1 << 14), StandardCharsets.ISO_8859_1);
        List<String> places = new ArrayList<>();
        Parser.parse(start, "")
                .getElementsByTag("meta")
                .forEach(meta -> places.add(meta.attributes().html()));
        places.add(start.startsWith("<?xml") ? start.substring(0, start.indexOf('>') + 1) : "");
        return places.stream()
                .map(CHARSET::matcher)
                .filter(Matcher::find)
                .flatMap(found -> Encoding.named(found.group(1)).stream())
                .findFirst();
    }

    /** Takes an element once it is complete. Rows are then dropped, since a whole page would take far more memory. */
    private void take(Element element) {
        if (isCell(element) && element.siblingIndex() > 4 * Row.MOST_COLUMNS) {
            throw tooLong(row + 1);
        }
        if (!element.nameIs("tr")) {
            return;
        }
        Element owner = element.closest("table");
        if (owner != null && (owner == table || !HtmlCell.isHidden(owner))) {
            addRow(element, owner);
        }
        while (element.previousSibling() instanceof TextNode space) {
            space.remove();
        }
        element.remove();
    }

    private void addRow(Element element, Element owner) {
        List<Element> cells =
                element.children().stream().filter(HtmlTables::isCell).toList();
        List<String> texts = cells.stream().map(HtmlCell::text).toList();
        if (owner != table && texts.stream().allMatch(String::isEmpty)) {
            return;
        }
        boolean data = isData(texts);
        if (owner != table) {
            startTable(owner, data);
        }
        if (element.parent() != section) {
            section = element.parent();
            covered.clear();
        }
        row++;
        dataRows += data ? 1 : 0;
        List<String> line = new ArrayList<>();
        for (int i = 0; i < cells.size(); i++) {
            fillCovered(line);
            String text = texts.get(i);
            int rows = span(cells.get(i), "rowspan");
            for (int column = 0; column < Math.max(1, span(cells.get(i), "colspan")); column++) {
                // A name or a date holds for each of its rows. A header or a reading counts once.
                boolean repeats = data && column == 0 && !NumberParser.isNumber(text);
                if (rows != 1) {
                    covered.put(
                            line.size(), new Span(rows == 0 ? Long.MAX_VALUE : row + rows - 1, repeats ? text : ""));
                }
                line.add(column == 0 ? text : "");
            }
            if (line.size() > Row.MOST_COLUMNS) {
                throw tooLong(row);
            }
        }
        fillCovered(line);
        book.add(row, line);
    }

    private void fillCovered(List<String> line) {
        for (Span above = covered.get(line.size());
                above != null && above.lastRow >= row;
                above = covered.get(line.size())) {
            line.add(above.text);
        }
    }

    private void startTable(Element next, boolean startsWithData) {
        String name = titleOf(next);
        boolean separate = name.isEmpty()
                ? dataRows > 1 && !startsWithData
                : !name.equals(title) && (dataRows > 1 || row > 2 && !title.isEmpty());
        if (table == null || separate) {
            book.startSheet(name);
            title = name;
            row = 0;
            dataRows = 0;
        } else if (!name.isEmpty() && !name.equals(title)) {
            book.renameSheet(name);
            title = name;
        }
        table = next;
    }

    /** Tells a row of readings or of a list from a header, and from a title such as "Serial number | 1234". */
    private static boolean isData(List<String> cells) {
        return cells.stream().anyMatch(NumberParser::isNumber)
                && (cells.size() > 2
                        || STAMP.matcher(cells.getFirst()).find()
                        || NumberParser.isNumber(cells.getFirst()));
    }

    /** Returns a table's caption, else the nearest heading since the table before it, else the nearest short text. */
    private static String titleOf(Element table) {
        Optional<Element> caption = table.children().stream()
                .filter(child -> child.nameIs("caption"))
                .findFirst();
        if (caption.isPresent()) {
            return HtmlCell.text(caption.get());
        }
        String nearest = "";
        for (Node level = table; level != null && !level.nameIs("body"); level = level.parent()) {
            for (Node above = level.previousSibling(); above != null; above = above.previousSibling()) {
                if (above instanceof Element element && element.selectFirst("table") != null) {
                    return nearest;
                }
                Element heading = above instanceof Element element
                        ? element.select("h1,h2,h3,h4,h5,h6").last()
                        : null;
                String text = HtmlCell.text(heading == null ? above : heading);
                if (!text.isEmpty() && text.length() <= LONGEST_TITLE) {
                    if (heading != null) {
                        return text;
                    }
                    nearest = nearest.isEmpty() ? text : nearest;
                }
            }
        }
        return nearest;
    }

    private static boolean isCell(Element element) {
        return element.nameIs("td") || element.nameIs("th");
    }

    private static int span(Element cell, String attribute) {
        String given = cell.attr(attribute).strip();
        return !given.isEmpty() && given.matches("\\d{1,5}") ? Integer.parseInt(given) : 1;
    }

    private static Refusal tooLong(long number) {
        return new Refusal(msg("row {row} is too long. A row holds at most 20,000 columns.", number));
    }
}
