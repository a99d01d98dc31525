package org.nightline.programme.savings;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nightline.core.Action;
import org.nightline.core.Remedy;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Table;
import org.nightline.core.savings.DailyLeakage;
import org.nightline.core.savings.Measurement;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.core.units.UnitSystem;

/** The tables and figures of measured work, which a zone's savings and a utility's progress share. */
public final class WorkTables {
    private static final Unit PER_DAILY_VOLUME = Unit.of(msg("¤/(m³/day)"))
            .in(
                    UnitSystem.US,
                    msg("¤/(kgal/day)"),
                    1 / new DisplayUnits(UnitSystem.US, "").toMetric(1, Unit.DAILY_VOLUME));

    private record ActionRow(Action action, int row) {}

    private record NightRow(MeasuredWork work, Message period, DailyLeakage source, int day) {}

    private WorkTables() {}

    /** Adds the columns of the table "actions", which has one row for work that is measured together. */
    public static Table.Builder<MeasuredWork> addColumns(
            Table.Builder<MeasuredWork> table, List<MeasuredWork> all, DisplayUnits units) {
        // A saving, its range and its forecast are read side by side, so all take the decimals of the largest.
        double largest = all.stream()
                .flatMapToDouble(work ->
                        DoubleStream.of(work.measured(Measurement.Saving::saving), work.forecast(Remedy.Range::likely)))
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
        Unit saving = Unit.DAILY_VOLUME.decimals(units.decimals(largest, Unit.DAILY_VOLUME));
        return table.message("action", msg("Action"), MeasuredWork::title)
                .message("outcome", msg("Outcome"), work -> work.outcome().label())
                .number(
                        "measuredSaving",
                        msg("Measured saving"),
                        saving,
                        work -> work.measured(Measurement.Saving::saving))
                .number("lowSaving", msg("Low case"), saving, work -> work.measured(Measurement.Saving::low))
                .number("highSaving", msg("High case"), saving, work -> work.measured(Measurement.Saving::high))
                .number("forecastSaving", msg("Forecast saving"), saving, work -> work.forecast(Remedy.Range::likely))
                .number("remainingSaving", msg("Remaining saving"), saving, MeasuredWork::remaining)
                .message("started", msg("Started"), work -> day(work.started()))
                .message("finished", msg("Finished"), work -> day(work.finished()))
                .number("cost", msg("Cost"), Unit.MONEY, MeasuredWork::cost)
                .number("costPerSaving", msg("Cost per unit saved"), PER_DAILY_VOLUME, MeasuredWork::costPerDailyVolume)
                .message("plannedFinish", msg("Planned finish"), work -> day(work.plannedFinish()))
                .message("knownOn", msg("Saving known on"), work -> day(work.knownOn()))
                .message("note", msg("Note"), work -> WorkNotes.of(work, units));
    }

    /** Returns a table that gives each action's id, and its row in the table "actions", counted from 0. */
    public static Table actionRows(List<MeasuredWork> all) {
        List<ActionRow> rows = IntStream.range(0, all.size())
                .boxed()
                .flatMap(row -> all.get(row).actions().stream().map(action -> new ActionRow(action, row)))
                .toList();
        return Table.of("actionRows", msg("Actions"), rows)
                .text("id", msg("Action"), each -> each.action.id())
                .number("row", msg("Row"), Unit.COUNT, ActionRow::row)
                .build();
    }

    /** Returns the steps from the nights to each saving and its range. */
    public static Table workings(List<MeasuredWork> all) {
        return Table.of(
                        "workings",
                        msg("Calculation of the savings"),
                        all.stream().filter(work -> work.saving().isPresent()).toList())
                .text("zone", msg("Zone"), MeasuredWork::zone)
                .message("action", msg("Action"), MeasuredWork::title)
                .message("started", msg("Started"), work -> day(work.started()))
                .number(
                        "leakageBefore",
                        msg("Median leakage before"),
                        Unit.DAILY_VOLUME,
                        work -> work.measured(saving -> saving.before().leakage()))
                .number(
                        "leakageAfter",
                        msg("Median leakage after"),
                        Unit.DAILY_VOLUME,
                        work -> work.measured(saving -> saving.after().leakage()))
                .number(
                        "nightUseChange",
                        msg("Fall attributed to night use"),
                        Unit.DAILY_VOLUME,
                        work -> work.measured(saving -> saving.nightFall() - saving.saving()))
                .number(
                        "measuredSaving",
                        msg("Measured saving"),
                        Unit.DAILY_VOLUME,
                        work -> work.measured(Measurement.Saving::saving))
                .number("margin", msg("Margin"), Unit.DAILY_VOLUME, work -> work.measured(Measurement.Saving::margin))
                .number(
                        "historyDates",
                        msg("Earlier comparisons"),
                        Unit.COUNT,
                        work -> work.measured(Measurement.Saving::historyDates))
                .number(
                        "nightsBefore",
                        msg("Nights before"),
                        Unit.COUNT,
                        work -> work.measured(saving -> saving.before().days().size()))
                .number(
                        "nightsAfter",
                        msg("Nights after"),
                        Unit.COUNT,
                        work -> work.measured(saving -> saving.after().days().size()))
                .number(
                        "lowForecast",
                        msg("Forecast, low case"),
                        Unit.DAILY_VOLUME,
                        work -> work.forecast(Remedy.Range::low))
                .number(
                        "highForecast",
                        msg("Forecast, high case"),
                        Unit.DAILY_VOLUME,
                        work -> work.forecast(Remedy.Range::high))
                .number("jobs", msg("Repair jobs"), Unit.COUNT, MeasuredWork::jobs)
                .whenEmpty(msg("No saving has been measured yet."))
                .build();
    }

    /** Returns every night that a saving rests on: the history behind its range, and the nights that are compared. */
    public static Table nights(List<MeasuredWork> all) {
        List<NightRow> rows = new ArrayList<>();
        for (MeasuredWork work : all) {
            work.saving().ifPresent(saving -> {
                DailyLeakage source = saving.before().source();
                IntStream.range(
                                saving.isMarginAssumed() ? saving.before().first() : source.firstDay(),
                                saving.before().first())
                        .filter(source::has)
                        .forEach(day -> rows.add(new NightRow(work, msg("History"), source, day)));
                saving.before().days().forEach(day -> rows.add(new NightRow(work, msg("Before"), source, day)));
                saving.after().days().forEach(day -> rows.add(new NightRow(work, msg("After"), source, day)));
                work.latest()
                        .ifPresent(nights ->
                                nights.days().forEach(day -> rows.add(new NightRow(work, msg("Latest"), source, day))));
            });
        }
        return Table.of("savingNights", msg("Nights behind the savings"), rows)
                .text("zone", msg("Zone"), row -> row.work.zone())
                .message("action", msg("Action"), row -> row.work.title())
                .message("started", msg("Started"), row -> day(row.work.started()))
                .message("period", msg("Period"), NightRow::period)
                .date("date", msg("Date"), row -> LocalDate.ofEpochDay(row.day))
                .number(
                        "minimumNightFlow",
                        msg("Minimum night flow (MNF)"),
                        Unit.FLOW,
                        row -> row.source.nightFlow(row.day))
                .number("nightUse", msg("Night use"), Unit.FLOW, row -> row.source.nightUse())
                .number("hourDayFactor", msg("Hour-day factor"), Unit.HOURS, row -> row.source.hourDayFactor(row.day))
                .number("dailyLeakage", msg("Daily leakage"), Unit.DAILY_VOLUME, row -> row.source.leakage(row.day))
                .number("daytimeFlow", msg("Daytime flow"), Unit.FLOW, row -> row.source.daytimeFlow(row.day))
                .number(
                        "daytimeLeakage",
                        msg("Daytime leakage implied by the night"),
                        Unit.FLOW,
                        row -> row.source.daytimeLeakage(row.day))
                .build();
    }

    /** Returns the sum of the confirmed savings, which is absent until some work has been measured. */
    public static Optional<Figure> confirmedSaving(List<MeasuredWork> all) {
        long measured = all.stream().filter(work -> work.saving().isPresent()).count();
        List<MeasuredWork> confirmed =
                all.stream().filter(MeasuredWork::isConfirmed).toList();
        return Optional.of(
                        Figure.of(
                                        "confirmedSaving",
                                        msg("Confirmed saving"),
                                        sum(confirmed, work -> work.measured(Measurement.Saving::saving)),
                                        Unit.DAILY_VOLUME)
                                .higherIsBetter()
                                .additive()
                                .caveat(msg(
                                        "{confirmed} of {measured, plural, one {# measurement} other {# measurements}}",
                                        confirmed.size(),
                                        measured))
                                .note(
                                        msg(
                                                "The sum of the measured savings whose low case is above zero, as they were just after the work.")))
                .filter(figure -> measured > 0);
    }

    static double sum(List<MeasuredWork> all, ToDoubleFunction<MeasuredWork> value) {
        return all.stream().mapToDouble(value).sum();
    }

    private static Message day(Optional<LocalDate> date) {
        return date.map(Message::date).orElse(Message.EMPTY);
    }
}
