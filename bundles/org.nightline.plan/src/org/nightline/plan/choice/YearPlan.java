package org.nightline.plan.choice;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.nightline.core.Cancellation;

/** The best choice of options for one year's money, with at most one for each zone. */
public final class YearPlan {
    /** Up to this many zones, the curve against the budget is solved at many budgets, and not only at its corners. */
    private static final int FEW_ZONES = 40;

    private static final int POINTS = 150;

    /** The zones that have a choice. */
    public final List<ZoneYear> zones;

    public final double money;
    /** The cost of the options that must be included. Where it is more than the money, they are chosen all the same. */
    final double leastCost;

    public final List<PlanOption> actions;
    /** The most by which another choice could have a higher net present value. */
    public final double shortfall;

    private final Knapsack knapsack;

    YearPlan(List<ZoneYear> all, double money, Cancellation cancellation) {
        zones = all.stream().filter(zone -> !zone.packages.options().isEmpty()).toList();
        this.money = money;
        knapsack = new Knapsack(zones.stream().map(ZoneYear::items).toList());
        leastCost = knapsack.leastCost();
        Knapsack.Choice choice = knapsack.best(Math.max(money, leastCost), cancellation);
        shortfall = choice.shortfall();
        actions = options(choice.items());
    }

    private List<PlanOption> options(int[] items) {
        List<PlanOption> options = new ArrayList<>();
        for (int zone = 0; zone < items.length; zone++) {
            zones.get(zone).open.get(items[zone]).ifPresent(options::add);
        }
        return options;
    }

    /** Returns the totals of the choice without a budget limit. */
    public Totals withoutBudget() {
        return Totals.of(options(
                knapsack.best(Double.POSITIVE_INFINITY, Cancellation.NEVER).items()));
    }

    /** Returns choices of rising cost, including this one. Each is the best for its own cost. */
    public List<Totals> curve(Cancellation cancellation) {
        List<int[]> choices = new ArrayList<>(knapsack.corners(POINTS));
        double most = withoutBudget().capitalCost();
        for (int i = 1; i < POINTS && zones.size() <= FEW_ZONES; i++) {
            choices.add(knapsack.best(leastCost + (most - leastCost) * i / POINTS, cancellation)
                    .items());
        }
        SortedMap<Double, Totals> byCost = new TreeMap<>();
        Stream.concat(choices.stream().map(this::options), Stream.of(actions))
                .map(Totals::of)
                .forEach(totals -> byCost.put(totals.capitalCost(), totals));
        return List.copyOf(byCost.values());
    }
}
