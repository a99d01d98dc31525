package org.nightline.hydraulics.inp;

/** @param value a head of the node, or seconds */
public record Control(int link, Action action, Trigger trigger, int node, double value) {
    public enum Trigger {
        BELOW,
        ABOVE,
        TIME,
        CLOCK
    }
}
