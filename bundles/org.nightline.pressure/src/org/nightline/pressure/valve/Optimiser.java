package org.nightline.pressure.valve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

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
    private final List<RequiredOutlet> needs = new ArrayList<>();

    /** A last row holds the needs that are never excluded: those of the limit on inlet ÷ outlet. */
    private final double[][] dayByHour;

    private final DayRanking ranking;
    private Optional<double[]> inflowRises = Optional.empty();

    /** @param peakMargin the share by which use may be higher than was logged */
    public Optimiser(StepRecord record, double peakMargin) {
        this.record = record;
        sample = record.sample();
        sampleByHour = List.copyOf(sample.steps().stream()
                .collect(Collectors.groupingBy(step -> step.hour, TreeMap::new, Collectors.toList()))
                .values());
        for (LoggedStep step : record.steps()) {
            needs.add(RequiredOutlet.of(step, step.slot.day(), step.needed()));
            if (peakMargin > 0) {
                LoggedStep busier = step.withMoreUse(peakMargin).withWeight(0);
                needs.add(RequiredOutlet.of(busier, step.slot.day(), busier.needed()));
            }
            if (step.lowestAllowed() > 0) {
                needs.add(RequiredOutlet.of(step.withWeight(0), record.days(), step.at(step.lowestAllowed())));
            }
        }
        dayByHour = new double[record.days() + 1][24];
        for (RequiredOutlet need : needs) {
            dayByHour[need.day()][need.hour()] = Math.max(dayByHour[need.day()][need.hour()], need.outlet());
        }
        ranking = new DayRanking(Arrays.copyOf(dayByHour, record.days()));
    }

    public StepRecord sample() {
        return sample;
    }

    /** Returns the outlet pressure that each logged step needs, both as logged and with the margin on its use. */
    public List<RequiredOutlet> needs() {
        return needs.stream().filter(need -> need.day() < record.days()).toList();
    }

    /**
     * @param kind such as {@link OutletRequirements#fixed}
     * @param excluded how many days need not be served; fewer than the record has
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
        return new OutletRequirements(hourly, sampleByHour, () -> curve(excluded));
    }

    private Control.Curve curve(BitSet excluded) {
        // Only a curve needs these, and they take time.
        if (inflowRises.isEmpty()) {
            needs.sort(Comparator.comparingDouble(RequiredOutlet::flow));
            DoubleSummaryStatistics range =
                    needs.stream().mapToDouble(RequiredOutlet::outlet).summaryStatistics();
            inflowRises = Optional.of(record.inflowRises(range.getMin(), range.getMax()));
        }
        double[] rises = inflowRises.orElseThrow();
        IntPredicate isDesignDay = day -> !excluded.get(day);
        return new CurveFit(
                        needs,
                        isDesignDay,
                        IntStream.range(0, rises.length)
                                .filter(isDesignDay)
                                .mapToDouble(day -> rises[day])
                                .max()
                                .orElseThrow())
                .best(DoubleStream.of(rises).max().orElseThrow());
    }
}
