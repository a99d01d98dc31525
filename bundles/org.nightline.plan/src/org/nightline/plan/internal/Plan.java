package org.nightline.plan.internal;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.nightline.core.Cancellation;
import org.nightline.core.Level;
import org.nightline.core.Refusal;
import org.nightline.core.Snapshot;
import org.nightline.core.units.Unit;

/** The best choice of options for a budget, with at most one for each zone. */
final class Plan {
    /** Up to this many zones, the curve against the budget is solved at many budgets, and not only at its corners. */
    private static final int FEW_ZONES = 40;

    private static final int POINTS = 150;

    final List<ZoneChoices> zones;
    final Optional<Double> budget;
    final ForcedDecisions decisions;
    /** The chosen options, with the best value for money first. */
    final List<PlanOption> actions;
    /** The most by which another choice could have a higher net present value. */
    final double shortfall;

    private final Map<String, ZoneChoices> byId = new HashMap<>();
    /** For each zone that has a choice, what is open to it. Empty stands for doing nothing. */
    private final List<List<Optional<PlanOption>>> open;

    private final Knapsack knapsack;
    private final Snapshot input;

    /** @param input a utility, or a zone by itself */
    Plan(Snapshot input, Cancellation cancellation) {
        this(input, choices(input, cancellation), true, cancellation);
    }

    private Plan(Snapshot input, List<ZoneChoices> zones, boolean obeysDecisions, Cancellation cancellation) {
        this.input = input;
        this.zones = zones;
        decisions = obeysDecisions ? ForcedDecisions.of(input, zones) : ForcedDecisions.NONE;
        zones.forEach(zone -> byId.put(zone.id(), zone));
        budget = input.find(PlanSettings.BUDGET);
        open = zones.stream()
                .filter(zone -> !zone.options().isEmpty())
                .map(this::openTo)
                .toList();
        knapsack = new Knapsack(open.stream()
                .map(group -> group.stream()
                        .map(choice -> choice.map(option -> new Knapsack.Item(
                                        option.capitalCost(), option.value().likely()))
                                .orElse(new Knapsack.Item(0, 0)))
                        .toList())
                .toList());
        if (budget.filter(money -> money * (1 + 1e-12) < knapsack.leastCost()).isPresent()) {
            throw new Refusal(
                    msg(
                            "The actions that must always be included cost {cost}, which is over the budget of {budget}. Raise the budget, or include fewer actions.",
                            input.units().quantity(knapsack.leastCost(), Unit.MONEY),
                            input.units().quantity(budget.get(), Unit.MONEY)),
                    PlanSettings.FORCE_IN);
        }
        Knapsack.Choice choice = knapsack.best(budget.orElse(Double.POSITIVE_INFINITY), cancellation);
        shortfall = choice.shortfall();
        actions = options(choice.items()).stream()
                .sorted(Comparator.<PlanOption>comparingDouble(
                                option -> -option.value().likely() / Math.max(1e-9, option.capitalCost()))
                        .thenComparing(PlanOption::zone))
                .toList();
    }

    private static List<ZoneChoices> choices(Snapshot input, Cancellation cancellation) {
        List<Snapshot> zones = input.level() == Level.ZONE ? List.of(input) : input.zones();
        String currency = input.units().currency();
        var done = new AtomicInteger();
        return zones.parallelStream()
                .map(zone -> {
                    cancellation.progress((double) done.getAndIncrement() / zones.size());
                    return ZoneChoices.of(zone, currency, cancellation);
                })
                .toList();
    }

    private List<Optional<PlanOption>> openTo(ZoneChoices zone) {
        List<Optional<PlanOption>> forced = zone.options().stream()
                .filter(decisions::isIn)
                .map(Optional::of)
                .toList();
        return forced.isEmpty()
                ? Stream.concat(
                                Stream.of(Optional.<PlanOption>empty()),
                                zone.options().stream()
                                        .filter(option -> !decisions.isOut(option))
                                        .map(Optional::of))
                        .toList()
                : forced;
    }

    private List<PlanOption> options(int[] items) {
        List<PlanOption> options = new ArrayList<>();
        for (int group = 0; group < items.length; group++) {
            open.get(group).get(items[group]).ifPresent(options::add);
        }
        return options;
    }

    ZoneChoices zoneOf(PlanOption option) {
        return byId.get(option.zoneId());
    }

    List<PlanOption> candidates() {
        return zones.stream().flatMap(zone -> zone.options().stream()).toList();
    }

    /** Returns the failed data checks first, and then the missing data in order of the saving that depends on it. */
    List<ZoneChoices.Lack> lacks() {
        return zones.stream()
                .flatMap(zone -> zone.lacks().stream())
                .sorted(Comparator.<ZoneChoices.Lack, Boolean>comparing(lack -> !lack.isDoubt())
                        .thenComparingDouble(lack -> -lack.atStake()))
                .toList();
    }

    Plan unforced() {
        return new Plan(input, zones, false, Cancellation.NEVER);
    }

    /** Returns the totals of the plan without a budget limit. */
    Totals withoutBudget() {
        return Totals.of(options(
                knapsack.best(Double.POSITIVE_INFINITY, Cancellation.NEVER).items()));
    }

    /** Returns plans of rising cost, including this one. Each is the best for its own cost. */
    List<Totals> curve(Cancellation cancellation) {
        List<int[]> choices = new ArrayList<>(knapsack.corners(POINTS));
        double least = knapsack.leastCost();
        double most = withoutBudget().capitalCost();
        for (int i = 1; i < POINTS && open.size() <= FEW_ZONES; i++) {
            choices.add(knapsack.best(least + (most - least) * i / POINTS, cancellation)
                    .items());
        }
        SortedMap<Double, Totals> byCost = new TreeMap<>();
        Stream.concat(choices.stream().map(this::options), Stream.of(actions))
                .map(Totals::of)
                .forEach(totals -> byCost.put(totals.capitalCost(), totals));
        return List.copyOf(byCost.values());
    }

    record Totals(double capitalCost, PlanOption.Estimate dailySaving, PlanOption.Estimate value) {
        static Totals of(List<PlanOption> options) {
            return new Totals(
                    options.stream().mapToDouble(PlanOption::capitalCost).sum(),
                    PlanOption.Estimate.sum(options, PlanOption::dailySaving),
                    PlanOption.Estimate.sum(options, PlanOption::value));
        }
    }
}
