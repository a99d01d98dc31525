package org.nightline.locate.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.rules.Statistics;
import org.nightline.core.series.LocalClock;
import org.nightline.hydraulics.driven.Conditions;
import org.nightline.locate.loggers.Covariance;
import org.nightline.locate.loggers.LoggedSteps;

/**
 * How each logger's pressure has changed since the leak began, at the same inflow and hour of the day, and the noise in
 * those changes. The hours fall into bands from the quietest to the busiest, since use makes more noise by day, and a
 * leak more signal. A vector holds each band's loggers in turn.
 */
final class PressureChanges {
    static final int BANDS = 4;
    /** In m. No logger resolves less. */
    private static final double LEAST_NOISE = 0.003;

    /** @param conditions the mean of the band, at an hour that stands for it */
    record Band(Conditions conditions, double inflow) {}

    final List<Band> bands = new ArrayList<>();
    final double[] values;
    final int loggers;
    private final Covariance noise;
    private final int[] bandOfHour = new int[24];

    PressureChanges(Calibration calibration, LoggedSteps after) {
        LoggedSteps before = calibration.steps;
        loggers = calibration.loggers.size();
        sortHours(after);
        double[][] past = residuals(calibration, before, calibration.modelled);
        double[][] since = residuals(calibration, after, calibration.simulate(after));
        values = new double[BANDS * loggers];
        double[] spans = new double[values.length];
        for (int k = 0; k < loggers; k++) {
            takeOffUsual(before, past[k], after, since[k]);
            for (int band = 0; band < BANDS; band++) {
                double[] now = inBand(after, since[k], band);
                int then = inBand(before, past[k], band).length;
                values[band * loggers + k] = now.length == 0 ? 0 : LoggedSteps.mean(now);
                spans[band * loggers + k] = 1 / (now.length + 1e-6) + 1 / (then + 1e-6);
            }
        }
        noise = noise(before, past, spans);
    }

    private void sortHours(LoggedSteps steps) {
        double[] means = new double[24];
        Arrays.setAll(
                means,
                hour -> IntStream.range(0, steps.size())
                        .filter(i -> steps.hour(i) == hour)
                        .mapToDouble(i -> steps.inflows()[i])
                        .average()
                        .orElse(Double.NaN));
        List<Integer> hours = IntStream.range(0, 24)
                .filter(hour -> !Double.isNaN(means[hour]))
                .boxed()
                .sorted(Comparator.comparingDouble(hour -> means[hour]))
                .toList();
        Arrays.fill(bandOfHour, -1);
        for (int band = 0; band < BANDS; band++) {
            List<Integer> own = hours.subList(band * hours.size() / BANDS, (band + 1) * hours.size() / BANDS);
            for (int hour : own) {
                bandOfHour[hour] = band;
            }
            bands.add(new Band(
                    Conditions.mean(
                            own.get(own.size() / 2),
                            IntStream.range(0, steps.size())
                                    .filter(i -> own.contains(steps.hour(i)))
                                    .mapToObj(steps.conditions()::get)
                                    .toList()),
                    own.stream().mapToDouble(hour -> means[hour]).average().orElseThrow()));
        }
    }

    private static double[][] residuals(Calibration calibration, LoggedSteps steps, double[][] modelled) {
        double[][] residuals = new double[modelled.length][steps.size()];
        for (int k = 0; k < modelled.length; k++) {
            for (int i = 0; i < steps.size(); i++) {
                residuals[k][i] =
                        steps.pressures()[k][i] - modelled[k][i] - calibration.usualDifference(k, steps.inflows()[i]);
            }
        }
        return residuals;
    }

    /** Like with like: what is usual at each hour of the day comes off both periods. */
    private static void takeOffUsual(LoggedSteps before, double[] past, LoggedSteps after, double[] since) {
        double[] sums = new double[24];
        double[] counts = new double[24];
        for (int i = 0; i < past.length; i++) {
            if (!Double.isNaN(past[i])) {
                sums[before.hour(i)] += past[i];
                counts[before.hour(i)]++;
            }
        }
        Arrays.setAll(since, i -> since[i] - sums[after.hour(i)] / counts[after.hour(i)]);
        // Each reading is a part of its own hour's mean, which hides some of its noise.
        Arrays.setAll(past, i -> {
            double count = counts[before.hour(i)];
            return count < 2 ? Double.NaN : (past[i] - sums[before.hour(i)] / count) * Math.sqrt(count / (count - 1));
        });
    }

    private double[] inBand(LoggedSteps steps, double[] series, int band) {
        return IntStream.range(0, series.length)
                .filter(i -> bandOfHour[steps.hour(i)] == band)
                .mapToDouble(i -> series[i])
                .filter(Double::isFinite)
                .toArray();
    }

    /**
     * Neighbours rise and fall together as use shifts about, and for hours on end. So the noise is split into its
     * principal components, each with its own size in each band, and its own persistence.
     */
    private Covariance noise(LoggedSteps steps, double[][] past, double[] spans) {
        double[] scales = new double[loggers];
        Arrays.setAll(scales, k -> Math.sqrt(LEAST_NOISE * LEAST_NOISE + meanSquare(inBand(steps, past[k], 0))));
        double[][] scaled = new double[steps.size()][loggers];
        var moments = new Covariance(loggers);
        double[] known = Stream.of(past)
                .mapToDouble(own ->
                        (1.0 + DoubleStream.of(own).filter(Double::isFinite).count()) / (1 + own.length))
                .toArray();
        for (int i = 0; i < scaled.length; i++) {
            for (int k = 0; k < loggers; k++) {
                scaled[i][k] = Double.isNaN(past[k][i]) ? 0 : past[k][i] / scales[k] / Math.sqrt(known[k]);
            }
            moments.add(1, scaled[i]);
        }
        double[][] components = moments.axes();
        double[][] scores = Stream.of(components)
                .map(axis -> Stream.of(scaled)
                        .mapToDouble(row -> Covariance.dot(row, axis))
                        .toArray())
                .toArray(double[][]::new);
        double[] persistence = Stream.of(scores)
                .mapToDouble(score -> persistence(score, LocalClock.DAY / steps.step()))
                .toArray();
        var covariance = new Covariance(values.length);
        for (int band = 0; band < BANDS; band++) {
            int first = band * loggers;
            double[] variances = Stream.of(scores)
                    .mapToDouble(score -> meanSquare(inBand(steps, score, first / loggers)))
                    .toArray();
            // The smallest components of a sample are smaller than the truth.
            double least = Math.min(1, Statistics.median(variances));
            for (int m = 0; m < loggers; m++) {
                double[] axis = new double[values.length];
                for (int k = 0; k < loggers; k++) {
                    axis[first + k] = components[m][k] * scales[k] * Math.sqrt(spans[first + k]);
                }
                covariance.add(Math.max(least, variances[m]) * persistence[m], axis);
            }
        }
        IntStream.range(0, spans.length).forEach(i -> covariance.add(i, i, LEAST_NOISE * LEAST_NOISE * spans[i]));
        return covariance;
    }

    private static double meanSquare(double[] values) {
        return values.length == 0 ? 0 : Covariance.dot(values, values) / values.length;
    }

    /** How many steps are worth one that is independent: the sum of the autocorrelations, while they stand out. */
    private static double persistence(double[] series, int longest) {
        double squares = Covariance.dot(series, series);
        double sum = 1;
        for (int lag = 1; lag <= longest; lag++) {
            double product = 0;
            for (int i = lag; i < series.length; i++) {
                product += series[i] * series[i - lag];
            }
            if (!(product > squares / Math.sqrt(series.length))) {
                break;
            }
            sum += 2 * product / squares;
        }
        return sum;
    }

    /** The covariance of the values, as a copy. */
    Covariance noise() {
        return noise.copy();
    }

    /** One logger's mean over the bands of a vector. */
    double overDay(double[] vector, int logger) {
        return IntStream.range(0, BANDS)
                .mapToDouble(band -> vector[band * loggers + logger])
                .average()
                .orElseThrow();
    }
}
