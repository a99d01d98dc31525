package org.nightline.pressure.design;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Finding;
import org.nightline.core.rules.Statistics;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.pressure.valve.Reading;

/**
 * The latest lasting step in the inlet's pressure, as when a valve was fitted or failed. The days before it no
 * longer describe the zone.
 *
 * @param day the number of the first day at the new level
 * @param before the night pressure, in m
 */
record InletChange(int day, double before, double after) {
    /** In m. A reservoir's level moves by less. */
    private static final double LEAST_STEP = 3;

    private static final int LEAST_DAYS = 3;
    private static final int WEEK = 7;

    /** A change that is undone within about two weeks, or comes each weekend, is part of how the zone is run. */
    private static final int MEMORY = 14 + LEAST_DAYS;

    /**
     * Looks for a change in the night pressure only, since upstream friction moves the daytime pressure with the
     * seasons.
     */
    static Optional<InletChange> in(List<LoggedDay> days) {
        double[] levels = days.stream()
                .mapToDouble(day -> Statistics.median(DoubleStream.of(day.hourly(Reading::inlet))
                        .filter(Double::isFinite)
                        .limit(6)
                        .toArray()))
                .toArray();
        int count = levels.length;
        double noise = Statistics.median(IntStream.range(1, count)
                .mapToDouble(i -> Math.abs(levels[i] - levels[i - 1]))
                .toArray());
        double least = Math.max(LEAST_STEP, 5 * noise);
        double latest = Statistics.median(levels, count - WEEK, count);
        for (int day = count - LEAST_DAYS; day >= 2; day--) {
            double before = Statistics.median(levels, day - WEEK, day);
            double after = Statistics.median(levels, day, day + WEEK);
            IntPredicate isNew = other -> Math.abs(levels[other] - after) < Math.abs(after - before) / 3;
            boolean stays = ((count - day < WEEK ? after : latest) - before) / (after - before) > 0.5;
            if (Math.abs(after - before) >= least
                    && stays
                    && !isNew.test(day - 1)
                    && IntStream.range(day, day + LEAST_DAYS).allMatch(isNew)
                    && IntStream.range(Math.max(0, day - MEMORY), day)
                                    .filter(isNew)
                                    .count()
                            < LEAST_DAYS) {
                return Optional.of(new InletChange(day, before, after));
            }
        }
        return Optional.empty();
    }

    /** Returns the inlet pressure in each hour of the week before the change. */
    Doubles formerPressures(List<LoggedDay> days) {
        List<double[]> week = days.subList(Math.max(0, day - WEEK), day).stream()
                .map(each -> each.hourly(Reading::inlet))
                .toList();
        return Doubles.of(24, hour -> {
            double median = Statistics.median(week.stream()
                    .mapToDouble(hours -> hours[hour])
                    .filter(Double::isFinite)
                    .toArray());
            return Math.ceil(10 * (Double.isNaN(median) ? before : median) - 1e-6) / 10;
        });
    }

    /** @param designed whether the design, and not only the test, uses just the days since the change */
    Finding finding(LocalDate date, int daysSince, boolean designed, DisplayUnits units) {
        return Finding.warning(msg(
                                "The inlet pressure at night changed from {before} to {after} on {date} and has not changed back.",
                                units.quantity(before, Unit.PRESSURE),
                                units.quantity(after, Unit.PRESSURE),
                                date)
                        .followedBy(
                                after < before
                                        ? msg("This suggests that a valve was installed, repaired or reset.")
                                        : Message.EMPTY)
                        .followedBy(
                                designed
                                        ? msg("Only the {count} days since that change are used.", daysSince)
                                        : msg("The PRV settings are tested on the days since that change, but the design day is taken from all the readings.")
                                                .followedByInstruction(msg(
                                                        "To design on the later days only, set {setting} to “All days”.",
                                                        ValveSettings.DAY.quotedLabel()))))
                .aboutReadings();
    }
}
