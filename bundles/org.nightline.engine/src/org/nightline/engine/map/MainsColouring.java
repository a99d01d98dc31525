package org.nightline.engine.map;

import static org.nightline.core.text.Message.msg;

import org.nightline.core.text.Message;

/** What the colours of a map's mains show. */
public enum MainsColouring {
    PLAIN(msg("Mains")),
    MATERIAL(msg("Mains by material")),
    LAID(msg("Mains by year laid")),
    DIAMETER(msg("Mains by diameter"));

    private final Message label;

    MainsColouring(Message label) {
        this.label = label;
    }

    public Message label() {
        return label;
    }
}
