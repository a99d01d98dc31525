package org.nightline.nightflow.events;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells what each change in a zone's inflow was, from how all 24 hours moved. */
public final class EventFinder {
    /** The most days between a repair job and the fall that it explains. */
    public static final int JOB_DAYS = 3;

    /** The longest dip, in days. */
    private static final int DIP_DAYS = 16;

    /** A step ends a dip where no more than this share of it lies above the earlier level. */
    private static final double DIP_LEFT = 0.25;

    private static final int WEEK = ComparableDays.WEEK;
    private static final double LEAST_PRESSURE_CHANGE = 0.03;

    /**
     * @param smallest the least change that counts, as a share of the night flow
     * @param nightUse in m³/h
     * @param steepest the highest N1 at which pressure explains a change
     * @param pressures each day's AZP pressure at night; NaN where it is not logged
     * @param jobs the dates of repair jobs
     */
    public record Clues(double smallest, double nightUse, double steepest, double[] pressures, List<LocalDate> jobs) {
        /** Tells whether a repair job is recorded within three days of a night. */
        public boolean hasJobNear(LocalDate night) {
            return jobs.stream().anyMatch(job -> Math.abs(ChronoUnit.DAYS.between(job, night)) <= JOB_DAYS);
        }
    }

    private final Levels levels;
    private final Clues clues;
    private final int count;
    private final Medians medians = new Medians();
    private final List<Event> events = new ArrayList<>();

    private final ExpectedRepairs expected;

    /** The repairs that a job explains, or that ended a burst. */
    private final List<Event> accountedFor = new ArrayList<>();

    /** The steps of use that raised the night and not the daytime. */
    private final List<SuddenChange> nightUses = new ArrayList<>();

    private final List<Trends.Trend> falls = new ArrayList<>();

    /** All hours, the night and the day, less the steps that have been found. */
    private final double[][] rest;

    public EventFinder(ComparableDays like, Clues clues) {
        levels = new Levels(like);
        this.clues = clues;
        count = like.size();
        expected = new ExpectedRepairs(levels, clues);
        var few = new ShortChanges(levels);
        few.brief(clues).forEach(this::explainBrief);
        rest = new double[][] {levels.all.values.clone(), levels.night.values.clone(), levels.day.values.clone()};
        int since = 0;
        for (SuddenChange step : SuddenChangeSearch.find(levels, clues.smallest())) {
            int from = explainHiddenRepairs(since, step.at());
            explain(from == step.from() ? step : SuddenChange.of(levels, from, step.at(), step.to()));
            since = step.at();
        }
        explainHiddenRepairs(since, count);
        few.fresh(
                        events.stream()
                                .filter(event -> !isFreshUse(event))
                                .mapToInt(Event::day)
                                .max()
                                .orElse(0),
                        clues.smallest())
                .ifPresent(this::explainFresh);
        if (count >= 3 * WEEK) {
            Trends.find(levels, rest[0], rest[1], rest[2], clues.smallest()).forEach(this::explain);
        }
        events.sort(Comparator.comparingInt(Event::day));
    }

    /** Returns the events in order of date. */
    public List<Event> events() {
        return events;
    }

    /** Returns a fall in all hours that is clear of the noise but too small to be an event. It is 0 where there is none, and NaN where an event hides it. */
    public double smallFallAt(int day) {
        int[] steps =
                events.stream().filter(Event::isSudden).mapToInt(Event::day).toArray();
        int from = IntStream.of(steps).filter(at -> at <= day).max().orElse(0);
        int to = IntStream.of(steps).filter(at -> at > day).min().orElse(count);
        if (Math.min(day - from, to - day) < SuddenChangeSearch.SHORTEST) {
            return Double.NaN;
        }
        SuddenChange step = SuddenChange.of(levels, from, day, to);
        return step.all().change() < 0 && step.all().score() >= 3 && step.isEven(2) ? -step.leak() : 0;
    }

    /** Returns the use at night alone that began suddenly on or after a date, as far as the last week still shows it, in m³/h. */
    public double nightUseSince(LocalDate date) {
        double now = medians.of(levels.night.values, count - WEEK, count);
        double use = 0;
        for (SuddenChange step : nightUses.reversed()) {
            if (!levels.like.date(step.at()).isBefore(date)) {
                use = Math.max(
                        use,
                        Math.min(use + step.night().change(), now - step.night().before()));
            }
        }
        return use;
    }

    public LeakLedger ledger() {
        return new LeakLedger(levels, events, falls, clues);
    }

    /** Returns the day of the last repair found between two steps, or else the day of the first step. */
    private int explainHiddenRepairs(int from, int to) {
        Optional<SuddenChange> repair = expected.between(from, to);
        repair.ifPresent(this::explain);
        return repair.map(step -> explainHiddenRepairs(step.at(), to)).orElse(from);
    }

    private void explain(SuddenChange step) {
        var before = new Event.Days(Math.max(step.from(), step.at() - 2 * WEEK), step.at());
        var after = new Event.Days(step.at() + 1, Math.min(step.to(), step.at() + 2 * WEEK));

        double dayOverNight = (levels.quarters.get(0).mean(before.from(), before.to())
                        + levels.quarters.get(1).mean(before.from(), before.to()))
                / 2
                / step.night().before();
        boolean even =
                Math.abs(step.leak()) >= 0.7 * clues.smallest() * step.night().before() && step.isEven(dayOverNight);
        boolean byNightAlone = !even
                && (expected.explains(step)
                        || step.fellInMostHours(clues.smallest()) && !mayEndNightUse(step)
                        || levels.isLargeInMostHours(step.night().change(), before, after));
        double change = even
                ? step.leak()
                : byNightAlone
                        ? step.night().change()
                        : Stream.concat(Stream.of(step.night()), step.quarters().stream())
                                .max(Comparator.comparingDouble(Shift::score))
                                .orElseThrow()
                                .change();
        Event.Kind kind = byPressure(step.night().change(), step.night().before(), before, after)
                .orElse(even || byNightAlone ? change > 0 ? Event.Kind.BURST : Event.Kind.REPAIR : Event.Kind.USE);
        double[] taken = {step.all().change(), step.night().change(), step.day().plain()};
        if (byNightAlone) {
            // What the daytime did besides is weather, which must not pass for a slow rise or fall.
            Arrays.fill(taken, change);
        }
        // Use is taken only from the hours that it moved, so that the others go on telling of leaks.
        if (kind == Event.Kind.USE) {
            boolean byNight = step.night().score() >= 3
                    && Math.abs(taken[1]) >= clues.smallest() * step.night().before();
            if (byNight && taken[1] > 0 && taken[2] / taken[1] < 0.5) {
                nightUses.add(step);
            }
            taken[1] = byNight ? taken[1] : 0;
            taken[2] = Double.isNaN(taken[2]) || byNight && taken[2] / taken[1] < 0.5 ? 0 : taken[2];
            taken[0] = levels.nightShare * taken[1] + (1 - levels.nightShare) * taken[2];
        }
        for (int i = 0; i < taken.length; i++) {
            for (int day = step.at(); day < count && !Double.isNaN(taken[i]); day++) {
                rest[i][day] -= taken[i];
            }
            rest[i][step.at()] = Double.NaN;
        }
        if (kind == Event.Kind.BURST
                && endsDip(step.at(), change, levels.all.mean(step.at(), Math.min(step.to(), step.at() + WEEK)))) {
            return;
        }

        double score = even ? step.all().score() / SuddenChange.LEAST_SCORE : step.strength(clues.smallest());
        var event = new Event(
                kind,
                step.at(),
                step.at(),
                kind.isPressure() ? step.night().change() : change,
                count - step.at() < SuddenChange.CONFIRMING
                        ? Event.Confidence.UNCONFIRMED
                        : Event.Confidence.of(Double.isNaN(step.day().change()) ? 1 : score),
                before,
                after);
        events.add(event);
        if (kind == Event.Kind.BURST) {
            expected.addBurst(step, change);
        } else if (kind == Event.Kind.REPAIR && expected.addRepair(step, -change)) {
            accountedFor.add(event);
        }
    }

    private boolean mayEndNightUse(SuddenChange fall) {
        return nightUses.stream().anyMatch(use -> use.at() > fall.at() - 26 * WEEK);
    }

    /** Pressure explains a change where it moved the same way, and by enough for a believable N1. */
    private Optional<Event.Kind> byPressure(double change, double flow, Event.Days before, Event.Days after) {
        double from = medians.of(clues.pressures(), Math.max(before.from(), before.to() - 4), before.to());
        double ratio = medians.of(clues.pressures(), after.from(), Math.min(after.to(), after.from() + 4)) / from;
        double leakage = flow - clues.nightUse();
        double exponent = Math.log(Math.max(1e-9, (leakage + change) / leakage)) / Math.log(ratio);
        return leakage > 0
                        && Math.abs(ratio - 1) >= LEAST_PRESSURE_CHANGE
                        && exponent > 0
                        && exponent <= clues.steepest()
                ? Optional.of(change > 0 ? Event.Kind.PRESSURE_RISE : Event.Kind.PRESSURE_FALL)
                : Optional.empty();
    }

    /**
     * A step that only regains the level of the weeks before ends a passing dip, whose fall is then no repair either.
     * But a fall that a job explains, or that ended a burst, is no dip.
     */
    private boolean endsDip(int at, double change, double level) {
        int start = levels.like.indexAt(levels.like.date(at).minusDays(DIP_DAYS));
        List<Event> repairs = events.stream()
                .filter(event -> event.kind() == Event.Kind.REPAIR
                        && event.day() >= start
                        && event.day() < at
                        && event.before().to() - event.before().from() > 2)
                .toList();
        int fell = repairs.isEmpty()
                ? Math.max(start, SuddenChangeSearch.SHORTEST)
                : repairs.getFirst().day();
        double earlier = Math.min(
                medians.of(levels.all.values, fell - WEEK, fell), medians.of(levels.all.values, fell - 4 * WEEK, fell));
        if (fell >= at
                || !(level - earlier < DIP_LEFT * change)
                || repairs.stream().anyMatch(accountedFor::contains)) {
            return false;
        }
        events.removeAll(repairs);
        // What is left of the two steps is drift.
        for (int i = 0; i < rest.length; i++) {
            double[] values = List.of(levels.all, levels.night, levels.day).get(i).values;
            double taken = DailyLevel.mean(values, fell - 1, fell) - DailyLevel.mean(rest[i], fell - 1, fell);
            for (int day = fell; day < count && !Double.isNaN(taken); day++) {
                rest[i][day] = day <= at ? Double.NaN : values[day] - taken;
            }
        }
        return true;
    }

    private void explainBrief(ShortChanges.Spell spell) {
        var before = new Event.Days(Math.max(0, spell.from() - WEEK), spell.from());
        var during = new Event.Days(Math.min(spell.from() + 1, spell.to() - 1), spell.to());
        var after = new Event.Days(spell.to() + 1, Math.min(count, spell.to() + WEEK));
        boolean pressure = byPressure(spell.change(), levels.night.mean(before.from(), before.to()), before, during)
                .isPresent();
        var confidence = Event.Confidence.of(spell.score());
        events.add(new Event(
                pressure ? Event.Kind.PRESSURE_RISE : Event.Kind.BURST,
                spell.from(),
                spell.from(),
                spell.change(),
                confidence,
                before,
                during));
        events.add(new Event(
                pressure ? Event.Kind.PRESSURE_FALL : Event.Kind.REPAIR,
                spell.to(),
                spell.to(),
                -spell.change(),
                confidence,
                during,
                after));
        accountedFor.add(events.getLast());
        levels.bridge(spell.from(), spell.to());
    }

    /** The first day of a fresh burst looks like use, until its nights are judged. */
    private boolean isFreshUse(Event event) {
        return event.kind() == Event.Kind.USE && event.day() >= count - SuddenChangeSearch.SHORTEST;
    }

    private void explainFresh(ShortChanges.Spell spell) {
        events.removeIf(this::isFreshUse);
        int at = spell.from();
        var before = new Event.Days(Math.max(0, at - WEEK), at);
        var after = new Event.Days(at + 1, count);
        Event.Kind kind = byPressure(spell.change(), levels.night.mean(before.from(), at), before, after)
                .orElse(spell.change() > 0 ? Event.Kind.BURST : Event.Kind.REPAIR);
        if (kind != Event.Kind.BURST
                || !endsDip(
                        at, spell.change(), levels.all.mean(at - SuddenChangeSearch.SHORTEST, at) + spell.change())) {
            events.add(new Event(kind, at, at, spell.change(), Event.Confidence.UNCONFIRMED, before, after));
        }
        Stream.of(rest).forEach(values -> Arrays.fill(values, at, count, Double.NaN));
    }

    private void explain(Trends.Trend trend) {
        double flow = Math.abs(medians.of(levels.night.values, trend.from() - WEEK, trend.from() + WEEK));
        double least = Math.max(clues.smallest() * flow, 1.5 * trend.noise());
        var before = new Event.Days(Math.max(0, trend.from() - WEEK), Math.max(trend.from(), WEEK));
        var after = new Event.Days(Math.max(0, trend.to() - WEEK + 1), trend.to() + 1);
        Optional<Event.Kind> pressure = byPressure(trend.night(), flow, before, after)
                .filter(kind -> events.stream()
                        .noneMatch(event ->
                                event.kind().isPressure() && event.day() >= trend.from() && event.day() <= trend.to()));
        if (pressure.isEmpty() && trend.all() < 0) {
            falls.add(trend);
        }

        Optional<Event.Kind> kind = pressure.filter(any -> Math.abs(trend.night()) >= least)
                .or(() -> Optional.of(Event.Kind.RISE).filter(any -> trend.leakage() >= least))
                .or(() -> Optional.of(Event.Kind.USE).filter(any -> trend.all() > 0 && trend.night() >= 2 * least));
        kind.ifPresent(found -> {
            double size = found == Event.Kind.RISE ? trend.leakage() : trend.night();
            events.add(new Event(
                    found, trend.from(), trend.to(), size, Event.Confidence.of(Math.abs(size) / least), before, after));
        });
    }
}
