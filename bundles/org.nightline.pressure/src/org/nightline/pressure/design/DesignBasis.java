package org.nightline.pressure.design;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.nightline.core.Refusal;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Finding;
import org.nightline.core.text.Message;
import org.nightline.pressure.valve.StepRecord;
import org.nightline.pressure.valve.ZoneState;

/**
 * The readings that a valve is designed on, and those that it is then tested on. With {@code day=all} they are the
 * same.
 *
 * @param dates of the logged days
 * @param excluded how many of those days may be excluded as abnormal
 */
public record DesignBasis(Message name, StepRecord design, StepRecord logged, List<LocalDate> dates, int excluded) {
    private static final int WEEK = 7;

    public static DesignBasis of(
            Snapshot input, DayScreening screening, InflowSplit split, Consumer<Finding> findings) {
        String wanted = input.get(ValveSettings.DAY);
        Optional<LoggedDay> named = Optional.of(wanted)
                .filter(text -> !ValveSettings.KINDS_OF_DAY.contains(text))
                .map(LocalDate::parse)
                .map(screening::day);
        List<LoggedDay> days;
        try {
            days = screening.days();
        } catch (Refusal whole) {
            days = List.of(named.orElseThrow(() -> whole));
            findings.accept(Finding.warning(msg(
                                    "The PRV settings are tested on {date} only, because the other readings cannot be used.",
                                    days.getFirst().date())
                            .followedBy(whole.wording()))
                    .aboutReadings());
        }
        Optional<InletChange> change = InletChange.in(days);
        if (change.isPresent()) {
            findings.accept(change.get().finding(days, wanted.equals(ValveSettings.ALL_DAYS), input.units()));
        }
        List<LoggedDay> since = days.subList(change.map(InletChange::day).orElse(0), days.size());
        StepRecord logged = split.record(since);
        List<LocalDate> dates = since.stream().map(LoggedDay::date).toList();
        if (dates.size() < WEEK) {
            findings.accept(Finding.warning(
                            msg("The readings cover less than a week, so they may miss the peak demand that a PRV must meet.")
                                    .followedBy(msg("Log for longer, or add a peak demand allowance.")))
                    .about(ValveSettings.PEAK_MARGIN));
        }
        if (wanted.equals(ValveSettings.ALL_DAYS)) {
            Message name = dates.size() == 1 ? msg("{date}", dates.getFirst()) : msg("All {count} days", dates.size());
            return new DesignBasis(name, logged, logged, dates, (int)
                    (dates.size() * input.get(ValveSettings.ABNORMAL_DAYS) / 100 + 1e-9));
        }
        List<LoggedDay> chosen =
                wanted.equals("average") ? days : List.of(named.isPresent() ? named.get() : peak(days));
        return new DesignBasis(
                chosen.size() == 1
                        ? msg("{date}", chosen.getFirst().date())
                        : msg("Mean of {count} days", chosen.size()),
                split.record(List.of(LoggedDay.mean(chosen))),
                logged,
                dates,
                0);
    }

    /** Returns the day with the highest hourly inflow, among the days that have readings in every hour. */
    private static LoggedDay peak(List<LoggedDay> days) {
        return Collections.max(days, Comparator.comparingDouble(day -> {
            double highest =
                    DoubleStream.of(day.hourly(ZoneState::inflow)).max().orElseThrow();
            return Double.isNaN(highest) ? 0 : highest;
        }));
    }

    public boolean isWholeRecord() {
        return design == logged;
    }
}
