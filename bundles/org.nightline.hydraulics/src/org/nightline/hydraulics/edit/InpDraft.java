package org.nightline.hydraulics.edit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.nightline.core.Document;
import org.nightline.hydraulics.inp.InpLine;
import org.nightline.hydraulics.inp.InpText;

/** A copy of an .inp file that is being changed. A line that is not touched stays as it was, and a changed one keeps its comment. */
final class InpDraft {
    final InpText text;
    private final String name;
    private final List<String> lines;

    InpDraft(Document original) {
        name = original.name();
        text = new InpText(original.bytes());
        lines = new ArrayList<>(text.text.lines().limit(text.end - 1L).toList());
    }

    void set(InpLine line, int index, String word) {
        String old = lines.get(line.number() - 1);
        List<String> words = new ArrayList<>(InpText.words(old));
        words.set(index, word);
        lines.set(line.number() - 1, line(words) + (old.contains(";") ? "\t" + old.substring(old.indexOf(';')) : ""));
    }

    void blank(InpLine line) {
        lines.set(line.number() - 1, "");
    }

    void blankIf(Predicate<String> test) {
        lines.replaceAll(line -> test.test(line) ? "" : line);
    }

    /** Puts lines after another, which can no longer be changed. */
    void insertAfter(InpLine line, List<String> added) {
        added.forEach(each -> lines.set(line.number() - 1, lines.get(line.number() - 1) + "\r\n" + each));
    }

    /** Adds a section at the end, unless it has no lines. EPANET reads a section as often as it appears. */
    void append(String section, List<String> content) {
        if (!content.isEmpty()) {
            lines.add("[" + section + "]");
            lines.addAll(content);
        }
    }

    Document document() {
        return new Document(
                name,
                (String.join("\r\n", lines) + "\r\n[END]\r\n")
                        .getBytes(
                                text.charset.equals(StandardCharsets.ISO_8859_1)
                                        ? text.charset
                                        : StandardCharsets.UTF_8));
    }

    static String line(String... words) {
        return line(List.of(words));
    }

    private static String line(List<String> words) {
        return words.stream()
                .map(word -> word.contains(" ") ? '"' + word + '"' : word)
                .collect(Collectors.joining("\t", " ", ""));
    }

    static String number(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(10))
                .stripTrailingZeros()
                .toPlainString();
    }
}
