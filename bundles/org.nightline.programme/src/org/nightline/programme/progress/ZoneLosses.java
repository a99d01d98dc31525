package org.nightline.programme.progress;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.nightline.core.Baseline;
import org.nightline.core.Refusal;
import org.nightline.core.Snapshot;
import org.nightline.core.rules.MonthlyBalance;
import org.nightline.core.savings.DailyLeakage;
import org.nightline.core.text.Message;

/** What one zone loses on each day, as leakage or as non-revenue water. Days are counted from 1970. */
final class ZoneLosses {
    /** The means of the same months, in m³/day. */
    record AgainstBills(double leakage, double nonRevenueWater) {}

    private static final int MONTHS = 12;
    private static final int YEAR = 365;

    final Snapshot zone;
    final DailyLeakage leakage;
    /** Why the zone has no nights, where its readings or settings were refused. */
    final Optional<Message> fault;

    private final IntToDoubleFunction daily;
    private final double leastShare;
    private final OptionalInt firstDay;
    private final OptionalInt lastDay;

    /** @param until the last day that counts */
    ZoneLosses(Snapshot zone, Baseline.Basis basis, double leastShare, int until) {
        this.zone = zone;
        this.leastShare = leastShare;
        DailyLeakage nights = DailyLeakage.NONE;
        var months = new TreeMap<YearMonth, Double>();
        Optional<Message> refused = Optional.empty();
        try {
            nights = DailyLeakage.of(zone).until(until);
            if (basis == Baseline.Basis.NRW) {
                MonthlyBalance.of(zone).stream()
                        .filter(balance -> balance.isComplete()
                                && balance.month().atEndOfMonth().toEpochDay() <= until)
                        .forEach(balance -> months.put(
                                balance.month(),
                                balance.nonRevenueWater() / balance.month().lengthOfMonth()));
            }
        } catch (Refusal refusal) {
            refused = Optional.of(refusal.wording());
        }
        leakage = nights;
        fault = refused;
        if (basis == Baseline.Basis.NRW) {
            daily = day -> months.getOrDefault(monthOf(day), Double.NaN);
            firstDay = months.isEmpty()
                    ? OptionalInt.empty()
                    : OptionalInt.of(day(months.firstKey().atDay(1)));
            lastDay = months.isEmpty()
                    ? OptionalInt.empty()
                    : OptionalInt.of(day(months.lastKey().atEndOfMonth()));
        } else {
            boolean isKnown = !leakage.isEmpty() && !leakage.isIntermittent();
            daily = isKnown ? leakage::leakage : day -> Double.NaN;
            firstDay = isKnown ? OptionalInt.of(leakage.firstDay()) : OptionalInt.empty();
            lastDay = isKnown ? OptionalInt.of(leakage.lastDay()) : OptionalInt.empty();
        }
    }

    static int day(LocalDate date) {
        return (int) date.toEpochDay();
    }

    static YearMonth monthOf(int day) {
        return YearMonth.from(LocalDate.ofEpochDay(day));
    }

    OptionalInt firstDay() {
        return firstDay;
    }

    OptionalInt lastDay() {
        return lastDay;
    }

    /** Returns the mean loss in m³/day, or NaN where too few of the days are known. Both days are included. */
    double mean(int from, int to) {
        return mean(daily, from, to);
    }

    double mean(IntToDoubleFunction value, int from, int to) {
        var mean = new Mean();
        mean.add(value, from, to);
        return mean.value();
    }

    /** Returns the zone's means in a period: by calendar month where that is a year or more. */
    Baseline.Zone baseline(int from, int to) {
        return new Baseline.Zone(
                zone.id(),
                zone.subject(),
                means(daily, from, to),
                means(leakage::pressure, from, to),
                means(leakage::supplyHours, from, to));
    }

    /** Compares the whole months of a period that have both enough nights and complete billing, if there are any. */
    Optional<AgainstBills> againstBills(LocalDate from, LocalDate to) {
        if (fault.isPresent() || zone.billing().isEmpty()) {
            return Optional.empty();
        }
        List<MonthlyBalance> balances;
        try {
            balances = MonthlyBalance.of(zone);
        } catch (Refusal refusal) {
            // The page of NRW gives the cause, and the night flow stands without the bills.
            return Optional.empty();
        }
        double leaked = 0;
        double unbilled = 0;
        int days = 0;
        for (MonthlyBalance balance : balances) {
            YearMonth month = balance.month();
            double mean = mean(day(month.atDay(1)), day(month.atEndOfMonth()));
            if (balance.isComplete()
                    && !Double.isNaN(mean)
                    && !month.atDay(1).isBefore(from)
                    && !month.atEndOfMonth().isAfter(to)) {
                leaked += mean * month.lengthOfMonth();
                unbilled += balance.nonRevenueWater();
                days += month.lengthOfMonth();
            }
        }
        return days == 0 ? Optional.empty() : Optional.of(new AgainstBills(leaked / days, unbilled / days));
    }

    /** Returns the mean loss of each calendar month in the year up to a day. */
    List<Double> yearUpTo(int to) {
        return means(daily, to - YEAR + 1, to);
    }

    static boolean isWholeYear(int from, int to) {
        return to - from + 1 >= YEAR;
    }

    private List<Double> means(IntToDoubleFunction value, int from, int to) {
        if (!isWholeYear(from, to)) {
            return List.of(mean(value, from, to));
        }
        List<Mean> months = Stream.generate(Mean::new).limit(MONTHS).toList();
        for (int first = from; first <= to; ) {
            YearMonth month = monthOf(first);
            int last = Math.min(to, day(month.atEndOfMonth()));
            months.get(month.getMonthValue() - 1).add(value, first, last);
            first = last + 1;
        }
        return months.stream().map(Mean::value).toList();
    }

    /** Picks a month's value from one value for all months, or twelve. */
    static double valueFor(List<Double> values, YearMonth month) {
        return values.get(values.size() == MONTHS ? month.getMonthValue() - 1 : 0);
    }

    private final class Mean {
        private double sum;
        private int known;
        private int days;

        void add(IntToDoubleFunction value, int from, int to) {
            days += to - from + 1;
            for (int day = from; day <= to; day++) {
                double each = value.applyAsDouble(day);
                if (!Double.isNaN(each)) {
                    sum += each;
                    known++;
                }
            }
        }

        double value() {
            return known > 0 && known >= leastShare * days ? sum / known : Double.NaN;
        }
    }
}
