package org.nightline.core.map;

/**
 * A zone's outline, a point such as a meter or a valve, or a piece of background.
 *
 * @param name its label, or empty. For an outline, its zone: see {@link UtilityMap#keyOf}.
 */
public record Feature(String name, Shape shape) {}
