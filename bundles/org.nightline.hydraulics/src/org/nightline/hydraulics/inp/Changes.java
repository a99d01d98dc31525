package org.nightline.hydraulics.inp;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;

/**
 * What is changed in a model for a run.
 *
 * @param sourceShift added to the head of every reservoir, in feet
 * @param settings of valves, by their index, in the solver's units
 * @param leakArea of each link, in mm²
 * @param leakExpansion of each link, in mm² for each metre of head
 */
public record Changes(double sourceShift, Map<Integer, Double> settings, double[] leakArea, double[] leakExpansion) {
    public static Changes none(Network network) {
        return new Changes(
                0,
                Map.of(),
                network.links().stream().mapToDouble(link -> link.leakArea).toArray(),
                network.links().stream().mapToDouble(link -> link.leakExpansion).toArray());
    }

    public Changes withLeaksTimes(double factor) {
        return new Changes(
                sourceShift,
                settings,
                DoubleStream.of(leakArea).map(area -> factor * area).toArray(),
                DoubleStream.of(leakExpansion).map(slope -> factor * slope).toArray());
    }

    /** Returns the same changes for an edited copy of their model, in which links may have other indexes. */
    public Changes carried(Network from, Network to) {
        Map<String, Integer> indexes = new HashMap<>();
        to.links().forEach(link -> indexes.put(link.id, indexes.size()));
        Map<Integer, Double> moved = new HashMap<>();
        double[] areas = new double[to.links().size()];
        double[] expansions = new double[areas.length];
        for (int k = 0; k < leakArea.length; k++) {
            int index = indexes.get(from.links().get(k).id);
            areas[index] = leakArea[k];
            expansions[index] = leakExpansion[k];
            if (settings.containsKey(k)) {
                moved.put(index, settings.get(k));
            }
        }
        return new Changes(sourceShift, moved, areas, expansions);
    }

    public boolean hasLeaks() {
        return DoubleStream.concat(DoubleStream.of(leakArea), DoubleStream.of(leakExpansion))
                .anyMatch(size -> size > 0);
    }
}
