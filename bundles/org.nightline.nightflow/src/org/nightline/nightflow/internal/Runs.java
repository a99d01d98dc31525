package org.nightline.nightflow.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nightline.core.rules.Statistics;

/** Follows each burst until repairs end it or it fades, and adds up what it lost. */
final class Runs {
    private static final int WEEK = 7;
    /** A burst has ended once only this share of its flow is left, since steps are measured with noise. */
    private static final double REMNANT = 0.35;

    private final Nights nights;
    private final List<Event> events;
    private final List<Burst> bursts = new ArrayList<>();

    private Runs(Nights nights, List<Event> events) {
        this.nights = nights;
        this.events = events;
    }

    /** The same events, each burst with its run. */
    static List<Event> of(Nights nights, List<Event> events) {
        var runs = new Runs(nights, events);
        for (Event event : events) {
            if (event.cause() == Event.Cause.BURST) {
                runs.bursts.add(new Burst(event));
            } else if (event.cause() == Event.Cause.REPAIR) {
                runs.repair(event);
            }
        }
        return events.stream()
                .map(event -> runs.bursts.stream()
                        .filter(burst -> burst.event == event)
                        .findFirst()
                        .map(runs::finish)
                        .orElse(event))
                .toList();
    }

    /** A repair takes from the running burst nearest its size, then from others while enough of it is left. */
    private void repair(Event repair) {
        List<Burst> running = new ArrayList<>(
                bursts.stream().filter(burst -> burst.ended.isEmpty()).toList());
        double left = -repair.change();
        while (left > REMNANT * -repair.change() && !running.isEmpty()) {
            double size = left;
            Burst burst =
                    Collections.min(running, Comparator.comparingDouble(open -> Math.abs(Math.log(open.flow / size))));
            running.remove(burst);
            burst.runUntil(repair.date());
            left -= burst.flow;
            burst.flow -= size;
            burst.ended = Optional.of(repair.date()).filter(date -> burst.flow <= REMNANT * burst.event.change());
        }
    }

    private Event finish(Burst burst) {
        Event event = burst.event;
        if (burst.ended.isEmpty()) {
            burst.runUntil(nights.list().getLast().date().plusDays(1));
            fade(burst);
        }
        return event.with(new Event.Run(
                burst.ended,
                burst.until.toEpochDay() - event.date().toEpochDay(),
                burst.flowDays * nights.hourDayFactor(),
                burst.flow));
    }

    /** Where the flow has sunk back with no step, the burst lost only what lay above the old level. */
    private void fade(Burst burst) {
        int first = burst.event.night();
        List<Night> all = nights.list();
        double before = Statistics.median(all.subList(Math.max(0, first - WEEK), first), Night::flow);
        double[] above = IntStream.range(first, all.size())
                .mapToDouble(night -> all.get(night).flow() - before - byPressure(first, night))
                .toArray();
        int end = above.length;
        while (end > WEEK && Statistics.median(above, end - WEEK, end) <= REMNANT * burst.event.change()) {
            end--;
        }
        if (end < above.length) {
            // The last week that was still above it has its middle here.
            int ran = end - WEEK / 2;
            double mean = IntStream.range(0, ran)
                    .mapToDouble(night -> above[night])
                    .average()
                    .orElseThrow();
            burst.until = all.get(first + ran).date();
            burst.ended = Optional.of(burst.until);
            burst.flowDays = Math.clamp(
                    mean * (burst.until.toEpochDay() - burst.event.date().toEpochDay()), 0, burst.flowDays);
        }
    }

    private double byPressure(int after, int upTo) {
        double change = 0;
        for (Event event : events) {
            boolean pressure = event.cause() == Event.Cause.PRESSURE_RISE || event.cause() == Event.Cause.PRESSURE_FALL;
            change += pressure && event.night() > after && event.night() <= upTo ? event.change() : 0;
        }
        return change;
    }

    private static final class Burst {
        private final Event event;
        private Optional<LocalDate> ended = Optional.empty();
        private LocalDate until;
        /** What is left of it, in m³/h. */
        private double flow;

        private double flowDays;

        Burst(Event event) {
            this.event = event;
            until = event.date();
            flow = event.change();
        }

        void runUntil(LocalDate date) {
            flowDays += flow * (date.toEpochDay() - until.toEpochDay());
            until = date;
        }
    }
}
