package org.nightline.network.siting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Minimises cost · x + penalty × t, with each x between its bounds, t ≥ 0, and row · x + t ≥ bound for every row. The
 * shortfall t gives it a solution in every case. It has few variables and many rows, so the dual simplex method takes
 * in only the rows that bind. A general tableau would be as large as the network, thousands of times in a search.
 */
final class LinearProgram {
    private static final double SLACK = 1e-6;

    record Optimum(double[] x, double shortfall) {}

    /** The last coefficient is that of t. */
    private record Row(double[] coefficients, double bound) {}

    private final int size;
    private final List<Row> rows = new ArrayList<>();

    LinearProgram(int size) {
        this.size = size;
    }

    void atLeast(double[] coefficients, double bound) {
        double[] all = Arrays.copyOf(coefficients, size + 1);
        all[size] = 1;
        rows.add(new Row(all, bound));
    }

    Optimum minimise(double[] cost, double penalty, double[] lower, double[] upper) {
        // It starts at the cheapest corner of the bounds. Each edge leaves one binding row and keeps to the others.
        double[] x = new double[size + 1];
        double[] prices = new double[size + 1];
        double[][] edges = new double[size + 1][size + 1];
        List<Row> all = new ArrayList<>(rows);
        for (int v = 0; v < size; v++) {
            x[v] = cost[v] >= 0 ? lower[v] : upper[v];
            edges[v][v] = cost[v] >= 0 ? 1 : -1;
            prices[v] = Math.abs(cost[v]) + 1e-12;
            all.add(bound(v, 1, lower[v]));
            all.add(bound(v, -1, -upper[v]));
        }
        edges[size][size] = 1;
        prices[size] = penalty;
        all.add(bound(size, 1, 0));
        for (int pivots = 0; pivots < 30 * (size + 1); pivots++) {
            Row worst = all.getFirst();
            double most = 0;
            for (Row row : all) {
                double lack = row.bound - dot(row.coefficients, x);
                if (lack > most) {
                    most = lack;
                    worst = row;
                }
            }
            if (most <= SLACK || !pivot(worst, most, x, prices, edges)) {
                break;
            }
        }
        double[] found = new double[size];
        Arrays.setAll(found, v -> Math.clamp(x[v], lower[v], upper[v]));
        return new Optimum(found, Math.max(0, x[size]));
    }

    private Row bound(int variable, double sign, double bound) {
        double[] coefficients = new double[size + 1];
        coefficients[variable] = sign;
        return new Row(coefficients, bound);
    }

    /** Moves along the cheapest edge that meets the row, and returns whether there is one. */
    private boolean pivot(Row row, double lack, double[] x, double[] prices, double[][] edges) {
        double[] gains = new double[size + 1];
        int cheapest = -1;
        for (int e = 0; e <= size; e++) {
            gains[e] = dot(row.coefficients, edges[e]);
            if (gains[e] > 1e-9 && (cheapest < 0 || prices[e] * gains[cheapest] < prices[cheapest] * gains[e])) {
                cheapest = e;
            }
        }
        if (cheapest < 0) {
            return false;
        }
        double[] edge = edges[cheapest];
        prices[cheapest] /= gains[cheapest];
        for (int v = 0; v <= size; v++) {
            edge[v] /= gains[cheapest];
            x[v] += lack * edge[v];
        }
        for (int e = 0; e <= size; e++) {
            if (e != cheapest) {
                prices[e] = Math.max(0, prices[e] - gains[e] * prices[cheapest]);
                for (int v = 0; v <= size; v++) {
                    edges[e][v] -= gains[e] * edge[v];
                }
            }
        }
        return true;
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
