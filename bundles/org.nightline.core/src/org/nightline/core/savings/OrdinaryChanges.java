package org.nightline.core.savings;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The falls that a zone showed when no work was done: the comparison of the nights before and after, made with the same
 * gap at every earlier date.
 */
final class OrdinaryChanges {
    private final DailyLeakage source;
    private final int nights;
    private final int shift;
    private final int end;
    /** The first day of the earlier window of each comparison. */
    private final int[] starts;

    /**
     * @param gap the days between the last night before and the first night after
     * @param end the last day that a comparison may use
     */
    OrdinaryChanges(DailyLeakage source, int nights, int gap, int end, List<WorkPeriod> work) {
        this.source = source;
        this.nights = nights;
        this.end = end;
        shift = nights + gap;
        int span = shift + nights - 1;
        starts = IntStream.rangeClosed(source.firstDay(), end - span)
                .filter(start -> isFree(work, start, start + span))
                .toArray();
    }

    private static boolean isFree(List<WorkPeriod> work, int from, int to) {
        for (WorkPeriod period : work) {
            if (period.overlaps(from, to)) {
                return false;
            }
        }
        return true;
    }

    /** Returns the fall of a value's median in each comparison, or NaN where either side lacks half of its nights. */
    double[] falls(IntToDoubleFunction value) {
        int first = source.firstDay();
        double[] medians = starts.length == 0
                ? new double[0]
                : runningMedians(
                        IntStream.rangeClosed(first, end).mapToDouble(value).toArray());
        return Arrays.stream(starts)
                .mapToDouble(start -> medians[start - first] - medians[start - first + shift])
                .toArray();
    }

    /** Keeps the window sorted as it slides, since a programme may ask this of thousands of zones. */
    private double[] runningMedians(double[] values) {
        double[] medians = new double[values.length - nights + 1];
        double[] sorted = new double[nights];
        int size = 0;
        for (int i = 0; i < values.length; i++) {
            if (i >= nights && !Double.isNaN(values[i - nights])) {
                int at = Arrays.binarySearch(sorted, 0, size, values[i - nights]);
                size--;
                System.arraycopy(sorted, at + 1, sorted, at, size - at);
            }
            if (!Double.isNaN(values[i])) {
                int found = Arrays.binarySearch(sorted, 0, size, values[i]);
                int at = found < 0 ? -found - 1 : found;
                System.arraycopy(sorted, at, sorted, at + 1, size - at);
                sorted[at] = values[i];
                size++;
            }
            if (i >= nights - 1) {
                medians[i - nights + 1] =
                        2 * size < nights ? Double.NaN : (sorted[(size - 1) / 2] + sorted[size / 2]) / 2;
            }
        }
        return medians;
    }
}
