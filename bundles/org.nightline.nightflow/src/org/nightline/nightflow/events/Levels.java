package org.nightline.nightflow.events;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A zone's daily level in each quarter of the day, and in blends of them. */
final class Levels {
    /** Use by day is less steady from week to week than its noise from day to day shows, so it counts for less. */
    private static final double DAY_WEIGHT = 0.7;

    /** Watering often starts in the evening. */
    private static final double EVENING_WEIGHT = 0.25;

    final ComparableDays like;
    final DailyLevel night;

    /** The levels of the morning, afternoon and evening. */
    final List<DailyLevel> quarters;

    /** The hours that watering at night leaves alone. */
    final DailyLevel day;

    /** The level of all hours together, in which a leak shows best. */
    final DailyLevel all;

    /** The share of the weight in the level of all hours. */
    final double nightShare;

    Levels(ComparableDays like) {
        this.like = like;
        var medians = new Medians();
        // No meter is better than this, and it keeps a made-up record from dividing by nothing.
        double floor =
                Math.max(1e-6, 0.003 * Math.abs(medians.of(like.usual[ComparableDays.NIGHT + 3], 0, like.size())));
        floor = Double.isNaN(floor) ? 1e-6 : floor;
        night = new DailyLevel(like, ComparableDays.NIGHT, 24, floor);
        quarters = List.of(
                new DailyLevel(like, 0, 6, floor),
                new DailyLevel(like, 6, 12, floor),
                new DailyLevel(like, 12, 18, floor));
        double[] weights = quarters.stream().mapToDouble(Levels::weight).toArray();
        weights[2] *= EVENING_WEIGHT;
        day = new DailyLevel(quarters, weights, floor);
        quarters.forEach(DailyLevel::trustLastDays);
        day.trustLastDays();
        nightShare = Double.isNaN(DailyLevel.mean(day.raw, 0, like.size()))
                ? 1
                : weight(night) / (weight(night) + DAY_WEIGHT * weight(day));
        all = new DailyLevel(List.of(night, day), new double[] {nightShare, 1 - nightShare}, floor);
    }

    /** Lays the levels of the days around over a spell that has been explained, so that it hides no other change. */
    void bridge(int from, int to) {
        for (DailyLevel level :
                Stream.concat(Stream.of(night, day, all), quarters.stream()).toList()) {
            for (int i = from; i <= to; i++) {
                level.values[i] = level.values[i - from < to - i ? from - 1 : Math.min(size() - 1, to + 1)];
            }
        }
    }

    /**
     * Tells whether the night changed by half of the minimum night flow or more, and most hours of the day by at least half
     * as much. No holiday or weather does that.
     */
    boolean isLargeInMostHours(double change, Event.Days before, Event.Days after) {
        Event.Days lower = change > 0 ? before : after;
        // The night's level is a mean of six hours, and so lies above the minimum.
        if (!(Math.abs(change) >= 0.3 * night.mean(lower.from(), lower.to()))) {
            return false;
        }
        double[] early = like.profile(before.from(), before.to());
        double[] late = like.profile(after.from(), after.to());
        double minimum = DoubleStream.of(change > 0 ? early : late)
                .filter(Double::isFinite)
                .min()
                .orElse(Double.NaN);
        return Math.abs(change) >= minimum / 2
                && IntStream.range(0, 24)
                                .filter(hour -> (late[hour] - early[hour]) / change >= 0.5)
                                .count()
                        > 12;
    }

    private static double weight(DailyLevel level) {
        return Math.pow(DailyLevel.mean(level.noise, 0, level.noise.length), -2);
    }

    int size() {
        return like.size();
    }
}
