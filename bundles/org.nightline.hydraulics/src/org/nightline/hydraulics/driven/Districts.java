package org.nightline.hydraulics.driven;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.hydraulics.inp.Link;
import org.nightline.hydraulics.inp.Network;

/**
 * The parts into which logged flows divide a model. A part that is fed only through logged links, and whose tanks are all
 * logged, has a water balance of its own. District 0 is the rest of the zone, and takes the rest of the inflow.
 */
public final class Districts {
    private final Network network;
    private final List<Drive> drives;
    private final List<List<Integer>> meeting;
    private final BitSet metered = new BitSet();
    private final BitSet loggedHeads = new BitSet();
    private final BitSet imposed = new BitSet();
    /** The nodes behind a meter that is subtracted from the zone's inflow. */
    private final BitSet outside = new BitSet();
    /** The districts whose use cannot be worked out. */
    private final BitSet unknown = new BitSet();

    private final BitSet outsideDistricts = new BitSet();
    private final int[] ofNode;
    private final boolean fillsTanks;
    private int count = 1;

    /** Returns the one district of a model that follows no logged values. */
    public static Districts none(Network network) {
        return new Districts(network, List.of(), Set.of(), link -> false);
    }

    /**
     * @param boundary the links whose logged flows are terms of an inflow from which some meter is subtracted
     * @param isShut tells whether the model keeps a link closed all day
     */
    public Districts(Network network, List<Drive> drives, Set<Integer> boundary, IntPredicate isShut) {
        this.network = network;
        this.drives = List.copyOf(drives);
        ofNode = new int[network.nodes().size()];
        meeting = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(ofNode.length)
                .toList();
        for (int k = 0; k < network.links().size(); k++) {
            if (link(k).kind != Link.Kind.PIPE || !isShut.test(k)) {
                meeting.get(link(k).from).add(k);
                meeting.get(link(k).to).add(k);
            }
        }
        drives.stream().filter(drive -> drive.kind() == Drive.Kind.FLOW).forEach(drive -> metered.set(drive.index()));
        drives.stream()
                .filter(drive -> drive.kind() == Drive.Kind.HEAD)
                .forEach(drive -> loggedHeads.set(drive.index()));
        for (int k : boundary) {
            BitSet behind = reach(IntStream.of(link(k).to), (next, node) -> !boundary.contains(next));
            if (behind.stream().noneMatch(this::isReservoir)
                    && hasCustomers(reach(IntStream.of(link(k).from), (next, node) -> !boundary.contains(next)))) {
                outside.or(behind);
            }
        }
        divide();
        BitSet held = reach(
                IntStream.range(network.junctions(), ofNode.length),
                (k, node) -> !metered.get(k) && (link(k).kind == Link.Kind.PIPE || link(k).from == node));
        metered.stream()
                .filter(k -> held.get(link(k).from) && held.get(link(k).to))
                .filter(k -> !drives.contains(new Drive(Drive.Kind.OUTLET_PRESSURE, k)))
                .forEach(imposed::set);
        // Where all the water passes through a tank, the zone's meter is taken to be at the tank's outlet.
        fillsTanks = hasCustomers(
                reach(IntStream.range(0, ofNode.length).filter(this::isReservoir), (k, node) -> !isTank(node)));
    }

    private void divide() {
        var seen = new BitSet();
        for (int k : metered.stream().toArray()) {
            for (int end : new int[] {link(k).from, link(k).to}) {
                if (seen.get(end)) {
                    continue;
                }
                BitSet part = reach(IntStream.of(end), (next, node) -> !metered.get(next));
                seen.or(part);
                boolean balanced =
                        part.stream().noneMatch(node -> isReservoir(node) || isTank(node) && !loggedHeads.get(node));
                if (balanced || outside.get(end)) {
                    unknown.set(count, !balanced);
                    outsideDistricts.set(count, outside.get(end));
                    part.stream().forEach(node -> ofNode[node] = count);
                    count++;
                }
            }
        }
    }

    private interface Passage {
        boolean leads(int link, int fromNode);
    }

    private BitSet reach(IntStream starts, Passage passage) {
        var reached = new BitSet();
        var open = new ArrayDeque<Integer>();
        starts.forEach(open::add);
        open.forEach(reached::set);
        while (!open.isEmpty()) {
            int node = open.remove();
            for (int k : meeting.get(node)) {
                int other = link(k).from == node ? link(k).to : link(k).from;
                if (!reached.get(other) && passage.leads(k, node)) {
                    reached.set(other);
                    open.add(other);
                }
            }
        }
        return reached;
    }

    private Link link(int index) {
        return network.links().get(index);
    }

    private boolean isTank(int node) {
        return network.nodes().get(node).tank.isPresent();
    }

    private boolean isReservoir(int node) {
        return node >= network.junctions() && !isTank(node);
    }

    private boolean hasCustomers(BitSet nodes) {
        return nodes.stream().anyMatch(node -> network.nodes().get(node).hasCustomers());
    }

    public List<Drive> drives() {
        return drives;
    }

    public int count() {
        return count;
    }

    public int of(int node) {
        return ofNode[node];
    }

    /** Tells whether the zone's inflow leaves out the water that a district draws. */
    public boolean isOutside(int district) {
        return outsideDistricts.get(district);
    }

    /** Tells whether a link's logged flow replaces its hydraulics. That needs another source of head on both of its sides. */
    public boolean isImposed(int link) {
        return imposed.get(link);
    }

    /** Tells whether the water that a logged tank stores has passed the zone's meters, and so is taken off the inflow. */
    public boolean isStoredFromInflow(int tank) {
        return isTank(tank) && !outside.get(tank) && (fillsTanks || ofNode[tank] > 0);
    }

    /**
     * Works out what each district draws. All flows are in m³/h.
     *
     * @param net by drive: the flow through a link, or into a tank
     */
    public double[] uses(double inflow, double[] net) {
        double[] uses = new double[count];
        uses[0] = inflow;
        for (int d = 0; d < net.length; d++) {
            int index = drives.get(d).index();
            if (drives.get(d).kind() == Drive.Kind.FLOW) {
                for (int end : new int[] {link(index).from, link(index).to}) {
                    if (ofNode[end] > 0) {
                        double gain = end == link(index).to ? net[d] : -net[d];
                        uses[ofNode[end]] += gain;
                        uses[0] -= outside.get(end) ? 0 : gain;
                    }
                }
            } else if (drives.get(d).kind() == Drive.Kind.HEAD && (ofNode[index] > 0 || isStoredFromInflow(index))) {
                uses[ofNode[index]] -= net[d];
            }
        }
        Arrays.setAll(uses, district -> unknown.get(district) ? Double.NaN : Math.max(0, uses[district]));
        return uses;
    }
}
