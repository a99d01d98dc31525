package org.nightline.nightflow.internal;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.nightline.core.Snapshot;
import org.nightline.core.rules.Statistics;
import org.nightline.core.settings.Common;

/** Tells what each step in the night flow was, and what each burst lost. */
final class Events {
    private static final int SIDE = 4;
    private static final double LEAST_PRESSURE_CHANGE = 0.03;
    /** A burst counts as repaired once this share of its flow is gone, since steps are measured with noise. */
    private static final double MOSTLY = 0.65;

    private final Nights nights;
    private final double nightUse;
    private final double n1;

    private Events(Nights nights, double nightUse, double n1) {
        this.nights = nights;
        this.nightUse = nightUse;
        this.n1 = n1;
    }

    static List<Event> find(Snapshot input, Nights nights, Split split) {
        var events = new Events(nights, split.nightUse(), input.get(Common.N1));
        var steps = new Steps(
                nights.list().stream().mapToLong(Night::day).toArray(),
                nights.list().stream().mapToDouble(Night::flow).toArray());
        return events.withLosses(steps.find(input.get(NightSettings.SMALLEST_EVENT) / 100).stream()
                .map(events::explain)
                .toList());
    }

    /** Pressure explains a step where it moved the same way, and by enough for a believable N1. */
    private Event explain(Steps.Step step) {
        List<Night> all = nights.list();
        List<Night> before = all.subList(Math.max(0, step.night() - SIDE), step.night());
        double from = pressure(before);
        double to = pressure(all.subList(step.night(), Math.min(all.size(), step.night() + SIDE)));
        double leakage = Statistics.median(before, Night::flow) - nightUse;
        double exponent = Math.log(Math.max(1e-9, (leakage + step.change()) / leakage)) / Math.log(to / from);
        boolean explained = leakage > 0
                && Math.abs(to / from - 1) >= LEAST_PRESSURE_CHANGE
                && exponent > 0
                && exponent <= Math.max(1.5, n1) + 0.5;
        Event.Cause up = explained ? Event.Cause.PRESSURE_RISE : Event.Cause.BURST;
        Event.Cause down = explained ? Event.Cause.PRESSURE_FALL : Event.Cause.REPAIR;
        return new Event(
                step.night(),
                all.get(step.night()).date(),
                step.change(),
                step.change() > 0 ? up : down,
                Double.isNaN(to - from) ? OptionalDouble.empty() : OptionalDouble.of(to - from),
                Optional.empty());
    }

    private static double pressure(List<Night> some) {
        return Statistics.median(some.stream()
                .flatMapToDouble(night -> night.pressure().stream())
                .toArray());
    }

    /** Each repair ends the running burst nearest its size, then others while enough of it is left. */
    private List<Event> withLosses(List<Event> events) {
        Map<Event, LocalDate> repaired = new HashMap<>();
        Map<Event, Double> running = new LinkedHashMap<>();
        for (Event event : events) {
            if (event.cause() == Event.Cause.BURST) {
                running.put(event, event.change());
            }
            double left = event.cause() == Event.Cause.REPAIR ? -event.change() : 0;
            while (left > (1 - MOSTLY) * Math.abs(event.change()) && !running.isEmpty()) {
                double size = left;
                Event burst = Collections.min(
                        running.keySet(),
                        Comparator.comparingDouble(open -> Math.abs(Math.log(running.get(open) / size))));
                left -= running.get(burst);
                if (running.merge(burst, -size, Double::sum) <= (1 - MOSTLY) * burst.change()) {
                    running.remove(burst);
                    repaired.put(burst, event.date());
                }
            }
        }
        LocalDate end = nights.list().getLast().date().plusDays(1);
        return events.stream()
                .map(event -> {
                    if (event.cause() != Event.Cause.BURST) {
                        return event;
                    }
                    long days = ChronoUnit.DAYS.between(event.date(), repaired.getOrDefault(event, end));
                    var run = new Event.Run(
                            Optional.ofNullable(repaired.get(event)),
                            days,
                            event.change() * nights.hourDayFactor() * days);
                    return new Event(
                            event.night(),
                            event.date(),
                            event.change(),
                            event.cause(),
                            event.pressureChange(),
                            Optional.of(run));
                })
                .toList();
    }
}
