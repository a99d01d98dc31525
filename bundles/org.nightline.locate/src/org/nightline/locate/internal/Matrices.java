package org.nightline.locate.internal;

import java.util.stream.IntStream;

/** The little dense algebra that a few dozen loggers need. Matrices are symmetric, and held by row. */
final class Matrices {
    private Matrices() {}

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** Adds weight × v vᵀ. */
    static void addSquare(double[][] matrix, double weight, double[] v) {
        for (int i = 0; i < v.length; i++) {
            double factor = weight * v[i];
            for (int j = 0; factor != 0 && j < v.length; j++) {
                matrix[i][j] += factor * v[j];
            }
        }
    }

    /** The rows of Cholesky's L, each as far as the diagonal. */
    static double[][] cholesky(double[][] matrix) {
        double[][] lower = new double[matrix.length][];
        for (int i = 0; i < matrix.length; i++) {
            lower[i] = new double[i + 1];
            for (int j = 0; j <= i; j++) {
                double rest = matrix[i][j] - dot(lower[j], lower[i]);
                lower[i][j] = j < i ? rest / lower[j][j] : Math.sqrt(Math.max(rest, 1e-12 * matrix[i][i]));
            }
        }
        return lower;
    }

    /** L⁻¹ v. Noise of the covariance L Lᵀ becomes independent values with a variance of 1. */
    static double[] whiten(double[][] lower, double[] v) {
        double[] white = new double[v.length];
        for (int i = 0; i < v.length; i++) {
            white[i] = (v[i] - dot(lower[i], white)) / lower[i][i];
        }
        return white;
    }

    /** The x of A x = b. Only the lower half of A is read. */
    static double[] solve(double[][] matrix, double[] right) {
        double[][] lower = cholesky(matrix);
        double[] x = whiten(lower, right);
        for (int i = x.length - 1; i >= 0; i--) {
            x[i] /= lower[i][i];
            for (int j = 0; j < i; j++) {
                x[j] -= lower[i][j] * x[i];
            }
        }
        return x;
    }

    /** One in each row, by Jacobi's rotations. The matrix is left diagonal. */
    static double[][] eigenvectors(double[][] matrix) {
        int size = matrix.length;
        double[][] vectors = new double[size][size];
        IntStream.range(0, size).forEach(i -> vectors[i][i] = 1);
        boolean turned = true;
        for (int sweep = 0; turned && sweep < 30; sweep++) {
            turned = false;
            for (int p = 0; p < size; p++) {
                for (int q = p + 1; q < size; q++) {
                    if (Math.abs(matrix[p][q]) > 1e-6 * Math.sqrt(Math.abs(matrix[p][p] * matrix[q][q])) + 1e-12) {
                        double angle = Math.atan2(2 * matrix[p][q], matrix[p][p] - matrix[q][q]) / 2;
                        double cos = Math.cos(angle);
                        double sin = Math.sin(angle);
                        rotate(matrix[p], matrix[q], cos, sin);
                        rotate(vectors[p], vectors[q], cos, sin);
                        for (double[] row : matrix) {
                            double first = row[p];
                            row[p] = cos * first + sin * row[q];
                            row[q] = cos * row[q] - sin * first;
                        }
                        turned = true;
                    }
                }
            }
        }
        return vectors;
    }

    private static void rotate(double[] a, double[] b, double cos, double sin) {
        for (int i = 0; i < a.length; i++) {
            double first = a[i];
            a[i] = cos * first + sin * b[i];
            b[i] = cos * b[i] - sin * first;
        }
    }
}
