package org.nightline.pressure.valve;

/**
 * The least outlet pressure that one step needs, and the inflow at that pressure.
 *
 * @param outlet in m, rounded up to the centimetre
 * @param flow in m³/h, rounded down to the hundredth, which is the safe side on a curve that never falls
 * @param cost the m³ a day that a metre more would lose in this step
 */
public record RequiredOutlet(int day, int hour, double flow, double outlet, double cost) {
    /** @param pressure what the critical point must keep */
    static RequiredOutlet of(LoggedStep step, double pressure) {
        ZoneState state = step.needed(pressure);
        return new RequiredOutlet(
                step.slot.day(),
                step.hour,
                Math.floor(100 * state.inflow() + 1e-7) / 100,
                state.outlet() > 0 ? up(state.outlet()) : 0,
                step.slot.weight() * step.inflowRise(state));
    }

    static double up(double metres) {
        return Math.ceil(100 * metres - 1e-5) / 100;
    }
}
