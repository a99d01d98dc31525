package org.nightline.locate.loggers;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nightline.core.rules.Statistics;
import org.nightline.core.series.LocalClock;
import org.nightline.core.series.Series;

/** Looks for a lasting rise in the hourly means of an inflow. */
public final class RiseSearch {
    private static final int WINDOW = 24 * InflowRise.DAYS;
    private static final int LEAST_BEFORE = 24 * InflowRise.LEAST_DAYS_BEFORE;
    private static final int LEAST_AFTER = 24;
    /** No meter tells a smaller share of the mean inflow from its own error. */
    private static final double LEAST_ERROR = 0.001;

    private final long origin;
    private final int[] hourOfDay;
    private final double[] flows;
    private final double[] weights = new double[24];
    private final double mean;

    public RiseSearch(Series inflow, long from, long to) {
        LocalClock clock = inflow.clock();
        origin = from + Math.floorMod(-clock.local(from), LocalClock.HOUR);
        flows = new double[(int) Math.max(0, (to - origin) / LocalClock.HOUR)];
        hourOfDay = new int[flows.length];
        for (int i = 0; i < flows.length; i++) {
            flows[i] = inflow.mean(instant(i), instant(i + 1)).orElse(Double.NaN);
            hourOfDay[i] = Math.floorMod(clock.local(instant(i)), LocalClock.DAY) / LocalClock.HOUR;
        }
        mean = DoubleStream.of(flows)
                .filter(Double::isFinite)
                .map(Math::abs)
                .average()
                .orElse(0);
        for (int hour = 0; hour < 24; hour++) {
            int middle = hour;
            // From one day to the next, which a single step hardly disturbs. Its neighbours steady a short record.
            double[] changes = IntStream.range(24, flows.length)
                    .filter(i -> Math.floorMod(hourOfDay[i] - middle + 1, 24) <= 2)
                    .mapToDouble(i -> Math.abs(flows[i] - flows[i - 24]))
                    .filter(Double::isFinite)
                    .toArray();
            double scatter = changes.length == 0 ? mean : 1.05 * Statistics.median(changes);
            weights[hour] = 1 / (Math.pow(scatter, 2) + Math.pow(2 * LEAST_ERROR * mean, 2) + 1e-12);
        }
    }

    private long instant(int index) {
        return origin + (long) index * LocalClock.HOUR;
    }

    private int index(long instant) {
        return Math.clamp(Math.floorDiv(instant - origin, LocalClock.HOUR), -1, flows.length);
    }

    /** Returns the latest significant rise that no later fall has undone. */
    public Optional<InflowRise> latest() {
        double[] scores = new double[flows.length];
        Arrays.setAll(scores, i -> allows(i) ? score(i, i) : 0);
        for (int i = flows.length - 1; i >= 0; i--) {
            double score = scores[i];
            if (score > 0
                    && IntStream.range(Math.max(0, i - 72), Math.min(flows.length, i + 72))
                            .allMatch(other -> scores[other] <= score)) {
                Optional<InflowRise> rise =
                        between(instant(i - 24), instant(i + 24)).filter(InflowRise::standsOut);
                if (rise.isPresent()) {
                    return rise;
                }
            }
        }
        return Optional.empty();
    }

    private boolean allows(int start) {
        return start >= LEAST_BEFORE && start <= flows.length - LEAST_AFTER;
    }

    /** Returns the rise that best fits a start in this period, or nothing where too little is logged on either side. */
    public Optional<InflowRise> between(long from, long to) {
        int[] starts = IntStream.rangeClosed(index(from), index(to))
                .filter(this::allows)
                .toArray();
        if (starts.length == 0) {
            return Optional.empty();
        }
        int middle = starts[starts.length / 2];
        double[] scores =
                IntStream.of(starts).mapToDouble(start -> score(start, middle)).toArray();
        int best =
                Statistics.lowest(DoubleStream.of(scores).map(score -> -score).toArray());
        // By day, use hides the very hour. The hours that may lie on either side count on neither.
        int[] likely = IntStream.range(0, starts.length)
                .filter(i -> scores[i] >= scores[best] - 8)
                .map(i -> starts[i])
                .toArray();
        return measure(starts[best], likely[0], likely[likely.length - 1] + 1);
    }

    /** Scores how much better two levels fit than one, in the two weeks about a middle. The score is negative for a fall. */
    private double score(int start, int middle) {
        double[] before = new double[24];
        double[] after = new double[24];
        double[] countBefore = sum(middle - WINDOW, start, before);
        double[] countAfter = sum(start, middle + WINDOW, after);
        double change = 0;
        double weight = 0;
        for (int hour = 0; hour < 24; hour++) {
            if (countBefore[hour] * countAfter[hour] > 0) {
                double own = weights[hour] / (1 / countBefore[hour] + 1 / countAfter[hour]);
                change += own * (after[hour] / countAfter[hour] - before[hour] / countBefore[hour]);
                weight += own;
            }
        }
        return weight == 0 ? 0 : change * Math.abs(change) / weight;
    }

    /** Adds up the flows of each hour of the day, and returns their counts. */
    private double[] sum(int from, int to, double[] sums) {
        double[] counts = new double[24];
        for (int i = Math.max(0, from); i < Math.min(flows.length, to); i++) {
            if (!Double.isNaN(flows[i])) {
                sums[hourOfDay[i]] += flows[i];
                counts[hourOfDay[i]]++;
            }
        }
        return counts;
    }

    private Optional<InflowRise> measure(int start, int earliest, int latest) {
        double[] usual = new double[24];
        double[] counts = sum(earliest - WINDOW, earliest, usual);
        Arrays.setAll(usual, hour -> usual[hour] / counts[hour]);
        double[] before = known(days(earliest, -1, InflowRise.DAYS, usual));
        double[] week = days(latest, 1, InflowRise.DAYS, usual);
        int running = daysUntilRepair(before, week);
        double[] after = known(Arrays.copyOf(week, running));
        if (before.length < InflowRise.LEAST_DAYS_BEFORE || after.length == 0) {
            return Optional.empty();
        }
        double low = DoubleStream.of(before).average().orElseThrow();
        double high = DoubleStream.of(after).average().orElseThrow();
        int freedom = before.length + after.length - 2;
        double scatter = Math.sqrt((DoubleStream.of(before)
                                .map(day -> Math.pow(day - low, 2))
                                .sum()
                        + DoubleStream.of(after)
                                .map(day -> Math.pow(day - high, 2))
                                .sum())
                / freedom);
        // Few days tell their own scatter badly.
        double error = scatter * Math.sqrt((1.0 / before.length + 1.0 / after.length) * (1 + 4.0 / freedom / freedom));
        double[] last = known(days(flows.length, -1, Math.min(3, after.length), usual));
        // A weekend is no rise, so the days after must top all but one of the week before.
        double[] sorted = DoubleStream.of(before).sorted().toArray();
        boolean lasts = running == week.length
                && Statistics.median(after) > sorted[Math.max(1, sorted.length - 2)]
                && !(Statistics.median(last) < (low + high) / 2);
        return Optional.of(new InflowRise(
                instant(start),
                instant(earliest),
                instant(latest),
                instant(Math.min(flows.length, latest + 24 * running)),
                high - low,
                Math.max(error, LEAST_ERROR * mean),
                after.length,
                lasts));
    }

    /** How far each of so many days lies above the usual, from an hour on or back. A day that is mostly missing is NaN. */
    private double[] days(int from, int direction, int count, double[] usual) {
        double whole = DoubleStream.of(weights).sum();
        return IntStream.range(0, count)
                .map(day -> direction > 0 ? from + 24 * day : from - 24 * (day + 1))
                .mapToDouble(first -> {
                    double sum = 0;
                    double weight = 0;
                    for (int i = Math.max(0, first); i < Math.min(flows.length, first + 24); i++) {
                        double excess = flows[i] - usual[hourOfDay[i]];
                        sum += Double.isNaN(excess) ? 0 : weights[hourOfDay[i]] * excess;
                        weight += Double.isNaN(excess) ? 0 : weights[hourOfDay[i]];
                    }
                    return weight < whole / 2 ? Double.NaN : sum / weight;
                })
                .toArray();
    }

    private static double[] known(double[] days) {
        return DoubleStream.of(days).filter(Double::isFinite).toArray();
    }

    /** Counts the days until a clear rise is clearly undone, or all the days where it is not. The day before the fall is left out. */
    private static int daysUntilRepair(double[] before, double[] after) {
        double highest = DoubleStream.of(before).map(Math::abs).max().orElse(0);
        for (int day = 1; day < after.length && after[0] > 4 * highest; day++) {
            if (after[day] < after[0] / 3) {
                return Math.max(1, day - 1);
            }
        }
        return after.length;
    }
}
