package org.nightline.importer.detect;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.nightline.core.series.LocalClock;
import org.nightline.engine.readings.Readings;

/**
 * Recognises a historian that stores a value only when it has moved by more than a deadband. Its silences are steady
 * flow, and the longest of them is the night minimum, so they must not pass for missing data.
 */
public final class LoggingOnChange {
    /** A longer silence is taken for an outage. */
    public static final int LONGEST_HOURS = 6;

    private static final int FEWEST = 100;
    private static final int SHORTEST_STEP = 60;

    private LoggingOnChange() {}

    /** Returns the readings with each value repeated until the next, or empty where they were not logged on change. */
    public static Optional<Readings> filled(Readings readings) {
        if (readings.size() < FEWEST) {
            return Optional.empty();
        }
        long[] gaps = IntStream.range(1, readings.size())
                .mapToLong(i -> gap(readings, i))
                .sorted()
                .toArray();
        long step = Math.max(SHORTEST_STEP, gaps[gaps.length / 10]);
        long[] longer = LongStream.of(gaps).filter(gap -> 2 * gap > 3 * step).toArray();
        // A logger whose step was changed, or which loses a row now and then, has few kinds of gap.
        return 20 * longer.length >= gaps.length
                        && LongStream.of(longer).distinct().count() >= 3
                        && hasDeadband(readings, step)
                ? Optional.of(fill(readings, step))
                : Optional.empty();
    }

    private static long gap(Readings readings, int index) {
        return readings.stamp(index) - readings.stamp(index - 1);
    }

    /** Readings that are taken by the clock change by next to nothing as often as by a little. Here the smallest changes are absent. */
    private static boolean hasDeadband(Readings readings, long step) {
        double[] changes = IntStream.range(1, readings.size())
                // After a long silence, a historian may store the same value again to show that it is alive.
                .filter(i -> readings.value(i) != readings.value(i - 1)
                        || gap(readings, i) < Math.max(LocalClock.HOUR, 4 * step))
                .mapToDouble(i -> Math.abs(readings.value(i) - readings.value(i - 1)))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return changes.length >= FEWEST - 1
                && changes[changes.length / 100] > 0
                && changes[changes.length / 6] < 2 * changes[changes.length / 100];
    }

    private static Readings fill(Readings readings, long step) {
        var stamps = LongStream.builder();
        var values = DoubleStream.builder();
        for (int i = 0; i < readings.size(); i++) {
            long gap = i + 1 < readings.size() ? gap(readings, i + 1) : 0;
            boolean holds = gap <= LONGEST_HOURS * LocalClock.HOUR && !Double.isNaN(readings.value(i));
            for (long after = 0; after == 0 || holds && after < gap; after += step) {
                stamps.add(readings.stamp(i) + after);
                values.add(readings.value(i));
            }
        }
        return new Readings(stamps.build().toArray(), values.build().toArray());
    }
}
