package org.nightline.engine.inheritance;

import static org.nightline.core.text.Message.msg;

import org.nightline.core.text.Message;

/** What gave a setting its value. */
public enum Origin {
    OVERRIDE(msg("entered")),
    OPTION(msg("option")),
    AUDIT(msg("audit")),
    ZONE(msg("zone")),
    MAP(msg("map")),
    UTILITY(msg("utility")),
    ZONES(msg("sum of zones")),
    PROJECT(msg("project")),
    PROFILE(msg("firm's profile")),
    DEFAULT(msg("default"));

    private final Message label;

    Origin(Message label) {
        this.label = label;
    }

    public String label() {
        return label.text();
    }
}
