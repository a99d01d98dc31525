package org.nightline.network.internal;

import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.solver.Simulation;
import org.nightline.hydraulics.solver.State;

/** Adds up each link's flow over the time steps of a run, to tell which way it mostly flows. */
final class NetFlows implements Simulation.Observer {
    private final double[] sums;

    NetFlows(Network network) {
        sums = new double[network.links().size()];
    }

    @Override
    public void observe(State state, boolean converged) {
        for (int k = 0; k < sums.length; k++) {
            sums[k] += state.flow[k];
        }
    }

    double[] sums() {
        return sums.clone();
    }
}
