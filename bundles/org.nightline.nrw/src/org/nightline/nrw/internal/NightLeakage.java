package org.nightline.nrw.internal;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.Collections;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nightline.core.Snapshot;
import org.nightline.core.savings.DailyLeakage;

/**
 * A zone's mean leakage in each month, from its minimum night flows.
 *
 * @param daily in m³/day
 * @param nightUse in m³/h
 * @param hourDayFactor the mean of the nights' factors
 */
record NightLeakage(NavigableMap<YearMonth, Double> daily, double nightUse, double hourDayFactor) {
    static final NightLeakage NONE = new NightLeakage(Collections.emptyNavigableMap(), 0, 0);
    private static final int LEAST_NIGHTS = 7;

    static NightLeakage of(Snapshot zone) {
        DailyLeakage nights = DailyLeakage.of(zone);
        if (nights.isEmpty() || nights.isIntermittent()) {
            return NONE;
        }
        int[] days = IntStream.rangeClosed(nights.firstDay(), nights.lastDay())
                .filter(nights::has)
                .toArray();
        NavigableMap<YearMonth, Double> daily = new TreeMap<>();
        IntStream.of(days)
                .boxed()
                .collect(Collectors.groupingBy(
                        day -> YearMonth.from(LocalDate.ofEpochDay(day)),
                        Collectors.summarizingDouble(nights::leakage)))
                .forEach((month, leakage) -> {
                    if (leakage.getCount() >= LEAST_NIGHTS) {
                        daily.put(month, leakage.getAverage());
                    }
                });
        return new NightLeakage(
                daily,
                nights.nightUse(),
                IntStream.of(days).mapToDouble(nights::hourDayFactor).average().orElseThrow());
    }

    /** Returns the mean over months that all have leakage, in m³/day. */
    double meanOf(Collection<YearMonth> months) {
        return months.stream()
                        .mapToDouble(month -> daily.get(month) * month.lengthOfMonth())
                        .sum()
                / months.stream().mapToInt(YearMonth::lengthOfMonth).sum();
    }
}
