package org.nightline.hydraulics.driven;

/**
 * An element of a model that follows logged values, in place of the model's own patterns and controls.
 *
 * @param index of a node for a head, and otherwise of a link
 */
public record Drive(Kind kind, int index) {
    public enum Kind {
        /** The head of a tank or a reservoir, in m. */
        HEAD,
        /** The pressure that a PRV holds, in m. */
        OUTLET_PRESSURE,
        /** The flow through a pump or a valve, in m³/h. */
        FLOW
    }
}
