package org.nightline.hydraulics.inp;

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

    public boolean hasLeaks() {
        return DoubleStream.concat(DoubleStream.of(leakArea), DoubleStream.of(leakExpansion))
                .anyMatch(size -> size > 0);
    }
}
