package org.nightline.nightflow.events;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;

/** Follows each burst and rise from day to day until falls have undone it, and adds up what it lost. */
public final class LeakLedger {
    /** A leak has ended once only this share of it is left, since steps are measured with noise. */
    private static final double REMNANT = 0.35;

    /** A burst and a repair are of like size where the logarithm of their ratio is within this. */
    private static final double LIKE_SIZE = Math.log(1.3);

    private static final int WEEK = ComparableDays.WEEK;

    /** What became of one burst or rise. */
    public static final class Leak {
        private final Event event;
        private final List<Event> repairs = new ArrayList<>();
        private OptionalInt ended = OptionalInt.empty();
        private double flow;
        private double greatest;
        private double flowDays;
        private double seasonal;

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

        /** Returns the part of a gradual rise that proved to be seasonal use, in m³/h. It is not part of {@link #flow}. */
        public double seasonal() {
            return seasonal;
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

    /** Each repair's burst, where the two are of like size. */
    private final Map<Event, Event> partners;

    /** How far the night flow now lies above the lowest that it has kept for a week. */
    private double headroom;

    LeakLedger(Levels levels, List<Event> events, List<Trends.Trend> falls, EventFinder.Clues clues) {
        this.levels = levels;
        this.clues = clues;
        partners = pairBySize(events);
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
            fade(open, slowFalls[day], day);
            for (Leak leak : open) {
                leak.flowDays += leak.flow * (day + 1 < days.length ? days[day + 1] - days[day] : 1);
            }
        }
        if (!open.isEmpty()) {
            double now = latestLevel(events);
            headroom = now - lowestLevel(events);
            List<Leak> unseen = open.stream()
                    .filter(leak -> leak.event.isSudden() && now - levelBefore(leak.event) < REMNANT * leak.flow)
                    .toList();
            // A faint burst that has begun to go, and no longer shows, has gone.
            unseen.stream()
                    .filter(leak -> leak.flow < leak.greatest && leak.event.confidence() != Event.Confidence.SURE)
                    .forEach(leak -> take(leak, leak.flow, days.length - 1));
            // Each step is measured with an error, and over years these add up. But the leaks cannot lose more than the
            // headroom.
            // Bursts that no longer show give way first. Then rises do, since they are measured less well than steps.
            fade(unseen, running() - headroom, days.length - 1);
            fade(openRises(), running() - headroom, days.length - 1);
            fade(open, running() - headroom, days.length - 1);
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

    /**
     * Takes seasonal use out of the gradual rises, and never out of a burst.
     *
     * @param atNight the use that raised the night alone, in m³/h. A rise is found in all hours, so this use only limits it
     * @param recurring the flow that came and went last year, which a rise of the last half year has counted as leakage
     */
    public void takeOutSeasonalUse(double atNight, double recurring) {
        double left = recurring;
        double over = running() - (headroom - atNight - recurring);
        int last = levels.size() - 1;
        for (Leak rise : openRises().reversed()) {
            boolean isRecent = levels.like.days[last] - levels.like.days[rise.event.until()] < 26 * WEEK;
            double taken = Math.min(rise.flow, Math.max(0, Math.max(isRecent ? left : 0, over)));
            if (taken > 0) {
                double had = rise.flow;
                take(rise, taken, last);
                rise.seasonal = had - rise.flow;
                rise.flowDays *= rise.flow / had;
                left -= rise.seasonal;
                over -= rise.seasonal;
            }
        }
    }

    private List<Leak> openRises() {
        return open.stream().filter(leak -> !leak.event.isSudden()).toList();
    }

    /** Makes the closest pairs first, so that an early repair does not take a burst that a later repair fits better. */
    private Map<Event, Event> pairBySize(List<Event> events) {
        record Pair(Event burst, Event repair, double cost) {}
        List<Pair> pairs = new ArrayList<>();
        for (Event repair : events) {
            for (Event burst : repair.kind() == Event.Kind.REPAIR ? events : List.<Event>of()) {
                double apart = Math.log(-repair.change() / burst.change());
                if (burst.kind() == Event.Kind.BURST && burst.day() < repair.day() && Math.abs(apart) < LIKE_SIZE) {
                    // A repair may leave a part of a burst, but cannot stop more than all of it. Most come within
                    // weeks.
                    double years = (levels.like.days[repair.day()] - levels.like.days[burst.day()]) / 365.0;
                    pairs.add(new Pair(burst, repair, Math.max(1.5 * apart, -apart) + 0.3 * years));
                }
            }
        }
        pairs.sort(Comparator.comparingDouble(Pair::cost));
        Map<Event, Event> paired = new IdentityHashMap<>();
        for (Pair pair : pairs) {
            if (!paired.containsKey(pair.repair()) && !paired.containsValue(pair.burst())) {
                paired.put(pair.repair(), pair.burst());
            }
        }
        return paired;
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
                double leakage = levelBefore(event) - clues.nightUse();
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
            Leak leak = Collections.min(untried, Comparator.comparingDouble(each -> misfit(each, repair, size)));
            untried.remove(leak);
            leak.repairs.add(repair);
            left -= leak.flow;
            take(leak, size, repair.day());
        }
    }

    private double misfit(Leak leak, Event repair, double size) {
        double apart = Math.abs(Math.log(leak.flow / size));
        if (!leak.event.isSudden()) {
            // A rise may be several leaks, so it fits any repair that it can hold, though less well than a burst of
            // like size.
            return leak.flow >= size ? LIKE_SIZE : apart + 0.5;
        }
        if (partners.get(repair) == leak.event) {
            return apart - LIKE_SIZE;
        }
        boolean awaitsAnother = partners.entrySet().stream()
                .anyMatch(pair -> pair.getValue() == leak.event && pair.getKey().day() > repair.day());
        return awaitsAnother ? apart + LIKE_SIZE : apart;
    }

    /** A slow fall undoes the latest of these leaks first. */
    private void fade(List<Leak> among, double fall, int day) {
        double left = fall;
        for (int i = among.size() - 1; i >= 0 && left > 0; i--) {
            double had = among.get(i).flow;
            take(among.get(i), left, day);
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

    private double levelBefore(Event event) {
        return levels.night.mean(event.before().from(), event.before().to());
    }

    private double latestLevel(List<Event> events) {
        int count = levels.size();
        int since = events.stream()
                .filter(Event::isSudden)
                .mapToInt(Event::day)
                .max()
                .orElse(0);
        return since > count - WEEK
                ? medians.of(levels.night.raw, since, count)
                : Trends.smooth(
                        Arrays.copyOfRange(levels.night.values, since, count),
                        Arrays.copyOfRange(levels.like.days, since, count))[count - since - 1];
    }

    /** Returns the lowest level that the night has kept for a week, at today's pressure. */
    private double lowestLevel(List<Event> events) {
        double[] kept = Medians.running(levels.night.values, WEEK);
        for (Event event : events) {
            for (int day = 0; event.kind().isPressure() && day < event.day(); day++) {
                kept[day] += event.change();
            }
        }
        return DoubleStream.of(kept).min().orElseThrow();
    }
}
