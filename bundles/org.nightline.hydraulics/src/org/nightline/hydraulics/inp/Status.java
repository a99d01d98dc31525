package org.nightline.hydraulics.inp;

import static org.nightline.core.text.Message.msg;

import org.nightline.core.text.Message;

/** The state of a link. */
public enum Status {
    /** A pump that cannot lift, or a link to a full or empty tank. It is tried again at each check. */
    BLOCKED(msg("Closed").coded("Closed")),
    CLOSED(msg("Closed").coded("Closed")),
    OPEN(msg("Open").coded("Open")),
    ACTIVE(msg("Active").coded("Active")),
    /** A valve that cannot hold its setting, and is wide open. */
    UNABLE(msg("Open").coded("Open"));
    private final Message label;

    Status(Message label) {
        this.label = label;
    }

    public Message label() {
        return label;
    }

    public boolean isClosed() {
        return this == BLOCKED || this == CLOSED;
    }
}
