package org.nightline.importer.place;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.series.LocalClock;
import org.nightline.engine.project.Corrections;
import org.nightline.engine.readings.Blocks;
import org.nightline.engine.readings.Readings;
import org.nightline.model.Batch;
import org.nightline.model.Channel;

/** Compares a file's readings with those in use in a channel, timestamp by timestamp. */
final class Overlap {
    private enum Match {
        NEW,
        SAME,
        DIFFERENT,
        BLANK
    }

    private final Readings incoming;
    private final LocalClock clock;
    private final Match[] matches;
    private boolean amongStored;

    /** @param size what a reading of 1 is in metric units */
    Overlap(Readings incoming, double size, LocalClock clock, Channel channel, Blocks blocks) {
        this.incoming = incoming;
        this.clock = clock;
        matches = new Match[incoming.size()];
        Arrays.fill(matches, Match.NEW);
        for (Batch batch : Corrections.fromTheTop(channel)) {
            compare(
                    size,
                    blocks.readings(batch.getReadings()),
                    Corrections.size(batch),
                    LocalClock.parse(batch.getClock()));
        }
    }

    private void compare(double size, Readings old, double oldSize, LocalClock oldClock) {
        for (int i = 0; i < matches.length; i++) {
            if (matches[i] != Match.NEW) {
                continue;
            }
            long stamp = incoming.stamp(i);
            int at = old.indexOf(oldClock.isWall() == clock.isWall() ? stamp : oldClock.instant(clock.local(stamp)));
            double value = size * incoming.value(i);
            if (at >= 0 && !Double.isNaN(old.value(at))) {
                double was = oldSize * old.value(at);
                matches[i] = Double.isNaN(value)
                        ? Match.BLANK
                        : Math.abs(value - was) > 1e-6 * Math.abs(was) ? Match.DIFFERENT : Match.SAME;
            } else {
                amongStored |= at < -1 && -at <= old.size() && !Double.isNaN(value);
            }
        }
    }

    /** Returns the local times at which the file and the channel have different readings. */
    long[] differing() {
        return times(Match.DIFFERENT);
    }

    /** Returns the local times at which the file has a blank or flagged reading, and the channel a valid one. */
    long[] blank() {
        return times(Match.BLANK);
    }

    long same() {
        return Stream.of(matches).filter(Match.SAME::equals).count();
    }

    /** Returns whether the file has readings between stored ones, as a file with a shorter time step has. */
    boolean isAmongStored() {
        return amongStored;
    }

    private long[] times(Match wanted) {
        return IntStream.range(0, matches.length)
                .filter(i -> matches[i] == wanted)
                .mapToLong(i -> clock.local(incoming.stamp(i)))
                .toArray();
    }

    /**
     * Returns the readings at times that the channel lacks. The stamps on both sides of each run stay as blanks, so that
     * scattered ones keep the file's step, and do not stand for the time between them.
     */
    Readings fresh() {
        IntPredicate isNew = i -> i >= 0 && i < matches.length && matches[i] == Match.NEW;
        int[] kept = IntStream.range(0, matches.length)
                .filter(i -> isNew.test(i) || isNew.test(i - 1) || isNew.test(i + 1))
                .toArray();
        return new Readings(
                IntStream.of(kept).mapToLong(incoming::stamp).toArray(),
                IntStream.of(kept)
                        .mapToDouble(i -> isNew.test(i) ? incoming.value(i) : Double.NaN)
                        .toArray());
    }
}
