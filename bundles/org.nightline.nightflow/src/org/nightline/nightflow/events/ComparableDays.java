package org.nightline.nightflow.events;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The hourly flows of the days that have a night, each hour with its weekly pattern taken out, so that any day is like any other. */
public final class ComparableDays {
    static final int WEEK = 7;

    /** The first of the six columns of the night. */
    static final int NIGHT = 18;

    private static final int LEAST_WEEKS = 3;
    private static final int PATTERN_WEEKS = 53;

    /** Each day's date, in days since 1970. */
    final long[] days;

    /** The flows by column, then by day. */
    final double[][] flows = new double[24][];

    /** The running median of a week. */
    final double[][] usual = new double[24][];

    /** Each hour's standard deviation from day to day. */
    final double[] noise = new double[24];

    private final HourlyFlows hourly;
    private final Medians medians = new Medians();

    public ComparableDays(HourlyFlows hourly) {
        this.hourly = hourly;
        int[] rows = IntStream.range(0, hourly.days).filter(this::hasNight).toArray();
        days = IntStream.of(rows).mapToLong(row -> hourly.firstDay + row).toArray();
        int[][] byWeekday = IntStream.range(0, WEEK)
                .mapToObj(weekday -> IntStream.range(0, days.length)
                        .filter(i -> Math.floorMod(days[i], WEEK) == weekday)
                        .toArray())
                .toArray(int[][]::new);
        for (int column = 0; column < 24; column++) {
            double[] values = new double[rows.length];
            for (int i = 0; i < rows.length; i++) {
                values[i] = hourly.flow(rows[i], column);
            }
            removeWeeklyPattern(values, byWeekday);
            flows[column] = values;
            usual[column] = Medians.running(values, WEEK);
            for (int i = 1; i < values.length; i++) {
                medians.add(Math.abs(values[i] - values[i - 1]));
            }
            noise[column] = 1.4826 / Math.sqrt(2) * medians.take();
        }
    }

    /** A night with no flow at all is a shutdown, and says nothing of leaks. */
    private boolean hasNight(int row) {
        int hours = 0;
        for (int column = NIGHT; column < 24; column++) {
            hours += hourly.flow(row, column) > 0 ? 1 : 0;
        }
        return hours > 0;
    }

    /** Habits change, so the pattern is that of the year around. */
    private void removeWeeklyPattern(double[] values, int[][] byWeekday) {
        double[] around = Medians.running(values, WEEK);
        for (int[] weekday : byWeekday) {
            // With few weeks a zero joins the departures, so that one odd day makes no pattern.
            double[] departures = new double[Math.max(LEAST_WEEKS, weekday.length)];
            for (int i = 0; i < weekday.length; i++) {
                // At the two ends the week around a day is off centre, and a slope would pass for a pattern.
                boolean centred = weekday[i] >= WEEK / 2 && weekday[i] + WEEK / 2 < values.length;
                departures[i] = centred || weekday.length > LEAST_WEEKS ? values[weekday[i]] - around[weekday[i]] : 0;
            }
            double[] offsets = Medians.running(departures, PATTERN_WEEKS);
            for (int i = 0; i < weekday.length; i++) {
                values[weekday[i]] -= offsets[i];
            }
        }
    }

    public int size() {
        return days.length;
    }

    public LocalDate date(int day) {
        return LocalDate.ofEpochDay(days[day]);
    }

    /** Returns the first day on or after this date, or the number of days where there is none. */
    public int indexAt(LocalDate date) {
        int found = Arrays.binarySearch(days, date.toEpochDay());
        return found < 0 ? -found - 1 : found;
    }

    /** Returns the median flow in each hour from midnight over a range of days, or NaN where there is none. */
    public double[] profile(int from, int to) {
        double[] profile = new double[24];
        for (int column = 0; column < 24; column++) {
            profile[hourly.hourOf(column)] = medians.of(flows[column], from, to);
        }
        return profile;
    }

    /**
     * Each hour's flow less that of like days one to two weeks before, by calendar day and hour, from the day before the
     * first night. NaN where there is none.
     */
    public double[] changes() {
        double[] changes = new double[24 * (int) (days[days.length - 1] - days[0] + 2)];
        Arrays.fill(changes, Double.NaN);
        int start = hourly.hourOf(0) == 0 ? 24 : hourly.hourOf(0);
        for (int column = 0; column < 24; column++) {
            for (int day = 0; day < days.length; day++) {
                changes[24 * (int) (days[day] - days[0]) + start + column] =
                        flows[column][day] - usual[column][Math.max(0, day - 11)];
            }
        }
        return changes;
    }
}
