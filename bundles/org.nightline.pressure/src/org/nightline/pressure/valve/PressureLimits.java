package org.nightline.pressure.valve;

/**
 * The limits that bind every optimised control. Pressures are in m.
 *
 * @param fireFlow in m³/h; zero where none is checked
 * @param ratio the most that the pressure before the valve may be, as a multiple of the outlet; infinite for no limit
 * @param leastLoss what the valve takes when it is wide open
 */
public record PressureLimits(
        double minimum,
        double nightMinimum,
        double fireFlow,
        double fireMinimum,
        double leastOutlet,
        double ratio,
        double leastLoss) {
    public double minimum(int hour) {
        return hour >= 22 || hour < 5 ? nightMinimum : minimum;
    }

    /** Returns the pressure that must be kept even on a day that is excluded as abnormal. */
    public double abnormalMinimum(int hour) {
        return Math.min(fireMinimum, minimum(hour));
    }

    /** Returns the set point of critical-point control. The controller cannot tell a fire from other demand. */
    public double setPoint(int hour) {
        return fireFlow > 0 ? Math.max(fireMinimum, minimum(hour)) : minimum(hour);
    }
}
