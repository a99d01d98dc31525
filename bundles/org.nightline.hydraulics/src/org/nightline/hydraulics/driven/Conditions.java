package org.nightline.hydraulics.driven;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * What was logged at one time, as far as it decides the state of a model.
 *
 * @param hour of the clock, whose spread of demand and whose other settings the model keeps
 * @param uses all that each district draws, leaks included, in m³/h. NaN where that is not known.
 * @param driven the value of each {@link Drive}
 */
public record Conditions(int hour, double[] uses, double[] driven) {
    /** Returns the conditions of a model of which only the inflow is known. */
    public static Conditions of(int hour, double inflow) {
        return new Conditions(hour, new double[] {inflow}, new double[0]);
    }

    public static Conditions mean(int hour, List<Conditions> some) {
        return new Conditions(hour, mean(some, Conditions::uses), mean(some, Conditions::driven));
    }

    private static double[] mean(List<Conditions> some, Function<Conditions, double[]> part) {
        double[] mean = new double[part.apply(some.getFirst()).length];
        for (Conditions each : some) {
            Arrays.setAll(mean, i -> mean[i] + part.apply(each)[i] / some.size());
        }
        return mean;
    }
}
