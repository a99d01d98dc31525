package org.nightline.nightflow.internal;

import java.util.Arrays;
import org.nightline.core.rules.Statistics;

/** Takes the days of the week out of a nightly series, since a busy Saturday night is not a burst. */
final class WeeklyPattern {
    private static final int WEEK = 7;
    private static final int LEAST_WEEKS = 3;

    private WeeklyPattern() {}

    /** @param days each value's day since 1970, rising */
    static double[] remove(long[] days, double[] values) {
        double[] rest = values.clone();
        // The first pass leaves a little, since the pattern itself pulls the running median about.
        for (int pass = 0; pass < 2; pass++) {
            double[] offsets = offsets(days, rest);
            Arrays.setAll(rest, i -> rest[i] - offsets[Math.floorMod(days[i], WEEK)]);
        }
        return rest;
    }

    private static double[] offsets(long[] days, double[] values) {
        double[][] departures = new double[WEEK][values.length];
        int[] counts = new int[WEEK];
        for (int i = 0; i < values.length; i++) {
            int weekday = Math.floorMod(days[i], WEEK);
            int from = Math.clamp(i - WEEK / 2, 0, Math.max(0, values.length - WEEK));
            departures[weekday][counts[weekday]++] = values[i] - Statistics.median(values, from, from + WEEK);
        }
        double[] offsets = new double[WEEK];
        Arrays.setAll(
                offsets, // With few weeks a zero joins the departures, so that one odd night makes no pattern.
                day -> counts[day] < 2 ? 0 : Statistics.median(departures[day], 0, Math.max(LEAST_WEEKS, counts[day])));
        return offsets;
    }
}
