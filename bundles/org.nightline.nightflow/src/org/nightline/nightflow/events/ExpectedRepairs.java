package org.nightline.nightflow.events;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Recognises the falls that are repairs whatever the daytime hours do, since holidays and weather move those hours. Such a
 * fall is near a recorded job, or returns the night flow to where it was before a burst.
 */
final class ExpectedRepairs {
    /** The least score of the night's fall. Less is asked than of a fall that nothing announced. */
    private static final double LEAST_SCORE = 3;

    /** The night flow has returned where it lies within this share of the fall from its earlier level. */
    private static final double RETURNED = 0.35;

    private static final int WEEK = ComparableDays.WEEK;

    /** @param before the night's level before the burst */
    private record Burst(int day, double before, double flow) {}

    private final Levels levels;
    private final EventFinder.Clues clues;
    private final List<Burst> running = new ArrayList<>();
    private final Medians medians = new Medians();

    ExpectedRepairs(Levels levels, EventFinder.Clues clues) {
        this.levels = levels;
        this.clues = clues;
    }

    void addBurst(SuddenChange step, double flow) {
        running.add(new Burst(step.at(), step.night().before(), flow));
    }

    /** Takes note of a repair, and tells whether a job or an earlier burst accounts for it. */
    boolean addRepair(SuddenChange step, double fall) {
        Optional<Burst> ended = burstUndoneBy(step)
                .or(() -> running.stream()
                        .filter(burst -> burst.day() > step.at() - 13 * WEEK
                                && mismatch(burst, fall) < Math.log(1.5)
                                && hasLasted(burst, step.at()))
                        .min(Comparator.comparingDouble(burst -> mismatch(burst, fall))));
        ended.ifPresent(running::remove);
        return ended.isPresent() || isNearJob(step.at());
    }

    boolean explains(SuddenChange step) {
        Shift night = step.night();
        return -night.change() >= clues.smallest() * (night.before() + night.change())
                && night.score() >= LEAST_SCORE
                && (isNearJob(step.at()) || burstUndoneBy(step).isPresent());
    }

    /** Returns the clearest expected repair between two steps. The search for steps misses one that the daytime hides. */
    Optional<SuddenChange> between(int from, int to) {
        if (running.isEmpty() && clues.jobs().isEmpty()) {
            return Optional.empty();
        }
        List<SuddenChange> found = new ArrayList<>();
        int last = to - SuddenChange.CONFIRMING;
        for (int at = from + SuddenChangeSearch.SHORTEST; at <= last; at++) {
            double after = levels.night.mean(at, at + 4);
            double fall = levels.night.mean(Math.max(from, at - 4), at) - after;
            if (fall > clues.smallest() * after && fall > 2 * levels.night.noise[at]) {
                SuddenChange step = SuddenChange.of(levels, from, at, to);
                double later = medians.of(levels.night.values, at, Math.min(to, at + 3 * WEEK));
                // Without a job, a fall that soon passes is a dip in a burst that still runs.
                if (explains(step) && (isNearJob(at) || later - after < RETURNED * fall)) {
                    found.add(step);
                    last = Math.min(last, at + WEEK);
                }
            }
        }
        return found.stream()
                .max(Comparator.comparingDouble(step -> step.night().score()));
    }

    private boolean isNearJob(int day) {
        return clues.hasJobNear(levels.like.date(day));
    }

    private Optional<Burst> burstUndoneBy(SuddenChange step) {
        double fall = -step.night().change();
        double after = step.night().before() + step.night().plain();
        return running.stream()
                .filter(burst -> Math.abs(after - burst.before()) <= RETURNED * fall
                        && fall >= (1 - RETURNED) * burst.flow()
                        && hasLasted(burst, step.at()))
                .min(Comparator.comparingDouble(burst -> Math.abs(after - burst.before())));
    }

    private boolean hasLasted(Burst burst, int until) {
        for (int day = burst.day(); day + WEEK <= until; day += WEEK) {
            if (levels.night.mean(day, day + WEEK) < burst.before() + RETURNED * burst.flow()) {
                return false;
            }
        }
        return true;
    }

    private static double mismatch(Burst burst, double fall) {
        return Math.abs(Math.log(burst.flow() / fall));
    }
}
