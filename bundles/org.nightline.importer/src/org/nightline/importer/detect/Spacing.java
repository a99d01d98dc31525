package org.nightline.importer.detect;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.nightline.core.series.LocalClock;
import org.nightline.engine.readings.Readings;

/** Finds the faults that show in how a channel's timestamps are spread. */
public final class Spacing {
    private static final long YEAR = 366L * LocalClock.DAY;
    private static final int SAMPLED = 64;
    private static final int MONTHS = 12;

    private Spacing() {}

    /** Returns the shortest of the first steps between rising timestamps, in seconds. */
    public static long firstStep(IntToLongFunction stamps, int size) {
        return IntStream.range(1, Math.min(size, SAMPLED))
                .mapToLong(i -> stamps.applyAsLong(i) - stamps.applyAsLong(i - 1))
                .min()
                .orElse(0);
    }

    /** Tells whether readings last much longer than their steps explain. Most do not, and need no closer look. */
    public static boolean isSparse(long span, int size, long step) {
        return span - size * step > Math.min(YEAR / 2, span / 20);
    }

    /** Returns the indexes of readings that lie over a year from the rest, and are under 1% of them. */
    public static BitSet strays(Readings readings) {
        var strays = new BitSet();
        int from = 0;
        for (int i = 1; i <= readings.size(); i++) {
            if (i == readings.size() || readings.stamp(i) - readings.stamp(i - 1) > YEAR) {
                strays.set(from, i, 100L * (i - from) < readings.size());
                from = i;
            }
        }
        // Where all are far apart, none is a stray.
        return 2 * strays.cardinality() < readings.size() ? strays : new BitSet();
    }

    /** Tells whether the readings fill days that are months apart, but would follow one another with day and month swapped. */
    public static boolean looksSwapped(Readings readings, LocalClock clock) {
        Set<LocalDate> days = new HashSet<>();
        for (int i = 0; i < readings.size(); i++) {
            LocalDate day = LocalClock.dateTime(clock.local(readings.stamp(i))).toLocalDate();
            if (day.getDayOfMonth() > MONTHS) {
                return false;
            }
            days.add(day);
        }
        LongSummaryStatistics written =
                days.stream().mapToLong(LocalDate::toEpochDay).summaryStatistics();
        LongSummaryStatistics swapped = days.stream()
                .mapToLong(day -> LocalDate.of(day.getYear(), day.getDayOfMonth(), day.getMonthValue())
                        .toEpochDay())
                .summaryStatistics();
        return days.size() > 1
                && readings.size() >= 4 * days.size()
                && written.getMax() - written.getMin() > 5 * (swapped.getMax() - swapped.getMin());
    }
}
