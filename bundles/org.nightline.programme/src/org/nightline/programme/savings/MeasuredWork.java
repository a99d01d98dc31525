package org.nightline.programme.savings;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.nightline.core.Action;
import org.nightline.core.Remedy;
import org.nightline.core.Snapshot;
import org.nightline.core.savings.ComparedNights;
import org.nightline.core.savings.DailyLeakage;
import org.nightline.core.savings.Measurement;
import org.nightline.core.savings.SavingMethod;
import org.nightline.core.savings.WorkPeriod;
import org.nightline.core.text.Message;

/**
 * An action, or several that are measured together, with what the zone's nights show of them. Amounts are in m³/day,
 * and NaN where they are not known.
 *
 * @param period absent until the work has started
 * @param latest the last nights before any further work, where they are later than the nights after this work
 * @param jobs the number of repair jobs between its dates
 * @param daysLate by how much the latest of its open actions is overdue, or 0
 */
public record MeasuredWork(
        String zoneId,
        String zone,
        List<Action> actions,
        Optional<WorkPeriod> period,
        Measurement measurement,
        Optional<ComparedNights> latest,
        int jobs,
        long daysLate) {
    public enum Outcome {
        CONFIRMED(msg("Saving confirmed").coded("Confirmed")),
        BELOW_FORECAST(msg("Confirmed, below forecast").coded("Below forecast")),
        NOT_CONFIRMED(msg("No saving confirmed").coded("Not confirmed")),
        TOO_EARLY(msg("Too early to tell")),
        NOT_MEASURABLE(msg("Cannot be measured")),
        IN_PROGRESS(msg("In progress")),
        LATE(msg("Overdue")),
        NOT_STARTED(msg("Not started"));

        private final Message label;

        Outcome(Message label) {
            this.label = label;
        }

        public Message label() {
            return label;
        }
    }

    /**
     * Measures a zone's actions, in the order of the work. Those that have not started come last.
     *
     * @param today the date by which lateness is judged
     */
    public static List<MeasuredWork> in(
            Snapshot zone, List<Action> actions, DailyLeakage leakage, Optional<LocalDate> today) {
        SavingMethod method = SavingMethod.of(zone);
        List<WorkPeriod> all = WorkPeriod.ofAll(actions);
        List<MeasuredWork> work = new ArrayList<>();
        for (SavingMethod.Group<Action> group : method.groupActions(actions, leakage)) {
            Measurement measurement = method.measure(leakage, group.period(), all);
            Optional<ComparedNights> latest = measurement instanceof Measurement.Saving saving
                    ? Optional.of(method.latestNights(leakage, group.period(), all))
                            .filter(nights -> 2 * nights.days().size() >= method.nights()
                                    && nights.last() > saving.after().last())
                    : Optional.empty();
            int jobs = (int) zone.repairJobs().stream()
                    .filter(job -> group.period().contains(job.date()))
                    .count();
            work.add(new MeasuredWork(
                    zone.id(),
                    zone.subject(),
                    group.items(),
                    Optional.of(group.period()),
                    measurement,
                    latest,
                    jobs,
                    daysLate(group.items(), today)));
        }
        actions.stream()
                .filter(action -> action.status() == Action.Status.APPROVED)
                .forEach(action -> work.add(new MeasuredWork(
                        zone.id(),
                        zone.subject(),
                        List.of(action),
                        Optional.empty(),
                        Measurement.Unknown.UNFINISHED,
                        Optional.empty(),
                        0,
                        daysLate(List.of(action), today))));
        return work;
    }

    private static long daysLate(List<Action> actions, Optional<LocalDate> today) {
        return today.stream()
                .flatMap(day -> actions.stream()
                        .filter(action -> action.isLateOn(day))
                        .map(action -> ChronoUnit.DAYS.between(action.dueDate().orElseThrow(), day)))
                .reduce(0L, Math::max);
    }

    public Outcome outcome() {
        if (daysLate > 0) {
            return Outcome.LATE;
        }
        return switch (measurement) {
            case Measurement.Saving saving ->
                !saving.isConfirmed()
                        ? Outcome.NOT_CONFIRMED
                        : saving.high() < forecast(Remedy.Range::likely) ? Outcome.BELOW_FORECAST : Outcome.CONFIRMED;
            case Measurement.TooEarly early -> Outcome.TOO_EARLY;
            case Measurement.Unknown unknown ->
                period.map(days -> days.isFinished() ? Outcome.NOT_MEASURABLE : Outcome.IN_PROGRESS)
                        .orElse(Outcome.NOT_STARTED);
        };
    }

    public Message title() {
        return Message.joined(" + ", actions.stream().map(Action::title).toList());
    }

    public Optional<Measurement.Saving> saving() {
        return measurement instanceof Measurement.Saving saving ? Optional.of(saving) : Optional.empty();
    }

    public double measured(ToDoubleFunction<Measurement.Saving> value) {
        return saving().map(value::applyAsDouble).orElse(Double.NaN);
    }

    public boolean isConfirmed() {
        return saving().filter(Measurement.Saving::isConfirmed).isPresent();
    }

    /** It is not known unless every action has a forecast, since a part cannot be set beside the whole saving. */
    public double forecast(ToDoubleFunction<Remedy.Range> value) {
        return actions.stream()
                .mapToDouble(action -> action.forecast()
                        .map(forecast -> value.applyAsDouble(forecast.dailySaving()))
                        .orElse(Double.NaN))
                .sum();
    }

    /** Returns the actual cost, for which the planned cost stands in until the work is done and its cost is known. */
    public double cost() {
        return actions.stream()
                .mapToDouble(action -> action.actual().cost().isEmpty()
                                && action.planned().cost().isEmpty()
                        ? Double.NaN
                        : action.committedCost())
                .sum();
    }

    /** A saving that is not confirmed may be nothing, so it has no price. */
    public double costPerDailyVolume() {
        return isConfirmed() ? cost() / measured(Measurement.Saving::saving) : Double.NaN;
    }

    /** Returns the confirmed saving, less what the leakage has risen since. */
    public double remaining() {
        return saving().filter(Measurement.Saving::isConfirmed)
                .map(saving -> Math.clamp(saving.saving() - riseSince(), 0, saving.saving()))
                .orElse(Double.NaN);
    }

    /** Returns how far the leakage has risen from the nights after the work to the latest nights. */
    public double riseSince() {
        return latest.map(nights ->
                        nights.leakage() - measured(saving -> saving.after().leakage()))
                .orElse(0.0);
    }

    public Optional<LocalDate> started() {
        return period.map(days -> LocalDate.ofEpochDay(days.start()));
    }

    public Optional<LocalDate> finished() {
        return period.filter(WorkPeriod::isFinished).map(days -> LocalDate.ofEpochDay(days.finish()));
    }

    public Optional<LocalDate> plannedFinish() {
        return actions.stream().flatMap(action -> action.dueDate().stream()).max(Comparator.naturalOrder());
    }

    public Optional<LocalDate> knownOn() {
        return measurement instanceof Measurement.TooEarly early ? Optional.of(early.knownOn()) : Optional.empty();
    }
}
