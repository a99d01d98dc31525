package org.nightline.hydraulics.solver;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nightline.hydraulics.inp.Options;

/** What leaves at junctions and depends on their pressure: emitters, pressure-driven demand and leaks. */
final class Outflows {
    private static final double FLOW_TOLERANCE = 1e-4;
    private static final double WALL = 1e9;
    private final State state;
    private final Options options;
    private final Leaks leaks;
    private final int[] emitters;
    private final int[] leaking;
    /** Each flow is base + slope × pressure, for the iteration in hand: emitters, then demands, then leaks. */
    private final double[][] base;

    private final double[][] slope;
    /** The square root of the head about which each leak is linearised; zero where it is dry. */
    private final double[] root;

    double change;
    double total;
    double largest;
    private boolean settled;

    Outflows(State state, Leaks leaks) {
        this.state = state;
        this.leaks = leaks;
        options = state.network.options();
        emitters = IntStream.range(0, state.junctions)
                .filter(i -> state.nodes[i].emitter > 0)
                .toArray();
        leaking = IntStream.range(0, state.junctions)
                .filter(i -> leaks.fixed()[i] + leaks.expanding()[i] > 0)
                .toArray();
        base = new double[3][state.junctions];
        slope = new double[3][state.junctions];
        root = new double[state.junctions];
        restart();
    }

    /** Sets the first guesses. */
    void restart() {
        Arrays.fill(root, 0);
        Arrays.fill(state.leaked, 0);
        IntStream.of(emitters).forEach(i -> state.emitted[i] = 1);
    }

    /** Linearises the leaks about heads that were put in place from outside. */
    void resume() {
        for (int i : leaking) {
            root[i] = Math.sqrt(Math.max(0, state.pressure(i)));
        }
    }

    /** Returns how much more each junction leaks for each foot of head, as of the last trial. */
    double[] leakSlopes() {
        return slope[2];
    }

    /** Starts the right side of the equations with all that leaves at each junction. */
    void startEquations(int[] row, double[] diagonal, double[] right) {
        for (int i = 0; i < state.junctions; i++) {
            right[row[i]] = -state.demand[i];
        }
        for (int i : emitters) {
            double exponent = 1 / options.emitterExponent;
            double flow = state.emitted[i];
            double gradient = Math.max(
                    HeadLoss.LEAST_GRADIENT,
                    exponent
                            * Math.pow(Math.abs(flow) / state.nodes[i].emitter, exponent - 1)
                            / state.nodes[i].emitter);
            double floor = options.emitterBackflow ? 0 : wall(-flow);
            linearise(
                    0,
                    i,
                    flow,
                    gradient * flow / exponent - floor,
                    gradient + (options.emitterBackflow ? 0 : wallSlope(-flow)));
            add(0, i, row[i], diagonal, right);
        }
        for (int i = 0; options.pressureDriven && i < state.junctions; i++) {
            double flow = state.demand[i];
            if (isDriven(i)) {
                double exponent = 1 / options.pressureExponent;
                double gradient = Math.min(
                        WALL,
                        exponent
                                * (options.requiredPressure - options.leastPressure)
                                * Math.pow(Math.abs(flow) / state.wanted[i], exponent - 1)
                                / state.wanted[i]);
                linearise(
                        1,
                        i,
                        flow,
                        options.leastPressure + gradient * flow / exponent - wall(-flow) + wall(flow - state.wanted[i]),
                        Math.max(
                                HeadLoss.LEAST_GRADIENT,
                                gradient + wallSlope(-flow) + wallSlope(flow - state.wanted[i])));
                right[row[i]] += flow;
                add(1, i, row[i], diagonal, right);
            }
        }
        for (int i : leaking) {
            double head = root[i] * root[i];
            double fixed = leaks.fixedFlow(i, root[i]);
            double expanding = leaks.expanding()[i] * head * root[i];
            slope[2][i] = head == 0 ? 0 : (leaks.exponent() * fixed + 1.5 * expanding) / head;
            base[2][i] = head == 0 ? 0 : fixed + expanding - slope[2][i] * head;
            add(2, i, row[i], diagonal, right);
        }
    }

    private boolean isDriven(int node) {
        return options.pressureDriven && state.wanted[node] > 0;
    }
    /** A steep and smooth rise in head once a flow passes its limit. */
    private static double wall(double excess) {
        return (WALL * excess + Math.sqrt(WALL * excess * WALL * excess + 1e-6)) / 2;
    }

    private static double wallSlope(double excess) {
        return WALL / 2 * (1 + WALL * excess / Math.sqrt(WALL * excess * WALL * excess + 1e-6));
    }

    private void linearise(int kind, int node, double flow, double head, double gradient) {
        slope[kind][node] = 1 / gradient;
        base[kind][node] = flow - head / gradient;
    }

    private void add(int kind, int node, int row, double[] diagonal, double[] right) {
        diagonal[row] += slope[kind][node];
        right[row] += slope[kind][node] * state.elevation[node] - base[kind][node];
    }

    /** Moves each flow to where the new heads put it. */
    void update(double relaxation) {
        change = 0;
        total = 0;
        largest = 0;
        settled = true;
        for (int i : emitters) {
            move(state.emitted, i, relaxation * (next(0, i) - state.emitted[i]));
        }
        for (int i = 0; options.pressureDriven && i < state.junctions; i++) {
            if (isDriven(i)) {
                move(
                        state.demand,
                        i,
                        Math.clamp(
                                relaxation * (next(1, i) - state.demand[i]),
                                -0.4 * state.wanted[i],
                                0.4 * state.wanted[i]));
                double share = Math.clamp(
                        (state.pressure(i) - options.leastPressure)
                                / (options.requiredPressure - options.leastPressure),
                        0,
                        1);
                settled &= Math.abs(state.wanted[i] * Math.pow(share, options.pressureExponent) - state.demand[i])
                        <= FLOW_TOLERANCE;
            }
        }
        for (int i : leaking) {
            double head = state.pressure(i);
            double was = root[i];
            move(state.leaked, i, Math.max(0, next(2, i)) - state.leaked[i]);
            // Newton's step in the root of the head, which stays sound where the flow's slope is infinite.
            root[i] = was == 0 ? Math.sqrt(Math.max(0, head)) : Math.max(0, (was + head / was) / 2);
            settled &= was == 0 ? head <= 1e-9 : Math.abs(head - was * was) <= 2e-3 * was * was + 1e-10;
        }
    }

    private double next(int kind, int node) {
        return base[kind][node] + slope[kind][node] * state.pressure(node);
    }

    private void move(double[] flows, int node, double step) {
        flows[node] += step;
        change += Math.abs(step);
        total += Math.abs(flows[node]);
        largest = Math.max(largest, Math.abs(step));
    }
    /** Whether each leak and demand agrees with its own pressure. */
    boolean isSettled() {
        return settled;
    }
}
