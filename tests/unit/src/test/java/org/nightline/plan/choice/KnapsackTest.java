package org.nightline.plan.choice;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nightline.core.Cancellation;
import org.nightline.plan.choice.Knapsack.Item;

class KnapsackTest {
    private static final Item NOTHING = new Item(0, 0);

    private static double sum(List<List<Item>> groups, int[] items, ToDoubleFunction<Item> of) {
        return IntStream.range(0, items.length)
                .mapToDouble(group -> of.applyAsDouble(groups.get(group).get(items[group])))
                .sum();
    }

    private static double bruteForce(List<List<Item>> groups, double budget) {
        return budget < -1e-9
                ? Double.NEGATIVE_INFINITY
                : groups.isEmpty()
                        ? 0
                        : groups.getFirst().stream()
                                .mapToDouble(item -> item.value()
                                        + bruteForce(groups.subList(1, groups.size()), budget - item.cost()))
                                .max()
                                .orElseThrow();
    }

    /** With whole costs that tie, values that follow the costs, losses, free items and groups that must be bought from. */
    private static List<List<Item>> groups(Random random, int count, int style) {
        return Stream.generate(() -> Stream.concat(
                                Stream.of(NOTHING).filter(item -> random.nextInt(8) > 0),
                                Stream.generate(() -> {
                                            double cost = style == 0 ? random.nextInt(6) * 10 : random.nextDouble(50);
                                            return new Item(
                                                    cost,
                                                    switch (style) {
                                                        case 2 -> 3 * cost - 20;
                                                        case 3 -> cost + 5;
                                                        case 4 -> 2 * cost;
                                                        default -> random.nextInt(120) - 20;
                                                    });
                                        })
                                        .limit(1 + random.nextInt(3)))
                        .toList())
                .limit(count)
                .toList();
    }

    @Test
    void theBestValueForMoneyIsNotAlwaysInTheBestChoice() {
        // 60 for 10 is the steepest, yet 100 + 120 for 20 + 30 beats 60 + 100 and 60 + 120.
        List<List<Item>> groups = List.of(
                List.of(NOTHING, new Item(10, 60)),
                List.of(NOTHING, new Item(20, 100)),
                List.of(NOTHING, new Item(30, 120)));
        assertArrayEquals(
                new int[] {0, 1, 1},
                new Knapsack(groups).best(50, Cancellation.NEVER).items());
    }

    @Test
    void aBudgetThatIsTheSumOfTwoCostsBuysBoth() {
        List<List<Item>> groups = List.of(List.of(NOTHING, new Item(0.1, 1)), List.of(NOTHING, new Item(0.2, 1)));
        assertArrayEquals(
                new int[] {1, 1},
                new Knapsack(groups).best(0.3, Cancellation.NEVER).items());
    }

    @Property(tries = 600, seed = "15")
    void itFindsWhatBruteForceFindsAndMoreMoneyNeverGivesLess(@ForAll long seed) {
        var random = new Random(seed);
        List<List<Item>> groups = groups(random, 1 + random.nextInt(7), random.nextInt(5));
        var knapsack = new Knapsack(groups);
        double before = Double.NEGATIVE_INFINITY;
        for (double budget = knapsack.leastCost(); budget < 300; budget += 10 * random.nextInt(9)) {
            Knapsack.Choice choice = knapsack.best(budget, Cancellation.NEVER);
            double value = sum(groups, choice.items(), Item::value);
            assertEquals(bruteForce(groups, budget), value, 1e-7);
            assertTrue(sum(groups, choice.items(), Item::cost) <= budget + 1e-7 && value >= before - 1e-7);
            assertEquals(0, choice.shortfall());
            before = value;
        }
        for (int[] corner : knapsack.corners(5)) {
            assertEquals(bruteForce(groups, sum(groups, corner, Item::cost)), sum(groups, corner, Item::value), 1e-7);
        }
    }

    @Property(tries = 5, seed = "16")
    void hundredsOfGroupsAgreeWithATableOverWholeCosts(@ForAll long seed) {
        var random = new Random(seed);
        List<List<Item>> groups = Stream.generate(() -> Stream.concat(
                                Stream.of(NOTHING),
                                Stream.generate(() -> {
                                            int cost = 1 + random.nextInt(200);
                                            return new Item(cost, cost * random.nextDouble(1.5, 2.5));
                                        })
                                        .limit(4))
                        .toList())
                .limit(400)
                .toList();
        double[] table = new double[9001];
        for (List<Item> group : groups) {
            for (int money = table.length - 1; money >= 0; money--) {
                for (Item item : group) {
                    if (item.cost() <= money) {
                        table[money] = Math.max(table[money], table[money - (int) item.cost()] + item.value());
                    }
                }
            }
        }
        Knapsack.Choice choice = new Knapsack(groups).best(9000, Cancellation.NEVER);
        assertEquals(table[9000], sum(groups, choice.items(), Item::value), 1e-6);
        assertEquals(0, choice.shortfall());
    }

    @Test
    void aSearchThatIsCutShortSaysHowFarItCanBeOut() {
        // Each is worth twice its cost, so no choice beats twice the budget, and a good one all but reaches that.
        var random = new Random(3);
        List<List<Item>> groups = random.doubles(300, 5000, 20_000)
                .mapToObj(cost -> List.of(NOTHING, new Item(cost, 2 * cost)))
                .toList();
        Knapsack.Choice choice = new Knapsack(groups).best(1e6, Cancellation.NEVER);
        double value = sum(groups, choice.items(), Item::value);
        assertEquals(2e6, value, 2);
        assertEquals(2e6, value + choice.shortfall(), 1e-4);
        assertTrue(choice.shortfall() > 0);
    }

    @Property(tries = 6, seed = "17")
    void thousandsOfLikeZonesComeAsNearAsCanBe(@ForAll long seed) {
        // Each is worth 9 × its cost − 40,000. So the best is either the dearest that fit, or one more and the budget
        // spent.
        var random = new Random(seed);
        double[] costs = random.doubles(2000, 5000, 16_000).sorted().toArray();
        double budget = random.nextDouble(1e6, 1.9e7);
        int count = 0;
        double spent = 0;
        while (spent + costs[costs.length - 1 - count] <= budget) {
            spent += costs[costs.length - 1 - count++];
        }
        List<List<Item>> groups = DoubleStream.of(costs)
                .mapToObj(cost -> List.of(NOTHING, new Item(cost, 9 * cost - 40_000)))
                .toList();
        assertEquals(
                Math.max(9 * spent - 40_000.0 * count, 9 * budget - 40_000.0 * (count + 1)),
                sum(
                        groups,
                        new Knapsack(groups).best(budget, Cancellation.NEVER).items(),
                        Item::value),
                1);
    }
}
