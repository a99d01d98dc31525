package org.nightline.core.assessment;

/** The water that some work saves in the low, likely and high cases, in m³/day. */
public record Saving(double low, double likely, double high) {
    public static final Saving NONE = new Saving(0, 0, 0);

    public Saving plus(Saving other) {
        return new Saving(low + other.low, likely + other.likely, high + other.high);
    }
}
