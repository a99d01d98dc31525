package org.nightline.network.internal;

import java.util.Arrays;
import java.util.BitSet;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.run.CutOffJunctions;
import org.nightline.hydraulics.solver.Simulation;
import org.nightline.hydraulics.solver.State;

/** Follows the nodes through a whole run. Pressures and levels are in m, and a junction that is cut off has no pressure. */
final class Extremes implements Simulation.Observer {
    private final Network network;
    private final CutOffJunctions cutOffJunctions;
    private final double[] lowest;
    private final long[] lowestAt;
    private final double[] drawn;
    /** Of tanks and reservoirs, from the first of them. */
    private final double[] lastLevels;

    private final double[] rises;
    private double leastDemand = Double.POSITIVE_INFINITY;
    private double mostDemand;

    Extremes(Network network) {
        this.network = network;
        cutOffJunctions = new CutOffJunctions(network);
        lowest = new double[network.nodes().size()];
        Arrays.fill(lowest, Double.POSITIVE_INFINITY);
        lowestAt = new long[network.junctions()];
        drawn = new double[network.junctions()];
        lastLevels = new double[lowest.length - drawn.length];
        rises = new double[lastLevels.length];
    }

    @Override
    public void observe(State state, boolean converged) {
        BitSet cutOff = cutOffJunctions.cutOffIn(state);
        double demand = 0;
        for (int i = 0; i < drawn.length; i++) {
            double pressure = cutOff.get(i) ? 0 : Network.FOOT * state.pressure(i);
            if (pressure < lowest[i]) {
                lowest[i] = pressure;
                lowestAt[i] = state.time();
            }
            // Customers who are short of pressure take less, but are no fewer.
            drawn[i] += Math.max(0, state.wanted(i));
            demand += Math.max(0, state.demand[i]);
        }
        leastDemand = Math.min(leastDemand, demand);
        mostDemand = Math.max(mostDemand, demand);
        for (int store = 0, i = drawn.length; i < lowest.length; store++, i++) {
            double level = Network.FOOT * state.pressure(i);
            rises[store] += state.time() == 0 ? 0 : Math.max(0, level - lastLevels[store]);
            lastLevels[store] = level;
            lowest[i] = Math.min(lowest[i], level);
        }
    }

    double lowest(int node) {
        return lowest[node];
    }

    /** In seconds from the start. */
    long lowestAt(int junction) {
        return lowestAt[junction];
    }

    /** Returns a junction's full demand, summed over the time steps, as a weight against other junctions. */
    double drawn(int junction) {
        return drawn[junction];
    }

    boolean demandVaries() {
        return mostDemand > 1.01 * leastDemand;
    }

    /** @param store counted from the first tank or reservoir */
    boolean runsEmpty(int store) {
        var node = network.nodes().get(drawn.length + store);
        return lowest[drawn.length + store]
                <= Network.FOOT * (node.tank.orElseThrow().lowest() - node.elevation) + 1e-3;
    }

    double lastLevel(int store) {
        return lastLevels[store];
    }

    /** Returns the sum of all the rises in a tank's level. */
    double rise(int store) {
        return rises[store];
    }
}
