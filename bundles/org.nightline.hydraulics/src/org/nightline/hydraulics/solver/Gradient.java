package org.nightline.hydraulics.solver;

import static org.nightline.core.text.Message.msg;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.hydraulics.inp.Link;
import org.nightline.hydraulics.inp.Options;
import org.nightline.hydraulics.inp.Status;

/** Solves one instant by the global gradient algorithm, starting from the last. */
final class Gradient {
    /** The trials with no change of status, after which the valves' lag is taken to be what holds a solution up. */
    private static final int SLOW = 5;

    private static final int MOST_ROUNDS = 60;
    private static final int REFINING_TRIALS = 25;
    /** In cubic feet a second. No flow changes by this much, unless the trials are running away. */
    private static final double RUNAWAY = 1e7;

    private final State state;
    private final Sparsity sparsity;
    private final Options options;
    final HeadLoss losses;
    final Outflows outflows;
    final Regulators regulators;
    private final Switching switching;
    private final int[] from;
    private final int[] to;
    private final int[] flowValves;
    private final int[] atSources;
    private final int[] poweredPumps;
    // Each has a spare last place, which takes what a link adds for a tank or reservoir. That saves a test for each
    // link.
    private final double[] diagonal;
    private final double[] off;
    private final double[] right;
    private final double[] surplus;
    private final double[] through;
    private final double accuracy;
    private double largestChange;

    Gradient(State state, Sparsity sparsity, Leaks leaks, double accuracy, double roughnessFactor) {
        this.state = state;
        this.sparsity = sparsity;
        this.accuracy = accuracy;
        options = state.network.options();
        losses = new HeadLoss(state, roughnessFactor);
        outflows = new Outflows(state, leaks);
        regulators = new Regulators(state);
        switching = new Switching(state, regulators, losses);
        from = state.from;
        to = state.to;
        flowValves = state.linksWhere(link -> link.kind == Link.Kind.FCV);
        atSources = state.linksWhere(link -> Math.max(link.from, link.to) >= state.junctions);
        poweredPumps = state.linksWhere(
                link -> link.pump.isPresent() && link.pump.get().hasConstantPower());
        diagonal = new double[state.junctions + 1];
        right = new double[state.junctions + 1];
        off = new double[sparsity.entries() + 1];
        surplus = new double[state.nodes.length];
        through = new double[state.nodes.length];
    }

    /** @return whether it converged. The state says whether its flows add up. */
    boolean solve(Cancellation cancellation) {
        switching.begin();
        boolean converged;
        do {
            converged = iterate(false, cancellation) || regulators.valves.length > 0 && oneValveAtATime(cancellation);
        } while (switching.overrule() || !converged && switching.overruleSoleSupplies());
        converged = converged || options.extraTrials > 0 && withStatusesHeld(options.extraTrials, cancellation);
        state.imbalance = Imbalance.worstIn(state, surplus, through);
        return converged;
    }

    /**
     * Solves from a state that was put in place from outside and is nearly right. It soon gives up, and checks no balance.
     *
     * @return whether it converged
     */
    boolean refine(Cancellation cancellation) {
        outflows.resume();
        switching.begin();
        return iterate(true, cancellation);
    }

    /**
     * As EPANET does it, with every valve free to switch after each trial.
     *
     * @param refining whether the statuses are likely to be right, so that the valves' flows can take Newton's step at once
     */
    private boolean iterate(boolean refining, Cancellation cancellation) {
        int trials = refining ? REFINING_TRIALS : options.trials;
        int nextCheck = options.checkEvery;
        double relaxation = 1;
        int unchanged = 0;
        for (int trial = 1; trial <= trials; trial++) {
            cancellation.check();
            findHeads(unchanged >= (refining ? 1 : SLOW));
            double error = updateFlows(relaxation);
            if (largestChange > RUNAWAY && regulators.valves.length > 0) {
                restart();
                return false;
            }
            if (refining && trial == 1) {
                // The valves' flows have not yet answered their new settings, and would shut the wrong ones.
                unchanged = 1;
                continue;
            }
            boolean damped = options.dampLimit > 0 && error <= options.dampLimit;
            relaxation = damped ? 0.6 : 1;
            boolean changed = (damped || options.dampLimit <= 0) && switching.pressureValves();
            if (error <= accuracy && outflows.isSettled() && meetsLimits()) {
                changed |= switching.otherLinks() | switching.pressureControls();
                if (!changed && valvesAreSettled()) {
                    return true;
                }
                nextCheck = trial + options.checkEvery;
            } else if (trial <= options.checkUntil && trial == nextCheck) {
                changed |= switching.otherLinks();
                nextCheck += options.checkEvery;
            }
            unchanged = changed ? 0 : unchanged + 1;
        }
        return false;
    }

    /** Goes back to the first guesses. Inlet PRVs that shut together leave heads from which no trial recovers. */
    private void restart() {
        for (int k : regulators.valves) {
            state.status[k] = Double.isNaN(state.setting[k]) ? state.status[k] : Status.ACTIVE;
        }
        Arrays.setAll(state.flow, state::firstFlow);
        System.arraycopy(state.wanted, 0, state.demand, 0, state.junctions);
        outflows.restart();
    }

    /** Valves that meet can switch each other for ever. Here each state of theirs is solved before the next is tried. */
    private boolean oneValveAtATime(Cancellation cancellation) {
        Set<List<Status>> tried = new HashSet<>();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            boolean converged = withStatusesHeld(Math.min(options.trials, 25), cancellation);
            if (!switching.onePressureValve(tried)
                    && !switching.overrule()
                    && !(switching.otherLinks() | switching.pressureControls() | switching.pressureValves())) {
                return converged;
            }
        }
        return false;
    }

    private boolean withStatusesHeld(int trials, Cancellation cancellation) {
        for (int trial = 0; trial < trials; trial++) {
            cancellation.check();
            findHeads(trial > 0);
            if (updateFlows(1) <= accuracy && outflows.isSettled() && meetsLimits() && valvesAreSettled()) {
                return true;
            }
        }
        return false;
    }

    /** A valve's flow lags a trial behind the others, which a loose accuracy would let pass. */
    private boolean valvesAreSettled() {
        return regulators.balance() <= Math.clamp(accuracy, 1e-4, 1e-3);
    }

    void scaleResistances(double[] factors) {
        losses.scale(factors);
    }

    /** Solves for another right side, with the matrix as it was last factored. */
    void solveAgain(double[] byRow) {
        sparsity.solveAgain(diagonal, off, byRow);
    }

    /** Returns the valves' coupling for that matrix. */
    ValveCoupling coupling() {
        return new ValveCoupling(regulators, sparsity, diagonal, off);
    }

    /** @param coupled whether the valves' flows take Newton's step too, which needs the same statuses as the last trial */
    private void findHeads(boolean coupled) {
        int singular = -1;
        do {
            regulators.arbitrate();
            regulators.balance();
            if (coupled && singular < 0 && regulators.valves.length > 0) {
                coupling().correct(state);
            }
            assemble(coupled);
            singular = sparsity.solve(diagonal, off, right);
        } while (singular >= 0 && switching.release(singular));
        singular = singular < 0 ? takeHeads() : singular;
        if (singular >= 0) {
            throw new Refusal(msg(
                            "At {time}, the model has no solution at node ''{node}''.",
                            Simulation.clock(state.time),
                            state.nodes[singular].id)
                    .followedBy(msg("Check the sizes of the links and the settings of the valves around that node.")));
        }
    }

    /** @return −1, or a junction whose head is no number */
    private int takeHeads() {
        for (int i = 0; i < state.junctions; i++) {
            double head = right[sparsity.row[i]];
            state.head[i] = head;
            if (!(Math.abs(head) < 1e30)) {
                return i;
            }
        }
        return -1;
    }

    private void assemble(boolean coupled) {
        losses.update();
        Arrays.fill(diagonal, 0);
        Arrays.fill(off, 0);
        outflows.startEquations(sparsity.row, diagonal, right);
        for (int k : flowValves) {
            if (isHeld(k)) {
                losses.conductance[k] = 1 / HeadLoss.BIG;
                losses.offset[k] = state.flow[k] - state.setting[k];
            }
        }
        for (int k : regulators.valves) {
            if (isHeld(k)) {
                // What lies behind a PSV may hang on it alone, and the matrix must not fall apart there.
                losses.conductance[k] = regulators.reduces(k) ? 0 : 1 / HeadLoss.BIG;
                losses.offset[k] = state.flow[k] - (coupled ? regulators.passed(k) : Math.max(0, regulators.passed(k)));
                int fixed = sparsity.row[regulators.fixedEnd(k)];
                diagonal[fixed] += HeadLoss.BIG;
                right[fixed] += HeadLoss.BIG * regulators.target(k);
            }
        }
        connectLinks(losses.conductance, losses.offset, state.flow);
        for (int k : atSources) {
            right[sparsity.fromRow[k]] += losses.conductance[k] * state.head[to[k]];
            right[sparsity.toRow[k]] += losses.conductance[k] * state.head[from[k]];
        }
        for (int k : regulators.valves) {
            if (isHeld(k)) {
                losses.conductance[k] = 0;
                losses.offset[k] = state.flow[k] - regulators.passed(k);
            }
        }
    }

    /** Whether a valve is holding its flow or its head. */
    private boolean isHeld(int k) {
        return state.status[k] == Status.ACTIVE && state.links[k].kind.regulates() && !Double.isNaN(state.setting[k]);
    }

    private void connectLinks(double[] conductance, double[] offset, double[] flow) {
        int[] fromRow = sparsity.fromRow;
        int[] toRow = sparsity.toRow;
        int[] slot = sparsity.slot;
        for (int k = 0; k < flow.length; k++) {
            double each = conductance[k];
            double known = offset[k] - flow[k];
            diagonal[fromRow[k]] += each;
            diagonal[toRow[k]] += each;
            right[fromRow[k]] += known;
            right[toRow[k]] -= known;
            off[slot[k]] -= each;
        }
    }

    /** @return the flows' change, over their sum */
    private double updateFlows(double relaxation) {
        outflows.update(relaxation);
        double[] flow = state.flow;
        double[] head = state.head;
        double[] conductance = losses.conductance;
        double[] offset = losses.offset;
        for (int k : poweredPumps) {
            // Its head is infinite at no flow, so it goes halfway there at most.
            if (relaxation * (offset[k] - conductance[k] * (head[from[k]] - head[to[k]])) > flow[k]) {
                conductance[k] = 0;
                offset[k] = flow[k] / 2 / relaxation;
            }
        }
        double change = outflows.change;
        double total = outflows.total;
        double largest = outflows.largest;
        for (int k = 0; k < flow.length; k++) {
            double step = relaxation * (offset[k] - conductance[k] * (head[from[k]] - head[to[k]]));
            flow[k] -= step;
            change += Math.abs(step);
            total += Math.abs(flow[k]);
            largest = Math.abs(step) > largest ? Math.abs(step) : largest;
        }
        largestChange = largest;
        sumSources();
        return total > accuracy ? change / total : change;
    }

    private void sumSources() {
        Arrays.fill(state.demand, state.junctions, state.nodes.length, 0);
        for (int k : atSources) {
            if (from[k] >= state.junctions && !state.status[k].isClosed()) {
                state.demand[from[k]] -= state.flow[k];
            }
            if (to[k] >= state.junctions && !state.status[k].isClosed()) {
                state.demand[to[k]] += state.flow[k];
            }
        }
    }

    private boolean meetsLimits() {
        if (options.headErrorLimit() > 0) {
            losses.update();
            for (int k = 0; k < from.length; k++) {
                if ((!state.links[k].kind.regulates() || Double.isNaN(state.setting[k]))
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
