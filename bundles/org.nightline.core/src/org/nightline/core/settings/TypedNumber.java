package org.nightline.core.settings;

import static org.nightline.core.text.Message.msg;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;
import org.nightline.core.Refusal;

/** Numbers as people type them: with a decimal point or comma, and with or without groups of thousands. */
public final class TypedNumber {
    private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");
    private static final Pattern COMMA = Pattern.compile("[-+]?\\d*,\\d+([eE][-+]?\\d{1,3})?");
    private static final Pattern EITHER = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern COMMA_GROUPS = Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3}){1,9}(\\.\\d*)?");
    private static final Pattern POINT_GROUPS = Pattern.compile("[-+]?[1-9]\\d{0,2}(\\.\\d{3}){1,9}(,\\d*)?");
    private static final Pattern GROUP_SPACE = Pattern.compile("(?<=\\d)[\\h'’](?=\\d{3}(?!\\d))");

    private TypedNumber() {}

    /**
     * @param whole whether the number is a count, which settles that 1,409 is over a thousand
     * @throws Refusal where the text is not a number, or could be two
     */
    public static double parse(String typed, boolean whole) {
        if (isStored(typed, whole)) {
            return Double.parseDouble(typed);
        }
        String text = GROUP_SPACE
                .matcher(typed.replace('\u00a0', ' ').strip())
                .replaceAll("")
                .replace('−', '-');
        String plain;
        if (whole && EITHER.matcher(text.replace('.', ',')).matches()) {
            plain = text.replaceAll("[.,]", "");
        } else if (PLAIN.matcher(text).matches()) {
            plain = text;
        } else if (EITHER.matcher(text).matches()) {
            throw new Refusal(msg(
                    "''{text}'' could be {grouped} or {decimal}. Type it as one of these.",
                    typed,
                    text.replace(",", ""),
                    text.replace(',', '.')));
        } else if (COMMA.matcher(text).matches() || POINT_GROUPS.matcher(text).matches()) {
            plain = text.replace(".", "").replace(',', '.');
        } else if (COMMA_GROUPS.matcher(text).matches()) {
            plain = text.replace(",", "");
        } else {
            throw new Refusal(msg("''{text}'' is not a number.", typed));
        }
        double value = Double.parseDouble(plain);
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
