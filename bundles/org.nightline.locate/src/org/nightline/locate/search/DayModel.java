package org.nightline.locate.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Cancellation;
import org.nightline.hydraulics.driven.Conditions;
import org.nightline.hydraulics.inp.Link;
import org.nightline.hydraulics.solver.SteadyState;
import org.nightline.locate.loggers.LoggedSteps;

/** The tuned model with leaks in it, solved for the bands of a day. One thread uses it at a time. */
final class DayModel {
    /** A band counts where this share of its hours is known. */
    private static final double ENOUGH = 0.65;

    /** @param flows by band and then by link */
    record Solution(double[] values, double[][] flows) {}

    final TunedModel model;
    final Bands bands;
    private final Cancellation cancellation;
    /** One for each band, so that a solution starts near its answer. */
    private final List<SteadyState> states;

    DayModel(TunedModel model, Bands bands, Cancellation cancellation) {
        this.model = model;
        this.bands = bands;
        this.cancellation = cancellation;
        states = Stream.generate(model::newState).limit(Bands.COUNT).toList();
    }

    /** @param leaks in m³/h, by pipe */
    private double[] draws(Map<Integer, Double> leaks, int band) {
        double[] draws = model.oldLeaks.clone();
        leaks.forEach((pipe, flow) -> {
            Link link = model.network.links().get(pipe);
            draws[link.from] += bands.leakFactor(band) * flow / 2;
            draws[link.to] += bands.leakFactor(band) * flow / 2;
        });
        return draws;
    }

    /** Returns the loggers' pressures, which are NaN where the model has no valid solution, and each district's leaks. */
    Solution solve(List<Conditions> conditions, Map<Integer, Double> leaks) {
        var solution = new Solution(new double[bands.rows()], new double[Bands.COUNT][]);
        for (int band = 0; band < Bands.COUNT; band++) {
            SteadyState state = states.get(band);
            boolean sound = state.solve(conditions.get(band), draws(leaks, band), cancellation);
            for (int k = 0; k < bands.loggers; k++) {
                solution.values[bands.pressureRow(band, k)] = sound ? state.pressure(model.junctions[k]) : Double.NaN;
            }
            for (Map.Entry<Integer, Double> leak : leaks.entrySet()) {
                int district = model.districts.of(model.network.links().get(leak.getKey()).from);
                solution.values[bands.flowRow(band, district)] += bands.leakFactor(band) * leak.getValue();
            }
            solution.flows[band] = state.flows();
        }
        return solution;
    }

    /** Solves, and gives the effect of a small leak at every node, from the matrices that are then still factored. */
    Signatures linearise(List<Conditions> conditions, Map<Integer, Double> leaks) {
        Solution solution = solve(conditions, leaks);
        double[][] effects = new double[bands.rows()][];
        for (int band = 0; band < Bands.COUNT; band++) {
            double factor = bands.leakFactor(band);
            for (int k = 0; k < bands.loggers; k++) {
                double[] rises = states.get(band).risesForMovedUse(model.junctions[k]);
                for (int node = 0; node < rises.length; node++) {
                    rises[node] *= factor;
                }
                effects[bands.pressureRow(band, k)] = rises;
            }
            for (int district = 0; district < bands.districts; district++) {
                effects[bands.flowRow(band, district)] = new double[model.oldLeaks.length];
            }
            for (int node = 0; node < model.oldLeaks.length; node++) {
                effects[bands.flowRow(band, model.districts.of(node))][node] = factor;
            }
        }
        double[] shares = IntStream.range(0, model.network.junctions())
                .mapToDouble(states.getLast()::share)
                .toArray();
        return new Signatures(model.network, solution, effects, shares);
    }

    /**
     * Solves each hour of a day, and carries the mean residual of each band over to that band's mean conditions. So the day
     * can later be solved with other leaks at a twelfth of the cost.
     *
     * @return nothing where too few of the hours are logged, or can be solved
     */
    Optional<Day> reduce(LoggedDay logged, Map<Integer, Double> leaks) {
        double[][] scatter = new double[24][];
        double[] observed = new double[bands.rows()];
        List<Conditions> means = new ArrayList<>();
        for (int band = 0; band < Bands.COUNT; band++) {
            SteadyState state = states.get(band);
            double[] draws = draws(leaks, band);
            List<Conditions> solved = new ArrayList<>();
            List<double[]> residuals = new ArrayList<>();
            for (LoggedDay.Hour hour : logged.hours()) {
                if (bands.of(hour.conditions().hour()) == band && state.solve(hour.conditions(), draws, cancellation)) {
                    double[] own = new double[bands.loggers];
                    Arrays.setAll(own, k -> hour.pressures()[k] - state.pressure(model.junctions[k]));
                    solved.add(hour.conditions());
                    residuals.add(own);
                    scatter[hour.conditions().hour()] = own;
                }
            }
            if (solved.size() < ENOUGH * bands.hours(band)) {
                return Optional.empty();
            }
            means.add(Conditions.mean(bands.typicalHour(band), solved));
            if (!state.solve(means.getLast(), draws, cancellation)) {
                return Optional.empty();
            }
            for (int k = 0; k < bands.loggers; k++) {
                int logger = k;
                double[] known = residuals.stream()
                        .mapToDouble(own -> own[logger])
                        .filter(Double::isFinite)
                        .toArray();
                double mean = known.length < ENOUGH * bands.hours(band) ? Double.NaN : LoggedSteps.mean(known);
                observed[bands.pressureRow(band, k)] = mean + state.pressure(model.junctions[k]);
                residuals.forEach(own -> own[logger] -= mean);
            }
            System.arraycopy(means.getLast().uses(), 0, observed, bands.flowRow(band, 0), bands.districts);
        }
        Arrays.setAll(
                scatter,
                hour -> scatter[hour] != null
                        ? scatter[hour]
                        : DoubleStream.generate(() -> Double.NaN)
                                .limit(bands.loggers)
                                .toArray());
        return Optional.of(new Day(logged.date(), means, observed, scatter));
    }
}
