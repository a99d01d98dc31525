package org.nightline.hydraulics.solver;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import org.nightline.hydraulics.inp.Action;
import org.nightline.hydraulics.inp.Link;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.inp.Node;
import org.nightline.hydraulics.inp.Pump;
import org.nightline.hydraulics.inp.Status;

/** The heads, flows and statuses of one run, in feet and cubic feet a second. */
public final class State {
    public final Network network;
    public final double[] head;
    public final double[] flow;
    public final Status[] status;
    /** What customers take at each junction. For a tank or reservoir, the flow into it. */
    public final double[] demand;

    public final double[] emitted;
    public final double[] leaked;
    final double[] wanted;
    final double[] setting;
    final double[] volume;
    final double[] elevation;
    final Link[] links;
    final Node[] nodes;
    final int junctions;
    final int[] from;
    final int[] to;
    long time;
    Optional<Imbalance> imbalance = Optional.empty();

    State(Network network) {
        this.network = network;
        links = network.links().toArray(Link[]::new);
        nodes = network.nodes().toArray(Node[]::new);
        junctions = network.junctions();
        elevation = new double[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            elevation[i] = nodes[i].elevation;
        }
        from = new int[links.length];
        to = new int[links.length];
        for (int k = 0; k < links.length; k++) {
            from[k] = links[k].from;
            to[k] = links[k].to;
        }
        head = elevation.clone();
        demand = new double[nodes.length];
        volume = new double[nodes.length];
        emitted = new double[junctions];
        leaked = new double[junctions];
        wanted = new double[junctions];
        flow = new double[links.length];
        setting = new double[links.length];
        status = new Status[links.length];
    }
    /** In seconds from the start. */
    public long time() {
        return time;
    }

    /** Where the flows of this instant fail worst to add up. Every solution is checked. */
    public Optional<Imbalance> imbalance() {
        return imbalance;
    }

    int[] linksWhere(Predicate<Link> test) {
        int[] found = new int[links.length];
        int count = 0;
        for (int k = 0; k < links.length; k++) {
            if (test.test(links[k])) {
                found[count++] = k;
            }
        }
        return Arrays.copyOf(found, count);
    }

    public double pressure(int node) {
        return head[node] - elevation[node];
    }
    /** All that leaves the network at a junction, or enters a tank. */
    double outflow(int node) {
        return demand[node] + (node < junctions ? emitted[node] + leaked[node] : 0);
    }

    /** Returns a first guess at a link's flow. */
    double firstFlow(int k) {
        return status[k].isClosed()
                ? HeadLoss.SMALL
                : links[k].pump
                        .map(pump -> setting[k] * pump.designFlow())
                        .orElse(Math.PI * links[k].diameter * links[k].diameter / 4);
    }

    boolean differs(int link, Action action) {
        return status[link] != action.status() || Double.compare(setting[link], action.setting()) != 0;
    }

    void apply(int link, Action action) {
        // A pump of constant power has no head at no flow to start from.
        if (status[link].isClosed()
                && !action.status().isClosed()
                && links[link].pump.filter(Pump::hasConstantPower).isPresent()) {
            flow[link] = 1;
        }
        status[link] = action.status();
        setting[link] = action.setting();
    }

    /** Returns what a junction's customers would take at full pressure. */
    public double wanted(int junction) {
        return wanted[junction];
    }
}
