package org.nightline.engine.readings;

import java.util.OptionalDouble;
import org.nightline.core.series.Series;

/** Makes one series of several. All must have the same clock. */
public final class Splicing {
    private Splicing() {}

    /** Returns a + sign × b, wherever both have a reading. */
    public static Series sum(Series a, int sign, Series b) {
        var sum = Series.builder(a.clock(), Math.max(a.size(), b.size()));
        int i = 0;
        int j = 0;
        while (i < a.size() && j < b.size()) {
            long end = Math.min(a.end(i), b.end(j));
            sum.add(Math.max(a.start(i), b.start(j)), end, a.value(i) + sign * b.value(j));
            i += a.end(i) == end ? 1 : 0;
            j += b.end(j) == end ? 1 : 0;
        }
        return sum.build();
    }

    /** Returns all of the first series, and the second wherever the first has no reading. */
    public static Series join(Series first, Series second) {
        var joined = Series.builder(first.clock(), first.size() + second.size());
        int i = 0;
        int j = 0;
        long at = Long.MIN_VALUE;
        while (i < first.size() || j < second.size()) {
            long next = i < first.size() ? first.start(i) : Long.MAX_VALUE;
            if (j < second.size() && Math.max(at, second.start(j)) < next) {
                joined.add(Math.max(at, second.start(j)), Math.min(next, second.end(j)), second.value(j));
                at = Math.max(at, Math.min(next, second.end(j)));
                j += second.end(j) <= next ? 1 : 0;
            } else {
                joined.add(next, first.end(i), first.value(i));
                at = first.end(i++);
            }
        }
        return joined.build();
    }

    /** Returns the series without some periods. Each is a start and an end instant; they are in order and do not overlap. */
    public static Series without(Series series, long... periods) {
        if (periods.length == 0 || periods[periods.length - 1] <= periods[0]) {
            return series;
        }
        var rest = Series.builder(series.clock(), series.size() + periods.length);
        int next = 0;
        for (int i = 0; i < series.size(); i++) {
            long at = series.start(i);
            for (; next < periods.length && periods[next] < series.end(i); next += 2) {
                rest.add(at, periods[next], series.value(i));
                at = Math.max(at, periods[next + 1]);
                if (at > series.end(i)) {
                    break;
                }
            }
            rest.add(at, series.end(i), series.value(i));
        }
        return rest.build();
    }

    /** Returns the number of seconds that the readings cover. */
    public static long covered(Series series) {
        long seconds = 0;
        for (int i = 0; i < series.size(); i++) {
            seconds += series.end(i) - series.start(i);
        }
        return seconds;
    }

    /** Returns the mean over the time that the readings cover, or nothing where there are none. */
    public static OptionalDouble mean(Series series) {
        double sum = 0;
        for (int i = 0; i < series.size(); i++) {
            sum += series.value(i) * (series.end(i) - series.start(i));
        }
        return series.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(sum / covered(series));
    }
}
