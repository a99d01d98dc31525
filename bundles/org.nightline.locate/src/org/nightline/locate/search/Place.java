package org.nightline.locate.search;

import java.util.List;

/**
 * Where a leak may be.
 *
 * @param pipe the one from which the leak is likely to be nearest
 * @param flow in m³/h
 * @param area the pipes that together hold the leak with a probability of 90%, the likeliest first
 * @param nearChance that the leak is within reach of the pipe
 */
public record Place(int pipe, double flow, List<Suspect> area, double nearChance) {
    public record Suspect(int pipe, double chance) {}

    public List<Integer> pipes() {
        return area.stream().map(Suspect::pipe).toList();
    }
}
