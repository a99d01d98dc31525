package org.nightline.network.inp;

/** The state of a link. */
public enum Status {
    /** A pump that cannot lift, or a link to a full or empty tank. It is tried again at each check. */
    BLOCKED("Closed"),
    CLOSED("Closed"),
    OPEN("Open"),
    ACTIVE("Active"),
    /** A valve that cannot hold its setting, and is wide open. */
    UNABLE("Open");
    private final String label;

    Status(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public boolean isClosed() {
        return this == BLOCKED || this == CLOSED;
    }
}
