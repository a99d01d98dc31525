package org.nightline.programme.progress;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.core.Action;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.Remedy;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Recommendation.Passage;
import org.nightline.core.results.Severity;
import org.nightline.core.savings.Measurement;
import org.nightline.core.savings.ProgressReporter;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.programme.savings.MeasuredWork;

/** Writes the first page of a month's progress report: whether the programme is on target, and what was done, slipped and comes next. */
public final class MonthlyReport implements ProgressReporter {
    /** More would not fit on one page. */
    private static final int MOST_NAMED = 4;

    private static final int MOST_RISES = 3;
    /** A smaller share of a zone's baseline is not worth a line of the summary. */
    private static final double LEAST_RISE = 0.01;

    private static final int MOST_CAUTIONS = 3;
    private static final List<String> TILES = List.of("latestSaved", "saved", "target", "spent", "fee");

    @Override
    public List<YearMonth> months(Snapshot utility, Cancellation cancellation) {
        return wholeRecord(utility, cancellation).months.stream()
                .map(month -> month.period().month())
                .toList();
    }

    private static Progress wholeRecord(Snapshot utility, Cancellation cancellation) {
        if (!new ProgressAnalysis().concerns(utility)) {
            throw new Refusal(msg(
                    "{utility} has no programme to report on. Approve a plan, import a table of actions, or enter the dates of a baseline.",
                    utility.subject()));
        }
        var progress = new Progress(utility, Optional.empty(), cancellation);
        if (progress.months.isEmpty()) {
            throw new Refusal(msg(
                    "There is no data after the end of the baseline on {date}, so there is no progress to report yet.",
                    progress.baseline.to()));
        }
        return progress;
    }

    @Override
    public Content report(Snapshot utility, Optional<YearMonth> wanted, Cancellation cancellation) {
        Progress whole = wholeRecord(utility, cancellation);
        YearMonth first = whole.months.getFirst().period().month();
        Period last = whole.months.getLast().period();
        YearMonth month = wanted.orElse(
                isCut(last) && last.month().isAfter(first) ? last.month().minusMonths(1) : last.month());
        if (month.isBefore(first) || month.isAfter(last.month())) {
            throw new Refusal(msg(
                    "There is no progress to report for {month}. The data after the baseline runs from {first} to {last}.",
                    month,
                    first,
                    last.month()));
        }
        // Where the data ends within the month, nothing is overdue on the days after it.
        LocalDate end = month.equals(last.month()) ? LocalDate.ofEpochDay(last.to()) : month.atEndOfMonth();
        Progress progress = new Progress(utility, Optional.of(end), cancellation);
        var evidence = new ProgressEvidence(progress);
        return new Page(progress, month, end, utility.units()).content(evidence);
    }

    private static boolean isCut(Period period) {
        return period.to() < period.month().atEndOfMonth().toEpochDay();
    }

    /** An action with its zone, and with the measurement that it is part of. */
    private record Item(MeasuredWork work, Action action) {
        Message name() {
            return action.title().at(work.zone());
        }
    }

    private record Page(Progress progress, YearMonth month, LocalDate end, DisplayUnits units) {
        Content content(ProgressEvidence evidence) {
            Map<String, Figure> figures =
                    ProgressFigures.of(progress).stream().collect(Collectors.toMap(Figure::id, Function.identity()));
            List<Message> warnings = ProgressFindings.ofTheSaving(progress).stream()
                    .filter(finding -> finding.severity() != Severity.INFO)
                    .map(Finding::wording)
                    .toList();
            return new Content(
                    month,
                    headline(),
                    TILES.stream()
                            .map(figures::get)
                            .flatMap(Stream::ofNullable)
                            // The cautions that follow the tiles say the same in full.
                            .map(figure -> figure.caveat(Message.EMPTY))
                            .toList(),
                    cautions(warnings),
                    List.of(done(), slipped(), next()),
                    evidence.passages(),
                    evidence.workbook());
        }

        private Message headline() {
            Progress.Month now = progress.months.getLast();
            double saved = progress.total(ZoneMonth::saved);
            double due = now.runningTarget();
            Message soFar = volume(Math.abs(saved));
            Message standing;
            if (Double.isNaN(saved)) {
                standing = msg("No zone has enough data yet to show whether the programme is on target.");
            } else if (due > 0) {
                standing = saved >= due
                        ? msg(
                                "The programme is on target. It has saved {saved} since the baseline, against a target of {target}.",
                                soFar,
                                volume(due))
                        : saved >= 0
                                ? msg(
                                        "The programme is behind target. It has saved {saved} since the baseline, against a target of {target}.",
                                        soFar,
                                        volume(due))
                                : msg(
                                        "The programme is behind target. Losses have been {excess} higher than the baseline, against a target saving of {target}.",
                                        soFar,
                                        volume(due));
            } else {
                standing = Message.sentences(
                        Double.isNaN(due) ? msg("The programme has no target.") : msg("No saving is due yet."),
                        saved >= 0
                                ? msg("It has saved {saved} since the baseline.", soFar)
                                : msg("Losses have been {excess} higher than the baseline.", soFar));
            }
            double inMonth = now.sum().saved();
            return Message.sentences(
                    standing,
                    Double.isNaN(inMonth)
                            ? msg("No zone has enough data for this month.")
                            : msg(
                                    "{lower, select, true {In this month, losses were {volume} lower than the baseline.} other {In this month, losses were {volume} higher than the baseline.}}",
                                    inMonth >= 0,
                                    volume(Math.abs(inMonth))));
        }

        private Message volume(double amount) {
            return units.quantity(amount, ProgressTablesAndCharts.VOLUME);
        }

        private Message daily(double amount) {
            return units.quantity(amount, Unit.DAILY_VOLUME);
        }

        private List<Message> cautions(List<Message> warnings) {
            List<Message> cautions = new ArrayList<>();
            if (end.isBefore(month.atEndOfMonth())) {
                cautions.add(msg("The data ends on {date}, so the month is incomplete.", end));
            }
            if (progress.agreedOn.isEmpty()) {
                cautions.add(msg("The baseline has not been agreed, so these figures are provisional."));
            }
            warnings.stream().limit(MOST_CAUTIONS).map(Message::brief).forEach(cautions::add);
            if (warnings.size() > MOST_CAUTIONS) {
                cautions.add(msg(
                        "See “Basis and data quality” for {count, plural, one {one further warning} other {# further warnings}}.",
                        warnings.size() - MOST_CAUTIONS));
            }
            return cautions;
        }

        private List<Item> items(Predicate<Item> wanted) {
            return progress.work.stream()
                    .flatMap(work -> work.actions().stream().map(action -> new Item(work, action)))
                    .filter(wanted)
                    .sorted(Comparator.comparing(item -> item.action.dueDate().orElse(LocalDate.MAX)))
                    .toList();
        }

        private boolean isThisMonth(Optional<LocalDate> date) {
            return date.map(YearMonth::from).equals(Optional.of(month));
        }

        /** Work that finished late last month could not be measured in that month's report, so it is given here. */
        private Passage done() {
            List<Message> lines = new ArrayList<>();
            for (MeasuredWork work : progress.work) {
                Message name = work.title().at(work.zone());
                if (isThisMonth(work.finished())) {
                    lines.add(msg(
                                    "{action} was finished on {date}.",
                                    name,
                                    work.finished().orElseThrow())
                            .followedBy(outcome(work)));
                } else if (isThisMonth(work.saving()
                        .map(saving -> LocalDate.ofEpochDay(saving.after().last())))) {
                    lines.add(msg(
                                    "{action} was finished on {date}, and can now be measured.",
                                    name,
                                    work.finished().orElseThrow())
                            .followedBy(outcome(work)));
                } else {
                    work.actions().stream()
                            .filter(action ->
                                    isThisMonth(action.actual().finish().or(action.actual()::start)))
                            .forEach(action -> lines.add(
                                    action.isOpen()
                                            ? msg(
                                                    "{action} was started on {date}.",
                                                    action.title().at(work.zone()),
                                                    action.actual().start().orElseThrow())
                                            : msg(
                                                    "{action} was finished on {date}.",
                                                    action.title().at(work.zone()),
                                                    action.actual().finish().orElseThrow())));
                }
            }
            return passage(msg("Work done this month"), lines, msg("No action was started or finished in this month."));
        }

        private Message outcome(MeasuredWork work) {
            return switch (work.measurement()) {
                case Measurement.Saving saving ->
                    saving.isConfirmed()
                            ? msg(
                                    "The measured saving is {saving}, within a range of {low} to {high}.",
                                    daily(saving.saving()),
                                    units.bareQuantity(saving.low(), Unit.DAILY_VOLUME),
                                    daily(saving.high()))
                            : msg("The readings do not confirm a saving.");
                case Measurement.TooEarly early ->
                    msg("Its saving will be known when the readings reach {date}.", early.knownOn());
                case Measurement.Unknown unknown -> msg("Its saving cannot be measured from the night flow.");
            };
        }

        private Passage slipped() {
            List<Message> lines = new ArrayList<>(items(item -> item.action.isLateOn(end)).stream()
                    .map(item -> msg(
                            "{started, select, true {{action} was due on {date}, and is still in progress.} other {{action} was due on {date}, and has not started.}}",
                            item.action.actual().start().isPresent(),
                            item.name(),
                            item.action.dueDate().orElseThrow()))
                    .toList());
            rises().ifPresent(lines::addFirst);
            for (MeasuredWork work : progress.work) {
                double forecast = work.forecast(Remedy.Range::likely);
                if (work.outcome() == MeasuredWork.Outcome.BELOW_FORECAST) {
                    lines.add(msg(
                            "{action} saved {saving}, against a forecast of {forecast}.",
                            work.title().at(work.zone()),
                            daily(work.measured(Measurement.Saving::saving)),
                            daily(forecast)));
                } else if (work.outcome() == MeasuredWork.Outcome.NOT_CONFIRMED) {
                    lines.add(msg(
                            "{action} shows no saving beyond the zone's ordinary changes.",
                            work.title().at(work.zone())));
                }
            }
            return passage(
                    msg("Delays and shortfalls"),
                    lines,
                    msg("No action is overdue, and no measured saving falls short of its forecast."));
        }

        /** Says where the water went, since a programme can fall behind through zones in which it did nothing. */
        private Optional<Message> rises() {
            double saved = progress.total(ZoneMonth::saved);
            List<ZoneProgress> worst = progress.zones.stream()
                    .filter(zone ->
                            zone.total(ZoneMonth::saved) < -LEAST_RISE * Math.abs(zone.total(ZoneMonth::baseline)))
                    .sorted(Comparator.comparingDouble(zone -> zone.total(ZoneMonth::saved)))
                    .limit(MOST_RISES)
                    .toList();
            boolean isBehind = saved < 0 || saved < progress.months.getLast().runningTarget();
            return isBehind && !worst.isEmpty()
                    ? Optional.of(msg(
                            "Losses have risen most in {zones}, where they have been {excess} higher than the baseline.",
                            ProgressFindings.names(worst),
                            volume(-worst.stream()
                                    .mapToDouble(zone -> zone.total(ZoneMonth::saved))
                                    .sum())))
                    : Optional.empty();
        }

        private Passage next() {
            List<Message> lines = items(item -> item.action.isOpen()).stream()
                    .map(item -> item.action.isLateOn(end)
                            ? msg("{action} needs a new date.", item.name())
                            : item.action
                                    .dueDate()
                                    .map(due -> msg("{action} is due by {date}.", item.name(), due))
                                    .orElseGet(() -> msg("{action} has no planned date yet.", item.name())))
                    .toList();
            return passage(msg("Next steps"), lines, msg("No approved action is still open."));
        }

        private static Passage passage(Message title, List<Message> lines, Message whenEmpty) {
            List<Message> shown = new ArrayList<>(lines.subList(0, Math.min(MOST_NAMED, lines.size())));
            if (lines.size() > MOST_NAMED) {
                shown.add(msg("The table of actions lists {count} more.", lines.size() - MOST_NAMED));
            }
            return Passage.of(title, lines.isEmpty() ? List.of(whenEmpty) : shown);
        }
    }
}
