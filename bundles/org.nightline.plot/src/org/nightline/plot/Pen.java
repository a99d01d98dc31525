package org.nightline.plot;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.nightline.core.results.Ink;

/** What a chart is drawn with, on screen or on paper: a brush that also writes. */
public interface Pen extends Brush {
    /** @param top of the line of text */
    void text(String text, double left, double top, int colour);

    double width(String text);

    double lineHeight();

    /** Returns the colour of an ink on this pen's ground. */
    default int shade(Ink ink) {
        return ink.rgb();
    }

    /** Returns the colour of text in an ink. On white, a pale ink is darkened so that it can be read. */
    default int textShade(Ink ink) {
        int rgb = ink.rgb();
        double share = Math.min(1, 115 / (0.2126 * (rgb >> 16) + 0.7152 * (rgb >> 8 & 0xFF) + 0.0722 * (rgb & 0xFF)));
        return (int) (share * (rgb >> 16)) << 16
                | (int) (share * (rgb >> 8 & 0xFF)) << 8
                | (int) (share * (rgb & 0xFF));
    }

    /** The text, cut short where it is wider than this. */
    default String fit(String text, double room) {
        String cut = text.length() > 400 ? text.substring(0, 400) : text;
        if (width(cut) <= room) {
            return cut;
        }
        int keep = (int) Math.clamp(cut.length() * room / width(cut), 0, cut.length());
        while (keep > 0 && width(cut.substring(0, keep) + "…") > room) {
            keep--;
        }
        return cut.substring(0, letterStart(cut, keep)) + "…";
    }

    /** Breaks at spaces, and within a word only where it is wider than the line. */
    default List<String> wrap(String text, double room) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : text.split(" ")) {
            if (!line.isEmpty() && width(line + " " + word) > room) {
                lines.add(line);
                line = "";
            }
            line = line.isEmpty() ? word : line + " " + word;
            while (line.length() > 1 && width(line) > room + 0.5) {
                int keep = lineEnd(line, fit(line, room).length() - 1);
                lines.add(line.substring(0, keep));
                line = line.substring(keep);
            }
        }
        if (!line.isEmpty() || lines.isEmpty()) {
            lines.add(line);
        }
        return lines;
    }

    /** Chinese has no spaces, but still places where a line may not end, such as before a full stop. */
    private static int lineEnd(String word, int most) {
        BreakIterator ends = BreakIterator.getLineInstance(Locale.ROOT);
        ends.setText(word);
        int end = most >= word.length() || ends.isBoundary(most) ? most : ends.preceding(most);
        return Math.max(word.split("\\b{g}", 2)[0].length(), 2 * end > most ? end : most);
    }

    /** A letter may be several characters, which must stay together. */
    private static int letterStart(String text, int index) {
        BreakIterator letters = BreakIterator.getCharacterInstance(Locale.ROOT);
        letters.setText(text);
        return letters.isBoundary(index) ? index : letters.preceding(index);
    }
}
