package org.nightline.pressure.design;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Table;
import org.nightline.core.rules.TimeOfDay;
import org.nightline.core.series.LocalClock;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.pressure.valve.Control;
import org.nightline.pressure.valve.ControlEffect;
import org.nightline.pressure.valve.Periods;
import org.nightline.pressure.valve.ZoneConditions;

/** Tests valve settings on every logged time step, and finds the days on which the minimum pressure is not met. */
public final class Replay {
    /** The ids of the figures that are always shown beside a saving. */
    public static final List<String> RISK_FIGURES = List.of("lowestCriticalPressure", "failedDays", "sparedDays");

    private static final int MOST_NAMED = 8;

    /** The time steps of one day, with the valve in place. */
    private record ReplayedDay(LocalDate date, List<ControlEffect.Change> steps) {
        int number() {
            return steps.getFirst().step().slot.day();
        }

        Periods hours() {
            return ControlEffect.hours(steps.stream().filter(ControlEffect.Change::fails));
        }

        double margin() {
            return steps.stream()
                    .mapToDouble(ControlEffect.Change::margin)
                    .min()
                    .orElseThrow();
        }

        double lowest() {
            return ControlEffect.lowestCritical(steps);
        }
    }

    private final ControlEffect effect;
    private final List<ReplayedDay> failed = new ArrayList<>();
    private final List<ReplayedDay> passed = new ArrayList<>();
    private final List<ReplayedDay> excluded;
    private final List<ControlEffect.Change> designSteps = new ArrayList<>();
    private final int allowed;

    /** @param allowed how many days may be excluded as abnormal; those furthest below the minimum are taken */
    Replay(ControlEffect effect, List<LocalDate> dates, int allowed) {
        this.effect = effect;
        this.allowed = allowed;
        List<ControlEffect.Change> steps = effect.changes();
        boolean falls = false;
        for (int first = 0, i = 0; i < steps.size(); i++) {
            int day = steps.get(i).step().slot.day();
            falls |= steps.get(i).fails();
            if (i + 1 == steps.size() || steps.get(i + 1).step().slot.day() != day) {
                (falls ? failed : passed).add(new ReplayedDay(dates.get(day), steps.subList(first, i + 1)));
                falls = false;
                first = i + 1;
            }
        }
        excluded = failed.stream()
                .sorted(Comparator.comparingDouble(ReplayedDay::margin))
                .limit(allowed)
                .sorted(Comparator.comparing(ReplayedDay::date))
                .toList();
        var isExcluded = new BitSet();
        excluded.forEach(day -> isExcluded.set(day.number()));
        failed.removeIf(day -> isExcluded.get(day.number()));
        steps.stream()
                .filter(change -> !isExcluded.get(change.step().slot.day()))
                .forEach(designSteps::add);
    }

    /** Returns the time steps of the days that are not excluded as abnormal. */
    public List<ControlEffect.Change> designSteps() {
        return designSteps;
    }

    /** Returns the time steps of the excluded days in which the minimum pressure is not met. */
    public List<ControlEffect.Change> excludedShortfalls() {
        return excluded.stream()
                .flatMap(day -> day.steps().stream())
                .filter(ControlEffect.Change::fails)
                .toList();
    }

    public int excludedDays() {
        return excluded.size();
    }

    public ControlEffect effect() {
        return effect;
    }

    public int failedDays() {
        return failed.size();
    }

    public List<Figure> figures(DisplayUnits units) {
        ZoneConditions site = effect.record().site();
        int days = effect.record().days();
        double lowest = effect.lowestCritical();
        Message minimum = site.minimum() == site.nightMinimum()
                ? msg("{pressure} required", units.quantity(site.minimum(), Unit.PRESSURE))
                : msg(
                        "{day} required, {night} at night",
                        units.bareQuantity(site.minimum(), Unit.PRESSURE),
                        units.bareQuantity(site.nightMinimum(), Unit.PRESSURE));
        return List.of(
                Figure.of("lowestCriticalPressure", msg("Lowest critical point pressure"), lowest, Unit.PRESSURE)
                        .headline()
                        .caveat(minimum)
                        .alarmingIf(effect.changes().stream()
                                .anyMatch(change -> change.after().critical() < change.step().minimum - 0.05))
                        .note(
                                msg(
                                        "The lowest pressure at the critical point with the PRV, in any logged time step of any day.")),
                Figure.of("failedDays", msg("Days below minimum pressure"), failed.size(), Unit.COUNT)
                        .headline()
                        .lowerIsBetter()
                        .caveat(
                                excluded.isEmpty()
                                        ? msg("of {days} logged", days)
                                        : msg("of {days} logged, {excluded} excluded", days, excluded.size()))
                        .alarmingIf(!failed.isEmpty())
                        .note(
                                msg(
                                        "The days on which the PRV would take the critical point below the minimum pressure, or further below it. Abnormal days that are excluded from the design are counted separately.")),
                Figure.of("sparedDays", msg("Abnormal days excluded"), excluded.size(), Unit.COUNT)
                        .caveat(msg("of {count} allowed", allowed))
                        .note(
                                msg(
                                        "The worst days are excluded from the design. The minimum pressure is not met on those days.")));
    }

    public Table failedTable() {
        return table("failedDays", msg("Days below minimum"), failed)
                .whenEmpty(
                        msg(
                                "In every time step, the pressure meets the minimum or is no lower than without the PRV, apart from any abnormal days. A day with higher demand could still fall below the minimum."))
                .build();
    }

    /**
     * Lists the days that would fail first if demand rose. Under critical-point control, all days are equally close.
     */
    public Optional<Table> closestTable() {
        if (passed.size() < 2
                || effect.control() instanceof Control.Remote
                || effect.control() instanceof Control.None) {
            return Optional.empty();
        }
        List<ReplayedDay> closest = passed.stream()
                .sorted(Comparator.comparingDouble(ReplayedDay::margin))
                .limit(MOST_NAMED)
                .toList();
        return Optional.of(Table.of("closestDays", msg("Days nearest minimum"), closest)
                .date("date", msg("Day"), ReplayedDay::date)
                .text(
                        "hour",
                        msg("Worst hour"),
                        day -> TimeOfDay.format(LocalClock.HOUR
                                * Collections.min(day.steps(), Comparator.comparingDouble(ControlEffect.Change::margin))
                                        .step()
                                        .hour))
                .number("margin", msg("Pressure margin"), Unit.PRESSURE, day -> Math.max(0, day.margin()))
                .number(
                        "minimumCriticalPressure",
                        msg("Lowest critical point pressure"),
                        Unit.PRESSURE,
                        ReplayedDay::lowest)
                .evidence(day ->
                        RiskCharts.day(day.date(), day.steps(), effect.record().site()))
                .build());
    }

    public Table excludedTable() {
        return table("sparedDays", msg("Abnormal days"), excluded)
                .whenEmpty(msg("No days are excluded as abnormal."))
                .build();
    }

    public Optional<Finding> exclusionWarning(DisplayUnits units) {
        if (excluded.isEmpty()) {
            return Optional.empty();
        }
        Message days = Message.joined(
                ", ",
                excluded.stream()
                        .limit(MOST_NAMED)
                        .map(day -> msg("{date} ({pressure})", day.date(), units.quantity(day.lowest(), Unit.PRESSURE)))
                        .toList());
        Message which = excluded.size() > MOST_NAMED
                ? msg(
                        "The critical point would fall below the minimum pressure on these days, which are excluded from the PRV design as abnormal: {days}, and {count} more.",
                        days,
                        excluded.size() - MOST_NAMED)
                : msg(
                        "The critical point would fall below the minimum pressure on these days, which are excluded from the PRV design as abnormal: {days}.",
                        days);
        Message dry = excluded.stream().anyMatch(day -> day.lowest() <= 0)
                ? msg(
                        "The main would run dry at the critical point, so the PRV needs a fire-flow override or a design that excludes no days.")
                : Message.EMPTY;
        return Optional.of(Finding.warning(which.followedBy(
                                msg(
                                        "Check that each was caused by a fire, flushing or a similar event, and not by normal demand."))
                        .followedBy(dry))
                .about(ValveSettings.ABNORMAL_DAYS));
    }

    private Table.Builder<ReplayedDay> table(String id, Message title, List<ReplayedDay> days) {
        return Table.of(id, title, days)
                .date("date", msg("Day"), ReplayedDay::date)
                .text(
                        "hours",
                        msg("Hours below minimum pressure"),
                        day -> day.hours().toString())
                .number(
                        "minimumCriticalPressure",
                        msg("Lowest critical point pressure"),
                        Unit.PRESSURE,
                        ReplayedDay::lowest)
                .evidence(day ->
                        RiskCharts.day(day.date(), day.steps(), effect.record().site()));
    }

    /** @param designedOnAll whether the design covers all the logged days, rather than one day's hourly means */
    public Optional<Finding> breach(boolean designedOnAll, DisplayUnits units) {
        if (failed.isEmpty()) {
            return Optional.empty();
        }
        List<ControlEffect.Change> failing = failed.stream()
                .flatMap(day -> day.steps().stream())
                .filter(ControlEffect.Change::fails)
                .toList();
        boolean wideOpen = failing.stream()
                .anyMatch(change -> change.after().outlet() > change.step().wideOpen() - 1e-6);
        int days = effect.record().days();
        String hours = ControlEffect.hours(failing.stream()).toString();
        Message lowest = units.quantity(ControlEffect.lowestCritical(failing), Unit.PRESSURE);
        Message problem = days == 1
                ? msg(
                        "The critical point falls below the minimum pressure during {hours}, to as low as {pressure}.",
                        hours,
                        lowest)
                : msg(
                        "On {count} of the {days} logged days, the critical point falls below the minimum pressure during {hours}, to as low as {pressure}.",
                        failed.size(),
                        days,
                        hours,
                        lowest);
        Message message = problem.followedBy(
                wideOpen
                        ? msg(
                                "The PRV is wide open at those times, and its own head loss is more than the zone can afford.")
                        : designedOnAll
                                ? msg(
                                        "Raise the outlet pressure at those times, or leave it blank so that it is optimised.")
                                : msg(
                                        "One day of hourly means hides the peaks in demand. To design for those peaks, set {setting} to “all”.",
                                        ValveSettings.DAY.quotedLabel()));
        return Optional.of(
                Finding.breach(message).about(designedOnAll || wideOpen ? ValveSettings.MINIMUM : ValveSettings.DAY));
    }
}
