package org.nightline.programme.savings;

import static java.lang.Double.NaN;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.nightline.programme.savings.Programmes.day;
import static org.nightline.programme.savings.Programmes.done;
import static org.nightline.programme.savings.Programmes.survey;
import static org.nightline.programme.savings.Programmes.texts;
import static org.nightline.programme.savings.Programmes.use;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nightline.core.Action;
import org.nightline.core.RepairJob;
import org.nightline.core.results.Result;
import org.nightline.core.rules.Statistics;
import org.nightline.engine.project.Actions;
import org.nightline.engine.project.Outline;
import org.nightline.model.Zone;
import org.nightline.tests.Expect;
import org.nightline.tests.Rig;

class SavingsAnalysisTest {
    private final Programmes made = new Programmes();

    private Result run(Zone zone, Action... actions) {
        Stream.of(actions).forEach(action -> Actions.add(zone, action));
        return Rig.run("savings", made.inputs(zone, ""));
    }

    private static void column(Result result, String id, double... expected) {
        assertArrayEquals(expected, Rig.numbers(result, "actions", id), 1e-6, id);
    }

    @Test
    void aSavingStandsBesideItsForecastAndItsCost() {
        // 10 m³/h are repaired, and 2.5 m³/h come back.
        Zone zone = made.zone("Hill", 100, day -> day < 25 ? 35 : day < 70 ? 25 : 27.5);
        Outline.addJob(zone, new RepairJob(day(24), "Ferrule"));
        Outline.addJob(zone, new RepairJob(day(60), "Stop tap"));
        Result result = run(zone, done(20, 30, 300));
        column(result, "measuredSaving", 240);
        // The history is too short, so the margin is 15% of 40 m³/h, for 24 hours.
        column(result, "lowSaving", 96);
        column(result, "highSaving", 384);
        column(result, "forecastSaving", 300);
        column(result, "remainingSaving", 180);
        column(result, "costPerSaving", 5);
        Expect.column(result, "workings", "jobs", 1);
        Map.of("measuredSaving", 240, "confirmedSaving", 240, "forecastSaving", 300, "remainingSaving", 180)
                .forEach((id, value) -> Expect.figure(result, id, value));
        Expect.text(result, "latestOutcome", "Saving confirmed");
        assertTrue(result.table("actions").orElseThrow().evidence(0).isPresent());
    }

    @Test
    void theNightsBehindASavingGiveItAgain() {
        Result result =
                run(made.zone("Hill", 150, day -> (day < 102 ? 35 : 25) + day * 37 % 11 / 10.0), done(100, 104, 240));
        List<String> periods = texts(result, "savingNights", "period");
        double[] leakage = Rig.numbers(result, "savingNights", "dailyLeakage");
        assertEquals(
                List.of(86, 100, 114, 128),
                List.of(
                        periods.indexOf("Before"),
                        periods.indexOf("After"),
                        periods.indexOf("Latest"),
                        periods.size()));
        column(result, "measuredSaving", Statistics.median(leakage, 86, 100) - Statistics.median(leakage, 100, 114));
    }

    @Test
    void overlappingActionsAreOneRow() {
        Result result = run(
                made.zone("Hill", 150, day -> 40 - (day > 30 ? 10 : 0) - (day > 45 ? 5 : 0) - (day > 100 ? 4 : 0)),
                done(100, 100, 50),
                done(25, 30, 400),
                done(44, 45, 300));
        column(result, "measuredSaving", 360, 96);
        column(result, "forecastSaving", 700, 50);
        column(result, "cost", 2400, 1200);
        assertEquals(List.of("Below forecast", "Confirmed"), texts(result, "actions", "outcome"));
        Expect.column(result, "actionRows", "row", 0, 0, 1);
    }

    @Test
    void workThatCannotBeJudgedHasNoSaving() {
        Result result = run(
                made.zone("Hill", 100, day -> 30),
                done(1, 2, 100),
                done(40, 41, 100),
                done(88, 90, 100),
                survey(80, 100),
                survey(200, 100),
                survey(50, 100).withStatus(Action.Status.DROPPED));
        assertEquals(
                List.of("Cannot be measured", "Not confirmed", "Too early to tell", "Overdue", "Not started"),
                texts(result, "actions", "outcome"));
        column(result, "measuredSaving", NaN, 0, NaN, NaN, NaN);
        Expect.text(result, "knownOn", day(104).toString());
        assertTrue(Rig.warns(result, "19 days overdue"));
    }

    @Test
    void intermittentSupplyIsNotMeasuredByNight() {
        Zone zone = made.zone("Hill", "Inflow (m3/h)", 60, hour -> hour % 24 < 12 ? 0 : use(hour));
        Result result = run(zone, done(20, 22, 100));
        column(result, "measuredSaving", NaN);
        assertTrue(Rig.warns(result, "intermittent"));
    }

    @Test
    void threeSurveysOfferTheAssumptionsThatTheyImply() {
        for (String name : List.of("A", "B", "C")) {
            assertEquals(
                    List.of(),
                    Rig.run("progress", made.inputs(made.utility, "")).proposals());
            // The best week had 20 m³/h. The survey finds the 4 added since, and 8 of the 20. Half a year later, 2 are
            // back.
            Actions.add(
                    made.zone(name, 258, day -> day < 20 ? 20 : day <= 60 ? 24 : day < 200 ? 12 : 14),
                    done(60, 60, 200));
        }
        Result result = Rig.run("progress", made.inputs(made.utility, ""));
        Expect.figure(result, "impliedRecoverablePercent", 40);
        // All 12 would be gone in 6 × 183 days, and half of that is 1.503 years.
        assertEquals(1.503, Rig.figure(result, "impliedRepairLifeYears"), 1e-3);
        assertEquals(
                Rig.settings("recoverablePercent=40 repairLifeYears=1.5"),
                result.proposals().getFirst().values());
    }
}
