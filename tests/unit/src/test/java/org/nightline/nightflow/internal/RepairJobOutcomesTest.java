package org.nightline.nightflow.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nightline.core.RepairJob;
import org.nightline.core.results.Column;
import org.nightline.core.results.Result;
import org.nightline.engine.project.Actions;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.run.Inputs;
import org.nightline.model.Zone;
import org.nightline.programme.savings.Programmes;
import org.nightline.tests.MadeUpZone;
import org.nightline.tests.Rig;

class RepairJobOutcomesTest {
    private static Result run(DoubleBinaryOperator added, int... jobDays) {
        ProjectContent content = ProjectContent.empty("Project");
        Zone zone = MadeUpZone.add(
                content, Outline.addUtility(content.project(), "Utility"), "Zone", MadeUpZone.readings(1, 150, added));
        IntStream.range(0, jobDays.length)
                .forEach(i -> Outline.addJob(
                        zone, new RepairJob(LocalDate.of(2025, 1, 1).plusDays(jobDays[i]), "No. " + i)));
        return Rig.run("nightflow", Inputs.of(zone, Rig.context(content)));
    }

    private static List<String> texts(Result result, String table, String column) {
        return ((Column.Texts) Rig.column(result, table, column)).values();
    }

    @Test
    void eachJobIsToldWhatItSaved() {
        // A burst that is mended, a fall of 5% in an old leak, and a burst that a job misses.
        Result result = run(
                (day, flow) -> (day > 20.6 && day < 40.6 ? 6 : 0) - (day > 70.6 ? 1 : 0) + (day > 100.6 ? 4 : 0),
                -9,
                38,
                70,
                120);
        assertEquals(
                List.of("No readings around it", "Saved water", "Saved a little", "Saved nothing"),
                texts(result, "jobs", "outcome"));
        assertArrayEquals(new double[] {Double.NaN, 6, 1, 0}, Rig.numbers(result, "jobs", "saving"), 0.4);
        assertEquals(24 * 6, Rig.numbers(result, "jobs", "dailySaving")[1], 10);
        assertEquals(7, Rig.figure(result, "jobSaving"), 0.6);
        assertEquals(
                List.of("2025-02-08 No. 1", "2025-02-08 No. 1", "Waits for a job"), texts(result, "events", "job"));
        assertEquals(1, Rig.figure(result, "waitingBursts"));
    }

    @Test
    void jobsThatAreCloseInTimeShareOneSaving() {
        Result result = run((day, flow) -> day < 40.6 ? 6 : 0, 37, 40, 44);
        assertArrayEquals(new double[] {2, 2, 2}, Rig.numbers(result, "jobs", "saving"), 0.3);
        assertEquals(
                "Shares a fall with 2 other jobs",
                texts(result, "jobs", "outcome").getLast());
    }

    @Test
    void aJobMidwayBetweenTwoFallsIsMatchedWithTheLaterAndMeasuredOverBoth() {
        // The first nights at the new levels are days 41 and 47.
        Result result = run((day, flow) -> (day < 40.6 ? 6 : 0) + (day < 46.6 ? 10 : 0), 44);
        assertEquals(List.of("2025-02-17"), texts(result, "jobs", "fall"));
        // Three of the nights before are already lower, which shifts their median a little.
        assertArrayEquals(new double[] {16}, Rig.numbers(result, "jobs", "saving"), 1);
    }

    @Test
    void aJobOfYesterdayAnswersABurstUntilItCanBeJudged() {
        Result result = run((day, flow) -> day > 130.6 ? 6 : 0, 149);
        assertEquals(List.of("Too early to tell"), texts(result, "jobs", "outcome"));
        assertEquals(0, Rig.figure(result, "waitingBursts"));
    }

    @Test
    void aFallThatAJobExplainsIsNoDip() {
        Result result = run((day, flow) -> day > 50.6 && day < 60.6 ? -4 : 0, 50);
        assertEquals(List.of("Repair", "Burst"), texts(result, "events", "kind"));
    }

    @Test
    void manySmallRepairsAddUpToTheirFall() {
        Result result = run(
                (day, flow) -> 0.25 * (40 - Math.clamp(Math.ceil(day - 80.6), 0, 40)),
                IntStream.range(80, 120).toArray());
        assertEquals(10, Rig.figure(result, "jobSaving"), 0.5);
        assertEquals(
                List.of("Shares a fall with 39 other jobs"),
                texts(result, "jobs", "outcome").stream().distinct().toList());
    }

    @Test
    void aBurstThatIsRepairedWithinDaysIsCreditedByItsFall() {
        Result result = run((day, flow) -> day > 60.6 && day < 65.6 ? 12 : 0, 65);
        assertArrayEquals(new double[] {12}, Rig.numbers(result, "jobs", "saving"), 1);
        assertEquals(List.of("Sudden fall in the inflow"), texts(result, "jobs", "basis"));
    }

    @Test
    void jobsBetweenAnActionsDatesShareItsSaving() {
        var made = new Programmes();
        Zone zone = made.zone("Hill", 150, day -> day < 70 ? 30 : day < 100 ? 26 : 20);
        Actions.add(zone, Programmes.done(60, 105, 200));
        IntStream.of(69, 99, 110).forEach(day -> Outline.addJob(zone, new RepairJob(Programmes.day(day), "")));
        Result result = Rig.run("nightflow", made.inputs(zone, ""));
        assertArrayEquals(new double[] {120, 120, Double.NaN}, Rig.numbers(result, "jobs", "dailySaving"), 1e-6);
    }
}
