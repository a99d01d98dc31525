package org.nightline.hydraulics.run;

import java.util.Arrays;
import java.util.BitSet;
import org.nightline.hydraulics.inp.Link;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.inp.Status;
import org.nightline.hydraulics.solver.State;

/**
 * Follows which junctions closed links cut off. Their heads mean nothing, so no figure may count them. Few links ever
 * close, so the nodes that the others join are taken together, and only those groups are joined up at each change.
 */
public final class CutOffJunctions {
    private final Network network;
    private final Status[] seen;
    private final BitSet switching = new BitSet();
    private final BitSet disconnected = new BitSet();
    /** For each node, the one that stands for its group. Empty until a link closes. */
    private int[] groups = {};

    public CutOffJunctions(Network network) {
        this.network = network;
        seen = new Status[network.links().size()];
        Arrays.fill(seen, Status.OPEN);
        for (int k = 0; k < seen.length; k++) {
            Link link = network.links().get(k);
            switching.set(k, link.kind != Link.Kind.PIPE || Math.max(link.from, link.to) >= network.junctions());
        }
    }

    /** @return the junctions that are cut off, until the next call */
    public BitSet cutOffIn(State state) {
        Status[] now = state.status;
        Status[] last = seen;
        boolean changed = false;
        boolean regroup = groups.length == 0;
        for (int k = 0; k < now.length; k++) {
            if (now[k] != last[k]) {
                changed |= now[k].isClosed() != last[k].isClosed();
                regroup |= !switching.get(k);
                switching.set(k);
                last[k] = now[k];
            }
        }
        if (changed) {
            groups = regroup ? groups(network, switching) : groups;
            int[] parent = groups.clone();
            for (int k = switching.nextSetBit(0); k >= 0; k = switching.nextSetBit(k + 1)) {
                if (!now[k].isClosed()) {
                    join(parent, network.links().get(k));
                }
            }
            disconnected.clear();
            if (switching.stream()
                    .mapToObj(network.links()::get)
                    .anyMatch(link -> !isFed(parent, link.from) || !isFed(parent, link.to))) {
                disconnected.or(unfed(parent, network.junctions()));
            }
        }
        return disconnected;
    }

    /** The junctions that no path of other links than these joins to a reservoir or tank. */
    public static BitSet cutOff(Network network, BitSet closed) {
        return unfed(groups(network, closed), network.junctions());
    }

    /** All the reservoirs and tanks are in the last node's group. */
    private static int[] groups(Network network, BitSet leftOut) {
        int[] parent = new int[network.nodes().size()];
        Arrays.setAll(parent, node -> node < network.junctions() ? node : parent.length - 1);
        for (int k = leftOut.nextClearBit(0); k < network.links().size(); k = leftOut.nextClearBit(k + 1)) {
            join(parent, network.links().get(k));
        }
        Arrays.setAll(parent, node -> root(parent, node));
        return parent;
    }

    private static BitSet unfed(int[] parent, int junctions) {
        var unfed = new BitSet();
        for (int node = 0; node < junctions; node++) {
            if (!isFed(parent, node)) {
                unfed.set(node);
            }
        }
        return unfed;
    }

    private static boolean isFed(int[] parent, int node) {
        return root(parent, node) == root(parent, parent.length - 1);
    }

    private static void join(int[] parent, Link link) {
        parent[root(parent, link.from)] = root(parent, link.to);
    }

    private static int root(int[] parent, int node) {
        int at = node;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }
}
