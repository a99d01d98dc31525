package org.nightline.hydraulics.inp;

/**
 * A tank's levels, as heads.
 *
 * @param volumes against head
 */
public record Tank(double initial, double lowest, double highest, Curve volumes, boolean overflows) {
    public double volume(double head) {
        return volumes.at(head);
    }

    public double head(double volume) {
        return volume >= volume(highest)
                ? highest
                : volume <= volume(lowest) ? lowest : new Curve(volumes.y(), volumes.x()).at(volume);
    }
}
