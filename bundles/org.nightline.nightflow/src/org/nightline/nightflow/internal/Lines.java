package org.nightline.nightflow.internal;

/** Least-squares sums over any run of a series, each in constant time. A run leaves out its last index. */
final class Lines {
    private final double[] x;
    private final double[] y;
    private final double[] xx;
    private final double[] xy;
    private final double[] yy;

    Lines(long[] days, double[] values) {
        int size = values.length + 1;
        x = new double[size];
        y = new double[size];
        xx = new double[size];
        xy = new double[size];
        yy = new double[size];
        for (int i = 0; i < values.length; i++) {
            double day = days[i] - days[0];
            x[i + 1] = x[i] + day;
            y[i + 1] = y[i] + values[i];
            xx[i + 1] = xx[i] + day * day;
            xy[i + 1] = xy[i] + day * values[i];
            yy[i + 1] = yy[i] + values[i] * values[i];
        }
    }

    double mean(int from, int to) {
        return (y[to] - y[from]) / (to - from);
    }

    double meanDay(int from, int to) {
        return (x[to] - x[from]) / (to - from);
    }

    /** The sum of squares about the mean. */
    double scatter(int from, int to) {
        return Math.max(0, yy[to] - yy[from] - (y[to] - y[from]) * mean(from, to));
    }

    /** The days' sum of squares about their mean. */
    double spread(int from, int to) {
        return xx[to] - xx[from] - (x[to] - x[from]) * meanDay(from, to);
    }

    double covariance(int from, int to) {
        return xy[to] - xy[from] - (x[to] - x[from]) * mean(from, to);
    }

    /** The part of the scatter that a straight line explains. */
    double explained(int from, int to) {
        double covariance = covariance(from, to);
        return covariance * covariance / spread(from, to);
    }
}
