package org.nightline.pressure.valve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Finds the settings with the largest saving that keep every step of a record at its target, except on abnormal days.
 */
public final class Optimiser {
    /**
     * Another set of excluded days must save this many times as much as the days of highest pressure to replace them.
     */
    private static final double LEAST_GAIN = 1.002;

    private final StepRecord record;
    private final StepRecord sample;
    private final List<List<LoggedStep>> sampleByHour;
    private final List<RequiredOutlet> needs;

    private double greatestFlow;

    /** The highest need of each day in each hour. */
    private final double[][] dayByHour;

    private final DayRanking ranking;
    private OptionalDouble inflowRise = OptionalDouble.empty();

    /** @param peakMargin the share by which use may be higher than was logged */
    public Optimiser(StepRecord record, double peakMargin) {
        this.record = record;
        needs = new ArrayList<>(record.steps().size());
        sample = record.sample();
        sampleByHour = List.copyOf(sample.steps().stream()
                .collect(Collectors.groupingBy(step -> step.hour, TreeMap::new, Collectors.toList()))
                .values());
        dayByHour = new double[record.days()][24];
        List<LoggedStep> steps = record.steps();
        for (int i = 0; i < steps.size(); i++) {
            LoggedStep step = steps.get(i);
            double extra = step.use > 0 ? peakMargin * step.use : 0;
            require(step, extra);
            if (!record.fires().isEmpty()) {
                require(record.fires().get(i), extra);
            }
        }
        ranking = new DayRanking(dayByHour);
    }

    /** @param extra the use that is allowed for beyond the step's own, in m³/h */
    private void require(LoggedStep step, double extra) {
        RequiredOutlet need = RequiredOutlet.of(step, step.minimum);
        needs.add(need);
        double[] ofDay = dayByHour[need.day()];
        if (need.outlet() > ofDay[need.hour()]) {
            ofDay[need.hour()] = need.outlet();
        }
        if (step.present.inflow() > greatestFlow) {
            greatestFlow = step.present.inflow();
        }
        if (extra > 0) {
            require(step.withMoreUse(extra, 0, step.minimum), 0);
        }
    }

    public StepRecord sample() {
        return sample;
    }

    /** Returns the outlet pressure that each logged step needs, as logged, with the margin on its use and with the fire flow. */
    public List<RequiredOutlet> needs() {
        return Collections.unmodifiableList(needs);
    }

    /**
     * @param kind such as {@link OutletRequirements#fixed}
     * @param excluded how many days need keep only the pressure for a fire; fewer than the record has
     */
    public <T extends Control> T best(Function<OutletRequirements, T> kind, int excluded) {
        List<T> found =
                ranking.choices(excluded).stream().map(this::without).map(kind).toList();
        T best = found.getFirst();
        double toBeat = found.size() == 1 ? 0 : LEAST_GAIN * new ControlEffect(best, sample).saving();
        for (T other : found.subList(1, found.size())) {
            double saving = new ControlEffect(other, sample).saving();
            if (saving > toBeat) {
                best = other;
                toBeat = saving;
            }
        }
        return best;
    }

    private OutletRequirements without(BitSet excluded) {
        double[] hourly = new double[24];
        for (int day = excluded.nextClearBit(0); day < dayByHour.length; day = excluded.nextClearBit(day + 1)) {
            double[] own = dayByHour[day];
            Arrays.setAll(hourly, hour -> Math.max(hourly[hour], own[hour]));
        }
        // Fires recur, so an excluded day still keeps the pressure that a fire needs, and the limits on the outlet.
        List<RequiredOutlet> floors = excluded.stream()
                .boxed()
                .flatMap(day -> record.stepsOn(day).stream())
                .map(step -> RequiredOutlet.of(step, record.site().limits().abnormalMinimum(step.hour)))
                .toList();
        floors.forEach(floor -> hourly[floor.hour()] = Math.max(hourly[floor.hour()], floor.outlet()));
        return new OutletRequirements(hourly, sampleByHour, () -> curve(excluded, floors));
    }

    private Control.Curve curve(BitSet excluded, List<RequiredOutlet> floors) {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = 0;
        List<RequiredOutlet> binding = new ArrayList<>(needs.size());
        for (RequiredOutlet need : needs) {
            lowest = need.outlet() < lowest ? need.outlet() : lowest;
            highest = need.outlet() > highest ? need.outlet() : highest;
            if (!excluded.get(need.day())) {
                binding.add(need);
            }
        }
        binding.addAll(floors);
        // Only a curve needs it, and it takes time. Excluded days count too, since they have limits of their own.
        if (inflowRise.isEmpty()) {
            inflowRise = OptionalDouble.of(record.inflowRise(lowest, highest));
        }

        return new CurveFit(binding, inflowRise.orElseThrow()).best(Math.ceil(greatestFlow), highest);
    }
}
