package org.nightline.pressure.valve;

/** A zone at one moment. Pressures are in m, and flows in m³/h. With no valve, the outlet is the inlet. Of several critical points, the lowest counts. */
public record ZoneState(double outlet, double azp, double critical, double inflow, double leakage) {}
