package org.nightline.nrw.internal;

import java.time.YearMonth;
import java.util.Collection;
import java.util.Collections;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.nightline.core.Cancellation;
import org.nightline.core.Role;
import org.nightline.core.Snapshot;
import org.nightline.core.rules.NightWindow;
import org.nightline.core.rules.SharedFigures;
import org.nightline.core.series.Series;

/**
 * A zone's leakage in each month, from its minimum night flows, with the night use and hour-day factor of the page "Night flow".
 *
 * @param daily in m³/day
 * @param nightUse in m³/h
 */
record NightLeakage(NavigableMap<YearMonth, Double> daily, double nightUse, double hourDayFactor) {
    static final NightLeakage NONE = new NightLeakage(Collections.emptyNavigableMap(), 0, 0);
    private static final int LEAST_NIGHTS = 7;

    /** Returns no months where night flow gives no leakage, as in a zone with intermittent supply. */
    static NightLeakage of(Snapshot zone, Cancellation cancellation) {
        Optional<Double> use = zone.figure(SharedFigures.NIGHT_USE, cancellation);
        Optional<Double> factor = zone.figure(SharedFigures.HOUR_DAY_FACTOR, cancellation);
        Optional<Series> inflow = zone.series(Role.INFLOW);
        if (use.isEmpty() || factor.isEmpty() || inflow.isEmpty()) {
            return NONE;
        }
        NavigableMap<YearMonth, Double> daily = new TreeMap<>();
        NightWindow.of(zone).minima(inflow.get(), cancellation).stream()
                .collect(Collectors.groupingBy(
                        night -> YearMonth.from(night.date()), Collectors.summarizingDouble(NightWindow.Minimum::flow)))
                .forEach((month, flows) -> {
                    if (flows.getCount() >= LEAST_NIGHTS) {
                        daily.put(month, (flows.getAverage() - use.get()) * factor.get());
                    }
                });
        return new NightLeakage(daily, use.get(), factor.get());
    }

    /** Returns the mean over months that all have leakage, in m³/day. */
    double meanOf(Collection<YearMonth> months) {
        return months.stream()
                        .mapToDouble(month -> daily.get(month) * month.lengthOfMonth())
                        .sum()
                / months.stream().mapToInt(YearMonth::lengthOfMonth).sum();
    }
}
