package org.nightline.hydraulics.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.nightline.hydraulics.inp.Link;
import org.nightline.hydraulics.inp.Status;

/**
 * The PRVs and PSVs of a run. One that is active fixes the head at one of its ends, and passes whatever balances that
 * junction. Other valves may meet it there, in series or side by side.
 */
final class Regulators {
    /** The indexes of the regulating valves among the links. */
    final int[] valves;

    private final State state;
    /** For each valve, the other links at the junction that it fixes. */
    private final int[][] meeting;
    /** By link: what an active valve must pass. */
    private final double[] passed;

    Regulators(State state) {
        this.state = state;
        valves = state.linksWhere(link -> link.kind == Link.Kind.PRV || link.kind == Link.Kind.PSV);
        passed = new double[state.links.length];
        meeting = new int[valves.length][];
        Map<Integer, List<Integer>> atFixed = new HashMap<>();
        for (int k : valves) {
            atFixed.put(fixedEnd(k), new ArrayList<>());
        }
        for (int k = 0; k < state.links.length && valves.length > 0; k++) {
            for (int end : new int[] {state.from[k], state.to[k]}) {
                if (atFixed.containsKey(end)) {
                    atFixed.get(end).add(k);
                }
            }
        }
        for (int v = 0; v < valves.length; v++) {
            int valve = valves[v];
            meeting[v] = atFixed.get(fixedEnd(valve)).stream()
                    .mapToInt(k -> k)
                    .filter(k -> k != valve)
                    .toArray();
        }
    }

    boolean reduces(int k) {
        return state.links[k].kind == Link.Kind.PRV;
    }

    int fixedEnd(int k) {
        return reduces(k) ? state.to[k] : state.from[k];
    }

    int freeEnd(int k) {
        return reduces(k) ? state.from[k] : state.to[k];
    }

    /** Returns the head that a valve holds. */
    double target(int k) {
        return state.setting[k] + state.elevation[fixedEnd(k)];
    }

    boolean isActive(int k) {
        return state.status[k] == Status.ACTIVE
                && !Double.isNaN(state.setting[k])
                && (reduces(k) || state.links[k].kind == Link.Kind.PSV);
    }

    double passed(int k) {
        return passed[k];
    }

    void pass(int k, double flow) {
        passed[k] = flow;
    }

    /** What an active valve would have to pass beyond its present flow, if the other links kept theirs. */
    double lacking(int k) {
        return needed(Arrays.binarySearch(valves, k), state.flow) - state.flow[k];
    }

    /** A junction has one head, so of the valves that would fix it, all but one give way. */
    void arbitrate() {
        for (int v = 0; v < valves.length; v++) {
            int k = valves[v];
            for (int other : meeting[v]) {
                if (isActive(k) && isActive(other) && fixedEnd(other) == fixedEnd(k)) {
                    giveWay(k, other);
                }
            }
        }
    }

    private void giveWay(int k, int other) {
        if (reduces(k) == reduces(other)) {
            boolean wins = reduces(k) ? target(k) >= target(other) : target(k) <= target(other);
            state.status[wins ? other : k] = Status.CLOSED;
        } else {
            int reducing = reduces(k) ? k : other;
            int sustaining = reduces(k) ? other : k;
            state.status[sustaining] = target(reducing) >= target(sustaining) ? Status.OPEN : Status.CLOSED;
        }
    }

    /**
     * Works out what each active valve must pass at the present flows.
     *
     * @return the largest share by which one's flow differs from that
     */
    double balance() {
        for (int k : valves) {
            passed[k] = state.flow[k];
        }
        // Each pass carries a flow one valve further up a chain.
        boolean moved = true;
        for (int pass = 0; moved && pass < Math.min(valves.length, 20); pass++) {
            moved = false;
            for (int v = 0; v < valves.length; v++) {
                if (isActive(valves[v])) {
                    double needed = needed(v, passed);
                    moved |= needed != passed[valves[v]];
                    passed[valves[v]] = needed;
                }
            }
        }
        double worst = 0;
        for (int k : valves) {
            worst = Math.max(worst, Math.abs(passed[k] - state.flow[k]) / (Math.abs(passed[k]) + 0.01));
        }
        return worst;
    }

    private double needed(int v, double[] ofValves) {
        int node = fixedEnd(valves[v]);
        double surplus = -state.outflow(node);
        for (int k : meeting[v]) {
            double flow = isActive(k) ? ofValves[k] : state.status[k].isClosed() ? 0 : state.flow[k];
            surplus += state.to[k] == node ? flow : -flow;
        }
        return reduces(valves[v]) ? -surplus : surplus;
    }
}
