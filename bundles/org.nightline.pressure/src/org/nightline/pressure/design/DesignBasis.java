package org.nightline.pressure.design;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.nightline.core.Refusal;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Finding;
import org.nightline.core.text.Message;
import org.nightline.pressure.valve.Reading;
import org.nightline.pressure.valve.StepRecord;

/**
 * The readings that a valve is designed on, and those that it is then tested on. With {@code day=all} they are the
 * same.
 *
 * @param dates of the days that it is tested on, logged or inferred
 * @param excluded how many of those days may be excluded as abnormal
 * @param failure of a PRV whose outlet pressure has risen for good
 */
public record DesignBasis(
        Message name,
        StepRecord design,
        StepRecord logged,
        List<LocalDate> dates,
        int excluded,
        Coverage coverage,
        Optional<Failure> failure) {
    private static final int WEEK = 7;

    /**
     * How much of the design rests on logged pressures.
     *
     * @param lastLogged the date of the latest pressures
     * @param flowBeyondLogged the share by which the greatest inflow exceeds the greatest that has logged pressures
     */
    public record Coverage(int loggedDays, int inferredDays, LocalDate lastLogged, double flowBeyondLogged) {}

    /**
     * @param rise of the outlet pressure at night, in m
     * @param former the outlet pressure in each hour of the day before the failure
     */
    public record Failure(LocalDate date, double rise, Doubles former) {}

    static DesignBasis of(
            Snapshot input,
            ZoneChannels channels,
            DayScreening screening,
            InflowSplit split,
            Consumer<Finding> findings) {
        String wanted = input.get(ValveSettings.DAY);
        boolean onAll = wanted.equals(ValveSettings.ALL_DAYS);
        Optional<LoggedDay> named = Optional.of(wanted)
                .filter(text -> !ValveSettings.KINDS_OF_DAY.contains(text))
                .map(LocalDate::parse)
                .map(screening::day);
        List<LoggedDay> days;
        boolean sound = true;
        try {
            days = screening.days();
        } catch (Refusal whole) {
            days = List.of(named.orElseThrow(() -> whole));
            sound = false;
            findings.accept(Finding.warning(msg(
                                    "The PRV settings are tested on {date} only, because the other readings cannot be used.",
                                    days.getFirst().date())
                            .followedBy(whole.wording()))
                    .aboutReadings());
        }
        Optional<InletChange> change = InletChange.in(days);
        List<LoggedDay> since = days.subList(change.map(InletChange::day).orElse(0), days.size());
        LocalDate first = change.isPresent() ? since.getFirst().date() : LocalDate.MIN;
        var inference = new PressureInference(channels, split.site(), since);
        List<LoggedDay> tested =
                sound ? screening.designDays(since, first, inference) : List.of(inference.filled(days.getFirst()));
        change.ifPresent(found -> findings.accept(found.finding(first, tested.size(), onAll, input.units())));
        StepRecord logged = split.record(tested);
        List<LocalDate> dates = tested.stream().map(LoggedDay::date).toList();
        if (dates.size() < WEEK) {
            findings.accept(Finding.warning(
                            msg("The readings cover less than a week, so they may miss the peak demand that a PRV must meet.")
                                    .followedBy(msg("Log for longer, or add a peak demand allowance.")))
                    .about(ValveSettings.PEAK_MARGIN));
        }
        Coverage coverage = coverage(since, tested);
        Optional<Failure> failure = failure(input, change, days);
        if (onAll) {
            Message name = dates.size() == 1 ? msg("{date}", dates.getFirst()) : msg("All {count} days", dates.size());
            int excluded = (int) (dates.size() * input.get(ValveSettings.ABNORMAL_DAYS) / 100 + 1e-9);
            return new DesignBasis(name, logged, logged, dates, excluded, coverage, failure);
        }
        List<LoggedDay> chosen =
                wanted.equals("average") ? days : List.of(named.isPresent() ? named.get() : peak(days));
        return new DesignBasis(
                chosen.size() == 1
                        ? msg("{date}", chosen.getFirst().date())
                        : msg("Mean of {count} days", chosen.size()),
                split.record(List.of(
                        LoggedDay.mean(chosen.stream().map(inference::filled).toList()))),
                logged,
                dates,
                0,
                coverage,
                failure);
    }

    /** A lasting rise is put down to a failed PRV, unless the zone is said to have none. */
    private static Optional<Failure> failure(Snapshot input, Optional<InletChange> change, List<LoggedDay> days) {
        return change.filter(found -> found.after() > found.before()
                        && input.find(SiteSettings.DEVICE).orElse("prv").equals("prv"))
                .map(found -> new Failure(
                        days.get(found.day()).date(), found.after() - found.before(), found.formerPressures(days)));
    }

    private static Coverage coverage(List<LoggedDay> logged, List<LoggedDay> tested) {
        Set<LocalDate> dates = logged.stream().map(LoggedDay::date).collect(Collectors.toSet());
        List<LoggedDay> inferred =
                tested.stream().filter(day -> !dates.contains(day.date())).toList();
        double beyond = inferred.isEmpty() ? 0 : Math.max(0, greatestFlow(inferred) / greatestFlow(logged) - 1);
        return new Coverage(logged.size(), inferred.size(), logged.getLast().date(), beyond);
    }

    private static double greatestFlow(List<LoggedDay> days) {
        return LoggedDay.pooled(days).spans().stream()
                .mapToDouble(Reading::inflow)
                .max()
                .orElseThrow();
    }

    /** Returns the day with the highest hourly inflow, among the days that have readings in every hour. */
    private static LoggedDay peak(List<LoggedDay> days) {
        return Collections.max(days, Comparator.comparingDouble(day -> {
            double highest = DoubleStream.of(day.hourly(Reading::inflow)).max().orElseThrow();
            return Double.isNaN(highest) ? 0 : highest;
        }));
    }

    public boolean isWholeRecord() {
        return design == logged;
    }
}
