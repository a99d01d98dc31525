package org.nightline.core.results;

/** A labelled line or shaded stretch across a chart, from one value to another (the same, for a line). */
public record Marker(String label, Ink ink, boolean vertical, double from, double to) {
    public static Marker atX(String label, Ink ink, double x) {
        return new Marker(label, ink, true, x, x);
    }

    public static Marker atY(String label, Ink ink, double y) {
        return new Marker(label, ink, false, y, y);
    }

    public static Marker overX(String label, Ink ink, double from, double to) {
        return new Marker(label, ink, true, from, to);
    }
}
