package org.nightline.nightflow.internal;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.nightline.nightflow.events.Event;
import org.nightline.nightflow.events.Medians;

/**
 * How fast daily leakage grows when nothing is repaired, in m³/day a year: the median slope between nights a whole
 * number of weeks apart (after Theil and Sen), with no repair, and no change of use or pressure, between them. Seasonal use is taken off first.
 */
final class RiseRate {
    static final int SHORTEST_DAYS = 28;
    private static final int MOST_LAGS = 12;

    private RiseRate() {}

    /** Returns the rate, or nothing where no period between repairs is long enough. */
    static OptionalDouble of(Nights nights, NightFlowSplit split, ZoneHistory history) {
        var slopes = new Medians();
        double[] seasonal = history.seasonalUseOfNights();
        double[] daily = new double[seasonal.length];
        Arrays.setAll(
                daily, i -> split.dailyLeakage(nights.list().get(i).flow() - seasonal[i], nights.hourDayFactor(i)));
        int from = 0;
        for (Event event : history.events()) {
            if (event.kind() != Event.Kind.BURST && event.kind() != Event.Kind.RISE) {
                int to = from;
                while (to < nights.list().size() && nights.list().get(to).date().isBefore(history.date(event))) {
                    to++;
                }
                addSlopes(nights, daily, from, to, slopes);
                from = to;
            }
        }
        addSlopes(nights, daily, from, nights.list().size(), slopes);
        double median = slopes.take();
        return Double.isNaN(median) ? OptionalDouble.empty() : OptionalDouble.of(365 * median);
    }

    private static void addSlopes(Nights nights, double[] daily, int from, int to, Medians slopes) {
        if (to <= from) {
            return;
        }
        long first = nights.list().get(from).day();
        int days = (int) (nights.list().get(to - 1).day() - first) + 1;
        if (days < SHORTEST_DAYS) {
            return;
        }
        double[] leakage = new double[days];
        Arrays.fill(leakage, Double.NaN);
        for (int i = from; i < to; i++) {
            leakage[(int) (nights.list().get(i).day() - first)] = daily[i];
        }
        // Lags are thinned in a long stretch and the slopes are weighted by days, which keeps the sort short.
        int weeks = Math.ceilDiv(days / 7, MOST_LAGS);
        for (int lag = 7 * weeks; lag < days; lag += 7 * weeks) {
            for (int day = 0; day + lag < days; day++) {
                slopes.add((leakage[day + lag] - leakage[day]) / lag);
            }
        }
    }
}
