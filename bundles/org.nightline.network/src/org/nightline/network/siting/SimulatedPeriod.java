package org.nightline.network.siting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nightline.core.Cancellation;
import org.nightline.core.series.LocalClock;
import org.nightline.hydraulics.inp.Changes;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.run.DaySums;
import org.nightline.hydraulics.run.LoadedModel;
import org.nightline.hydraulics.solver.Leaks;
import org.nightline.hydraulics.solver.Simulation;
import org.nightline.hydraulics.solver.State;

/** A full simulation of a model, reduced to what a set of valves is judged by. Heads are in feet. */
final class SimulatedPeriod {
    private static final long WEEK = 7L * LocalClock.DAY;

    /** One solved instant, and the customers' total demand in it. */
    record Step(long time, double demand) {}

    final List<Step> steps = new ArrayList<>();
    /** By node. */
    final double[] lowestHead;
    /** By node: the index of the step with its lowest head. */
    final int[] lowestStep;
    /** By node. */
    final double[] highestHead;
    /** By node: the highest head in the second half of the period, which shows whether a tank fills again. */
    final double[] refilledHead;
    /** By link: the greatest flow, in cubic feet a second. */
    final double[] greatestFlow;

    final DaySums day;
    private final Network network;
    private final long duration;
    private boolean sound = true;

    /** @param others see every step too */
    SimulatedPeriod(LoadedModel model, Changes changes, Cancellation cancellation, Simulation.Observer... others) {
        network = model.network();
        duration = duration(network);
        day = new DaySums(model);
        lowestHead = new double[network.nodes().size()];
        lowestStep = new int[lowestHead.length];
        refilledHead = new double[lowestHead.length];
        greatestFlow = new double[network.links().size()];
        Arrays.fill(lowestHead, Double.POSITIVE_INFINITY);
        Arrays.fill(refilledHead, Double.NEGATIVE_INFINITY);
        highestHead = refilledHead.clone();
        new Simulation(network, model.sparsity(), changes, Leaks.of(network, changes), network.options().accuracy)
                .run(
                        duration,
                        (state, converged) -> {
                            observe(state, converged);
                            for (Simulation.Observer other : others) {
                                other.observe(state, converged);
                            }
                        },
                        cancellation::requested);
    }

    /** Returns the model's own duration, but at most a week, and at least two days where tanks must be seen to fill. */
    static long duration(Network network) {
        return Math.clamp(network.options().duration, tanks(network).length > 0 ? 2L * LocalClock.DAY : 0, WEEK);
    }

    static int[] tanks(Network network) {
        return IntStream.range(network.junctions(), network.nodes().size())
                .filter(i -> network.nodes().get(i).tank.isPresent())
                .toArray();
    }

    /** Returns the length of the period that the daily leakage comes from, as in the network analysis. */
    static long leakagePeriod(Network network) {
        return Math.min(network.options().duration, LocalClock.DAY);
    }

    private void observe(State state, boolean converged) {
        sound &= converged && state.imbalance().isEmpty();
        if (state.time() <= leakagePeriod(network)) {
            day.observe(state, converged);
        }
        double demand = 0;
        for (int i = 0; i < lowestHead.length; i++) {
            double head = state.head[i];
            highestHead[i] = head > highestHead[i] ? head : highestHead[i];
            if (head < lowestHead[i]) {
                lowestHead[i] = head;
                lowestStep[i] = steps.size();
            }
            if (i < network.junctions()) {
                demand += Math.max(0, state.demand[i]);
            } else if (2 * state.time() >= duration) {
                refilledHead[i] = Math.max(refilledHead[i], head);
            }
        }
        for (int k = 0; k < greatestFlow.length; k++) {
            double flow = Math.abs(state.flow[k]);
            greatestFlow[k] = flow > greatestFlow[k] ? flow : greatestFlow[k];
        }
        steps.add(new Step(state.time(), demand));
    }

    /** Tells whether every step converged, with flows that add up. */
    boolean isSound() {
        return sound;
    }

    /** In m³/day. */
    double dailyLeakage() {
        return day.dailyLeakage();
    }

    /** In m. */
    double lowestPressure(int junction) {
        return Network.FOOT * (lowestHead[junction] - network.nodes().get(junction).elevation);
    }

    /** In cubic feet a second. */
    double greatestFlow(String link) {
        return greatestFlow[network.link(link).orElseThrow()];
    }

    /** Returns the index of a tank among the nodes. New junctions come before the tanks, so it is counted from the end. */
    int same(int tank, Network other) {
        return tank + network.nodes().size() - other.nodes().size();
    }
}
