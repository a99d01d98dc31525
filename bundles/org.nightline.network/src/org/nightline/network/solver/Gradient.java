package org.nightline.network.solver;

import java.util.Arrays;
import java.util.stream.Stream;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.network.inp.Link;
import org.nightline.network.inp.Options;
import org.nightline.network.inp.Status;

/** Solves one instant by the global gradient algorithm, starting from the last. It allocates nothing. */
final class Gradient {
    private final State state;
    private final Sparsity sparsity;
    private final Options options;
    private final HeadLoss losses;
    private final Outflows outflows;
    private final Switching switching;
    private final int[] from;
    private final int[] to;
    private final double[] diagonal;
    private final double[] off;
    private final double[] right;
    private final double[] surplus;
    private final boolean[] held;
    private final double accuracy;
    private double largestChange;

    Gradient(State state, Sparsity sparsity, Leaks leaks, double accuracy) {
        this.state = state;
        this.sparsity = sparsity;
        this.accuracy = accuracy;
        options = state.network.options();
        losses = new HeadLoss(state);
        outflows = new Outflows(state, leaks);
        switching = new Switching(state);
        from = Stream.of(state.links).mapToInt(link -> link.from).toArray();
        to = Stream.of(state.links).mapToInt(link -> link.to).toArray();
        diagonal = new double[state.junctions];
        right = new double[state.junctions];
        off = new double[sparsity.entries()];
        surplus = new double[state.nodes.length];
        held = new boolean[from.length];
    }
    /** @return whether it converged */
    boolean solve(Cancellation cancellation) {
        int nextCheck = options.checkEvery;
        double relaxation = 1;
        for (int trial = 1; trial <= options.trials + Math.max(0, options.extraTrials); trial++) {
            cancellation.check();
            findHeads();
            double error = updateFlows(relaxation);
            boolean damped = options.dampLimit > 0 && error <= options.dampLimit;
            relaxation = damped ? 0.6 : 1;
            boolean changed = (damped || options.dampLimit <= 0) && switching.pressureValves();
            if (error <= accuracy && outflows.isSettled() && meetsLimits()) {
                if (trial > options.trials || !(changed | switching.otherLinks() | switching.pressureControls())) {
                    return true;
                }
                nextCheck = trial + options.checkEvery;
            } else if (trial <= options.checkUntil && trial == nextCheck) {
                switching.otherLinks();
                nextCheck += options.checkEvery;
            }
        }
        return false;
    }

    private void findHeads() {
        int singular;
        do {
            assemble();
            singular = sparsity.solve(diagonal, off, right);
        } while (singular >= 0 && switching.release(singular));
        for (int i = 0; i < state.junctions; i++) {
            state.head[i] = right[sparsity.row[i]];
            singular = singular < 0 && !(Math.abs(state.head[i]) < 1e30) ? i : singular;
        }
        if (singular >= 0) {
            throw new Refusal("At " + Simulation.clock(state.time) + " the model has no solution at the node '"
                    + state.nodes[singular].id + "'. Check the sizes of its links, and the valves around it.");
        }
    }

    private void assemble() {
        losses.update();
        Arrays.fill(diagonal, 0);
        Arrays.fill(off, 0);
        Arrays.fill(right, 0);
        Arrays.fill(surplus, 0);
        for (int k : switching.regulators()) {
            held[k] = !Double.isNaN(state.setting[k]);
        }
        for (int k = 0; k < from.length; k++) {
            if (!held[k]) {
                surplus[from[k]] -= state.flow[k];
                surplus[to[k]] += state.flow[k];
                connect(k, losses.conductance[k], losses.offset[k]);
            }
        }
        outflows.addTo(sparsity.row, diagonal, right, surplus);
        for (int i = 0; i < state.junctions; i++) {
            right[sparsity.row[i]] += surplus[i];
        }
        for (int k : switching.regulators()) {
            if (held[k] && state.status[k] == Status.ACTIVE) {
                regulate(k);
            } else if (held[k]) {
                connect(k, losses.conductance[k], losses.offset[k] - state.flow[k]);
            }
        }
    }

    private void connect(int k, double conductance, double offset) {
        boolean fromJunction = from[k] < state.junctions;
        boolean toJunction = to[k] < state.junctions;
        if (fromJunction) {
            diagonal[sparsity.row[from[k]]] += conductance;
            right[sparsity.row[from[k]]] += offset + (toJunction ? 0 : conductance * state.head[to[k]]);
        }
        if (toJunction) {
            diagonal[sparsity.row[to[k]]] += conductance;
            right[sparsity.row[to[k]]] += (fromJunction ? 0 : conductance * state.head[from[k]]) - offset;
        }
        if (fromJunction && toJunction) {
            off[sparsity.slot[k]] -= conductance;
        }
    }
    /** An active valve fixes a flow or a head, and passes what balances the junction whose head it fixes. */
    private void regulate(int k) {
        if (state.links[k].kind == Link.Kind.FCV) {
            surplus[from[k]] -= state.setting[k];
            surplus[to[k]] += state.setting[k];
            connect(k, 1 / HeadLoss.BIG, -state.setting[k]);
            losses.conductance[k] = 1 / HeadLoss.BIG;
            losses.offset[k] = state.flow[k] - state.setting[k];
            return;
        }
        boolean reducing = state.links[k].kind == Link.Kind.PRV;
        int fixed = sparsity.row[reducing ? to[k] : from[k]];
        double passed = reducing ? -surplus[to[k]] : surplus[from[k]];
        diagonal[fixed] += HeadLoss.BIG;
        right[fixed] += HeadLoss.BIG * switching.target(k);
        right[sparsity.row[reducing ? from[k] : to[k]]] += (reducing ? -1 : 1) * Math.max(0, passed);
        if (!reducing) {
            connect(k, 1 / HeadLoss.BIG, 0);
        }
        losses.conductance[k] = 0;
        losses.offset[k] = state.flow[k] - passed;
    }
    /** @return the flows' change, over their sum */
    private double updateFlows(double relaxation) {
        outflows.update(relaxation);
        double change = outflows.change;
        double total = outflows.total;
        double largest = outflows.largest;
        Arrays.fill(state.demand, state.junctions, state.nodes.length, 0);
        for (int k = 0; k < from.length; k++) {
            double step =
                    relaxation * (losses.offset[k] - losses.conductance[k] * (state.head[from[k]] - state.head[to[k]]));
            if (step > state.flow[k]
                    && state.links[k].pump.isPresent()
                    && state.links[k].pump.get().hasConstantPower()) {
                step = state.flow[k] / 2;
            }
            state.flow[k] -= step;
            change += Math.abs(step);
            total += Math.abs(state.flow[k]);
            largest = Math.abs(step) > largest ? Math.abs(step) : largest;
            if (from[k] >= state.junctions && !state.status[k].isClosed()) {
                state.demand[from[k]] -= state.flow[k];
            }
            if (to[k] >= state.junctions && !state.status[k].isClosed()) {
                state.demand[to[k]] += state.flow[k];
            }
        }
        largestChange = largest;
        return total > accuracy ? change / total : change;
    }

    private boolean meetsLimits() {
        if (options.headErrorLimit() > 0) {
            losses.update();
            for (int k = 0; k < from.length; k++) {
                if (!held[k]
                        && !state.status[k].isClosed()
                        && Math.abs(state.head[from[k]] - state.head[to[k]] - losses.offset[k] / losses.conductance[k])
                                > options.headErrorLimit()) {
                    return false;
                }
            }
        }
        return options.flowChangeLimit() == 0 || largestChange <= options.flowChangeLimit();
    }
}
