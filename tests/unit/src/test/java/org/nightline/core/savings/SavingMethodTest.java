package org.nightline.core.savings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nightline.core.Role;
import org.nightline.core.rules.HourDayFactor;
import org.nightline.core.rules.NightUse;
import org.nightline.core.rules.Statistics;
import org.nightline.core.series.Series;
import org.nightline.core.testing.SnapshotBuilder;

class SavingMethodTest {
    private static final LocalDate FIRST = LocalDate.of(2025, 1, 1);
    private static final int DAY_0 = (int) FIRST.toEpochDay();
    private static final SavingMethod METHOD = new SavingMethod(14, 95, 20, 15);

    /** Gives a value for a day, counted from the first, and an hour. */
    private static Series hourly(int days, DoubleBinaryOperator value) {
        return SnapshotBuilder.series(
                FIRST.atStartOfDay(),
                Duration.ofHours(1),
                IntStream.range(0, 24 * days)
                        .mapToDouble(hour -> value.applyAsDouble(hour / 24, hour % 24))
                        .toArray());
    }

    private static DailyLeakage zone(int days, DoubleBinaryOperator flow) {
        return DailyLeakage.of(SnapshotBuilder.zone("Hill")
                .set(NightUse.TOTAL, 5.0)
                .role(Role.INFLOW, hourly(days, flow))
                .build());
    }

    private static double use(double hour) {
        return hour < 6 ? 5 : 45;
    }

    private static WorkPeriod work(int start, int finish) {
        return new WorkPeriod(DAY_0 + start, DAY_0 + finish);
    }

    private static Measurement.Saving saving(DailyLeakage zone, WorkPeriod work, WorkPeriod... others) {
        return assertInstanceOf(Measurement.Saving.class, METHOD.measure(zone, work, List.of(others)));
    }

    @Test
    void aShortHistoryGivesAnAssumedMargin() {
        Measurement.Saving saving = saving(zone(50, (day, hour) -> use(hour) + (day < 25 ? 35 : 25)), work(20, 30));
        assertEquals(240, saving.saving(), 1e-9);
        // 15% of a night flow of 40 m³/h, for 24 hours.
        assertEquals(144, saving.margin(), 1e-6);
        assertTrue(saving.isMarginAssumed() && saving.isConfirmed());
        assertEquals(
                List.of(6, 19, 31, 44),
                Stream.of(
                                saving.before().first(),
                                saving.before().last(),
                                saving.after().first(),
                                saving.after().last())
                        .map(day -> day - DAY_0)
                        .toList());
    }

    @Test
    void theMarginIsWhatTheZoneDidOverTheSameGap() {
        // A rise of 0.1 m³/h a day, over the 14 + 6 days between the middles of the two windows, is 48 m³/day.
        DailyLeakage zone = zone(130, (day, hour) -> use(hour) + 20 + 0.1 * day - (day > 102 ? 10 : 0));
        Measurement.Saving saving = saving(zone, work(100, 105));
        assertEquals(240 - 48, saving.saving(), 1e-6);
        assertEquals(48, saving.margin(), 1e-6);
        // A comparison takes 34 of the 100 days. An action on day 50 rules out the 34 that include it.
        assertEquals(67, saving.historyDates());
        assertEquals(33, saving(zone, work(100, 105), work(50, 50)).historyDates());
    }

    @Test
    void theEndOfWateringIsNoSaving() {
        Measurement.Saving saving =
                saving(zone(130, (day, hour) -> use(hour) + 20 + (day > 100 ? 0 : hour < 6 ? 12 : 2)), work(100, 100));
        assertEquals(Measurement.Daytime.FELL_LESS, saving.daytime());
        assertEquals(288, saving.nightFall(), 1e-6);
        assertEquals(48, saving.saving(), 1e-6);
    }

    @Test
    void aGivenHourDayFactorExplainsASmallerFallByDay() {
        // A factor of 21 hours means that a leak of 10 m³/h at night loses 8.75 on average, and 210 m³/day.
        DailyLeakage zone = DailyLeakage.of(SnapshotBuilder.zone("Hill")
                .set(NightUse.TOTAL, 5.0)
                .set(HourDayFactor.SETTING, 21.0)
                .role(
                        Role.INFLOW,
                        hourly(130, (day, hour) -> use(hour) + (day > 100 ? 10 : 20) * (hour < 6 ? 1 : 0.875)))
                .build());
        Measurement.Saving saving = saving(zone, work(100, 100));
        assertEquals(Measurement.Daytime.AGREES, saving.daytime());
        assertEquals(210, saving.saving(), 1e-6);
    }

    @Test
    void aPrvThatActsOnlyAtNightKeepsItsSaving() {
        // Leakage is 0.5 m³/h for each metre. The PRV takes 20 m off for 6 hours, which saves 60 m³/day.
        DoubleBinaryOperator pressure = (day, hour) -> day > 100 && hour < 6 ? 40 : 60;
        DailyLeakage zone = DailyLeakage.of(SnapshotBuilder.zone("Hill")
                .set(NightUse.TOTAL, 5.0)
                .role(Role.INFLOW, hourly(130, (day, hour) -> use(hour) + pressure.applyAsDouble(day, hour) / 2))
                .role(Role.AZP, hourly(130, pressure))
                .build());
        Measurement.Saving saving = saving(zone, work(100, 100));
        assertEquals(Measurement.Daytime.AGREES, saving.daytime());
        assertEquals(60, saving.saving(), 1e-6);
    }

    @Test
    void whatCannotBeMeasuredSaysWhy() {
        DailyLeakage zone = zone(200, (day, hour) -> day > 60 && day < 170 ? Double.NaN : use(hour) + 20);
        assertEquals(new Measurement.TooEarly(FIRST.plusDays(200)), METHOD.measure(zone, work(185, 186), List.of()));
        assertInstanceOf(Measurement.Saving.class, METHOD.measure(zone, work(185, 185), List.of()));
        assertEquals(Measurement.Unknown.NO_NIGHTS_BEFORE, METHOD.measure(zone, work(2, 10), List.of()));
        assertEquals(Measurement.Unknown.NO_NIGHTS_AFTER, METHOD.measure(zone, work(50, 62), List.of()));
        assertEquals(
                Measurement.Unknown.UNFINISHED,
                METHOD.measure(zone, new WorkPeriod(DAY_0 + 30, WorkPeriod.UNFINISHED), List.of()));
    }

    @Test
    void howeverWorkOverlapsTheSavingsAddUpToTheFall() {
        var random = new Random(7);
        for (int trial = 0; trial < 30; trial++) {
            List<WorkPeriod> all = random.ints(5, 20, 200)
                    .mapToObj(start -> work(start, start + random.nextInt(20)))
                    .toList();
            DailyLeakage zone = zone(
                    240,
                    (day, hour) -> use(hour)
                            + 60
                            - 3
                                    * all.stream()
                                            .filter(each -> each.finish() - DAY_0 < day)
                                            .count());
            List<WorkPeriod> groups = METHOD.group(all, each -> each, zone).stream()
                    .map(SavingMethod.Group::period)
                    .toList();
            assertEquals(
                    5 * 3 * 24,
                    groups.stream()
                            .mapToDouble(group -> saving(zone, group, groups.toArray(WorkPeriod[]::new))
                                    .saving())
                            .sum(),
                    1e-6);
        }
    }

    @Test
    void thePercentileIsThatOfAPlainWorking() {
        double[] flows = new Random(5).doubles(150, 20, 30).toArray();
        double[] changes = IntStream.rangeClosed(0, 120 - 31)
                .mapToDouble(day -> 24
                        * Math.abs(
                                Statistics.median(flows, day, day + 14) - Statistics.median(flows, day + 17, day + 31)))
                .sorted()
                .toArray();
        // Of 90 values, the 95th percentile has the rank 0.95 × 89 = 84.55.
        assertEquals(
                0.45 * changes[84] + 0.55 * changes[85],
                saving(zone(150, (day, hour) -> use(hour) + flows[(int) day]), work(120, 122))
                        .margin(),
                1e-6);
    }
}
