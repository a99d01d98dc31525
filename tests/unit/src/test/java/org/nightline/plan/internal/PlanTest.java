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
import static org.nightline.plan.internal.Zones.firstPage;
import static org.nightline.plan.internal.Zones.run;
import static org.nightline.plan.internal.Zones.texts;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.Remedies;
import org.nightline.core.Remedy;
import org.nightline.core.Remedy.Range;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Doubt;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Recommendation;
import org.nightline.core.results.Result;
import org.nightline.core.results.Trace;
import org.nightline.core.rules.Survey;
import org.nightline.core.settings.Common;
import org.nightline.core.testing.SnapshotBuilder;
import org.nightline.core.text.Message;
import org.nightline.plan.choice.Plan;
import org.nightline.plan.choice.PlanOption;
import org.nightline.plan.choice.PlanSettings;
import org.nightline.tests.Examples;
import org.nightline.tests.Expect;
import org.nightline.tests.Rig;

/** Worked by hand. */
class PlanTest {

    private static final Remedy REPAIR = Remedy.ofFlow("repair", "Repair", new Range(20, 200, 300), 2)
            .costing(8000, 0)
            .assuming("Leaks are found.")
            .build();
    private static final Remedy VALVE = Remedy.ofShare("valve", "Fit a valve", new Range(0.1, 0.2, 0.3), 10)
            .costing(20_000, 500)
            .note("No day fails.")
            .caveat("It may cavitate.")
            .build();

    private static final double REPAIR_VALUE = PRICE * 200 * TWO - 8000;
    // 0.2 × 1,000 for two years, and then 0.2 × 800.
    private static final double VALVE_VALUE = PRICE * (200 * TWO + 160 * (TEN - TWO)) - 500 * TEN - 20_000;
    // 200 + 0.2 × 800 for two years.
    private static final double BOTH_VALUE = PRICE * (360 * TWO + 160 * (TEN - TWO)) - 500 * TEN - 28_000;

    private static Snapshot zone(String name, Remedies.Builder offer) {
        return SnapshotBuilder.zone(name)
                .set(Common.WATER_COST, 0.5)
                .remedies("team", offer.build())
                .build();
    }

    private static SnapshotBuilder town() {
        return SnapshotBuilder.utility("Town")
                .addZone(zone(
                        "North",
                        Remedies.builder()
                                .leakage(1000)
                                .economicLevel(300)
                                .add(REPAIR)
                                .add(VALVE)))
                .addZone(zone(
                        "South",
                        Remedies.builder().leakage(400).economicLevel(200).add(REPAIR)));
    }

    private static String headline(Snapshot input) {
        return new PlanAnalysis()
                .recommend(input, Cancellation.NEVER)
                .orElseThrow()
                .headline();
    }

    @Test
    void waterIsSavedOnce() {
        Result result = run(town());
        assertEquals(
                List.of("Repair", "Fit a valve", "Repair, and fit a valve", "Repair"),
                texts(result, "candidates", "action"));
        Expect.column(result, "candidates", "capitalCost", 8000, 20_000, 28_000, 8000);
        Expect.column(result, "candidates", "dailySaving", 200, 200, 360, 200);
        Expect.column(result, "candidates", "lowDailySaving", 20, 100, 118, 20);
        Expect.column(result, "candidates", "highDailySaving", 300, 300, 510, 300);
        Expect.column(result, "candidates", "netPresentValue", REPAIR_VALUE, VALVE_VALUE, BOTH_VALUE, REPAIR_VALUE);
        Expect.column(
                result,
                "candidates",
                "paybackMonths",
                96_000 / 36_500.0,
                240_000 / 36_000.0,
                336_000 / 65_200.0,
                96_000 / 36_500.0);
        assertEquals(List.of("No", "Yes", "Yes", "No"), texts(result, "candidates", "paysAtLow"));
    }

    @Test
    void withNoBudgetThePlanHasAllThatPays() {
        Result result = run(town());
        assertEquals(List.of("North", "South"), texts(result, "actions", "zone"));
        Expect.figure(result, "actions", 2);
        Expect.figure(result, "actionsPayingAtLow", 1);
        Expect.figure(result, "capitalCost", 36_000);
        Expect.figure(result, "costOfAllThatPays", 36_000);
        Expect.figure(result, "dailySaving", 560);
        Expect.figure(result, "lowDailySaving", 138);
        Expect.figure(result, "highDailySaving", 810);
        Expect.figure(result, "netPresentValue", REPAIR_VALUE + BOTH_VALUE);
        Expect.figure(result, "lowNetPresentValue", PRICE * (138 * TWO + 80 * (TEN - TWO)) - 500 * TEN - 36_000);
        Expect.figure(result, "highNetPresentValue", PRICE * (810 * TWO + 240 * (TEN - TWO)) - 500 * TEN - 36_000);
        Expect.figure(result, "paybackMonths", 12 * 36_000 / (PRICE * 560 - 500));
        Expect.figure(result, "leakageToday", 1400);
        Expect.figure(result, "economicLeakage", 500);
        Expect.figure(result, "leakageAboveEconomic", 900);
        Expect.figure(result, "gapClosedPercent", 100 * 560 / 900.0);
        Expect.figure(result, "zonesLeftOut", 0);
        assertTrue(Rig.warns(result, "In the low case, the action in South would not pay for itself")
                && Rig.warns(result, "North: It may cavitate."));
        assertEquals(
                "The plan recommends work in 2 zones, at a cost of 36,000. The work is likely to save about 560 m³/day and to pay for itself in about 4 months. The first priority is North: Repair + Fit a valve.",
                headline(town().build()));
    }

    @Test
    void aBudgetBuysTheLargestValueAndTheCurveShowsIt() {
        Result result = run(town().set(PlanSettings.BUDGET, 28_000.0));
        Expect.column(result, "actions", "netPresentValue", VALVE_VALUE, REPAIR_VALUE);
        Trace saving = result.charts().getFirst().traces().get(1);
        // Nothing, one repair, two, the valve, the valve with the other zone's repair, and all.
        assertEquals(
                List.of(0.0, 8000.0, 16_000.0, 20_000.0, 28_000.0, 36_000.0),
                saving.x().stream().distinct().limit(6).boxed().toList());
        assertArrayEquals(
                new double[] {0, 0, 200, 200, 400, 400, 200, 200, 400, 400, 560, 560},
                saving.y().stream().toArray(),
                1e-9);
        assertEquals(
                "The budget is too small for any option with a positive net present value (NPV). The cheapest such option costs 8,000 and is in North (Repair).",
                headline(town().set(PlanSettings.BUDGET, 7999.0).build()));
    }

    @Test
    void aLifeMayEndWithinAYearAndARepairThatCannotBeCostedStillLimitsAValve() {
        Remedy uncosted = Remedy.ofFlow("repair", "Repair", new Range(0, 500, 600), 0.25)
                .lacking(Survey.SOUNDING)
                .lacking(Common.MAINS_KM)
                .build();
        Result result = run(SnapshotBuilder.utility("Town")
                .addZone(zone(
                        "North", Remedies.builder().leakage(1000).add(uncosted).add(VALVE))));
        Expect.column(result, "actions", "dailySaving", 0.25 * 200 + 0.75 * 100);
        Expect.column(result, "actions", "netPresentValue", PRICE * (100 * TEN + 25 / 1.08) - 500 * TEN - 20_000);
        Expect.column(result, "lacks", "dailySaving", 500);
        assertEquals(
                List.of("“Sounding cost” is needed. “Length of mains” is needed."), texts(result, "lacks", "lack"));
    }

    @Test
    void aZoneInDoubtOrWithoutAPriceGetsNoActionAndIsListed() {
        Snapshot doubtful = zone(
                "East",
                Remedies.builder()
                        .leakage(900)
                        .add(REPAIR)
                        .add(new Doubt("clock", Finding.warning("The clock is wrong."))));
        Snapshot unpriced = SnapshotBuilder.zone("West")
                .remedies("team", Remedies.builder().leakage(900).add(REPAIR).build())
                .build();
        Result result = run(town().addZone(unpriced).addZone(doubtful));
        assertEquals(List.of("North", "North", "North", "South"), texts(result, "candidates", "zone"));
        assertEquals(List.of("The clock is wrong.", "“Cost of water” is needed."), texts(result, "lacks", "lack"));
        assertEquals(
                Optional.of("waterCost"),
                result.table("lacks").orElseThrow().leads(1).getFirst().input());
        Expect.figure(result, "zonesLeftOut", 2);
        assertTrue(headline(doubtful)
                .startsWith("No action can be recommended, because the night flow fails a data check"));
        assertTrue(headline(unpriced).startsWith("No action can be recommended yet"));
    }

    @Test
    void whereNothingPaysItSaysSoAndWhatPriceWouldChangeThat() {
        Snapshot cheap =
                zone("North", Remedies.builder().leakage(1000).add(REPAIR)).with(Common.WATER_COST, 0.05);
        Recommendation advice =
                new PlanAnalysis().recommend(cheap, Cancellation.NEVER).orElseThrow();
        // The water is worth 6,509, and 8,000 is 23% more.
        assertEquals(
                "At these prices, none of the costed options has a positive net present value (NPV). The option closest to breaking even is in North (Repair), and would lose about 1,500.",
                advice.headline());
        assertEquals(
                List.of("The cost of water would have to be 23% higher for any option to break even."),
                advice.summary().getFirst().paragraphs());
    }

    @Test
    void aRowForcesItsPackageInOrOutAndBack() {
        Snapshot town = town().set(PlanSettings.BUDGET, 28_000.0).build();
        Snapshot forced = adopt(town, 2, "Always include this option");
        assertEquals(
                List.of("Repair, and fit a valve"),
                texts(new PlanAnalysis().run(forced, Cancellation.NEVER), "actions", "action"));
        assertEquals(
                "{id:" + town.zones().getFirst().id() + "}: valve",
                adopt(forced, 1, "Always include this option").get(PlanSettings.FORCE_IN));
        assertEquals("", adopt(forced, 2, "Let the plan decide").get(PlanSettings.FORCE_IN));
        Expect.figure(
                new PlanAnalysis().run(adopt(town, 1, "Exclude this option"), Cancellation.NEVER),
                "netPresentValue",
                BOTH_VALUE);
        assertTrue(assertThrows(
                        Refusal.class,
                        () -> new PlanAnalysis().run(forced.with(PlanSettings.BUDGET, 100.0), Cancellation.NEVER))
                .getMessage()
                .startsWith("The actions that must always be included cost 28,000"));
    }

    private static Snapshot adopt(Snapshot town, int candidate, String label) {
        Map<String, String> values = new PlanAnalysis()
                .run(town, Cancellation.NEVER).table("candidates").orElseThrow().proposals(candidate).stream()
                        .filter(proposal -> proposal.label().equals(label))
                        .findFirst()
                        .orElseThrow()
                        .values();
        return town.with(PlanSettings.FORCE_IN, values.get("forceIn"))
                .with(PlanSettings.FORCE_OUT, values.get("forceOut"));
    }

    @Test
    void aZoneIsForcedByItsNameAndAStrayNameIsWarnedOf() {
        Result result =
                run(town().set(PlanSettings.FORCE_OUT, "south; Nort").set(PlanSettings.FORCE_IN, "North : valve"));
        assertEquals(List.of("Fit a valve"), texts(result, "actions", "action"));
        assertTrue(Rig.warns(result, "“Nort” under “Exclude” has no effect"));
    }

    @Property(tries = 200, seed = "15")
    void noZoneSavesMoreThanItLosesAndLowIsBelowHigh(@ForAll long seed) {
        var random = new Random(seed);
        double leakage = random.nextDouble(-100, 1000);
        Remedies.Builder offer = Remedies.builder().leakage(leakage);
        for (int i = 0; i < 4; i++) {
            double[] sizes = random.doubles(3, 0, 1.5).sorted().toArray();
            var range = new Range(sizes[0], sizes[1], sizes[2]);
            double life = random.nextDouble(0.1, 12);
            offer.add((random.nextBoolean()
                            ? Remedy.ofFlow("f" + i, "Flow " + i, range.times(900), life)
                            : Remedy.ofShare("s" + i, "Share " + i, range, life))
                    .costing(random.nextDouble(1e4), 0)
                    .build());
        }
        for (PlanOption option :
                Plan.of(zone("Zone", offer), Cancellation.NEVER).candidates()) {
            assertTrue(option.dailySaving().high() <= Math.max(0, leakage) + 1e-9);
            assertTrue(option.netByYear().stream()
                    .allMatch(net -> net >= 0 && net <= PRICE * Math.max(0, leakage) + 1e-6));
            assertTrue(option.value().low() <= option.value().likely() + 1e-6
                    && option.value().likely() <= option.value().high() + 1e-6);
        }
    }

    @Test
    void upkeepEndsWithTheLifeAndAPaybackMayTakeYears() {
        Remedy brief = Remedy.ofShare("valve", "Fit a valve", new Range(0.02, 0.02, 0.02), 2)
                .costing(4000, 500)
                .build();
        Result result = run(SnapshotBuilder.utility("Town")
                .addZone(zone("North", Remedies.builder().leakage(1000).add(brief))));
        // 20 m³/day brings 3,650 a year, and 3,150 after upkeep.
        Expect.column(result, "actions", "netPresentValue", 3150 * TWO - 4000);
        Expect.figure(result, "paybackMonths", 12 + 12 * 850 / 3150.0);
    }

    @Test
    void theBestValueForMoneyComesFirstAndSoDoesTheLargestSavingThatLacksAPrice() {
        Remedy dear = Remedy.ofFlow("repair", "Repair", new Range(400, 400, 400), 2)
                .costing(40_000, 0)
                .build();
        Remedy unpriced = Remedy.ofShare("valve", "Fit a valve", new Range(0.1, 0.2, 0.3), 10)
                .lacking(Survey.SETUP)
                .build();
        Result result = run(SnapshotBuilder.utility("Town")
                .addZone(zone("Dear", Remedies.builder().leakage(500).add(dear).add(unpriced)))
                .addZone(zone(
                        "Thrifty", Remedies.builder().leakage(1000).add(REPAIR).add(unpriced))));
        // 57,089 for 8,000 before 90,178 for 40,000.
        assertEquals(List.of("Thrifty", "Dear"), texts(result, "actions", "zone"));
        Expect.column(result, "lacks", "dailySaving", 0.2 * 1000, 0.2 * 500);
    }

    @Test
    void aShareOfAnUnknownLeakageIsNoAction() {
        Result result = run(SnapshotBuilder.utility("Town")
                .addZone(zone("North", Remedies.builder().add(VALVE))));
        Expect.figure(result, "actions", 0);
        Examples.assertSays(
                "leakage is not known", texts(result, "lacks", "lack").getFirst());
    }

    @Test
    void aSavingThatCountsUseAsLeakageSaysSo() {
        String flows = Rig.rows("Inflow (m3/h)", 48, 60, hour -> hour % 24 < 6 ? 10 : 40);
        Function<String, Boolean> says = settings -> texts(Rig.run("plan", Rig.zone(settings, flows)), "lacks", "lack")
                .getFirst()
                .endsWith("the saving is overstated.");
        assertEquals(List.of(true, false), List.of(says.apply(""), says.apply("nightUse=2")));
    }

    @Test
    void aPriceThatZonesOutrankIsSaidOnPageOne() {
        // North and South have their own 0.50.
        SnapshotBuilder town = town().set(Common.WATER_COST, 0.01);
        String warning =
                "North and South have their own values for “Cost of water” (0.5), so the utility's value of 0.01 is not used there.";
        Examples.assertWarns(warning, run(town));
        Examples.assertSays(warning, firstPage(town));
        assertFalse(Rig.warns(run(town().set(Common.WATER_COST, 0.5)), "for “Cost of water”"));
    }

    @Test
    void pageOneSaysWhatForcingCostsAndWhatItNoLongerNames() {
        String page = firstPage(town().set(PlanSettings.FORCE_OUT, "South; East"));
        // South's repair: 182.5 × 200 × 1.783 − 8,000.
        Examples.assertSays(
                "Excluded by decision: South. Without these decisions, the plan's net present value (NPV) would be about 57,000 higher.",
                page);
        Examples.assertSays("“East” under “Exclude” has no effect", page);
        Examples.assertSays("Caution for North: It may cavitate.", page);
    }

    @Test
    void oneActionThatMayNotPaySaysSoInItsHeadline() {
        Examples.assertSays(
                "In the low case it would save only 20 m³/day, and would not pay for itself.",
                headline(zone("North", Remedies.builder().leakage(400).add(REPAIR))));
    }

    @Test
    void estimatesAreRoundedAlikeInSentenceTileAndTable() {
        Remedy repair = Remedy.ofFlow("repair", "Repair", new Range(964, 1521, 1954), 2)
                .costing(59_442, 0)
                .build();
        Snapshot town = SnapshotBuilder.utility("Town")
                .addZone(zone("North", Remedies.builder().leakage(3000).add(repair)))
                .build();
        Recommendation advice =
                new PlanAnalysis().recommend(town, Cancellation.NEVER).orElseThrow();
        // The NPV is 182.5 × 1,521 × 1.783 − 59,442 = 435,561, and the payback 2.57 months. The cost is not rounded.
        Examples.assertSays("save about 1,500 m³/day and to pay for itself in about 3 months", advice.headline());
        assertEquals(
                List.of("59,442", "1,500", "440,000", "3"),
                advice.figures().stream()
                        .map(figure -> figure.number(town.units()))
                        .toList());
        assertEquals(
                List.of("North", "Repair", "59,442", "1,500", "960–2,000", "440,000", "3"),
                advice.summary().getFirst().tables().getFirst().columns().stream()
                        .map(column -> column.texts(town.units()).apply(0))
                        .toList());
        Result page = new PlanAnalysis().run(town, Cancellation.NEVER);
        Expect.figure(page, "dailySaving", 1521);
        assertEquals("1,500", page.figure("dailySaving").orElseThrow().number(town.units()));
        assertEquals(
                "440,000",
                Rig.column(page, "actions", "netPresentValue")
                        .texts(town.units())
                        .apply(0));
    }

    @Test
    void theSummaryGivesTheShortFormOfACaveatAndTheEvidenceAllOfIt() {
        Message caveat = verbatim("St. Mary's may cavitate. It is steep.").followedBy(verbatim("A trim would help."));
        SnapshotBuilder town = town().addZone(
                        zone("East", Remedies.builder().leakage(400).add(REPAIR).caveat(caveat)));
        Examples.assertSays(
                "Caution for East: St. Mary's may cavitate. It is steep. The evidence",
                Message.sentences(new PlanAnalysis()
                                .programme(town.build(), Cancellation.NEVER)
                                .orElseThrow()
                                .caveats())
                        .text());
        assertTrue(new PlanAnalysis()
                .recommend(town.build(), Cancellation.NEVER).orElseThrow().evidence().stream()
                        .anyMatch(passage -> passage.paragraphs().contains("Caution: " + caveat.text())));
    }
}
