package org.nightline.nightflow.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nightline.core.rules.Statistics;

/**
 * Finds lasting steps in a nightly series.
 *
 * <p>The weekly pattern and short spikes are taken out. The rest is cut into level or sloping stretches by optimal
 * partitioning. A cut is a step only where the nights on its two sides differ by a set
 * share of the flow, and by far more than noise and the slope around it explain.
 */
final class Steps {
    private static final int SHORTEST = 4;
    private static final int SIDE = 7;
    private static final int LONGEST = 120;
    private static final double CUT_COST = 8;
    private static final double SLOPE_COST = 8;
    private static final double LEAST_SCORE = 4;
    private static final double SPIKE = 3;

    /** @param night the index of the first night at the new level */
    record Step(int night, double change) {}

    private final long[] days;
    private final double[] values;
    private final double noise;
    /** The median change from night to night. */
    private final double slope;

    private final Lines lines;

    Steps(long[] days, double[] nightly) {
        this.days = days;
        double[] even = WeeklyPattern.remove(days, nightly);
        slope = even.length < 2 ? 0 : Statistics.median(jumps(even));
        noise = noise(even);
        values = withoutSpikes(even);
        lines = new Lines(days, values);
    }

    private static double[] jumps(double[] values) {
        return IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] - values[i - 1])
                .toArray();
    }

    /** The standard deviation from night to night, which steps, spikes and a steady rise hardly move. */
    private double noise(double[] values) {
        double[] jumps = DoubleStream.of(jumps(values))
                .map(jump -> Math.abs(jump - slope))
                .toArray();
        double floor = Math.max(1e-6, 0.005 * Math.abs(Statistics.median(values)));
        return jumps.length == 0 ? floor : Math.max(floor, 1.4826 * Statistics.median(jumps) / Math.sqrt(2));
    }

    /** A running median keeps a step where it is, and drops what lasts three nights or fewer. */
    private double[] withoutSpikes(double[] even) {
        double[] calm = new double[even.length];
        for (int i = 0; i < even.length; i++) {
            int from = Math.clamp(i - SHORTEST + 1, 0, Math.max(0, even.length - 2 * SHORTEST + 1));
            double around = Statistics.median(even, from, from + 2 * SHORTEST - 1);
            // At the two ends the window is off centre.
            around += slope * (i - (from + Math.min(even.length, from + 2 * SHORTEST - 1) - 1) / 2.0);
            calm[i] = Math.abs(even[i] - around) > SPIKE * noise ? around : even[i];
        }
        return calm;
    }

    /** @param smallest the least step that counts, as a share of the lower of its two levels */
    List<Step> find(double smallest) {
        List<Integer> cuts = cuts();
        List<Step> steps = new ArrayList<>();
        for (int k = 1; k + 1 < cuts.size(); k++) {
            step(cuts.get(k - 1), cuts.get(k), cuts.get(k + 1), smallest).ifPresent(steps::add);
        }
        return steps;
    }

    /** The ends of the stretches that fit best, from 0 to the number of nights. */
    private List<Integer> cuts() {
        int count = values.length;
        double variance = noise * noise;
        double[] cost = new double[count + 1];
        int[] previous = new int[count + 1];
        for (int to = 1; to <= count; to++) {
            cost[to] = Double.POSITIVE_INFINITY;
            for (int from = Math.max(0, to - LONGEST); from <= to - SHORTEST; from++) {
                double total = cost[from]
                        + lines.scatter(from, to) / variance
                        + CUT_COST
                        - (to - from < Math.min(count, 2 * SIDE)
                                ? 0
                                : Math.max(0, lines.explained(from, to) / variance - SLOPE_COST));
                if (total < cost[to]) {
                    cost[to] = total;
                    previous[to] = from;
                }
            }
        }
        var cuts = new ArrayList<>(List.of(count));
        while (cuts.getFirst() > 0) {
            cuts.addFirst(previous[cuts.getFirst()]);
        }
        return cuts;
    }

    private Optional<Step> step(int from, int cut, int to, double smallest) {
        int first = Math.max(from, cut - SIDE);
        int last = Math.min(to, cut + SIDE);
        double before = lines.mean(first, cut);
        double after = lines.mean(cut, last);
        // What the stretches' own slope would give between the two sides is a gradual rise, across a gap too.
        double drift = drift(from, cut, to) * (lines.meanDay(cut, last) - lines.meanDay(first, cut));
        double change = after - before - drift;
        double local = Math.sqrt((lines.scatter(first, cut) + lines.scatter(cut, last)) / (last - first - 2));
        double error = Math.max(noise, local) * Math.sqrt(1.0 / (cut - first) + 1.0 / (last - cut));
        double least = Math.max(smallest * Math.min(Math.abs(before), Math.abs(after)), LEAST_SCORE * error);
        boolean lasting = Math.abs(change) >= least && Math.signum(change) * (after - before) >= least / 2;
        return lasting ? Optional.of(new Step(cut, change)) : Optional.empty();
    }

    /** The slope that the two stretches share, or zero where noise would explain it. */
    private double drift(int from, int cut, int to) {
        double spread = lines.spread(from, cut) + lines.spread(cut, to);
        double shared = (lines.covariance(from, cut) + lines.covariance(cut, to)) / spread;
        boolean overGap = days[cut] - days[cut - 1] > SIDE;
        return shared * shared * spread > (overGap ? 1 : SLOPE_COST) * noise * noise ? shared : 0;
    }
}
