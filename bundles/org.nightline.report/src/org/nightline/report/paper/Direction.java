package org.nightline.report.paper;

import java.text.Bidi;
import java.util.List;
import java.util.regex.Pattern;

/** The order of text that mixes scripts written from the left and from the right. */
public final class Direction {
    private static final String FROM_RIGHT = "\\p{IsArabic}\\p{IsHebrew}\\p{IsSyriac}\\p{IsThaana}\\p{IsNko}";
    /** A name, with any number that ends it, where our own punctuation follows. */
    private static final Pattern NAME_END = Pattern.compile(
            "[" + FROM_RIGHT + "][\\p{M}\\d ]*+\\)?+(?=[,:;.] |[(·]|[,:;.]$)(?!([,:;.] |\\()[" + FROM_RIGHT + "])");

    private static final char LEFT_TO_RIGHT_MARK = 0x200E;

    /** Characters of one direction. */
    public record Run(String text, boolean isRightToLeft) {}

    private Direction() {}

    /** Judges a text's direction by most of its letters, since an English sentence may begin with an Arabic name. */
    public static boolean isRightToLeft(String text) {
        return text.codePoints()
                        .map(point -> switch (Character.getDirectionality(point)) {
                            case Character.DIRECTIONALITY_RIGHT_TO_LEFT,
                                    Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC -> 1;
                            case Character.DIRECTIONALITY_LEFT_TO_RIGHT -> -1;
                            default -> 0;
                        })
                        .sum()
                > 0;
    }

    /**
     * Adds direction marks to a left-to-right line, so that a figure after an Arabic or Hebrew name stays after it.
     */
    public static String marked(String text) {
        return isMixed(text) && !isRightToLeft(text)
                ? NAME_END.matcher(text).replaceAll("$0" + LEFT_TO_RIGHT_MARK)
                : text;
    }

    private static boolean isMixed(String text) {
        return Bidi.requiresBidi(text.toCharArray(), 0, text.length());
    }

    /** Returns a text's runs in the order in which they are read. */
    public static List<Run> runs(String text) {
        return runs(text, false);
    }

    /** Returns a text's runs in the order in which they appear on a line. */
    static List<Run> fromTheLeft(String line) {
        return runs(line, true);
    }

    private static List<Run> runs(String plain, boolean visual) {
        if (!isMixed(plain)) {
            return List.of(new Run(plain, false));
        }
        String text = marked(plain);
        var bidi = new Bidi(text, isRightToLeft(plain) ? Bidi.DIRECTION_RIGHT_TO_LEFT : Bidi.DIRECTION_LEFT_TO_RIGHT);
        var runs = new Run[bidi.getRunCount()];
        var levels = new byte[runs.length];
        for (int i = 0; i < runs.length; i++) {
            levels[i] = (byte) bidi.getRunLevel(i);
            runs[i] = new Run(text.substring(bidi.getRunStart(i), bidi.getRunLimit(i)), levels[i] % 2 == 1);
        }
        if (visual) {
            Bidi.reorderVisually(levels, 0, runs, 0, runs.length);
        }
        return List.of(runs);
    }
}
