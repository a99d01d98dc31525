package org.nightline.hydraulics.solver;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nightline.core.Cancellation;
import org.nightline.hydraulics.inp.Action;
import org.nightline.hydraulics.inp.Changes;
import org.nightline.hydraulics.inp.Network;

/**
 * A model at one hour of its day, with its use scaled to a logged inflow. Each solution starts from the last. Unlike the
 * rest of the solver, it takes and gives m and m³/h.
 */
public final class SteadyState {
    private static final double ACCURACY = 1e-4;
    private final State state;
    private final Gradient gradient;
    private final Sparsity sparsity;
    private final ModelDay day;
    private final double[] lengths;
    /** Each junction's share of the use. */
    private final double[] shares;

    private Optional<ModelDay.Hour> set = Optional.empty();
    private Optional<ValveCoupling> coupling = Optional.empty();

    /** @param roughnessFactor on the roughness of every pipe, as the model's formula gives it */
    public SteadyState(Network network, Sparsity sparsity, ModelDay day, double roughnessFactor) {
        this.sparsity = sparsity;
        this.day = day;
        Changes none = Changes.none(network);
        state = Simulation.start(network, none);
        gradient = new Gradient(state, sparsity, Leaks.of(network, none), ACCURACY, roughnessFactor);
        lengths = network.spread(k -> network.links().get(k).length + 1e-9);
        shares = new double[state.junctions];
    }

    /** @return whether it converged, and its flows add up */
    public boolean solve(int hour, double inflow, Cancellation cancellation) {
        return solve(hour, inflow, 0, 0, cancellation);
    }

    /** Solves with a part of the inflow lost from one link, half at each end. */
    public boolean solve(int hour, double inflow, int link, double leak, Cancellation cancellation) {
        ModelDay.Hour own = turnTo(hour);
        coupling = Optional.empty();
        double use = (inflow - leak) / Network.CFS;
        double lost = lost();
        // The model's own leaks are a part of the inflow too, and follow the pressure.
        for (int pass = 0; ; pass++) {
            for (int i = 0; i < shares.length; i++) {
                state.wanted[i] = Math.min(0, own.wanted()[i]) + shares[i] * Math.max(0, use - lost);
            }
            for (int end : new int[] {state.from[link], state.to[link]}) {
                if (end < shares.length) {
                    state.wanted[end] += leak / 2 / Network.CFS;
                }
            }
            System.arraycopy(state.wanted, 0, state.demand, 0, shares.length);
            boolean sound = gradient.solve(cancellation) && state.imbalance.isEmpty();
            double was = lost;
            lost = lost();
            if (pass == 8 || Math.abs(lost - was) <= ACCURACY * Math.abs(use)) {
                return sound;
            }
        }
    }

    private double lost() {
        double sum = 0;
        for (int i = 0; i < shares.length; i++) {
            sum += state.leaked[i] + state.emitted[i];
        }
        return sum;
    }

    private ModelDay.Hour turnTo(int hour) {
        ModelDay.Hour own = day.at(hour);
        if (set.filter(last -> last == own).isEmpty()) {
            set = Optional.of(own);
            System.arraycopy(own.head(), shares.length, state.head, shares.length, state.head.length - shares.length);
            for (int k = 0; k < state.links.length; k++) {
                if (state.status[k] != own.status()[k] || Double.compare(state.setting[k], own.setting()[k]) != 0) {
                    state.apply(k, new Action(own.status()[k], own.setting()[k]));
                }
            }
            // Where the model has no use, it is spread along the pipes.
            double[] weights = DoubleStream.of(own.wanted()).anyMatch(flow -> flow > 0) ? own.wanted() : lengths;
            double sum = DoubleStream.of(weights).filter(weight -> weight > 0).sum();
            Arrays.setAll(shares, i -> Math.max(0, weights[i]) / sum);
        }
        return own;
    }

    public double pressure(int junction) {
        return Network.FOOT * state.pressure(junction);
    }

    public double[] flows() {
        return DoubleStream.of(state.flow).map(flow -> Network.CFS * flow).toArray();
    }

    /**
     * How far the head at a junction falls, in m for each m³/h that is drawn at each node. The matrix is symmetric and
     * still factored, so all nodes together cost one substitution.
     */
    public double[] falls(int junction) {
        double[] byRow = new double[shares.length + 1];
        byRow[sparsity.row[junction]] = Network.FOOT / Network.CFS;
        gradient.solveAgain(byRow);
        coupling = coupling.or(() -> Optional.of(gradient.coupling()));
        coupling.orElseThrow().complete(byRow);
        double[] falls = new double[state.nodes.length];
        Arrays.setAll(falls, node -> node < shares.length ? byRow[sparsity.row[node]] : 0);
        return falls;
    }

    /** The mean of a value of each junction, weighted by its use. */
    public double meanOverUse(double[] values) {
        return IntStream.range(0, shares.length)
                .mapToDouble(i -> shares[i] * values[i])
                .sum();
    }
}
