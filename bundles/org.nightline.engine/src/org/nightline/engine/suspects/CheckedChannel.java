package org.nightline.engine.suspects;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.nightline.core.Role;
import org.nightline.core.series.Series;

/** A channel that is checked for faults, or used to confirm another's. Its readings are fetched only when they are needed. */
public final class CheckedChannel {
    final boolean isFlow;
    final Optional<Role> role;
    final int sign;
    private final Supplier<Series> source;
    private Optional<Series> series = Optional.empty();
    private double[] sorted = {};

    /** @param sign −1 for a flow that is subtracted */
    public CheckedChannel(boolean isFlow, Optional<Role> role, int sign, Supplier<Series> source) {
        this.isFlow = isFlow;
        this.role = role;
        this.sign = sign;
        this.source = source;
    }

    public Series series() {
        if (series.isEmpty()) {
            series = Optional.of(source.get());
        }
        return series.orElseThrow();
    }

    public boolean is(Role wanted) {
        return role.equals(Optional.of(wanted));
    }

    /** Returns a quantile of a sample of the readings, or NaN where there are none. */
    double quantile(double share) {
        Series all = series();
        if (sorted.length == 0) {
            // An odd stride that three does not divide comes round to every time of day.
            int stride = all.size() < 1500 ? 1 : all.size() / 3000 * 6 + 5;
            sorted = IntStream.iterate(0, i -> i < all.size(), i -> i + stride)
                    .mapToDouble(all::value)
                    .sorted()
                    .toArray();
        }
        return sorted.length == 0 ? Double.NaN : sorted[(int) (share * (sorted.length - 1))];
    }

    /** Returns the mean over the part of a period that has readings, or NaN where no part has. */
    static double mean(Series series, long from, long to) {
        double sum = 0;
        long seconds = 0;
        for (int i = series.indexAt(from); i < series.size() && series.start(i) < to; i++) {
            long length = Math.min(to, series.end(i)) - Math.max(from, series.start(i));
            sum += series.value(i) * length;
            seconds += length;
        }
        return sum / seconds;
    }
}
