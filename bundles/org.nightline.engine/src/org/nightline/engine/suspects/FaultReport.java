package org.nightline.engine.suspects;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.nightline.core.results.Finding;
import org.nightline.core.series.LocalClock;
import org.nightline.core.series.Series;
import org.nightline.core.settings.Common;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;

/** Words what is wrong with a channel. */
public record FaultReport(String channel, Series series) {
    /** In m. A zone is seldom run outside these. */
    private static final double LEAST_PRESSURE = 10;

    private static final double MOST_PRESSURE = 200;

    /** One warning for the faults of one kind. */
    public Finding of(List<Fault> faults, boolean leftOut) {
        int readings = faults.stream().mapToInt(fault -> fault.readings(series)).sum();
        Message treatment = leftOut
                ? msg("{count, plural, one {# suspect reading is} other {# suspect readings are}} left out.", readings)
                        .followedBy(msg("If that is wrong, accept the period on the campaign's page."))
                : msg(
                        "{count, plural, one {# suspect reading is} other {# suspect readings are}} kept, as {setting} asks.",
                        readings,
                        Common.SUSPECT_READINGS.quotedLabel());
        return Finding.warning(describe(faults).followedBy(treatment)).aboutReadings();
    }

    private Message describe(List<Fault> faults) {
        int times = faults.size();
        LocalDateTime from =
                LocalClock.dateTime(series.clock().local(faults.getFirst().from()));
        LocalDateTime to =
                LocalClock.dateTime(series.clock().local(faults.getLast().to()));
        return switch (faults.getFirst().kind()) {
            case STUCK ->
                msg(
                        "“{channel}” was stuck at one value {times, plural, =1 {from {from} to {to}} other {# times between {from} and {to}}}.",
                        channel,
                        times,
                        from,
                        to);
            case DEAD ->
                msg(
                        "“{channel}” was dead, at zero flow, {times, plural, =1 {from {from} to {to}} other {# times between {from} and {to}}}.",
                        channel,
                        times,
                        from,
                        to);
            case DROPOUT ->
                msg(
                        "“{channel}” dropped out, to zero or a negative value, {times, plural, =1 {from {from} to {to}} other {# times between {from} and {to}}}.",
                        channel,
                        times,
                        from,
                        to);
            case LATE_REGISTER ->
                msg(
                        "“{channel}” repeated its running total and then caught up, {times, plural, =1 {from {from} to {to}} other {# times between {from} and {to}}}.",
                        channel,
                        times,
                        from,
                        to);
        };
    }

    /** Whether a day or more of the channel's last week is lost, so that little is known of the zone as it is now. */
    public boolean spoilsLastWeek(List<Fault> faults) {
        long start = series.end(series.size() - 1) - 7L * LocalClock.DAY;
        return faults.stream()
                        .mapToLong(fault -> Math.max(0, fault.to() - Math.max(start, fault.from())))
                        .sum()
                >= LocalClock.DAY - ReadingRun.JITTER;
    }

    /** For a pressure that is ten times too small or too large. A critical point may be low by nature. */
    public Optional<Finding> ofUnit(Probe probe) {
        if (probe.isFlow || series.isEmpty()) {
            return Optional.empty();
        }
        double high = probe.quantile(0.98);
        double usual = probe.quantile(0.5);
        Optional<Message> doubt = high > 0 && high < LEAST_PRESSURE
                ? Optional.of(msg(
                        "“{channel}” is hardly ever above {pressure}, which looks like bar that was read as metres.",
                        channel,
                        DisplayUnits.METRIC.quantity(high, Unit.PRESSURE)))
                : usual > MOST_PRESSURE
                        ? Optional.of(msg(
                                "“{channel}” is about {pressure}, which looks like metres that were read as bar, or kPa as metres.",
                                channel,
                                DisplayUnits.METRIC.quantity(usual, Unit.PRESSURE)))
                        : Optional.empty();
        return doubt.map(problem -> Finding.warning(problem.followedBy(
                        msg("Check its unit, and correct it on the campaign's page if that is wrong.")))
                .aboutReadings());
    }
}
