package org.nightline.network.internal;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.results.Table;
import org.nightline.core.series.LocalClock;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.hydraulics.inp.Link;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.inp.Status;
import org.nightline.hydraulics.solver.Simulation;
import org.nightline.hydraulics.solver.State;

/** Keeps the nodes and links of a run at each report time. */
final class NodeAndLinkTables implements Simulation.Observer {
    private static final int MOST_ROWS = 2_500_000;
    private static final Unit HOURS = Unit.HOURS.decimals(2);
    private final Network network;
    private final int nodes;
    private final int links;
    private final double[] hours;
    private final double[][] ofNodes;
    private final double[][] ofLinks;
    private final Status[] statuses;
    private final long step;
    private int reports;

    NodeAndLinkTables(Network network) {
        this.network = network;
        nodes = network.nodes().size();
        links = network.links().size();
        long span = network.options().duration - network.options().reportStart;
        step = stepFor(span, network.options().reportStep, MOST_ROWS / (nodes + links));
        long count = span / step + 1;
        hours = new double[(int) count];
        ofNodes = new double[4][(int) count * nodes];
        ofLinks = new double[2][(int) count * links];
        statuses = new Status[(int) count * links];
    }

    /** The least multiple of the report step that gives few enough times, and that fits into a day where one does. */
    private static long stepFor(long span, long asked, int mostTimes) {
        long least = asked * Math.ceilDiv(span / asked + 1, mostTimes);
        for (long step = least; step > asked && step <= Math.min(2 * least, LocalClock.DAY); step += asked) {
            if (LocalClock.DAY % step == 0) {
                return step;
            }
        }
        return least;
    }

    @Override
    public void observe(State state, boolean converged) {
        long since = state.time() - network.options().reportStart;
        if (since < 0 || since % step != 0) {
            return;
        }
        for (int i = 0, row = reports * nodes; i < nodes; i++, row++) {
            boolean junction = i < network.junctions();
            ofNodes[0][row] = Network.FOOT * state.head[i];
            ofNodes[1][row] =
                    junction || network.nodes().get(i).tank.isPresent() ? Network.FOOT * state.pressure(i) : 0;
            ofNodes[2][row] = Network.CFS * (state.demand[i] + (junction ? state.emitted[i] : 0));
            ofNodes[3][row] = junction ? Network.CFS * state.leaked[i] : 0;
        }
        for (int k = 0, row = reports * links; k < links; k++, row++) {
            Link link = network.links().get(k);
            ofLinks[0][row] = state.status[k].isClosed() ? 0 : Network.CFS * state.flow[k];
            ofLinks[1][row] = Network.FOOT * (state.head[link.from] - state.head[link.to]);
            statuses[row] = state.status[k];
        }
        hours[reports++] = (double) state.time() / LocalClock.HOUR;
    }

    void addTo(Result.Builder result) {
        if (step != network.options().reportStep) {
            result.add(Finding.info(msg(
                    "The tables of nodes and links can hold at most 2.5 million rows, so they use a time step of {step} instead of {asked}. The figures and the checks still use every time step.",
                    Simulation.clock(step),
                    Simulation.clock(network.options().reportStep))));
        }
        result.add(start(
                        "nodes",
                        msg("Nodes"),
                        "node",
                        msg("Node"),
                        network.nodes().stream().map(node -> node.id).toList())
                .numbers("head", msg("Head"), Unit.HEIGHT.decimals(2), Doubles.of(ofNodes[0]))
                .numbers("pressure", msg("Pressure"), Unit.PRESSURE, Doubles.of(ofNodes[1]))
                .numbers("demand", msg("Demand"), Unit.FLOW, Doubles.of(ofNodes[2]))
                .numbers("leakage", msg("Leakage"), Unit.FLOW, Doubles.of(ofNodes[3]))
                .build());
        result.add(start(
                        "links",
                        msg("Links"),
                        "link",
                        msg("Link"),
                        network.links().stream().map(link -> link.id).toList())
                .numbers("flow", msg("Flow"), Unit.FLOW, Doubles.of(ofLinks[0]))
                .numbers("headLoss", msg("Head loss"), Unit.HEIGHT.decimals(3), Doubles.of(ofLinks[1]))
                .message("status", msg("Status"), row -> statuses[row].label())
                .build());
    }

    private Table.Builder<Integer> start(String id, Message title, String column, Message label, List<String> ids) {
        int size = ids.size();
        int rows = reports * size;
        return Table.ofRows(id, title, rows)
                .numbers("hour", msg("Time"), HOURS, Doubles.of(rows, row -> hours[row / size]))
                .text(column, label, row -> ids.get(row % size));
    }
}
