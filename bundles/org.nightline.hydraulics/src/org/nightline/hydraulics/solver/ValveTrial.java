package org.nightline.hydraulics.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.hydraulics.inp.Link;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.inp.Status;

/**
 * Tries PRVs and closures on single instants of a model, in feet and cubic feet a second. A pipe with a PRV at its
 * downstream end acts as one PRV whose loss when open is the pipe's friction. So no node is added, and every trial shares
 * the model's own matrix pattern.
 */
public final class ValveTrial {
    private static final double ACCURACY = 1e-3;

    /** A PRV on a link, and the junction whose head it holds. The link is a pipe, or a PRV of the model itself. */
    public record Valve(int link, int inlet, int outlet) {}

    /**
     * What changes for each foot by which one valve's setting is raised.
     *
     * @param head of each node
     * @param flow through each of the trial's valves
     * @param filling of each tank or reservoir, counted from the first of them
     */
    public record Response(double leakage, double[] head, double[] flow, double[] filling) {}

    /**
     * @param friction the head that each valve's link would lose at its flow, if the valve were wide open
     * @param responses for each valve, where it is holding its setting
     */
    public record Solution(FrozenState state, double leakage, double[] friction, List<Optional<Response>> responses) {}

    private final State state;
    private final Sparsity sparsity;
    private final Gradient gradient;
    private final List<Valve> valves;
    private final int[] closed;
    private final int[] atSources;

    /** @param closed the pipes that are shut */
    public ValveTrial(Network network, Sparsity sparsity, Leaks leaks, List<Valve> valves, int[] closed) {
        this.valves = List.copyOf(valves);
        this.closed = closed.clone();
        state = new State(network);
        Sparsity turned = sparsity;
        for (Valve valve : valves) {
            int k = valve.link;
            if (state.links[k].kind.isPipe()) {
                turned = state.from[k] == valve.inlet ? turned : turned.withLinkReversed(k);
                state.links[k] = state.links[k].withPrv(valve.inlet, valve.outlet);
                state.from[k] = valve.inlet;
                state.to[k] = valve.outlet;
            }
        }
        this.sparsity = turned;
        gradient = new Gradient(state, turned, leaks, ACCURACY, 1);
        atSources = state.linksWhere(link -> Math.max(link.from, link.to) >= state.junctions);
    }

    /** Returns a state of the model as it is, made fit to start this trial from. */
    public FrozenState adopt(FrozenState today) {
        today.restore(state);
        for (Valve valve : valves) {
            Link own = state.network.links().get(valve.link);
            if (own.kind.isPipe()) {
                state.flow[valve.link] *= own.from == valve.inlet ? 1 : -1;
                state.status[valve.link] = state.flow[valve.link] > 0 ? Status.ACTIVE : Status.CLOSED;
            }
        }
        for (int k : closed) {
            state.status[k] = Status.CLOSED;
        }
        return new FrozenState(state);
    }

    /**
     * Solves an instant again with other settings. The result is empty where it does not soon converge.
     *
     * @param start an adopted state, or an earlier solution of the same instant
     * @param heads that the valves hold at their outlets
     */
    public Optional<Solution> solve(FrozenState start, double[] heads, Cancellation cancellation) {
        start.restore(state);
        for (int v = 0; v < heads.length; v++) {
            state.setting[valves.get(v).link] = heads[v] - state.elevation[valves.get(v).outlet];
        }
        try {
            return gradient.refine(cancellation) ? Optional.of(solution()) : Optional.empty();
        } catch (Refusal noSolution) {
            return Optional.empty();
        }
    }

    private Solution solution() {
        ValveCoupling coupling = gradient.coupling();
        List<Optional<Response>> responses = new ArrayList<>();
        double[] friction = new double[valves.size()];
        for (Valve valve : valves) {
            responses.add(
                    gradient.regulators.isActive(valve.link)
                            ? Optional.of(response(coupling, valve))
                            : Optional.empty());
        }
        for (int v = 0; v < friction.length; v++) {
            friction[v] = gradient.losses.whenOpen(valves.get(v).link);
        }
        double leakage = 0;
        for (double each : state.leaked) {
            leakage += each;
        }
        return new Solution(new FrozenState(state), leakage, friction, responses);
    }

    /** The matrix is still factored, so this costs one substitution. */
    private Response response(ValveCoupling coupling, Valve valve) {
        double[] flows = new double[state.links.length];
        double[] byRow = coupling.risesFor(valve.link, flows);
        double[] slopes = gradient.outflows.leakSlopes();
        double[] head = new double[state.nodes.length];
        double leakage = 0;
        for (int i = 0; i < state.junctions; i++) {
            head[i] = byRow[sparsity.row[i]];
            leakage += slopes[i] * head[i];
        }
        double[] filling = new double[head.length - state.junctions];
        for (int k : atSources) {
            double flow = gradient.regulators.isActive(k)
                    ? flows[k]
                    : gradient.losses.conductance[k] * (head[state.from[k]] - head[state.to[k]]);
            if (state.from[k] >= state.junctions) {
                filling[state.from[k] - state.junctions] -= flow;
            }
            if (state.to[k] >= state.junctions) {
                filling[state.to[k] - state.junctions] += flow;
            }
        }
        return new Response(
                leakage,
                head,
                valves.stream().mapToDouble(each -> flows[each.link]).toArray(),
                filling);
    }
}
