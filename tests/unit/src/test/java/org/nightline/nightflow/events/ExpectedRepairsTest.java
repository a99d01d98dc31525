package org.nightline.nightflow.events;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nightline.core.RepairJob;
import org.nightline.core.results.Result;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.run.Inputs;
import org.nightline.model.Zone;
import org.nightline.tests.MadeUpZone;
import org.nightline.tests.Rig;

class ExpectedRepairsTest {
    private static Result run(long seed, DoubleBinaryOperator added, int... jobDays) {
        ProjectContent content = ProjectContent.empty("Project");
        Zone zone = MadeUpZone.add(
                content,
                Outline.addUtility(content.project(), "Utility"),
                "Zone",
                MadeUpZone.readings(seed, 130, added));
        IntStream.of(jobDays)
                .forEach(day -> Outline.addJob(
                        zone, new RepairJob(LocalDate.of(2025, 1, 1).plusDays(day), "")));
        return Rig.run("nightflow", Inputs.of(zone, Rig.context(content)));
    }

    private static List<String> events(long seed, DoubleBinaryOperator added, int... jobDays) {
        return EventFinderTest.events(run(seed, added, jobDays));
    }

    private static double during(double day, double from, double to, double flow) {
        return day >= from && day < to ? flow : 0;
    }

    /** From day 60, warm weather adds as much use from 06:00 to midnight as a repair takes away. */
    private static double warmDays(double day, double flow) {
        return day % 1 >= 0.25 ? during(day, 59.6, 999, flow) : 0;
    }

    @Property(tries = 10, seed = "1")
    void aFallToTheLevelBeforeABurstIsItsRepairWhateverTheDaytimeDoes(@ForAll long seed) {
        Result result = run(seed, (day, flow) -> during(day, 29.6, 59.6, 5) + warmDays(day, 5));
        assertEquals(List.of("Burst 30", "Repair 60"), EventFinderTest.events(result));
        assertArrayEquals(new double[] {5, -5}, Rig.numbers(result, "events", "change"), 0.7);
        assertEquals(0, Rig.figure(result, "runningLeakage"));
    }

    @Property(tries = 10, seed = "2")
    void aFallAtNightAloneIsARepairOnlyWithinThreeDaysOfAJob(@ForAll long seed) {
        DoubleBinaryOperator mended = (day, flow) -> during(day, 0, 59.6, 5) + warmDays(day, 5);
        assertEquals(List.of("Repair 60"), events(seed, mended, 57));
        assertEquals(List.of("Use 60"), events(seed, mended, 56));
    }

    @Property(tries = 10, seed = "3")
    void theEndOfWateringDoesNotRepairABurst(@ForAll long seed) {
        assertEquals(
                List.of("Burst 30", "Use 50", "Use 90"),
                events(seed, (day, flow) -> during(day, 29.6, 999, 5) + (day % 1 < 0.25 ? during(day, 50, 90, 5) : 0)));
    }

    @Property(tries = 10, seed = "4")
    void aStepOfHalfTheNightFlowInMostHoursIsABurst(@ForAll long seed) {
        // A holiday takes away as much of the morning's use as the burst adds.
        DoubleBinaryOperator butMornings =
                (day, flow) -> day % 1 >= 0.25 && day % 1 < 0.5 ? 0 : during(day, 59.6, 999, 1);
        assertEquals(List.of("Burst 60"), events(seed, (day, flow) -> 15 * butMornings.applyAsDouble(day, flow)));
        assertEquals(List.of("Use 60"), events(seed, (day, flow) -> 6 * butMornings.applyAsDouble(day, flow)));
        assertEquals(List.of("Use 60"), events(seed, (day, flow) -> day % 1 < 0.25 ? during(day, 59.6, 999, 15) : 0));
    }

    @Test
    void oneHighNightIsABurstOnlyBesideAJob() {
        DoubleBinaryOperator oneNight = (day, flow) -> during(day, 59.8, 60.5, 15);
        assertEquals(List.of(), events(1, oneNight));
        assertEquals(List.of("Burst 60", "Repair 61"), events(1, oneNight, 60));
    }

    @Property(tries = 10, seed = "5")
    void repairsArePairedWithBurstsBySizeAndNotByDate(@ForAll long seed) {
        Result result = run(
                seed,
                (day, flow) -> during(day, 19.6, 69.6, 6) + during(day, 34.6, 109.6, 10) + during(day, 49.6, 89.6, 16));
        assertArrayEquals(
                new double[] {50, 75, 40, Double.NaN, Double.NaN, Double.NaN}, Rig.numbers(result, "events", "days"));
    }

    @Test
    void theRepairOfAGrownLeakLeavesTheBurstsThatFitALaterRepairOrNone() {
        // A leak grows to 15 and is repaired on day 90. Of two bursts, only that of 13 is repaired, on day 110.
        Result result = run(
                1,
                (day, flow) -> (day < 89.6 ? 15 * Math.clamp((day - 10) / 40, 0, 1) : 0)
                        + during(day, 59.6, 109.6, 13)
                        + during(day, 74.6, 999, 9));
        List<String> events = EventFinderTest.events(result);
        assertTrue(events.containsAll(List.of("Burst 60", "Burst 75", "Repair 90", "Repair 110")), events.toString());
        assertEquals(50, Rig.numbers(result, "events", "days")[events.indexOf("Burst 60")]);
        assertEquals(9, Rig.numbers(result, "events", "runningFlow")[events.indexOf("Burst 75")], 1);
    }

    @Property(tries = 10, seed = "6")
    void aFallInAllHoursButTheAfternoonIsARepair(@ForAll long seed) {
        assertEquals(
                List.of("Repair 60"),
                events(seed, (day, flow) -> day % 1 >= 0.5 && day % 1 < 0.75 ? 5 : during(day, 0, 59.6, 5)));
    }
}
