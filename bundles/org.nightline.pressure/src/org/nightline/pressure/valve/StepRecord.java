package org.nightline.pressure.valve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.nightline.core.rules.LeakageLaw;

/**
 * The steps that a valve is designed on or tried on. The weights of each hour of the day add up to one, so a weighted
 * sum of flows is the mean daily volume.
 */
public record StepRecord(ZoneConditions site, int days, List<LoggedStep> steps) {
    private static final int SAMPLED_IN_AN_HOUR = 30;

    public StepRecord {
        steps = List.copyOf(steps);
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
        steps.forEach(step -> hours.get(step.hour).add(step));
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

    /** Returns each day's greatest rise of the inflow for a metre of outlet pressure, between two settings. In m³/h. */
    public double[] inflowRises(double lowSetting, double highSetting) {
        double[] rises = new double[days];
        for (LoggedStep step : steps) {
            rises[step.slot.day()] = Math.max(
                    rises[step.slot.day()],
                    Math.max(step.inflowRise(step.at(lowSetting)), step.inflowRise(step.at(highSetting))));
        }
        return rises;
    }
}
