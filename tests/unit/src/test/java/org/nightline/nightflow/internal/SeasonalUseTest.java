package org.nightline.nightflow.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nightline.core.Cancellation;
import org.nightline.core.Remedy;
import org.nightline.core.RepairJob;
import org.nightline.core.Role;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Result;
import org.nightline.core.rules.NightUse;
import org.nightline.core.testing.SnapshotBuilder;
import org.nightline.tests.Examples;
import org.nightline.tests.Rig;

/** Worked by hand, for a zone whose night flow of 20 m³/h has an excess of 10. */
class SeasonalUseTest {
    private static final LocalDateTime START = LocalDateTime.of(2024, 1, 1, 0, 0);

    /** @param added the further flow, by the days before the last and the hour of the day */
    private static Snapshot zone(int days, DoubleBinaryOperator added, int... jobsDaysAgo) {
        double[] flows = IntStream.range(0, 24 * days)
                .mapToDouble(i -> (i % 24 < 6 ? 20 : 50) + added.applyAsDouble(days - 1 - i / 24, i % 24))
                .toArray();
        SnapshotBuilder zone = SnapshotBuilder.zone("Zone")
                .set(NightUse.TOTAL, 10.0)
                .role(Role.INFLOW, SnapshotBuilder.series(START, Duration.ofHours(1), flows));
        IntStream.of(jobsDaysAgo)
                .forEach(ago -> zone.add(new RepairJob(START.toLocalDate().plusDays(days - 1 - ago), "")));
        return zone.build();
    }

    private static Result run(Snapshot zone) {
        return new NightFlowAnalysis().run(zone, Cancellation.NEVER);
    }

    private static void assertSaves(double low, double likely, double high, Snapshot zone) {
        Remedy.Range saving = new NightFlowAnalysis()
                .remedies(zone, Cancellation.NEVER)
                .list()
                .getFirst()
                .saving();
        assertEquals(low, saving.low() / 24, 0.05);
        assertEquals(likely, saving.likely() / 24, 0.05);
        assertEquals(high, saving.high() / 24, 0.05);
    }

    /** A flow of 6 for two months of each summer, which takes 45 days to come and to go. */
    private static double summer(double daysAgo) {
        return 6 * Math.clamp((75 - Math.abs((daysAgo + 182) % 364 - 182)) / 45, 0, 1);
    }

    @Test
    void wateringAtNightCountsInTheHighCaseAlone() {
        Snapshot zone = zone(120, (ago, hour) -> ago < 42 && hour < 6 ? 4 : 0);
        assertEquals(4, Rig.figure(run(zone), "seasonalUse"), 1e-6);
        assertEquals(
                "last year is not known",
                run(zone).figure("seasonalUse").orElseThrow().caveat());
        Examples.assertSays("The season is unknown", run(zone).findings().toString());
        assertSaves(0, 5, 14, zone);
    }

    @Test
    void whatCameAndWentLastYearIsNoRiseAndNoSaving() {
        Snapshot zone = zone(560, (ago, hour) -> summer(ago));
        Result result = run(zone);
        assertEquals(6, Rig.figure(result, "seasonalUse"), 1e-6);
        assertEquals(0, Rig.figure(result, "runningLeakage"));
        assertEquals(0, Rig.figure(result, "riseRate"), 1e-6);
        Examples.assertSays("probably seasonal use", result.changes().getLast().text());
        assertSaves(0, 5, 16, zone);
    }

    @Test
    void aFirstSummerCannotBeToldFromALeak() {
        Snapshot zone = zone(200, (ago, hour) -> summer(ago));
        assertEquals(0, Rig.figure(run(zone), "seasonalUse"));
        assertSaves(6, 11, 16, zone);
    }

    @Test
    void wateringEverySummerCountsOnce() {
        Snapshot zone = zone(560, (ago, hour) -> hour < 6 && (ago + 30) % 364 < 72 ? 4 : 0);
        assertEquals(4, Rig.figure(run(zone), "seasonalUse"), 1e-6);
    }

    @Test
    void aFallThatEndedABurstOrThatAJobExplainsIsNoSeason() {
        assertEquals(0, Rig.figure(run(zone(560, (ago, hour) -> ago > 300 && ago < 480 ? 6 : 0)), "seasonalUse"));
        DoubleBinaryOperator oldLeak = (ago, hour) -> ago > 300 ? 6 : 0;
        assertEquals(0, Rig.figure(run(zone(560, oldLeak, 301)), "seasonalUse"));
        assertEquals(6, Rig.figure(run(zone(560, oldLeak)), "seasonalUse"), 1e-6);
    }

    @Test
    void seasonalUseIsNeverTakenFromARunningBurst() {
        // Last summer's flow has not come this year.
        Snapshot zone = zone(560, (ago, hour) -> ago > 180 ? summer(ago) : ago < 20 ? 5 : 0);
        assertEquals(5, Rig.figure(run(zone), "runningLeakage"), 0.05);
        assertSaves(5, 7, 15, zone);
    }

    @Test
    void aSteadyRiseKeepsItsRate() {
        Result result = run(zone(560, (ago, hour) -> 0.01 * (560 - ago)));
        assertEquals(0.01 * 24 * 365, Rig.figure(result, "riseRate"), 1e-3);
        assertEquals(0, Rig.figure(result, "seasonalUse"));
    }

    @Test
    void aShortRecordGivesNoFigure() {
        assertTrue(run(zone(40, (ago, hour) -> 0)).figure("seasonalUse").isEmpty());
    }

    @Test
    void wateringThatBeganSuddenlyCountsAlthoughTheDaytimeHasRisenToo() {
        Snapshot zone = zone(120, (ago, hour) -> hour < 6 ? (ago < 42 ? 4 : 0) : 5 * Math.clamp((30 - ago) / 20, 0, 1));
        assertEquals(4, Rig.figure(run(zone), "seasonalUse"), 0.05);
    }

    @Test
    void aSeasonIsFoundByItsRiseWhereALeakHidItsEndLastYear() {
        // A leak grew as last summer's flow went. A quarter of that year's growth of 6 is taken for these three months.
        Snapshot zone = zone(560, (ago, hour) -> summer(ago) + 6 * Math.clamp((334 - ago) / 45, 0, 1));
        assertEquals(6 - 1.5, Rig.figure(run(zone), "seasonalUse"), 1e-6);
    }
}
