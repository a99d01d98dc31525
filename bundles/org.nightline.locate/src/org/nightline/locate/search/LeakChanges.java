package org.nightline.locate.search;

import java.util.Arrays;
import org.nightline.locate.loggers.Covariance;

/**
 * The normal equations for the changes of the known leaks' flows, in m³/h.
 *
 * @param large a change such as a repair brings
 * @param usual the change of an ordinary day
 */
record LeakChanges(Covariance normal, double[] right, double large, double usual) {
    /** The weight that holds a change at its given value. */
    private static final double HELD = 1e9;

    /**
     * Leaks that lie near each other look alike, and a change is likelier at one of them than shared. So each pass favours those that changed most.
     *
     * @param held the change that a leak must have, or NaN where it is free
     * @param flows by which each can fall at most
     */
    double[] solve(double[] held, double[] flows) {
        double[] fixed = held.clone();
        double[] changes = new double[right.length];
        Arrays.fill(changes, large);
        for (int pass = 0, needed = 4; pass < needed; pass++) {
            Covariance matrix = normal.copy();
            double[] side = right.clone();
            for (int i = 0; i < changes.length; i++) {
                matrix.add(i, i, Double.isNaN(fixed[i]) ? 1 / (changes[i] * changes[i] + usual * usual) : HELD);
                side[i] += Double.isNaN(fixed[i]) ? 0 : HELD * fixed[i];
            }
            changes = matrix.factor().solve(side);
            for (int i = 0; i < changes.length; i++) {
                if (Double.isNaN(fixed[i]) && changes[i] < -flows[i]) {
                    fixed[i] = -flows[i];
                    needed = Math.max(needed, pass + 2);
                }
            }
        }
        return changes;
    }

    /** Solves with every leak free. */
    double[] solve(double[] flows) {
        double[] held = new double[flows.length];
        Arrays.fill(held, Double.NaN);
        return solve(held, flows);
    }
}
