package org.nightline.importer.read;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.LongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nightline.core.results.Finding;
import org.nightline.core.series.LocalClock;
import org.nightline.core.text.Message;
import org.nightline.engine.readings.Readings;
import org.nightline.engine.readings.Register;
import org.nightline.engine.readings.Spans;
import org.nightline.importer.parse.OpenQuestion;
import org.nightline.importer.parse.Vocabulary;
import org.nightline.importer.parse.WrittenUnit;

/** Turns volumes into flows in m³/h. What a meter's fault would make a spike or a night minimum becomes missing. */
final class VolumeConversion {

    private static final int LONGEST_STRAY = 3;
    private final CaseCount strays = new CaseCount();
    private final CaseCount jumps = new CaseCount();
    private final CaseCount rollOvers = new CaseCount();
    private final Map<Volumes, CaseCount> converted = new EnumMap<>(Volumes.class);
    /** Detects whether volumes are a running total. A running total hardly ever falls; volumes of steps fall about every other time. */
    static Optional<Volumes> kindOf(Readings readings, String name) {
        double[] values = IntStream.range(0, readings.size())
                .mapToDouble(readings::value)
                .filter(value -> !Double.isNaN(value))
                .toArray();
        long rises = IntStream.range(1, values.length)
                .filter(i -> values[i] > values[i - 1])
                .count();
        long falls = IntStream.range(1, values.length)
                .filter(i -> values[i] < values[i - 1])
                .count();
        if (Vocabulary.REGISTER.isIn(name) || rises >= 12 && rises >= 6 * falls) {
            return Optional.of(Volumes.CUMULATIVE);
        }
        // A bypass is shut most of the time, and then its volumes are zero.
        boolean idle = values.length >= 12
                && 2 * DoubleStream.of(values).filter(value -> value == 0).count() > values.length
                && (rises == 0 || falls > 0 && values[values.length - 1] == 0);
        return Optional.of(Volumes.INTERVAL)
                .filter(kind -> falls >= 4 && 4 * falls >= rises || values.length == 0 || idle);
    }

    /** Takes volumes that never fall for an idle meter's running total, where the file has other running totals. Refuses any others. */
    static Volumes kindBeside(boolean registers, Readings readings, String name) {
        Readings valid = readings.filter(i -> !Double.isNaN(readings.value(i)));
        if (registers && IntStream.range(1, valid.size()).allMatch(i -> valid.value(i) >= valid.value(i - 1))) {
            return Volumes.CUMULATIVE;
        }
        throw OpenQuestion.VOLUMES.refusal(msg(
                "“{channel}” is a volume, which could be either the volume in each logging interval or a meter's cumulative total.",
                name));
    }

    Readings toFlows(Readings readings, Volumes kind, WrittenUnit unit, String name, LocalClock clock) {
        converted.computeIfAbsent(kind, key -> new CaseCount()).add(() -> msg("“{name}”", name));
        LongFunction<Message> place =
                stamp -> msg("{time} in “{channel}”", LocalClock.format(clock.local(stamp)), name);
        if (kind == Volumes.CUMULATIVE) {
            return fromTotals(
                    withoutStrays(readings.filter(i -> !Double.isNaN(readings.value(i))), place), unit, place);
        }
        long[] steps = Spans.steps(readings);
        return new Readings(
                IntStream.range(0, readings.size()).mapToLong(readings::stamp).toArray(),
                IntStream.range(0, readings.size())
                        .mapToDouble(i -> unit.size() * readings.value(i) * LocalClock.HOUR / steps[i])
                        .toArray());
    }
    /** Drops stray readings: a zero, or one that is out of line with the reading before it and one soon after. */
    private Readings withoutStrays(Readings totals, LongFunction<Message> place) {
        boolean[] keep = new boolean[totals.size()];
        double last = Double.NaN;
        for (int i = 0; i < keep.length; i++) {
            double value = totals.value(i);
            boolean stray = value == 0 && last > 0;
            for (int next = i + 1; next < Math.min(keep.length, i + 1 + LONGEST_STRAY); next++) {
                stray |= totals.value(next) >= last
                        && (value < last || value > totals.value(next) && totals.value(next) > 0);
            }
            keep[i] = !stray;
            if (stray) {
                long stamp = totals.stamp(i);
                strays.add(() -> place.apply(stamp));
            } else {
                last = value;
            }
        }
        return totals.filter(i -> keep[i]);
    }

    private Readings fromTotals(Readings totals, WrittenUnit unit, LongFunction<Message> place) {
        int size = totals.size();
        long step = totals.medianStep();
        double high = Register.highRate(IntStream.range(1, size)
                .mapToDouble(i -> (totals.value(i) - totals.value(i - 1)) / (totals.stamp(i) - totals.stamp(i - 1))));
        double[] flows = new double[size];
        Arrays.fill(flows, Double.NaN);
        for (int i = 0; i + 1 < size; i++) {
            long stamp = totals.stamp(i);
            long gap = totals.stamp(i + 1) - stamp;
            double volume = totals.value(i + 1) - totals.value(i);
            OptionalDouble wrapped = Register.rolledOver(totals.value(i), volume, high * gap);
            if (wrapped.isPresent()) {
                volume = wrapped.getAsDouble();
                rollOvers.add(() -> place.apply(stamp));
            }
            if (i > 0 && flows[i - 1] == 0 && volume > 2 * high * gap) {
                // A register that stuck and then caught up shows neither the zeros nor the spike that it seems to.
                for (int stuck = i - 1; stuck >= 0 && flows[stuck] == 0; stuck--) {
                    flows[stuck] = Double.NaN;
                }
                jumps.add(() -> place.apply(stamp));
            } else if (volume < 0 || volume > Register.IMPLAUSIBLE * high * gap) {
                jumps.add(() -> place.apply(stamp));
            } else if (gap <= Register.longestGap(step)) {
                flows[i] = Math.rint(1e6 * unit.size() * volume * LocalClock.HOUR / gap) / 1e6;
            }
        }
        return new Readings(IntStream.range(0, size).mapToLong(totals::stamp).toArray(), flows)
                .from(
                        size == 0
                                ? Optional.empty()
                                : Optional.of(new Register(
                                        totals.stamp(0),
                                        totals.value(0),
                                        totals.stamp(size - 1),
                                        totals.value(size - 1),
                                        unit.size(),
                                        high)));
    }

    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        converted.forEach((kind, tally) -> tally.note((count, first) -> kind == Volumes.INTERVAL
                        ? msg(
                                "{count, plural, one {The channel {first} was read as the volume in each logging interval, and converted to m³/h.} other {# channels were read as the volume in each logging interval, and converted to m³/h. The first is {first}.}}",
                                count,
                                first)
                        : msg(
                                "{count, plural, one {The channel {first} was read as a meter's cumulative total, and converted to m³/h.} other {# channels were read as cumulative meter totals, and converted to m³/h. The first is {first}.}}",
                                count,
                                first))
                .ifPresent(findings::add));
        rollOvers
                .note((count, first) -> msg(
                        "{count, plural, one {A meter rolled over to zero at {first}.} other {A meter rolled over to zero # times, first at {first}.}} The flow was corrected for this.",
                        count,
                        first))
                .ifPresent(findings::add);
        strays.warning((count, first) -> msg(
                        "{count, plural, one {# stray meter reading, such as a sudden zero, was left out. It is at {first}.} other {# stray meter readings, such as a sudden zero, were left out. The first is at {first}.}}",
                        count,
                        first))
                .ifPresent(findings::add);
        jumps.warning((count, first) -> msg(
                        "{count, plural, one {A meter was reset, was replaced, stuck or ran backwards at {first}.} other {A meter was reset, was replaced, stuck or ran backwards # times, first at {first}.}} The flow is treated as missing for the intervals affected.",
                        count,
                        first))
                .ifPresent(findings::add);
        return findings;
    }

    void append(VolumeConversion later) {
        strays.append(later.strays);
        jumps.append(later.jumps);
        rollOvers.append(later.rollOvers);
        later.converted.forEach((kind, tally) ->
                converted.computeIfAbsent(kind, key -> new CaseCount()).append(tally));
    }
}
