package org.nightline.pressure.valve;

/**
 * The mean flow and pressures over a part of one hour. Pressures are in m, and NaN where they are not known.
 *
 * @param time of its middle, in hours from midnight
 * @param inflow in m³/h
 * @param supply the pressure before the valve, which is the inlet pressure where there is no valve yet
 * @param criticals one for each critical point; it is never changed
 * @param inferred whether the pressures were calculated from the inflow
 */
public record Reading(
        double time,
        double hours,
        double inflow,
        double supply,
        double inlet,
        double azp,
        double[] criticals,
        boolean inferred) {
    public int hour() {
        return (int) time;
    }

    /** Tells whether there is a flow, and a pressure at the inlet and the AZP. */
    public boolean isSupplied() {
        return inflow > 0 && azp > 0 && inlet > 0;
    }

    /** Tells whether the inlet, the AZP and at least one critical point have a pressure. */
    public boolean hasPressures() {
        boolean any = false;
        for (double critical : criticals) {
            any |= !Double.isNaN(critical);
        }
        return any && !Double.isNaN(inlet + azp);
    }
}
