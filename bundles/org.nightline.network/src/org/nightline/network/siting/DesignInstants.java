package org.nightline.network.siting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nightline.core.Cancellation;
import org.nightline.core.series.LocalClock;
import org.nightline.hydraulics.inp.Changes;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.run.LoadedModel;
import org.nightline.hydraulics.solver.FrozenState;
import org.nightline.hydraulics.solver.Leaks;
import org.nightline.hydraulics.solver.Simulation;

/**
 * The few instants that stand for the whole period while valves are tried. Some have the lowest pressures, and others
 * give the day's leakage.
 *
 * @param states of the model as it is, the first being that in which most junctions have their lowest pressure
 * @param weights the share of the day that each stands for
 */
record DesignInstants(List<FrozenState> states, double[] weights) {
    /** Without tanks, the pressures follow the demand, so a quiet and a busy instant are enough. */
    private static final int BY_DEMAND = 2;

    private static final int BY_TIME = 6;
    private static final int MOST_LOW = 3;

    static DesignInstants of(LoadedModel model, Changes changes, SimulatedPeriod today, Cancellation cancellation) {
        Network network = model.network();
        Map<Integer, Double> weights = new LinkedHashMap<>();
        lowestSteps(network, today).forEach(step -> weights.put(step, 0.0));
        addTypicalSteps(network, today.steps, weights);
        // A second run costs less than keeping every step of the first.
        Map<Long, FrozenState> byTime = new HashMap<>();
        List<Long> times = weights.keySet().stream()
                .map(step -> today.steps.get(step).time())
                .toList();
        new Simulation(network, model.sparsity(), changes, Leaks.of(network, changes), network.options().accuracy)
                .run(
                        Math.min(
                                today.steps.getLast().time(), Collections.max(times) + network.options().hydraulicStep),
                        (state, converged) -> {
                            if (times.contains(state.time())) {
                                byTime.put(state.time(), new FrozenState(state));
                            }
                        },
                        cancellation::requested);
        return new DesignInstants(
                times.stream().map(byTime::get).toList(),
                weights.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    private static List<Integer> lowestSteps(Network network, SimulatedPeriod today) {
        int[] counts = new int[today.steps.size()];
        for (int i = 0; i < network.junctions(); i++) {
            counts[today.lowestStep[i]]++;
        }
        List<Integer> steps = IntStream.range(0, counts.length)
                .boxed()
                .sorted(Comparator.comparingInt(step -> -counts[step]))
                .limit(MOST_LOW)
                .toList();
        return steps.stream()
                .filter(step -> step.equals(steps.getFirst()) || counts[step] > 0.15 * network.junctions())
                .toList();
    }

    /** Splits the day into parts of equal length, and takes the step in the middle of each. */
    private static void addTypicalSteps(
            Network network, List<SimulatedPeriod.Step> steps, Map<Integer, Double> weights) {
        boolean tanks = SimulatedPeriod.tanks(network).length > 0;
        long end = Math.min(steps.getLast().time(), LocalClock.DAY);
        List<Integer> order = new ArrayList<>(IntStream.range(0, steps.size())
                .filter(i -> steps.get(i).time() < end)
                .boxed()
                .toList());
        if (order.isEmpty()) {
            weights.put(0, 1.0);
            return;
        }
        if (!tanks) {
            order.sort(Comparator.comparingDouble(i -> steps.get(i).demand()));
        }
        int parts = tanks ? BY_TIME : BY_DEMAND;
        long passed = 0;
        int part = 0;
        for (int step : order) {
            passed +=
                    Math.min(end, steps.get(step + 1).time()) - steps.get(step).time();
            for (; part < parts && passed >= (part + 0.5) * end / parts; part++) {
                weights.merge(step, 1.0 / parts, Double::sum);
            }
        }
    }

    int size() {
        return weights.length;
    }

    /** Returns the mean of a value over the day. */
    double mean(ToDoubleFunction<FrozenState> value) {
        return IntStream.range(0, size())
                .mapToDouble(j -> weights[j] * value.applyAsDouble(states.get(j)))
                .sum();
    }
}
