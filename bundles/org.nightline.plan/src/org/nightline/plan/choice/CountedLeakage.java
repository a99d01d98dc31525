package org.nightline.plan.choice;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.nightline.core.rules.TopDownLosses;

/**
 * The leakage that a plan may count in a zone, in m³/day.
 *
 * @param bottomUp what the readings show; where they show none, the most that the zone's flows could save together
 * @param isMeasured whether the readings show it
 * @param ownFactor the share of it that the zone's own top-down losses leave room for
 * @param utilityFactor the share of the rest that the utility's audit leaves room for
 */
public record CountedLeakage(double bottomUp, boolean isMeasured, double ownFactor, double utilityFactor) {
    public static CountedLeakage of(OptionalDouble measured, List<Part> offered, Optional<TopDownLosses> topDown) {
        double bottomUp = measured.orElseGet(() -> largestOfEachGroup(offered).stream()
                .mapToDouble(Double::doubleValue)
                .sum());
        return new CountedLeakage(bottomUp, measured.isPresent(), shareAllowed(bottomUp, topDown), 1);
    }

    private static Collection<Double> largestOfEachGroup(List<Part> offered) {
        return offered.stream()
                .filter(Part::isFlow)
                .collect(Collectors.toMap(
                        Part::group, part -> part.remedy().saving().high(), Math::max))
                .values();
    }

    /** Returns the share of a leakage that fits within the top-down losses and their margin. */
    static double shareAllowed(double leakage, Optional<TopDownLosses> topDown) {
        return topDown.filter(losses -> leakage > losses.ceiling())
                .map(losses -> losses.ceiling() / leakage)
                .orElse(1.0);
    }

    public CountedLeakage scaled(double byUtility) {
        return new CountedLeakage(bottomUp, isMeasured, ownFactor, byUtility);
    }

    /** Returns the factor on the zone's leakage and on every flow. */
    public double factor() {
        return ownFactor * utilityFactor;
    }

    /** Returns the most that all of the zone's actions can save together. */
    public double most() {
        return factor() * bottomUp;
    }
}
