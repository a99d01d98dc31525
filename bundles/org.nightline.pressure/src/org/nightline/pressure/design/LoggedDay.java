package org.nightline.pressure.design;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Cancellation;
import org.nightline.core.series.LocalClock;
import org.nightline.core.series.Series;
import org.nightline.pressure.valve.Periods;
import org.nightline.pressure.valve.Reading;

/**
 * One day of the inflow and the pressures, step by step. A step without an inflow is left out.
 *
 * @param complete whether its steps cover all of it
 */
record LoggedDay(LocalDate date, List<Reading> spans, boolean complete) {
    /** Finer readings are averaged to this many seconds, which leaves out transients and most noise. */
    private static final int FINEST = 900;

    /** Loggers stamp a little early or late. */
    private static final int JITTER = 60;

    /** Reads a series from its start to its end, which is quicker than looking each time up. */
    private static final class Cursor {
        private final Series series;
        private int index;

        Cursor(Series series) {
            this.series = series;
        }

        private void moveTo(long instant) {
            while (index < series.size() && series.end(index) <= instant) {
                index++;
            }
        }

        /** Returns NaN where readings do not cover the period. */
        double mean(long from, long to) {
            moveTo(from);
            if (index == series.size() || series.start(index) > from) {
                return Double.NaN;
            }
            return series.end(index) >= to
                    ? series.value(index)
                    : series.mean(from, to).orElse(Double.NaN);
        }

        /** Returns the first start or end of a reading after an instant, which may lie just ahead of the cursor. */
        long nextStamp(long after) {
            int next = index;
            while (next < series.size() && series.end(next) <= after) {
                next++;
            }
            return next == series.size()
                    ? Long.MAX_VALUE
                    : series.start(next) > after ? series.start(next) : series.end(next);
        }

        int count(long from, long to) {
            return series.indexAt(to) - series.indexAt(from);
        }
    }

    /** Reads every day that has an inflow. Pressures that were not logged are NaN. */
    static List<LoggedDay> all(ZoneChannels channels, Cancellation cancellation) {
        // Without a logged upstream pressure, the inlet pressure stands for the supply.
        Series supply = channels.upstream()
                .filter(logged -> channels.device() == InletDevice.PRV)
                .orElse(channels.inlet());
        Cursor[] cursors = Stream.concat(
                        Stream.of(channels.inflow(), supply, channels.inlet(), channels.azp()),
                        channels.points().stream().map(ZoneChannels.Point::series))
                .map(Cursor::new)
                .toArray(Cursor[]::new);
        List<LoggedDay> days = new ArrayList<>();
        for (LocalDate date : channels.inflow().days()) {
            cancellation.check();
            days.add(read(cursors, channels.inflow().clock(), date));
        }
        return days;
    }

    private static LoggedDay read(Cursor[] cursors, LocalClock clock, LocalDate date) {
        long midnight = date.toEpochDay() * LocalClock.DAY;
        long[] hours = new long[25];
        Arrays.setAll(hours, hour -> clock.instant(midnight + (long) hour * LocalClock.HOUR));
        Cursor finest = cursors[0];
        for (Cursor cursor : cursors) {
            finest = cursor.count(hours[0], hours[24]) >= finest.count(hours[0], hours[24]) ? cursor : finest;
        }
        boolean averaged = finest.count(hours[0], hours[24]) > (hours[24] - hours[0]) / FINEST + 1;
        List<Reading> spans = new ArrayList<>(96);
        boolean complete = true;
        for (int hour = 0; hour < 24; hour++) {
            // The hour that autumn repeats is twice as long.
            double length = hours[hour + 1] - hours[hour];
            for (long from = hours[hour], to; from < hours[hour + 1]; from = to) {
                finest.moveTo(from);
                cursors[0].moveTo(from);
                to = averaged ? from + FINEST : finest.nextStamp(from + JITTER);
                if (to > from + FINEST + JITTER && Double.isNaN(finest.mean(from, from + JITTER + 1))) {
                    // Where the finest logger has a gap, the inflow's own stamps divide the hour.
                    to = Math.min(to, Math.max(from + FINEST, cursors[0].nextStamp(from + JITTER)));
                }
                to = to > hours[hour + 1] - JITTER ? hours[hour + 1] : to;
                double inflow = cursors[0].mean(from, to);
                complete &= !Double.isNaN(inflow);
                if (!Double.isNaN(inflow)) {
                    double[] criticals = new double[cursors.length - 4];
                    for (int point = 0; point < criticals.length; point++) {
                        criticals[point] = cursors[4 + point].mean(from, to);
                    }
                    spans.add(new Reading(
                            hour + ((from + to) / 2.0 - hours[hour]) / length,
                            (to - from) / length,
                            inflow,
                            cursors[1].mean(from, to),
                            cursors[2].mean(from, to),
                            cursors[3].mean(from, to),
                            criticals,
                            false));
                }
            }
        }
        return new LoggedDay(date, spans, complete);
    }

    /** Returns the hours of the day that have a step. */
    Periods hours() {
        int hours = 0;
        for (Reading span : spans) {
            hours |= 1 << span.hour();
        }
        return new Periods(hours);
    }

    /** Returns the mean in each hour, or NaN for an hour with no readings. */
    double[] hourly(ToDoubleFunction<Reading> value) {
        double[] sums = new double[24];
        double[] lengths = new double[24];
        for (Reading span : spans) {
            double each = value.applyAsDouble(span);
            if (!Double.isNaN(each)) {
                sums[span.hour()] += span.hours() * each;
                lengths[span.hour()] += span.hours();
            }
        }
        for (int hour = 0; hour < 24; hour++) {
            sums[hour] /= lengths[hour];
        }
        return sums;
    }

    /** Returns the day with some of its steps. It is still called complete if it was. */
    LoggedDay only(Predicate<Reading> kept) {
        for (Reading span : spans) {
            if (!kept.test(span)) {
                return new LoggedDay(date, spans.stream().filter(kept).toList(), complete);
            }
        }
        return this;
    }

    /** Returns the steps that have pressures. */
    LoggedDay withPressures() {
        LoggedDay logged = only(Reading::hasPressures);
        return logged == this ? this : new LoggedDay(date, logged.spans, false);
    }

    /** Puts the steps of these days into one day, which has the first day's date. */
    static LoggedDay pooled(List<LoggedDay> days) {
        List<Reading> all = new ArrayList<>();
        days.forEach(day -> all.addAll(day.spans));
        return new LoggedDay(days.getFirst().date, all, true);
    }

    /** Averages these days by hour into one day. An hour with no readings is left out. */
    static LoggedDay mean(List<LoggedDay> days) {
        LoggedDay all = pooled(days);
        double[] inflow = all.hourly(Reading::inflow);
        double[] supply = all.hourly(Reading::supply);
        double[] inlet = all.hourly(Reading::inlet);
        double[] azp = all.hourly(Reading::azp);
        List<double[]> criticals = IntStream.range(0, all.spans.getFirst().criticals().length)
                .mapToObj(point -> all.hourly(span -> span.criticals()[point]))
                .toList();
        return new LoggedDay(
                all.date,
                IntStream.range(0, 24)
                        .filter(hour -> !Double.isNaN(inflow[hour]))
                        .mapToObj(hour -> new Reading(
                                hour + 0.5,
                                1,
                                inflow[hour],
                                supply[hour],
                                inlet[hour],
                                azp[hour],
                                criticals.stream()
                                        .mapToDouble(means -> means[hour])
                                        .toArray(),
                                false))
                        .toList(),
                true);
    }
}
