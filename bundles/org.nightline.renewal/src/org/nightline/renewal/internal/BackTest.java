package org.nightline.renewal.internal;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.nightline.core.Cancellation;

/**
 * How well the forecast would have done: each of the record's last five years is forecast from the years before it.
 *
 * @param byForecast the percentage of those years' bursts that lay on the worst 0%, 1% and so on of the length
 * @param byAge the same, with the oldest mains taken first
 */
record BackTest(int years, int happened, double forecast, double[] byForecast, double[] byAge) {
    private static final int MOST_YEARS = 5;
    private static final int STEPS = 100;

    /** Returns nothing where the earlier years have too few bursts for a forecast. */
    static Optional<BackTest> of(BurstRecord record, Cancellation cancellation) {
        MainColumns mains = MainColumns.of(record.map());
        double[] byForecast = new double[STEPS + 1];
        double[] byAge = new double[STEPS + 1];
        int years = 0;
        int happened = 0;
        double expected = 0;
        for (; years < MOST_YEARS; years++) {
            cancellation.check();
            LocalDate end = record.to().minusYears(years + 1L);
            var forecast = new BurstForecast(record.between(record.from(), end));
            if (!forecast.isKnown()) {
                break;
            }
            int[] bursts = record.between(end.plusDays(1), record.to().minusYears(years))
                    .counts();
            int tested = end.plusDays(1).getYear();
            int[] laid = IntStream.range(0, mains.km.length)
                    .filter(main -> mains.laid[main] < tested)
                    .toArray();
            addCaught(byForecast, mains.km, laid, bursts, main -> forecast.rates[main]);
            addCaught(
                    byAge,
                    mains.km,
                    laid,
                    bursts,
                    main -> mains.laid[main] == MainColumns.UNKNOWN_YEAR
                            ? Double.NEGATIVE_INFINITY
                            : -mains.laid[main]);
            happened += Arrays.stream(laid).map(main -> bursts[main]).sum();
            expected += Arrays.stream(laid)
                    .mapToDouble(main -> forecast.rates[main] * mains.km[main])
                    .sum();
        }
        int all = happened;
        return all == 0
                ? Optional.empty()
                : Optional.of(new BackTest(
                        years,
                        all,
                        expected,
                        Arrays.stream(byForecast)
                                .map(caught -> 100 * caught / all)
                                .toArray(),
                        Arrays.stream(byAge).map(caught -> 100 * caught / all).toArray()));
    }

    /** Mains that tie share their bursts by length, so that the order of the register plays no part. */
    static void addCaught(double[] caught, double[] lengths, int[] laid, int[] bursts, IntToDoubleFunction priority) {
        double[] order = distinct(Arrays.stream(laid)
                .mapToDouble(main -> -priority.applyAsDouble(main))
                .sorted()
                .toArray());
        double[][] ranks = new double[order.length][2];
        double length = 0;
        for (int main : laid) {
            double[] rank = ranks[Arrays.binarySearch(order, -priority.applyAsDouble(main))];
            rank[0] += lengths[main];
            rank[1] += bursts[main];
            length += lengths[main];
        }
        double km = 0;
        double found = 0;
        int step = 1;
        for (double[] rank : ranks) {
            for (; step < STEPS && length * step / STEPS < km + rank[0]; step++) {
                caught[step] += found + rank[1] * (length * step / STEPS - km) / rank[0];
            }
            km += rank[0];
            found += rank[1];
        }
        for (; step <= STEPS; step++) {
            caught[step] += found;
        }
    }

    private static double[] distinct(double[] sorted) {
        return IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || Double.compare(sorted[i], sorted[i - 1]) != 0)
                .mapToDouble(i -> sorted[i])
                .toArray();
    }
}
