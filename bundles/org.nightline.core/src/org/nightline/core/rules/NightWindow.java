package org.nightline.core.rules;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.Snapshot;
import org.nightline.core.series.LocalClock;
import org.nightline.core.series.Series;
import org.nightline.core.settings.Amount;
import org.nightline.core.settings.Section;
import org.nightline.core.settings.Setting;
import org.nightline.core.settings.Words;
import org.nightline.core.units.Unit;

/**
 * The minimum night flow: the lowest complete mean of a given length within a window of the night, starting at any
 * reading. A tie goes to the one that starts nearest 03:00, then to the earlier.
 *
 * @param start seconds from midnight; negative where the window opens the evening before
 * @param end seconds from midnight
 * @param length of the mean, in seconds
 */
public record NightWindow(int start, int end, int length) {
    private static final Words CLOCK_TIME =
            new Words(msg("a time such as 02:30"), text -> TimeOfDay.format(TimeOfDay.parse(text)));

    public static final Setting<String> START = Setting.of(
                    "nightStart",
                    msg("Start of the night window"),
                    CLOCK_TIME,
                    msg(
                            "The earliest time at which the minimum night flow (MNF) is looked for. It may be before midnight."))
            .byDefault("00:00")
            .alsoCalled("Night starts");
    public static final Setting<String> END = Setting.of(
                    "nightEnd",
                    msg("End of the night window"),
                    CLOCK_TIME,
                    msg("The time by which the period of minimum night flow (MNF) must have ended."))
            .byDefault("06:00")
            .alsoCalled("Night ends");
    public static final Setting<Double> LENGTH = Setting.of(
                    "nightMinutes",
                    msg("MNF averaging period"),
                    Amount.whole(Unit.MINUTES, 1, 720),
                    msg("The minimum night flow (MNF) is the lowest mean flow over a period of this length."))
            .byDefault(60.0)
            .alsoCalled("Averaged over");
    public static final Section SECTION =
            Section.of(msg("Night window"), START, END, LENGTH).folded();

    private static final int TYPICAL = 3 * LocalClock.HOUR;
    private static final double TIE = 1e-10;

    /** @param from the instant at which the lowest mean starts */
    public record Minimum(LocalDate date, long from, long to, double flow) {}

    public static NightWindow of(Snapshot input) {
        int start = TimeOfDay.parse(input.get(START));
        int end = TimeOfDay.parse(input.get(END));
        var window = new NightWindow(
                start >= end ? start - LocalClock.DAY : start,
                end,
                60 * input.get(LENGTH).intValue());
        if (window.end - window.start < window.length) {
            throw new Refusal(
                    msg(
                            "The night window is shorter than the MNF averaging period of {minutes} minutes.",
                            window.length / 60),
                    LENGTH);
        }
        return window;
    }

    /** Empty where the night has no complete mean. */
    public Optional<Minimum> minimum(Series inflow, LocalDate date) {
        long midnight = date.toEpochDay() * LocalClock.DAY;
        long opens = inflow.clock().instant(midnight + start);
        long closes = inflow.clock().instant(midnight + end);
        long typical = inflow.clock().instant(midnight + TYPICAL);
        long best = 0;
        double lowest = Double.NaN;
        // The spans from i up to next follow on without a gap, end within the mean, and hold this volume.
        int next = 0;
        double volume = 0;
        for (int i = inflow.indexAt(opens); i < inflow.size() && inflow.start(i) + length <= closes; i++) {
            long from = inflow.start(i);
            long to = from + length;
            if (next <= i) {
                next = i;
                volume = 0;
            }
            for (; followsOn(inflow, i, next) && inflow.end(next) <= to; next++) {
                volume += volume(inflow, next);
            }
            long reached = next == i ? from : inflow.end(next - 1);
            if (from >= opens && (reached == to || followsOn(inflow, i, next))) {
                double mean = (volume + (reached == to ? 0 : inflow.value(next) * (to - reached))) / length;
                boolean tie = Math.abs(mean - lowest) <= TIE * (1 + Math.abs(lowest));
                if (tie ? Math.abs(from - typical) < Math.abs(best - typical) : !(mean > lowest)) {
                    best = from;
                    lowest = mean;
                }
            }
            volume -= volume(inflow, i);
        }
        // Taken afresh, so that the running sum's rounding does not reach the result.
        return Double.isNaN(lowest)
                ? Optional.empty()
                : Optional.of(new Minimum(
                        date,
                        best,
                        best + length,
                        inflow.mean(best, best + length).orElseThrow()));
    }

    /**
     * Returns the minimum of every night that has one. Nights that lack their quiet hours are left out where they are
     * enough to move the median of all nights or of the latest week, unless there are no others.
     */
    public List<Minimum> minima(Series inflow, Cancellation cancellation) {
        List<Minimum> minima = new ArrayList<>();
        for (LocalDate date : inflow.days()) {
            cancellation.check();
            minimum(inflow, date).ifPresent(minima::add);
        }
        List<Minimum> sound = minima.stream()
                .filter(minimum -> hasQuietHours(inflow, minimum.date()))
                .toList();
        long latest = minima.reversed().stream()
                .limit(7)
                .filter(minimum -> !hasQuietHours(inflow, minimum.date()))
                .count();
        boolean few = 10 * (minima.size() - sound.size()) <= minima.size() && latest < 3;
        return few || sound.isEmpty() ? minima : sound;
    }

    /** Tells whether readings cover over a third of the window's middle half. The lowest hour at its edges would overstate the minimum. */
    public boolean hasQuietHours(Series inflow, LocalDate date) {
        long midnight = date.toEpochDay() * LocalClock.DAY;
        long from = inflow.clock().instant(midnight + start + (end - start) / 4);
        long to = inflow.clock().instant(midnight + end - (end - start) / 4);
        long lacking = (to - from) / 3 + 1;
        for (int i = inflow.indexAt(from); lacking > 0 && i < inflow.size() && inflow.start(i) < to; i++) {
            lacking -= Math.min(to, inflow.end(i)) - Math.max(from, inflow.start(i));
        }
        return lacking <= 0 || to <= from;
    }

    /** How many nights lie within the logged period, with or without readings. */
    public long nightsLogged(Series inflow) {
        long first = inflow.clock().local(inflow.start(0));
        long last = inflow.clock().local(inflow.end(inflow.size() - 1));
        return Math.max(
                0,
                Math.floorDiv(last - start - length, LocalClock.DAY)
                        - Math.ceilDiv(first - end + length, LocalClock.DAY)
                        + 1);
    }

    private static boolean followsOn(Series series, int first, int index) {
        return index < series.size() && (index == first || series.start(index) == series.end(index - 1));
    }

    private static double volume(Series series, int index) {
        return series.value(index) * (series.end(index) - series.start(index));
    }
}
