package org.nightline.pressure.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.nightline.core.rules.LeakageLaw;
import org.nightline.core.rules.NightWindow;
import org.nightline.core.units.DisplayUnits;

class OptimiserTest {
    private static List<Hour> zone(long seed) {
        var random = new Random(seed);
        double night = random.nextDouble(20, 150);
        double friction = random.nextDouble(1, 14);
        double further = random.nextDouble(0.8, 2.4);
        double top = random.nextDouble(55, 95);
        double hill = random.nextDouble(-10, 18);
        double[] inflow = IntStream.range(0, 24)
                .mapToDouble(hour -> night * (hour == 3 ? 1 : 1.02 + (hour < 6 ? 0.1 : 0.9) * random.nextDouble()))
                .toArray();
        double[] inlet = random.doubles(24, top - 3, top).toArray();
        double[] loss = DoubleStream.of(inflow)
                .map(flow -> friction * Math.pow(flow / night / 1.4, 2) * random.nextDouble(0.9, 1.1))
                .toArray();
        double n1 = random.nextDouble(0.5, 2.5);
        var site = new Site(
                0,
                -hill,
                night * random.nextDouble(0.1, 0.5),
                new LeakageLaw(n1, n1 < 1.5 && random.nextBoolean()),
                new NightWindow(0, 21_600, 3600),
                random.nextDouble(10, 30),
                random.nextDouble(10, 30),
                Double.POSITIVE_INFINITY,
                0,
                DisplayUnits.METRIC);
        return Hour.of(
                new LoggedDay(
                        "",
                        inflow,
                        inlet,
                        IntStream.range(0, 24)
                                .mapToDouble(h -> inlet[h] - loss[h])
                                .toArray(),
                        IntStream.range(0, 24)
                                .mapToDouble(h -> inlet[h] - hill - further * loss[h])
                                .toArray()),
                site);
    }

    @Property(tries = 300, seed = "5")
    void noOptimumBreaksTheMinimumAndFinerControlSavesMore(@ForAll long seed) {
        List<Hour> hours = zone(seed);
        var best = new Optimiser(hours);
        List<Effect> effects = Stream.of(best.fixed(), best.timed(), best.curve(), new Control.Remote())
                .map(control -> Effect.of(control, hours))
                .toList();
        for (Effect effect : effects) {
            hours.forEach(hour -> assertTrue(
                    effect.after().get(hour.index).critical() >= Math.min(hour.minimum, hour.present.critical()) - 1e-4,
                    effect.control().id()));
            assertTrue(
                    effect.saving() >= effects.getFirst().saving() - 1e-4
                            && effect.saving() <= effects.getLast().saving() + 1e-4,
                    effect.control().id());
        }
        assertTrue(best.timed().high() - best.timed().low() <= 20 + 1e-9);
        assertTrue(best.curve().flows().length <= 8);
    }

    @Property(tries = 15, seed = "6")
    void theTimeOptimumEqualsABruteForceSearch(@ForAll long seed) {
        List<Hour> hours = zone(seed);
        // In centimetres, by stepping down from the inlet pressure until the hour fails.
        int[] least = hours.stream()
                .mapToInt(hour -> IntStream.iterate((int) Math.ceil(100 * hour.present.outlet()), each -> each - 1)
                        .filter(each -> each == 0
                                || hour.at((each - 1) / 100.0).critical() < hour.target() - 1e-9
                                || hour.at((each - 1) / 100.0).azp() < 0)
                        .findFirst()
                        .orElseThrow())
                .toArray();
        Map<Integer, double[]> leakage = new HashMap<>();
        IntFunction<double[]> at = setting -> leakage.computeIfAbsent(
                setting,
                key -> hours.stream()
                        .mapToDouble(hour -> hour.at(setting / 100.0).leakage())
                        .toArray());
        int[] periods = IntStream.range(0, 24 * 24)
                .map(code -> IntStream.rangeClosed(0, code % 24)
                        .map(hour -> 1 << (code / 24 + hour) % 24)
                        .sum())
                .toArray();
        double lowest = IntStream.of(periods)
                .flatMap(first -> IntStream.of(periods).map(second -> first | second))
                .distinct()
                .mapToDouble(mask -> {
                    int[] needs = new int[2];
                    for (int hour = 0; hour < 24; hour++) {
                        needs[mask >> hour & 1] = Math.max(needs[mask >> hour & 1], least[hour]);
                    }
                    int high = Math.max(needs[0], needs[1]);
                    return IntStream.range(0, 24)
                            .mapToDouble(hour ->
                                    at.apply((mask >> hour & 1) == 1 ? high : Math.max(needs[0], high - 2000))[hour])
                            .sum();
                })
                .min()
                .orElseThrow();
        assertEquals(lowest, Effect.of(new Optimiser(hours).timed(), hours).leakageAfter(), 1e-6 * lowest);
    }
}
