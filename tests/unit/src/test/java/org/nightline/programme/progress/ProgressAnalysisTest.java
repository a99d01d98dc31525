package org.nightline.programme.progress;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.nightline.core.text.Message.verbatim;
import static org.nightline.programme.savings.Programmes.day;
import static org.nightline.programme.savings.Programmes.done;
import static org.nightline.programme.savings.Programmes.survey;
import static org.nightline.programme.savings.Programmes.texts;
import static org.nightline.programme.savings.Programmes.use;

import java.time.Duration;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nightline.core.Action;
import org.nightline.core.Billing;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.Role;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.testing.SnapshotBuilder;
import org.nightline.core.units.Unit;
import org.nightline.engine.project.Actions;
import org.nightline.engine.project.Baselines;
import org.nightline.engine.project.Outline;
import org.nightline.engine.run.AnalysisUse;
import org.nightline.model.Zone;
import org.nightline.programme.savings.Programmes;
import org.nightline.tests.Examples;
import org.nightline.tests.Expect;
import org.nightline.tests.Rig;

class ProgressAnalysisTest {
    private static final String JANUARY = "baselineFrom=2025-01-01 baselineTo=2025-01-31 ";

    private final Programmes made = new Programmes();

    private Result run(String settings) {
        return Rig.run("progress", made.inputs(made.utility, settings));
    }

    private static void months(Result result, String id, double... expected) {
        assertArrayEquals(expected, Rig.numbers(result, "months", id), 1e-6, id);
    }

    /** From February to 10 April, Hill saves 240 m³/day. Vale loses 48 m³/day more in March. */
    private Zone twoZones() {
        Zone hill = made.zone("Hill", 100, day -> day < 31 ? 30 : 20);
        made.zone("Vale", 100, day -> day >= 59 && day < 90 ? 12 : 10);
        return hill;
    }

    @Test
    void monthsAreCountedInWaterAndMoney() {
        Actions.add(twoZones(), done(31, 40, 200));
        Result result = run(JANUARY + "waterCost=0.5 feePerCubicMetre=0.1");
        assertEquals(List.of("2025-02", "2025-03", "2025-04"), texts(result, "months", "month"));
        months(result, "saved", 28 * 240, 31 * 192, 10 * 240);
        months(result, "runningSaved", 6720, 12672, 15072);
        // The action was due on 10 February.
        months(result, "target", 18 * 200, 31 * 200, 10 * 200);
        months(result, "spent", 1200, 0, 0);
        months(result, "fee", 672, 595.2, 240);
        Map.of(
                        "saved",
                        15072.0,
                        "latestSaved",
                        2400.0,
                        "target",
                        11800.0,
                        "fee",
                        1507.2,
                        "moneySaved",
                        7536.0,
                        "spent",
                        1200.0,
                        "baseline",
                        960.0,
                        "actionsDone",
                        1.0,
                        "actionsLate",
                        0.0)
                .forEach((id, value) -> Expect.figure(result, id, value));
        Expect.text(result, "standing", "On target");
        Expect.text(result, "latestMonth", "2025-04");
        assertTrue(result.figure("fee").orElseThrow().caveat().contains("seasonal")
                && Rig.warns(result, "shorter than a year"));
    }

    @Test
    void actionsAlonePutItInUseSoThatItsWarningsAreShown() {
        Actions.add(twoZones(), done(31, 40, 200));
        assertTrue(AnalysisUse.isInUse(new ProgressAnalysis(), made.inputs(made.utility, ""), run("").figures()));
    }

    @Test
    void anEnteredTargetRisesToItsDate() {
        twoZones();
        Result result = run(JANUARY + "targetSaving=280 targetDate=2025-02-28");
        // 10 + 20 + ... + 280 in February.
        months(result, "target", 4060, 31 * 280, 2800);
        Expect.text(result, "standing", "Behind target");
        assertEquals(
                List.of(),
                Stream.of("fee", "moneySaved", "spent")
                        .flatMap(id -> result.figure(id).stream())
                        .toList());
    }

    @Test
    void anEarlierMonthIsShownAsItStood() {
        Actions.add(
                twoZones(),
                survey(45, 200).withActual(Action.Work.between(day(50), day(65)).costing(900)));
        Result result = run(JANUARY + "progressMonth=2025-02");
        months(result, "saved", 6720);
        Expect.figure(result, "spent", 0);
        Expect.figure(result, "actionsLate", 1);
    }

    @Test
    void aZoneWithTooFewReadingsIsLeftOutAndNamed() {
        made.zone("Hill", 90, day -> day < 31 ? 30 : 20);
        made.zone("Vale", 65, day -> day < 31 ? 10 : 9);
        Result result = run(JANUARY);
        months(result, "saved", 28 * 264, 31 * 240);
        assertEquals(List.of("", "Vale"), texts(result, "months", "leftOut"));
        assertTrue(run(JANUARY + "targetSaving=264")
                .figure("standing")
                .orElseThrow()
                .caveat()
                .contains("left out"));
    }

    @Test
    void anActionFromBeforeTheReadingsIsNamedAsTheCauseOfAnEmptyBaseline() {
        Actions.add(twoZones(), done(-365, -360, 200));
        assertTrue(Rig.warns(run(""), "earliest action was approved or started on 2024-01-02"));
    }

    @Test
    void aWholeYearIsTakenByMonthAndAShorterBaselineShowsTheSeason() {
        // Leakage is 10 m³/h higher in the second half of each year, and nothing is saved.
        made.zone("Hill", 365 + 59, day -> day % 365 < 181 ? 20 : 30);
        Result year = run("baselineFrom=2025-01-01 baselineTo=2025-12-31");
        months(year, "saved", 0, 0);
        assertFalse(Rig.warns(year, "shorter than a year"));
        Result autumn = run("baselineFrom=2025-10-01 baselineTo=2025-12-31 feePerCubicMetre=0.1");
        Expect.figure(autumn, "saved", 59 * 240);
        Expect.figure(autumn, "seasonalSaving", 59 * 240);
        assertTrue(Rig.warns(autumn, "1,416"));
    }

    @Test
    void anAgreedBaselineKeepsItsValuesAndNoticesChanges() {
        Zone hill = twoZones();
        Baselines.agree(
                made.utility,
                new ProgressAnalysis().baseline(made.inputs(made.utility, JANUARY), Cancellation.NEVER),
                day(40));
        hill.setName("Ridge");
        Expect.figure(run(""), "saved", 15072);
        assertFalse(Rig.warns(run(""), "have changed"));
        assertTrue(Rig.warns(run("baselineTo=2025-02-20"), "has no effect"));
        Outline.set(hill, Rig.settings("nightUse=7"));
        Expect.figure(run(""), "baseline", 960);
        assertTrue(Rig.warns(run(""), "adds 48"));
        made.utility.getZones().remove(hill);
        assertTrue(Rig.warns(run(""), "not counted: Hill"));
    }

    @Test
    void aFallInPressureIsCorrectedOnlyIfAskedAndNotOurOwn() {
        Zone zone = made.zone(
                "Hill",
                "Inflow (m3/h),AZP (m)",
                59,
                hour -> hour < 31 * 24 ? use(hour) + 30 + ",60" : use(hour) + 20 + ",40");
        Expect.figure(run(JANUARY), "saved", 6720);
        Expect.figure(run(JANUARY), "pressureEffect", -6720);
        months(run(JANUARY + "countPressureChange=yes"), "saved", 0);
        Actions.add(
                zone,
                Action.ofOwn(List.of("fixed"), verbatim("PRV")).withActual(Action.Work.between(day(31), day(31))));
        months(run(JANUARY + "countPressureChange=yes"), "saved", 6720);
    }

    @Test
    void theAvoidedRiseCountsOnlyIfAsked() {
        Snapshot zone = SnapshotBuilder.zone("Hill")
                .role(
                        Role.INFLOW,
                        SnapshotBuilder.series(
                                day(0).atStartOfDay(),
                                Duration.ofHours(1),
                                IntStream.range(0, 59 * 24)
                                        .mapToDouble(hour -> 20 + use(hour))
                                        .toArray()))
                .figure("nightflow", Figure.of("riseRate", "Rise", 365.25, Unit.RISE_RATE))
                .build();
        Snapshot utility = SnapshotBuilder.utility("Utility")
                .addZone(zone)
                .set(ProgressSettings.TO, "2025-01-31")
                .build();
        // 1 m³/day more on each day, for the 29.5 days between the middles of the months.
        Result result = new ProgressAnalysis().run(utility, Cancellation.NEVER);
        Expect.figure(result, "avoidedRise", 29.5 * 28);
        months(result, "saved", 0);
        months(
                new ProgressAnalysis().run(utility.with(ProgressSettings.COUNTS_RISE, "yes"), Cancellation.NEVER),
                "saved",
                29.5 * 28);
    }

    /** The inflow is 30 m³/h for 6 hours and 70 for 18, which is 1,440 m³/day, and the night flow shows 720. */
    private static List<String> warningsWithBills(double billedDaily) {
        double[] flows = IntStream.range(0, 59 * 24)
                .mapToDouble(hour -> (hour % 24 < 6 ? 30 : 70) + (hour % 24 < 6 ? 0 : hour % 2 - 0.5))
                .toArray();
        Snapshot zone = SnapshotBuilder.zone("Hill")
                .role(Role.INFLOW, SnapshotBuilder.series(day(0).atStartOfDay(), Duration.ofHours(1), flows))
                .billing(() -> List.of(
                        Billing.Month.ofTotal(YearMonth.of(2025, 1), 31 * billedDaily),
                        Billing.Month.ofTotal(YearMonth.of(2025, 2), 28 * 1400)))
                .build();
        Snapshot utility = SnapshotBuilder.utility("Utility")
                .addZone(zone)
                .set(ProgressSettings.TO, "2025-01-31")
                .build();
        return new ProgressAnalysis()
                .run(utility, Cancellation.NEVER).findings().stream()
                        .map(Finding::message)
                        .filter(text -> text.contains("have bills"))
                        .toList();
    }

    @Test
    void aBaselineOfLeakageWellAboveTheSameMonthsNonRevenueWaterIsDoubted() {
        Examples.assertSays(
                "720 m³/day of leakage in the zones that have bills, but their non-revenue water (NRW) is only 340 m³/day",
                warningsWithBills(1100).getFirst());
        // 720 is within a quarter of 600, and February's low NRW is after the baseline.
        assertEquals(List.of(), warningsWithBills(840));
    }

    @Test
    void anIntermittentZoneIsMeasuredInNonRevenueWater() {
        // 50 m³/h for 8 hours a day in January, and for 12 in February. March is not billed yet.
        double[] flows = IntStream.range(0, 90 * 24)
                .mapToDouble(hour -> hour % 24 >= (hour < 31 * 24 ? 16 : 12) ? 50 : 0)
                .toArray();
        Snapshot zone = SnapshotBuilder.zone("Hill")
                .role(Role.INFLOW, SnapshotBuilder.series(day(0).atStartOfDay(), Duration.ofHours(1), flows))
                .billing(() -> List.of(
                        Billing.Month.ofTotal(YearMonth.of(2025, 1), 31 * 200),
                        Billing.Month.ofTotal(YearMonth.of(2025, 2), 28 * 350)))
                .build();
        Snapshot utility = SnapshotBuilder.utility("Utility")
                .addZone(zone)
                .set(ProgressSettings.TO, "2025-01-31")
                .build();
        assertThrows(Refusal.class, () -> new ProgressAnalysis().run(utility, Cancellation.NEVER));
        Snapshot byBills = utility.with(ProgressSettings.BASIS, "nrw");
        Result result = new ProgressAnalysis().run(byBills, Cancellation.NEVER);
        months(result, "saved", 28 * (200 - 250));
        Expect.figure(result, "supplyHoursEffect", 28 * 100);
        months(
                new ProgressAnalysis().run(byBills.with(ProgressSettings.COUNTS_HOURS, "yes"), Cancellation.NEVER),
                "saved",
                28 * 50);
    }

    @Test
    void impossibleBaselinesAreRefused() {
        twoZones();
        assertTrue(Rig.warns(run(""), "no programme"));
        assertTrue(Rig.warns(run("baselineFrom=2025-02-01 baselineTo=2025-01-31"), "before its start"));
        assertTrue(Rig.warns(run("baselineFrom=2020-01-01 baselineTo=2020-03-31"), "enough data"));
        assertThrows(Refusal.class, () -> Rig.settings("baselineTo=01/02/2025"));
        assertThrows(Refusal.class, () -> Rig.settings("baselineTo=2025-02-30"));
    }

    @Test
    void progressLeadsTheOverviewOnceThereIsAProgramme() {
        Zone hill = twoZones();
        assertEquals(
                List.of(), new ProgressAnalysis().leadingFigures(made.inputs(made.utility, ""), Cancellation.NEVER));
        Actions.add(hill, done(31, 40, 200));
        assertEquals(
                List.of("standing", "saved"),
                new ProgressAnalysis()
                        .leadingFigures(made.inputs(made.utility, ""), Cancellation.NEVER).stream()
                                .map(Figure::id)
                                .toList());
    }
}
