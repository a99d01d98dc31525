package org.nightline.engine.readings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.LongUnaryOperator;
import java.util.stream.DoubleStream;
import org.nightline.core.series.LocalClock;

/**
 * The first and last totals of a meter's register in one file. The flow between two files follows from them. It is
 * worked out whenever the channel is read, so it holds however files are added, corrected and removed.
 *
 * @param volumePerCount in m³
 * @param highRate in counts a second: the rate that nine in ten of the file's steps stay under, or 0 where it has none
 */
public record Register(
        long firstStamp, double firstTotal, long lastStamp, double lastTotal, double volumePerCount, double highRate) {
    /** A step's flow over this many times that of nearly all others is a meter's change, not water. */
    public static final int IMPLAUSIBLE = 10;

    /**
     * One file's readings.
     *
     * @param scale what its flows are multiplied by
     * @param instant puts its stamps on the clock that all the files share
     */
    public record Source(Readings readings, double scale, LongUnaryOperator instant) {
        private Register register() {
            return readings.register().orElseThrow();
        }

        private double weight() {
            return register().volumePerCount * scale;
        }

        private long step() {
            return readings.size() > 1 ? readings.medianStep() : 0;
        }
    }

    /** The step from one file's last total to the next file's first. */
    public record Seam(long start, long end, double flow) {}

    private record Neighbours(Source before, Source after, long start, long end) {
        /** Converts the later file's counts to the earlier file's. */
        double ratio() {
            return after.weight() / before.weight();
        }

        double counts() {
            return after.register().firstTotal * ratio() - before.register().lastTotal;
        }
    }

    /** Returns the rate that nine in ten of the positive ones stay under, or 0 where none is positive. */
    public static double highRate(DoubleStream rates) {
        double[] sorted = rates.filter(rate -> rate > 0).sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[(int) (0.9 * (sorted.length - 1))];
    }

    /** Returns the counts in a step whose total fell, if a roll-over to zero explains the fall at a likely rate. */
    public static OptionalDouble rolledOver(double totalBefore, double change, double highCounts) {
        if (change >= 0) {
            return OptionalDouble.empty();
        }
        double wrapped = change + Math.pow(10, Math.ceil(Math.log10(totalBefore)));
        return wrapped >= 0 && wrapped <= 2 * highCounts ? OptionalDouble.of(wrapped) : OptionalDouble.empty();
    }

    /** Returns the longest time between totals that gives a flow. The mean over a longer one would hide the night in it. */
    public static long longestGap(long step) {
        return Math.max(LocalClock.HOUR, 2 * step - 1);
    }

    /** Returns the ends of several parts of one file, such as its sheets, if all are of a register with one weight. */
    public static Optional<Register> spanning(List<Source> parts) {
        List<Register> all = parts.stream()
                .flatMap(part -> part.readings.register().stream())
                .toList();
        if (all.size() < parts.size()
                || all.stream().map(Register::volumePerCount).distinct().count() != 1) {
            return Optional.empty();
        }
        Register first = Collections.min(all, Comparator.comparingLong(Register::firstStamp));
        Register last = Collections.max(all, Comparator.comparingLong(Register::lastStamp));
        return Optional.of(new Register(
                first.firstStamp,
                first.firstTotal,
                last.lastStamp,
                last.lastTotal,
                first.volumePerCount,
                Math.max(first.highRate, last.highRate)));
    }

    /** Returns the flows between files, in order of time. Where two files end or start together, the first listed counts. */
    public static List<Seam> seams(List<Source> sources) {
        NavigableMap<Long, Source> starts = new TreeMap<>();
        NavigableMap<Long, Source> ends = new TreeMap<>();
        for (Source source : sources) {
            source.readings.register().ifPresent(register -> {
                starts.putIfAbsent(source.instant.applyAsLong(register.firstStamp), source);
                ends.putIfAbsent(source.instant.applyAsLong(register.lastStamp), source);
            });
        }
        List<Neighbours> pairs = new ArrayList<>();
        ends.forEach((end, before) -> {
            Map.Entry<Long, Source> next = starts.higherEntry(end);
            if (next != null && end.equals(ends.lowerKey(next.getKey()))) {
                pairs.add(new Neighbours(before, next.getValue(), end, next.getKey()));
            }
        });
        if (pairs.isEmpty()) {
            return List.of();
        }
        // Files of one reading have no step or rate of their own, and are judged by those between all the files.
        long[] gaps = pairs.stream().mapToLong(pair -> pair.end - pair.start).toArray();
        Arrays.sort(gaps);
        double usual = highRate(pairs.stream().mapToDouble(pair -> pair.counts() / (pair.end - pair.start)));
        List<Seam> seams = new ArrayList<>();
        pairs.forEach(pair -> flow(pair, gaps[(gaps.length - 1) / 2], usual)
                .ifPresent(flow -> seams.add(new Seam(pair.start, pair.end, flow))));
        return seams;
    }

    /** Judges a seam as a step within a file is judged. A reset, a new meter or a long gap gives no flow. */
    private static OptionalDouble flow(Neighbours pair, long usualGap, double usualRate) {
        Register before = pair.before.register();
        long gap = pair.end - pair.start;
        long step = Math.max(pair.before.step(), pair.after.step());
        double high = gap
                * (step == 0 ? usualRate : Math.max(before.highRate, pair.after.register().highRate * pair.ratio()));
        double counts = rolledOver(before.lastTotal, pair.counts(), high).orElse(pair.counts());
        Readings earlier = pair.before.readings;
        boolean caughtUp = earlier.size() > 1 && earlier.value(earlier.size() - 2) == 0 && counts > 2 * high;
        return counts >= 0
                        && counts <= IMPLAUSIBLE * high
                        && !caughtUp
                        && gap <= longestGap(step == 0 ? usualGap : step)
                ? OptionalDouble.of(Math.rint(1e6 * before.volumePerCount * counts * LocalClock.HOUR / gap)
                        / 1e6
                        * pair.before.scale)
                : OptionalDouble.empty();
    }
}
