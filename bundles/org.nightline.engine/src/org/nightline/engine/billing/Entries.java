package org.nightline.engine.billing;

import java.util.Arrays;

/**
 * One account's bills or meter readings. It is filled again for each account, since an object for each of millions of
 * bills would take most of an import's time. A period runs from its start up to its end. An entry with only a date ends
 * where it starts.
 */
public final class Entries {
    String account = "";
    int size;
    int[] starts = new int[16];
    int[] ends = new int[16];
    double[] values = new double[16];
    boolean[] estimated = new boolean[16];

    public void begin(String id) {
        account = id;
        size = 0;
    }

    public void add(int start, int end, double value) {
        add(start, end, value, false);
    }

    /** Adds an entry in its place: by start, then by end, then by falling value. */
    void add(int start, int end, double value, boolean isEstimated) {
        if (size == starts.length) {
            starts = Arrays.copyOf(starts, 2 * size);
            ends = Arrays.copyOf(ends, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
            estimated = Arrays.copyOf(estimated, 2 * size);
        }
        int at = size++;
        for (; at > 0 && starts[at - 1] >= start && isAfter(at - 1, start, end, value); at--) {
            move(at - 1, at);
        }
        starts[at] = start;
        ends[at] = end;
        values[at] = value;
        estimated[at] = isEstimated;
    }

    private boolean isAfter(int index, int start, int end, double value) {
        return starts[index] > start
                || starts[index] == start && (ends[index] > end || ends[index] == end && values[index] < value);
    }

    private void move(int from, int to) {
        starts[to] = starts[from];
        ends[to] = ends[from];
        values[to] = values[from];
        estimated[to] = estimated[from];
    }

    void remove(int index) {
        size--;
        for (int i = index; i < size; i++) {
            move(i + 1, i);
        }
    }

    boolean hasPeriodOf(int index, Entries other, int otherIndex) {
        return starts[index] == other.starts[otherIndex] && ends[index] == other.ends[otherIndex];
    }

    /** Returns the days that an entry shares with a period. */
    int overlap(int index, int start, int end) {
        return Math.max(0, Math.min(end, ends[index]) - Math.max(start, starts[index]));
    }

    /** Tells whether a credit lies in a period, so that a second bill for that period is a correction. */
    boolean hasCreditIn(int start, int end) {
        for (int i = 0; i < size; i++) {
            if (values[i] < 0 && (overlap(i, start, end) > 0 || starts[i] == start)) {
                return true;
            }
        }
        return false;
    }
}
