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
import org.nightline.pressure.valve.Effect;
import org.nightline.pressure.valve.Periods;
import org.nightline.pressure.valve.Site;

/** A setting tried on every logged step, and the days on which the critical point falls short. */
public final class Replay {
    /** The figures without which no saving is shown. */
    public static final List<String> DOUBTS = List.of("lowestCriticalPressure", "failedDays", "sparedDays");

    private static final int MOST_NAMED = 8;

    /** A day on which the critical point falls short, or might. */
    private record Shortfall(LocalDate date, List<Effect.Change> steps) {
        int number() {
            return steps.getFirst().step().slot.day();
        }

        Periods hours() {
            return Effect.hours(steps.stream().filter(Effect.Change::fails));
        }

        double margin() {
            return steps.stream().mapToDouble(Effect.Change::margin).min().orElseThrow();
        }

        double lowest() {
            return Effect.lowestCritical(steps);
        }
    }

    private final Effect effect;
    private final List<Shortfall> failed = new ArrayList<>();
    private final List<Shortfall> sound = new ArrayList<>();
    private final List<Shortfall> spared;
    private final List<Effect.Change> binding = new ArrayList<>();
    private final int allowed;

    /** @param allowed how many days may be spared; they are those that fall furthest short */
    Replay(Effect effect, List<LocalDate> dates, int allowed) {
        this.effect = effect;
        this.allowed = allowed;
        List<Effect.Change> steps = effect.changes();
        boolean falls = false;
        for (int first = 0, i = 0; i < steps.size(); i++) {
            int day = steps.get(i).step().slot.day();
            falls |= steps.get(i).fails();
            if (i + 1 == steps.size() || steps.get(i + 1).step().slot.day() != day) {
                (falls ? failed : sound).add(new Shortfall(dates.get(day), steps.subList(first, i + 1)));
                falls = false;
                first = i + 1;
            }
        }
        spared = failed.stream()
                .sorted(Comparator.comparingDouble(Shortfall::margin))
                .limit(allowed)
                .sorted(Comparator.comparing(Shortfall::date))
                .toList();
        var isSpared = new BitSet();
        spared.forEach(day -> isSpared.set(day.number()));
        failed.removeIf(day -> isSpared.get(day.number()));
        steps.stream().filter(change -> !isSpared.get(change.step().slot.day())).forEach(binding::add);
    }

    /** The steps of the days that are not spared. */
    public List<Effect.Change> binding() {
        return binding;
    }

    /** Those that fall short on spared days. */
    public List<Effect.Change> sparedSteps() {
        return spared.stream()
                .flatMap(day -> day.steps().stream())
                .filter(Effect.Change::fails)
                .toList();
    }

    public int sparedDays() {
        return spared.size();
    }

    public Effect effect() {
        return effect;
    }

    public int failedDays() {
        return failed.size();
    }

    public List<Figure> figures(DisplayUnits units) {
        Site site = effect.record().site();
        int days = effect.record().days();
        double lowest = effect.lowestCritical();
        Message minimum = site.minimum() == site.nightMinimum()
                ? msg("minimum {pressure}", units.quantity(site.minimum(), Unit.PRESSURE))
                : msg(
                        "minimum {day}, at night {night}",
                        units.bareQuantity(site.minimum(), Unit.PRESSURE),
                        units.bareQuantity(site.nightMinimum(), Unit.PRESSURE));
        return List.of(
                Figure.of("lowestCriticalPressure", msg("Lowest critical"), lowest, Unit.PRESSURE)
                        .headline()
                        .caveat(minimum)
                        .alarmingIf(effect.changes().stream()
                                .anyMatch(change -> change.after().critical() < change.step().minimum - 0.05))
                        .note(msg("The lowest pressure at the critical point, in any logged step of any day.")),
                Figure.of("failedDays", msg("Days that fail"), failed.size(), Unit.COUNT)
                        .headline()
                        .lowerIsBetter()
                        .caveat(
                                spared.isEmpty()
                                        ? msg("of {days} logged", days)
                                        : msg("of {days}; {spared} spared", days, spared.size()))
                        .alarmingIf(!failed.isEmpty())
                        .note(
                                msg(
                                        "On which the valve would take the critical point under its minimum, or further under it. Spared days are counted apart.")),
                Figure.of("sparedDays", msg("Days spared"), spared.size(), Unit.COUNT)
                        .caveat(msg("of {count} allowed", allowed))
                        .note(msg("The worst days, which fall short too, but are not allowed to bind the valve.")));
    }

    public Table failedTable() {
        return table("failedDays", msg("Failed days"), failed)
                .whenEmpty(
                        msg(
                                "No logged day fails: each step keeps its minimum, or is no worse than without the valve. A busier day than these could."))
                .build();
    }

    /** Those that would fail first if a little more were used. A remote control keeps every day at its minimum. */
    public Optional<Table> closestTable() {
        if (sound.size() < 2
                || effect.control() instanceof Control.Remote
                || effect.control() instanceof Control.None) {
            return Optional.empty();
        }
        List<Shortfall> closest = sound.stream()
                .sorted(Comparator.comparingDouble(Shortfall::margin))
                .limit(MOST_NAMED)
                .toList();
        return Optional.of(Table.of("closestDays", msg("Closest days"), closest)
                .date("date", msg("Day"), Shortfall::date)
                .text(
                        "hour",
                        msg("In the hour from"),
                        day -> TimeOfDay.format(LocalClock.HOUR
                                * Collections.min(day.steps(), Comparator.comparingDouble(Effect.Change::margin))
                                        .step()
                                        .hour))
                .number("margin", msg("Pressure to spare"), Unit.PRESSURE, day -> Math.max(0, day.margin()))
                .number("minimumCriticalPressure", msg("Lowest critical pressure"), Unit.PRESSURE, Shortfall::lowest)
                .evidence(day ->
                        RiskCharts.day(day.date(), day.steps(), effect.record().site()))
                .build());
    }

    public Table sparedTable() {
        return table("sparedDays", msg("Spared days"), spared)
                .whenEmpty(msg("No day is spared."))
                .build();
    }

    public Optional<Finding> sparing(DisplayUnits units) {
        if (spared.isEmpty()) {
            return Optional.empty();
        }
        Message days = Message.joined(
                ", ",
                spared.stream()
                        .limit(MOST_NAMED)
                        .map(day -> msg("{date} ({pressure})", day.date(), units.quantity(day.lowest(), Unit.PRESSURE)))
                        .toList());
        Message which = spared.size() > MOST_NAMED
                ? msg(
                        "Spared days, on which the critical point would fall under its minimum: {days}, and {count} more.",
                        days,
                        spared.size() - MOST_NAMED)
                : msg("Spared days, on which the critical point would fall under its minimum: {days}.", days);
        Message dry = spared.stream().anyMatch(day -> day.lowest() <= 0)
                ? msg("The main would run dry there: fit an override for fires, or spare no days.")
                : Message.EMPTY;
        return Optional.of(Finding.warning(which.followedBy(msg(
                                "Check that each was a fire, a flushing or the like, and no day that will come again."))
                        .followedBy(dry))
                .about(ValveSettings.SPARED));
    }

    private Table.Builder<Shortfall> table(String id, Message title, List<Shortfall> days) {
        return Table.of(id, title, days)
                .date("date", msg("Day"), Shortfall::date)
                .text(
                        "hours",
                        msg("Hours under the minimum"),
                        day -> day.hours().toString())
                .number("minimumCriticalPressure", msg("Lowest critical pressure"), Unit.PRESSURE, Shortfall::lowest)
                .evidence(day ->
                        RiskCharts.day(day.date(), day.steps(), effect.record().site()));
    }

    /** @param designedOnAll whether the setting was made for all these days, or given */
    public Optional<Finding> breach(boolean designedOnAll, DisplayUnits units) {
        if (failed.isEmpty()) {
            return Optional.empty();
        }
        List<Effect.Change> failing = failed.stream()
                .flatMap(day -> day.steps().stream())
                .filter(Effect.Change::fails)
                .toList();
        boolean wideOpen = failing.stream()
                .anyMatch(change -> change.after().outlet() > change.step().wideOpen() - 1e-6);
        int days = effect.record().days();
        String hours = Effect.hours(failing.stream()).toString();
        Message lowest = units.quantity(Effect.lowestCritical(failing), Unit.PRESSURE);
        Message problem = days == 1
                ? msg(
                        "The critical point falls under its minimum in the hours {hours}, down to {pressure}.",
                        hours,
                        lowest)
                : msg(
                        "On {count} of the {days} logged days the critical point falls under its minimum in the hours {hours}, down to {pressure}.",
                        failed.size(),
                        days,
                        hours,
                        lowest);
        Message message = problem.followedBy(
                wideOpen
                        ? msg("The valve is wide open then: its least loss is more than the zone can spare.")
                        : designedOnAll
                                ? msg("Raise the outlet pressure then, or clear it to have it found.")
                                : msg(
                                        "One day's hourly means hide the peaks: set {setting} to all.",
                                        ValveSettings.DAY.quotedLabel()));
        return Optional.of(
                Finding.breach(message).about(designedOnAll || wideOpen ? ValveSettings.MINIMUM : ValveSettings.DAY));
    }
}
