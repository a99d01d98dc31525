package org.nightline.nrw.commercial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nightline.core.Billing;
import org.nightline.core.Cancellation;
import org.nightline.core.Remedies;
import org.nightline.core.Remedy;
import org.nightline.core.results.Column;
import org.nightline.core.results.Result;
import org.nightline.core.settings.Common;
import org.nightline.core.testing.SnapshotBuilder;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.run.AnalysisUse;
import org.nightline.engine.run.Inputs;
import org.nightline.importer.place.Placement;
import org.nightline.importer.place.TableKinds;
import org.nightline.importer.sheet.Sheet;
import org.nightline.importer.table.TableAnswers;
import org.nightline.model.Area;
import org.nightline.model.Utility;
import org.nightline.tests.Rig;

class CommercialLossesTest {
    private static final String ERRORS = "newMeterError=2 meterErrorPerYear=0.5 ";
    private static final String PRICES = "sellingPrice=2 meterReplacementCost=100 ";
    private static final YearMonth LAST = YearMonth.of(2025, 12);
    /** Five years at 8%. */
    private static final double ANNUITY = 3.992710;

    private final ProjectContent content = ProjectContent.empty("Town");
    private final Utility utility = Outline.addUtility(content.project(), "Town");

    private void add(String rows) {
        TableKinds.detector(Rig.CATALOG, Map.of())
                .propose(Sheet.of("file.csv", rows.replace('|', '\n') + "\n"), TableAnswers.NONE)
                .orElseThrow()
                .read(Cancellation.NEVER)
                .addTo(new Placement(content, Placement.Target.ANY));
    }

    /** Adds monthly bills that end in December 2025. "20*3 0*2" is three bills of 20 m³ and two of nothing. */
    private void bill(String account, String volumes) {
        List<String> all = Stream.of(volumes.split(" "))
                .map(run -> run.split("\\*"))
                .flatMap(run -> Stream.generate(() -> run[0]).limit(Integer.parseInt(run[1])))
                .toList();
        add(IntStream.range(0, all.size())
                .mapToObj(i -> account + ",Hill," + LAST.minusMonths(all.size() - 1 - i) + "," + all.get(i))
                .collect(Collectors.joining("|", "Account,Zone,Month,Consumption (m3)|", "")));
    }

    /** Each bills 200 m³ a year. A4 has no meter in the register. */
    private void addTown() {
        add(
                "Account,Zone,From,To,Consumption (m3)|A1,Hill,2025-01-01,2025-12-31,200|A2,Hill,2025-01-01,2025-12-31,200|A3,Dale,2025-01-01,2025-12-31,200|A4,Dale,2025-01-01,2025-12-31,200");
        add("Account,Zone,Age|A1,Hill,20|A2,Hill,4|A3,Dale,17.5");
    }

    private Inputs inputs(String zone, String settings) {
        Outline.set(utility, Rig.settings(settings));
        Area area = zone.isEmpty()
                ? utility
                : Outline.named(utility.getZones(), zone).orElseThrow();
        return Inputs.of(area, Rig.context(content));
    }

    private Result run(String zone, String settings) {
        return Rig.run("commercial", inputs(zone, settings));
    }

    private static List<String> texts(Result result, String table, String column) {
        return ((Column.Texts) Rig.column(result, table, column)).values();
    }

    @Test
    void aMeterOfTwentyYearsGainsWhatWasWorkedOutByHand() {
        addTown();
        Result result = run("Hill", ERRORS + PRICES);
        // 200 (0.98 / 0.88 − 1). The other gains 4.17 m³, which is worth 56 in ten years and does not pay.
        assertEquals(22.727, Rig.figure(result, "meterGain"), 1e-3);
        assertEquals(List.of("A1"), texts(result, "replacements", "account"));
        assertEquals(45.455, Rig.figure(result, "meterRevenue"), 1e-3);
        assertEquals(100, Rig.figure(result, "replacementCost"));
        assertEquals(45.4545 * ANNUITY - 100, Rig.figure(result, "replacementValue"), 1e-3);
        assertEquals(200 * 12 / 88.0 + 200 * 4 / 96.0, Rig.figure(result, "unrecordedVolume"), 1e-9);
        // At 0.25% and 0.75% a year: 400 (0.98 / 0.93 − 1) and 400 (0.98 / 0.83 − 1).
        Remedy.Range range = new CommercialAnalysis()
                .remedies(inputs("Hill", ""), Cancellation.NEVER)
                .list()
                .getFirst()
                .gains()
                .getFirst()
                .yearly();
        assertEquals(21.505, range.low(), 1e-3);
        assertEquals(72.289, range.high(), 1e-3);
        assertEquals(5, Rig.numbers(run("Hill", "meterLifeYears=15"), "replacements", "years")[0]);
        assertEquals(0, Rig.figure(run("Hill", "meterReplacementCost=182"), "metersToReplace"));
    }

    @Test
    void aUtilityAddsUpItsZonesAndSaysWhatTheRegisterLacks() {
        addTown();
        Result result = run("", ERRORS + PRICES);
        assertEquals(List.of("A3", "A1"), texts(result, "replacements", "account"));
        // 200 (0.98 / 0.8925 − 1) = 19.608.
        assertEquals(22.727 + 19.608, Rig.figure(result, "meterGain"), 1e-3);
        assertEquals(4, Rig.figure(result, "checkedAccounts"));
        assertTrue(Rig.warns(result, "lacks 1 of the 4"));
    }

    @Test
    void nothingIsAssumedOfTheMetersErrorAndNothingIsSaidWithoutAccounts() {
        addTown();
        add("Zone,Month,Billed (m3)|Moor,2025-01,900");
        assertTrue(run("Hill", PRICES).figure("metersToReplace").isEmpty());
        var analysis = new CommercialAnalysis();
        assertEquals(
                List.of("newMeterError", "meterErrorPerYear"),
                analysis.remedies(inputs("Hill", ""), Cancellation.NEVER).lacks().stream()
                        .flatMap(lack -> lack.input().stream())
                        .toList());
        assertEquals(Remedies.NONE, analysis.remedies(inputs("Moor", ""), Cancellation.NEVER));
        assertFalse(AnalysisUse.isInUse(
                analysis, inputs("Moor", ""), run("Moor", "").figures()));
        assertTrue(AnalysisUse.isInUse(
                analysis, inputs("Hill", ""), run("Hill", "").figures()));
    }

    @Test
    void whatIsNotEnteredIsFittedToTheWorkingMetersThatWereTested() {
        addTown();
        // 2 + 0.5 × age, with residuals 1, −2, 2, −2, 1. The slope's standard error is √(14 / 3 / 250), and t is 3.182.
        add("Age,Under-registration (%)|0,3|5,2.5|10,9|15,7.5|20,13|18,100");
        Result result = run("Hill", PRICES);
        assertEquals(2, Rig.figure(result, "newMeterError"), 1e-9);
        assertEquals(0.5, Rig.figure(result, "meterErrorPerYear"), 1e-9);
        assertEquals(0.4348, MeterError.of(inputs("Hill", "")).orElseThrow().margin(), 1e-3);
        assertEquals(22.727, Rig.figure(result, "meterGain"), 1e-3);
        assertEquals(
                3,
                Rig.figure(
                        Rig.run("commercial", inputs("Hill", "").with(CommercialSettings.YEARLY_ERROR, 0.4)),
                        "newMeterError"),
                1e-9);
        // Through the origin: Σ age × error / Σ age² = 475 / 750.
        assertEquals(475 / 750.0, Rig.figure(run("Hill", "newMeterError=0"), "meterErrorPerYear"), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "20*9 0*3, stopped, 2025-10-01",
        "20*12 0*20, stopped, 2024-05-01",
        "20*10 0*2,,",
        "20*6 0*3 20*3,,",
        "0*12,,",
        "0*1 1*1 0*3 1*1 0*6,,",
        "0*3 20*6 0*6 20*6 0*3,,",
        "20*18 10*6, halved, 2025-07-01",
        "20*5 8*7, halved, 2025-06-01",
        "20*6 8*18, halved, 2024-07-01",
        "10*4 30*4 10*4 4*4 12*4 4*4, halved, 2025-01-01",
        "20*18 12*6,,",
        "20*20 5*4,,",
        "20*12 5*10 20*2,,",
        "30*6 10*6 30*6 10*6,,",
        "10*2 40*4 10*6,,",
        "10*18 90*6 10*12,,"
    })
    void lastingFallsAreListedAndSeasonalOnesAreNot(String volumes, String reason, LocalDate since) {
        bill("A1", volumes);
        Result result = run("Hill", "");
        assertEquals(Stream.ofNullable(reason).toList(), texts(result, "inspections", "reason"));
        assertEquals(
                Stream.ofNullable(since).toList(),
                ((Column.Dates) Rig.column(result, "inspections", "since")).values());
    }

    @Test
    void anAccountToInspectIsNotReplacedAndAClosedOneIsNeither() {
        bill("A1", "50*12 0*3");
        bill("A2", "50*15");
        add("Account,Zone,Month,Consumption (m3)|A3,Hill,2025-01,900");
        add("Account,Zone,Age|A1,Hill,20|A2,Hill,20|A3,Hill,20");
        Result result = run("Hill", ERRORS + PRICES);
        assertEquals(List.of("A2"), texts(result, "replacements", "account"));
        assertEquals(1, Rig.figure(result, "accountsToInspect"));
        assertEquals(600, Rig.figure(result, "inspectionShortfall"), 1e-9);
        assertEquals(List.of("ruledOut"), texts(result, "inspections", "season"));
    }

    @Test
    void aWholeZoneThatFallsWithTheSeasonIsNotListed() {
        IntStream.range(0, 25).forEach(account -> bill("A" + account, account == 0 ? "30*6 3*6" : "30*6 12*6"));
        Result result = run("Hill", "");
        assertEquals(List.of("A0"), texts(result, "inspections", "account"));
        assertTrue(Rig.warns(result, "seasonal use cannot be ruled out"));
    }

    @Test
    void thePlanAddsNewMetersToLeakRepairsAtTheValueThatThePageGives() {
        addTown();
        Remedies meters = new CommercialAnalysis().remedies(inputs("Dale", ERRORS + PRICES), Cancellation.NEVER);
        // 39.216 a year for 7.5 years at 8%: 5.206370 + 0.540269 / 2.
        double value = 39.2157 * 5.476504 - 100;
        assertEquals(value, Rig.figure(run("Dale", ""), "replacementValue"), 1e-3);
        SnapshotBuilder zone = SnapshotBuilder.zone("Dale")
                .set(Common.WATER_COST, 1.0)
                .remedies(
                        "nightflow",
                        Remedies.builder()
                                .leakage(100)
                                .add(Remedy.ofFlow("repair", "Repair", new Remedy.Range(30, 40, 50), 2)
                                        .costing(1000, 0)
                                        .build())
                                .build());
        Result repairs = plan(zone);
        Result both = plan(zone.remedies("commercial", meters));
        assertEquals(40, Rig.figure(repairs, "dailySaving"), 1e-9);
        assertEquals(40, Rig.figure(both, "dailySaving"), 1e-9);
        assertEquals(value, Rig.figure(both, "netPresentValue") - Rig.figure(repairs, "netPresentValue"), 1e-3);
    }

    @Test
    void noisySeasonalAccountsAreNeverListedUntilTheyFall() {
        var random = new Random(23);
        for (int trial = 0; trial < 500; trial++) {
            int peak = random.nextInt(12);
            double swing = 0.8 * random.nextDouble();
            double[] volumes = IntStream.range(0, 36)
                    .mapToDouble(month -> 20
                            * (1 + swing * Math.cos((month - peak) * Math.PI / 6))
                            * (0.85 + 0.3 * random.nextDouble()))
                    .toArray();
            assertEquals(Optional.empty(), dropIn(volumes));
            IntStream.range(24, 36).forEach(month -> volumes[month] *= 0.3);
            assertEquals(Optional.of(Drop.Kind.HALVED), dropIn(volumes).map(Drop::kind));
        }
    }

    private static Optional<Drop> dropIn(double[] volumes) {
        List<Billing.Bill> bills = IntStream.range(0, volumes.length)
                .mapToObj(i -> new Billing.Bill(
                        LAST.plusMonths(i).atDay(1), LAST.plusMonths(i + 1).atDay(1), volumes[i], false))
                .toList();
        return Drop.in(new Consumption(bills, Set.of()), (from, change, until) -> 1);
    }

    private static Result plan(SnapshotBuilder zone) {
        return Rig.CATALOG
                .find("plan")
                .orElseThrow()
                .run(SnapshotBuilder.utility("Town").addZone(zone.build()).build(), Cancellation.NEVER);
    }
}
