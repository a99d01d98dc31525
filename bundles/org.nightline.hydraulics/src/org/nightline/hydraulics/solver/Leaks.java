package org.nightline.hydraulics.solver;

import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nightline.core.rules.LeakageLaw;
import org.nightline.hydraulics.inp.Changes;
import org.nightline.hydraulics.inp.Network;

/**
 * The leak at each junction, in cubic feet a second at a head h in feet: fixed × h^0.5 + expanding × h^1.5 under
 * FAVAD, or fixed × h^exponent under the N1 law.
 */
public record Leaks(double[] fixed, double[] expanding, double exponent) {
    private static final double EPANET_DISCHARGE = 0.6;
    /** The flow through 1 mm² at a head of one foot. */
    private static final double JET = 3600e-6 * Math.sqrt(2 * LeakageLaw.GRAVITY * Network.FOOT) / Network.CFS;

    public static Leaks of(Network network, Changes changes) {
        return ofEffectiveAreas(
                network,
                k -> EPANET_DISCHARGE * changes.leakArea()[k],
                k -> EPANET_DISCHARGE * changes.leakExpansion()[k]);
    }
    /** From each link's Cd A₀ in mm² and Cd m in mm² for each metre. */
    public static Leaks ofEffectiveAreas(Network network, IntToDoubleFunction area, IntToDoubleFunction slope) {

        return new Leaks(
                network.spread(k -> JET * area.applyAsDouble(k)),
                network.spread(k -> JET * Network.FOOT * slope.applyAsDouble(k)),
                0.5);
    }

    /** Returns the leaks of some links, each as a whole and in the links' order. */
    public static Leaks ofLinks(Changes changes, int[] links) {
        return new Leaks(
                IntStream.of(links)
                        .mapToDouble(k -> JET * EPANET_DISCHARGE * changes.leakArea()[k])
                        .toArray(),
                IntStream.of(links)
                        .mapToDouble(k -> JET * Network.FOOT * EPANET_DISCHARGE * changes.leakExpansion()[k])
                        .toArray(),
                0.5);
    }

    public Leaks times(double factor) {
        return new Leaks(
                DoubleStream.of(fixed).map(each -> factor * each).toArray(),
                DoubleStream.of(expanding).map(each -> factor * each).toArray(),
                exponent);
    }

    /** Returns the flow of one leak, at a head in feet. */
    public double flow(int leak, double head) {
        double root = Math.sqrt(Math.max(0, head));
        return fixedFlow(leak, root) + expanding[leak] * head * root;
    }

    /** The part of a junction's leak that does not expand, at the square root of its head. */
    double fixedFlow(int node, double root) {
        return fixed[node] * (exponent == 0.5 ? root : Math.pow(root, 2 * exponent));
    }
}
