package org.nightline.pressure.valve;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nightline.core.results.Doubles;

/** The lowest and the highest pressure in each quarter of an hour of the day. */
public final class PressureBand {
    private static final int QUARTERS = 96;

    private final double[] times = new double[QUARTERS];
    private final double[] low = new double[QUARTERS];
    private final double[] high = new double[QUARTERS];

    public PressureBand() {
        Arrays.fill(low, Double.POSITIVE_INFINITY);
        Arrays.fill(high, Double.NEGATIVE_INFINITY);
    }

    /** Returns the band of the critical point pressure as it is today. */
    public static PressureBand today(StepRecord record) {
        var band = new PressureBand();
        for (LoggedStep step : record.steps()) {
            band.add(step.slot.time(), step.present.critical());
        }
        return band;
    }

    /** Adds the critical point pressures of these steps with the valve. */
    public PressureBand with(List<ControlEffect.Change> changes) {
        changes.forEach(change -> add(change.step().slot.time(), change.after().critical()));
        return this;
    }

    public PressureBand with(PressureBand other) {
        for (int quarter = 0; quarter < QUARTERS; quarter++) {
            if (other.low[quarter] <= other.high[quarter]) {
                add(other.times[quarter], other.low[quarter]);
                add(other.times[quarter], other.high[quarter]);
            }
        }
        return this;
    }

    /** @param time in hours from midnight */
    void add(double time, double pressure) {
        int quarter = (int) (time * (QUARTERS / 24));
        times[quarter] = time;
        low[quarter] = pressure < low[quarter] ? pressure : low[quarter];
        high[quarter] = pressure > high[quarter] ? pressure : high[quarter];
    }

    public Doubles times() {
        return known(times);
    }

    public Doubles low() {
        return known(low);
    }

    public Doubles high() {
        return known(high);
    }

    private Doubles known(double[] values) {
        return Doubles.of(IntStream.range(0, QUARTERS)
                .filter(i -> low[i] <= high[i])
                .mapToDouble(i -> values[i])
                .toArray());
    }
}
