package org.nightline.core.language;

import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.util.Locale;

/** How a language other than English writes numbers and dates. */
record Notation(char decimalMark, char groupMark, String percentGap, DateTimeFormatter day, DateTimeFormatter month) {
    static Notation of(Locale locale) {
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
        // The short form, but with the whole year, and of one width so that a column of dates lines up.
        String day = DateTimeFormatterBuilder.getLocalizedDateTimePattern(
                        FormatStyle.SHORT, null, IsoChronology.INSTANCE, locale)
                .replaceAll("y+", "uuuu")
                .replaceAll("M+", "MM")
                .replaceAll("d+", "dd");
        char group = symbols.getGroupingSeparator();
        return new Notation(
                symbols.getDecimalSeparator(),
                // Many fonts lack the narrow space that French asks for.
                Character.isSpaceChar(group) ? '\u00a0' : group,
                NumberFormat.getPercentInstance(locale).format(0).chars().anyMatch(Character::isSpaceChar)
                        ? "\u00a0"
                        : "",
                DateTimeFormatter.ofPattern(day, locale),
                DateTimeFormatter.ofPattern("LLL uuuu", locale));
    }

    String number(String english) {
        char[] text = english.toCharArray();
        for (int i = 0; i < text.length; i++) {
            text[i] = text[i] == '.' ? decimalMark : text[i] == ',' ? groupMark : text[i];
        }
        return new String(text);
    }

    String date(Temporal date) {
        return (date.isSupported(ChronoField.DAY_OF_MONTH) ? day : month).format(date);
    }
}
