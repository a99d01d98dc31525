package org.nightline.programme.progress;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nightline.core.Action;
import org.nightline.core.Baseline;
import org.nightline.core.Cancellation;
import org.nightline.core.Snapshot;
import org.nightline.programme.savings.MeasuredWork;

/** A utility's savings by month against its baseline. Volumes are in m³, and what is not known is NaN. */
final class Progress {
    /**
     * One month of the utility.
     *
     * @param sum of the zones that count
     * @param leftOut the names of the others
     */
    record Month(
            Period period,
            ZoneMonth sum,
            double runningSaved,
            double target,
            double runningTarget,
            double spent,
            double runningSpent,
            int zones,
            List<String> leftOut) {}

    final Snapshot utility;
    final Baseline baseline;
    final Optional<LocalDate> agreedOn;
    final Optional<LocalDate> today;
    final List<Action> actions;
    final List<ZoneProgress> zones;
    final List<MeasuredWork> work;
    final Target target;
    final List<Month> months = new ArrayList<>();

    Progress(Snapshot utility, Cancellation cancellation) {
        this(
                utility,
                utility.find(ProgressSettings.LAST_MONTH)
                        .map(month -> YearMonth.parse(month).atEndOfMonth()),
                cancellation);
    }

    /** @param end the day on which it is to be shown as it stood, by default that of the latest data */
    Progress(Snapshot utility, Optional<LocalDate> end, Cancellation cancellation) {
        this.utility = utility;
        Optional<Baseline> agreed = utility.baseline().map(Baseline.Agreed::baseline);
        UtilityLosses losses = UtilityLosses.of(
                utility,
                agreed.map(Baseline::basis).orElseGet(() -> UtilityLosses.enteredBasis(utility)),
                end.map(ZoneLosses::day).orElse(Integer.MAX_VALUE),
                cancellation);
        baseline = agreed.orElseGet(losses::baseline);
        agreedOn = utility.baseline().map(Baseline.Agreed::date);
        today = end.or(losses::latestNight);
        actions = asOn(end, utility.actions());
        List<Period> periods = Period.after(baseline, losses.lastDay().orElse(Integer.MIN_VALUE));
        var terms = new ZoneProgress.Terms(
                baseline,
                periods,
                ProgressSettings.isOn(utility, ProgressSettings.COUNTS_RISE),
                ProgressSettings.isOn(utility, ProgressSettings.COUNTS_PRESSURE),
                ProgressSettings.isOn(utility, ProgressSettings.COUNTS_HOURS),
                today);
        Map<String, Baseline.Zone> values = new HashMap<>();
        baseline.zones().forEach(zone -> values.put(zone.id(), zone));
        zones = losses.zones().parallelStream()
                .map(zone -> ZoneProgress.of(
                        zone,
                        Optional.ofNullable(values.get(zone.zone.id())),
                        asOn(end, zone.zone.actions()),
                        terms,
                        cancellation::requested))
                .toList();
        work = zones.stream().flatMap(zone -> zone.work().stream()).toList();
        target = Target.of(utility, actions, baseline);
        IntStream.range(0, periods.size()).forEach(index -> months.add(month(index, periods.get(index))));
    }

    /** Returns the actions as they stood on a day. One that was neither planned nor started by then did not exist. */
    private static List<Action> asOn(Optional<LocalDate> end, List<Action> actions) {
        return end.map(day -> actions.stream()
                        .map(action -> asOn(day, action))
                        .filter(action -> !action.isOwn()
                                || action.actual().start().isPresent()
                                || action.dueDate().isPresent())
                        .toList())
                .orElse(actions);
    }

    private static Action asOn(LocalDate day, Action action) {
        Action.Work actual = action.actual();
        return actual.finish().or(actual::start).filter(day::isBefore).isEmpty()
                ? action
                : action.withActual(new Action.Work(
                        actual.start().filter(start -> !start.isAfter(day)), Optional.empty(), OptionalDouble.empty()));
    }

    private Month month(int index, Period period) {
        List<ZoneMonth> counted = zones.stream()
                .map(zone -> zone.months().get(index))
                .filter(ZoneMonth::counts)
                .toList();
        var sum = new ZoneMonth(
                known(counted, ZoneMonth::baseline),
                known(counted, ZoneMonth::losses),
                known(counted, ZoneMonth::avoidedRise),
                known(counted, ZoneMonth::pressureEffect),
                known(counted, ZoneMonth::supplyHoursEffect),
                known(counted, ZoneMonth::seasonal),
                known(counted, ZoneMonth::saved),
                counted.isEmpty()
                        ? Double.NaN
                        : counted.stream().mapToDouble(ZoneMonth::value).sum());
        Optional<Month> previous = latest();
        double due = target.volume(period);
        // A month that no zone has data for is left out of the target too, so that like is compared with like.
        double runningTarget = previous.map(Month::runningTarget).orElse(0.0) + (sum.counts() ? due : 0 * due);
        return new Month(
                period,
                sum,
                previous.map(Month::runningSaved).orElse(0.0) + (sum.counts() ? sum.saved() : 0),
                due,
                runningTarget,
                spent(period.from(), period.to()),
                spent(Integer.MIN_VALUE, period.to()),
                counted.size(),
                zones.stream()
                        .filter(zone -> zone.baseline().isPresent()
                                && !zone.months().get(index).counts())
                        .map(ZoneProgress::name)
                        .toList());
    }

    /** Returns the sum of the values that are known, or NaN where none is. */
    private static <T> double known(List<T> items, ToDoubleFunction<T> value) {
        return items.stream()
                .mapToDouble(value)
                .filter(Double::isFinite)
                .reduce(Double::sum)
                .orElse(Double.NaN);
    }

    /** An action's cost falls on the day on which it finished, or else on the day on which it started. */
    private double spent(int from, int to) {
        return actions.stream()
                .filter(action -> action.actual()
                        .finish()
                        .or(action.actual()::start)
                        .filter(date -> date.toEpochDay() >= from && date.toEpochDay() <= to)
                        .isPresent())
                .mapToDouble(Progress::spentOn)
                .sum();
    }

    private static double spentOn(Action action) {
        return action.isOpen() ? action.actual().cost().orElse(0) : action.committedCost();
    }

    double spent() {
        return actions.stream().mapToDouble(Progress::spentOn).sum();
    }

    Optional<Month> latest() {
        return months.isEmpty() ? Optional.empty() : Optional.of(months.getLast());
    }

    /** Returns the sum of a line over the months in which it is known. */
    double total(ToDoubleFunction<ZoneMonth> line) {
        return known(months, month -> line.applyAsDouble(month.sum));
    }

    /** It is not known unless every zone that counts has a cost of water. */
    double value() {
        return months.stream()
                .map(Month::sum)
                .filter(ZoneMonth::counts)
                .mapToDouble(ZoneMonth::value)
                .reduce(Double::sum)
                .orElse(Double.NaN);
    }

    double feeRate() {
        return utility.find(ProgressSettings.FEE).orElse(Double.NaN);
    }

    boolean isSeasonal() {
        return !ZoneLosses.isWholeYear(ZoneLosses.day(baseline.from()), ZoneLosses.day(baseline.to()));
    }
}
