package org.nightline.locate.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nightline.core.Cancellation;
import org.nightline.hydraulics.inp.Options;
import org.nightline.hydraulics.run.LoadedModel;
import org.nightline.hydraulics.solver.ModelDay;
import org.nightline.hydraulics.solver.SteadyState;
import org.nightline.locate.loggers.Covariance;
import org.nightline.locate.loggers.LoggedSteps;
import org.nightline.locate.loggers.Loggers;

/**
 * Fits one factor on a model's roughness, and one on the use of each of its largest users, to how the logged pressures
 * fall as the inflow rises. Each logger's own mean is taken off, since its level may be wrong. Where the loggers say
 * little, a factor stays near 1.
 */
final class ModelFit {
    private static final int SAMPLES = 72;
    private static final double NUDGE = 0.05;
    /** A large user takes this share of the model's use. */
    private static final double LARGE = 0.05;

    private static final int MOST_USERS = 6;
    private static final double NONE = -0.999;
    /** The share of the head loss that no such factors would explain. */
    private static final double UNEXPLAINED = 0.02;

    /** Each large user's share of the model's use, by its junction, the largest first. */
    final Map<Integer, Double> shares = new LinkedHashMap<>();
    /** The junctions of the large users whose demand is fitted. */
    final int[] users;
    /** Whether much water comes in at junctions, as negative demands. */
    final boolean hasSupplies;

    private final LoadedModel model;
    private final ModelDay own;
    private final List<Loggers.Logger> loggers;
    private final LoggedSteps steps;
    private final Cancellation cancellation;
    private final int[] sampled;
    /** The logarithm of the factor on roughness, then each user's factor less 1. */
    private final double[] values;

    private double squares;

    ModelFit(
            LoadedModel model,
            ModelDay own,
            List<Loggers.Logger> loggers,
            LoggedSteps steps,
            Cancellation cancellation) {
        this.model = model;
        this.own = own;
        this.loggers = loggers;
        this.steps = steps;
        this.cancellation = cancellation;
        List<Integer> byFlow = IntStream.range(0, steps.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> steps.inflows()[i]))
                .toList();
        int count = Math.min(SAMPLES, byFlow.size());
        sampled = IntStream.range(0, count)
                .map(i -> byFlow.get((2 * i + 1) * byFlow.size() / (2 * count)))
                .toArray();
        double[] use = own.meanUse();
        double all = DoubleStream.of(use).filter(flow -> flow > 0).sum();
        hasSupplies = -DoubleStream.of(use).filter(flow -> flow < 0).sum() > LARGE * all;
        IntStream.range(0, use.length)
                .filter(i -> use[i] > LARGE * all && use[i] < all)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -use[i]))
                .forEach(i -> shares.put(i, use[i] / all));
        users = shares.keySet().stream()
                .limit(Math.min(MOST_USERS, loggers.size() / 2))
                .mapToInt(i -> i)
                .toArray();
        values = new double[1 + users.length];
        for (int pass = 0; pass < 10 && improve() > 0.01; pass++) {
            cancellation.check();
        }
    }

    double roughnessFactor() {
        return Math.exp(values[0]);
    }

    double useFactor(int user) {
        return 1 + values[1 + user];
    }

    /** Returns the large users whose factors move so much of the zone's demand that errors of roughness would not explain them. */
    List<Integer> doubtedUsers() {
        return IntStream.range(0, users.length)
                .filter(user -> Math.abs(Math.log(useFactor(user))) > 1
                        && Math.abs(useFactor(user) - 1) * shares.get(users[user]) > 2 * LARGE)
                .boxed()
                .toList();
    }

    /** Returns the sum of the squared residuals, for choosing between fits. */
    double squares() {
        return squares;
    }

    SteadyState newState() {
        return state(values);
    }

    private SteadyState state(double[] tried) {
        double[] factors = new double[model.network().junctions()];
        Arrays.fill(factors, 1);
        IntStream.range(0, users.length).forEach(user -> factors[users[user]] += tried[1 + user]);
        return new SteadyState(
                model.network(), model.sparsity(), own.withUseTimes(factors), steps.districts(), Math.exp(tried[0]));
    }

    /** Returns the modelled pressures by logger and then by chosen step, with NaN where the model has no valid solution. */
    double[][] pressures(SteadyState state, LoggedSteps logged, int[] chosen) {
        double[][] pressures = new double[loggers.size()][chosen.length];
        for (int i = 0; i < chosen.length; i++) {
            boolean sound = state.solve(logged.conditions().get(chosen[i]), cancellation);
            for (int k = 0; k < pressures.length; k++) {
                pressures[k][i] = sound ? state.pressure(loggers.get(k).junction()) : Double.NaN;
            }
        }
        return pressures;
    }

    /** Returns a fitted value's prior standard deviation. A roughness height affects the loss far less than a coefficient does. */
    private double spread(int value) {
        return value > 0 ? 0.7 : model.network().options().friction == Options.Friction.DARCY_WEISBACH ? 1.5 : 0.3;
    }

    /** @return the largest move, in one step of Gauss and Newton's method */
    private double improve() {
        double[][] here = pressures(state(values), steps, sampled);
        double[] misfit = centred((k, i) -> steps.pressures()[k][sampled[i]] - here[k][i]);
        double[] swing = centred((k, i) -> here[k][i]);
        squares = Covariance.dot(misfit, misfit);
        double variance =
                (squares + sampled.length * UNEXPLAINED * UNEXPLAINED * Covariance.dot(swing, swing)) / misfit.length
                        + 1e-6;
        double[][] slopes = new double[values.length][];
        var normal = new Covariance(values.length);
        double[] right = new double[values.length];
        for (int p = 0; p < values.length; p++) {
            double[] nudged = values.clone();
            nudged[p] += NUDGE;
            double[][] there = pressures(state(nudged), steps, sampled);
            slopes[p] = centred((k, i) ->
                    Double.isNaN(steps.pressures()[k][sampled[i]]) ? Double.NaN : (there[k][i] - here[k][i]) / NUDGE);
            double prior = variance / Math.pow(spread(p), 2);
            for (int q = 0; q <= p; q++) {
                normal.add(p, q, Covariance.dot(slopes[p], slopes[q]) + (p == q ? prior : 0));
            }
            right[p] = Covariance.dot(slopes[p], misfit) - prior * values[p];
        }
        double[] step = normal.factor().solve(right);
        for (int p = 1; p < values.length; p++) {
            // A user cannot take less than nothing, so one that would is held, and the others move without it.
            if (values[p] <= NONE && step[p] < 0) {
                normal.add(p, p, 1e9 * normal.get(p, p));
                step = normal.factor().solve(right);
            }
        }
        double largest = 0;
        for (int p = 0; p < values.length; p++) {
            double next = Math.clamp(
                    values[p] + Math.clamp(step[p], -spread(p), spread(p)),
                    p > 0 ? NONE : -3 * spread(p),
                    3 * spread(p));
            largest = Math.max(largest, Math.abs(next - values[p]));
            values[p] = next;
        }
        return largest;
    }

    /** Returns a value of each logger at each sampled step, minus that logger's mean. An unknown value becomes zero. */
    private double[] centred(ToDoubleBiFunction<Integer, Integer> value) {
        return IntStream.range(0, loggers.size())
                .boxed()
                .flatMapToDouble(k -> {
                    double[] each = IntStream.range(0, sampled.length)
                            .mapToDouble(i -> value.applyAsDouble(k, i))
                            .toArray();
                    double mean = LoggedSteps.mean(each);
                    return DoubleStream.of(each).map(one -> Double.isNaN(one) ? 0 : one - mean);
                })
                .toArray();
    }
}
