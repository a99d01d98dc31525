package org.nightline.nightflow.events;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Judges changes that are too short to be steps: the last two nights, and large bursts that were soon mended. */
record ShortChanges(Levels levels) {
    /** The least sizes, as shares of the night flow, and the least scores. */
    private static final double FRESH_SIZE = 0.15;

    private static final double FRESH_SCORE = 1.6;
    private static final double BRIEF_SIZE = 0.35;
    private static final double BRIEF_SCORE = 4;

    /** The least share of the night's change that the day must show. One day is a noisy witness, so little is asked. */
    private static final double LIKE = 0.3;

    /** @param change in m³/h */
    record Spell(int from, int to, double change, double score) {}

    /** Compares the last two nights with the week before or as much of it as follows this day. */
    Optional<Spell> fresh(int since, double smallest) {
        int at = levels.size() - 2;
        return at - since < SuddenChangeSearch.SHORTEST
                ? Optional.empty()
                : judge(
                        Math.max(since, at - ComparableDays.WEEK),
                        at,
                        at + 2,
                        Math.max(FRESH_SIZE, smallest),
                        FRESH_SCORE,
                        false);
    }

    /** Finds large bursts of two or three nights. A single night could be a fire, so it counts only beside a repair job. */
    List<Spell> brief(EventFinder.Clues clues) {
        double[] night = levels.night.raw;
        List<Spell> spells = new ArrayList<>();
        for (int at = SuddenChangeSearch.SHORTEST; at + 2 < night.length; at++) {
            double lowest = night[at];
            for (int to = at + 1; to <= at + 3 && to < night.length; to++) {
                lowest = Math.min(lowest, night[to - 1]);
                double above = lowest - Math.max(night[at - 1], night[to]);
                if (!(above > BRIEF_SIZE / 2 * Math.abs(night[at - 1]))) {
                    continue;
                }
                boolean hasJob = clues.hasJobNear(levels.like.date(to));
                Optional<Spell> spell = hasJob || to > at + 1
                        ? judge(Math.max(0, at - ComparableDays.WEEK), at, to, BRIEF_SIZE, BRIEF_SCORE, hasJob)
                                .filter(found -> found.change() > 0 && above > found.change() / 2)
                        : Optional.empty();
                if (spell.isPresent()) {
                    spells.add(spell.get());
                    at = to;
                    break;
                }
            }
        }
        return spells;
    }

    /** Each night must have moved clearly, and the daytime between them by a like amount, unless a job explains the change. */
    private Optional<Spell> judge(int before, int from, int to, double share, double leastScore, boolean hasJob) {
        var medians = new Medians();
        double level = medians.of(levels.night.raw, before, from);
        double size = DailyLevel.mean(levels.night.raw, from, to) - level;
        double byDay = DailyLevel.mean(levels.day.raw, from + 1, to) - medians.of(levels.day.raw, before, from);
        double byAll = DailyLevel.mean(levels.all.raw, from + 1, to) - medians.of(levels.all.raw, before, from);
        double score = Math.abs(size) / levels.night.noise[from] / leastScore;
        boolean clear = Math.abs(size) >= share * Math.abs(level)
                && score >= 1
                && IntStream.range(from, to).allMatch(day -> (levels.night.raw[day] - level) / size > 0.5);
        if (!clear) {
            return Optional.empty();
        }
        boolean even = to > from + 1
                && !(byDay / size < LIKE)
                && !(byDay / size > 2 && Math.abs(byDay - size) > 3 * levels.day.noise[from]);
        return even
                        || hasJob
                        || levels.isLargeInMostHours(size, new Event.Days(before, from), new Event.Days(from + 1, to))
                ? Optional.of(new Spell(from, to, even ? (size + byAll) / 2 : size, score))
                : Optional.empty();
    }
}
