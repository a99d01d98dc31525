package org.nightline.nightflow.events;

import java.util.List;

/**
 * A sudden change at a day, as each part of the day saw it.
 *
 * @param at the first night at the new level
 * @param from the day of the step before it, or 0
 * @param to the day of the step after it, or the number of days
 */
record SuddenChange(int from, int at, int to, Shift all, Shift night, Shift day, List<Shift> quarters) {
    /** The least scores: of all hours, of the night alone, and of another quarter alone, which gets more tries. */
    static final double LEAST_SCORE = 3.75;

    private static final double NIGHT_SCORE = 6;
    private static final double QUARTER_SCORE = 9;

    /** Under a leak the day moves by at least this share of the night. It leaks less, at its lower pressure. */
    private static final double LIKE = 0.4;

    /** The score from which the day, or a quarter of it, has clearly not moved as the night did. */
    private static final double UNLIKE_SCORE = 4.5;

    /** A step with fewer nights than this after it may yet pass. */
    static final int CONFIRMING = 5;

    static SuddenChange of(Levels levels, int from, int at, int to) {
        long[] days = levels.like.days;
        return new SuddenChange(
                from,
                at,
                to,
                Shift.of(levels.all, days, from, at, to, true),
                Shift.of(levels.night, days, from, at, to, false),
                Shift.of(levels.day, days, from, at, to, true),
                levels.quarters.stream()
                        .map(quarter -> Shift.of(quarter, days, from, at, to, true))
                        .toList());
    }

    /**
     * At 1 or more, it is large enough and stands clear of the noise.
     *
     * @param smallest as a share of the flow; twice that is asked of a level that lasted only a few nights
     */
    double strength(double smallest) {
        double share = smallest * (Math.min(at - from, to - at) < CONFIRMING ? 2 : 1);
        double flow = Math.abs(Math.min(night.before(), night.before() + night.change()));
        double strength =
                Math.max(strength(all, LEAST_SCORE, share * flow), strength(night, NIGHT_SCORE, share * flow));
        for (Shift quarter : quarters) {
            strength = Math.max(strength, strength(quarter, QUARTER_SCORE, 1.5 * share * Math.abs(quarter.before())));
        }
        return strength;
    }

    private static double strength(Shift shift, double score, double size) {
        return shift.score() == 0 ? 0 : Math.min(shift.score() / score, Math.abs(shift.change()) / size);
    }

    /** Returns the part of the change that all hours share. What the day gains beyond the night is use. */
    double leak() {
        return Math.signum(all.change())
                * Math.min(Math.abs(all.change()), 1.15 * Math.abs(night.change()) + night.error());
    }

    /** Whether all hours moved by like amounts, as under a leak. Where only nights are logged, nothing says otherwise. */
    boolean isEven(double dayOverNight) {
        double size = night.change();
        if (size == 0 || size * all.change() <= 0 || night.score() < 2) {
            return false;
        }
        if (Double.isNaN(day.change())) {
            return true;
        }
        // The daytime alone is too noisy to show its drift.
        double ratio = day.plain() / size;
        double error = Math.hypot(day.error(), night.error()) / Math.abs(size);
        // Use that grows in proportion to the flow moves the day by more, as its flow is more.
        boolean followsFlow =
                ratio - 1 > Math.max(Math.max(0.4, UNLIKE_SCORE * error), Math.min(1.5, 0.65 * (dayOverNight - 1)));
        return ratio >= LIKE
                && !followsFlow
                && quarters.stream()
                        .noneMatch(quarter -> quarter.plain() / size < 0.3
                                && (1 - quarter.plain() / size) * Math.abs(size) > UNLIKE_SCORE * quarter.error());
    }

    /** Whether the night clearly fell, and so did two of the other three quarters of the day. A holiday may move the third. */
    boolean fellInMostHours(double smallest) {
        return -night.change() >= smallest * night.before()
                && night.score() >= LEAST_SCORE
                && quarters.stream()
                                .mapToDouble(quarter -> quarter.plain() / night.change())
                                .filter(ratio -> ratio >= LIKE && ratio <= 1.5)
                                .count()
                        >= 2;
    }
}
