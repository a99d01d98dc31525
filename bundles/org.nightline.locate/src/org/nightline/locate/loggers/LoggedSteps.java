package org.nightline.locate.loggers;

import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.nightline.core.rules.Statistics;
import org.nightline.core.series.LocalClock;
import org.nightline.core.series.Series;
import org.nightline.hydraulics.driven.Conditions;
import org.nightline.hydraulics.driven.Districts;

/**
 * The inflow and the loggers' pressures at even steps. A step that lacks the inflow, or a channel that drives the model, is left out, and a missing pressure is NaN.
 *
 * @param times in seconds of local time
 * @param inflows less what logged tanks store
 * @param pressures by logger, then by step
 */
public record LoggedSteps(
        int step,
        long[] times,
        double[] inflows,
        Districts districts,
        List<Conditions> conditions,
        double[][] pressures) {
    public static LoggedSteps of(DrivenRecord driven, List<Series> loggers, long from, long to) {
        Series inflow = driven.use();
        int longest = Stream.concat(Stream.of(inflow), loggers.stream())
                .mapToInt(series -> usualStep(series, from))
                .max()
                .orElseThrow();
        int step = longest <= 900 ? 900 : longest <= 1800 ? 1800 : LocalClock.HOUR;
        LocalClock clock = inflow.clock();
        long[] starts = LongStream.iterate(
                        from + Math.floorMod(-clock.local(from), step), at -> at + step <= to, at -> at + step)
                .filter(at -> inflow.mean(at, at + step).orElse(0) > 0
                        && driven.between(at, at + step).isPresent())
                .toArray();
        Function<Series, double[]> means = series -> LongStream.of(starts)
                .mapToDouble(at -> series.mean(at, at + step).orElse(Double.NaN))
                .toArray();
        return new LoggedSteps(
                step,
                LongStream.of(starts).map(clock::local).toArray(),
                means.apply(inflow),
                driven.districts(),
                LongStream.of(starts)
                        .mapToObj(at -> driven.between(at, at + step).orElseThrow())
                        .toList(),
                loggers.stream().map(means).toArray(double[][]::new));
    }

    private static int usualStep(Series series, long from) {
        int first = series.indexAt(from);
        return (int) Statistics.median(IntStream.range(first, Math.min(series.size(), first + 100))
                .mapToDouble(i -> series.end(i) - series.start(i))
                .toArray());
    }

    public int size() {
        return times.length;
    }

    public int hour(int index) {
        return Math.floorMod(times[index], LocalClock.DAY) / LocalClock.HOUR;
    }

    /** Counts the hours of the day for which a logger has readings on at least so many days. */
    public long hoursLogged(int logger, int days) {
        int[] counts = new int[24];
        IntStream.range(0, size())
                .filter(i -> !Double.isNaN(pressures[logger][i]))
                .forEach(i -> counts[hour(i)] += step);
        return IntStream.of(counts)
                .filter(seconds -> seconds >= days * LocalClock.HOUR)
                .count();
    }

    /** Returns the mean of the values that are not NaN. */
    public static double mean(double[] values) {
        return DoubleStream.of(values).filter(Double::isFinite).average().orElse(Double.NaN);
    }
}
