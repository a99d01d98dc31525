package org.nightline.importer.read;

import static org.nightline.core.text.Message.msg;

import org.nightline.core.text.Message;

/** What readings in a unit of volume are. */
public enum Volumes {
    INTERVAL(msg("The volume in each interval")),
    CUMULATIVE(msg("A meter's cumulative total"));
    private final Message label;

    Volumes(Message label) {
        this.label = label;
    }

    public String label() {
        return label.text();
    }

    public Message labelMessage() {
        return label;
    }
}
