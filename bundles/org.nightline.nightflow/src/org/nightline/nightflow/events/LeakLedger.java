package org.nightline.nightflow.events;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;

/** Follows each burst and rise from day to day until falls have undone it, and adds up what it lost. */
public final class LeakLedger {
    /** A leak has ended once only this share of it is left, since steps are measured with noise. */
    private static final double REMNANT = 0.35;

    private static final int WEEK = ComparableDays.WEEK;

    /** What became of one burst or rise. */
    public static final class Leak {
        private final Event event;
        private final List<Event> repairs = new ArrayList<>();
        private OptionalInt ended = OptionalInt.empty();
        private double flow;
        private double greatest;
        private double flowDays;

        private Leak(Event event) {
            this.event = event;
        }

        public Event event() {
            return event;
        }

        /** Returns the repairs that reduced this leak. */
        public List<Event> repairs() {
            return repairs;
        }

        /** Returns the first day without this leak, or nothing while it runs. */
        public OptionalInt ended() {
            return ended;
        }

        /** Returns the flow that this leak still loses, in m³/h. */
        public double flow() {
            return flow;
        }

        /** Returns the leak's flow summed over its nights, which the hour-day factor turns into m³. */
        public double flowDays() {
            return flowDays;
        }

        private void add(double more) {
            flow += more;
            greatest = Math.max(greatest, flow);
        }
    }

    private final Levels levels;
    private final List<Leak> leaks = new ArrayList<>();
    private final List<Leak> open = new ArrayList<>();
    private final Medians medians = new Medians();
    private final EventFinder.Clues clues;

    LeakLedger(Levels levels, List<Event> events, List<Trends.Trend> falls, EventFinder.Clues clues) {
        this.levels = levels;
        this.clues = clues;
        long[] days = levels.like.days;
        double[] slowFalls = new double[days.length];
        falls.forEach(fall ->
                Arrays.fill(slowFalls, fall.from() + 1, fall.to() + 1, -fall.leakage() / (fall.to() - fall.from())));
        for (int day = 0, next = 0; day < days.length; day++) {
            for (; next < events.size() && events.get(next).day() == day; next++) {
                enter(events.get(next));
            }
            for (Leak leak : open) {
                if (day > leak.event.day() && day <= leak.event.until()) {
                    leak.add(leak.event.change() / (leak.event.until() - leak.event.day()));
                }
            }
            fade(slowFalls[day], day);
            for (Leak leak : open) {
                leak.flowDays += leak.flow * (day + 1 < days.length ? days[day + 1] - days[day] : 1);
            }
        }
        if (!open.isEmpty()) {
            fade(running() - headroom(events), days.length - 1);
        }
    }

    /** Returns the leaks in the order in which they began. */
    public List<Leak> leaks() {
        return leaks;
    }

    /** Returns the flow that the leaks still lose at the end of the record, in m³/h. */
    public double running() {
        return open.stream().mapToDouble(Leak::flow).sum();
    }

    private void enter(Event event) {
        switch (event.kind()) {
            case BURST, RISE -> {
                var leak = new Leak(event);
                leak.add(event.isSudden() ? event.change() : 0);
                leaks.add(leak);
                open.add(leak);
            }
            case REPAIR -> repair(event);
            case PRESSURE_RISE, PRESSURE_FALL -> {
                double leakage =
                        levels.night.mean(event.before().from(), event.before().to()) - clues.nightUse();
                open.forEach(leak -> leak.add(leakage > 0 ? leak.flow * Math.max(-1, event.change() / leakage) : 0));
            }
            case USE -> {
                // It is no leakage.
            }
        }
    }

    /** A repair takes from the leak nearest its size, then from others while enough of it is left. */
    private void repair(Event repair) {
        List<Leak> untried =
                new ArrayList<>(open.stream().filter(leak -> leak.flow > 0).toList());
        double left = -repair.change();
        while (left > REMNANT * -repair.change() && !untried.isEmpty()) {
            double size = left;
            // One job seldom mends what grew over months, so a burst goes first unless it is of quite another size.
            Leak leak = Collections.min(
                    untried,
                    Comparator.comparingDouble(
                            each -> Math.abs(Math.log(each.flow / size)) + (each.event.isSudden() ? 0 : 0.5)));
            untried.remove(leak);
            leak.repairs.add(repair);
            left -= leak.flow;
            take(leak, size, repair.day());
        }
    }

    /** A slow fall undoes the latest leaks first. */
    private void fade(double fall, int day) {
        double left = fall;
        for (int i = open.size() - 1; i >= 0 && left > 0; i--) {
            double had = open.get(i).flow;
            take(open.get(i), left, day);
            left -= had;
        }
    }

    private void take(Leak leak, double flow, int day) {
        leak.flow = Math.max(0, leak.flow - flow);
        double noise = Math.max(clues.smallest() * Math.abs(levels.night.values[day]), levels.night.noise[day]);
        if (day >= leak.event.until() && leak.flow <= Math.min(REMNANT * leak.greatest, noise)) {
            leak.flow = 0;
            leak.ended = OptionalInt.of(day);
            open.remove(leak);
        }
    }

    /**
     * Each step is measured with an error, and over years these add up. But the leaks cannot lose more than the night
     * flow now lies above the lowest that it has kept for a week, at today's pressure.
     */
    private double headroom(List<Event> events) {
        int count = levels.size();
        int since = events.stream()
                .filter(Event::isSudden)
                .mapToInt(Event::day)
                .max()
                .orElse(0);
        double now = since > count - WEEK
                ? medians.of(levels.night.raw, since, count)
                : Trends.smooth(
                        Arrays.copyOfRange(levels.night.values, since, count),
                        Arrays.copyOfRange(levels.like.days, since, count))[count - since - 1];
        double[] kept = Medians.running(levels.night.values, WEEK);
        for (Event event : events) {
            for (int day = 0; event.kind().isPressure() && day < event.day(); day++) {
                kept[day] += event.change();
            }
        }
        return now - DoubleStream.of(kept).min().orElse(now);
    }
}
