package org.nightline.locate.loggers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class CovarianceTest {
    /** Returns L Lᵀ for the columns of L (2, 1, 0), (0, 2, 1) and (0, 0, 3). */
    private static Covariance example() {
        var covariance = new Covariance(3);
        covariance.add(1, new double[] {2, 1, 0});
        covariance.add(0.25, new double[] {0, 4, 2});
        covariance.add(2, 2, 9);
        return covariance;
    }

    @Test
    void aSystemIsSolved() {
        assertArrayEquals(new double[] {1, -2, 3}, example().factor().solve(new double[] {0, -2, 26}), 1e-8);
    }

    @Test
    void whiteningUndoesTheFactor() {
        assertArrayEquals(new double[] {1, 2, 3}, example().factor().whiten(new double[] {2, 5, 11}), 1e-8);
        double[][] white = example().factor().whiten(new double[][] {{2, 0}, {5, 2}, {11, 1}});
        assertArrayEquals(new double[] {2, 1}, white[1], 1e-8);
        assertArrayEquals(new double[] {3, 0}, white[2], 1e-8);
    }

    @Test
    void theFirstAxisLiesAlongTheLargestError() {
        var covariance = new Covariance(2);
        covariance.add(1, new double[] {3, 4});
        assertEquals(5, Math.abs(Covariance.dot(covariance.axes()[0], new double[] {3, 4})), 1e-8);
    }
}
