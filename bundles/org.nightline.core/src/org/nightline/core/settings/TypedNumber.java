package org.nightline.core.settings;

import static org.nightline.core.text.Message.msg;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;
import org.nightline.core.Refusal;

/** Numbers as people type them: with a decimal point or comma, and with or without groups of thousands. */
public final class TypedNumber {
    private static final Pattern SPACES = Pattern.compile("[\\h'’]");
    private static final Pattern POINT = form("\\.", ",");
    private static final Pattern COMMA = form(",", "\\.");

    private TypedNumber() {}

    private static Pattern form(String mark, String group) {
        // India groups by twos before the last three digits: 81,00,000.
        String groups = "(?:[" + group + "\\h'’]\\d{3}){1,9}|(?:" + group + "\\d\\d){1,5}" + group + "\\d{3}";
        return Pattern.compile("[-+]?(?:(?:\\d+|[1-9]\\d{0,2}(?:" + groups + "))(?:" + mark + "\\d*)?|" + mark
                + "\\d+)(?:[eE][-+]?\\d{1,3})?");
    }

    /** Reads a number whose decimal mark is known, or returns NaN if the text is not one. */
    public static double read(String text, char mark) {
        if (!(mark == '.' ? POINT : COMMA).matcher(text).matches()) {
            return Double.NaN;
        }
        return Double.parseDouble(SPACES.matcher(text.replace(mark == '.' ? "," : ".", ""))
                .replaceAll("")
                .replace(',', '.'));
    }

    /**
     * @param whole whether the number is a count, which settles that 1,409 is over a thousand
     * @throws Refusal where the text is not a number, or could be two
     */
    public static double parse(String typed, boolean whole) {
        if (isStored(typed, whole)) {
            return Double.parseDouble(typed);
        }
        String text = typed.replace('\u00a0', ' ').strip().replace('−', '-');
        double point = read(text, '.');
        double comma = read(text, ',');
        if (Double.isNaN(point) && Double.isNaN(comma)) {
            throw new Refusal(msg("''{text}'' is not a number.", typed));
        }
        double value = Double.isNaN(point) ? comma : point;
        if (!Double.isNaN(comma) && value != comma) {
            if (!whole && text.contains(",")) {
                throw new Refusal(msg(
                        "''{text}'' could be {grouped} or {decimal}. Type it as one of these.",
                        typed,
                        text.replace(",", ""),
                        text.replace(',', '.')));
            }
            value = whole && text.contains(".") ? comma : point;
        }
        if (!Double.isFinite(value)) {
            throw new Refusal(msg("''{text}'' is too large.", typed));
        }
        return value;
    }

    /** Digits with one point at most, as settings are stored. An analysis reads thousands, and they need no pattern. */
    private static boolean isStored(String text, boolean whole) {
        int point = whole ? -1 : text.indexOf('.');
        for (int i = 0; i < text.length(); i++) {
            if ((text.charAt(i) < '0' || text.charAt(i) > '9') && (i != point || i == 0)) {
                return false;
            }
        }
        return !text.isEmpty() && text.length() < 30;
    }

    /** The shortest text that reads back as exactly this value. */
    public static String exact(double value) {
        return value == (int) value
                ? String.valueOf((int) value)
                : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** Text for a field: enough digits for any input, and none of the noise of a conversion. */
    public static String editable(double value) {
        int digits = Math.abs(value) >= 1e5 ? 12 : 6;
        return BigDecimal.valueOf(value)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }
}
