package org.nightline.nightflow.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nightline.core.results.Column;
import org.nightline.core.results.Result;
import org.nightline.engine.run.Inputs;
import org.nightline.tests.Examples;
import org.nightline.tests.Rig;

class NightFlowTest {
    @Test
    void theGuidesDaySplitsAsByHand() {
        Result result = Examples.guideDay("nightflow", Examples.GUIDE_ZONE);
        double background = (40 * 5.2 + 3 * 641 + 2210) / 1000 * Math.pow(52 / 50.0, 1.5);
        assertEquals(72, Rig.figure(result, "minimumNightFlow"), 1e-9);
        assertEquals(5.967 + 0.35 + 0.26, Rig.figure(result, "nightUse"), 1e-9);
        assertEquals(background, Rig.figure(result, "backgroundLeakage"), 1e-9);
        assertEquals(72 - 6.577 - background, Rig.figure(result, "excessNightFlow"), 1e-9);
        assertEquals(1470.76, Rig.figure(result, "dailyLeakage"), 0.05);
    }

    @Test
    void theMinimumIsAnHoursMeanThatMayStartAtAnyReading() {
        String readings = Rig.rows("Inflow (l/s)", 96, 15, i -> i == 2 ? 1 : i >= 9 && i < 13 ? 5 : 10);
        assertEquals(18, Rig.figure(Rig.run("nightflow", Rig.zone("", readings)), "minimumNightFlow"), 1e-9);
    }

    @Test
    void aMissingReadingIsNeverTakenAsZero() {
        Result result = Rig.run(
                "nightflow",
                Rig.zone("", Rig.rows("Inflow (m3/h)", 3 * 96, 15, i -> i / 96 == 1 && i % 3 == 0 ? "" : 10)));
        assertEquals(10, Rig.figure(result, "minimumNightFlow"), 1e-9);
        assertEquals(2, Rig.figure(result, "nights"));
        Examples.assertWarns("1 night is left out, because it does not have 60 minutes", result);
    }

    @Test
    void nightUseAboveTheFlowIsNamedAndNotClamped() {
        Result result = Examples.guideDay("nightflow", "nightUse=80");
        assertTrue(Rig.figure(result, "dailyLeakage") < 0);
        Examples.assertWarns("night use", result);
    }

    private static Result nights(IntToDoubleFunction flow, IntToDoubleFunction pressure) {
        double[] flows = IntStream.range(0, 120).mapToDouble(flow).toArray();
        return Rig.run(
                "nightflow",
                Rig.zone(
                        "nightUse=2",
                        Rig.rows(
                                "Inflow (m3/h),AZP (m)",
                                120 * 24,
                                60,
                                i -> flows[i / 24] + (i % 24 < 6 ? 0 : 20) + "," + pressure.applyAsDouble(i / 24))));
    }

    @Property(tries = 25, seed = "1")
    void aBurstAndItsRepairAreFoundThroughNoiseAndWeekends(@ForAll long seed) {
        var random = new Random(seed);
        int start = 20 + random.nextInt(30);
        int end = start + 8 + random.nextInt(40);
        Result result = nights(
                day -> 20
                        + (day >= start && day < end ? 3 : 0)
                        + (day % 7 > 4 ? 2.5 : 0)
                        + (day == 5 ? 9 : 0)
                        + 0.15 * random.nextGaussian(),
                day -> 50);
        assertEquals(
                List.of(
                        LocalDate.of(2025, 1, 1).plusDays(start),
                        LocalDate.of(2025, 1, 1).plusDays(end)),
                ((Column.Dates) Rig.column(result, "events", "date")).values());
        assertArrayEquals(new double[] {3, -3}, Rig.numbers(result, "events", "change"), 0.5);
    }

    @Test
    void aGradualRiseHasARate() {
        Result result = nights(day -> 20 + 0.05 * day, day -> 50);
        assertArrayEquals(new double[] {0.05 * 119}, Rig.numbers(result, "events", "change"), 0.1);
        assertEquals(0.05 * 24 * 365, Rig.figure(result, "riseRate"), 1e-6);
    }

    @Test
    void aStepThatPressureExplainsIsNoBurst() {
        Result result = nights(day -> day < 60 ? 22 : 28, day -> day < 60 ? 50 : 65);
        assertEquals(0, Rig.figure(result, "runningBursts"));
        Examples.assertWarns("valve", result);
    }

    @Test
    void aBurstLosesOnlyWhatRepairsLeaveOfIt() {
        Result result = nights(day -> day < 50 ? 40 : day < 60 ? 60 : 48, day -> 50);
        assertEquals(24 * (20 * 10 + 8 * 60), Rig.numbers(result, "events", "waterLost")[0], 1);
        Examples.assertWarns("a repair has reduced it to 8.00", result);
    }

    @Test
    void aBurstThatFadesIsNotRunning() {
        Result result = nights(day -> day < 30 ? 40 : Math.max(40, 50 - 0.2 * (day - 30)), day -> 50);
        assertEquals(0, Rig.figure(result, "runningBursts"));
        // A triangle of 10 m³/h and 50 days, less the tip under 7% of the flow.
        assertEquals(24 * (250 - 3 * 15 / 2.0), Rig.numbers(result, "events", "waterLost")[0], 500);
    }

    @Property(tries = 25, seed = "1")
    void aShortSteadyRiseIsNoBurst(@ForAll long seed) {
        double[] noise =
                DoubleStream.generate(new Random(seed)::nextGaussian).limit(13).toArray();
        Result result = Rig.run(
                "nightflow",
                Rig.zone("", Rig.rows("Inflow (m3/h)", 13 * 24, 60, i -> 40 + 0.8 * (i / 24) + 0.4 * noise[i / 24])));
        assertEquals(0, Rig.numbers(result, "events", "change").length);
    }

    @Test
    void aNightOfLostPressureIsNamed() {
        Inputs zone = Rig.zone(
                "",
                Rig.rows(
                        "Inflow (m3/h),AZP (m)",
                        14 * 24,
                        60,
                        i -> (i % 24 == 3 ? 40 : 70) + "," + (i == 27 ? 0.5 : 55)));
        Examples.assertWarns("factor on 2025-01-02", Rig.run("nightflow", zone));
        Examples.assertWarns("greater than the total inflow", Rig.run("nightflow", zone));
    }
}
