package org.nightline.pressure.valve;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.nightline.core.rules.LeakageLaw;
import org.nightline.core.rules.Statistics;

/**
 * The steps that a valve is designed on or tried on. The weights of each hour of the day add up to one, so a weighted
 * sum of flows is the mean daily volume.
 *
 * @param fires each of the steps with the fire flow added, or none where no fire flow is checked
 */
public record StepRecord(ZoneConditions site, int days, List<LoggedStep> steps, List<LoggedStep> fires) {
    private static final int SAMPLED_IN_AN_HOUR = 30;

    public StepRecord {
        steps = List.copyOf(steps);
        fires = List.copyOf(fires);
    }

    private StepRecord(ZoneConditions site, int days, List<LoggedStep> steps) {
        this(site, days, steps, List.of());
    }

    /** @param steps in order of time */
    public static StepRecord of(ZoneConditions site, int days, List<LoggedStep> steps) {
        PressureLimits limits = site.limits();
        if (limits.fireFlow() == 0) {
            return new StepRecord(site, days, steps);
        }
        double friction = supplyFriction(steps);
        return new StepRecord(
                site,
                days,
                steps,
                steps.stream()
                        .map(step -> step.withMoreUse(limits.fireFlow(), friction, limits.fireMinimum()))
                        .toList());
    }

    /** Returns how fast the pressure before the valve falls with the square of the flow, since a fire draws it down too. */
    private static double supplyFriction(List<LoggedStep> steps) {
        List<Reading> logged = steps.stream()
                .map(step -> step.reading)
                .filter(reading -> !reading.inferred())
                .toList();
        double[] squares = logged.stream()
                .mapToDouble(reading -> reading.inflow() * reading.inflow())
                .toArray();
        DoubleSummaryStatistics range = DoubleStream.of(squares).summaryStatistics();
        // A flow that hardly varies cannot show it.
        return range.getMax() > 1.2 * range.getMin()
                ? Math.max(
                        0,
                        -Statistics.line(
                                        squares,
                                        logged.stream()
                                                .mapToDouble(Reading::supply)
                                                .toArray())
                                .slope())
                : 0;
    }

    public StepRecord under(LeakageLaw law) {
        ZoneConditions other = site.under(law);
        return new StepRecord(
                other, days, steps.stream().map(step -> step.under(other)).toList());
    }

    /** Returns evenly spaced steps of each hour, for comparing settings. Safety is never judged on these. */
    public StepRecord sample() {
        List<List<LoggedStep>> hours =
                Stream.<List<LoggedStep>>generate(ArrayList::new).limit(24).toList();
        for (LoggedStep step : steps) {
            hours.get(step.hour).add(step);
        }
        List<LoggedStep> sample = new ArrayList<>();
        for (List<LoggedStep> hour : hours) {
            // An odd stride comes round to each quarter of the hour.
            int stride = Math.ceilDiv(hour.size(), SAMPLED_IN_AN_HOUR) | 1;
            for (int i = 0; i < hour.size(); i += stride) {
                List<LoggedStep> group = hour.subList(i, Math.min(hour.size(), i + stride));
                double weight = 0;
                for (LoggedStep step : group) {
                    weight += step.slot.weight();
                }
                sample.add(group.get(group.size() / 2).withWeight(weight));
            }
        }
        return new StepRecord(site, days, sample);
    }

    /** Returns this record with further steps, which count for pressures but add nothing to a saving. */
    public StepRecord withUnweighted(List<LoggedStep> others) {
        return new StepRecord(
                site,
                days,
                Stream.concat(steps.stream(), others.stream().map(step -> step.withWeight(0)))
                        .toList());
    }

    /** Returns the steps of one day, in a record whose steps are in order of time. */
    List<LoggedStep> stepsOn(int day) {
        return steps.subList(firstFrom(day), firstFrom(day + 1));
    }

    private int firstFrom(int day) {
        int low = 0;
        for (int high = steps.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (steps.get(middle).slot.day() < day) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Returns the greatest rise of the inflow for a metre of outlet pressure, between two settings. In m³/h. */
    public double inflowRise(double lowSetting, double highSetting) {
        double greatest = 0;
        for (LoggedStep step : steps) {
            double rise = step.greatestInflowRise(lowSetting, highSetting);
            greatest = rise > greatest ? rise : greatest;
        }
        return greatest;
    }
}
