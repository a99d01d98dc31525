package org.nightline.core.units;

import static org.nightline.core.text.Message.msg;

import org.nightline.core.text.Message;

/** The units that a user reads and types. Values are always stored in metric units. */
public enum UnitSystem {
    METRIC(msg("Metric (m³/h, m)")),
    LITRES_AND_BAR(msg("Metric (L/s, bar)")),
    US(msg("US (gpm, psi)"));

    private final Message label;

    UnitSystem(Message label) {
        this.label = label;
    }

    public String label() {
        return label.text();
    }

    public Message labelMessage() {
        return label;
    }
}
