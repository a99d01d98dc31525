package org.nightline.engine.language;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.List;
import org.nightline.core.Refusal;

/** Reads the part of gettext's PO format that Nightline uses: each msgid with its msgstr. Plurals are in ICU's syntax. */
public final class PoFile {
    /** @param line where the entry starts, counted from 1 */
    public record Entry(String english, String translation, int line) {}

    private final List<Entry> entries = new ArrayList<>();
    private final StringBuilder english = new StringBuilder();
    private final StringBuilder translation = new StringBuilder();
    private int line;
    private int start;
    private boolean translating;
    private boolean fuzzy;

    private PoFile() {}

    /**
     * Returns the finished translations. The header, and entries that are blank or marked as fuzzy, are left out.
     *
     * @throws Refusal with the line, where the text is not in that format
     */
    public static List<Entry> read(String text) {
        var file = new PoFile();
        text.replace("\ufeff", "").lines().map(String::strip).forEach(file::take);
        file.finishEntry();
        return List.copyOf(file.entries);
    }

    private void take(String text) {
        line++;
        if (text.isEmpty() || text.startsWith("#")) {
            if (text.startsWith("#,") && text.contains("fuzzy")) {
                finishEntry();
                fuzzy = true;
            }
        } else if (text.startsWith("msgid ")) {
            finishEntry();
            start = line;
            unquote(text.substring("msgid ".length()).strip(), english);
        } else if (text.startsWith("msgstr ") && start > 0 && !translating) {
            translating = true;
            unquote(text.substring("msgstr ".length()).strip(), translation);
        } else {
            unquote(start > 0 ? text : "", translating ? translation : english);
        }
    }

    private void finishEntry() {
        if (start == 0) {
            return;
        }
        if (!translating) {
            throw new Refusal(msg("The msgid in line {line} has no msgstr.", start));
        }
        if (!fuzzy && !english.isEmpty() && !translation.isEmpty()) {
            entries.add(new Entry(english.toString(), translation.toString(), start));
        }
        english.setLength(0);
        translation.setLength(0);
        start = 0;
        translating = false;
        fuzzy = false;
    }

    private void unquote(String text, StringBuilder into) {
        int at = 1;
        while (at < text.length() - 1 && text.charAt(at) != '"') {
            char next = text.charAt(at++);
            if (next == '\\') {
                char escaped = text.charAt(at++);
                into.append(escaped == 'n' ? '\n' : escaped == 't' ? '\t' : escaped);
            } else {
                into.append(next);
            }
        }
        if (at != text.length() - 1 || text.charAt(0) != '"' || text.charAt(at) != '"') {
            throw new Refusal(msg(
                    "Line {line} is not a msgid or a msgstr with its text in straight quotation marks. A quotation mark inside the text needs a backslash before it.",
                    line));
        }
    }
}
