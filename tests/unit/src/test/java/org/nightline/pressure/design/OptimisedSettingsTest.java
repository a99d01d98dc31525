package org.nightline.pressure.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.nightline.core.results.Result;
import org.nightline.tests.Rig;

class OptimisedSettingsTest {
    @Property(tries = 40, seed = "5")
    void eachSettingHoldsAsItIsPrintedAndSavesWhatItPromises(@ForAll long seed) {
        var zone = new RandomZone(seed, 5, 1 << Math.floorMod(seed, 3));
        int allowed = Math.floorMod(seed >> 8, 3);
        String excluded = " sparedDaysPercent=" + 20 * allowed;
        double fixed = Rig.figure(zone.run("control=fixed" + excluded), "dailySaving");
        double remote = Rig.figure(zone.run("control=remote" + excluded), "dailySaving");
        for (String control : List.of("fixed", "time", "flow")) {
            Result result = zone.run("control=" + control + excluded);
            List<Integer> named = PlainZone.daysOf(result, "sparedDays");
            assertTrue(named.size() <= allowed);
            double saved = 0;
            double lowest = Double.POSITIVE_INFINITY;
            for (int step = 0; step < zone.inflow.length; step++) {
                RandomZone.Point after = zone.replay(result, step);
                assertTrue(after.critical() >= Math.min(14, zone.target(step)) - 0.006, control + " in step " + step);
                assertTrue(
                        after.critical() >= zone.target(step) - (allowed == 0 ? 1e-4 : 0.006)
                                || named.contains(step / zone.perHour / 24),
                        control + " in step " + step);
                saved += (zone.inflow[step] - after.inflow()) / zone.perHour / zone.days;
                lowest = Math.min(lowest, after.critical());
            }
            // Leakage that is overstated cannot take the inflow under nothing, so the two may part a little.
            assertEquals(saved, Rig.figure(result, "dailySaving"), 0.01 + 1e-3 * saved, control);
            assertEquals(lowest, Rig.figure(result, "lowestCriticalPressure"), 1e-3, control);
            assertEquals(0, Rig.figure(result, "failedDays"), control);
            assertTrue(saved >= fixed * 0.999 - 0.01 && (allowed > 0 || saved <= remote + 0.01), control);
        }
    }

    @Property(tries = 30, seed = "7")
    void aCurveHasFewPointsAndIsGentle(@ForAll long seed) {
        var zone = new RandomZone(seed, 2, 4);
        double[][] curve = RandomZone.curve(zone.run("control=flow"));
        assertTrue(curve.length <= 8);
        for (int i = 1; i < curve.length; i++) {
            double outlet = curve[i][1];
            double slope = (outlet - curve[i - 1][1]) / (curve[i][0] - curve[i - 1][0]);
            double rise = IntStream.range(0, zone.inflow.length)
                    .mapToObj(zone::model)
                    .mapToDouble(model -> 10
                            * (model.apply(outlet).inflow()
                                    - model.apply(outlet - 0.1).inflow()))
                    .max()
                    .orElseThrow();
            assertTrue(slope >= 0 && slope * rise <= 0.55, slope + " × " + rise);
        }
    }

    @Property(tries = 8, seed = "6")
    void theTimeOptimumEqualsABruteForceSearch(@ForAll long seed) {
        var zone = new RandomZone(seed, 1, 1);
        List<DoubleFunction<RandomZone.Point>> hours =
                IntStream.range(0, 24).mapToObj(zone::model).toList();
        // In centimetres, by stepping down until the hour fails or the outlet is at its least.
        int[] least = IntStream.range(0, 24)
                .map(hour -> IntStream.iterate(9500, each -> each - 1)
                        .filter(each -> each == 1000
                                || hours.get(hour).apply((each - 1) / 100.0).critical() < zone.target(hour) - 1e-6)
                        .findFirst()
                        .orElseThrow())
                .toArray();
        Map<Integer, double[]> inflows = new HashMap<>();
        IntFunction<double[]> at = setting -> inflows.computeIfAbsent(
                setting,
                key -> hours.stream()
                        .mapToDouble(hour -> hour.apply(setting / 100.0).inflow())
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
        assertEquals(
                DoubleStream.of(zone.inflow).sum() - lowest, Rig.figure(zone.run("control=time"), "dailySaving"), 1e-3);
    }
}
