package org.nightline.nrw.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nightline.core.Billing;
import org.nightline.core.Cancellation;
import org.nightline.core.Role;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Result;
import org.nightline.core.rules.BalanceSettings;
import org.nightline.core.rules.HourDayFactor;
import org.nightline.core.rules.NightUse;
import org.nightline.core.series.Series;
import org.nightline.core.settings.Common;
import org.nightline.core.testing.SnapshotBuilder;
import org.nightline.core.units.Unit;
import org.nightline.tests.Rig;

/** Every expected value is worked out by hand, in the comment beside it. */
class NrwFiguresTest {
    private static final LocalDate START = LocalDate.of(2025, 1, 1);

    /** Hourly readings, by the number of the hour since the start of 2025. */
    static Series hourly(int days, IntToDoubleFunction value) {
        return SnapshotBuilder.series(
                START.atStartOfDay(),
                Duration.ofHours(1),
                IntStream.range(0, 24 * days).mapToDouble(value).toArray());
    }

    /** Totals from January 2025, each given as m³/day. */
    static Billing totals(double... daily) {
        return () -> IntStream.range(0, daily.length)
                .mapToObj(i -> {
                    YearMonth month = YearMonth.from(START).plusMonths(i);
                    return Billing.Month.ofTotal(month, daily[i] * month.lengthOfMonth());
                })
                .toList();
    }

    /** 20 m³/h for six hours and 50 for eighteen make 1,020 m³/day, of which 820 are billed. */
    private static SnapshotBuilder hill() {
        return SnapshotBuilder.zone("Hill")
                .role(Role.INFLOW, hourly(59, hour -> hour % 24 < 6 ? 20 : 50))
                .billing(totals(820, 820));
    }

    private static SnapshotBuilder withNightUse(SnapshotBuilder zone, double use) {
        return zone.set(NightUse.TOTAL, use).set(HourDayFactor.SETTING, 20.0);
    }

    static Result run(SnapshotBuilder subject) {
        return new NrwAnalysis().run(subject.build(), Cancellation.NEVER);
    }

    private static double margin(Result result, String id) {
        return ((Figure.Quantity) result.figure(id).orElseThrow().value())
                .margin()
                .orElseThrow();
    }

    private static void expect(Result result, Object... idsAndValues) {
        for (int i = 0; i < idsAndValues.length; i += 2) {
            double value = ((Number) idsAndValues[i + 1]).doubleValue();
            assertEquals(value, Rig.figure(result, (String) idsAndValues[i]), 2e-4 * Math.abs(value), (String)
                    idsAndValues[i]);
        }
    }

    @Test
    void splitsAndValuesNonRevenueWater() {
        Result result = run(hill().set(BalanceSettings.UNBILLED_UNMETERED, 7300.0)
                .set(BalanceSettings.APPARENT_PERCENT, 25.0)
                .set(Common.CONNECTIONS, 1000.0)
                .set(Common.MAINS_KM, 10.0)
                .set(Common.AVERAGE_PRESSURE, 50.0)
                .set(Common.WATER_COST, 0.5)
                .set(Common.SELLING_PRICE, 2.0));
        // NRW 200, less 20 unbilled, leaves 180: a quarter is apparent. UARL = (180 + 800) × 50 L = 49 m³/day.
        expect(
                result,
                "inflow",
                1020,
                "billed",
                820,
                "nonRevenueWater",
                200,
                "nonRevenuePercent",
                19.608,
                "nonRevenuePerConnection",
                200,
                "unbilledConsumption",
                20,
                "apparentLosses",
                45,
                "realLosses",
                135,
                "ili",
                2.7551,
                "realLossesPerConnection",
                135,
                "realLossesPerSupplyHour",
                5.625,
                "nonRevenueValue",
                365 * (155 * 0.5 + 45 * 2),
                "completeMonths",
                2,
                "supplyHours",
                24);
        // √(30.6² + 16.4²), and three quarters of it.
        assertEquals(34.718, margin(result, "nonRevenueWater"), 1e-3);
        assertEquals(26.038, margin(result, "realLosses"), 1e-3);
        assertEquals(
                new Figure.Phrase("2025-01-01"),
                result.figure("firstBilledDay").orElseThrow().value());
        assertEquals(
                new Figure.Phrase("2025-02-28"),
                result.figure("lastBilledDay").orElseThrow().value());
        assertArrayEquals(new double[] {6200, 5600}, Rig.numbers(result, "months", "nonRevenueWater"), 1e-6);
    }

    @Test
    void gapsTakeTheMeanOfLikeHoursUpToAFifthOfTheMonth() {
        // January lacks twenty nights, 16% of its hours. February lacks six days, 21%.
        Result result = run(SnapshotBuilder.zone("Hill")
                .billing(totals(820, 820))
                .role(
                        Role.INFLOW,
                        hourly(
                                59,
                                hour -> hour < 480 && hour % 24 < 6 || hour >= 53 * 24
                                        ? Double.NaN
                                        : hour % 24 < 6 ? 20 : 50)));
        assertArrayEquals(new double[] {31_620, Double.NaN}, Rig.numbers(result, "months", "inflow"), 1e-6);
        assertArrayEquals(new double[] {83.871, 78.571}, Rig.numbers(result, "months", "inflowLogged"), 1e-3);
        expect(result, "completeMonths", 1, "nonRevenueWater", 200);
    }

    @ParameterizedTest
    @CsvSource({"2,0,2", "3,0,1", "0,20,2", "0,21,1"})
    void aMonthIsCompleteWhenNearlyAllAccountsAreRead(int unread, int skipped, int complete) {
        expect(
                run(hill().billing(() -> List.of(
                        totals(820).months().getFirst(),
                        new Billing.Month(YearMonth.of(2025, 2), 22_000, 0, 100, unread, skipped, false, false)))),
                "completeMonths",
                complete);
    }

    @Test
    void negativeNonRevenueWaterIsShownWithItsCauses() {
        Result result = run(hill().billing(totals(1100, 1100)).set(Common.WATER_COST, 1.0));
        expect(result, "nonRevenueWater", -80);
        assertTrue(Rig.warns(result, "boundary valve"));
        assertEquals(Optional.empty(), result.figure("nonRevenueValue"));
    }

    @Test
    void theTrendShowsThroughTheSeasons() {
        // NRW is 100 m³/day from January to June and 300 afterwards, and each is 50 lower in the second year.
        Result result = run(SnapshotBuilder.zone("Hill")
                .role(Role.INFLOW, hourly(730, hour -> 50))
                .billing(totals(IntStream.range(0, 24)
                        .mapToDouble(i -> 1200 - (i % 12 < 6 ? 100 : 300) + (i < 12 ? 0 : 50))
                        .toArray())));
        double[] trend = Rig.numbers(result, "months", "trend");
        assertEquals(Double.NaN, trend[10]);
        // (181 × 100 + 184 × 300) ÷ 365
        assertEquals(200.822, trend[11], 1e-3);
        assertEquals(150.822, trend[23], 1e-3);
        expect(result, "nonRevenueWater", 150.822, "nonRevenueChange", -50, "completeMonths", 12);
    }

    @Test
    void intermittentSupplyIsJudgedByItsHours() {
        Result result = run(SnapshotBuilder.zone("Tower")
                .billing(totals(540, 540))
                .role(Role.INFLOW, hourly(59, hour -> hour % 24 / 6 == 1 ? 150 : 0))
                .role(Role.AZP, hourly(59, hour -> hour % 24 / 6 == 1 ? 12 : 0.5))
                .set(Common.MAINS_KM, 10.0)
                .set(Common.CONNECTIONS, 2000.0)
                .set(BalanceSettings.APPARENT_PERCENT, 25.0)
                .set(BalanceSettings.NEW_PRESSURE, 18.0));
        // Real losses are 270 m³ in six hours. UARL = 1,780 × 12 L × 6/24. All day at 18 m they are 270 × 4 × 1.5.
        expect(
                result,
                "supplyHours",
                6,
                "averagePressure",
                12,
                "ili",
                50.562,
                "realLossesPerSupplyHour",
                45,
                "realLossesPerConnection",
                540,
                "continuousLeakage",
                1620,
                "continuousInflow",
                2250,
                "continuousLeakageCut",
                83.333);
        assertEquals(Optional.empty(), result.figure("bottomUpLosses"));
    }

    @Test
    void withoutPressuresTheInflowShowsTheHoursOfSupply() {
        // Water on every second day, for ten hours.
        expect(
                run(SnapshotBuilder.zone("Tower").role(Role.INFLOW, hourly(58, hour -> hour % 48 < 10 ? 150 : 0))),
                "supplyHours",
                5);
        // A hamlet that draws nothing for five hours of the night is still supplied.
        expect(run(hill().role(Role.INFLOW, hourly(59, hour -> hour % 24 < 5 ? 0 : 60))), "supplyHours", 24);
    }

    @Test
    void waterOnEveryThirdDayIsNotADeadMeterButThreeDryWeeksAre() {
        Result routine = Rig.run(
                "nrw",
                Rig.zone("", Rig.rows("Inflow (m3/h)", 60 * 24, 60, hour -> hour % 72 < 9 ? 150 + hour % 5 : 0)));
        expect(routine, "supplyHours", 3);
        assertFalse(Rig.warns(routine, "stopped"));
        assertTrue(Rig.warns(
                Rig.run(
                        "nrw",
                        Rig.zone(
                                "",
                                Rig.rows(
                                        "Inflow (m3/h)",
                                        60 * 24,
                                        60,
                                        hour -> hour % 72 < 9 && hour < 39 * 24 ? 150 + hour % 5 : 0))),
                "stopped"));
    }

    @Test
    void lossesThatAgreeGetNoWarning() {
        // (20 − 8) × 20 = 240 against 200, within √(60² + 34.7²).
        Result result = run(withNightUse(hill(), 8));
        expect(result, "topDownLosses", 200, "bottomUpLosses", 240);
        assertEquals(60, margin(result, "bottomUpLosses"), 1e-9);
        assertFalse(Rig.warns(result, "top-down"));
        assertArrayEquals(new double[] {7440, 6720}, Rig.numbers(result, "months", "nightFlowLeakage"), 1e-6);
    }

    @Test
    void lossesThatDisagreeAreExplained() {
        // (20 − 15) × 20 = 100 against 200.
        Result result = run(withNightUse(hill(), 15));
        assertTrue(Rig.warns(result, "a night use of 10.0 m³/h instead of 15.0 m³/h"));
        assertEquals(40, Rig.numbers(result, "reconciliation", "closingHourDayFactor")[0], 1e-9);
        assertEquals(100, Rig.numbers(result, "reconciliation", "closingApparentChange")[0], 1e-9);
    }

    private static SnapshotBuilder audited(double supplied, double real) {
        return SnapshotBuilder.utility("Town")
                .set(BalanceSettings.SUPPLIED, 365 * supplied)
                .figure("benchmark", Figure.of("waterSupplied", "", 365 * supplied, Unit.ANNUAL_VOLUME))
                .figure("benchmark", Figure.of("realLosses", "", 365 * real, Unit.ANNUAL_VOLUME));
    }

    @Test
    void anAuditAloneIsReconciledWithNightFlows() {
        Snapshot zone = withNightUse(
                        SnapshotBuilder.zone("Hill").role(Role.INFLOW, hourly(59, hour -> hour % 24 < 6 ? 20 : 50)), 8)
                .build();
        Result result = run(audited(1020, 150).addZone(zone));
        expect(result, "topDownLosses", 150, "bottomUpLosses", 240);
        assertTrue(Rig.warns(result, "The audit shows"));
        // A zone that takes a fifth of the supply need not find all the losses.
        assertFalse(Rig.warns(run(audited(5100, 1000).addZone(zone)), "The audit shows"));
    }

    @Test
    void aUtilityNamesTheZonesThatItLeavesOut() {
        Result result = run(audited(4080, 700)
                .set(BalanceSettings.APPARENT, 36_500.0)
                .addZone(hill().build())
                .addZone(SnapshotBuilder.zone("Vale").build()));
        // Hill takes a quarter of the supply, and so a quarter of the 100 m³/day of apparent losses.
        expect(
                result,
                "nonRevenueWater",
                200,
                "billedZones",
                1,
                "supplyCovered",
                25,
                "apparentLosses",
                25,
                "realLosses",
                175);
        assertTrue(Rig.warns(result, "leave out Vale"));
    }

    @Test
    void zonesAddUpToTheirUtility() {
        for (int seed = 0; seed < 15; seed++) {
            var random = new Random(seed);
            SnapshotBuilder utility = SnapshotBuilder.utility("Town");
            List<Result> zones = new ArrayList<>();
            for (int i = 0; i < 2 + seed % 4; i++) {
                SnapshotBuilder zone = SnapshotBuilder.zone("Zone " + i)
                        .role(
                                Role.INFLOW,
                                hourly(
                                        40 + random.nextInt(450),
                                        hour -> random.nextInt(12) == 0 ? Double.NaN : 30 + random.nextDouble(40)))
                        .billing(totals(random.doubles(1 + random.nextInt(16), 600, 1300)
                                .toArray()))
                        .set(BalanceSettings.APPARENT_PERCENT, random.nextDouble(50));
                zones.add(run(zone));
                utility.addZone(zone.build());
            }
            Result whole = run(utility);
            for (String id : List.of("inflow", "billed", "nonRevenueWater", "realLosses", "apparentLosses")) {
                assertEquals(
                        zones.stream().mapToDouble(zone -> Rig.figure(zone, id)).sum(),
                        Rig.figure(whole, id),
                        1e-6,
                        id + " of seed " + seed);
            }
            double[] months = Rig.numbers(whole, "months", "nonRevenueWater");
            for (int month = 0; month < months.length; month++) {
                int row = month;
                assertEquals(
                        zones.stream()
                                .flatMapToDouble(zone -> Arrays.stream(Rig.numbers(zone, "months", "nonRevenueWater"))
                                        .skip(row)
                                        .limit(1))
                                .filter(Double::isFinite)
                                .sum(),
                        months[month],
                        1e-6);
            }
        }
    }
}
