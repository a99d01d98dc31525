package org.nightline.pressure.design;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.nightline.core.series.LocalClock;
import org.nightline.core.series.Series;
import org.nightline.pressure.valve.ZoneState;

/**
 * One day of the inflow and the three pressures, step by step.
 *
 * @param complete whether readings cover all of it; otherwise they cover part of each hour
 */
record LoggedDay(LocalDate date, List<Span> spans, boolean complete) {
    /** Finer readings are averaged to this many seconds, which leaves out transients and most noise. */
    private static final int FINEST = 900;

    /** Loggers stamp a little early or late. */
    private static final int JITTER = 60;

    /**
     * The means over a part of one hour.
     *
     * @param time of its middle, in hours from midnight
     */
    record Span(double time, double hours, ZoneState means) {
        int hour() {
            return (int) time;
        }
    }

    /**
     * @param channels in the order of the roles
     * @return empty where an hour has no readings in some channel
     */
    static Optional<LoggedDay> of(List<Series> channels, LocalDate date) {
        LocalClock clock = channels.getFirst().clock();
        long[] hours = new long[25];
        Arrays.setAll(hours, hour -> clock.instant(date.toEpochDay() * LocalClock.DAY + (long) hour * LocalClock.HOUR));
        ToIntFunction<Series> count = series -> series.indexAt(hours[24]) - series.indexAt(hours[0]);
        Series finest = Collections.max(channels.reversed(), Comparator.comparingInt(count));
        boolean averaged = count.applyAsInt(finest) > (hours[24] - hours[0]) / FINEST + 1;
        List<Span> spans = new ArrayList<>();
        boolean complete = true;
        for (int hour = 0; hour < 24; hour++) {
            int before = spans.size();
            for (long from = hours[hour], to; from < hours[hour + 1]; from = to) {
                to = averaged ? from + FINEST : nextStamp(finest, from + JITTER);
                to = to > hours[hour + 1] - JITTER ? hours[hour + 1] : to;
                Optional<ZoneState> means = means(channels, from, to);
                complete &= means.isPresent();
                if (means.isPresent()) {
                    // The hour that autumn repeats is twice as long.
                    double length = hours[hour + 1] - hours[hour];
                    spans.add(new Span(
                            hour + ((from + to) / 2.0 - hours[hour]) / length, (to - from) / length, means.get()));
                }
            }
            if (spans.size() == before) {
                return Optional.empty();
            }
        }
        return Optional.of(new LoggedDay(date, spans, complete));
    }

    private static long nextStamp(Series series, long after) {
        int index = series.indexAt(after);
        return index == series.size()
                ? Long.MAX_VALUE
                : series.start(index) > after ? series.start(index) : series.end(index);
    }

    private static Optional<ZoneState> means(List<Series> channels, long from, long to) {
        double[] means = new double[channels.size()];
        for (int i = 0; i < means.length; i++) {
            means[i] = channels.get(i).mean(from, to).orElse(Double.NaN);
            if (Double.isNaN(means[i])) {
                return Optional.empty();
            }
        }
        return Optional.of(new ZoneState(means[1], means[2], means[3], means[0], 0));
    }

    /** Returns the mean in each hour, or NaN for an hour with no readings. */
    double[] hourly(ToDoubleFunction<ZoneState> value) {
        double[] sums = new double[24];
        double[] lengths = new double[24];
        for (Span span : spans) {
            sums[span.hour()] += span.hours() * value.applyAsDouble(span.means());
            lengths[span.hour()] += span.hours();
        }
        Arrays.setAll(sums, hour -> sums[hour] / lengths[hour]);
        return sums;
    }

    LoggedDay only(Predicate<Span> kept) {
        return new LoggedDay(date, spans.stream().filter(kept).toList(), complete);
    }

    /**
     * Averages these days by hour into one day, which has the first day's date. An hour with no readings is left out.
     */
    static LoggedDay mean(List<LoggedDay> days) {
        var all = new LoggedDay(
                days.getFirst().date,
                days.stream().flatMap(day -> day.spans.stream()).toList(),
                true);
        double[] inlet = all.hourly(ZoneState::outlet);
        double[] azp = all.hourly(ZoneState::azp);
        double[] critical = all.hourly(ZoneState::critical);
        double[] inflow = all.hourly(ZoneState::inflow);
        return new LoggedDay(
                all.date,
                IntStream.range(0, 24)
                        .filter(hour -> !Double.isNaN(inflow[hour]))
                        .mapToObj(hour -> new Span(
                                hour + 0.5, 1, new ZoneState(inlet[hour], azp[hour], critical[hour], inflow[hour], 0)))
                        .toList(),
                true);
    }
}
