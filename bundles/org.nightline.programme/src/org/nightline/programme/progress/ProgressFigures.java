package org.nightline.programme.progress;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.nightline.core.Action;
import org.nightline.core.Baseline;
import org.nightline.core.results.Figure;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.programme.savings.WorkTables;

/** The figures of a programme's progress. One that cannot be known is left out. */
final class ProgressFigures {
    /** Those that lead the utility's overview. */
    static final List<String> LEADING = List.of("standing", "saved", "fee");

    /** The baseline, and the lines that a contract may count or not. */
    static final List<String> TERMS =
            List.of("baseline", "avoidedRise", "pressureEffect", "supplyHoursEffect", "seasonalSaving");

    static final Message FEE_RULE =
            msg("A month with a negative saving reduces the fee, but the total is never below zero.");

    private final Progress progress;
    private final DisplayUnits units;
    private final List<Figure> figures = new ArrayList<>();

    private ProgressFigures(Progress progress) {
        this.progress = progress;
        units = progress.utility.units();
    }

    static List<Figure> of(Progress progress) {
        var made = new ProgressFigures(progress);
        made.addStanding();
        made.addWater();
        made.addMoney();
        made.addSeparateLines();
        made.addActions();
        return made.figures;
    }

    private void addStanding() {
        double saved = progress.total(ZoneMonth::saved);
        double due = progress.latest().map(Progress.Month::runningTarget).orElse(Double.NaN);
        Message standing;
        if (Double.isNaN(saved)) {
            standing = msg("No results yet");
        } else if (Double.isNaN(due)) {
            standing = msg("No target");
        } else if (due == 0) {
            standing = msg("No saving due yet");
        } else {
            standing = saved >= due ? msg("On target") : msg("Behind target");
        }
        figures.add(Figure.text("standing", msg("Programme"), standing)
                .headline()
                .alarmingIf(due > 0 && saved < due)
                .caveat(due > 0 && !Double.isNaN(saved) ? shareOfTarget(saved / due) : Message.EMPTY)
                .note(msg("Whether the water saved since the baseline has reached the target for the same months.")));
    }

    /** The target includes the zones that are left out of the saving, so the share may understate the work. */
    private Message shareOfTarget(double fraction) {
        Message share = units.quantity(100 * fraction, Unit.PERCENT.decimals(0));
        return leavesZonesOut()
                ? msg("{share} of the target to date; some zones left out", share)
                : msg("{share} of the target to date", share);
    }

    private boolean leavesZonesOut() {
        return progress.months.stream().anyMatch(month -> !month.leftOut().isEmpty());
    }

    private void addWater() {
        add(
                "saved",
                msg("Water saved to date"),
                progress.total(ZoneMonth::saved),
                ProgressTablesAndCharts.VOLUME,
                figure -> figure.headline()
                        .higherIsBetter()
                        .caveat(doubt())
                        .note(msg("The baseline less the losses, added up over all months since the baseline.")));
        progress.latest().ifPresent(month -> {
            add(
                    "latestSaved",
                    msg("Water saved in the latest month"),
                    month.sum().saved(),
                    ProgressTablesAndCharts.VOLUME,
                    figure -> figure.headline()
                            .higherIsBetter()
                            .caveat(
                                    month.period().days()
                                                    == month.period().month().lengthOfMonth()
                                            ? Message.date(month.period().month())
                                            : msg(
                                                    "{days, plural, one {# day} other {# days}} of {month}",
                                                    month.period().days(),
                                                    month.period().month()))
                            .note(msg("The baseline less the losses in the last month that has data.")));
            add(
                    "target",
                    msg("Target to date"),
                    month.runningTarget(),
                    ProgressTablesAndCharts.VOLUME,
                    figure -> figure.note(
                            progress.target instanceof Target.Entered
                                    ? msg("The water that the target saving would have saved by now.")
                                    : msg(
                                            "The water that the approved actions were forecast to save by now, each from its planned finish.")));
            figures.add(Figure.text(
                            "latestMonth",
                            msg("Latest month"),
                            Message.date(month.period().month()))
                    .note(msg("The last month that has data.")));
        });
        add(
                "baseline",
                msg("Baseline losses"),
                progress.zones.stream()
                        .mapToDouble(ZoneProgress::meanBaseline)
                        .filter(Double::isFinite)
                        .sum(),
                Unit.DAILY_VOLUME,
                figure -> figure.caveat(msg("{from} to {to}", progress.baseline.from(), progress.baseline.to()))
                        .note(
                                progress.baseline.basis() == Baseline.Basis.NRW
                                        ? msg("The mean non-revenue water (NRW) of the zones in the baseline period.")
                                        : msg("The mean daily leakage of the zones in the baseline period.")));
    }

    private Message doubt() {
        List<Message> doubts = new ArrayList<>();
        if (progress.isSeasonal()) {
            doubts.add(msg("includes seasonal change"));
        }
        if (progress.agreedOn.isEmpty()) {
            doubts.add(msg("baseline not agreed"));
        } else if (!ProgressFindings.drifted(progress).isEmpty()) {
            doubts.add(msg("data changed since the baseline was agreed"));
        }
        if (leavesZonesOut()) {
            doubts.add(msg("some zones left out"));
        }
        return Message.joined("; ", doubts);
    }

    private void addMoney() {
        add(
                "fee",
                msg("Fee to date"),
                progress.feeRate() * Math.max(0, progress.total(ZoneMonth::saved)),
                Unit.MONEY,
                figure -> figure.headline()
                        .caveat(doubt())
                        .note(Message.sentences(msg("The fee on the water saved to date."), FEE_RULE)));
        add(
                "moneySaved",
                msg("Money saved to date"),
                progress.value(),
                Unit.MONEY,
                figure -> figure.headline()
                        .higherIsBetter()
                        .note(msg("The water saved to date, at each zone's cost of water.")));
        boolean isCosted = progress.actions.stream()
                .anyMatch(action -> action.actual().cost().isPresent()
                        || action.planned().cost().isPresent());
        add(
                "spent",
                msg("Money spent to date"),
                isCosted ? progress.spent() : Double.NaN,
                Unit.MONEY,
                figure -> figure.headline()
                        .note(
                                msg(
                                        "The actual cost of the actions. The planned cost stands in for a finished action whose actual cost is not recorded.")));
    }

    private void addSeparateLines() {
        addLine(
                "avoidedRise",
                msg("Natural rise avoided"),
                ZoneMonth::avoidedRise,
                ProgressSettings.COUNTS_RISE,
                msg(
                        "The water that would have been lost if leakage had kept rising at each zone's measured rate since the baseline."));
        addLine(
                "pressureEffect",
                msg("Effect of changed pressure"),
                ZoneMonth::pressureEffect,
                ProgressSettings.COUNTS_PRESSURE,
                msg(
                        "The losses that changes in logged pressure have added to the baseline. Zones where the programme has lowered the pressure are not corrected."));
        addLine(
                "supplyHoursEffect",
                msg("Effect of changed supply hours"),
                ZoneMonth::supplyHoursEffect,
                ProgressSettings.COUNTS_HOURS,
                msg(
                        "The losses that longer hours of supply have added to the baseline. It is negative where the hours are shorter."));
        add(
                "seasonalSaving",
                msg("Apparent saving from the season"),
                progress.total(ZoneMonth::seasonal),
                ProgressTablesAndCharts.VOLUME,
                figure -> figure.note(
                        msg(
                                "The saving that this baseline shows for the same calendar months in the year before the programme, where those were logged.")));
    }

    private void addLine(
            String id, Message label, ToDoubleFunction<ZoneMonth> line, Setting<String> counted, Message note) {
        add(
                id,
                label,
                progress.total(line),
                ProgressTablesAndCharts.VOLUME,
                figure -> figure.note(note)
                        .caveat(
                                ProgressSettings.isOn(progress.utility, counted)
                                        ? msg("counted in the saving")
                                        : msg("not counted in the saving")));
    }

    private void addActions() {
        WorkTables.confirmedSaving(progress.work).ifPresent(figures::add);
        long all = progress.actions.stream()
                .filter(action -> action.status() != Action.Status.DROPPED)
                .count();
        long late = progress.actions.stream()
                .filter(action -> progress.today.filter(action::isLateOn).isPresent())
                .count();
        figures.add(Figure.of(
                        "actionsDone",
                        msg("Actions done"),
                        progress.actions.stream()
                                .filter(action -> action.status() == Action.Status.DONE)
                                .count(),
                        Unit.COUNT)
                .caveat(msg("of {count}", all))
                .note(msg("The number of actions that have finished.")));
        figures.add(
                Figure.of("actionsLate", msg("Actions overdue"), late, Unit.COUNT)
                        .lowerIsBetter()
                        .alarmingIf(late > 0)
                        .note(
                                msg(
                                        "The number of open actions that were past their planned finish on the day of the latest readings.")));
    }

    private void add(String id, Message label, double amount, Unit unit, Function<Figure, Figure> details) {
        if (Double.isFinite(amount)) {
            figures.add(details.apply(Figure.of(id, label, amount, unit)));
        }
    }
}
