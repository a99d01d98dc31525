package org.nightline.core.results;

import static org.nightline.core.text.Message.verbatim;

import java.util.Optional;
import org.nightline.core.settings.Proposal;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;

/** A labelled line or shaded stretch across a chart, from one value to another (the same, for a line). */
public record Marker(Message labelMessage, Ink ink, boolean vertical, double from, double to, Optional<Handle> handle) {
    public Marker(String label, Ink ink, boolean vertical, double from, double to, Optional<Handle> handle) {
        this(verbatim(label), ink, vertical, from, to, handle);
    }

    public String label() {
        return labelMessage.text();
    }

    /**
     * Lets the user drag a level line to change a setting.
     *
     * @param others the settings that are fixed at the same time
     */
    public record Handle(Setting<Double> setting, Proposal others) {}

    public static Marker draggable(Message label, Ink ink, double y, Handle handle) {
        return new Marker(label, ink, false, y, y, Optional.of(handle));
    }

    public static Marker draggable(String label, Ink ink, double y, Handle handle) {
        return draggable(verbatim(label), ink, y, handle);
    }

    public static Marker atX(Message label, Ink ink, double x) {
        return new Marker(label, ink, true, x, x, Optional.empty());
    }

    public static Marker atX(String label, Ink ink, double x) {
        return atX(verbatim(label), ink, x);
    }

    public static Marker atY(Message label, Ink ink, double y) {
        return new Marker(label, ink, false, y, y, Optional.empty());
    }

    public static Marker atY(String label, Ink ink, double y) {
        return atY(verbatim(label), ink, y);
    }

    public static Marker overX(Message label, Ink ink, double from, double to) {
        return new Marker(label, ink, true, from, to, Optional.empty());
    }

    public static Marker overX(String label, Ink ink, double from, double to) {
        return overX(verbatim(label), ink, from, to);
    }
}
