package org.nightline.nightflow.events;

/**
 * How far a level moved at a day, in m³/h.
 *
 * @param change less what the drift around it explains; NaN where a side has no values
 * @param plain with no regard to drift
 * @param error its standard error
 * @param before the level that it moved from
 */
record Shift(double change, double plain, double error, double before) {
    /** The days on each side that give the levels, and those that give the drift. */
    private static final int SIDE = 10;

    private static final int DRIFT_SIDE = 14;

    /** The square of a slope's score at which half of it is believed. */
    private static final double DRIFT_DOUBT = 15;

    /**
     * Compares the days on the two sides of one, as far as the steps before and after it.
     *
     * @param lags whether the level has hours of the daytime
     *
     */
    static Shift of(DailyLevel level, long[] days, int from, int at, int to, boolean lags) {
        // A change starts at some hour of the day before its first night, so that day's hours are of neither level.
        int next = lags && to - at > 1 ? at + 1 : at;
        int first = lags && from > 0 ? from + 1 : from;
        var early = new Stretch(level.values, days, Math.max(first, at - SIDE), at);
        var late = new Stretch(level.values, days, next, Math.min(to, at + SIDE));
        var longEarly = new Stretch(level.values, days, Math.max(first, at - DRIFT_SIDE), at);
        var longLate = new Stretch(level.values, days, next, Math.min(to, at + DRIFT_SIDE));
        double noise = level.noise[at];
        double spread = longEarly.spread + longLate.spread;
        double slope = spread > 0 ? (longEarly.covariance + longLate.covariance) / spread : 0;
        double evidence = slope * slope * spread / (noise * noise);
        // A slope that noise would explain is mostly ignored, but over a gap it is all there is to go by.
        boolean overGap = days[at] - days[at - 1] > ComparableDays.WEEK;
        slope *= evidence / (evidence + (overGap ? 1 : DRIFT_DOUBT));
        double plain = late.mean - early.mean;
        double change = plain - slope * (late.day - early.day);
        double scatter = early.scatter(slope) + late.scatter(slope);
        double local = Math.sqrt(scatter / Math.max(1, early.count + late.count - 2));
        return new Shift(
                change * plain <= 0 ? 0 : Math.abs(change) < 2 * Math.abs(plain) ? change : 2 * plain,
                plain,
                Math.max(noise, local) * Math.sqrt(1.0 / early.count + 1.0 / late.count),
                early.mean);
    }

    /** Returns the change in standard errors, or 0 where it is not known. */
    double score() {
        return Double.isNaN(change) ? 0 : Math.abs(change) / error;
    }

    /** The sums of least squares over some days. */
    private static final class Stretch {
        int count;
        double day;
        double mean;
        double spread;
        double covariance;
        double squares;

        Stretch(double[] values, long[] days, int from, int to) {
            for (int i = from; i < to; i++) {
                if (!Double.isNaN(values[i])) {
                    double x = days[i] - days[0];
                    count++;
                    day += x;
                    mean += values[i];
                    spread += x * x;
                    covariance += x * values[i];
                    squares += values[i] * values[i];
                }
            }
            spread -= day * day / count;
            covariance -= day * mean / count;
            squares -= mean * mean / count;
            day /= count;
            mean /= count;
        }

        double scatter(double slope) {
            return Math.max(0, squares - 2 * slope * covariance + slope * slope * spread);
        }
    }
}
