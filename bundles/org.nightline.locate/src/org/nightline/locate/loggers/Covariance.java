package org.nightline.locate.loggers;

import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/** The covariance of some readings, built up one source of error at a time. Commons Math decomposes it. */
public final class Covariance {
    /** The share that is added to the diagonal, so that rounding cannot leave the matrix singular. */
    private static final double RIDGE = 1e-11;

    /** Each row as far as the diagonal. */
    private final double[][] lower;

    public Covariance(int size) {
        lower = new double[size][];
        for (int i = 0; i < size; i++) {
            lower[i] = new double[i + 1];
        }
    }

    public static double dot(double[] a, double[] b) {
        return new ArrayRealVector(a, false).dotProduct(new ArrayRealVector(b, false));
    }

    public double get(int i, int j) {
        return lower[Math.max(i, j)][Math.min(i, j)];
    }

    /** Adds to one entry and its mirror image. */
    public void add(int i, int j, double value) {
        lower[Math.max(i, j)][Math.min(i, j)] += value;
    }

    /** Adds an error of this variance that moves the readings in the proportions of a pattern. */
    public void add(double variance, double[] pattern) {
        for (int i = 0; i < pattern.length; i++) {
            double factor = variance * pattern[i];
            double[] row = lower[i];
            if (factor != 0) {
                for (int j = 0; j < row.length; j++) {
                    row[j] += factor * pattern[j];
                }
            }
        }
    }

    public Covariance times(double factor) {
        var scaled = new Covariance(lower.length);
        for (int i = 0; i < lower.length; i++) {
            for (int j = 0; j <= i; j++) {
                scaled.lower[i][j] = factor * lower[i][j];
            }
        }
        return scaled;
    }

    public Covariance copy() {
        return times(1);
    }

    private RealMatrix matrix() {
        double[][] full = new double[lower.length][lower.length];
        for (int i = 0; i < full.length; i++) {
            for (int j = 0; j < i; j++) {
                full[i][j] = lower[i][j];
                full[j][i] = lower[i][j];
            }
            full[i][i] = lower[i][i] * (1 + RIDGE) + Double.MIN_NORMAL;
        }
        return new Array2DRowRealMatrix(full, false);
    }

    /** Returns the principal axes, one in each row. */
    public double[][] axes() {
        return new EigenDecomposition(matrix()).getVT().getData();
    }

    public Factored factor() {
        return new Factored(new CholeskyDecomposition(matrix(), 0, 0));
    }

    /** A covariance as L Lᵀ. */
    public static final class Factored {
        private final CholeskyDecomposition decomposition;
        private final double[][] factor;

        private Factored(CholeskyDecomposition decomposition) {
            this.decomposition = decomposition;
            factor = decomposition.getL().getData();
        }

        /** Returns the inverse of the covariance times a vector. */
        public double[] solve(double[] vector) {
            return decomposition
                    .getSolver()
                    .solve(new ArrayRealVector(vector, false))
                    .toArray();
        }

        /** Returns L⁻¹ v, in which the errors are independent and have a variance of 1. */
        public double[] whiten(double[] vector) {
            double[] white = new double[vector.length];
            for (int i = 0; i < vector.length; i++) {
                white[i] = (vector[i] - dot(factor[i], white)) / factor[i][i];
            }
            return white;
        }

        /** Whitens every column of a matrix. Commons Math has no triangular solution for many columns at once. */
        public double[][] whiten(double[][] rows) {
            double[][] white = Stream.of(rows).map(double[]::clone).toArray(double[][]::new);
            for (int i = 0; i < white.length; i++) {
                double[] row = white[i];
                for (int j = 0; j < i; j++) {
                    double[] earlier = white[j];
                    double weight = factor[i][j];
                    for (int column = 0; column < row.length; column++) {
                        row[column] -= weight * earlier[column];
                    }
                }
                double inverse = 1 / factor[i][i];
                for (int column = 0; column < row.length; column++) {
                    row[column] *= inverse;
                }
            }
            return white;
        }
    }
}
