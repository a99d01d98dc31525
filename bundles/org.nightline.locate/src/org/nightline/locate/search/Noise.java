package org.nightline.locate.search;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.nightline.locate.loggers.Covariance;

/**
 * The noise in one day's vector, learnt from the days so far. Neighbouring loggers rise and fall together as demand moves
 * about, so it is a whole covariance. The changes between days show its slow part. The many hours fill in the rest.
 */
final class Noise {
    /** The days that are remembered. */
    private static final double MEMORY = 42;
    /** In m. */
    private static final double LEAST_PRESSURE = 0.0005;
    /** As a share of the mean inflow. */
    private static final double LEAST_FLOW = 0.003;
    /** A day counts for no more than so many ordinary days, since it may hold a burst. */
    private static final double MOST_WEIGHT = 3;

    private final Bands bands;
    private final double meanUse;
    private final double[] counts;
    private Covariance daily;
    private Covariance hourly;
    private Covariance estimate;
    private int days;

    Noise(Bands bands, double meanUse) {
        this.bands = bands;
        this.meanUse = meanUse;
        counts = new double[bands.rows()];
        daily = new Covariance(counts.length);
        hourly = new Covariance(counts.length);
        estimate = combined();
    }

    void learn(Day before, Day day) {
        double[] change = new double[counts.length];
        Arrays.setAll(change, row -> day.unexplained[row] - before.unexplained[row]);
        double[] known = known(change);
        double[] white = estimate.factor().whiten(known);
        double weight = days < 4 ? 1 : Math.min(1, MOST_WEIGHT * counts.length / (Covariance.dot(white, white) + 1e-9));
        double kept = 1 - 1 / MEMORY;
        days++;
        daily = daily.times(kept);
        hourly = hourly.times(kept);
        Arrays.setAll(counts, row -> kept * counts[row] + (Double.isNaN(change[row]) ? 0 : 1));
        daily.add(weight / 2, known);
        for (int hour = 0; hour < 24; hour++) {
            int band = bands.of(hour);
            double[] own = new double[counts.length];
            for (int k = 0; k < bands.loggers; k++) {
                own[bands.pressureRow(band, k)] = day.scatter[hour][k] - before.scatter[hour][k];
            }
            hourly.add(weight / 2 / bands.hours(band) / (bands.hours(band) - 1), known(own));
        }
        estimate = combined();
    }

    private static double[] known(double[] values) {
        return DoubleStream.of(values)
                .map(value -> Double.isNaN(value) ? 0 : value)
                .toArray();
    }

    private Covariance combined() {
        var sum = new Covariance(counts.length);
        for (int i = 0; i < counts.length; i++) {
            for (int j = 0; j <= i; j++) {
                sum.add(
                        i,
                        j,
                        (daily.get(i, j) + hourly.get(i, j))
                                / Math.sqrt(Math.max(1, counts[i]) * Math.max(1, counts[j])));
            }
            // A few days show correlations that are not there.
            double shrinking = bands.isPressure(i) ? Math.min(1, bands.loggers / 12.0 / Math.max(1, counts[i])) : 0.25;
            double least = bands.isPressure(i) ? LEAST_PRESSURE : LEAST_FLOW * meanUse;
            sum.add(i, i, shrinking * sum.get(i, i) + least * least);
        }
        return sum;
    }

    /** Tells whether enough days have shown the noise of a row. */
    boolean knows(int row) {
        return counts[row] > 2.5;
    }

    /** Returns the covariance of the difference between the means of two periods of so many days. */
    Covariance between(int days, int otherDays) {
        return estimate.times(1.0 / days + 1.0 / otherDays);
    }
}
