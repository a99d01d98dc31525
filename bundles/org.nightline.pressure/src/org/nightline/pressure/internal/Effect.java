package org.nightline.pressure.internal;

import java.util.List;

/** What a control does to a day. */
record Effect(Control control, List<Hour> hours, List<Hour.State> after) {
    /** A shortfall under this is rounding, in m. */
    private static final double TOLERANCE = 0.005;

    static Effect of(Control control, List<Hour> hours) {
        return new Effect(control, hours, hours.stream().map(control::state).toList());
    }

    double leakageBefore() {
        return hours.stream().mapToDouble(hour -> hour.present.leakage()).sum();
    }

    double leakageAfter() {
        return after.stream().mapToDouble(Hour.State::leakage).sum();
    }
    /** In m³/day. */
    double saving() {
        return leakageBefore() - leakageAfter();
    }

    double lowestCritical() {
        return after.stream().mapToDouble(Hour.State::critical).min().orElseThrow();
    }
    /** The hours in which the critical point misses its target by more than this. */
    Periods failing(double slack) {
        return Periods.where(
                hour -> after.get(hour).critical() < hours.get(hour).target() - slack);
    }

    Periods failing() {
        return failing(TOLERANCE);
    }
    /** The percentage by which the day's highest AZP pressure falls. */
    double peakCut() {
        return 100
                * (1
                        - Math.max(
                                        0,
                                        after.stream()
                                                .mapToDouble(Hour.State::azp)
                                                .max()
                                                .orElseThrow())
                                / hours.stream()
                                        .mapToDouble(hour -> hour.present.azp())
                                        .max()
                                        .orElseThrow());
    }
}
