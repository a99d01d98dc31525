package org.nightline.economics.internal;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nightline.core.Level;
import org.nightline.core.Snapshot;
import org.nightline.core.map.Burst;
import org.nightline.core.map.BurstPeriod;
import org.nightline.core.map.UtilityMap;
import org.nightline.core.results.Finding;
import org.nightline.core.rules.Statistics;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;

/**
 * What the burst record of a zone or utility says of one class of pipe, where that replaces a default.
 *
 * @param perYear reported bursts
 * @param daysToRepair the median time from report to repair
 */
record CountedBursts(Optional<Double> perYear, Optional<Double> daysToRepair, List<Finding> findings) {
    static final CountedBursts NONE = new CountedBursts(Optional.empty(), Optional.empty(), List.of());

    /** Bursts come with the seasons, so a rate needs about a whole year. */
    private static final double LEAST_YEARS = 0.9;
    /** With fewer, a count's standard error is over 30%. */
    private static final int FEW_BURSTS = 10;

    private static final int LEAST_REPAIRS = 5;
    /** A repair on the day of the report took some hours. */
    private static final double LEAST_DAYS = 0.5;

    static CountedBursts of(Snapshot input, PipeClass pipes, BurstPeriod.Pipes recorded) {
        UtilityMap map = UtilityMap.of(input);
        List<Burst> own = (input.level() == Level.ZONE ? map.burstsIn(UtilityMap.keyOf(input)) : map.bursts())
                .stream().filter(recorded::have).toList();
        Optional<BurstPeriod> known = own.isEmpty() ? Optional.empty() : BurstPeriod.of(input, recorded);
        if (known.isEmpty()) {
            return NONE;
        }
        BurstPeriod period = known.get();
        List<Burst> held = own.stream().filter(period::holds).toList();
        List<Finding> findings = new ArrayList<>();
        Optional<Double> perYear = perYear(input, pipes, period, held, findings);
        double[] days = BurstPeriod.repairDays(held);
        if (days.length < LEAST_REPAIRS || input.entered(pipes.daysToRepair())) {
            return new CountedBursts(perYear, Optional.empty(), findings);
        }
        double median = Math.max(LEAST_DAYS, Statistics.median(days));
        findings.add(Finding.info(msg(
                        "{pipes}: the repair time is {days}, from the median time between report and repair of {count} bursts on record.",
                        pipes.label(),
                        input.units().quantity(median, Unit.DAYS),
                        days.length))
                .about(pipes.daysToRepair()));
        return new CountedBursts(perYear, Optional.of(median), findings);
    }

    private static Optional<Double> perYear(
            Snapshot input, PipeClass pipes, BurstPeriod period, List<Burst> held, List<Finding> findings) {
        Optional<Setting<Double>> given = Stream.of(pipes.counted(), pipes.frequency())
                .filter(input::entered)
                .findFirst();
        if (given.isPresent()) {
            findings.add(Finding.info(msg(
                            "The bursts on record are not counted here, because {setting} is given.",
                            given.get().quotedLabel()))
                    .about(given.get()));
            return Optional.empty();
        }
        if (held.isEmpty() || period.years() < LEAST_YEARS) {
            findings.add(Finding.info(msg(
                            "{pipes}: the default burst frequency is used, because the burst record covers less than a year or has no bursts here in its period.",
                            pipes.label()))
                    .about(BurstPeriod.FROM));
            return Optional.empty();
        }
        double perYear = held.size() / period.years();
        Message counted = msg(
                "{pipes}: {rate} reported bursts a year are used in place of the default frequency, from {count, plural, one {# burst} other {# bursts}} on record between {from} and {to}.",
                pipes.label(),
                input.units().bareQuantity(perYear, Unit.NONE.significant(2)),
                held.size(),
                period.from(),
                period.to());
        if (held.stream().anyMatch(burst -> burst.type() == Burst.Type.UNKNOWN)) {
            counted = counted.followedBy(msg("Bursts of no stated type are counted as bursts on mains."));
        }
        findings.add((held.size() < FEW_BURSTS
                        ? Finding.warning(counted.followedBy(msg("So few bursts give only a rough rate.")))
                        : Finding.info(counted))
                .about(pipes.counted()));
        return Optional.of(perYear);
    }
}
