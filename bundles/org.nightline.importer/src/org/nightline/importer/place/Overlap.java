package org.nightline.importer.place;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.series.LocalClock;
import org.nightline.engine.project.ChannelFiles;
import org.nightline.engine.project.Corrections;
import org.nightline.engine.readings.Blocks;
import org.nightline.engine.readings.Readings;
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
    private boolean otherTotals;

    /** @param size what a reading of 1 is in metric units */
    Overlap(Readings incoming, double size, LocalClock clock, Channel channel, Blocks blocks) {
        this.incoming = incoming;
        this.clock = clock;
        matches = new Match[incoming.size()];
        Arrays.fill(matches, Match.NEW);
        List<ChannelFiles.ListedFile> near = incoming.size() == 0
                ? List.of()
                : new ChannelFiles(channel, blocks)
                        .near(clock.local(incoming.stamp(0)), clock.local(incoming.stamp(incoming.size() - 1)));
        for (ChannelFiles.ListedFile entry : near) {
            compare(
                    size,
                    entry.file().readings(),
                    Corrections.size(entry.batch()),
                    LocalClock.parse(entry.file().clock()));
        }
    }

    private void compare(double size, Readings old, double oldSize, LocalClock oldClock) {
        old.register()
                .ifPresent(stored -> incoming.register()
                        .ifPresent(totals -> otherTotals |=
                                totals.firstStamp() == stored.firstStamp() && totals.firstTotal() != stored.firstTotal()
                                        || totals.lastStamp() == stored.lastStamp()
                                                && totals.lastTotal() != stored.lastTotal()));
        if (old.size() == 0) {
            return;
        }
        // No two clocks are more than a day apart.
        int found = incoming.indexOf(old.stamp(0) - LocalClock.DAY);
        long end = old.stamp(old.size() - 1) + LocalClock.DAY;
        for (int i = found < 0 ? -found - 1 : found; i < matches.length && incoming.stamp(i) <= end; i++) {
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

    /** Returns whether a register starts or ends with another total than a stored file has at the same time. */
    boolean hasOtherTotals() {
        return otherTotals;
    }
}
