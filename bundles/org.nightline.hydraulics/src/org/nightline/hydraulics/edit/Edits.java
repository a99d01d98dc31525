package org.nightline.hydraulics.edit;

import java.util.List;
import java.util.OptionalLong;
import java.util.Set;

/**
 * What an option builds or operates in a model. Links and nodes are given by their indexes in the model as it was.
 *
 * @param duration in seconds
 */
public record Edits(List<Valve> valves, Set<Integer> closed, Set<Integer> opened, OptionalLong duration) {
    /**
     * A pressure-reducing valve at one end of a pipe.
     *
     * @param outlet the junction at that end, which the valve feeds
     * @param setting the pressure at that junction, in feet
     */
    public record Valve(int pipe, int outlet, double setting) {}

    public static Edits ofDuration(OptionalLong duration) {
        return new Edits(List.of(), Set.of(), Set.of(), duration);
    }

    public Edits withValves(List<Valve> others) {
        return new Edits(others, closed, opened, duration);
    }

    public boolean changesLinks() {
        return !valves.isEmpty() || !closed.isEmpty() || !opened.isEmpty();
    }
}
