package org.nightline.hydraulics.solver;

import java.util.Optional;

/**
 * A junction at which a solution's flows do not add up.
 *
 * @param flow what arrives less what leaves, in cubic feet a second
 */
public record Imbalance(int node, double flow) {
    /** Of the flow through the junction. */
    private static final double SHARE = 0.005;
    /** About 0.01 m³/h. A closed link passes a hundredth of this in the equations. */
    private static final double LEAST = 1e-4;

    /** Adds up the flows as they are reported, with none in a closed link, and so apart from the solver's equations. */
    static Optional<Imbalance> worstIn(State state, double[] surplus, double[] through) {
        for (int i = 0; i < state.junctions; i++) {
            surplus[i] = -(state.demand[i] + state.emitted[i] + state.leaked[i]);
            through[i] = 0;
        }
        for (int k = 0; k < state.flow.length; k++) {
            double flow = state.status[k].isClosed() ? 0 : state.flow[k];
            surplus[state.from[k]] -= flow;
            surplus[state.to[k]] += flow;
            through[state.from[k]] += Math.abs(flow);
            through[state.to[k]] += Math.abs(flow);
        }
        int worst = -1;
        for (int i = 0; i < state.junctions; i++) {
            if (!(Math.abs(surplus[i]) <= LEAST + SHARE * through[i] / 2)
                    && (worst < 0 || Math.abs(surplus[i]) > Math.abs(surplus[worst]))) {
                worst = i;
            }
        }
        return worst < 0 ? Optional.empty() : Optional.of(new Imbalance(worst, surplus[worst]));
    }
}
