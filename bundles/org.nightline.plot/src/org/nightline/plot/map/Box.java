package org.nightline.plot.map;

/** A rectangle in pixels. */
public record Box(double left, double top, double right, double bottom) {
    public boolean contains(double x, double y) {
        return x >= left && x < right && y >= top && y < bottom;
    }

    boolean meets(Box other) {
        return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }

    boolean holds(Box other) {
        return other.left >= left && other.right <= right && other.top >= top && other.bottom <= bottom;
    }
}
