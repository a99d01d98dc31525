package org.nightline.importer.sheet;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.nightline.core.series.LocalClock;
import org.nightline.core.settings.TypedNumber;

/** The text of a workbook's numbers. Dates and times become their ISO text, and percentages read as they show. */
final class NumberCells {
    /** What a format prints as it stands, pads with, or says of colour and locale. {@code [h]} counts hours. */
    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hH]+\\])[^\\]]*\\]|(?i:general)");

    private static final Pattern DATE_CODES = Pattern.compile("(?i)[ydhs]|mm");
    /** A date has none, but for the fractions of its seconds. */
    private static final Pattern DIGIT_CODES = Pattern.compile("[#?]|(?<![sS][.,]0{0,3})0");

    private static final Pattern DAYS_ZERO = Pattern.compile("1899-12-3[01]T|1900-01-01T00:00");

    private static final LocalDateTime DAY_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);
    private static final LocalDateTime DAY_ZERO_OF_MACS = LocalDateTime.of(1904, 1, 1, 0, 0);

    private enum Shown {
        NUMBER,
        PERCENTAGE,
        DATE
    }

    private final LocalDateTime dayZero;
    private final Map<String, Shown> formats = new HashMap<>();

    NumberCells(boolean from1904) {
        dayZero = from1904 ? DAY_ZERO_OF_MACS : DAY_ZERO;
    }

    /** @param id of the number format. Those that are built in have no code. */
    String text(double number, int id, @Nullable String code) {
        if (!(Math.abs(number) < 1e300)) {
            return "too large";
        }
        // From 27 up, these are the dates of East Asia and Thailand.
        boolean dated = id >= 14 && id <= 22
                || id >= 27 && id <= 36
                || id >= 45 && id <= 47
                || id >= 50 && id <= 58
                || id >= 71 && id <= 81;
        Shown shown = code != null && !(dated && code.startsWith("reserved"))
                ? formats.computeIfAbsent(code, NumberCells::shown)
                : dated ? Shown.DATE : id == 9 || id == 10 ? Shown.PERCENTAGE : Shown.NUMBER;
        if (shown == Shown.PERCENTAGE) {
            return percentage(number);
        }
        if (shown == Shown.NUMBER || number < 0 || number > 200_000) {
            return TypedNumber.exact(number);
        }
        // A stamp that was filled down by formula is often a millisecond short.
        long seconds = Math.round(number * LocalClock.DAY);
        return seconds <= LocalClock.DAY
                ? hours(seconds)
                : dayZero.plusSeconds(seconds).toString();
    }

    static String percentage(double fraction) {
        return Double.isFinite(100 * fraction)
                ? TypedNumber.exact(
                                BigDecimal.valueOf(fraction).movePointRight(2).doubleValue()) + "%"
                : "too large";
    }

    static boolean isPercentage(String code) {
        return shown(code) == Shown.PERCENTAGE;
    }

    /**
     * Returns a time that is written in ISO 8601 as a duration, or as a time on day zero, as hours, minutes and seconds.
     * A duration of over a year is a date. Any other text is returned as it is.
     */
    static String isoTime(String text) {
        try {
            if (DAYS_ZERO.matcher(text).lookingAt()) {
                LocalDateTime time = LocalDateTime.parse(text);
                // Excel 2003 writes 24:00 as the start of 1900.
                return hours(Math.round(time.toLocalTime().toNanoOfDay() / 1e9)
                        + (time.getYear() == 1900 ? LocalClock.DAY : 0));
            }
            if (!text.startsWith("P")) {
                return text;
            }
            long seconds = Duration.parse(text.replaceFirst("^P(0+Y)?(0+M)?", "P"))
                    .plusMillis(500)
                    .toSeconds();
            return seconds > 366L * LocalClock.DAY
                    ? DAY_ZERO.plusSeconds(seconds).toString()
                    : hours(seconds);
        } catch (DateTimeException | ArithmeticException other) {
            return text;
        }
    }

    private static String hours(long seconds) {
        return String.format(Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }

    private static Shown shown(String code) {
        String codes = LITERALS.matcher(code).replaceAll("");
        return codes.contains("%")
                ? Shown.PERCENTAGE
                : DATE_CODES.matcher(codes).find()
                                && !DIGIT_CODES.matcher(codes).find()
                        ? Shown.DATE
                        : Shown.NUMBER;
    }
}
