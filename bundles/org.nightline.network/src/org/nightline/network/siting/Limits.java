package org.nightline.network.siting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.nightline.core.series.LocalClock;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.inp.Node;
import org.nightline.hydraulics.inp.Tank;

/**
 * What the valves must leave at the junctions and in the tanks, in feet. The full simulation is held to the limits
 * themselves. The design instants are held to targets, which are raised wherever the full simulation falls short.
 */
final class Limits {
    /** In m: what a junction without customers keeps, so that no main drains or draws in groundwater. */
    static final double LEAST_IN_MAINS = 1;
    /** The share of its depth by which a tank may stand lower than today. */
    static final double TANK_TOLERANCE = 0.05;

    private static final double CENTIMETRE = 0.01 / Network.FOOT;

    /**
     * The least rise of a tank over some of the design instants.
     *
     * @param weights turn the flow into the tank at each instant into a rise of its level
     */
    record Filling(int tank, double[] weights, double rise) {}

    /** By junction. */
    final double[] targets;

    final List<Filling> fillings;
    private final Network network;
    private final SimulatedPeriod today;
    private final double[] floors;

    private Limits(Limits other, double[] targets, List<Filling> fillings) {
        network = other.network;
        today = other.today;
        floors = other.floors;
        this.targets = targets;
        this.fillings = fillings;
    }

    /** @param minimum the customers' minimum pressure, in m */
    Limits(Network network, SimulatedPeriod today, DesignInstants instants, double minimum) {
        this.network = network;
        this.today = today;
        floors = new double[network.junctions()];
        targets = new double[floors.length];
        int[] tanks = SimulatedPeriod.tanks(network);
        // Any change shifts the times at which pumps switch, and with them today's lowest pressures.
        double noise = (tanks.length > 0 ? 20 : 3) * CENTIMETRE;
        boolean anyCustomers = network.nodes().stream().anyMatch(Node::hasCustomers);
        for (int i = 0; i < floors.length; i++) {
            Node node = network.nodes().get(i);
            boolean served = node.hasCustomers() || !anyCustomers;
            double wanted = node.elevation + (served ? minimum : Math.min(minimum, LEAST_IN_MAINS)) / Network.FOOT;
            double lowest = today.lowestHead[i];
            floors[i] =
                    !today.day.isConnected(i) ? Double.NEGATIVE_INFINITY : lowest >= wanted ? wanted : lowest - noise;
            int junction = i;
            double sampled = instants.states().stream()
                    .mapToDouble(state -> state.head(junction))
                    .min()
                    .orElseThrow();
            // The instants may miss a junction's lowest head, so they are given only the room that the full period has.
            targets[i] = sampled - Math.max(CENTIMETRE, lowest - floors[i] - 2 * CENTIMETRE);
        }
        fillings = new ArrayList<>();
        for (int tank : tanks) {
            fillings.add(filling(tank, instants, j -> 1));
            fillings.add(filling(tank, instants, j -> instants.states().get(j).filling(tank) > 0 ? 1 : 0));
        }
    }

    private Filling filling(int node, DesignInstants instants, IntToDoubleFunction counts) {
        Tank tank = tank(node);
        double area = (tank.volume(tank.highest()) - tank.volume(tank.lowest())) / depth(node);
        double[] weights = IntStream.range(0, instants.size())
                .mapToDouble(
                        j -> area > 0 ? counts.applyAsDouble(j) * instants.weights()[j] * LocalClock.DAY / area : 0)
                .toArray();
        double rise = IntStream.range(0, weights.length)
                .mapToDouble(j -> weights[j] * instants.states().get(j).filling(node))
                .sum();
        return new Filling(node, weights, rise - TANK_TOLERANCE / 2 * depth(node));
    }

    private Tank tank(int node) {
        return network.nodes().get(node).tank.orElseThrow();
    }

    private double depth(int node) {
        return Math.max(CENTIMETRE, tank(node).highest() - tank(node).lowest());
    }

    /**
     * Returns stricter targets where a full simulation breaks a limit, or nothing where it keeps them all.
     *
     * @param margins by which the same valves passed each junction's target in the design instants
     */
    Optional<Limits> tightenedAfter(SimulatedPeriod run, double[] margins) {
        boolean broken = false;
        double[] raised = targets.clone();
        for (int i = 0; i < floors.length; i++) {
            double lack = floors[i] - run.lowestHead[i];
            if (lack > 0) {
                broken = true;
                raised[i] += Math.max(0, margins[i]) + lack + 2 * CENTIMETRE;
            }
        }
        List<Filling> stricter = new ArrayList<>();
        for (Filling filling : fillings) {
            int tank = filling.tank;
            int same = run.same(tank, network);
            double lack = Math.max(
                            today.lowestHead[tank] - run.lowestHead[same],
                            today.refilledHead[tank] - run.refilledHead[same])
                    - TANK_TOLERANCE * depth(tank);
            double empty = tank(tank).lowest() + CENTIMETRE;
            lack = run.lowestHead[same] <= empty && today.lowestHead[tank] > empty ? Math.max(lack, depth(tank)) : lack;
            broken |= lack > 0;
            stricter.add(
                    lack > 0
                            ? new Filling(
                                    tank,
                                    filling.weights,
                                    filling.rise + Math.min(lack, TANK_TOLERANCE / 4 * depth(tank)))
                            : filling);
        }
        return broken ? Optional.of(new Limits(this, raised, stricter)) : Optional.empty();
    }
}
