package org.nightline.core.rules;

/**
 * The hours by which night leakage is multiplied to give a day's: Σ over 24 hours of (P_hour / P_night)^N1, with
 * pressures at the AZP. Source: WRC report TT 184/02.
 */
public final class HourDayFactor {
    private HourDayFactor() {}

    /** An hour with no pressure leaks nothing. The night pressure must be above zero. */
    public static double of(double[] hourlyPressure, double nightPressure, double n1) {
        double factor = 0;
        for (double pressure : hourlyPressure) {
            factor += pressure > 0 ? Math.pow(pressure / nightPressure, n1) : 0;
        }
        return factor;
    }
}
