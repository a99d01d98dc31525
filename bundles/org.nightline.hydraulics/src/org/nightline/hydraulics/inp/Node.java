package org.nightline.hydraulics.inp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** A junction, a reservoir or a tank. It does not change once its file is read. */
public final class Node {
    public record Demand(double base, double[] pattern) {}

    public final String id;
    /** For a reservoir, its head. */
    public double elevation;

    public final List<Demand> demands = new ArrayList<>(1);
    /** Of a reservoir's head. */
    public double[] pattern = {1};

    public Optional<Tank> tank = Optional.empty();
    /** The flow of its emitter at a head of one foot. */
    public double emitter;

    public Optional<double[]> place = Optional.empty();

    Node(String id, double elevation) {
        this.id = id;
        this.elevation = elevation;
    }

    public boolean hasCustomers() {
        return demands.stream().anyMatch(demand -> demand.base() > 0);
    }

    /** A reservoir's head is its elevation times its pattern. This is the pattern's mean, or 1 where that is not above zero. */
    public double meanFactor() {
        double mean = DoubleStream.of(pattern).average().orElse(1);
        return mean > 0 ? mean : 1;
    }
}
