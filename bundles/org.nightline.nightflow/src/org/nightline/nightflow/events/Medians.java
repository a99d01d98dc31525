package org.nightline.nightflow.events;

import java.util.Arrays;

/** Medians that skip what is not finite and allocate nothing, since a zone needs some ten thousand of them. */
public final class Medians {
    private double[] held = new double[64];
    private int size;

    public void add(double value) {
        if (Math.abs(value) < Double.MAX_VALUE) {
            if (size == held.length) {
                held = Arrays.copyOf(held, 2 * size);
            }
            // Adding zero makes −0 a plain 0, which a difference's sign needs.
            held[size++] = value + 0.0;
        }
    }

    int size() {
        return size;
    }

    /** Returns the median of a range of values. The range is cut off at the ends of the array. */
    public double of(double[] values, int from, int to) {
        for (int i = Math.max(0, from); i < Math.min(values.length, to); i++) {
            add(values[i]);
        }
        return take();
    }

    /** Returns the median of the added values, or NaN if there are none, and forgets them. */
    public double take() {
        int count = size;
        size = 0;
        if (count == 0) {
            return Double.NaN;
        }
        double upper = select(count, count / 2);
        double lower = count % 2 == 1 ? upper : held[0];
        for (int i = 1; count % 2 == 0 && i < count / 2; i++) {
            lower = held[i] > lower ? held[i] : lower;
        }
        return (lower + upper) / 2;
    }

    /** Selection by partition, which leaves the smaller values before the one of this rank. */
    private double select(int count, int rank) {
        int left = 0;
        int right = count;
        while (right - left > 1) {
            double pivot = held[rank];
            int below = partition(left, right, pivot);
            if (rank < below) {
                right = below;
            } else if (below > left) {
                left = below;
            } else {
                // The pivot is the least, so those that equal it come first.
                left = Math.max(left + 1, partition(left, right, Math.nextUp(pivot)));
                if (rank < left) {
                    return pivot;
                }
            }
        }
        return held[rank];
    }

    /** Moves the values under a limit to the front, and says where they end. The sign of a difference takes no branch. */
    private int partition(int from, int to, double limit) {
        double[] values = held;
        int end = from;
        for (int i = from; i < to; i++) {
            double value = values[i];
            values[i] = values[end];
            values[end] = value;
            end += (int) (Double.doubleToRawLongBits(value - limit) >>> 63);
        }
        return end;
    }

    /** Returns the running median of an odd number of values around each. At the two ends the window keeps its width. */
    static double[] running(double[] values, int width) {
        if (width == ComparableDays.WEEK && values.length > width) {
            return ofWeeks(values);
        }
        double[] medians = new double[values.length];
        if (values.length <= width) {
            Arrays.fill(medians, new Medians().of(values, 0, width));
            return medians;
        }
        double[] sorted = new double[width];
        int count = 0;
        for (int next = 0; next < values.length; next++) {
            double leaving = next < width ? Double.NaN : values[next - width];
            // The coming value takes the place of the leaving one, or the first free one, and sinks or rises from
            // there.
            double coming = values[next];
            int at = Double.isNaN(leaving) ? count++ : 0;
            while (!Double.isNaN(leaving) && sorted[at] != leaving) {
                at++;
            }
            for (; at > 0 && sorted[at - 1] > coming; at--) {
                sorted[at] = sorted[at - 1];
            }
            for (; at + 1 < count && !(sorted[at + 1] >= coming); at++) {
                sorted[at] = sorted[at + 1];
            }
            sorted[at] = coming;
            count -= Double.isNaN(coming) ? 1 : 0;
            boolean last = next + 1 == values.length;
            if (next + 1 >= width || last) {
                double median = count == 0 ? Double.NaN : (sorted[(count - 1) / 2] + sorted[count / 2]) / 2;
                for (int i = next < width ? 0 : next - width / 2; i <= (last ? next : next - width / 2); i++) {
                    medians[i] = median;
                }
            }
        }
        return medians;
    }

    /**
     * The same for a width of seven, which a zone needs fifty times. Sorting noise stalls the processor at every other
     * comparison, so this has none: the bits of positive numbers are ordered as they are, and two neighbours share six days.
     */
    private static double[] ofWeeks(double[] values) {
        int count = values.length;
        double[] medians = new double[count];
        long[] bits = new long[count];
        for (int i = 0; i < count; i++) {
            bits[i] = values[i] > 0 ? Double.doubleToRawLongBits(values[i]) : -1;
        }
        var plainly = new Medians();
        for (int at = 3; at + 3 < count; at += 2) {
            long a = bits[at - 2];
            long b = bits[at - 1];
            long c = bits[at];
            long d = bits[at + 1];
            long e = bits[at + 2];
            long f = bits[at + 3];
            long before = bits[at - 3];
            long after = at + 4 < count ? bits[at + 4] : -1;
            if ((before | a | b | c | d | e | f | after) < 0) {
                medians[at] = plainly.of(values, at - 3, at + 4);
                medians[at + 1] = plainly.of(values, at - 2, at + 5);
                continue;
            }
            // Each three are sorted, and the lesser of each opposite pair are then the lower half of the six.
            long low = min(min(a, b), c);
            long high = max(max(a, b), c);
            long middle = a ^ b ^ c ^ low ^ high;
            long otherLow = min(min(d, e), f);
            long otherHigh = max(max(d, e), f);
            long otherMiddle = d ^ e ^ f ^ otherLow ^ otherHigh;
            long third = max(max(min(low, otherHigh), min(middle, otherMiddle)), min(high, otherLow));
            long fourth = min(min(max(low, otherHigh), max(middle, otherMiddle)), max(high, otherLow));
            medians[at] = Double.longBitsToDouble(max(third, min(fourth, before)));
            medians[at + 1] = Double.longBitsToDouble(max(third, min(fourth, after)));
        }
        Arrays.fill(medians, 0, 3, medians[3]);
        Arrays.fill(medians, count - 3, count, medians[count - 4]);
        return medians;
    }

    private static long min(long a, long b) {
        return b + (a - b & a - b >> 63);
    }

    private static long max(long a, long b) {
        return a - (a - b & a - b >> 63);
    }
}
