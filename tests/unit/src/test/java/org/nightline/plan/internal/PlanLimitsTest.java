package org.nightline.plan.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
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
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nightline.core.Cancellation;
import org.nightline.core.Remedies;
import org.nightline.core.Remedy;
import org.nightline.core.Remedy.Range;
import org.nightline.core.Role;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Result;
import org.nightline.core.settings.Common;
import org.nightline.core.testing.SnapshotBuilder;
import org.nightline.core.units.Unit;
import org.nightline.plan.choice.Plan;
import org.nightline.plan.choice.PlanOption;
import org.nightline.plan.choice.Totals;
import org.nightline.tests.Examples;
import org.nightline.tests.Expect;

class PlanLimitsTest {
    private static final LocalDate DAY = LocalDate.of(2026, 6, 30);

    private static SnapshotBuilder billed(SnapshotBuilder zone, double daily, double margin) {
        return zone.figure(
                "nrw", Figure.of("realLosses", "", daily, Unit.DAILY_VOLUME).margin(margin));
    }

    private static SnapshotBuilder audited(SnapshotBuilder town, double daily, double margin) {
        return town.figure(
                "balance",
                Figure.of("realLosses", "", 365 * daily, Unit.ANNUAL_VOLUME).margin(365 * margin));
    }

    private static SnapshotBuilder endingOn(LocalDate day, String name) {
        return zone(name, 1000, flow("repair", 200, 8000))
                .role(Role.INFLOW, SnapshotBuilder.series(day.atStartOfDay(), Duration.ofHours(1), 10, 10));
    }

    @Test
    void aZoneWhoseReadingsEndedOverSixtyDaysAgoIsListedWithTheirAge() {
        Result result = run(
                town(endingOn(DAY, "New"), endingOn(DAY.minusDays(60), "Edge"), endingOn(DAY.minusDays(61), "Old")));
        assertEquals(List.of("Edge", "New"), texts(result, "actions", "zone"));
        assertEquals(List.of("No recent data"), texts(result, "lacks", "subject"));
        Examples.assertSays(
                "end on 2026-04-30, which is 61 days before",
                texts(result, "lacks", "lack").getFirst());
        Expect.figure(result, "zonesLeftOut", 1);
    }

    @Test
    void aZonesBillsLimitItsOwnSavings() {
        SnapshotBuilder town = town(
                billed(zone("North", 1000, flow("repair", 400, 10), share("valve", 0.2, 10)), 450, 50),
                billed(zone("South", 1000, flow("repair", 400, 10)), 990, 50));
        // North counts 500 of its 1,000, so its repair saves 200, and the valve 0.2 × 300.
        Expect.column(run(town), "actions", "dailySaving", 400, 260);
        Expect.figure(run(town), "countedLeakage", 1500);
        Examples.assertSays(
                "In North, night flow shows 1,000 m³/day of leakage, but the bills or the water balance leave room for at most 500 m³/day.",
                firstPage(town));
    }

    @Test
    void aUtilitysAuditScalesAllZonesAlike() {
        SnapshotBuilder town = audited(
                town(zone("North", 1000, flow("repair", 400, 10)), zone("South", 600, flow("repair", 100, 10))),
                1100,
                100);
        Expect.column(run(town), "actions", "dailySaving", 0.75 * 400, 0.75 * 100);
        Examples.assertSays("at most 1,200 m³/day. The savings in all zones are scaled to 75%.", firstPage(town));
    }

    @Test
    void booksThatShowNoLossesLeaveNoActionAndPageOneSaysWhy() {
        SnapshotBuilder town = town(billed(zone("North", 1000, flow("repair", 400, 10)), -80, 50));
        Expect.figure(run(town), "actions", 0);
        Examples.assertSays("leave room for at most 0 m³/day", firstPage(town));
    }

    @Property(tries = 150, seed = "23")
    void noPlanSavesMoreThanTheTopDownLossesAllow(@ForAll long seed) {
        var random = new Random(seed);
        double[] ceilings = random.doubles(3, 0, 1200).toArray();
        double audit = random.nextDouble(2500);
        SnapshotBuilder town = audited(town(), 0.9 * audit, 0.1 * audit);
        for (int zone = 0; zone < ceilings.length; zone++) {
            Remedies.Builder offer = Remedies.builder();
            if (random.nextInt(4) > 0) {
                offer.leakage(random.nextDouble(1000));
            }
            for (int i = 0; i < 4; i++) {
                double[] sizes = random.doubles(3).sorted().toArray();
                var range = new Range(sizes[0], sizes[1], sizes[2]);
                double life = random.nextDouble(0.5, 4);
                offer.add((random.nextBoolean()
                                ? Remedy.ofFlow("r" + i, "r" + i, range.times(900), life)
                                        .asSurvey()
                                : Remedy.ofShare("r" + i, "r" + i, range, life))
                        .inGroup("group" + random.nextInt(3))
                        .costing(random.nextDouble(1e4), 0)
                        .build());
            }
            town.addZone(billed(SnapshotBuilder.zone("Zone " + zone), ceilings[zone] - 10, 10)
                    .set(Common.WATER_COST, 0.5)
                    .remedies("team", offer.build())
                    .build());
        }
        Plan plan = Plan.of(
                (random.nextBoolean() ? town : budgets(town, "2027:12000,2028:9000,2029:9000,2030:20000")).build(),
                Cancellation.NEVER);
        for (int year = 0; year < 14; year++) {
            assertTrue(Totals.savingIn(year, plan.actions).high() <= audit + 1e-6);
            for (int zone = 0; zone < ceilings.length; zone++) {
                String name = "Zone " + zone;
                List<PlanOption> own = plan.actions.stream()
                        .filter(action -> action.zone().equals(name))
                        .toList();
                assertTrue(Totals.savingIn(year, own).high() <= ceilings[zone] + 1e-6);
            }
        }
    }
}
