package org.nightline.plan.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.nightline.core.text.Message.verbatim;
import static org.nightline.plan.internal.Zones.PRICE;
import static org.nightline.plan.internal.Zones.TEN;
import static org.nightline.plan.internal.Zones.TWO;
import static org.nightline.plan.internal.Zones.budgets;
import static org.nightline.plan.internal.Zones.firstPage;
import static org.nightline.plan.internal.Zones.flow;
import static org.nightline.plan.internal.Zones.run;
import static org.nightline.plan.internal.Zones.share;
import static org.nightline.plan.internal.Zones.texts;
import static org.nightline.plan.internal.Zones.town;
import static org.nightline.plan.internal.Zones.zone;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nightline.core.Action;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.Remedies;
import org.nightline.core.Remedy.Range;
import org.nightline.core.Role;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Result;
import org.nightline.core.testing.SnapshotBuilder;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.plan.choice.PlanSettings;
import org.nightline.tests.Examples;
import org.nightline.tests.Expect;
import org.nightline.tests.Rig;

class SeveralYearsTest {
    private static final LocalDate DAY = LocalDate.of(2026, 6, 30);
    private static final double NONE = Double.NaN;

    private static SnapshotBuilder north() {
        return zone("North", 1000, flow("repair", 200, 8000).asSurvey(), share("valve", 0.2, 20_000))
                .role(Role.INFLOW, SnapshotBuilder.series(DAY.atStartOfDay(), Duration.ofHours(1), 10, 10));
    }

    private static SnapshotBuilder rising(SnapshotBuilder zone, double rate) {
        return zone.figure("nightflow", Figure.of("riseRate", "", rate, Unit.RISE_RATE));
    }

    private static Action approved(String remedy, double cost) {
        return Action.ofOwn(List.of(remedy), verbatim(remedy))
                .withPlanned(OptionalInt.empty(), Action.Work.UNKNOWN.costing(cost));
    }

    private static Map<String, List<Action>> approve(SnapshotBuilder town) {
        return new PlanAnalysis().actionsToApprove(town.build(), DAY, Cancellation.NEVER);
    }

    @Test
    void aFirstYearThatHasBegunIsSaidToCountInFull() {
        Examples.assertSays(
                "a full year of savings in 2026, although the readings already reach 2026-06-30",
                run(budgets(town(north()), "2026:15000")).findings().toString());
        assertFalse(
                run(budgets(town(north()), "2027:15000")).findings().toString().contains("a full year"));
    }

    @Test
    void theYearsAreChosenInTurnWithMoneyCarriedOverAndASurveyRepeated() {
        SnapshotBuilder town = budgets(town(rising(north(), 50)), "2027:15000,2028:13000,2029:8000");
        Result result = run(town);
        assertEquals(List.of("repair", "valve", "repair"), texts(result, "actions", "action"));
        Expect.column(result, "actions", "year", 2027, 2028, 2029);
        // The valve acts on the 800 that the repair leaves. The second survey finds two years' rise of 50.
        Expect.column(result, "actions", "dailySaving", 200, 160, 100);
        Expect.column(
                result,
                "actions",
                "netPresentValue",
                PRICE * 200 * TWO - 8000,
                (PRICE * 160 * TEN - 20_000) / 1.08,
                (PRICE * 100 * TWO - 8000) / (1.08 * 1.08));
        Expect.figure(result, "dailySaving", 360);
        Expect.figure(result, "capitalCost", 36_000);
        Expect.figure(result, "paybackMonths", 12 * 36_000 / 36_500.0);
        assertFirst(result, "carriedOver", 7000, 0, 0, NONE);
        assertFirst(result, "netSaving", PRICE * 200, PRICE * 360, PRICE * 260, PRICE * 260, PRICE * 160);
        assertFirst(result, "cumulativeCashFlow", PRICE * 200 - 8000, PRICE * 560 - 28_000, PRICE * 820 - 36_000);
        assertFirst(result, "leakageWithout", 1025, 1075, 1125, 1175, 1225, 1275, NONE);
        assertFirst(result, "leakageWith", 825, 715, 865, 915, 1065, 1115, NONE);
        Examples.assertSays("The years are chosen in turn", firstPage(town));
        assertEquals(
                "2027: repair; 2028: valve; 2029: repair",
                new PlanAnalysis().actionsByZone(result).getFirst().format(DisplayUnits.METRIC));
    }

    @Test
    void zonesThatPayButGetNoMoneyInAnyYearAreNamedWithTheMostValuableFirst() {
        SnapshotBuilder town = town(
                zone("East", 1000, flow("repair", 200, 8000)),
                zone("West", 1000, flow("repair", 200, 30_000)),
                zone("South", 5000, flow("repair", 2000, 50_000)),
                zone("Tight", 100, flow("repair", 1, 50_000)));
        Examples.assertSays(
                "in South and West does not fit in the budget. The most valuable such option is in South (repair), and costs 50,000",
                firstPage(budgets(town, "2027:5000,2028:5000")));
        assertFalse(firstPage(budgets(town, "2027:50000,2028:40000")).contains("does not fit"));
    }

    private static void assertFirst(Result result, String column, double... expected) {
        assertArrayEquals(
                expected,
                DoubleStream.of(Rig.numbers(result, "years", column))
                        .limit(expected.length)
                        .toArray(),
                1e-6);
    }

    @Test
    void onlyASurveyIsRepeatedAndOnlyWhereLeaksComeBack() {
        String years = "2027:1e6,2031:0";
        Result result = run(budgets(town(north()), years));
        Expect.column(result, "actions", "year", 2027, 2029, 2031);
        Examples.assertSays(
                "assumed to save as much again",
                texts(result, "actions", "note").getLast());
        Expect.column(run(budgets(town(rising(north(), -5)), years)), "actions", "year", 2027);
        Expect.column(run(budgets(town(zone("South", 400, flow("burst", 200, 900))), years)), "actions", "year", 2027);
    }

    @Test
    void aYearThatHasEndedGetsNoActionAndAYearIsGivenOnce() {
        Result result = run(budgets(town(north()), "2025:5000,2026:3000").set(PlanSettings.BUDGET, 1.0));
        Expect.column(result, "actions", "year", 2026);
        Examples.assertWarns("“Budget” has no effect", result);
        Examples.assertWarns("carried over to that year", result);
        assertThrows(Refusal.class, () -> run(budgets(town(north()), "2027:1,2027:2")));
        assertThrows(Refusal.class, () -> run(budgets(town(north()), "2027:1,2072:2")));
    }

    @Test
    void aPackageIsApprovedAsRecordsThatAddUpToIt() {
        List<Action> records = approve(budgets(town(north()), "2027:28000"))
                .values()
                .iterator()
                .next();
        assertEquals(
                List.of(List.of("repair"), List.of("valve")),
                records.stream().map(Action::remedies).toList());
        assertEquals(
                new Range(100, 200, 300),
                records.getFirst().forecast().orElseThrow().dailySaving());
        Action.Forecast valve = records.getLast().forecast().orElseThrow();
        assertEquals(160, valve.dailySaving().likely(), 1e-9);
        assertEquals(PRICE * 160 * TEN - 20_000, valve.netPresentValue(), 1e-3);
        assertEquals(OptionalInt.of(2027), records.getLast().year());
        assertEquals(20_000, records.getLast().committedCost());
    }

    @Test
    void anOpenActionTakesItsMoneyItsGroupAndItsWater() {
        SnapshotBuilder town = town(north().add(approved("repair", 9000)));
        Result result = run(town.set(PlanSettings.BUDGET, 29_000.0));
        assertEquals(List.of("valve"), texts(result, "candidates", "action"));
        Expect.column(result, "actions", "dailySaving", 160);
        Expect.figure(result, "committedCost", 9000);
        Examples.assertSays("already approved take 9,000 of the budget of 29,000", firstPage(town));
        Expect.figure(run(town.set(PlanSettings.BUDGET, 28_999.0)), "actions", 0);
    }

    @Test
    void aDroppedActionIsOfferedAgainAndAFinishedSurveyWaitsForItsBenefitToEndOrForABurst() {
        Action repair = approved("repair", 8000);
        Action done = repair.withActual(Action.Work.between(DAY.minusDays(99), DAY.minusDays(90)));
        assertTrue(offersRepair(north().add(repair.withStatus(Action.Status.DROPPED))));
        assertFalse(offersRepair(north().add(done)));
        assertTrue(offersRepair(
                north().add(repair.withActual(Action.Work.between(DAY.minusYears(3), DAY.minusYears(3))))));
        assertTrue(offersRepair(north().add(done)
                .figure(
                        "nightflow",
                        Figure.text("latestBurst", "", DAY.minusDays(9).toString()))));
    }

    @Test
    void recordedActionsDoNotHideThatNothingCanBeCosted() {
        Snapshot unpriced = SnapshotBuilder.zone("North")
                .remedies(
                        "team",
                        Remedies.builder()
                                .leakage(900)
                                .add(flow("repair", 200, 10).build())
                                .build())
                .add(approved("valve", 500))
                .build();
        Examples.assertWarns("data that is needed to cost the options is missing", run(town().addZone(unpriced)));
    }

    private static boolean offersRepair(SnapshotBuilder zone) {
        return texts(run(town(zone)), "candidates", "action").contains("repair");
    }

    @Property(tries = 60, seed = "24")
    void approvingAgainAndAgainNeverSpendsMoneyBeforeItIsThere(@ForAll long seed) {
        var random = new Random(seed);
        int[] money = random.ints(4, 0, 20_000).toArray();
        SnapshotBuilder[] zones = IntStream.range(0, 4)
                .mapToObj(i -> zone(
                        "Zone " + i,
                        1000,
                        flow("repair", random.nextDouble(300), random.nextDouble(1e4))
                                .asSurvey(),
                        share("valve", random.nextDouble(0.3), random.nextDouble(2e4))))
                .toArray(SnapshotBuilder[]::new);
        double[] spent = new double[money.length];
        for (int round = 0; round < 3; round++) {
            Map<String, List<Action>> approval = approve(budgets(
                    town(zones), "2027:" + money[0] + ",2028:" + money[1] + ",2029:" + money[2] + ",2030:" + money[3]));
            for (SnapshotBuilder zone : zones) {
                for (Action action : approval.getOrDefault(zone.build().id(), List.of())) {
                    zone.add(action);
                    spent[action.year().orElseThrow() - 2027] += action.committedCost();
                }
                assertTrue(zone.build().actions().stream()
                                .filter(action -> action.remedies().contains("valve"))
                                .count()
                        <= 1);
            }
        }
        for (int years = 1; years <= money.length; years++) {
            assertTrue(DoubleStream.of(spent).limit(years).sum()
                    <= IntStream.of(money).limit(years).sum() + 1e-6);
        }
    }
}
