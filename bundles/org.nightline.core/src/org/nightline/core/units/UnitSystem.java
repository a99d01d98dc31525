package org.nightline.core.units;

/** The units that a user reads and types. Values are always stored in metric units. */
public enum UnitSystem {
    METRIC("Metric (m³/h, m)"),
    LITRES_AND_BAR("Metric (L/s, bar)"),
    US("US (gpm, psi)");

    private final String label;

    UnitSystem(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
