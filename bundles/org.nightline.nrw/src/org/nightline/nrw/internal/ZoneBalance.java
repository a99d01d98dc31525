package org.nightline.nrw.internal;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.nightline.core.Cancellation;
import org.nightline.core.Snapshot;
import org.nightline.core.rules.BalanceSettings;
import org.nightline.core.rules.MonthlyBalance;
import org.nightline.core.rules.Supply;
import org.nightline.core.rules.Uarl;
import org.nightline.core.settings.Common;

/**
 * A zone's months, and what follows from the latest complete ones.
 *
 * @param period up to twelve complete months, the oldest first
 * @param logged the supply as the loggers show it
 */
record ZoneBalance(
        Snapshot zone,
        List<MonthlyBalance> months,
        List<MonthlyBalance> period,
        Optional<Supply> logged,
        NightLeakage night) {
    static final int YEAR = 12;
    /** With fewer complete months, a year's mean would still show the seasons. */
    private static final int LEAST_FOR_TREND = 9;

    static ZoneBalance of(Snapshot zone, Cancellation cancellation) {
        cancellation.check();
        List<MonthlyBalance> months = MonthlyBalance.of(zone);
        List<MonthlyBalance> complete =
                months.stream().filter(MonthlyBalance::isComplete).toList();
        List<MonthlyBalance> period = complete.subList(Math.max(0, complete.size() - YEAR), complete.size());
        Optional<Supply> supply = supplyIn(zone, period);
        return new ZoneBalance(
                zone,
                months,
                period,
                supply,
                supply.filter(Supply::isIntermittent).isPresent() ? NightLeakage.NONE : NightLeakage.of(zone));
    }

    /** Pressures from a campaign outside the period tell more than the inflow within it. */
    private static Optional<Supply> supplyIn(Snapshot zone, List<MonthlyBalance> period) {
        Optional<Supply> within = period.isEmpty()
                ? Optional.empty()
                : Supply.between(
                        zone,
                        MonthlyBalance.startOf(period.getFirst().month()),
                        MonthlyBalance.startOf(period.getLast().month().plusMonths(1)));
        return within.filter(supply -> supply.pressure().isPresent())
                .or(() -> Supply.of(zone)
                        .filter(supply -> within.isEmpty() || supply.pressure().isPresent()))
                .or(() -> within);
    }

    boolean isCounted() {
        return !period.isEmpty();
    }

    Losses losses() {
        return lossesIn(period);
    }

    Losses lossesIn(List<MonthlyBalance> some) {
        return Losses.of(daily(some, MonthlyBalance::inflow), daily(some, MonthlyBalance::billed), zone, 1);
    }

    private static double daily(List<MonthlyBalance> some, ToDoubleFunction<MonthlyBalance> volume) {
        return some.stream().mapToDouble(volume).sum()
                / some.stream().mapToInt(month -> month.month().lengthOfMonth()).sum();
    }

    /** A steady inflow does not show that every part of a zone has water, so hours that were entered outrank it. */
    boolean hoursAreLogged() {
        return logged.filter(
                        supply -> supply.isIntermittent() || supply.pressure().isPresent())
                .isPresent();
    }

    double supplyHours() {
        return hoursAreLogged() ? logged.orElseThrow().hours() : zone.get(Uarl.SUPPLY_HOURS);
    }

    boolean isIntermittent() {
        return hoursAreLogged() ? logged.orElseThrow().isIntermittent() : supplyHours() < 24;
    }

    double loggedPressure() {
        return logged.map(supply -> supply.pressure().orElse(Double.NaN)).orElse(Double.NaN);
    }

    double pressure() {
        return zone.find(Common.AVERAGE_PRESSURE).orElseGet(this::loggedPressure);
    }

    double connections() {
        return zone.find(Common.CONNECTIONS).filter(count -> count > 0).orElse(Double.NaN);
    }

    /** Returns the unavoidable real losses in m³/day, at the zone's hours of supply. */
    double unavoidable() {
        return Uarl.of(
                                setting -> setting == Common.AVERAGE_PRESSURE
                                        ? pressure()
                                        : setting == Uarl.SUPPLY_HOURS
                                                ? supplyHours()
                                                : zone.find(setting).orElse(Double.NaN),
                                zone.get(Uarl.CONSTANTS).equals("awwa"))
                        .total()
                / 365;
    }

    /** Returns the real losses that 24 hours of supply would bring, at the projected pressure if there is one. */
    double continuousLeakage() {
        return !isIntermittent()
                ? losses().real()
                : losses().real()
                        * 24
                        / supplyHours()
                        * zone.find(BalanceSettings.NEW_PRESSURE)
                                .map(chosen -> Math.pow(chosen / pressure(), zone.get(Common.N1)))
                                .orElse(1.0);
    }

    /** Returns the mean daily NRW of the twelve months that end with this one, or NaN where they are not on record. */
    double trendAt(YearMonth last) {
        YearMonth first = last.minusMonths(YEAR - 1);
        List<MonthlyBalance> upTo = months.stream()
                .filter(month -> month.isComplete() && !month.month().isAfter(last))
                .toList();
        List<MonthlyBalance> year =
                upTo.stream().filter(month -> !month.month().isBefore(first)).toList();
        return year.size() < LEAST_FOR_TREND
                        || upTo.getFirst().month().isAfter(first)
                        || last.isAfter(period.getLast().month())
                ? Double.NaN
                : daily(year, MonthlyBalance::nonRevenueWater);
    }

    /** Returns how daily NRW has changed since the same months a year earlier, or NaN where no month has such a pair. */
    double yearlyChange() {
        Map<YearMonth, MonthlyBalance> complete = months.stream()
                .filter(MonthlyBalance::isComplete)
                .collect(Collectors.toMap(MonthlyBalance::month, month -> month));
        List<MonthlyBalance> paired = period.stream()
                .filter(month -> complete.containsKey(month.month().minusYears(1)))
                .toList();
        return daily(paired, MonthlyBalance::nonRevenueWater)
                - daily(
                        paired.stream()
                                .map(month -> complete.get(month.month().minusYears(1)))
                                .toList(),
                        MonthlyBalance::nonRevenueWater);
    }
}
