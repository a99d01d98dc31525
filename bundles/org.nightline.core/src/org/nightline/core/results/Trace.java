package org.nightline.core.results;

import static org.nightline.core.text.Message.verbatim;

import java.util.List;
import java.util.Optional;
import org.nightline.core.settings.Proposal;
import org.nightline.core.settings.Rows;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;

/** One series of a {@link Chart}. Its x values rise, except in points; a y of NaN is a gap. */
public final class Trace {
    public enum Style {
        LINE,
        DASHED,
        POINTS,
        /** The area between a base and y. */
        BAND,
        /** A bar from a base to y, centred on x. */
        BARS
    }

    /**
     * Lets the user drag the points of a rising curve.
     *
     * @param setting whose rows are the points, as x and y
     * @param others the settings that are fixed at the same time
     */
    public record Handle(Setting<List<Rows.Row>> setting, Proposal others) {}

    private final Message label;
    private final Style style;
    private final Ink ink;
    private final Doubles x;
    private final Doubles y;
    private final Optional<Doubles> base;
    private final boolean right;
    private final Optional<Handle> handle;

    private Trace(
            Message label,
            Style style,
            Ink ink,
            Doubles x,
            Doubles y,
            Optional<Doubles> base,
            boolean right,
            Optional<Handle> handle) {
        if (x.size() != y.size() || base.orElse(y).size() != y.size()) {
            throw new IllegalArgumentException("The values of " + label + " differ in number");
        }
        this.label = label;
        this.style = style;
        this.ink = ink;
        this.x = x;
        this.y = y;
        this.base = base;
        this.right = right;
        this.handle = handle;
    }

    public static Trace of(Message label, Style style, Ink ink, Doubles x, Doubles y) {
        return new Trace(label, style, ink, x, y, Optional.empty(), false, Optional.empty());
    }

    public static Trace of(String label, Style style, Ink ink, Doubles x, Doubles y) {
        return of(verbatim(label), style, ink, x, y);
    }

    public static Trace line(Message label, Ink ink, Doubles x, Doubles y) {
        return of(label, Style.LINE, ink, x, y);
    }

    public static Trace line(String label, Ink ink, Doubles x, Doubles y) {
        return line(verbatim(label), ink, x, y);
    }

    /** A band or bars that start at these values rather than at zero. */
    public Trace above(Doubles values) {
        return new Trace(label, style, ink, x, y, Optional.of(values), right, handle);
    }

    /** Against the chart's second y axis, which has a pane of its own. */
    public Trace onRight() {
        return new Trace(label, style, ink, x, y, base, true, handle);
    }

    public Trace as(Message otherLabel, Ink otherInk) {
        return new Trace(otherLabel, style, otherInk, x, y, base, right, handle);
    }

    public Trace as(String otherLabel, Ink otherInk) {
        return as(verbatim(otherLabel), otherInk);
    }

    public Trace draggable(Handle points) {
        return new Trace(label, style, ink, x, y, base, right, Optional.of(points));
    }

    public Optional<Handle> handle() {
        return handle;
    }

    public String label() {
        return label.text();
    }

    public Message labelMessage() {
        return label;
    }

    public Style style() {
        return style;
    }

    public Ink ink() {
        return ink;
    }

    public Doubles x() {
        return x;
    }

    public Doubles y() {
        return y;
    }

    public double base(int index) {
        return base.isPresent() ? base.get().get(index) : 0;
    }

    public boolean isFilled() {
        return style == Style.BAND || style == Style.BARS;
    }

    public boolean isOnRight() {
        return right;
    }
}
