package org.nightline.importer.read;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.nightline.core.results.Finding;
import org.nightline.core.series.LocalClock;
import org.nightline.core.text.Message;
import org.nightline.core.units.LoggerUnit;
import org.nightline.engine.readings.Packing;
import org.nightline.engine.readings.Readings;
import org.nightline.importer.detect.Field;
import org.nightline.importer.parse.StampParser;
import org.nightline.importer.parse.WrittenUnit;

/** Puts a channel's readings in order of time, across clock changes, and counts those that have no place. */
final class TimeOrdering {
    private final ReadOptions options;
    private final Set<LoggerChannel> registers;
    /** Whether the stamps carry no offset. */
    private final boolean local;

    private final Optional<ZoneId> timeZone;
    private final CaseCount repeated = new CaseCount();
    private final CaseCount skipped = new CaseCount();
    private final CaseCount midnights = new CaseCount();
    private final VolumeConversion volumes = new VolumeConversion();

    /** @param registers gets the channels that were running totals */
    TimeOrdering(ReadOptions options, UtcOffsets utcOffsets, Set<LoggerChannel> registers) {
        this.registers = registers;
        this.options = options;
        local = utcOffsets.isLocal();
        timeZone = utcOffsets.zoneOfStamps();
    }

    LoggerChannel channel(String zone, Field field, ReadingBuffer buffer, LocalClock clock) {
        boolean isAsWritten = timeZone.isEmpty()
                && !options.endStamped()
                && field.factor() == 1
                && field.unit().filter(LoggerUnit::isVolume).isEmpty();
        return (isAsWritten ? buffer.takePacked(clock) : Optional.<ReadingBuffer.Packed>empty())
                .map(packed -> LoggerChannel.of(zone, field, clock, packed.block(), packed.summary()))
                .orElseGet(() -> converted(zone, field, buffer.take(), clock));
    }

    private LoggerChannel converted(String zone, Field field, Packing.Raw raw, LocalClock clock) {
        long[] stamps = raw.stamps();
        boolean rising = isRising(stamps);
        if (!rising) {
            endOfDay(stamps);
        }
        int nowhere = local && timeZone.isPresent()
                ? toInstants(stamps, timeZone.get().getRules(), clock)
                : 0;
        Optional<WrittenUnit> volume =
                field.unit().filter(LoggerUnit::isVolume).map(unit -> new WrittenUnit(unit, field.factor()));
        if (volume.isEmpty() && field.factor() != 1) {
            // Without the noise in its last digits, a product packs as small as the reading did.
            double[] values = raw.values();
            Arrays.setAll(
                    values,
                    i -> Math.abs(values[i] * field.factor()) < 1e5
                            ? Math.rint(1e9 * values[i] * field.factor()) / 1e9
                            : values[i] * field.factor());
        }
        Readings readings = rising && timeZone.isEmpty() || isRising(stamps)
                ? new Readings(stamps, raw.values())
                : inOrder(raw, field.name(), clock);
        Optional<Volumes> kind = volume.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        options.volumes().isPresent()
                                ? options.volumes().get()
                                : VolumeConversion.kindOf(readings, field.name()));
        // A running total belongs to its instant, so it has no step to be shifted by.
        if (options.endStamped() && !kind.equals(Optional.of(Volumes.CUMULATIVE))) {
            readings = startStamped(readings);
        }
        LoggerChannel channel = kind.isEmpty()
                ? LoggerChannel.of(zone, field, clock, readings, nowhere)
                : LoggerChannel.of(
                                zone,
                                field.in(Optional.of(LoggerUnit.CUBIC_METRES_AN_HOUR)),
                                clock,
                                volumes.toFlows(readings, kind.get(), volume.get(), field.name(), clock),
                                nowhere)
                        .counting(volume.get().size());
        if (kind.equals(Optional.of(Volumes.CUMULATIVE))) {
            registers.add(channel);
        }
        return channel;
    }

    /** Moves a day's last timestamp to 24:00, where a logger writes it as 00:00 of the same day. */
    private void endOfDay(long[] stamps) {
        for (int i = 1; local && i < stamps.length; i++) {
            long next = stamps[i] + LocalClock.DAY;
            if (stamps[i] < stamps[i - 1]
                    && stamps[i] % LocalClock.DAY == 0
                    && next > stamps[i - 1]
                    && next - stamps[i - 1] <= LocalClock.HOUR
                    && (i + 1 < stamps.length ? stamps[i + 1] > next : stamps[0] != stamps[i])) {
                stamps[i] = next;
                midnights.add(() -> verbatim(LocalClock.format(next)));
            }
        }
    }

    /** Turns local times into instants, and returns how many do not exist. A time in the hour that autumn repeats is the second of the two once the file has passed the first. */
    private int toInstants(long[] stamps, ZoneRules rules, LocalClock clock) {
        int size = stamps.length;
        boolean newestFirst = size > 1 && stamps[0] > stamps[size - 1];
        int nowhere = 0;
        long last = Long.MIN_VALUE;
        for (int n = 0; n < size; n++) {
            int i = newestFirst ? size - 1 - n : n;
            long time = stamps[i];
            List<ZoneOffset> valid = rules.getValidOffsets(LocalClock.dateTime(time));
            if (valid.isEmpty()) {
                skipped.add(() -> msg("{time} in {timeZone}", LocalClock.format(time), clock.toString()));
                stamps[i] = StampParser.INVALID;
                nowhere++;
            } else {
                long earlier = time - valid.getFirst().getTotalSeconds();
                stamps[i] = earlier <= last ? time - valid.getLast().getTotalSeconds() : earlier;
                last = stamps[i];
            }
        }
        return nowhere;
    }

    private static boolean isRising(long[] stamps) {
        for (int i = 1; i < stamps.length; i++) {
            if (stamps[i] <= stamps[i - 1]) {
                return false;
            }
        }
        return stamps.length == 0 || stamps[0] != StampParser.INVALID;
    }

    /** Sorts the readings by time. Where a timestamp is repeated, the first in the file is kept. */
    private Readings inOrder(Packing.Raw raw, String name, LocalClock clock) {
        long[] stamps = raw.stamps();
        // Stamp and place share one long, so that a plain sort keeps the file's order among equal stamps.
        int bits = 26;
        long[] keys = IntStream.range(0, stamps.length)
                .filter(i -> stamps[i] != StampParser.INVALID)
                .mapToLong(i -> stamps[i] << bits | i)
                .sorted()
                .toArray();
        long[] sorted = new long[keys.length];
        double[] values = new double[keys.length];
        int size = 0;
        for (long key : keys) {
            if (size > 0 && sorted[size - 1] == key >> bits) {
                repeated.add(() -> msg("{time} in “{channel}”", LocalClock.format(clock.local(key >> bits)), name));
            } else {
                sorted[size] = key >> bits;
                values[size++] = raw.values()[(int) (key & (1L << bits) - 1)];
            }
        }
        return new Readings(Arrays.copyOf(sorted, size), Arrays.copyOf(values, size));
    }

    /** Moves each reading back to the timestamp before it, or by one step after a gap. */
    private static Readings startStamped(Readings readings) {
        long step = readings.medianStep();
        long[] stamps = new long[readings.size()];
        double[] values = new double[readings.size()];
        Arrays.setAll(
                stamps,
                i -> i > 0 && readings.stamp(i) - readings.stamp(i - 1) < 2 * step
                        ? readings.stamp(i - 1)
                        : readings.stamp(i) - step);
        Arrays.setAll(values, readings::value);
        return new Readings(stamps, values);
    }

    TimeOrdering append(TimeOrdering later) {
        repeated.append(later.repeated);
        skipped.append(later.skipped);
        midnights.append(later.midnights);
        volumes.append(later.volumes);
        return this;
    }

    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>(volumes.findings());
        repeated.warning((count, first) -> Message.sentences(
                        msg(
                                "{count, plural, one {# reading has a repeated timestamp, at {first}.} other {# readings have a repeated timestamp. The first is at {first}.}} Only the first reading for each timestamp is used.",
                                count,
                                first),
                        timeZone.isEmpty() && local
                                ? msg("If the clocks went back at that time, give the time zone.")
                                : Message.EMPTY))
                .ifPresent(findings::add);
        skipped.warning((count, first) -> msg(
                        "{count, plural, one {# reading falls in the hour that is skipped when the clocks go forward, and was left out. It is at {first}.} other {# readings fall in the hour that is skipped when the clocks go forward, and were left out. The first is at {first}.}}",
                        count,
                        first))
                .ifPresent(findings::add);
        midnights
                .note((count, first) -> msg(
                        "{count, plural, one {# timestamp of 00:00 comes at the end of its day, and was read as 24:00. It is now {first}.} other {# timestamps of 00:00 come at the end of their day, and were read as 24:00. The first is now {first}.}}",
                        count,
                        first))
                .ifPresent(findings::add);
        return findings;
    }
}
