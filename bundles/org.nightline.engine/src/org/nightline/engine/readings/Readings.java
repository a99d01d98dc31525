package org.nightline.engine.readings;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.nightline.core.series.LocalClock;

/**
 * A channel's readings as they were imported, in the file's own unit. Stamps rise strictly. A value of NaN is a
 * reading that was blank or flagged: it ends the one before it.
 */
public final class Readings {
    final long[] stamps;
    final double[] values;

    /** Whether all stamps lie one step apart, as a sound logger's do. */
    final boolean even;

    private Optional<Register> register = Optional.empty();

    /** Takes the arrays over: the caller must not change them. */
    public Readings(long[] stamps, double[] values) {
        long uneven = 0;
        for (int i = 1; i < stamps.length; i++) {
            long step = stamps[i] - stamps[i - 1];
            if (stamps[i] <= stamps[i - 1]) {
                throw new IllegalArgumentException("Stamps must rise");
            }
            uneven |= step ^ stamps[1] - stamps[0];
        }
        even = uneven == 0;
        this.stamps = stamps;
        this.values = values;
    }

    /** Returns the same readings, as flows that were made from this register, if from any. */
    public Readings from(Optional<Register> totals) {
        var made = new Readings(stamps, values);
        made.register = totals;
        return made;
    }

    public Optional<Register> register() {
        return register;
    }

    public int size() {
        return stamps.length;
    }

    public long stamp(int index) {
        return stamps[index];
    }

    public double value(int index) {
        return values[index];
    }

    /** Returns the time stamp of the last valid reading. */
    public OptionalLong lastStamp() {
        int index = size() - 1;
        while (index >= 0 && Double.isNaN(values[index])) {
            index--;
        }
        return index < 0 ? OptionalLong.empty() : OptionalLong.of(stamps[index]);
    }

    /** Summarises the valid readings. */
    public DoubleSummaryStatistics statistics() {
        return Arrays.stream(values).filter(value -> !Double.isNaN(value)).summaryStatistics();
    }

    /** Returns the index of a time stamp, or a negative number where no reading has it. */
    public int indexOf(long stamp) {
        return Arrays.binarySearch(stamps, stamp);
    }

    public Readings filter(IntPredicate keep) {
        int[] kept = IntStream.range(0, size()).filter(keep).toArray();
        return new Readings(
                Arrays.stream(kept).mapToLong(i -> stamps[i]).toArray(),
                Arrays.stream(kept).mapToDouble(i -> values[i]).toArray());
    }

    /** Returns the median time between stamps in seconds, or an hour where there is only one reading. */
    public long medianStep() {
        if (size() < 2) {
            return LocalClock.HOUR;
        }
        long first = stamps[1] - stamps[0];
        if (even) {
            return first;
        }
        int same = 0;
        for (int i = 1; i < size(); i++) {
            same += stamps[i] - stamps[i - 1] == first ? 1 : 0;
        }
        if (2 * same >= size()) {
            return first;
        }
        long[] steps = new long[size() - 1];
        Arrays.setAll(steps, i -> stamps[i + 1] - stamps[i]);
        Arrays.sort(steps);
        return steps[(steps.length - 1) / 2];
    }
}
