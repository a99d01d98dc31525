package org.nightline.nightflow.internal;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Action;
import org.nightline.core.RepairJob;
import org.nightline.core.Snapshot;
import org.nightline.core.savings.ActionKinds;
import org.nightline.core.savings.DailyLeakage;
import org.nightline.core.savings.Measurement;
import org.nightline.core.savings.SavingMethod;
import org.nightline.core.savings.WorkPeriod;
import org.nightline.nightflow.events.Event;
import org.nightline.nightflow.events.EventFinder;
import org.nightline.nightflow.internal.JobOutcome.Basis;
import org.nightline.nightflow.internal.JobOutcome.Verdict;

/**
 * Measures a zone's repair jobs as actions are measured. Jobs between an action's dates share that action's saving, and
 * other jobs that are close in time share theirs.
 */
final class JobSavings {
    private final Snapshot zone;
    private final ZoneHistory history;
    private final Function<RepairJob, Optional<Event>> fallOf;
    private final DailyLeakage leakage;
    private final SavingMethod method;
    private final List<WorkPeriod> actions;

    JobSavings(Snapshot zone, ZoneHistory history, Function<RepairJob, Optional<Event>> fallOf) {
        this.zone = zone;
        this.history = history;
        this.fallOf = fallOf;
        leakage = DailyLeakage.of(zone);
        method = SavingMethod.of(zone);
        actions = WorkPeriod.ofAll(zone.actions());
    }

    /** Returns an outcome for each job, by date. */
    List<JobOutcome> outcomes() {
        List<JobOutcome> outcomes = new ArrayList<>();
        List<RepairJob> loose = new ArrayList<>(zone.repairJobs());
        for (SavingMethod.Group<Action> group : method.groupActions(zone.actions(), leakage)) {
            WorkPeriod period = group.period();
            List<RepairJob> own =
                    loose.stream().filter(job -> period.contains(job.date())).toList();
            loose.removeIf(job -> period.contains(job.date()));
            // A valve's saving is not the jobs', and the two cannot be told apart.
            outcomes.addAll(
                    group.items().stream().anyMatch(ActionKinds::lowersPressure)
                            ? unknown(own, Verdict.HIDDEN)
                            : shares(own, method.measure(leakage, period, actions), Basis.ACTION));
        }
        Map<Boolean, List<RepairJob>> byNearness =
                loose.stream().collect(Collectors.partitioningBy(this::isBesideAnAction));
        outcomes.addAll(unknown(byNearness.get(true), Verdict.HIDDEN));
        List<SavingMethod.Group<RepairJob>> runs = method.group(byNearness.get(false), this::periodOf, leakage);
        List<WorkPeriod> allWork = Stream.concat(actions.stream(), runs.stream().map(SavingMethod.Group::period))
                .toList();
        runs.forEach(run -> outcomes.addAll(ofRun(run.items(), method.measure(leakage, run.period(), allWork))));
        outcomes.sort(Comparator.comparing(outcome -> outcome.job().date()));
        return outcomes;
    }

    /** A job is often recorded a day or two from the repair itself, which the fall in the inflow then dates. */
    private WorkPeriod periodOf(RepairJob job) {
        int recorded = WorkPeriod.on(job.date()).start();
        int repaired = fallOf.apply(job)
                .map(fall -> WorkPeriod.on(history.date(fall)).start() - 1)
                .orElse(recorded);
        return new WorkPeriod(Math.min(recorded, repaired), Math.max(recorded, repaired));
    }

    /** The nights that measure an action show such a job too, so its water would be counted twice. */
    private boolean isBesideAnAction(RepairJob job) {
        int day = WorkPeriod.on(job.date()).start();
        return zone.actions().stream()
                .filter(action -> action.status() != Action.Status.DROPPED)
                .flatMap(action -> WorkPeriod.of(action).stream())
                .anyMatch(period -> period.overlaps(day - method.nights(), day + method.nights()));
    }

    /**
     * Two weeks of nights cannot show a burst that was repaired within days, nor a repair of this week. So where they
     * confirm no saving, a job is still credited with a sudden fall that came with it.
     */
    private List<JobOutcome> ofRun(List<RepairJob> jobs, Measurement measurement) {
        List<Optional<Event>> falls = jobs.stream().map(fallOf).toList();
        if (measurement instanceof Measurement.Saving saving && saving.isConfirmed()) {
            return shares(jobs, measurement, Basis.NIGHTS);
        }
        if (falls.stream().allMatch(Optional::isEmpty)) {
            return Optional.of(jobs)
                    .filter(all -> all.size() == 1 && measurement instanceof Measurement.Saving)
                    .flatMap(all -> smallFall(all.getFirst()))
                    .map(List::of)
                    .orElseGet(() -> shares(jobs, measurement, Basis.NIGHTS));
        }
        Verdict ofOthers = measurement instanceof Measurement.TooEarly ? Verdict.TOO_EARLY : Verdict.HIDDEN;
        return IntStream.range(0, jobs.size())
                .mapToObj(i -> falls.get(i)
                        .map(fall -> {
                            int sharing = Collections.frequency(falls, falls.get(i));
                            double saved = -fall.change() / sharing;
                            double daily = saved
                                    * leakage.hourDayFactor(
                                            WorkPeriod.on(history.date(fall)).start());
                            return new JobOutcome(
                                    jobs.get(i),
                                    falls.get(i),
                                    Verdict.SAVED_WATER,
                                    Basis.SUDDEN_FALL,
                                    saved,
                                    daily,
                                    Double.NaN,
                                    Double.NaN,
                                    sharing - 1);
                        })
                        .orElseGet(() -> JobOutcome.unknown(jobs.get(i), Optional.empty(), ofOthers)))
                .toList();
    }

    /** Looks for a fall on the night after a job that is too small to be an event. */
    private Optional<JobOutcome> smallFall(RepairJob job) {
        int next = history.days().indexAt(job.date().plusDays(1));
        boolean isLogged = next > 0
                && history.days().size() - next >= EventFinder.JOB_DAYS
                && ChronoUnit.DAYS.between(
                                history.days().date(next - 1), history.days().date(next))
                        <= EventFinder.JOB_DAYS + 1;
        double saved = isLogged ? history.smallFallAt(next) : Double.NaN;
        double daily = saved * leakage.hourDayFactor(WorkPeriod.on(job.date()).start());
        return Optional.of(new JobOutcome(
                        job,
                        Optional.empty(),
                        Verdict.NOT_CONFIRMED,
                        Basis.SUDDEN_FALL,
                        saved,
                        daily,
                        Double.NaN,
                        Double.NaN,
                        0))
                .filter(outcome -> saved > 0);
    }

    private List<JobOutcome> shares(List<RepairJob> jobs, Measurement measurement, Basis basis) {
        return switch (measurement) {
            case Measurement.TooEarly early -> unknown(jobs, Verdict.TOO_EARLY);
            case Measurement.Unknown unknown ->
                unknown(jobs, unknown == Measurement.Unknown.UNFINISHED ? Verdict.TOO_EARLY : Verdict.NO_READINGS);
            case Measurement.Saving saving -> {
                Verdict verdict = verdict(saving);
                if (verdict == Verdict.HIDDEN) {
                    yield unknown(jobs, verdict);
                }
                int count = jobs.size();
                // An action's jobs add up to the saving that is shown for the action, however small that is.
                double daily = verdict == Verdict.SAVED_NOTHING && basis != Basis.ACTION ? 0 : saving.saving() / count;
                double factor = saving.before().median(leakage::hourDayFactor);
                yield jobs.stream()
                        .map(job -> new JobOutcome(
                                job,
                                fallOf.apply(job),
                                verdict,
                                basis,
                                daily / factor,
                                daily,
                                saving.low() / count,
                                saving.high() / count,
                                count - 1))
                        .toList();
            }
        };
    }

    private Verdict verdict(Measurement.Saving saving) {
        if (saving.isConfirmed()) {
            return Verdict.SAVED_WATER;
        }
        // Half of the margin is about the size of an ordinary change.
        if (saving.saving() > saving.margin() / 2) {
            return Verdict.NOT_CONFIRMED;
        }
        var compared = new WorkPeriod(saving.before().first(), saving.after().last());
        return history.events().stream()
                        .anyMatch(event -> event.change() > 0
                                && event.kind() != Event.Kind.RISE
                                && compared.contains(history.date(event)))
                ? Verdict.HIDDEN
                : Verdict.SAVED_NOTHING;
    }

    private List<JobOutcome> unknown(List<RepairJob> jobs, Verdict verdict) {
        return jobs.stream()
                .map(job -> JobOutcome.unknown(job, fallOf.apply(job), verdict))
                .toList();
    }
}
