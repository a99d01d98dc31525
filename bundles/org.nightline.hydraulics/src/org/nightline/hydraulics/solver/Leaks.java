package org.nightline.hydraulics.solver;

import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.nightline.core.rules.LeakageLaw;
import org.nightline.hydraulics.inp.Changes;
import org.nightline.hydraulics.inp.Network;

/**
 * The leak at each junction, in cubic feet a second at a head h in feet: fixed × h^0.5 + expanding × h^1.5 under
 * FAVAD, or fixed × h^exponent under the N1 law.
 */
public record Leaks(double[] fixed, double[] expanding, double exponent) {
    private static final double EPANET_DISCHARGE = 0.6;

    public static Leaks of(Network network, Changes changes) {
        return ofEffectiveAreas(
                network,
                k -> EPANET_DISCHARGE * changes.leakArea()[k],
                k -> EPANET_DISCHARGE * changes.leakExpansion()[k]);
    }
    /** From each link's Cd A₀ in mm² and Cd m in mm² for each metre. */
    public static Leaks ofEffectiveAreas(Network network, IntToDoubleFunction area, IntToDoubleFunction slope) {
        double jet = 3600e-6 * Math.sqrt(2 * LeakageLaw.GRAVITY * Network.FOOT) / Network.CFS;
        return new Leaks(
                network.spread(k -> jet * area.applyAsDouble(k)),
                network.spread(k -> jet * Network.FOOT * slope.applyAsDouble(k)),
                0.5);
    }

    public Leaks times(double factor) {
        return new Leaks(
                DoubleStream.of(fixed).map(each -> factor * each).toArray(),
                DoubleStream.of(expanding).map(each -> factor * each).toArray(),
                exponent);
    }
    /** The part of a junction's leak that does not expand, at the square root of its head. */
    double fixedFlow(int node, double root) {
        return fixed[node] * (exponent == 0.5 ? root : Math.pow(root, 2 * exponent));
    }
}
