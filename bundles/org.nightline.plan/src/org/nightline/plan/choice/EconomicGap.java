package org.nightline.plan.choice;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;

/**
 * How far the leakage lies above the economic level, over the sound zones for which both are known. All in m³/day.
 *
 * @param saved by the plan, in those zones
 */
public record EconomicGap(int zones, double leakage, double level, double saved) {
    public static Optional<EconomicGap> of(Plan plan) {
        Predicate<ZoneChoices> isKnown =
                zone -> zone.leakage().isMeasured() && zone.economicLevel().isPresent();
        List<ZoneChoices> known = plan.zones.stream().filter(isKnown).toList();
        return known.isEmpty()
                ? Optional.empty()
                : Optional.of(new EconomicGap(
                        known.size(),
                        known.stream()
                                .mapToDouble(zone -> zone.leakage().most())
                                .sum(),
                        known.stream()
                                .mapToDouble(zone -> zone.economicLevel().orElseThrow())
                                .sum(),
                        Totals.of(plan.actions.stream()
                                        .filter(action -> isKnown.test(plan.zoneOf(action)))
                                        .toList())
                                .dailySaving()
                                .likely()));
    }

    public double gap() {
        return leakage - level;
    }

    /** Returns the percentage of the gap that the plan saves, or nothing where there is no gap. */
    public OptionalDouble closedPercent() {
        return gap() > 0 ? OptionalDouble.of(Math.min(100, 100 * saved / gap())) : OptionalDouble.empty();
    }
}
