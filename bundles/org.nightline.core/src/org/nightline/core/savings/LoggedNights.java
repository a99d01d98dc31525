package org.nightline.core.savings;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.nightline.core.Cancellation;
import org.nightline.core.Role;
import org.nightline.core.Snapshot;
import org.nightline.core.rules.HourDayFactor;
import org.nightline.core.rules.Night;
import org.nightline.core.rules.NightWindow;
import org.nightline.core.rules.Supply;
import org.nightline.core.series.LocalClock;
import org.nightline.core.series.Series;

/**
 * What a zone's readings show of each date, from its first valid night to its last. The arrays that need pressures are
 * empty where none is logged. They are never handed out.
 */
record LoggedNights(
        int firstDay,
        double[] flows,
        double[] daytimeFlows,
        double[] factors,
        double[] daytimeRatios,
        double[] pressures,
        OptionalDouble meanFactor,
        double meanDaytimeRatio,
        boolean isIntermittent,
        Map<YearMonth, Double> supplyHours) {
    static final LoggedNights NONE = new LoggedNights(
            0, unknown(0), unknown(0), unknown(0), unknown(0), unknown(0), OptionalDouble.empty(), 1, false, Map.of());

    private static final int DAYTIME_START = 10;
    private static final int DAYTIME_END = 16;

    /** Equal searches of equal readings find the same, so this is the key under which the nights are remembered. */
    record Search(NightWindow window, double n1) implements Function<Snapshot, LoggedNights> {
        @Override
        public LoggedNights apply(Snapshot zone) {
            Series inflow = zone.series(Role.INFLOW)
                    .orElseGet(() -> Series.builder(LocalClock.WALL, 0).build());
            Optional<Series> azp = zone.series(Role.AZP);
            List<NightWindow.Minimum> minima = window.minima(inflow, Cancellation.NEVER);
            int first = minima.isEmpty() ? 0 : (int) minima.getFirst().date().toEpochDay();
            int days = minima.isEmpty() ? 0 : (int) minima.getLast().date().toEpochDay() - first + 1;
            double[] flows = unknown(days);
            double[] daytime = unknown(days);
            double[] factors = unknown(azp.isPresent() ? days : 0);
            double[] ratios = factors.clone();
            double[] pressures = factors.clone();
            for (NightWindow.Minimum minimum : minima) {
                Night night = Night.of(minimum, inflow.clock(), azp);
                int index = (int) night.day() - first;
                flows[index] = night.flow();
                daytime[index] = daytimeMean(inflow, night.day());
                night.hourDayFactor(n1).ifPresent(factor -> {
                    double[] hours = Arrays.copyOfRange(night.hours().orElseThrow(), DAYTIME_START, DAYTIME_END);
                    factors[index] = factor;
                    ratios[index] = HourDayFactor.of(hours, night.pressure().orElseThrow(), n1) / hours.length;
                });
                night.hours()
                        .ifPresent(hours -> pressures[index] = Arrays.stream(hours)
                                .filter(pressure -> pressure > Supply.LEAST_PRESSURE)
                                .average()
                                .orElse(Double.NaN));
            }
            boolean isIntermittent =
                    Supply.of(zone).filter(Supply::isIntermittent).isPresent();
            return new LoggedNights(
                    first,
                    flows,
                    daytime,
                    factors,
                    ratios,
                    pressures,
                    mean(factors),
                    mean(ratios).orElse(1),
                    isIntermittent,
                    isIntermittent ? supplyHours(zone, inflow) : Map.of());
        }
    }

    private static double daytimeMean(Series inflow, long day) {
        long midnight = day * LocalClock.DAY;
        return inflow.mean(
                        inflow.clock().instant(midnight + DAYTIME_START * LocalClock.HOUR),
                        inflow.clock().instant(midnight + DAYTIME_END * LocalClock.HOUR))
                .orElse(Double.NaN);
    }

    private static Map<YearMonth, Double> supplyHours(Snapshot zone, Series inflow) {
        Map<YearMonth, Double> hours = new HashMap<>();
        inflow.days().stream()
                .map(YearMonth::from)
                .distinct()
                .forEach(month -> Supply.between(
                                zone,
                                month.atDay(1).toEpochDay() * LocalClock.DAY,
                                (month.atEndOfMonth().toEpochDay() + 1) * LocalClock.DAY)
                        .ifPresent(supply -> hours.put(month, supply.hours())));
        return Map.copyOf(hours);
    }

    private static double[] unknown(int size) {
        double[] values = new double[size];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    private static OptionalDouble mean(double[] values) {
        return Arrays.stream(values).filter(value -> !Double.isNaN(value)).average();
    }
}
