package org.nightline.importer.read;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.nightline.core.results.Finding;
import org.nightline.core.series.LocalClock;
import org.nightline.core.text.Message;
import org.nightline.core.units.LoggerUnit;
import org.nightline.engine.readings.Packing;
import org.nightline.engine.readings.Readings;
import org.nightline.importer.detect.Field;
import org.nightline.importer.detect.LoggingOnChange;
import org.nightline.importer.detect.Resolution;
import org.nightline.importer.detect.Spacing;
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
    private final CaseCount strays = new CaseCount();
    private final CaseCount swapped = new CaseCount();
    private final CaseCount onChange = new CaseCount();
    private final CaseCount coarse = new CaseCount();
    private final VolumeConversion volumes = new VolumeConversion();

    /** @param registers gets the channels that were running totals */
    TimeOrdering(ReadOptions options, UtcOffsets utcOffsets, Set<LoggerChannel> registers) {
        this.registers = registers;
        this.options = options;
        local = utcOffsets.isLocal();
        timeZone = utcOffsets.zoneOfStamps();
    }

    /** Reads a channel. Ask for the result once all the file's channels are read, since an idle meter is understood from the others. */
    Supplier<LoggerChannel> channel(String zone, Field field, ReadingBuffer buffer, LocalClock clock) {
        boolean isAsWritten = timeZone.isEmpty()
                && !options.endStamped()
                && field.factor() == 1
                && field.unit().filter(LoggerUnit::isVolume).isEmpty();
        return (isAsWritten ? buffer.takePacked(clock) : Optional.<ReadingBuffer.Packed>empty())
                .map(packed -> done(LoggerChannel.of(zone, field, clock, packed.block(), packed.summary())))
                .orElseGet(() -> converted(zone, field, buffer.take(), clock));
    }

    private static Supplier<LoggerChannel> done(LoggerChannel channel) {
        return () -> channel;
    }

    private Supplier<LoggerChannel> converted(String zone, Field field, Packing.Raw raw, LocalClock clock) {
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
        Readings ordered = rising && timeZone.isEmpty() || isRising(stamps)
                ? new Readings(stamps, raw.values())
                : inOrder(raw, field.name(), clock);
        boolean sparse = ordered.size() > 1
                && Spacing.isSparse(
                        ordered.stamp(ordered.size() - 1) - ordered.stamp(0),
                        ordered.size(),
                        Spacing.firstStep(ordered::stamp, ordered.size()));
        Readings readings = sparse ? withSoundDates(ordered, field.name(), clock) : ordered;
        int lost = nowhere + ordered.size() - readings.size();
        if (volume.isEmpty()) {
            Readings placed =
                    options.endStamped() ? startStamped(readings) : sparse ? held(readings, field.name()) : readings;
            return done(LoggerChannel.of(zone, field, clock, placed, lost));
        }
        Function<Volumes, LoggerChannel> convert = kind -> {
            LoggerChannel channel = LoggerChannel.of(
                            zone,
                            field.in(Optional.of(LoggerUnit.CUBIC_METRES_AN_HOUR)),
                            clock,
                            flows(readings, kind, volume.get(), field.name(), clock),
                            lost)
                    .counting(volume.get().size());
            if (kind == Volumes.CUMULATIVE) {
                registers.add(channel);
            }
            return channel;
        };
        return options.volumes()
                .or(() -> VolumeConversion.kindOf(readings, field.name()))
                .map(convert)
                .map(TimeOrdering::done)
                .orElse(() -> convert.apply(VolumeConversion.kindBeside(!registers.isEmpty(), readings, field.name())));
    }

    private Readings flows(Readings readings, Volumes kind, WrittenUnit unit, String name, LocalClock clock) {
        // A running total belongs to its instant, so it has no step to be shifted by.
        Readings flows = volumes.toFlows(
                options.endStamped() && kind != Volumes.CUMULATIVE ? startStamped(readings) : readings,
                kind,
                unit,
                name,
                clock);
        Resolution.ifCoarse(flows, unit.size())
                .ifPresent(count -> coarse.add(() -> msg(
                        "“{channel}”, which counts in steps of {volume}",
                        name,
                        new WrittenUnit(unit.unit(), count / unit.unit().toMetric(1)).amount())));
        return flows;
    }

    /** Leaves out the readings whose year must be wrong, and notices dates whose day and month seem to be swapped. */
    private Readings withSoundDates(Readings readings, String name, LocalClock clock) {
        IntFunction<Message> place =
                i -> msg("{time} in “{channel}”", LocalClock.format(clock.local(readings.stamp(i))), name);
        BitSet far = Spacing.strays(readings);
        far.stream().filter(i -> !Double.isNaN(readings.value(i))).forEach(i -> strays.add(() -> place.apply(i)));
        Readings kept = far.isEmpty() ? readings : readings.filter(i -> !far.get(i));
        if (Spacing.looksSwapped(kept, clock)) {
            swapped.add(() -> place.apply(far.nextClearBit(0)));
        }
        return kept;
    }

    private Readings held(Readings readings, String name) {
        Optional<Readings> filled = LoggingOnChange.filled(readings);
        filled.ifPresent(any -> onChange.add(() -> msg("“{name}”", name)));
        return filled.orElse(readings);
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
        strays.append(later.strays);
        swapped.append(later.swapped);
        onChange.append(later.onChange);
        coarse.append(later.coarse);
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
        strays.warning((count, first) -> msg(
                        "{count, plural, one {# reading is dated more than a year from the others, and was left out. It is at {first}.} other {# readings are dated more than a year from the others, and were left out. The first is at {first}.}} The date may have been mistyped, or the logger's clock may have been reset.",
                        count,
                        first))
                .ifPresent(findings::add);
        swapped.warning((count, first) -> msg(
                        "The readings are on single days that are a month apart, starting at {first}. The day and month seem to have been swapped, as a spreadsheet may do when it opens a file. Check the dates, and import the logger's original file if they are wrong.",
                        first))
                .ifPresent(findings::add);
        onChange.warning((count, first) -> msg(
                        "{count, plural, one {The channel {first} seems to have been logged only when its value changed.} other {# channels seem to have been logged only when their values changed. The first is {first}.}} Each value was therefore repeated until the next reading, where that follows within {hours} hours. A shorter outage of the logger cannot be told from a steady value.",
                        count,
                        first,
                        LoggingOnChange.LONGEST_HOURS))
                .ifPresent(findings::add);
        coarse.warning((count, first) -> msg(
                        "{count, plural, one {The resolution of one meter is too coarse for its night flow. It is {first}.} other {The resolution of # meters is too coarse for their night flow. The first is {first}.}} The minimum night flow (MNF) may be understated by up to one such step per hour. A longer MNF averaging period reduces this error.",
                        count,
                        first))
                .ifPresent(findings::add);
        return findings;
    }
}
