package org.nightline.nightflow.events;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the sudden changes of a record. Every day that stands out at all is a candidate. The weakest is dropped again
 * and again, which gives its neighbours more days to be judged on, until all that are left are strong.
 */
final class SuddenChangeSearch {
    /** A change that lasts fewer nights is a spike, unless it is very large. */
    static final int SHORTEST = 3;

    /** The score from which a day is worth a closer look. */
    private static final double CANDIDATE = 1.5;

    private final Levels levels;
    private final double smallest;
    private final List<SuddenChange> steps = new ArrayList<>();
    private final List<Double> strengths = new ArrayList<>();

    private SuddenChangeSearch(Levels levels, double smallest) {
        this.levels = levels;
        this.smallest = smallest;
    }

    /** @param smallest the least step that counts, as a share of the night flow */
    static List<SuddenChange> find(Levels levels, double smallest) {
        var search = new SuddenChangeSearch(levels, smallest);
        int[] days = search.candidates();
        for (int i = 0; i < days.length; i++) {
            SuddenChange step = SuddenChange.of(
                    levels, i == 0 ? 0 : days[i - 1], days[i], i + 1 == days.length ? levels.size() : days[i + 1]);
            search.steps.add(step);
            search.strengths.add(step.strength(smallest));
        }
        search.prune();
        for (int i = 0; i < search.steps.size(); i++) {
            search.judge(i, true);
            search.judge(i - 1, false);
        }
        search.prune();

        return search.steps;
    }

    private int[] candidates() {
        int count = levels.size();
        double[] scores = new double[count];
        for (int at = SHORTEST; at + SHORTEST <= count; at++) {
            double flow = smallest * Math.abs(levels.night.values[at]);
            scores[at] = Math.max(stepScore(levels.all, at, flow), stepScore(levels.night, at, flow));
            for (DailyLevel quarter : levels.quarters) {
                scores[at] = Math.max(scores[at], stepScore(quarter, at, smallest * Math.abs(quarter.values[at])) / 2);
            }
        }
        IntStream.Builder days = IntStream.builder();
        for (int at = SHORTEST; at + SHORTEST <= count; at++) {
            boolean highest = scores[at] >= CANDIDATE;
            for (int near = 1; near < SHORTEST; near++) {
                highest &= scores[at] > scores[at - near] && scores[at] >= scores[at + near];
            }
            if (highest) {
                days.add(at);
            }
        }
        return days.build().toArray();
    }

    private static double stepScore(DailyLevel level, int at, double size) {
        double change = Math.abs(level.mean(at, at + 4) - level.mean(at - 4, at));
        return change > size / 2 ? change / level.noise[at] * Math.sqrt(2) : 0;
    }

    private void prune() {
        while (!steps.isEmpty()) {

            int weakest = strengths.indexOf(Collections.min(strengths));
            if (strengths.get(weakest) >= 1) {
                return;
            }
            steps.remove(weakest);
            strengths.remove(weakest);
            judge(weakest - 1, true);
            judge(weakest, true);
            judge(weakest - 1, false);
            judge(weakest - 2, false);
            judge(weakest + 1, false);
        }
    }

    private void judge(int index, boolean move) {
        if (index >= 0 && index < steps.size()) {
            SuddenChange old = steps.get(index);
            int from = index == 0 ? 0 : steps.get(index - 1).at();
            int to = index + 1 == steps.size()
                    ? levels.size()
                    : steps.get(index + 1).at();
            int at = move ? sharpest(old, from, to) : old.at();
            if (from != old.from() || at != old.at() || to != old.to()) {
                steps.set(index, SuddenChange.of(levels, from, at, to));
                strengths.set(index, steps.get(index).strength(smallest));
            }
        }
    }

    /** The night near a step at which two levels fit best. It is judged by the nights, unless another quarter shows it far better. */
    private int sharpest(SuddenChange step, int from, int to) {
        DailyLevel level = levels.night;
        double score = step.night().score();
        for (int i = 0; i < levels.quarters.size(); i++) {
            Shift quarter = step.quarters().get(i);
            if (quarter.score() > 2 * score
                    && Math.abs(quarter.plain()) > 3 * Math.abs(step.night().plain())) {
                level = levels.quarters.get(i);
                score = quarter.score();
            }
        }
        if (score < 2) {
            return step.at();
        }
        int first = Math.max(from, step.at() - ComparableDays.WEEK);
        int last = Math.min(to, step.at() + ComparableDays.WEEK);
        int best = step.at();
        double most = 0;
        for (int at = Math.max(from + SHORTEST, step.at() - 3); at <= Math.min(to - SHORTEST, step.at() + 3); at++) {
            double change = level.mean(at, last) - level.mean(first, at);
            double explained = change * change * (at - first) * (last - at);
            if (explained > most) {
                most = explained;
                best = at;
            }
        }
        return best;
    }
}
