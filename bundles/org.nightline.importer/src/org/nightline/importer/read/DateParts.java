package org.nightline.importer.read;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nightline.importer.detect.Field;
import org.nightline.importer.detect.Layout;
import org.nightline.importer.parse.DateWords;
import org.nightline.importer.parse.NumberParser;
import org.nightline.importer.parse.StampParser;
import org.nightline.importer.parse.Vocabulary;
import org.nightline.importer.sheet.Row;

/** Puts a date together from columns of year, month and day. A year or month that a row lacks is that of the rows or titles above. */
final class DateParts {
    private static final Pattern WHOLE = Pattern.compile("(\\d{1,4})(?:[.,]0*|[年月日년월일])?");

    private final int year;
    private final int month;
    private Optional<YearMonth> lastMonth = Optional.empty();

    DateParts(Layout layout) {
        year = layout.column(Field.Use.YEAR);
        month = layout.column(Field.Use.MONTH);
    }

    void title(String text) {
        lastMonth = DateWords.monthIn(text).or(() -> lastMonth);
    }

    /**
     * Gives the stamp the row's date, where it has one.
     *
     * @param cell that of the day
     */
    boolean read(Row row, String cell, StampParser stamp) {
        if (year < 0 && month >= 0 && whole(row.text(month)) < 0) {
            lastMonth = DateWords.monthIn(row.text(month)).or(() -> lastMonth);
        }
        int dayNumber = whole(cell);
        int yearNumber = year < 0 || row.isBlank(year)
                ? lastMonth.map(YearMonth::getYear).orElse(-1)
                : whole(row.text(year));
        int monthNumber = month < 0 || row.isBlank(month)
                ? lastMonth.map(YearMonth::getMonthValue).orElse(-1)
                : whole(row.text(month));
        if (monthNumber < 0 && month >= 0) {
            monthNumber = DateWords.monthIn(row.text(month))
                    .map(YearMonth::getMonthValue)
                    .orElseGet(() -> DateWords.month(String.join("", Vocabulary.words(row.text(month)))));
        }
        yearNumber += yearNumber >= 0 && yearNumber < 100 ? 2000 : 0;
        if (dayNumber < 1 || yearNumber < 1900) {
            return false;
        }
        if (year >= 0 && month < 0) {
            LocalDate counted = LocalDate.of(yearNumber, 1, 1).plusDays(dayNumber - 1L);
            return counted.getYear() == yearNumber
                    && stamp.set(yearNumber, counted.getMonthValue(), counted.getDayOfMonth());
        }
        lastMonth =
                monthNumber < 1 || monthNumber > 12 ? lastMonth : Optional.of(YearMonth.of(yearNumber, monthNumber));
        return stamp.set(yearNumber, monthNumber, dayNumber) && stamp.isValidInSomeOrder();
    }

    /** Reads a whole number, which may have a word after it as in 13日. Returns −1 for any other cell. */
    static int whole(String cell) {
        Matcher number = WHOLE.matcher(cell);
        double value = NumberParser.read(number.matches() ? number.group(1) : cell, '.');
        return value >= 0 && value < 10_000 && value == Math.rint(value) ? (int) value : -1;
    }
}
