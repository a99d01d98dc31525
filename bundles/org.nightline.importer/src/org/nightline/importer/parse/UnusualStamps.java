package org.nightline.importer.parse;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites the stamps whose parts stand in another order, or whose year counts from another era, as usual ones. */
final class UnusualStamps {
    private static final String TIME = "(\\d\\d?:\\d\\d(?::\\d\\d)?(?: ?[AaPp][Mm]| SA| CH)?)";
    private static final Pattern TIME_FIRST =
            Pattern.compile(TIME + "[ ,]+((?:\\p{L}+,? )?\\d{1,4}[-/. ][\\p{L}\\d]+[-/. ]\\d{1,4})");

    /** As C and Java print it: Tue May 13 14:00:00 PST 2025. */
    private static final Pattern YEAR_AFTER_TIME =
            Pattern.compile("(\\D+\\d\\d?) " + TIME + "((?: [A-Za-z]{3,4}| [-+]\\d{4})?) (\\d{4})");

    /** As SAS and web servers print it: 13May2025:14:00. */
    private static final Pattern COLON_AFTER_YEAR = Pattern.compile("(\\d\\d?/?\\p{L}{3}/?\\d{4}):(\\d.*)");

    private static final Pattern JAPANESE = Pattern.compile("(令和|平成|R|H) ?(\\d\\d?|元)([年./]\\d\\d?[月./]\\d.*)");

    /** Taiwan's years have three digits. Only a whole date is taken for one, since 114.5.13 may be a meter's name. */
    private static final Pattern TAIWANESE =
            Pattern.compile("(?:民國)? ?(1[0-4]\\d)((?:年|/\\d\\d/\\d\\d|[-/.]\\d\\d?[-/.]\\d\\d? \\D*\\d+:).*)");

    private UnusualStamps() {}

    /** Rewrites an unusual timestamp in a usual form. Returns empty for any other text. */
    static Optional<String> rewritten(String text) {
        Matcher parts = TIME_FIRST.matcher(text);
        if (parts.matches()) {
            return Optional.of(parts.group(2) + " " + parts.group(1));
        }
        if (parts.usePattern(YEAR_AFTER_TIME).matches()) {
            return Optional.of(parts.group(1) + " " + parts.group(4) + " " + parts.group(2) + parts.group(3));
        }
        if (parts.usePattern(COLON_AFTER_YEAR).matches()) {
            return Optional.of(parts.group(1) + " " + parts.group(2));
        }
        if (parts.usePattern(JAPANESE).matches()) {
            int year = parts.group(2).equals("元") ? 1 : Integer.parseInt(parts.group(2));
            return Optional.of((parts.group(1).matches("令和|R") ? 2018 : 1988) + year + parts.group(3));
        }
        if (parts.usePattern(TAIWANESE).matches()) {
            return Optional.of(1911 + Integer.parseInt(parts.group(1)) + parts.group(2));
        }
        return DateWords.withEnglishMonth(text);
    }
}
