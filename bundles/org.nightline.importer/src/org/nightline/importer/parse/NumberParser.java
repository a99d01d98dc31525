package org.nightline.importer.parse;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.nightline.core.settings.TypedNumber;

/** Reads the numbers of a file, whose decimal mark is known. */
public final class NumberParser {
    /** What {@link #read} returns for text that is neither a number nor a sign of a missing one. */
    public static final double UNREADABLE = Double.POSITIVE_INFINITY;

    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> 10 * power).limit(16).toArray();
    private static final double LARGEST = 1e15;
    private static final Set<String> MISSING = Set.of(
            "", "nan", "na", "n/a", "n.a.", "null", "none", "nil", "-", "--", "---", "–", "—", "?", "missing",
            "no data", "nodata", "n/d", "n.d.", "s/d", "k.a.", "n.v.", "н/д", "欠測", "결측");
    private static final Pattern ERROR_VALUE = Pattern.compile("#[\\p{L}/0 ¡¿.]{2,12}[!?]?");

    private NumberParser() {}

    /** Reads a number, or returns NaN where the cell is blank or says that there is no value. */
    public static double read(char[] text, int from, int to, char mark) {
        boolean negative = from < to && text[from] == '-';
        long digits = 0;
        int count = 0;
        int markAt = -1;
        for (int at = negative ? from + 1 : from; at < to; at++) {
            char c = text[at];
            if (c >= '0' && c <= '9' && count < POWERS.length - 1) {
                digits = 10 * digits + c - '0';
                count++;
            } else if (c == mark && markAt < 0) {
                markAt = count;
            } else {
                return unusual(new String(text, from, to - from), mark);
            }
        }
        // Both are exact as doubles, so their quotient is rounded as Double.parseDouble would round it.
        return count == 0
                ? unusual(new String(text, from, to - from), mark)
                : (negative ? -digits : digits) / POWERS[markAt < 0 ? 0 : count - markAt];
    }

    public static double read(String cell, char mark) {
        return read(cell.toCharArray(), 0, cell.length(), mark);
    }

    private static double unusual(String cell, char mark) {
        String text = plain(cell);
        double value = TypedNumber.read(text, mark);
        if (!Double.isNaN(value)) {
            return Math.abs(value) < LARGEST ? value + 0.0 : UNREADABLE;
        }
        return isMissing(text) && !isOverflow(text) ? Double.NaN : UNREADABLE;
    }

    /** Turns the digits of any script into ASCII, and drops the apostrophe that makes a spreadsheet keep a number as text. */
    private static String plain(String cell) {
        char[] text = cell.toCharArray();
        for (int i = 0; i < text.length; i++) {
            int sign = "−٫．，".indexOf(text[i]);
            text[i] = sign >= 0
                    ? "-..,".charAt(sign)
                    : Character.isDigit(text[i]) ? (char) ('0' + Character.digit(text[i], 10)) : text[i];
        }
        int from = cell.startsWith("'") ? 1 : 0;
        return new String(text, from, text.length - from);
    }

    /** Tells whether a cell is the "####" that a spreadsheet shows, and may save, where a column is too narrow for its number. */
    public static boolean isOverflow(String cell) {
        return cell.length() > 2 && cell.charAt(0) <= '*' && cell.chars().allMatch(c -> c == '#' || c == '*');
    }

    public static boolean isMissing(String cell) {
        return MISSING.contains(cell.toLowerCase(Locale.ROOT))
                || isOverflow(cell)
                || cell.startsWith("#") && ERROR_VALUE.matcher(cell).matches();
    }

    /** Tells whether a cell is a number with either decimal mark. */
    public static boolean isNumber(String cell) {
        return Double.isFinite(read(cell, '.')) || Double.isFinite(read(cell, ','));
    }
}
