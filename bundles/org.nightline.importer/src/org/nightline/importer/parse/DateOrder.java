package org.nightline.importer.parse;

import static org.nightline.core.text.Message.msg;

import org.nightline.core.text.Message;

/** The order of a date's numbers. */
public enum DateOrder {
    DMY(msg("Day, month, year")),
    MDY(msg("Month, day, year")),
    YMD(msg("Year, month, day"));

    private final Message label;

    DateOrder(Message label) {
        this.label = label;
    }

    public String label() {
        return label.text();
    }

    public Message labelMessage() {
        return label;
    }
}
