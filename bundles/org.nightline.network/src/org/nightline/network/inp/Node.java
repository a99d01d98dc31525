package org.nightline.network.inp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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
}
