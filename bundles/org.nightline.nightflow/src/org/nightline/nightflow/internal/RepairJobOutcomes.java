package org.nightline.nightflow.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nightline.core.RepairJob;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.results.Table;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.nightflow.events.ComparableDays;
import org.nightline.nightflow.events.Event;
import org.nightline.nightflow.events.LeakLedger;

/** A zone's repair jobs, matched with the falls in its inflow. */
final class RepairJobOutcomes {
    private static final int WITHIN_DAYS = 3;

    /** What the inflow shows after a job. */
    private enum Verdict {
        SAVED_WATER,
        SAVED_A_LITTLE,
        SAVED_NOTHING,
        NO_READINGS,
        TOO_EARLY,
        HIDDEN
    }

    /**
     * @param saved the fall in the inflow that is credited to the job, in m³/h, or NaN where it is not known
     * @param otherJobs the number of other jobs that are matched with the same fall
     */
    private record Outcome(RepairJob job, Optional<Event> fall, double saved, Verdict verdict, int otherJobs) {
        Outcome(RepairJob job, double saved, Verdict verdict) {
            this(job, Optional.empty(), saved, verdict, 0);
        }

        Message label() {
            return switch (verdict) {
                case SAVED_WATER ->
                    otherJobs == 0
                            ? msg("Saved water")
                            : msg(
                                            "Saving shared with {count, plural, one {# other job} other {# other jobs}}",
                                            otherJobs)
                                    .coded("Shares a fall with " + otherJobs
                                            + (otherJobs == 1 ? " other job" : " other jobs"));
                case SAVED_A_LITTLE -> msg("Small saving").coded("Saved a little");
                case SAVED_NOTHING -> msg("No saving detected").coded("Saved nothing");
                case NO_READINGS -> msg("No readings around this date").coded("No readings around it");
                case TOO_EARLY -> msg("Too early to tell");
                case HIDDEN -> msg("Masked by another change").coded("Hidden by another change");
            };
        }
    }

    private final ZoneHistory history;
    private final List<Outcome> outcomes;

    RepairJobOutcomes(List<RepairJob> jobs, ZoneHistory history) {
        this.history = history;
        List<Optional<Event>> falls = jobs.stream().map(this::nearestFall).toList();
        outcomes = IntStream.range(0, jobs.size())
                .mapToObj(i -> falls.get(i)
                        .map(fall -> {
                            // Water is saved once, however many jobs were done that day.
                            int sharing = Collections.frequency(falls, falls.get(i));
                            return new Outcome(
                                    jobs.get(i),
                                    falls.get(i),
                                    -fall.change() / sharing,
                                    Verdict.SAVED_WATER,
                                    sharing - 1);
                        })
                        .orElseGet(() -> unmatched(jobs.get(i))))
                .toList();
    }

    private Optional<Event> nearestFall(RepairJob job) {
        // A job shows on the night after its day, so a tie goes to the later fall.
        ToDoubleFunction<Event> distance =
                fall -> Math.abs(ChronoUnit.DAYS.between(job.date(), history.date(fall)) - 0.1);
        return history.events().stream()
                .filter(event -> event.kind() == Event.Kind.REPAIR && distance.applyAsDouble(event) < WITHIN_DAYS + 0.5)
                .min(Comparator.comparingDouble(distance));
    }

    private Outcome unmatched(RepairJob job) {
        ComparableDays like = history.days();
        int next = like.indexAt(job.date().plusDays(1));
        if (next == 0
                || next < like.size()
                        && ChronoUnit.DAYS.between(like.date(next - 1), like.date(next)) > WITHIN_DAYS + 1) {
            return new Outcome(job, Double.NaN, Verdict.NO_READINGS);
        }
        if (like.size() - next < WITHIN_DAYS) {
            return new Outcome(job, Double.NaN, Verdict.TOO_EARLY);
        }
        double small = history.smallFallAt(next);
        return new Outcome(
                job,
                small,
                Double.isNaN(small) ? Verdict.HIDDEN : small > 0 ? Verdict.SAVED_A_LITTLE : Verdict.SAVED_NOTHING);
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

    void addTo(Result.Builder result, double hourDayFactor) {
        List<Outcome> idle = outcomes.stream()
                .filter(outcome -> outcome.verdict() == Verdict.SAVED_NOTHING)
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
                        .message("outcome", msg("Outcome"), Outcome::label)
                        .number("saving", msg("Night flow saved"), Unit.FLOW, Outcome::saved)
                        .number(
                                "dailySaving",
                                msg("Daily saving"),
                                Unit.DAILY_VOLUME,
                                outcome -> outcome.saved() * hourDayFactor)
                        .text(
                                "fall",
                                msg("First night of lower flow"),
                                outcome -> outcome.fall()
                                        .map(fall -> history.date(fall).toString())
                                        .orElse(""))
                        .text("note", msg("Note"), outcome -> outcome.job().note())
                        .whenEmpty(
                                msg(
                                        "No repair jobs are recorded. They can be added on the zone's first page, or imported from a table of zone, date and note."))
                        .build());
        if (!outcomes.isEmpty()) {
            result.add(Figure.of(
                            "jobSaving",
                            msg("Saving from repair jobs"),
                            outcomes.stream()
                                    .mapToDouble(Outcome::saved)
                                    .filter(Double::isFinite)
                                    .sum(),
                            Unit.FLOW)
                    .higherIsBetter()
                    .additive()
                    .note(msg("The sum of the drops in inflow that occurred within three days of a repair job.")));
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
