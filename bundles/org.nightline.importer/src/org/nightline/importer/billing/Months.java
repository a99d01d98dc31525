package org.nightline.importer.billing;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nightline.importer.parse.DateWords;
import org.nightline.importer.parse.StampParser;
import org.nightline.importer.parse.Vocabulary;

/** Reads the months that head columns or name rows. */
final class Months {
    /** Stands for the year where it only matters whether the text names a month. */
    static final String ANY_YEAR = "2000";

    private static final Pattern ISO_DATE = Pattern.compile("(\\d{4})-(\\d\\d)-\\d\\d(?:[ T]00:00(?::00)?)?");
    private static final Pattern NAMED = Pattern.compile("(\\p{L}{3,12})\\.?(?:[-/ ']+(\\d\\d))?(?: ?\\(.*\\))?");
    /** A word with no year is looked up only if it starts like a month, since loading all languages' months is slow. */
    private static final Pattern MONTH_START = Pattern.compile(
            "jan|ene|gen|fe[bv]|m[ae]r|mrz|a[pbv]r|ma[iyg]|ju[nil]|aug|ago|aou|se[pt]|o[ckut]t|nov|de[cz]|dic|giu|lug");

    private static final Pattern YEAR = Pattern.compile("(?<![\\d/-])(?:19|20)\\d\\d(?![\\d/-])");

    private Months() {}

    /**
     * Reads 2025-03, "March 2025", "Mar-25", or a date as a spreadsheet stores a month.
     *
     * @param context text that gives the year of a bare "March", such as a title
     */
    static Optional<YearMonth> in(String text, String context) {
        Matcher date = ISO_DATE.matcher(text);
        if (date.matches()) {
            return of(Integer.parseInt(date.group(1)), Integer.parseInt(date.group(2)));
        }
        Matcher named = NAMED.matcher(text);
        if (!named.matches()) {
            return new StampParser().isDate(text) ? Optional.empty() : DateWords.monthIn(text);
        }
        String word = Vocabulary.fold(named.group(1));
        int month = named.group(2) != null || MONTH_START.matcher(word).lookingAt() ? DateWords.month(word) : 0;
        return named.group(2) == null ? numbered(month, context) : of(2000 + Integer.parseInt(named.group(2)), month);
    }

    /** Reads a cell of a column of months, which may be a number from 1 to 12 beside a year. */
    static Optional<YearMonth> inCell(String text, String context) {
        return text.matches("\\d\\d?") ? numbered(Integer.parseInt(text), context) : in(text, context);
    }

    /** A financial year such as 2024/25 does not say which year a month is in. */
    private static Optional<YearMonth> numbered(int month, String context) {
        List<String> years = YEAR.matcher(context)
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList();
        return years.size() == 1 ? of(Integer.parseInt(years.getFirst()), month) : Optional.empty();
    }

    private static Optional<YearMonth> of(int year, int month) {
        return month >= 1 && month <= 12 ? Optional.of(YearMonth.of(year, month)) : Optional.empty();
    }
}
