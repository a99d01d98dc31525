package org.nightline.plan.choice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.core.Remedy;

/** What is open to one zone in one year of a plan, after the actions that it has already. */
public final class ZoneYear {
    /** The money by which an option ranks below the same one with the recommended remedy. It only breaks the tie. */
    private static final double JUST_UNDER = 1e-3;

    /** An option's use of another remedy than the recommended one of its group. */
    public record Departure(Remedy recommended, Cause cause) {}

    public enum Cause {
        BUDGET,
        DECISION,
        DOES_NOT_PAY
    }

    /** The time from an action's start until its benefit ends, in years of the plan. */
    private record Use(double start, double end) {}

    public final ZoneChoices zone;
    public final Packages packages;
    /** The choices that the user's decisions allow. Empty stands for doing nothing. */
    public final List<Optional<PlanOption>> open = new ArrayList<>();

    private final ToDoubleFunction<PlanOption> worth;
    private final List<Part> parts;
    private final List<PlanOption> others;
    private final Map<Set<Part>, PlanOption> byParts = new HashMap<>();
    private final Set<Set<Part>> allowed = new HashSet<>();

    /**
     * @param approved the zone's recorded actions whose effect the readings do not show yet
     * @param earlier the zone's actions in the earlier years of this plan
     */
    ZoneYear(
            ZoneChoices zone,
            int year,
            List<PlanOption> approved,
            List<PlanOption> earlier,
            ForcedDecisions decisions,
            ToDoubleFunction<PlanOption> worth) {
        this.zone = zone;
        this.worth = worth;
        parts = zone.costed().stream()
                .flatMap(part -> available(part, year, earlier).stream())
                .toList();
        others = Stream.concat(approved.stream(), earlier.stream()).toList();
        packages = Packages.of(parts, new Valuation(zone, year, others), worth);
        List<PlanOption> options = packages.options();
        List<PlanOption> forced =
                year == 0 ? options.stream().filter(decisions::isIn).toList() : List.of();
        if (forced.isEmpty()) {
            open.add(Optional.empty());
        }
        (forced.isEmpty() ? options : forced)
                .stream()
                        .filter(option -> !decisions.isOut(option) && !decisions.isOutWith(option, earlier))
                        .forEach(option -> open.add(Optional.of(option)));
        if (parts.stream().anyMatch(part -> part.remedy().isRecommended())) {
            options.forEach(option -> byParts.put(Set.copyOf(option.parts()), option));
            open.forEach(choice -> choice.ifPresent(option -> allowed.add(Set.copyOf(option.parts()))));
        }
    }

    /** A group that has been used is closed, except to a survey that is repeated once its benefit has run out. */
    private Optional<Part> available(Part part, int year, List<PlanOption> earlier) {
        List<Use> uses = Stream.concat(
                        zone.commitments().stream()
                                .filter(taken -> taken.groups().containsKey(part.group()))
                                .map(taken ->
                                        new Use(taken.start(), taken.groups().get(part.group()))),
                        earlier.stream()
                                .flatMap(action -> action.parts().stream()
                                        .filter(used -> used.group().equals(part.group()))
                                        .map(used -> new Use(
                                                action.year(),
                                                action.year() + used.remedy().lifeYears()))))
                .toList();
        if (uses.isEmpty()) {
            return Optional.of(part);
        }
        if (!part.remedy().isSurvey() || uses.stream().anyMatch(use -> use.end() > year)) {
            return Optional.empty();
        }
        if (zone.riseRate().isEmpty()) {
            return Optional.of(part.repeated(Part.Repeat.ASSUMED_RISE, 1));
        }
        double risen = zone.riseRate().getAsDouble()
                * (year - uses.stream().mapToDouble(Use::start).max().orElseThrow());
        double first = part.remedy().saving().likely();
        return Optional.of(part.repeated(Part.Repeat.MEASURED_RISE, risen < first ? risen / first : 1));
    }

    /** Splits a package into its remedies. Each is valued on what those before it leave, so they add up to the package. */
    public List<PlanOption> steps(PlanOption option) {
        List<PlanOption> before = new ArrayList<>(others);
        option.parts().forEach(part -> before.add(new Valuation(zone, option.year(), before).of(List.of(part))));
        return before.subList(others.size(), before.size());
    }

    /** Returns the choices as the search sees them. */
    List<Knapsack.Item> items() {
        return open.stream()
                .map(choice -> choice.map(option -> new Knapsack.Item(option.capitalCost(), rank(option)))
                        .orElse(new Knapsack.Item(0, 0)))
                .toList();
    }

    /** No remedy outranks the recommended one of its group, so only a shortage of money leads to another. */
    private double rank(PlanOption option) {
        double rank = worth.applyAsDouble(option);
        for (Part part : option.parts()) {
            Optional<Part> better = recommendedOver(part).filter(other -> cause(option, part, other) == Cause.BUDGET);
            if (better.isPresent()) {
                rank = Math.min(rank, worthOf(replaced(option, part, better)) - JUST_UNDER);
            }
        }
        return rank;
    }

    public List<Departure> departures(PlanOption option) {
        return option.parts().stream()
                .flatMap(part ->
                        recommendedOver(part)
                                .map(other -> new Departure(other.remedy(), cause(option, part, other)))
                                .stream())
                .toList();
    }

    private Optional<Part> recommendedOver(Part part) {
        return parts.stream()
                .filter(other -> other.remedy().isRecommended() && other.group().equals(part.group()))
                .findFirst()
                .filter(other -> other != part);
    }

    private Cause cause(PlanOption option, Part part, Part recommended) {
        Set<Part> instead = replaced(option, part, Optional.of(recommended));
        if (!allowed.contains(instead)) {
            return Cause.DECISION;
        }
        return worthOf(instead) > worthOf(replaced(option, part, Optional.empty())) ? Cause.BUDGET : Cause.DOES_NOT_PAY;
    }

    private static Set<Part> replaced(PlanOption option, Part part, Optional<Part> other) {
        return Stream.concat(option.parts().stream().filter(each -> each != part), other.stream())
                .collect(Collectors.toSet());
    }

    private double worthOf(Set<Part> remedies) {
        return byParts.containsKey(remedies) ? worth.applyAsDouble(byParts.get(remedies)) : 0;
    }
}
