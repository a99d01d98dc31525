package org.nightline.pressure.design;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Table;
import org.nightline.core.rules.ServiceLevels;
import org.nightline.core.rules.TimeOfDay;
import org.nightline.core.series.LocalClock;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.pressure.valve.Control;
import org.nightline.pressure.valve.ControlEffect;
import org.nightline.pressure.valve.EffectSummary;
import org.nightline.pressure.valve.Periods;
import org.nightline.pressure.valve.PressureBand;
import org.nightline.pressure.valve.PressureLimits;
import org.nightline.pressure.valve.StepRecord;

/** Tests valve settings on every logged time step, and finds the days on which the minimum pressure is not met. */
public final class Replay {
    /** The ids of the figures that are always shown beside a saving. */
    public static final List<String> RISK_FIGURES =
            List.of("lowestCriticalPressure", "failedDays", "sparedDays", "daysBelowMinimumToday", "firePressure");

    private static final int MOST_NAMED = 8;

    /**
     * The time steps of one day, with the valve in place.
     *
     * @param margin the least by which the critical point exceeds its target, in m
     * @param fires the same steps with the fire flow, if one is checked
     */
    private record ReplayedDay(
            LocalDate date,
            int number,
            ControlEffect effect,
            double margin,
            List<ControlEffect.Change> fires,
            double fireMargin) {
        List<ControlEffect.Change> steps() {
            return effect.on(number);
        }

        Periods hours() {
            return ControlEffect.hours(steps().stream().filter(ControlEffect.Change::fails));
        }

        double lowest() {
            return ControlEffect.lowestCritical(steps());
        }

        boolean fails() {
            return margin < -ControlEffect.TOLERANCE;
        }

        double worstMargin() {
            return Math.min(margin, fireMargin);
        }

        /** Tells whether the day keeps the pressure that a fire needs, without which it cannot be excluded. */
        boolean isTolerable(PressureLimits limits) {
            return steps().stream()
                    .noneMatch(change -> change.fails()
                            && change.after().critical()
                                    < change.step().attainable(limits.abnormalMinimum(change.step().hour))
                                            - ControlEffect.TOLERANCE);
        }
    }

    private final ControlEffect effect;
    private final List<ReplayedDay> failed = new ArrayList<>();
    private final List<ReplayedDay> passed = new ArrayList<>();
    private final List<ReplayedDay> excluded = new ArrayList<>();
    private final EffectSummary summary;
    private final List<ControlEffect.Change> fires = new ArrayList<>();
    private final int allowed;
    private int daysWithoutFireCheck;
    private double greatestFlow;

    /** @param allowed how many days may be excluded as abnormal; those furthest below the minimum are taken */
    Replay(Control control, StepRecord record, List<LocalDate> dates, int allowed, double cavitationRatio) {
        summary = new EffectSummary(record.days(), cavitationRatio);
        effect = new ControlEffect(control, record, summary::add);
        greatestFlow = summary.greatestFlow();
        this.allowed = allowed;
        List<ReplayedDay> days = days(dates);
        var isExcluded = new BitSet();
        days.stream()
                .filter(day -> day.worstMargin() < -ControlEffect.TOLERANCE)
                .sorted(Comparator.comparingDouble(ReplayedDay::worstMargin))
                .filter(day -> day.isTolerable(effect.record().site().limits()))
                .limit(allowed)
                .forEach(day -> isExcluded.set(day.number()));

        for (ReplayedDay day : days) {
            boolean abnormal = isExcluded.get(day.number());
            (!day.fails() ? passed : abnormal ? excluded : failed).add(day);

            if (abnormal && day.fireMargin() < -ControlEffect.TOLERANCE) {
                daysWithoutFireCheck++;
            } else {
                fires.addAll(day.fires());
            }
        }
    }

    private List<ReplayedDay> days(List<LocalDate> dates) {
        List<ControlEffect.Change> withFire = effect.inFires();
        List<ReplayedDay> days = new ArrayList<>();
        for (int day = 0, next = 0; day < dates.size(); day++) {
            int first = next;
            double fireMargin = Double.POSITIVE_INFINITY;
            for (; next < withFire.size() && withFire.get(next).step().slot.day() == day; next++) {
                fireMargin = Math.min(fireMargin, withFire.get(next).margin());
                greatestFlow = Math.max(greatestFlow, withFire.get(next).after().inflow());
            }
            days.add(new ReplayedDay(
                    dates.get(day), day, effect, summary.margin(day), withFire.subList(first, next), fireMargin));
        }
        return days;
    }

    public EffectSummary summary() {
        return summary;
    }

    /** Returns the time steps of the days that are not excluded as abnormal. */
    public List<ControlEffect.Change> designSteps() {
        Set<Integer> abnormal = excluded.stream().map(ReplayedDay::number).collect(Collectors.toSet());
        return effect.changes().stream()
                .filter(change -> !abnormal.contains(change.step().slot.day()))
                .toList();
    }

    /** Returns the band of the critical point pressure, with or without the days that are excluded as abnormal. */
    PressureBand band(boolean withExcluded) {
        PressureBand band = summary.passedDays();
        Stream.concat(failed.stream(), withExcluded ? excluded.stream() : Stream.empty())
                .forEach(day -> band.with(day.steps()));
        return band;
    }

    /** Returns the time steps with the fire flow added, except on abnormal days, or none where no fire flow is checked. */
    public List<ControlEffect.Change> fires() {
        return fires;
    }

    /** Returns the lowest critical point pressure during the fire flow. */
    public OptionalDouble firePressure() {
        return fires.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(ControlEffect.lowestCritical(fires));
    }

    public boolean failsInFire() {
        return fires.stream().anyMatch(ControlEffect.Change::fails);
    }

    /** Returns the number of abnormal days on which the fire flow, on top of their own demand, would not be met. */
    public int daysWithoutFireCheck() {
        return daysWithoutFireCheck;
    }

    /** Returns the greatest flow through the valve, including the fire flow. */
    public double greatestFlow() {
        return greatestFlow;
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

    /** @param allLogged whether no day has inferred pressures */
    public List<Figure> figures(boolean allLogged, DisplayUnits units) {
        PressureLimits site = effect.record().site().limits();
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
                        .alarmingIf(summary.isBelowMinimum())
                        .note(
                                msg(
                                        "The lowest pressure at the critical point with the PRV, in any time step of any day.")),
                Figure.of("failedDays", msg("Days below minimum due to PRV"), failed.size(), Unit.COUNT)
                        .headline()
                        .lowerIsBetter()
                        .caveat(
                                excluded.isEmpty()
                                        ? msg(
                                                "{logged, select, true {of {days} logged} other {of {days} tested}}",
                                                allLogged,
                                                days)
                                        : msg(
                                                "{logged, select, true {of {days} logged, {excluded} excluded} other {of {days} tested, {excluded} excluded}}",
                                                allLogged,
                                                days,
                                                excluded.size()))
                        .alarmingIf(!failed.isEmpty())
                        .note(
                                msg(
                                        "The days on which the PRV would take the critical point below the minimum pressure, or further below it. Abnormal days that are excluded from the design are counted separately.")),
                Figure.of("sparedDays", msg("Abnormal days excluded"), excluded.size(), Unit.COUNT)
                        .caveat(msg("of {count} allowed", allowed))
                        .note(
                                msg(
                                        "The worst days are excluded from the design. The minimum pressure is not met on those days, but the minimum pressure in a fire is.")));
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

        return Optional.of(Finding.warning(
                        which.followedBy(
                                msg(
                                        "Check that each was caused by a fire, flushing or a similar event, and not by normal demand.")))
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
        boolean wideOpen = failing.stream().anyMatch(change -> change.after().outlet() > change.step().wideOpen - 1e-6);
        int days = effect.record().days();
        Message hours = ControlEffect.hours(failing.stream()).wording();
        Message lowest = units.quantity(ControlEffect.lowestCritical(failing), Unit.PRESSURE);
        Message problem = days == 1
                ? msg(
                        "The critical point falls below the minimum pressure during {hours}, to as low as {pressure}.",
                        hours,
                        lowest)
                : msg(
                        "On {count} of the {days} days, the critical point falls below the minimum pressure during {hours}, to as low as {pressure}.",
                        failed.size(),
                        days,
                        hours,
                        lowest);
        Message message = problem.followedBy(
                wideOpen
                        ? msg(
                                "The PRV is wide open at those times, and its own head loss is more than the zone can afford.")
                        : designedOnAll
                                ? msg("Raise the outlet pressure at those times, or leave it blank so that it is optimised.")
                                        .inReports(msg("The outlet pressure must be higher at those times."))
                                : msg("One day of hourly means hides the peaks in demand.")
                                        .followedByInstruction(msg(
                                                "To design for those peaks, set {setting} to “All days”.",
                                                ValveSettings.DAY.quotedLabel())));
        return Optional.of(
                Finding.breach(message).about(designedOnAll || wideOpen ? ServiceLevels.MINIMUM : ValveSettings.DAY));
    }
}
