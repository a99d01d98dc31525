package org.nightline.pressure.internal;

import java.util.function.DoubleUnaryOperator;

/** Finds where a rising function passes zero, by false position with the Illinois rule. */
final class Roots {
    private Roots() {}

    static double between(double from, double to, DoubleUnaryOperator function) {
        double low = from;
        double high = to;
        double below = function.applyAsDouble(low);
        double above = function.applyAsDouble(high);
        if (below >= 0 || above <= 0) {
            return below >= 0 ? low : high;
        }
        int side = 0;
        for (int step = 0; step < 200 && high - low > 1e-11; step++) {
            double x = (low * above - high * below) / (above - below);
            double value = function.applyAsDouble(x);
            if (Math.abs(value) < 1e-11) {
                return x;
            }
            if (value > 0) {
                high = x;
                above = value;
                below /= side > 0 ? 2 : 1;
                side = 1;
            } else {
                low = x;
                below = value;
                above /= side < 0 ? 2 : 1;
                side = -1;
            }
        }
        return high;
    }
}
