package org.nightline.hydraulics.solver;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How the active PRVs and PSVs of a factored matrix bear on each other. The matrix is symmetric only because it takes
 * what a valve draws at its free end as known. Yet part of that draw may come back through a bypass to the junction
 * that it fixes, or come from one that another valve fixes. This is the small system that closes those loops.
 */
final class ValveCoupling {
    private final Regulators regulators;
    private final Sparsity sparsity;
    private final double[] diagonal;
    private final double[] off;
    private final int[] active;
    /** For each valve, by row: the share of a draw there that comes from the junction which the valve fixes. */
    private final double[][] shares;

    ValveCoupling(Regulators regulators, Sparsity sparsity, double[] diagonal, double[] off) {
        this.regulators = regulators;
        this.sparsity = sparsity;
        this.diagonal = diagonal;
        this.off = off;
        active = IntStream.of(regulators.valves).filter(regulators::isActive).toArray();
        shares = new double[active.length][diagonal.length];
        for (int v = 0; v < active.length; v++) {
            shares[v][sparsity.row[regulators.fixedEnd(active[v])]] = HeadLoss.BIG;
            sparsity.solveAgain(diagonal, off, shares[v]);
        }
    }

    private int freeRow(int v) {
        int node = regulators.freeEnd(active[v]);
        return node < sparsity.row.length ? sparsity.row[node] : sparsity.row.length;
    }

    /** Newton's step for the valves' flows: what each must pass once the others, and its own bypass, have answered. */
    void correct(State state) {
        double[] lacking = new double[active.length];
        Arrays.setAll(lacking, v -> sign(v) * regulators.lacking(active[v]));
        double[] draws = solve((v, w) -> shares[v][freeRow(w)], lacking);
        double largest = 0;
        for (double flow : state.flow) {
            largest = Math.abs(flow) > largest ? Math.abs(flow) : largest;
        }
        double most = 1e-3 + 2 * largest;
        for (int v = 0; v < active.length; v++) {
            regulators.pass(active[v], state.flow[active[v]] + sign(v) * Math.clamp(draws[v], -most, most));
        }
    }

    /** Adds to the falls of head at one junction, for a draw at each row, those that reach it through the valves. */
    void complete(double[] falls) {
        double[] atFreeEnds = new double[active.length];
        Arrays.setAll(atFreeEnds, v -> falls[freeRow(v)]);
        double[] weights = solve((v, w) -> shares[w][freeRow(v)], atFreeEnds);
        for (int v = 0; v < active.length; v++) {
            for (int row = 0; row < falls.length; row++) {
                falls[row] += weights[v] * shares[v][row];
            }
        }
    }

    /**
     * Returns how far the head at each row rises for each foot by which an active valve's setting is raised.
     *
     * @param flows gains the change in the flow of each active valve, by link
     */
    double[] risesFor(int valve, double[] flows) {
        int raised = Arrays.binarySearch(active, valve);
        double[] supplied = new double[active.length];
        Arrays.setAll(
                supplied,
                v -> HeadLoss.BIG
                        * ((v == raised ? 1 : 0) - shares[raised][sparsity.row[regulators.fixedEnd(active[v])]]));
        double[] draws = solve((v, w) -> shares[v][freeRow(w)], supplied);
        double[] rises = new double[diagonal.length];
        rises[sparsity.row[regulators.fixedEnd(valve)]] = HeadLoss.BIG;
        for (int v = 0; v < active.length; v++) {
            rises[freeRow(v)] -= draws[v];
            flows[active[v]] = sign(v) * draws[v];
        }
        sparsity.solveAgain(diagonal, off, rises);
        return rises;
    }

    /** More flow through a PRV is a draw at its free end, and through a PSV a feed. */
    private double sign(int v) {
        return regulators.reduces(active[v]) ? 1 : -1;
    }

    private interface Matrix {
        double at(int row, int column);
    }

    /** Solves x = b + M x. The shares of one draw add up to 1 at most, so no pivoting is needed. */
    private static double[] solve(Matrix shares, double[] known) {
        int size = known.length;
        double[][] rows = new double[size][size];
        for (int v = 0; v < size; v++) {
            for (int w = 0; w < size; w++) {
                rows[v][w] = (v == w ? 1 + 1e-7 : 0) - shares.at(v, w);
            }
        }
        for (int v = 0; v < size; v++) {
            for (int w = 0; w < size; w++) {
                double factor = rows[w][v] / rows[v][v];
                if (w != v && factor != 0) {
                    for (int column = v; column < size; column++) {
                        rows[w][column] -= factor * rows[v][column];
                    }
                    known[w] -= factor * known[v];
                }
            }
        }
        Arrays.setAll(known, v -> known[v] / rows[v][v]);
        return known;
    }
}
