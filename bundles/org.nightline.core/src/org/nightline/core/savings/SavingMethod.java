package org.nightline.core.savings;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Action;
import org.nightline.core.Snapshot;
import org.nightline.core.settings.Amount;
import org.nightline.core.settings.Section;
import org.nightline.core.settings.Setting;
import org.nightline.core.units.Unit;

/**
 * The one way in which a saving is measured: the median daily leakage of the nights before the work, less that of the
 * nights after it. Its range is a percentile of the same comparison at earlier dates that had no work.
 *
 * @param nights on each side of the work
 * @param leastDates with fewer earlier comparisons than this, the margin is assumed
 * @param assumedPercent that margin, as a percentage of the night flow
 */
public record SavingMethod(int nights, double percentile, int leastDates, double assumedPercent) {
    public static final Setting<Double> NIGHTS = Setting.of(
                    "comparedNights",
                    msg("Nights compared"),
                    Amount.whole(Unit.COUNT, 3, 90),
                    msg(
                            "A saving is measured between this number of nights before the work and the same number after it."))
            .byDefault(14.0);
    public static final Setting<Double> PERCENTILE = Setting.number(
                    "savingPercentile",
                    msg("Ordinary changes within the range"),
                    Unit.PERCENT,
                    50,
                    100,
                    msg(
                            "The range of a measured saving is wide enough to hold this share of the changes that the zone showed when no work was done."))
            .byDefault(95.0);
    public static final Setting<Double> LEAST_DATES = Setting.of(
                    "leastHistoryDates",
                    msg("Fewest earlier comparisons"),
                    Amount.whole(Unit.COUNT, 1, 1000),
                    msg(
                            "The range of a measured saving comes from the zone's history if the comparison can be repeated on at least this number of earlier dates."))
            .byDefault(20.0);
    public static final Setting<Double> ASSUMED_MARGIN = Setting.number(
                    "assumedMarginPercent",
                    msg("Assumed margin of a saving"),
                    Unit.PERCENT,
                    0,
                    100,
                    msg(
                            "Where the zone's history is too short to give a range, the margin of a measured saving is assumed to be this share of the minimum night flow (MNF)."))
            .byDefault(15.0);
    public static final Section SECTION = Section.of(
                    msg("Measured savings"), NIGHTS, PERCENTILE, LEAST_DATES, ASSUMED_MARGIN)
            .folded();

    /** Nights that are further than this from the work say too little about it. */
    private static final int REACH_DAYS = 92;
    /** A logging campaign of a week has at least this many. */
    private static final int LEAST_NIGHTS = 5;

    /**
     * Work that is measured together.
     *
     * @param items in the order of their starts
     */
    public record Group<T>(List<T> items, WorkPeriod period) {}

    private record Margin(double size, int dates) {}

    public static SavingMethod of(Snapshot zone) {
        return new SavingMethod(
                zone.get(NIGHTS).intValue(),
                zone.get(PERCENTILE),
                zone.get(LEAST_DATES).intValue(),
                zone.get(ASSUMED_MARGIN));
    }

    /**
     * Joins work that overlaps, or that has too few nights between it to be measured apart. No water is then counted twice.
     */
    public <T> List<Group<T>> group(List<T> items, Function<T, WorkPeriod> periodOf, DailyLeakage leakage) {
        List<Group<T>> groups = new ArrayList<>();
        List<T> members = new ArrayList<>();
        int start = 0;
        int finish = 0;
        for (T item : items.stream()
                .sorted(Comparator.comparingInt(each -> periodOf.apply(each).start()))
                .toList()) {
            WorkPeriod next = periodOf.apply(item);
            if (!members.isEmpty() && areApart(finish, next.start(), leakage)) {
                groups.add(new Group<>(List.copyOf(members), new WorkPeriod(start, finish)));
                members.clear();
            }
            start = members.isEmpty() ? next.start() : start;
            finish = members.isEmpty() ? next.finish() : Math.max(finish, next.finish());
            members.add(item);
        }
        if (!members.isEmpty()) {
            groups.add(new Group<>(List.copyOf(members), new WorkPeriod(start, finish)));
        }
        return groups;
    }

    /** Groups the actions that have started and were not dropped. */
    public List<Group<Action>> groupActions(List<Action> actions, DailyLeakage leakage) {
        return group(
                actions.stream()
                        .filter(action -> action.status() != Action.Status.DROPPED
                                && action.actual().start().isPresent())
                        .toList(),
                action -> WorkPeriod.of(action).orElseThrow(),
                leakage);
    }

    private boolean areApart(int finish, int start, DailyLeakage leakage) {
        boolean isInGap = finish > leakage.firstDay()
                && start < leakage.lastDay()
                && IntStream.range(finish + 1, start).filter(leakage::has).count() < leastNights();
        return start - finish > nights && !isInGap;
    }

    /** @param others the zone's other work, whose days are neither compared nor part of the history */
    public Measurement measure(DailyLeakage leakage, WorkPeriod work, List<WorkPeriod> others) {
        if (leakage.isIntermittent()) {
            return Measurement.Unknown.INTERMITTENT_SUPPLY;
        }
        if (!work.isFinished()) {
            return Measurement.Unknown.UNFINISHED;
        }
        int earliest = others.stream()
                .filter(other -> other.finish() < work.start())
                .mapToInt(other -> other.finish() + 1)
                .reduce(work.start() - REACH_DAYS, Math::max);
        ComparedNights before = ComparedNights.nearest(leakage, work.start() - 1, earliest, -1, nights);
        boolean isLogged = leakage.lastDay() >= work.finish() + nights;
        // The readings of the nights before may still be on their way.
        if (before.days().size() < leastNights() && (leakage.isEmpty() || leakage.lastDay() >= work.start() - 1)) {
            return Measurement.Unknown.NO_NIGHTS_BEFORE;
        }
        if (!isLogged) {
            return new Measurement.TooEarly(LocalDate.ofEpochDay(work.finish() + (long) nights));
        }
        int latest = Math.min(work.finish() + REACH_DAYS, dayBeforeNext(work, others));
        ComparedNights after = ComparedNights.nearest(leakage, work.finish() + 1, latest, 1, nights);
        return after.days().size() < leastNights()
                ? Measurement.Unknown.NO_NIGHTS_AFTER
                : compare(before, after, others);
    }

    /**
     * Measures the saving from one campaign of a zone to another, between the nights on which they are nearest. It is
     * empty where either has no valid night, or an intermittent supply.
     */
    public Optional<Measurement.Saving> between(DailyLeakage first, DailyLeakage second, List<WorkPeriod> work) {
        if (Stream.of(first, second).anyMatch(each -> each.isEmpty() || each.isIntermittent())) {
            return Optional.empty();
        }
        return Optional.of(
                second.firstDay() >= first.firstDay()
                        ? compare(lastNights(first), firstNights(second), work)
                        : compare(firstNights(first), lastNights(second), work));
    }

    /** Returns the latest nights that show what is left of a saving: the last ones before any further work. */
    public ComparedNights latestNights(DailyLeakage leakage, WorkPeriod work, List<WorkPeriod> others) {
        int last = Math.min(leakage.lastDay(), dayBeforeNext(work, others));
        return ComparedNights.nearest(leakage, last, work.finish() + 1, -1, nights);
    }

    private static int dayBeforeNext(WorkPeriod work, List<WorkPeriod> others) {
        return others.stream()
                .filter(other -> other.start() > work.finish())
                .mapToInt(other -> other.start() - 1)
                .reduce(WorkPeriod.UNFINISHED, Math::min);
    }

    private ComparedNights firstNights(DailyLeakage leakage) {
        return ComparedNights.nearest(leakage, leakage.firstDay(), leakage.lastDay(), 1, nights);
    }

    private ComparedNights lastNights(DailyLeakage leakage) {
        return ComparedNights.nearest(leakage, leakage.lastDay(), leakage.firstDay(), -1, nights);
    }

    private int leastNights() {
        return Math.min(nights, LEAST_NIGHTS);
    }

    private Measurement.Saving compare(ComparedNights before, ComparedNights after, List<WorkPeriod> work) {
        DailyLeakage was = before.source();
        DailyLeakage now = after.source();
        var history =
                new OrdinaryChanges(was, nights, Math.max(0, after.first() - before.last() - 1), before.last(), work);
        double assumed = assumedPercent / 100 * Math.abs(before.median(was::nightFlow));
        double factor = before.median(was::hourDayFactor);
        double nightFall = before.leakage() - after.leakage();

        // In m³/h. Logged pressures say how much of the fall at night should show by day.
        double expected = before.median(was::daytimeLeakage) - after.median(now::daytimeLeakage);
        double shortfall = expected - (before.median(was::daytimeFlow) - after.median(now::daytimeFlow));
        double ratio = before.median(was::daytimeRatio);
        Measurement.Daytime daytime =
                Double.isNaN(shortfall) || ratio <= 0 ? Measurement.Daytime.NOT_LOGGED : Measurement.Daytime.AGREES;
        if (daytime == Measurement.Daytime.AGREES && nightFall > 0 && shortfall > 0) {
            double[] byDay = history.falls(was::daytimeFlow);
            double[] byNight = history.falls(was::daytimeLeakage);
            Margin usual = margin(IntStream.range(0, byDay.length).mapToDouble(i -> byNight[i] - byDay[i]), assumed);
            if (shortfall > usual.size() + rounding(before.median(was::daytimeFlow))) {
                // Use that was taken for leakage went into the day's leakage by the factor, and into the daytime's by
                // the ratio.
                double toDaily = factor / ratio;
                Margin own = margin(Arrays.stream(byDay).map(fall -> fall * toDaily), assumed * factor);
                return new Measurement.Saving(
                        before,
                        after,
                        nightFall,
                        nightFall - shortfall * toDaily,
                        own.size() + rounding(before.leakage()),
                        own.dates(),
                        Measurement.Daytime.FELL_LESS);
            }
        }
        Margin margin = margin(Arrays.stream(history.falls(was::leakage)), assumed * factor);
        return new Measurement.Saving(
                before,
                after,
                nightFall,
                nightFall,
                margin.size() + rounding(before.leakage()),
                margin.dates(),
                daytime);
    }

    /** In a record with no noise, the last digit of a sum must not pass for a change. */
    private static double rounding(double size) {
        return 1e-12 * Math.abs(size);
    }

    /** Takes the percentile of the absolute changes, between their ranks where it falls there. */
    private Margin margin(DoubleStream changes, double assumed) {
        double[] sizes =
                changes.filter(Double::isFinite).map(Math::abs).sorted().toArray();
        if (sizes.length < leastDates) {
            return new Margin(assumed, 0);
        }
        double rank = percentile / 100 * (sizes.length - 1);
        int below = (int) rank;
        int above = Math.min(below + 1, sizes.length - 1);
        return new Margin(sizes[below] + (rank - below) * (sizes[above] - sizes[below]), sizes.length);
    }
}
