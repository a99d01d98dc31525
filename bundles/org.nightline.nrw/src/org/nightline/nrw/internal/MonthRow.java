package org.nightline.nrw.internal;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nightline.core.rules.MonthlyBalance;

/**
 * A month of a zone, or of those of a utility's zones in which it is complete. Volumes are in m³, and NaN where they are not known.
 *
 * @param logged the share of the month that has inflow readings
 * @param read the share of the active accounts that are billed for all of it
 * @param trend the mean NRW of the twelve months up to it, in m³/day
 */
record MonthRow(
        YearMonth month,
        double inflow,
        double billed,
        double nonRevenue,
        double connections,
        double nightLeakage,
        double logged,
        double read,
        double trend,
        int zones,
        MonthlyBalance.Status status) {

    static List<MonthRow> of(AreaBalance area) {
        if (!area.isUtility()) {
            ZoneBalance zone = area.zones().getFirst();
            return zone.months().stream()
                    .map(month -> of(zone, month, zone.trendAt(month.month())))
                    .toList();
        }
        Map<YearMonth, List<MonthRow>> byMonth = new TreeMap<>();
        area.counted()
                .forEach(zone -> zone.months().stream()
                        .filter(MonthlyBalance::isComplete)
                        .forEach(month -> byMonth.computeIfAbsent(month.month(), key -> new ArrayList<>())
                                .add(of(zone, month, Double.NaN))));
        List<YearMonth> months = List.copyOf(byMonth.keySet());
        double[] trend = trendOf(area, months);
        return IntStream.range(0, months.size())
                .mapToObj(i -> sum(byMonth.get(months.get(i)), trend[i]))
                .toList();
    }

    private static MonthRow of(ZoneBalance zone, MonthlyBalance month, double trend) {
        return new MonthRow(
                month.month(),
                month.inflow(),
                month.billed(),
                month.nonRevenueWater(),
                zone.connections(),
                zone.night().daily().getOrDefault(month.month(), Double.NaN)
                        * month.month().lengthOfMonth(),
                month.logged(),
                month.billing()
                        .filter(bills -> !bills.isTotal())
                        .map(bills -> Math.max(0, 1 - (double) (bills.unread() + bills.skipped()) / bills.accounts()))
                        .orElse(Double.NaN),
                trend,
                1,
                month.status());
    }

    private static MonthRow sum(List<MonthRow> parts, double trend) {
        ToDoubleFunction<ToDoubleFunction<MonthRow>> total =
                value -> parts.stream().mapToDouble(value).sum();
        return new MonthRow(
                parts.getFirst().month,
                total.applyAsDouble(MonthRow::inflow),
                total.applyAsDouble(MonthRow::billed),
                total.applyAsDouble(MonthRow::nonRevenue),
                total.applyAsDouble(MonthRow::connections),
                total.applyAsDouble(MonthRow::nightLeakage),
                total.applyAsDouble(MonthRow::logged) / parts.size(),
                Double.NaN,
                trend,
                parts.size(),
                MonthlyBalance.Status.COMPLETE);
    }

    /**
     * Adds up the zones' trends. A zone that has none in a month counts with its nearest, so that zones which join or
     * leave the record do not look like a change. At least half of the inflow must have a trend of its own.
     */
    private static double[] trendOf(AreaBalance area, List<YearMonth> months) {
        double[] sum = new double[months.size()];
        double[] inflowWithTrend = new double[months.size()];
        for (ZoneBalance zone : area.counted()) {
            Losses losses = zone.losses();
            double[] own = months.stream().mapToDouble(zone::trendAt).toArray();
            double held =
                    Arrays.stream(own).filter(Double::isFinite).findFirst().orElse(losses.nonRevenue());
            for (int i = 0; i < own.length; i++) {
                held = Double.isNaN(own[i]) ? held : own[i];
                sum[i] += held;
                inflowWithTrend[i] += Double.isNaN(own[i]) ? 0 : losses.inflow();
            }
        }
        double inflow = area.sum(zone -> zone.losses().inflow());
        Arrays.setAll(sum, i -> 2 * inflowWithTrend[i] >= inflow ? sum[i] : Double.NaN);
        return sum;
    }

    double daily(double volume) {
        return volume / month.lengthOfMonth();
    }
}
