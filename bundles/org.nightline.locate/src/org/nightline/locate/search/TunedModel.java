package org.nightline.locate.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nightline.core.Cancellation;
import org.nightline.hydraulics.driven.Conditions;
import org.nightline.hydraulics.driven.Districts;
import org.nightline.hydraulics.driven.Drive;
import org.nightline.hydraulics.inp.Link;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.run.LoadedModel;
import org.nightline.hydraulics.solver.ModelDay;
import org.nightline.hydraulics.solver.SteadyState;
import org.nightline.locate.loggers.Covariance;
import org.nightline.locate.loggers.LoggedSteps;

/**
 * A model whose pipes and demands are fitted to the first week of a record. There are far more of them than readings, so
 * each moves as little as its assumed error allows. Each logger may have any offset.
 */
final class TunedModel {
    /** The power of the flow in a pipe's head loss. */
    static final double EXPONENT = 1.852;

    /** Standard errors before the fit: of the logarithm of one resistance and of all together, and of one demand. */
    private static final double RESISTANCE_ERROR = 0.3;

    private static final double DEMAND_ERROR = 0.3;
    /** The share of the inflow that may be lost through an old leak, at a place that is not known. */
    private static final double OLD_LEAK = 0.05;
    /** In m. */
    private static final double OFFSET_ERROR = 3;

    private static final double LEAST_NOISE = 0.002;
    /** The fit's cost grows with the square of its readings. */
    private static final int MOST_READINGS = 300;

    private static final int PASSES = 3;

    final Network network;
    final Districts districts;
    /** The loggers' junctions. */
    final int[] junctions;
    /** By node, in m³/h: what old leaks draw. */
    final double[] oldLeaks;

    /** By junction, in m³/h: the standard error of what old leaks draw. */
    final double[] leakErrors;

    private final LoadedModel model;
    private final ModelDay day;
    private final Cancellation cancellation;
    private final int links;
    /** In standard errors: the links' resistances, the junctions' demands, their old leaks, and all resistances together. */
    private final double[] values;

    private double unexplained;

    TunedModel(
            LoadedModel model,
            ModelDay day,
            Districts districts,
            int[] junctions,
            List<LoggedDay> week,
            Cancellation cancellation) {
        this.model = model;
        this.day = day;
        this.districts = districts;
        this.junctions = junctions.clone();
        this.cancellation = cancellation;
        network = model.network();
        links = network.links().size();
        values = new double[links + 2 * network.junctions() + 1];
        oldLeaks = new double[network.nodes().size()];
        List<LoggedDay.Hour> hours =
                week.stream().flatMap(each -> each.hours().stream()).toList();
        double use = hours.stream()
                .mapToDouble(hour -> LoggedDay.use(hour.conditions()))
                .average()
                .orElse(0);
        double length = DoubleStream.of(model.lengths()).sum() + 1e-9;
        leakErrors = DoubleStream.of(model.lengths())
                .map(own -> OLD_LEAK * use * Math.sqrt(own / length))
                .toArray();
        List<List<LoggedDay.Hour>> groups = groups(hours);
        for (int pass = 0; pass < PASSES; pass++) {
            improve(groups);
        }
    }

    /** Sorts the hours by their use, and apart where pumps ran, so that each group is one state of the network. */
    private List<List<LoggedDay.Hour>> groups(List<LoggedDay.Hour> hours) {
        double most = hours.stream().mapToDouble(this::pumped).max().orElse(0);
        List<List<LoggedDay.Hour>> groups = new ArrayList<>();
        int parts = Math.clamp(MOST_READINGS / junctions.length / (most > 0 ? 2 : 1), 2, 4);
        for (boolean pumping : new boolean[] {false, true}) {
            List<LoggedDay.Hour> own = hours.stream()
                    .filter(hour -> pumped(hour) > most / 2 == pumping)
                    .sorted(Comparator.comparingDouble(hour -> LoggedDay.use(hour.conditions())))
                    .toList();
            for (int part = 0; part < parts && own.size() >= 3 * parts; part++) {
                // The groups are narrower at night, where the use changes most from hour to hour.
                groups.add(own.subList(edge(part, parts, own.size()), edge(part + 1, parts, own.size())));
            }
        }
        return groups;
    }

    private static int edge(int part, int parts, int size) {
        return (int) Math.ceil(size * Math.pow((double) part / parts, 1.4));
    }

    private double pumped(LoggedDay.Hour hour) {
        List<Drive> drives = districts.drives();
        return IntStream.range(0, drives.size())
                .filter(d -> drives.get(d).kind() == Drive.Kind.FLOW
                        && network.links().get(drives.get(d).index()).pump.isPresent())
                .mapToDouble(d -> hour.conditions().driven()[d])
                .sum();
    }

    SteadyState newState() {
        double[] demands = new double[network.junctions()];
        Arrays.setAll(demands, i -> Math.exp(DEMAND_ERROR * values[links + i]));
        double[] resistances = new double[links];
        Arrays.setAll(resistances, k -> Math.exp(RESISTANCE_ERROR * (values[k] + values[values.length - 1])));
        return new SteadyState(network, model.sparsity(), day.withUseTimes(demands), districts, 1)
                .withResistancesTimes(resistances);
    }

    /** One group's part of the fit, by logger. */
    private record Linear(double[] misfits, double[] variances, double[][] slopes) {}

    /** Takes one step of Gauss and Newton's method, solved among the readings and not among the many values. */
    private void improve(List<List<LoggedDay.Hour>> groups) {
        List<Linear> parts = groups.parallelStream().map(this::linearise).toList();
        int count = junctions.length;
        int size = parts.size() * count;
        double[][] slopes =
                parts.stream().flatMap(part -> Arrays.stream(part.slopes)).toArray(double[][]::new);
        var covariance = new Covariance(size);
        double[] right = new double[size];
        IntStream.range(0, size).parallel().forEach(i -> {
            Linear part = parts.get(i / count);
            right[i] = part.misfits[i % count] + Covariance.dot(slopes[i], values);
            covariance.add(i, i, part.variances[i % count]);
            for (int j = 0; j <= i; j++) {
                covariance.add(
                        i,
                        j,
                        Covariance.dot(slopes[i], slopes[j])
                                + ((i - j) % count == 0 ? OFFSET_ERROR * OFFSET_ERROR : 0));
            }
        });
        double[] weights = size == 0 ? right : covariance.factor().solve(right);
        unexplained = Covariance.dot(weights, right) / Math.max(1, size);
        double[] next = new double[values.length];
        for (int i = 0; i < size; i++) {
            for (int p = 0; p < next.length; p++) {
                next[p] += weights[i] * slopes[i][p];
            }
        }
        Arrays.setAll(values, p -> Math.clamp(next[p], -4, 4));
        for (int i = 0; i < leakErrors.length; i++) {
            oldLeaks[i] = leakErrors[i] * values[links + leakErrors.length + i];
        }
    }

    private Linear linearise(List<LoggedDay.Hour> group) {
        SteadyState state = newState();
        double[][] residuals = new double[junctions.length][group.size()];
        for (int i = 0; i < group.size(); i++) {
            boolean sound = state.solve(group.get(i).conditions(), oldLeaks, cancellation);
            for (int k = 0; k < junctions.length; k++) {
                residuals[k][i] = sound ? group.get(i).pressures()[k] - state.pressure(junctions[k]) : Double.NaN;
            }
        }
        Conditions mean = Conditions.mean(
                group.get(group.size() / 2).conditions().hour(),
                group.stream().map(LoggedDay.Hour::conditions).toList());
        boolean sound = state.solve(mean, oldLeaks, cancellation);
        double[] flows = state.flows();
        var linear = new Linear(
                new double[junctions.length],
                new double[junctions.length],
                new double[junctions.length][values.length]);
        for (int k = 0; k < junctions.length; k++) {
            double[] known =
                    DoubleStream.of(residuals[k]).filter(Double::isFinite).toArray();
            if (!sound || known.length < 2) {
                linear.variances[k] = 1e6;
                continue;
            }
            double misfit = LoggedSteps.mean(known);
            linear.misfits[k] = misfit;
            linear.variances[k] = LEAST_NOISE * LEAST_NOISE
                    + 2
                            * DoubleStream.of(known)
                                    .map(each -> Math.pow(each - misfit, 2))
                                    .sum()
                            / known.length
                            / (known.length - 1);
            double[] rises = state.risesForMovedUse(junctions[k]);
            double[] slopes = linear.slopes[k];
            for (int p = 0; p < links; p++) {
                Link link = network.links().get(p);
                slopes[p] = link.kind.isPipe()
                        ? RESISTANCE_ERROR * (rises[link.to] - rises[link.from]) * flows[p] / EXPONENT
                        : 0;
                slopes[slopes.length - 1] += slopes[p];
            }
            for (int i = 0; i < leakErrors.length; i++) {
                double use = mean.uses()[districts.of(i)];
                slopes[links + i] = Double.isNaN(use) ? 0 : DEMAND_ERROR * use * state.share(i) * rises[i];
                slopes[links + leakErrors.length + i] = leakErrors[i] * rises[i];
            }
        }
        return linear;
    }

    /** Returns χ² for each reading of the fit. It is about 1, or less, where the model is as good as was assumed. */
    double unexplained() {
        return unexplained;
    }
}
