package org.nightline.importer.sheet;

import static org.nightline.core.text.Message.msg;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nightline.core.Refusal;

/** Reads the tables of a web page, which is what many portals give when they "export to Excel". They make one sheet. */
final class HtmlTables {
    private static final Pattern TAG = Pattern.compile("<(/?[a-zA-Z][a-zA-Z0-9]*+)([^<>]*+)>");
    private static final Pattern SPAN = Pattern.compile("(?i)\\b(col|row)span\\s*=\\s*[\"']?(\\d{1,4})");
    private static final Pattern ENTITY = Pattern.compile("&(#\\d{1,5}|#x\\p{XDigit}{1,4}|\\w{2,8});");
    private static final Map<String, String> NAMED = Map.of(
            "amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'", "nbsp", " ", "sup2", "²", "sup3", "³", "szlig",
            "ß", "times", "×");
    private static final Map<String, String> ACCENTS = Map.of(
            "acute", "\u0301", "grave", "\u0300", "circ", "\u0302", "tilde", "\u0303", "uml", "\u0308", "cedil",
            "\u0327", "ring", "\u030a");

    private final HeldSheet.Book book;
    private final List<String> cells = new ArrayList<>();
    /** For each column, the last row that a cell from above covers. */
    private final Map<Integer, Long> covered = new HashMap<>();

    private final StringBuilder text = new StringBuilder();
    private long row = 1;
    /** The columns of the cell that is open; 0 between cells. */
    private int span;

    private HtmlTables(long bytes) {
        book = new HeldSheet.Book(bytes);
    }

    static List<Sheet> open(Path file, Charset charset) throws IOException {
        var tables = new HtmlTables(Files.size(file));
        tables.book.startSheet("");
        String page = new String(Files.readAllBytes(file), charset);
        int from = 0;
        for (Matcher tag = TAG.matcher(page); tag.find(); from = tag.end()) {
            if (tables.span > 0) {
                tables.text.append(page, from, tag.start());
            }
            tables.take(tag.group(1).toLowerCase(Locale.ROOT), tag.group(2));
        }
        tables.take("/table", "");
        return tables.book.sheets(String.valueOf(file.getFileName()));
    }

    private void take(String tag, String attributes) {
        switch (tag) {
            case "td", "th" -> {
                endCell();
                while (covered.getOrDefault(cells.size(), 0L) >= row) {
                    cells.add("");
                }
                span = 1;
                for (Matcher found = SPAN.matcher(attributes); found.find(); ) {
                    if (found.group(1).equalsIgnoreCase("col")) {
                        span = Math.max(1, Integer.parseInt(found.group(2)));
                    } else {
                        covered.put(cells.size(), row + Integer.parseInt(found.group(2)) - 1);
                    }
                }
            }
            case "/td", "/th" -> endCell();
            case "tr", "/tr", "/table" -> {
                endCell();
                if (!cells.isEmpty()) {
                    book.add(row++, cells);
                    cells.clear();
                }
            }
            default -> text.append(tag.equals("br") ? " " : "");
        }
    }

    private void endCell() {
        if (span > 0) {
            cells.add(ENTITY.matcher(text)
                    .replaceAll(found -> Matcher.quoteReplacement(character(found.group(1))))
                    .replaceAll("\\s+", " "));
            cells.addAll(Collections.nCopies(span - 1, ""));
        }
        if (cells.size() > Row.MOST_COLUMNS) {
            throw new Refusal(msg("row {row} is too long. A row holds at most 20,000 columns.", row));
        }
        span = 0;
        text.setLength(0);
    }

    private static String character(String entity) {
        if (entity.startsWith("#")) {
            return Character.toString(
                    entity.startsWith("#x")
                            ? Integer.parseInt(entity.substring(2), 16)
                            : Integer.parseInt(entity.substring(1)));
        }
        return ACCENTS.containsKey(entity.substring(1))
                ? entity.charAt(0) + ACCENTS.get(entity.substring(1))
                : NAMED.getOrDefault(entity, "&" + entity + ";");
    }
}
