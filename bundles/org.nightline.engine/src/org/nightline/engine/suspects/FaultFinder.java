package org.nightline.engine.suspects;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.nightline.core.Role;
import org.nightline.core.rules.Statistics;
import org.nightline.core.rules.Supply;
import org.nightline.core.series.LocalClock;
import org.nightline.core.series.Series;
import org.nightline.engine.readings.Splicing;

/** Finds where a channel failed. A failed meter looks like a burst or a repair, and a sound one can look failed, so the campaign's other channels confirm or excuse it. */
public record FaultFinder(List<CheckedChannel> campaign) {
    private static final int LEAST_ROUTINE_STOPS = 4;
    private static final long WEEK = 7L * LocalClock.DAY;

    /** Returns a channel's faults in order of time. They do not overlap. */
    public List<Fault> find(CheckedChannel channel) {
        List<ReadingRun> days = ReadingRun.constantForADay(channel.series());
        List<ReadingRun> held = days.stream().filter(run -> run.value() != 0).toList();
        List<ReadingRun> idle =
                days.stream().filter(run -> run.value() == 0 && channel.isFlow).toList();
        List<Fault> faults = new ArrayList<>();
        if (!held.isEmpty()) {
            var other = new UsualVariation(channel, days);
            held.stream()
                    .filter(run -> other.wouldNotHold(run.value()) && !isNewValve(channel, run))
                    .forEach(run -> faults.add(run.as(Fault.Kind.STUCK)));
        }
        double routineStop = routineStop(channel, idle);
        idle.stream()
                .filter(run -> run.to() - run.from() > routineStop && isDead(channel, run))
                .forEach(run -> faults.add(run.as(Fault.Kind.DEAD)));
        List<ReadingRun> low = ReadingRun.atOrBelowZero(channel.series());
        int resting = idle.stream().mapToInt(ReadingRun::size).sum();
        boolean seldomLow = low.stream().mapToInt(ReadingRun::size).sum() - resting
                < 0.05 * (channel.series().size() - resting);
        Optional<Series> inflow = low.isEmpty() || channel.isFlow ? Optional.empty() : inflow();
        double usualFlow = inflow.map(sum -> CheckedChannel.mean(sum, Long.MIN_VALUE, Long.MAX_VALUE))
                .orElse(Double.NaN);
        for (ReadingRun run : low) {
            if (channel.isFlow && catchesUp(run)) {
                faults.add(new Fault(
                        Fault.Kind.LATE_REGISTER, run.from(), run.series().end(run.end())));
            } else if (seldomLow
                            && run.to() - run.from() <= LocalClock.HOUR + ReadingRun.JITTER
                            && isAbrupt(channel, run)
                    || inflow.filter(sum -> flowsAsUsual(channel, run, sum, usualFlow))
                            .isPresent()) {
                faults.add(run.as(Fault.Kind.DROPOUT));
            }
        }
        faults.sort(Comparator.comparingLong(Fault::from));
        List<Fault> apart = new ArrayList<>();
        faults.stream()
                .filter(fault ->
                        apart.isEmpty() || fault.from() >= apart.getLast().to())
                .forEachOrdered(apart::add);
        return apart;
    }

    /**
     * Returns the longest stop, in seconds, that is usual in a zone which has water only every few days. It is 0 in any other
     * zone, and where pressures can tell a dry zone from a dead meter.
     */
    private double routineStop(CheckedChannel channel, List<ReadingRun> idle) {
        if (idle.size() < LEAST_ROUTINE_STOPS || pressures().findAny().isPresent()) {
            return 0;
        }
        double usual = Statistics.median(idle, run -> run.to() - run.from());
        return usual <= WEEK
                        && Supply.ofInflow(channel.series(), Long.MIN_VALUE, Long.MAX_VALUE)
                                .filter(Supply::isIntermittent)
                                .isPresent()
                ? 3 * usual
                : 0;
    }

    private static boolean isAbrupt(CheckedChannel channel, ReadingRun run) {
        return run.liesBetweenValuesAbove(Math.max(0, channel.quantile(0.5) / 5));
    }

    /** Tells whether an inlet pressure became constant because a PRV was fitted, as the zone's other pressures then move with it. */
    private boolean isNewValve(CheckedChannel channel, ReadingRun run) {
        double move = run.value() - around(channel.series(), run);
        return channel.is(Role.INLET)
                && Math.abs(move) > 2
                && pressures()
                        .filter(other -> other != channel)
                        .anyMatch(other -> (CheckedChannel.mean(other.series(), run.from(), run.to())
                                                - around(other.series(), run))
                                        / move
                                > 0.5);
    }

    /** Tells whether zero flow means a dead meter. It does not where other inlets make up the flow, the zone is dry, or the meter never turns. */
    private boolean isDead(CheckedChannel channel, ReadingRun run) {
        double usual = around(channel.series(), run);
        if (Double.isNaN(usual) || usual == 0) {
            return false;
        }
        boolean dry = pressures()
                .anyMatch(other ->
                        CheckedChannel.mean(other.series(), run.from(), run.to()) < 0.25 * around(other.series(), run));
        boolean madeUp = channel.is(Role.INFLOW)
                && inflow().filter(sum -> (around(sum, run) - CheckedChannel.mean(sum, run.from(), run.to()))
                                        / (channel.sign * usual)
                                < 0.5)
                        .isPresent();
        return !dry && !madeUp;
    }

    /** Returns the mean of the week before a run, or else of the week after it, or else of the rest of the record. */
    private static double around(Series series, ReadingRun run) {
        return DoubleStream.of(
                        CheckedChannel.mean(series, run.from() - WEEK, run.from()),
                        CheckedChannel.mean(series, run.to(), run.to() + WEEK),
                        CheckedChannel.mean(series, Long.MIN_VALUE, run.from()),
                        CheckedChannel.mean(series, run.to(), Long.MAX_VALUE))
                .filter(Double::isFinite)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** Tells whether the reading after some zeros includes the volume of their period. After a true standstill it is an ordinary reading. */
    private static boolean catchesUp(ReadingRun run) {
        Series series = run.series();
        int late = run.end();
        if (late >= series.size()
                || run.first() == 0
                || run.value() != 0
                || run.covered() >= LocalClock.DAY
                || series.start(late) != run.to()) {
            return false;
        }
        double before = series.value(run.first() - 1);
        double after = late + 1 < series.size() ? series.value(late + 1) : before;
        double spread = series.value(late) * (series.end(late) - series.start(late)) / (series.end(late) - run.from());
        return after > 0
                && series.value(late) > 1.5 * Math.max(before, after)
                && spread > 0.6 * Math.min(before, after)
                && spread < 3 * Math.max(before, after);
    }

    /** Tells whether water flowed as usual while a pressure read zero. A critical point may really run dry, but its pressure then falls gradually. */
    private static boolean flowsAsUsual(CheckedChannel pressure, ReadingRun run, Series inflow, double usual) {
        double flow = CheckedChannel.mean(inflow, run.from(), run.to());
        boolean likeOtherDays = LongStream.of(-LocalClock.DAY, LocalClock.DAY)
                .anyMatch(shift -> CheckedChannel.mean(pressure.series(), run.from() + shift, run.to() + shift)
                                > pressure.quantile(0.9) / 2
                        && flow > 0.7 * CheckedChannel.mean(inflow, run.from() + shift, run.to() + shift));
        return flow > 0
                && (flow > 0.4 * usual || likeOtherDays)
                && (!pressure.is(Role.CRITICAL) || isAbrupt(pressure, run));
    }

    private Stream<CheckedChannel> pressures() {
        return campaign.stream().filter(other -> !other.isFlow && other.role.isPresent());
    }

    private Optional<Series> inflow() {
        List<CheckedChannel> meters = campaign.stream()
                .filter(other -> other.is(Role.INFLOW))
                .sorted(Comparator.comparingInt(other -> -other.sign))
                .toList();
        Optional<Series> sum =
                meters.stream().findFirst().filter(first -> first.sign > 0).map(CheckedChannel::series);
        for (int i = 1; i < meters.size(); i++) {
            CheckedChannel meter = meters.get(i);
            sum = sum.map(partial -> Splicing.sum(partial, meter.sign, meter.series()));
        }
        return sum;
    }
}
