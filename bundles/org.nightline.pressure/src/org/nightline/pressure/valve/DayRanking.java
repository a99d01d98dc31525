package org.nightline.pressure.valve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.rules.Statistics;

/** Ranks the days to exclude as abnormal, so that one fire or flushing does not decide a valve's settings for years. */
final class DayRanking {
    /** In robust standard deviations of an hour's needs. */
    private static final double ODD = 6;

    /** The least such deviation, in m, so that a very even hour makes no day odd over centimetres. */
    private static final double LEAST_SPREAD = 0.25;

    private final int[] byNeed;
    private final int[] odd;

    /** @param needs the highest of each day in each hour */
    DayRanking(double[][] needs) {
        double[] oddness = new double[needs.length];
        for (int hour = 0; hour < 24; hour++) {
            int at = hour;
            double[] ofHour = Stream.of(needs).mapToDouble(day -> day[at]).toArray();
            double usual = Statistics.median(ofHour);
            double spread = Math.max(
                    LEAST_SPREAD,
                    1.4826
                            * Statistics.median(DoubleStream.of(ofHour)
                                    .map(need -> Math.abs(need - usual))
                                    .toArray()));
            Arrays.setAll(oddness, day -> Math.max(oddness[day], (ofHour[day] - usual) / spread));
        }
        byNeed = falling(Stream.of(needs)
                .mapToDouble(day -> DoubleStream.of(day).max().orElseThrow())
                .toArray());
        odd = IntStream.of(falling(oddness))
                .takeWhile(day -> oddness[day] > ODD)
                .toArray();
    }

    private static int[] falling(double[] values) {
        return IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(day -> -values[day]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /**
     * Returns the sets of days that are worth trying to exclude. The first holds the days that need the most pressure.
     * But a flushing at night may need less than any morning, and still set the
     * night's pressure. So the further choices give some of the places to the days that are oddest for their hour.
     */
    List<BitSet> choices(int count) {
        return IntStream.of(0, 1, count / 2, count)
                .map(places -> Math.min(places, Math.min(count, odd.length)))
                .mapToObj(places -> IntStream.concat(IntStream.of(odd).limit(places), IntStream.of(byNeed))
                        .distinct()
                        .limit(count)
                        .collect(BitSet::new, BitSet::set, BitSet::or))
                .distinct()
                .toList();
    }
}
