package org.nightline.pressure.presentation;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Table;
import org.nightline.core.rules.ServiceLevels;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.pressure.design.ZoneDesign;
import org.nightline.pressure.valve.LoggedStep;
import org.nightline.pressure.valve.Periods;
import org.nightline.pressure.valve.StepTally;

/** The time steps in which the critical point is below the minimum pressure already, with or without a fire. */
public final class ShortfallsToday {
    private final ZoneDesign design;
    private final List<LoggedStep> steps = new ArrayList<>();
    private final StepTally tally = new StepTally();

    public ShortfallsToday(ZoneDesign design) {
        this.design = design;
        for (LoggedStep step : design.basis().logged().steps()) {
            if (step.present.critical() < step.minimum) {
                steps.add(step);
                tally.add(step);
            }
        }
    }

    public boolean isEmpty() {
        return steps.isEmpty();
    }

    public Figure figure() {
        Figure figure = Figure.of("daysBelowMinimumToday", msg("Days below minimum today"), tally.days(), Unit.COUNT)
                .caveat(msg(
                        "of {days, plural, one {# day} other {# days}}",
                        design.basis().dates().size()))
                .alarmingIf(!isEmpty())
                .note(
                        msg(
                                "The days on which the critical point is already below the minimum pressure, before any change."));
        return isEmpty() ? figure : figure.headline();
    }

    public Optional<Table> table() {
        List<List<LoggedStep>> days = List.copyOf(steps.stream()
                .collect(Collectors.groupingBy(step -> step.slot.day(), TreeMap::new, Collectors.toList()))
                .values());
        return isEmpty()
                ? Optional.empty()
                : Optional.of(Table.of("daysBelowMinimumToday", msg("Days below minimum today"), days)
                        .date(
                                "date",
                                msg("Day"),
                                day -> design.basis()
                                        .dates()
                                        .get(day.getFirst().slot.day()))
                        .text(
                                "hours",
                                msg("Hours below minimum pressure"),
                                day -> Periods.where(hour -> day.stream().anyMatch(step -> step.hour == hour))
                                        .toString())
                        .number(
                                "minimumCriticalPressure",
                                msg("Lowest critical point pressure"),
                                Unit.PRESSURE,
                                ShortfallsToday::lowest)
                        .build());
    }

    private static double lowest(List<LoggedStep> some) {
        return some.stream().mapToDouble(step -> step.present.critical()).min().orElseThrow();
    }

    public List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        if (!isEmpty()) {
            findings.add(Finding.warning(msg(
                                    "{total, plural, one {The critical point is already below the minimum pressure during {hours}.}"
                                            + " other {The critical point is already below the minimum pressure on {count} of the {total} days, during {hours}.}}",
                                    design.basis().dates().size(),
                                    tally.hours(),
                                    tally.days())
                            .followedBy(outcome(steps)))
                    .about(ServiceLevels.MINIMUM));
        }
        List<LoggedStep> fires = design.basis().logged().fires().stream()
                .filter(step -> step.present.critical() < step.minimum)
                .toList();
        if (!fires.isEmpty()) {
            DisplayUnits units = design.input().units();
            double lowest = lowest(fires);
            findings.add(Finding.warning((lowest > 0
                                    ? msg(
                                            "Even today, the fire flow would leave only {pressure} at the critical point, where {minimum} is required.",
                                            units.quantity(lowest, Unit.PRESSURE),
                                            units.quantity(fires.getFirst().minimum, Unit.PRESSURE))
                                    : msg("Even today, the fire flow would leave no pressure at the critical point."))
                            .followedBy(outcome(fires)))
                    .about(ServiceLevels.FIRE_FLOW));
        }
        return findings;
    }

    private static Message outcome(List<LoggedStep> shortfalls) {
        return shortfalls.stream().allMatch(step -> step.target >= step.minimum)
                ? msg("The optimised settings raise the pressure at those times.")
                : msg(
                        "The optimised settings give all the pressure that is available at those times, so they save less. The supply needs to be improved.");
    }
}
