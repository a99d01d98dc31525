package org.nightline.importer.parse;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nightline.core.series.LocalClock;

/** A step that is written from its start to its end: 00:00-00:15, 1 to 2 AM, or two whole stamps. */
public final class TimeRange {
    private static final String HALF = "(?: ?[ap]\\.? ?m\\.?)";
    private static final String TIME = "\\d{1,2}(?:[:.h]\\d\\d){0,2}(?: ?(?:h|時|时|시))?" + HALF + "?";
    private static final String DATE = "\\d{1,4}[-/.]\\d\\d?[-/.]\\d{1,4}[ T,]+";
    private static final Pattern RANGE = Pattern.compile("(?iu)[\\[(]?(?:(?:from|von|de|van) )?(.*?[ T])??(" + TIME
            + "|\\d{4})" + "( ?[-–—~〜/] ?| (?:to|bis|a|à|às|tot|do|até) )(?:" + DATE + ")?(" + TIME
            + "|\\d{4})[\\])\\[]?( ?\\(?\\p{L}{1,5}\\)?)?");
    private static final Pattern HALF_OF_DAY = Pattern.compile("(?i).*?(" + HALF + ")");

    private static final String ISO_STAMP =
            "\\d{4}-?\\d\\d-?\\d\\d[T ]\\d\\d:?\\d\\d[\\d:.]*(?:Z|[-+]\\d\\d(?::?\\d\\d)?)?";
    /** An interval of ISO 8601, from a start to an end or for a duration. Each end may have its own offset from UTC. */
    private static final Pattern ISO_INTERVAL =
            Pattern.compile("(" + ISO_STAMP + ")(?: ?/ ?|--| [-–] | to )(?:" + ISO_STAMP + "|P[\\dTDHMS.]+)");

    private TimeRange() {}

    /** Returns the start of a range, or the whole cell where it is not a range. */
    public static String start(String cell) {
        Matcher iso = ISO_INTERVAL.matcher(cell);
        if (iso.matches()) {
            return iso.group(1);
        }
        return range(cell)
                .map(range -> Objects.requireNonNullElse(range.group(1), "")
                        + startTime(range)
                        + Objects.requireNonNullElse(range.group(5), ""))
                .orElse(cell);
    }

    /** Matches a range of times. In "13 mai 2025 à 13h00" the year starts no range, since it belongs to the date. */
    private static Optional<Matcher> range(String cell) {
        return Optional.of(RANGE.matcher(cell.length() > 80 ? "" : cell))
                .filter(range -> range.matches() && (range.group(1) == null || new StampParser().read(range.group(1))));
    }

    /** Returns a range's start, with AM or PM if its end has one. In "11:00-12:00 PM" the start lies in the other half of the day. */
    private static String startTime(Matcher range) {
        Matcher half = HALF_OF_DAY.matcher(range.group(4));
        if (!half.matches() || HALF_OF_DAY.matcher(range.group(2)).matches()) {
            return range.group(2);
        }
        boolean pm = half.group(1).toLowerCase(Locale.ROOT).contains("p");
        boolean crosses = TimeForm.CLOCK.seconds(range.group(2) + " am")
                > TimeForm.CLOCK.seconds(range.group(4)) % (12 * LocalClock.HOUR);
        return range.group(2) + (pm == crosses ? " am" : " pm");
    }

    /**
     * Whether these are ranges. 13:00-05:00 could be a time and its offset from UTC, but the ends of ranges move with
     * their starts, and an offset stays.
     */
    static boolean fills(Collection<String> cells) {
        if (cells.stream().filter(ISO_INTERVAL.asMatchPredicate()).count() > cells.size() / 2) {
            return true;
        }
        Set<String> ends = new HashSet<>();
        Set<String> starts = new HashSet<>();
        int ranges = 0;
        int plain = 0;
        for (String cell : cells) {
            Optional<Matcher> found = range(cell)
                    .filter(range ->
                            TimeForm.CLOCK.seconds(range.group(2)) >= 0 && TimeForm.CLOCK.seconds(range.group(4)) >= 0);
            if (found.isPresent()) {
                Matcher range = found.get();
                ranges++;
                starts.add(range.group(2));
                ends.add(range.group(4));
                plain += range.group(3).equals("-") || range.group(3).equals(" -") ? 0 : 1;
            }
        }
        return ranges > cells.size() / 2
                && (plain > ranges / 2
                        || ends.size() > 2
                        || ends.size() == 2 && !Collections.disjoint(starts, ends) && starts.size() == 2);
    }
}
