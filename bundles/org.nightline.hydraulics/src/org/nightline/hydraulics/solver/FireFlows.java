package org.nightline.hydraulics.solver;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.hydraulics.inp.Link;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.inp.Status;

/**
 * Keeps the instant of a run's highest demand, and then lets each junction in turn draw a fire flow at that instant.
 * Every solution starts from the kept one and shares the ordered matrix, so it takes a few trials.
 */
public final class FireFlows implements Simulation.Observer {
    /** The junctions that share one solver. It is fixed, so that the result does not depend on the number of cores. */
    private static final int BATCH = 32;

    private final State peak;
    private final Sparsity sparsity;
    private final Leaks leaks;
    private double highest = Double.NEGATIVE_INFINITY;

    public FireFlows(Network network, Sparsity sparsity, Leaks leaks) {
        peak = new State(network);
        this.sparsity = sparsity;
        this.leaks = leaks;
    }

    @Override
    public void observe(State state, boolean converged) {
        double demand = 0;
        for (double wanted : state.wanted) {
            demand += Math.max(0, wanted);
        }
        if (demand > highest) {
            highest = demand;
            copy(state, peak);
        }
    }

    /** Returns the time of the highest demand, in seconds from the start. */
    public long time() {
        return peak.time;
    }

    /**
     * Returns the pressure in m at each of the first junctions, while it alone draws the flow. It is negative or minus
     * infinity where the network cannot deliver the flow, and NaN where no solution is found.
     *
     * @param flow in m³/h
     */
    public double[] pressures(int junctions, double flow, Cancellation cancellation) {
        double fire = flow / Network.CFS;
        // Accuracy is a share of all the flows, so in a large model the usual one would accept the first trial.
        double accuracy = Math.clamp(
                0.01 * fire / (DoubleStream.of(peak.flow).map(Math::abs).sum() + 1e-9), 1e-6, 1e-3);
        double[] pressures = new double[junctions];
        IntStream.range(0, Math.ceilDiv(junctions, BATCH)).parallel().forEach(batch -> {
            var state = new State(peak.network);
            copy(peak, state);
            var gradient = new Gradient(state, sparsity, leaks, accuracy, 1);
            for (int i = batch * BATCH; i < Math.min(junctions, (batch + 1) * BATCH); i++) {
                pressures[i] = pressure(i, fire, state, gradient, cancellation);
            }
        });
        return pressures;
    }

    private double pressure(int junction, double fire, State state, Gradient gradient, Cancellation cancellation) {
        copy(peak, state);
        // With nothing wanted, the flow is drawn in full even where demand depends on pressure.
        state.demand[junction] = state.wanted[junction] + fire;
        state.wanted[junction] = 0;
        boolean converged;
        try {
            converged = gradient.solve(cancellation);
        } catch (Refusal singular) {
            return Double.NaN;
        }
        if (IntStream.range(0, state.links.length).anyMatch(k -> isForcedOpen(state, k) && !isForcedOpen(peak, k))) {
            return Double.NEGATIVE_INFINITY;
        }
        double pressure = Network.FOOT * state.pressure(junction);
        // Water that is drawn through a closed link gives an absurd head, and flows that do not add up.
        return pressure < -1000 || converged && state.imbalance.isEmpty() ? pressure : Double.NaN;
    }

    /** The solver opens a PSV or FCV rather than starve customers, but a real one would not open for a hydrant. */
    private static boolean isForcedOpen(State state, int k) {
        return state.status[k] == Status.UNABLE
                && (state.links[k].kind == Link.Kind.PSV
                        || state.links[k].kind == Link.Kind.FCV && state.flow[k] > 1.01 * state.setting[k]);
    }

    private static void copy(State from, State to) {
        double[][] sources = arrays(from);
        double[][] targets = arrays(to);
        for (int i = 0; i < sources.length; i++) {
            System.arraycopy(sources[i], 0, targets[i], 0, sources[i].length);
        }
        Arrays.setAll(to.status, k -> from.status[k]);
        to.time = from.time;
    }

    private static double[][] arrays(State state) {
        return new double[][] {
            state.head, state.flow, state.demand, state.emitted, state.leaked, state.wanted, state.setting
        };
    }
}
