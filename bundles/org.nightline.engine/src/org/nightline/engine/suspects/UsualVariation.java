package org.nightline.engine.suspects;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nightline.core.series.LocalClock;
import org.nightline.core.series.Series;

/** How a channel behaves on the days when it does not hold one value. That tells a stuck one from one that is steady by nature. */
final class UsualVariation {
    private static final int LEAST_VALUES = 4;

    private final double[] values;
    private final boolean varies;

    UsualVariation(CheckedChannel channel, List<ReadingRun> held) {
        Series series = channel.series();
        var skipped = new BitSet();
        held.forEach(run -> skipped.set(run.first(), run.end()));
        int[] kept = IntStream.range(0, series.size())
                .filter(i -> !skipped.get(i) && series.value(i) != 0)
                .toArray();
        values = IntStream.of(kept).mapToDouble(series::value).toArray();
        int days = 0;
        int varying = 0;
        for (int first = 0, i = 1; i <= kept.length; i++) {
            if (i == kept.length || series.start(kept[i]) >= series.start(kept[first]) + LocalClock.DAY) {
                if (i - first >= LEAST_VALUES) {
                    days++;
                    varying += varies(Arrays.copyOfRange(values, first, i), channel.isFlow) ? 1 : 0;
                }
                first = i;
            }
        }
        varies = 2 * varying > days;
    }

    /** Tells whether a day's values vary. Those of a coarse register, a reservoir or a PRV's outlet do not. */
    private static boolean varies(double[] day, boolean isFlow) {
        DoubleSummaryStatistics range = DoubleStream.of(day).summaryStatistics();
        return DoubleStream.of(day).distinct().count() >= LEAST_VALUES
                && range.getMax() - range.getMin() >= (isFlow ? 0.05 * Math.abs(range.getAverage()) : 1);
    }

    /** Tells whether the channel would not normally stay at this value. A PRV's outlet that sags at the peaks still holds its setting for most of the day. */
    boolean wouldNotHold(double value) {
        return varies && DoubleStream.of(values).filter(other -> other == value).count() < 0.4 * values.length;
    }
}
