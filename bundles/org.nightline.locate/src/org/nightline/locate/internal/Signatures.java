package org.nightline.locate.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.nightline.core.Cancellation;
import org.nightline.core.rules.Statistics;
import org.nightline.hydraulics.inp.Link;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.solver.SteadyState;
import org.nightline.locate.loggers.Covariance;
import org.nightline.locate.loggers.Loggers;

/**
 * The changes that the model gives at the loggers when the leak is on a pipe, and not spread like use. Every pipe's come
 * from the factored matrix, as if the network were linear. A leak can be larger than the flow in its street, so those of
 * the few likeliest pipes are then solved in full.
 */
final class Signatures {
    /** Of the size of one band's changes, since a leak may follow the pressure more or less than a plain hole. */
    private static final double BAND_ERROR = 0.08;
    /** Of any one change, since one instant stands for a whole band. */
    private static final double LEAST_ERROR = 0.02;

    private final Calibration calibration;
    private final Network network;
    private final List<Loggers.Logger> loggers;
    private final List<BandModel> bands = new ArrayList<>();
    private final Map<Integer, double[]> solved = new HashMap<>();
    private final Cancellation cancellation;

    /**
     * @param rises by logger, then by node, for 1 m³/h that is moved there from the general use
     */
    private record BandModel(
            PressureChanges.Band band,
            SteadyState state,
            double leak,
            double[] pressures,
            double[] flows,
            double[][] rises) {}

    Signatures(Calibration calibration, PressureChanges changes, double nightLeak, Cancellation cancellation) {
        this.cancellation = cancellation;
        this.calibration = calibration;
        network = calibration.model.network();
        loggers = calibration.loggers;
        for (PressureChanges.Band band : changes.bands) {
            SteadyState state = calibration.fit.newState();
            state.solve(band.conditions(), cancellation);
            double[] pressures = loggers.stream()
                    .mapToDouble(logger -> state.pressure(logger.junction()))
                    .toArray();
            // A hole lets out less by day, as the square root of the pressure.
            double ratio = bands.isEmpty()
                    ? 1
                    : Math.max(1, Statistics.median(pressures))
                            / Math.max(1, Statistics.median(bands.getFirst().pressures));
            double[][] rises = loggers.stream()
                    .map(logger -> state.risesForMovedUse(logger.junction()))
                    .toArray(double[][]::new);
            bands.add(new BandModel(
                    band,
                    state,
                    Math.min(band.inflow(), nightLeak * Math.sqrt(ratio)),
                    pressures,
                    state.flows(),
                    rises));
        }
    }

    double[] of(int pipe) {
        if (isSolved(pipe)) {
            return solved.get(pipe);
        }
        Link link = network.links().get(pipe);
        return vector((band, k) -> band.leak * (band.rises[k][link.from] + band.rises[k][link.to]) / 2);
    }

    private double[] vector(ToDoubleBiFunction<BandModel, Integer> value) {
        double[] vector = new double[bands.size() * loggers.size()];
        Arrays.setAll(vector, i -> value.applyAsDouble(bands.get(i / loggers.size()), i % loggers.size()));
        return vector;
    }

    /**
     * By how much more than the model's the pressures rise when as much use is taken away as the leak adds. Where the
     * model has its use in the wrong places, every pipe's changes are out by this. Where its pipes are wrong, none is.
     */
    double[] misplacedUse() {
        return vector((each, k) -> calibration.usualDifference(k, each.band.inflow() - each.leak)
                - calibration.usualDifference(k, each.band.inflow()));
    }

    /** Adds the doubt that a large user takes nothing, or twice its share. That is the use which the leak is set against. */
    void addErrorOfUsers(Covariance covariance) {
        calibration.fit.shares.forEach((junction, share) ->
                covariance.add(share * share, vector((band, k) -> band.leak * band.rises[k][junction])));
    }

    boolean isSolved(int pipe) {
        return solved.containsKey(pipe);
    }

    /** Where the model has no sound solution with the leak, the linear changes stand. */
    void solve(int pipe) {
        solved.put(
                pipe,
                place(pipe)
                        ? vector((band, k) -> band.state.pressure(loggers.get(k).junction()) - band.pressures[k])
                        : of(pipe));
    }

    private boolean place(int pipe) {
        return bands.stream().allMatch(each -> each.state.solve(each.band.conditions(), pipe, each.leak, cancellation));
    }

    /**
     * Adds how far a pipe's changes may be out, when each pipe's resistance is wrong by itself. Such an error shows where
     * the leak changes that pipe's flow, and at the loggers that lie behind it.
     *
     * @param error the standard deviation of a resistance, as a share of it
     */
    void addModelError(Covariance covariance, int pipe, double error) {
        double[] changes = of(pipe);
        for (int band = 0; band < bands.size(); band++) {
            int first = band * loggers.size();
            double[] own = new double[changes.length];
            System.arraycopy(changes, first, own, first, loggers.size());
            covariance.add(BAND_ERROR * BAND_ERROR, own);
        }
        IntStream.range(0, changes.length).forEach(i -> covariance.add(i, i, Math.pow(LEAST_ERROR * changes[i], 2)));
        if (!place(pipe)) {
            return;
        }
        Map<BandModel, double[]> flows = new IdentityHashMap<>();
        bands.forEach(band -> flows.put(band, band.state.flows()));
        for (int p = 0; p < network.links().size(); p++) {
            int index = p;
            Link link = network.links().get(p);
            if (link.kind.isPipe()) {
                double[] effect = vector((band, k) -> (band.rises[k][link.from] - band.rises[k][link.to])
                        * (flows.get(band)[index] - band.flows[index]));
                if (Covariance.dot(effect, effect) > 1e-9) {
                    covariance.add(error * error, effect);
                }
            }
        }
    }

    /** Returns the leak's mean flow over the day, in m³/h. */
    double meanLeak() {
        return bands.stream().mapToDouble(BandModel::leak).average().orElseThrow();
    }
}
