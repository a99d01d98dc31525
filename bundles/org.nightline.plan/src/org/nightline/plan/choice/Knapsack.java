package org.nightline.plan.choice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nightline.core.Cancellation;

/**
 * The multiple-choice knapsack: one item of each group, for the largest value within a budget. Costs are not rounded.
 *
 * <p>Taking the steps of each group's convex hull, the steepest first, until one does not fit gives a first answer, and
 * that step's slope λ prices money. Any other answer gives up λ × the money that it leaves, and for each item what it
 * is worth less than the first answer's at that price. So groups are tried in the order of the least that a change
 * gives up, keeping only the answers that no other beats on both cost and value and that could still win. Source of the
 * idea: Pisinger, European Journal of Operational Research 83 (1995).
 */
final class Knapsack {
    /** The partial answers that one search may look at. Only hundreds of groups of nearly one value for money need more. */
    private static final int WORK = 6_000_000;

    record Item(double cost, double value) {}

    /**
     * @param items the index of the item of each group
     * @param shortfall the most by which another choice could be better: zero, unless the search was cut short
     */
    record Choice(int[] items, double shortfall) {}

    /** The move from one item of a group to the next item on the group's convex hull. */
    private record HullStep(int group, int item, double cost, double value) {
        double slope() {
            return value / cost;
        }
    }

    /** A change of one group's item, on top of earlier changes. The first answer is its own start. */
    private record State(
            double cost,
            double value,
            int group,
            int item,
            @Nullable State before) {}

    private final List<List<Item>> groups;
    /** Of each group, the items that no other beats on both cost and value, the cheapest first. */
    private final int[][] efficient;

    private final List<HullStep> steps = new ArrayList<>();

    /** @param groups none of them empty: doing nothing is an item like any other */
    Knapsack(List<List<Item>> groups) {
        this.groups = groups;
        efficient = groups.stream().map(Knapsack::efficient).toArray(int[][]::new);
        for (int group = 0; group < efficient.length; group++) {
            steps.addAll(hull(group));
        }
        steps.sort(Comparator.comparingDouble(step -> -step.slope()));
    }

    private static int[] efficient(List<Item> items) {
        List<Integer> kept = new ArrayList<>();
        IntStream.range(0, items.size())
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(i -> items.get(i).cost())
                        .thenComparingDouble(i -> -items.get(i).value()))
                .forEach(i -> {
                    if (kept.isEmpty()
                            || items.get(i).value() > items.get(kept.getLast()).value()) {
                        kept.add(i);
                    }
                });
        return kept.stream().mapToInt(Integer::intValue).toArray();
    }

    private List<HullStep> hull(int group) {
        List<HullStep> hull = new ArrayList<>();
        for (int i = 1; i < efficient[group].length; i++) {
            int item = efficient[group][i];
            HullStep step = change(group, efficient[group][i - 1], item);
            while (!hull.isEmpty() && hull.getLast().slope() <= step.slope()) {
                HullStep last = hull.removeLast();
                step = new HullStep(group, item, last.cost() + step.cost(), last.value() + step.value());
            }
            hull.add(step);
        }
        return hull;
    }

    private HullStep change(int group, int from, int to) {
        List<Item> items = groups.get(group);
        return new HullStep(
                group,
                to,
                items.get(to).cost() - items.get(from).cost(),
                items.get(to).value() - items.get(from).value());
    }

    private int[] cheapest() {
        return Stream.of(efficient).mapToInt(items -> items[0]).toArray();
    }

    private double sum(int[] items, ToDoubleFunction<Item> of) {
        return IntStream.range(0, items.length)
                .mapToDouble(group -> of.applyAsDouble(groups.get(group).get(items[group])))
                .sum();
    }

    /** Returns the cost of the cheapest choice. */
    double leastCost() {
        return sum(cheapest(), Item::cost);
    }

    /** Returns up to about this many choices, from the cheapest to the best. Each is the best for its own cost. */
    List<int[]> corners(int most) {
        int[] items = cheapest();
        List<int[]> corners = new ArrayList<>(List.of(items.clone()));
        int stride = Math.ceilDiv(Math.max(1, steps.size()), most);
        for (int i = 0; i < steps.size(); i++) {
            items[steps.get(i).group()] = steps.get(i).item();
            if ((steps.size() - 1 - i) % stride == 0) {
                corners.add(items.clone());
            }
        }
        return corners;
    }

    /** @param budget at least the {@link #leastCost} */
    Choice best(double budget, Cancellation cancellation) {
        int[] first = cheapest();
        // So that a budget which is the sum of some costs buys them, in whatever order they were added.
        double room = budget * (1 + 1e-12) - leastCost();
        for (HullStep step : steps) {
            if (step.cost() > room) {
                return new Search(first, room, step.slope()).run(cancellation);
            }
            room -= step.cost();
            first[step.group()] = step.item();
        }
        return new Choice(first, 0);
    }

    /** Costs and values here are changes from the first answer. */
    private final class Search {
        private final int[] first;
        private final double room;
        private final double price;
        private State best = new State(0, 0, 0, 0, null);
        /** The most that a state which was dropped for want of time could have reached. */
        private double unexplored;

        Search(int[] first, double room, double price) {
            this.first = first;
            this.room = room;
            this.price = price;
        }

        private double loss(HullStep change) {
            return price * change.cost() - change.value();
        }

        Choice run(Cancellation cancellation) {
            List<List<HullStep>> changes = IntStream.range(0, first.length)
                    .mapToObj(group -> IntStream.of(efficient[group])
                            .filter(item -> item != first[group])
                            .mapToObj(item -> change(group, first[group], item))
                            .sorted(Comparator.comparingDouble(this::loss))
                            .toList())
                    .filter(list -> !list.isEmpty())
                    .sorted(Comparator.comparingDouble(list -> loss(list.getFirst())))
                    .toList();
            List<State> states = List.of(best);
            long work = WORK;
            for (int next = 0; next < changes.size() && !states.isEmpty(); next++) {
                cancellation.check();
                List<State> grown = states;
                for (HullStep change : changes.get(next)) {
                    grown = merged(grown, states, change);
                    work -= grown.size();
                }
                double leastLoss =
                        next + 1 < changes.size() ? loss(changes.get(next + 1).getFirst()) : Double.POSITIVE_INFINITY;
                states = thinned(hopeful(grown, leastLoss), (int)
                        Math.max(200, work / Math.min(300, changes.size() - next)));
            }
            int[] items = first.clone();
            for (State state = best; state.before() != null; state = state.before()) {
                items[state.group()] = state.item();
            }
            return new Choice(items, Math.max(0, unexplored - best.value()));
        }

        /** Merges partial answers. Both lists, and the result, rise in cost and in value. */
        private List<State> merged(List<State> kept, List<State> changed, HullStep change) {
            List<State> merged = new ArrayList<>(kept.size() + changed.size());
            double top = Double.NEGATIVE_INFINITY;
            int i = 0;
            int j = 0;
            while (i < kept.size() || j < changed.size()) {
                if (j == changed.size()
                        || i < kept.size()
                                && kept.get(i).cost() <= changed.get(j).cost() + change.cost()) {
                    State state = kept.get(i++);
                    if (state.value() > top) {
                        top = state.value();
                        merged.add(state);
                    }
                } else {
                    State from = changed.get(j++);
                    if (from.value() + change.value() > top) {
                        top = from.value() + change.value();
                        merged.add(new State(from.cost() + change.cost(), top, change.group(), change.item(), from));
                    }
                }
            }
            return merged;
        }

        private double bound(State state) {
            return state.value() + price * (room - state.cost());
        }

        /** Records the best answer within the budget, and keeps the answers that a further change could lift above it. */
        private List<State> hopeful(List<State> states, double leastLoss) {
            for (State state : states) {
                if (state.cost() <= room && state.value() > best.value()) {
                    best = state;
                }
            }
            List<State> hopeful = new ArrayList<>();
            for (State state : states) {
                if (bound(state) - leastLoss > best.value() + 1e-9) {
                    hopeful.add(state);
                }
            }
            return hopeful;
        }

        /** Of each run of neighbours, keeps the one that could reach most. */
        private List<State> thinned(List<State> states, int most) {
            if (states.size() <= most) {
                return states;
            }
            List<State> kept = new ArrayList<>();
            int run = Math.ceilDiv(states.size(), most);
            for (int from = 0; from < states.size(); from += run) {
                State top = Collections.max(
                        states.subList(from, Math.min(states.size(), from + run)),
                        Comparator.comparingDouble(this::bound));
                unexplored = Math.max(unexplored, bound(top));
                kept.add(top);
            }
            return kept;
        }
    }
}
