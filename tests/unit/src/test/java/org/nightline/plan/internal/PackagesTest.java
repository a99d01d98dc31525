package org.nightline.plan.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.nightline.core.text.Message.verbatim;
import static org.nightline.plan.internal.Zones.PRICE;
import static org.nightline.plan.internal.Zones.TEN;
import static org.nightline.plan.internal.Zones.TWO;
import static org.nightline.plan.internal.Zones.firstPage;
import static org.nightline.plan.internal.Zones.flow;
import static org.nightline.plan.internal.Zones.run;
import static org.nightline.plan.internal.Zones.share;
import static org.nightline.plan.internal.Zones.texts;
import static org.nightline.plan.internal.Zones.town;
import static org.nightline.plan.internal.Zones.zone;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nightline.core.Cancellation;
import org.nightline.core.Remedies;
import org.nightline.core.Remedy;
import org.nightline.core.Remedy.Range;
import org.nightline.core.results.Doubt;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.testing.SnapshotBuilder;
import org.nightline.plan.choice.PlanSettings;
import org.nightline.tests.Examples;
import org.nightline.tests.Expect;
import org.nightline.tests.Rig;

class PackagesTest {
    private static Remedy.Builder meters() {
        return Remedy.ofRevenue("meters", verbatim("meters"), new Range(500, 1000, 2000), 10)
                .costing(3000, 0);
    }

    @Test
    void flowsAddUpToTheLeakageAtMostAndSharesActOnWhatIsLeft() {
        Result result = run(town(zone(
                "North",
                1000,
                flow("repair", 400, 10),
                flow("mains", 300, 10).inGroup("mains"),
                share("valve", 0.2, 10),
                share("pump", 0.5, 10).inGroup("pumps"))));
        assertEquals(15, texts(result, "candidates", "action").size());
        // 700 is stopped, and the shares leave 0.8 × 0.5 of the other 300. In the high case 600 + 450 is over 1,000.
        Expect.figure(result, "dailySaving", 700 + 0.6 * 300);
        Expect.figure(result, "lowDailySaving", 350 + 0.6 * 650);
        Expect.figure(result, "highDailySaving", 1000);
        Expect.figure(result, "netPresentValue", PRICE * (880 * TWO + 180 * (TEN - TWO)) - 40);
        assertEquals(List.of("repair, and mains, and valve, and pump"), texts(result, "actions", "action"));
    }

    @Test
    void remediesThatNameNoGroupExcludeThoseOfTheirKind() {
        Result result = run(town(zone("North", 1000, flow("repair", 400, 10), flow("premises", 100, 10))));
        assertEquals(List.of("repair", "premises"), texts(result, "candidates", "action"));
    }

    @Test
    void revenueSavesNoWaterAndDisplacesNoRepair() {
        Result result = run(town(zone("North", 1000, meters(), flow("repair", 200, 8000))));
        Expect.figure(result, "dailySaving", 200);
        Expect.figure(result, "netPresentValue", PRICE * 200 * TWO - 8000 + 1000 * TEN - 3000);
        Expect.figure(result, "lowNetPresentValue", PRICE * 100 * TWO - 8000 + 500 * TEN - 3000);
        Expect.figure(result, "paybackMonths", 12 * 11_000 / (PRICE * 200 + 1000));
    }

    @Test
    void revenueNeedsNeitherACostOfWaterNorASoundNightFlow() {
        SnapshotBuilder zone = SnapshotBuilder.zone("North")
                .remedies(
                        "nights",
                        Remedies.builder()
                                .leakage(900)
                                .add(flow("repair", 200, 10).build())
                                .add(new Doubt("supply", Finding.warning("The supply is intermittent.")))
                                .build())
                .remedies("bills", Remedies.builder().add(meters().build()).build());
        assertEquals(List.of("meters"), texts(run(town(zone)), "candidates", "action"));
        Examples.assertSays(
                "earns revenue and saves no water. Its net present value (NPV) is about 3,700.",
                new PlanAnalysis()
                        .recommend(zone.build(), Cancellation.NEVER)
                        .orElseThrow()
                        .headline());
    }

    @Test
    void gainsEndInTheirOwnTimeAndALongLifeKeepsPartOfItsCost() {
        Remedy.Builder mains = Remedy.ofFlow("mains", "mains", new Range(10, 10, 10), 80)
                .costing(8000, 0)
                .gaining(new Range(100, 100, 100), 2)
                .withResidualValue();
        Expect.figure(
                run(town(zone("North", 1000, mains))),
                "netPresentValue",
                PRICE * 10 * TEN + 100 * TWO + 7000 / Math.pow(1.08, 10) - 8000);
    }

    @Test
    void theHeadlineSaysWhenMostOfTheReturnIsNotWater() {
        // 10 m³/day is worth 1,825 a year.
        assertTrue(headlineOfMainsThatGain(2000).contains("benefits other than water"));
        assertFalse(headlineOfMainsThatGain(1700).contains("benefits other than water"));
    }

    private static String headlineOfMainsThatGain(double yearly) {
        Remedy.Builder mains = Remedy.ofFlow("mains", "mains", new Range(10, 10, 10), 10)
                .costing(8000, 0)
                .gaining(new Range(yearly, yearly, yearly), 10);
        return new PlanAnalysis()
                .recommend(town(zone("North", 1000, mains)).build(), Cancellation.NEVER)
                .orElseThrow()
                .headline();
    }

    @Test
    void aDecisionLeavesTheOtherGroupsToThePlan() {
        SnapshotBuilder town = town(zone("North", 1000, flow("repair", 200, 10), share("valve", 0.2, 10), meters()));
        assertEquals(
                List.of("repair, and meters"),
                texts(run(town.set(PlanSettings.FORCE_IN, "North: repair")), "actions", "action"));
        town.set(PlanSettings.FORCE_IN, "");
        assertEquals(
                List.of("repair, and valve"),
                texts(run(town.set(PlanSettings.FORCE_OUT, "North: meters")), "actions", "action"));
        assertEquals(
                List.of("repair, and valve"),
                texts(run(town.set(PlanSettings.FORCE_OUT, "North: repair + valve + meters")), "actions", "action"));
    }

    @Test
    void aPlanOnTheLowCaseLeavesOutWhatMayNotPay() {
        // North's low case is worth 32,545, which is less than its cost.
        SnapshotBuilder town =
                town(zone("North", 1000, flow("repair", 200, 40_000)), zone("South", 1000, flow("repair", 200, 8000)));
        Expect.figure(run(town), "actions", 2);
        assertEquals(List.of("South"), texts(run(town.set(PlanSettings.PLAN_ON, "low")), "actions", "zone"));
        Examples.assertSays("chosen by their values in the low case", firstPage(town));
    }

    @Test
    void theRecommendedControlIsChosenUnlessTheRowSaysWhyNot() {
        // The fixed outlet is worth 1,000 more, but is not the recommended control.
        SnapshotBuilder town = town(zone(
                "North",
                1000,
                share("fixed", 0.2, 7000),
                share("timed", 0.2, 8000).recommended()));
        assertEquals(List.of("timed"), texts(run(town), "actions", "action"));
        assertEquals(List.of(""), texts(run(town), "actions", "note"));
        assertEquals(
                List.of("“timed” is recommended for this zone, but the budget is too small to include it."),
                texts(run(town.set(PlanSettings.BUDGET, 7500.0)), "actions", "note"));
        Examples.assertSays("North: The plan's option is not the one recommended", firstPage(town));
        Examples.assertSays(
                "left out by decision",
                texts(run(town.set(PlanSettings.FORCE_OUT, "North: timed")), "actions", "note")
                        .getFirst());
        Examples.assertSays(
                "would not pay",
                texts(
                                run(town(zone(
                                        "North",
                                        10,
                                        share("fixed", 0.2, 100),
                                        share("timed", 0.2, 8000).recommended()))),
                                "actions",
                                "note")
                        .getFirst());
    }

    @Test
    void aRowGivesItsConditionAndExplainsAChangedSaving() {
        SnapshotBuilder town = town(
                zone(
                        "North",
                        1000,
                        share("valve", 0.2, 10).statedSaving(150).subjectTo(verbatim("Subject to logging."))),
                zone("South", 500, share("valve", 0.2, 10).statedSaving(101)));
        assertEquals(
                List.of(
                        "Subject to logging. “valve” saves 150 m³/day on the logged days. Leakage has changed since then, so today it would save 200 m³/day on its own.",
                        ""),
                texts(run(town), "actions", "note"));
        Examples.assertSays("North: Subject to logging.", firstPage(town));
    }

    @Test
    void tooManyPackagesAreThinnedAndThePlanSaysSo() {
        Result result = run(town(zone(
                "North",
                1000,
                IntStream.range(0, 24)
                        .mapToObj(i -> flow("scheme" + i, 10, 100).inGroup("group" + i))
                        .toArray(Remedy.Builder[]::new))));
        Expect.figure(result, "dailySaving", 240);
        Examples.assertWarns("not every package was tested", result);
    }

    /** Every life is the appraisal period, so a subset's value has a closed form that owes nothing to the plan's code. */
    @Property(tries = 60, seed = "23")
    void thePlanIsTheBestOfAllSubsetsOfRemedies(@ForAll long seed) {
        var random = new Random(seed);
        List<Remedy> all = new ArrayList<>();
        SnapshotBuilder town = town();
        for (int zone = 0; zone < 2; zone++) {
            Remedy.Builder[] remedies = IntStream.range(0, 5)
                    .mapToObj(i -> anyRemedy("r" + i, random))
                    .toArray(Remedy.Builder[]::new);
            Stream.of(remedies).map(Remedy.Builder::build).forEach(all::add);
            town.addZone(zone("Zone " + zone, 100, remedies).build());
        }
        double budget = random.nextDouble(1e5);
        boolean isLow = random.nextBoolean();
        double best = 0;
        for (int set = 0; set < 1 << all.size(); set++) {
            int bits = set;
            List<List<Remedy>> zones = Stream.of(0, 5)
                    .map(first -> IntStream.range(first, first + 5)
                            .filter(i -> (bits >> i & 1) == 1)
                            .mapToObj(all::get)
                            .toList())
                    .toList();
            double cost = zones.stream()
                    .flatMap(List::stream)
                    .mapToDouble(each -> each.capitalCost().orElseThrow())
                    .sum();
            if (cost <= budget
                    && zones.stream()
                            .allMatch(zone ->
                                    zone.stream().map(Remedy::group).distinct().count() == zone.size())) {
                best = Math.max(best, TEN * (yearly(zones.get(0), isLow) + yearly(zones.get(1), isLow)) - cost);
            }
        }
        Result result = run(town.set(PlanSettings.BUDGET, budget).set(PlanSettings.PLAN_ON, isLow ? "low" : "likely"));
        assertEquals(best, Rig.figure(result, isLow ? "lowNetPresentValue" : "netPresentValue"), 1e-3);
    }

    private static Remedy.Builder anyRemedy(String id, Random random) {
        double[] sizes = random.doubles(3).sorted().toArray();
        var range = new Range(sizes[0], sizes[1], sizes[2]);
        Remedy.Builder remedy = switch (random.nextInt(3)) {
            case 0 -> Remedy.ofFlow(id, id, range.times(90), 10);
            case 1 -> Remedy.ofShare(id, id, range, 10);
            default -> Remedy.ofRevenue(id, verbatim(id), range.times(9000), 10);
        };
        return remedy.inGroup("group" + random.nextInt(4)).costing(random.nextDouble(3e4), 0);
    }

    private static double yearly(List<Remedy> remedies, boolean isLow) {
        double left = 100;
        double kept = 1;
        double revenue = 0;
        for (Remedy remedy : remedies) {
            Range range = remedy.isRevenue() ? remedy.gains().getFirst().yearly() : remedy.saving();
            double size = isLow ? range.low() : range.likely();
            revenue += remedy.isRevenue() ? size : 0;
            kept *= remedy.isShare() ? 1 - size : 1;
            left -= remedy.isShare() || remedy.isRevenue() ? 0 : size;
        }
        return revenue + PRICE * (100 - kept * Math.max(0, left));
    }
}
