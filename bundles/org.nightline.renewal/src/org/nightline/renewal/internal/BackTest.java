package org.nightline.renewal.internal;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.nightline.core.Cancellation;
import org.nightline.core.map.Main;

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
        List<Main> mains = record.map().mains();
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
            int[] laid = IntStream.range(0, mains.size())
                    .filter(main ->
                            mains.get(main).laid().orElse(0) < end.plusDays(1).getYear())
                    .toArray();
            addCaught(byForecast, mains, laid, bursts, main -> forecast.rates[main]);
            addCaught(
                    byAge, mains, laid, bursts, main -> -mains.get(main).laid().orElse(Integer.MAX_VALUE));
            happened += Arrays.stream(laid).map(main -> bursts[main]).sum();
            expected += Arrays.stream(laid)
                    .mapToDouble(main -> forecast.rates[main] * mains.get(main).km())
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
    static void addCaught(double[] caught, List<Main> mains, int[] laid, int[] bursts, IntToDoubleFunction priority) {
        Map<Double, double[]> ranks = new TreeMap<>(Comparator.reverseOrder());
        double length = 0;
        for (int main : laid) {
            double[] rank = ranks.computeIfAbsent(priority.applyAsDouble(main), key -> new double[2]);
            rank[0] += mains.get(main).km();
            rank[1] += bursts[main];
            length += mains.get(main).km();
        }
        double km = 0;
        double found = 0;
        int step = 1;
        for (double[] rank : ranks.values()) {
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
}
