package org.nightline.engine.readings;

import static org.nightline.core.text.Message.msg;

import java.util.function.DoubleUnaryOperator;
import java.util.function.LongSupplier;
import org.nightline.core.Refusal;
import org.nightline.core.results.Finding;
import org.nightline.core.series.LocalClock;
import org.nightline.core.series.Series;

/** Decides how long each reading stands for, which turns {@link Readings} into a {@link Series}. */
public final class Spans {
    private static final long IRREGULAR_REACH = 15 * 60;
    private static final long LONGEST = 366L * LocalClock.DAY;
    private static final double REGULAR_SHARE = 0.95;
    private static final int CHANGED_STEP_RUN = 4;

    private final Readings readings;
    private final long step;
    // Loggers stamp a second or two early or late.
    private final long jitter;
    private final boolean regular;

    private Spans(Readings readings, long usualStep) {
        this.readings = readings;
        step = Math.min(usualStep, LONGEST);
        jitter = Math.min(5, step / 20);
        boolean even = readings.even && readings.size() > 1 && gap(0) == step;
        int onStep = 0;
        for (int i = 0; !even && i + 1 < readings.size(); i++) {
            long gap = gap(i);
            onStep += gap == step || Math.min(gap % step, step - gap % step) <= jitter || inChangedStep(i) ? 1 : 0;
        }
        regular = even || onStep >= REGULAR_SHARE * (readings.size() - 1);
    }

    /**
     * @param written the clock that the stamps were imported with
     * @param clock the clock of the series
     */
    public static Series of(Readings readings, DoubleUnaryOperator toMetric, LocalClock written, LocalClock clock) {
        return of(readings, toMetric, written, clock, readings::medianStep);
    }

    /** @param loneStep the seconds that a lone reading stands for, which may be none */
    public static Series of(
            Readings readings,
            DoubleUnaryOperator toMetric,
            LocalClock written,
            LocalClock clock,
            LongSupplier loneStep) {
        long step = readings.size() == 1 ? loneStep.getAsLong() : readings.medianStep();
        if (step == 0) {
            return Series.builder(clock, 0).build();
        }
        var spans = new Spans(readings, step);
        var series = Series.builder(clock, readings.size());
        boolean place = written.isWall() && !clock.isWall();
        long[] stamps = readings.stamps;
        double[] values = readings.values;
        for (int i = 0; i < stamps.length; i++) {
            if (!Double.isNaN(values[i])) {
                long start = stamps[i];
                long end = i + 1 < stamps.length && stamps[i + 1] - start == spans.step
                        ? stamps[i + 1]
                        : start + spans.length(i);
                double value = toMetric.applyAsDouble(values[i]);
                if (!(Math.abs(value) <= Double.MAX_VALUE)) {
                    throw new Refusal(
                            msg("A reading is too large to be used in a calculation.")
                                    .followedByInstruction(
                                            msg("Check the unit, pulse weight and multiplier of its channel.")),
                            Finding.READINGS);
                }
                series.add(place ? clock.instant(start) : start, place ? clock.instant(end) : end, value);
            }
        }
        return series.build();
    }

    /** The seconds over which each of these volumes was counted: to the next stamp, or the logger's step before a gap. */
    public static long[] steps(Readings readings) {
        var spans = new Spans(readings, readings.medianStep());
        long[] steps = new long[readings.size()];
        long step = spans.step;
        for (int i = 0; i < steps.length; i++) {
            boolean last = i + 1 == steps.length;
            step = !last && spans.inChangedStep(i) ? spans.gap(i) : step;
            steps[i] = !last && spans.gap(i) < 2 * step ? spans.gap(i) : step;
        }
        return steps;
    }

    private long length(int index) {
        if (index + 1 == readings.size()) {
            return index > 0 && inChangedStep(index - 1) ? gap(index - 1) : step;
        }
        long gap = gap(index);
        if (!regular) {
            return Math.min(gap, Math.max(IRREGULAR_REACH, 2 * step));
        }
        // In a regular file, a row that is absent is a missing reading, and is not filled from the one before.
        return gap <= step + jitter || inChangedStep(index) ? gap : step;
    }

    /** Whether the logger was set to another step here: several equal gaps in a row, of an hour at most. */
    private boolean inChangedStep(int index) {
        long gap = gap(index);
        int run = 1;
        for (int i = index - 1; run < CHANGED_STEP_RUN && i >= 0 && gap(i) == gap; i--) {
            run++;
        }
        for (int i = index + 1; run < CHANGED_STEP_RUN && i + 1 < readings.size() && gap(i) == gap; i++) {
            run++;
        }
        return run == CHANGED_STEP_RUN && gap <= LocalClock.HOUR;
    }

    private long gap(int index) {
        return readings.stamp(index + 1) - readings.stamp(index);
    }
}
