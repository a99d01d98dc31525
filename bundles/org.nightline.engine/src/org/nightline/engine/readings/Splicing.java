package org.nightline.engine.readings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.nightline.core.series.LocalClock;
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

    /** A period in which one series counts. */
    private record Stretch(Series series, long start, long end) {}

    /** Joins many series, each wherever those before it have no reading. Each reading is copied once. */
    public static Series join(LocalClock clock, List<Series> layers) {
        if (layers.size() == 1) {
            return layers.getFirst();
        }
        NavigableMap<Long, Long> covered = new TreeMap<>();
        List<Stretch> stretches = new ArrayList<>();
        for (Series layer : layers) {
            for (int from = 0, to = 1; from < layer.size(); to++) {
                if (to == layer.size() || layer.start(to) > layer.end(to - 1)) {
                    cover(new Stretch(layer, layer.start(from), layer.end(to - 1)), covered, stretches);
                    from = to;
                }
            }
        }
        stretches.sort(Comparator.comparingLong(Stretch::start));
        var joined =
                Series.builder(clock, layers.stream().mapToInt(Series::size).sum());
        for (Stretch stretch : stretches) {
            Series series = stretch.series;
            for (int i = series.indexAt(stretch.start); i < series.size() && series.start(i) < stretch.end; i++) {
                joined.add(
                        Math.max(stretch.start, series.start(i)),
                        Math.min(stretch.end, series.end(i)),
                        series.value(i));
            }
        }
        return joined.build();
    }

    /** Adds the parts of a stretch that are not covered yet, and marks all of it as covered. */
    private static void cover(Stretch next, NavigableMap<Long, Long> covered, List<Stretch> stretches) {
        Map.Entry<Long, Long> before = covered.floorEntry(next.start);
        long start = before != null && before.getValue() >= next.start ? before.getKey() : next.start;
        Map<Long, Long> touching = covered.subMap(start, true, next.end, true);
        long at = next.start;
        for (Map.Entry<Long, Long> period : touching.entrySet()) {
            if (period.getKey() > at) {
                stretches.add(new Stretch(next.series, at, period.getKey()));
            }
            at = Math.max(at, period.getValue());
        }
        if (next.end > at) {
            stretches.add(new Stretch(next.series, at, next.end));
        }
        touching.clear();
        covered.put(start, Math.max(at, next.end));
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
