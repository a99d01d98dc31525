package org.nightline.engine.suspects;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.nightline.core.results.Finding;
import org.nightline.core.rules.Supply;
import org.nightline.core.series.LocalClock;
import org.nightline.core.series.Series;
import org.nightline.core.settings.Common;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;

/** Makes the warnings about a channel's faults and its unit. */
public record FaultReport(String channel, Series series) {
    /** The range of pressures, in m, outside which a zone is seldom run. */
    private static final double LEAST_PRESSURE = 10;
    /** The water in a tank is only a few metres deep. */
    private static final Pattern LEVEL = Pattern.compile("(?iuU)(?<!\\p{L})(level|n[ií]vel|niveau)(?!\\p{L})");

    private static final double MOST_PRESSURE = 200;

    /** Returns one warning for several faults of the same kind. */
    public Finding of(List<Fault> faults, boolean leftOut) {
        int readings = faults.stream().mapToInt(fault -> fault.readings(series)).sum();
        Message treatment = leftOut
                ? msg(
                                "{count, plural, one {# suspect reading is} other {# suspect readings are}} left out of the results.",
                                readings)
                        .followedByInstruction(
                                msg("If the readings are correct, the period can be accepted on the campaign's page."))
                : msg(
                        "{count, plural, one {# suspect reading is} other {# suspect readings are}} kept in the results, because of the setting {setting}.",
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
                        "“{channel}” appears to have stopped: it read zero flow {times, plural, =1 {from {from} to {to}} other {# times between {from} and {to}}}.",
                        channel,
                        times,
                        from,
                        to);
            case DROPOUT ->
                msg(
                        "“{channel}” dropped to zero or a negative value {times, plural, =1 {from {from} to {to}} other {# times between {from} and {to}}}.",
                        channel,
                        times,
                        from,
                        to);
            case LATE_REGISTER ->
                msg(
                        "The meter total of “{channel}” stood still and then caught up {times, plural, =1 {between {from} and {to}} other {# times between {from} and {to}}}.",
                        channel,
                        times,
                        from,
                        to);
        };
    }

    /** Tells whether the faults cover a day or more of the channel's last week, so that little is known of the zone's present state. */
    public boolean losesADayOfLastWeek(List<Fault> faults) {
        long start = series.end(series.size() - 1) - 7L * LocalClock.DAY;
        return faults.stream()
                        .mapToLong(fault -> Math.max(0, fault.to() - Math.max(start, fault.from())))
                        .sum()
                >= LocalClock.DAY - ReadingRun.JITTER;
    }

    /** Warns of a pressure that looks ten times too small or too large. An intermittent supply often has a low pressure. */
    public Optional<Finding> ofUnit(CheckedChannel checked, BooleanSupplier isIntermittent) {
        if (checked.isFlow || series.isEmpty()) {
            return Optional.empty();
        }
        double high = checked.quantile(0.98);
        double usual = checked.quantile(0.5);
        Optional<Message> doubt = high > 0
                        && high < LEAST_PRESSURE
                        && !LEVEL.matcher(channel).find()
                        && !showsIntermittentSupply()
                        && !isIntermittent.getAsBoolean()
                ? Optional.of(msg(
                        "“{channel}” is hardly ever above {pressure}, so readings in bar may have been imported as metres.",
                        channel,
                        DisplayUnits.METRIC.quantity(high, Unit.PRESSURE)))
                : usual > MOST_PRESSURE
                        ? Optional.of(msg(
                                "“{channel}” is typically {pressure}, so readings in metres may have been imported as bar, or readings in kPa as metres.",
                                channel,
                                DisplayUnits.METRIC.quantity(usual, Unit.PRESSURE)))
                        : Optional.empty();
        return doubt.map(problem -> Finding.warning(problem.followedBy(
                        msg("Check the channel's unit, which can be corrected on the campaign's page.")
                                .inReports(msg("The unit of the readings should be checked."))))
                .aboutReadings());
    }

    /** Pressures really are low where the supply is intermittent. */
    private boolean showsIntermittentSupply() {
        return Supply.ofPressure(series, Long.MIN_VALUE, Long.MAX_VALUE)
                .filter(Supply::isIntermittent)
                .isPresent();
    }
}
