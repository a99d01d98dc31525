package org.nightline.core.rules;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Robust statistics of small samples. */
public final class Statistics {
    private Statistics() {}

    /** NaN where there are no values. */
    public static double median(double... values) {
        return median(values, 0, values.length);
    }

    /** Of the values from one index up to another, as far as the array has them. */
    public static double median(double[] values, int from, int to) {
        double[] sorted = Arrays.copyOfRange(values, Math.max(0, from), Math.min(values.length, to));
        Arrays.sort(sorted);
        return sorted.length == 0 ? Double.NaN : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    public static <T> double median(List<T> items, ToDoubleFunction<T> value) {
        return median(items.stream().mapToDouble(value).toArray());
    }

    /** The index of the first lowest value. */
    public static int lowest(double[] values) {
        int lowest = 0;
        for (int i = 1; i < values.length; i++) {
            lowest = values[i] < values[lowest] ? i : lowest;
        }
        return lowest;
    }

    public record Line(double intercept, double slope) {}
    /** By least squares. Both parts are NaN where all x are alike. */
    public static Line line(double[] x, double[] y) {
        double meanX = Arrays.stream(x).average().orElseThrow();
        double meanY = Arrays.stream(y).average().orElseThrow();
        double slope = IntStream.range(0, x.length)
                        .mapToDouble(i -> (x[i] - meanX) * (y[i] - meanY))
                        .sum()
                / Arrays.stream(x).map(each -> (each - meanX) * (each - meanX)).sum();
        return new Line(meanY - slope * meanX, slope);
    }
}
