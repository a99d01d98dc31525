package org.nightline.nightflow.internal;

import java.util.Arrays;
import java.util.List;
import org.nightline.core.rules.Night;
import org.nightline.nightflow.events.HourlyFlows;
import org.nightline.nightflow.events.Medians;

/**
 * Estimates the part of the night flow that is seasonal use, in m³/h. It has two parts: the amount by which the night has
 * lately risen more than the daytime, and the flow that came and went at this time last year. Both are worked out for
 * each week, counted back from the last night.
 */
final class SeasonalUse {
    private static final int WEEK = 7;
    private static final int YEAR_WEEKS = 52;
    private static final int FOLLOWING_WEEKS = 26;
    private static final int SEASON_WEEKS = 13;
    private static final int MONTH = 28;

    /** The earlier level is that of 90 to 50 days ago. */
    static final int EARLIER_FROM = 90;

    private static final int EARLIER_TO = 50;
    private static final int DAYTIME_FROM = 10;
    private static final int DAYTIME_TO = 16;

    /** A flow that is known not to be seasonal, from one epoch day until before another. */
    record Explained(long from, long to, double flow) {}

    private final long firstDay;
    private final double[] night;
    private final double[] daytime;
    private final Medians medians = new Medians();

    /** The 28-night medians, by weeks before the last night; NaN where readings are missing. */
    private final double[] monthly;

    SeasonalUse(List<Night> nights, HourlyFlows hourly, List<Explained> explained) {
        firstDay = Math.max(hourly.firstDay(), nights.getFirst().day());
        night = new double[(int) Math.max(1, nights.getLast().day() - firstDay + 1)];
        Arrays.fill(night, Double.NaN);
        daytime = night.clone();
        for (Night each : nights) {
            int row = (int) (each.day() - hourly.firstDay());
            if (each.day() >= firstDay && row < hourly.days()) {
                night[(int) (each.day() - firstDay)] = each.flow();
                daytime[(int) (each.day() - firstDay)] = hourly.mean(row, DAYTIME_FROM, DAYTIME_TO);
            }
        }
        for (Explained known : explained) {
            for (long day = Math.max(known.from(), firstDay);
                    day < Math.min(known.to(), firstDay + night.length);
                    day++) {
                night[(int) (day - firstDay)] -= known.flow();
                daytime[(int) (day - firstDay)] -= known.flow();
            }
        }
        monthly = new double[Math.ceilDiv(night.length, WEEK)];
        Arrays.setAll(monthly, week -> level(night, end(week) - MONTH / 2, end(week) + MONTH / 2));
    }

    private int end(int week) {
        return night.length - week * WEEK;
    }

    /** Returns the use at night some weeks before the last night, or NaN where readings are missing. */
    private double atNight(int week) {
        double rise = rise(night, end(week));
        // A fall in the daytime, as in a holiday, is no use at night.
        return rise <= 0 ? 0 : Math.max(0, rise - Math.max(0, rise(daytime, end(week))));
    }

    private double rise(double[] flows, int end) {
        return level(flows, end - WEEK, end) - level(flows, end - EARLIER_FROM, end - EARLIER_TO);
    }

    /** Returns the median of a range of days, or NaN where no more than a quarter of them are logged. */
    private double level(double[] flows, int from, int to) {
        int logged = 0;
        for (int day = Math.max(0, from); day < Math.min(flows.length, to); day++) {
            logged += Double.isNaN(flows[day]) ? 0 : 1;
        }
        return 4 * logged > to - from ? medians.of(flows, from, to) : Double.NaN;
    }

    /** Tells whether the readings cover this time last year, and the weeks that followed. */
    boolean knowsLastYear() {
        return !Double.isNaN(cameAndWent(YEAR_WEEKS));
    }

    /** Tells whether either part can be estimated. */
    boolean isKnown() {
        return knowsLastYear() || !Double.isNaN(atNight(0));
    }

    /** Returns the amount by which the night has lately risen more than the daytime. */
    double atNight() {
        return orZero(atNight(0));
    }

    /** Returns the flow that came and went at this time last year, less that year's use at night. */
    double recurring() {
        return Math.max(orZero(cameAndWent(YEAR_WEEKS)), orZero(repeatedRise()));
    }

    /**
     * Returns the rise of the last three months, as far as the same months of last year rose too. The growth from one year to
     * the next is taken off both. This finds a season whose end was hidden last year by a leak that began meanwhile.
     */
    private double repeatedRise() {
        if (monthly.length <= YEAR_WEEKS + SEASON_WEEKS) {
            return Double.NaN;
        }
        double growth =
                Math.max(0, monthly[SEASON_WEEKS] - monthly[YEAR_WEEKS + SEASON_WEEKS]) * SEASON_WEEKS / YEAR_WEEKS;
        double thisYear = level(night, end(1), end(0)) - monthly[SEASON_WEEKS] - atNight();
        double lastYear = monthly[YEAR_WEEKS] - monthly[YEAR_WEEKS + SEASON_WEEKS] - orZero(atNight(YEAR_WEEKS));
        return Math.min(thisYear, lastYear) - growth;
    }

    /** Returns the seasonal use of each of these nights. In the first year, what came and went is taken from that year itself. */
    double[] of(List<Night> nights) {
        double[] weekly = new double[monthly.length];
        boolean hasYear = knowsLastYear();
        for (int week = 0; week < weekly.length; week++) {
            int then = week + YEAR_WEEKS < weekly.length ? week + YEAR_WEEKS : week;
            weekly[week] = orZero(atNight(week)) + (hasYear ? orZero(cameAndWent(then)) : 0);
        }
        long last = firstDay + night.length - 1;
        return nights.stream()
                .mapToDouble(each -> weekly[Math.clamp((last - each.day()) / WEEK, 0, weekly.length - 1)])
                .toArray();
    }

    private double cameAndWent(int week) {
        double lowest = Double.NaN;
        for (int later = Math.max(0, week - FOLLOWING_WEEKS); later < week && week < monthly.length; later++) {
            lowest = Double.isNaN(lowest) || monthly[later] < lowest ? monthly[later] : lowest;
        }
        double fall = Double.isNaN(lowest) ? lowest : monthly[week] - lowest;
        return Math.max(0, fall > 0 ? fall - orZero(atNight(week)) : fall);
    }

    private static double orZero(double flow) {
        return Double.isNaN(flow) ? 0 : flow;
    }
}
