package org.nightline.pressure.valve;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.nightline.core.rules.Statistics;

/** What a control does to each step of a record. Daily volumes are in m³. */
public final class ControlEffect {
    /** A shortfall under this is rounding, in m. */
    public static final double TOLERANCE = 0.006;

    /** A smaller change in a daily volume comes from rounding and from the solver, in m³/day. */
    private static final double NOISE = 0.01;

    /** A step, and its state under the control. */
    public record Change(LoggedStep step, ZoneState after) {
        /** Returns the metres by which the critical point pressure exceeds its target. */
        public double margin() {
            return after.critical() - step.target;
        }

        public boolean fails() {
            return margin() < -TOLERANCE;
        }

        public double saved() {
            return step.present.leakage() - after.leakage();
        }
    }

    private final Control control;
    private final StepRecord record;
    private List<Change> changes = List.of();
    private final double saving;
    private final double lowestCritical;

    public ControlEffect(Control control, StepRecord record) {
        this(control, record, (step, after) -> {});
    }

    /** @param observer is given each step with its new state, in the order of the record */
    public ControlEffect(Control control, StepRecord record, BiConsumer<LoggedStep, ZoneState> observer) {
        this.control = control;
        this.record = record;

        double saved = 0;
        double lowest = Double.POSITIVE_INFINITY;
        for (LoggedStep step : record.steps()) {
            ZoneState after = control.state(step);
            observer.accept(step, after);
            saved += step.slot.weight() * (step.present.leakage() - after.leakage());
            lowest = after.critical() < lowest ? after.critical() : lowest;
        }

        saving = withoutNoise(saved);
        lowestCritical = lowest;
    }

    public Control control() {
        return control;
    }

    public StepRecord record() {
        return record;
    }

    /** Returns the time steps with their new states, in the order of the record. They are solved again when first asked for. */
    public List<Change> changes() {
        if (changes.isEmpty()) {
            changes = of(record.steps());
        }
        return changes;
    }

    /** Returns the time steps of one day with their new states. */
    public List<Change> on(int day) {
        return of(record.stepsOn(day));
    }

    /** Returns the time steps with the fire flow added, with their states under the control. */
    public List<Change> inFires() {
        return of(record.fires());
    }

    private List<Change> of(List<LoggedStep> steps) {
        return steps.stream().map(step -> new Change(step, control.state(step))).toList();
    }

    public double saving() {
        return saving;
    }

    /**
     * Returns the saving once some of the latest leakage is repaired. A day loses only what it had above the level that
     * is then left, since the leaks were not there on every day.
     *
     * @param repaired in m³/h, at the minimum night flow
     */
    public double savingWithout(double repaired) {
        double[] nights = new double[record.days()];
        changes()
                .forEach(change ->
                        nights[change.step().slot.day()] = change.step().nightLeakage());
        double week = Statistics.median(nights, nights.length - 7, nights.length);
        double lastTwo = Statistics.median(nights, nights.length - 2, nights.length);
        double left = Math.max(0, (lastTwo > week + repaired / 2 ? lastTwo : week) - repaired);
        return dailyChange(change -> {
            double leakage = change.step().nightLeakage();
            return leakage > left
                    ? change.saved() * (1 - Math.min(repaired, leakage - left) / leakage)
                    : change.saved();
        });
    }

    /** Returns the mean daily volume of a flow. */
    public double daily(ToDoubleFunction<Change> flow) {
        double sum = 0;
        for (Change change : changes()) {
            sum += change.step().slot.weight() * flow.applyAsDouble(change);
        }
        return sum;
    }

    /** Returns the mean daily volume of a change in a flow, which is zero where it is only numerical noise. */
    public double dailyChange(ToDoubleFunction<Change> difference) {
        return withoutNoise(daily(difference));
    }

    private static double withoutNoise(double volume) {
        return Math.abs(volume) < NOISE ? 0 : volume;
    }

    /** Returns the mean of a value in each hour of the day. */
    public double[] hourly(ToDoubleFunction<Change> value) {
        double[] means = new double[24];
        for (Change change : changes()) {
            means[change.step().hour] += change.step().slot.weight() * value.applyAsDouble(change);
        }
        return means;
    }

    public double lowestCritical() {
        return lowestCritical;
    }

    public static double lowestCritical(List<Change> some) {
        double lowest = Double.POSITIVE_INFINITY;
        for (Change change : some) {
            lowest = Math.min(lowest, change.after().critical());
        }
        return lowest;
    }

    /** Returns the hours of the day in which any of these steps lies. */
    public static Periods hours(Stream<Change> some) {
        return new Periods(some.mapToInt(change -> 1 << change.step().hour).reduce(0, (all, one) -> all | one));
    }

    /**
     * Returns the percentage fall in the daily peak AZP pressure. It is a mean over all days, so that one spike cannot
     * decide it.
     */
    public double peakReduction() {
        double[] before = new double[record.days()];
        double[] after = new double[record.days()];
        for (Change change : changes()) {
            int day = change.step().slot.day();
            before[day] = Math.max(before[day], change.step().present.azp());
            after[day] = Math.max(after[day], change.after().azp());
        }
        return 100 * (1 - DoubleStream.of(after).sum() / DoubleStream.of(before).sum());
    }
}
