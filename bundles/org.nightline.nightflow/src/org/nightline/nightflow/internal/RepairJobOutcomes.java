package org.nightline.nightflow.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.nightline.core.RepairJob;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.results.Table;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.nightflow.events.Event;
import org.nightline.nightflow.events.EventFinder;
import org.nightline.nightflow.events.LeakLedger;

/** A zone's repair jobs, with what they saved and the falls in the inflow that they explain. */
final class RepairJobOutcomes {
    private static final int WITHIN_DAYS = EventFinder.JOB_DAYS;

    private final ZoneHistory history;
    private final List<JobOutcome> outcomes;

    RepairJobOutcomes(Snapshot zone, ZoneHistory history) {
        this.history = history;
        outcomes =
                zone.repairJobs().isEmpty() ? List.of() : new JobSavings(zone, history, this::nearestFall).outcomes();
    }

    private Optional<Event> nearestFall(RepairJob job) {
        // A job shows on the night after its day, so a tie goes to the later fall.
        ToDoubleFunction<Event> distance =
                fall -> Math.abs(ChronoUnit.DAYS.between(job.date(), history.date(fall)) - 0.1);
        return history.events().stream()
                .filter(event -> event.kind() == Event.Kind.REPAIR && distance.applyAsDouble(event) < WITHIN_DAYS + 0.5)
                .min(Comparator.comparingDouble(distance));
    }

    /** Returns the dates and notes of an event's repair jobs, or says that its leak still awaits one. */
    Message of(Event event) {
        List<Event> falls = history.leak(event).map(LeakLedger.Leak::repairs).orElse(List.of(event));
        if (history.leak(event).filter(this::waits).isPresent()) {
            return msg("Awaiting repair").coded("Waits for a job");
        }
        return verbatim(outcomes.stream()
                .filter(outcome -> outcome.fall().filter(falls::contains).isPresent())
                .map(outcome -> (outcome.job().date() + " " + outcome.job().note()).strip())
                .collect(Collectors.joining("; ")));
    }

    /** Tells whether a running leak still needs a job. A job that is too recent to judge is assumed to have dealt with it. */
    private boolean waits(LeakLedger.Leak leak) {
        return leak.ended().isEmpty()
                && outcomes.stream()
                        .noneMatch(outcome -> outcome.fall()
                                        .filter(leak.repairs()::contains)
                                        .isPresent()
                                || Double.isNaN(outcome.saved())
                                        && history.days().indexAt(outcome.job().date())
                                                > history.days().size() - 1 - WITHIN_DAYS
                                        && !outcome.job().date().isBefore(history.date(leak.event())));
    }

    void addTo(Result.Builder result) {
        List<JobOutcome> idle = outcomes.stream()
                .filter(outcome -> outcome.verdict() == JobOutcome.Verdict.SAVED_NOTHING)
                .toList();
        result.add(Figure.of(
                                "waitingBursts",
                                msg("Bursts awaiting repair"),
                                history.running().stream()
                                        .filter(leak -> leak.event().kind() == Event.Kind.BURST && waits(leak))
                                        .count(),
                                Unit.COUNT)
                        .lowerIsBetter()
                        .additive()
                        .note(msg("The number of running bursts for which no repair job is recorded.")))
                .add(Table.of("jobs", msg("Repair jobs"), outcomes)
                        .date("date", msg("Job date"), outcome -> outcome.job().date())
                        .message("outcome", msg("Outcome"), JobOutcome::label)
                        .number("saving", msg("Night flow saved"), Unit.FLOW, JobOutcome::saved)
                        .number("dailySaving", msg("Daily saving"), Unit.DAILY_VOLUME, JobOutcome::dailySaving)
                        .number("lowSaving", msg("Low case"), Unit.DAILY_VOLUME, JobOutcome::low)
                        .number("highSaving", msg("High case"), Unit.DAILY_VOLUME, JobOutcome::high)
                        .message(
                                "fall",
                                msg("First night of lower flow"),
                                outcome -> outcome.fall()
                                        .map(fall -> Message.date(history.date(fall)))
                                        .orElse(Message.EMPTY))
                        .text("note", msg("Note"), outcome -> outcome.job().note())
                        .message(
                                "basis",
                                msg("Measured from"),
                                outcome -> outcome.basis().label())
                        .whenEmpty(
                                msg("No repair jobs are recorded.")
                                        .followedByInstruction(
                                                msg(
                                                        "They can be added on the zone's first page, or imported from a table of zone, date and note.")))
                        .build());
        if (!outcomes.isEmpty()) {
            result.add(
                    Figure.of(
                                    "jobSaving",
                                    msg("Saving from repair jobs"),
                                    outcomes.stream()
                                            .mapToDouble(JobOutcome::saved)
                                            .filter(Double::isFinite)
                                            .sum(),
                                    Unit.FLOW)
                            .higherIsBetter()
                            .additive()
                            .note(
                                    msg(
                                            "The fall in night flow from the nights before the repair jobs to the nights after them. Jobs that are close in time are measured together, and share their saving.")));
        }
        if (!idle.isEmpty()) {
            result.add(Finding.info(msg(
                    "The inflow did not fall after {count} of {total, plural, one {# repair job} other {# repair jobs}}, most recently on {date}. Either the repaired leak was too small to detect, or another leak is still running.",
                    idle.size(),
                    outcomes.size(),
                    idle.getLast().job().date())));
        }
    }
}
