package org.nightline.programme.savings;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.nightline.core.Action;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.Remedy;
import org.nightline.core.Role;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.results.Table;
import org.nightline.core.rules.HourDayFactor;
import org.nightline.core.savings.DailyLeakage;
import org.nightline.core.savings.Measurement;
import org.nightline.core.savings.SavingMethod;
import org.nightline.core.services.EditorTab;
import org.nightline.core.services.PagePlacement;
import org.nightline.core.settings.Section;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;

/** Measures what each finished action saved in a zone, and sets that beside its forecast. */
public final class SavingsAnalysis implements Analysis, PagePlacement {
    public static final String ID = "savings";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String title() {
        return tr("Savings");
    }

    @Override
    public String summary() {
        return tr("Measures the saving of each finished action, with a range from the zone's own history.");
    }

    @Override
    public List<Section> sections() {
        return Stream.concat(Stream.of(SavingMethod.SECTION), DailyLeakage.SECTIONS.stream())
                .toList();
    }

    @Override
    public List<Role> roles() {
        return List.of(Role.INFLOW);
    }

    @Override
    public int order() {
        return 80;
    }

    @Override
    public EditorTab tab() {
        return EditorTab.PROGRAMME;
    }

    @Override
    public boolean concerns(Snapshot input) {
        return input.actions().stream().anyMatch(action -> action.status() != Action.Status.DROPPED);
    }

    @Override
    public boolean isPortfolioColumn(Figure figure) {
        return figure.id().equals("confirmedSaving");
    }

    @Override
    public Result run(Snapshot input, Cancellation cancellation) {
        if (!concerns(input)) {
            throw new Refusal(msg("This zone has no actions to measure.")
                    .followedByInstruction(
                            msg("Approve a plan, or import a table headed Zone, Action, Started and Finished.")));
        }
        DailyLeakage leakage = DailyLeakage.of(input);
        Optional<LocalDate> today =
                leakage.isEmpty() ? Optional.empty() : Optional.of(LocalDate.ofEpochDay(leakage.lastDay()));
        List<MeasuredWork> all = MeasuredWork.in(input, input.actions(), leakage, today);
        Result.Builder result = Result.builder();
        addFigures(all, input.units(), result);
        all.stream()
                .filter(work -> work.saving().isPresent())
                .reduce((earlier, later) -> later)
                .ifPresent(work -> result.add(WorkChart.of(work, leakage)));
        if (!leakage.isEmpty() && !leakage.isIntermittent()) {
            result.add(WorkChart.ofAll(all, leakage));
        }
        all.forEach(work -> finding(work, input.units()).ifPresent(result::add));
        if (all.stream().anyMatch(work -> work.saving().isPresent())
                && !leakage.hasPressures()
                && !input.entered(HourDayFactor.SETTING)) {
            result.add(Finding.warning(
                            msg("No pressure is logged at the average zone point (AZP), so an hour-day factor of 24 is assumed.")
                                    .followedBy(msg("This overstates the savings in most gravity-fed zones.")))
                    .about(HourDayFactor.SETTING));
        }
        ImpliedAssumptions.offer(ImpliedAssumptions.yields(input, all, cancellation), input, result);
        return result.add(WorkTables.addColumns(Table.of("actions", msg("Actions"), all), all, input.units())
                        .evidence(work -> WorkChart.of(work, leakage))
                        .build())
                .add(WorkTables.workings(all))
                .addUnlisted(WorkTables.nights(all))
                .addUnlisted(WorkTables.actionRows(all))
                .build();
    }

    private static void addFigures(List<MeasuredWork> all, DisplayUnits units, Result.Builder result) {
        List<MeasuredWork> measured =
                all.stream().filter(work -> work.saving().isPresent()).toList();
        if (!measured.isEmpty()) {
            Message low = units.bareQuantity(
                    WorkTables.sum(measured, work -> work.measured(Measurement.Saving::low)), Unit.DAILY_VOLUME);
            Message high = units.bareQuantity(
                    WorkTables.sum(measured, work -> work.measured(Measurement.Saving::high)), Unit.DAILY_VOLUME);
            result.add(
                    Figure.of(
                                    "measuredSaving",
                                    msg("Measured saving"),
                                    WorkTables.sum(measured, work -> work.measured(Measurement.Saving::saving)),
                                    Unit.DAILY_VOLUME)
                            .headline()
                            .higherIsBetter()
                            .additive()
                            .caveat(
                                    measured.stream()
                                                    .flatMap(work -> work.saving().stream())
                                                    .anyMatch(Measurement.Saving::isMarginAssumed)
                                            ? msg("assumed range {low} to {high}", low, high)
                                            : msg("range {low} to {high}", low, high))
                            .note(
                                    msg(
                                            "The fall in daily leakage from the nights before the work to the nights after it, added up over the measured actions.")));
            double forecast = WorkTables.sum(measured, work -> work.forecast(Remedy.Range::likely));
            if (!Double.isNaN(forecast)) {
                result.add(Figure.of("forecastSaving", msg("Forecast saving"), forecast, Unit.DAILY_VOLUME)
                        .headline()
                        .additive()
                        .note(msg("The saving that was forecast for the measured actions when they were approved.")));
            }
        }
        WorkTables.confirmedSaving(all).ifPresent(result::add);
        List<MeasuredWork> confirmed =
                all.stream().filter(MeasuredWork::isConfirmed).toList();
        if (!confirmed.isEmpty()) {
            result.add(
                    Figure.of(
                                    "remainingSaving",
                                    msg("Remaining saving"),
                                    WorkTables.sum(confirmed, MeasuredWork::remaining),
                                    Unit.DAILY_VOLUME)
                            .headline()
                            .higherIsBetter()
                            .additive()
                            .caveat(msg("not corrected for the season"))
                            .note(
                                    msg(
                                            "The confirmed savings, less the rise in leakage since then. Each saving is followed to the latest nights, or until the zone's next action starts.")));
        }
        result.add(Figure.text(
                        "latestOutcome",
                        msg("Latest action"),
                        all.stream()
                                .filter(work -> work.period().isPresent())
                                .reduce((earlier, later) -> later)
                                .orElse(all.getFirst())
                                .outcome()
                                .label())
                .headline()
                .note(msg("The outcome of the action that started last.")));
        all.stream()
                .flatMap(work -> work.knownOn().stream())
                .findFirst()
                .ifPresent(date -> result.add(Figure.text("knownOn", msg("Saving known on"), Message.date(date))
                        .headline()
                        .note(msg("The date that the readings must reach before the next saving can be measured."))));
    }

    private static Optional<Finding> finding(MeasuredWork work, DisplayUnits units) {
        Message notes = WorkNotes.of(work, units);
        Message text = work.started()
                .map(start -> msg("{action}, started on {date}: {notes}", work.title(), start, notes))
                .orElseGet(() -> msg("{action}: {notes}", work.title(), notes));
        boolean isWarning = Set.of(MeasuredWork.Outcome.LATE, MeasuredWork.Outcome.NOT_MEASURABLE)
                        .contains(work.outcome())
                || work.saving()
                        .filter(saving -> saving.daytime() != Measurement.Daytime.AGREES)
                        .isPresent();
        return notes.isEmpty() ? Optional.empty() : Optional.of(isWarning ? Finding.warning(text) : Finding.info(text));
    }
}
