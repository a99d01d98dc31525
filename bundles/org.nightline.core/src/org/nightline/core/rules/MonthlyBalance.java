package org.nightline.core.rules;

import static org.nightline.core.text.Message.msg;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.nightline.core.Billing;
import org.nightline.core.Role;
import org.nightline.core.Snapshot;
import org.nightline.core.series.LocalClock;
import org.nightline.core.series.Series;
import org.nightline.core.settings.Setting;
import org.nightline.core.units.Unit;

/**
 * A zone's inflow against its billing in one calendar month, in m³.
 *
 * @param inflow with its gaps filled, or NaN where too little of the month was logged
 * @param logged the share of the month that has inflow readings, from 0 to 1
 */
public record MonthlyBalance(
        YearMonth month, double inflow, double logged, Optional<Billing.Month> billing, Status status) {
    public static final Setting<Double> LEAST_LOGGED = Setting.number(
                    "leastLoggedPercent",
                    msg("Least share of a month with inflow readings"),
                    Unit.PERCENT,
                    1,
                    100,
                    msg(
                            "A month with fewer readings has no inflow. In other months, each gap takes the mean flow of the same hour on the other days."))
            .byDefault(80.0);
    public static final Setting<Double> MOST_UNREAD = Setting.number(
                    "mostUnreadPercent",
                    msg("Greatest share of unread accounts"),
                    Unit.PERCENT,
                    0,
                    50,
                    msg(
                            "A month's billing is complete when all but this share of the active accounts are billed from before its start until past its end."))
            .byDefault(2.0);

    /** Vacant homes and missed rounds leave fewer accounts than this without a bill. A missing file leaves more. */
    private static final double MOST_SKIPPED = 0.2;

    public enum Status {
        COMPLETE,
        EXCLUDED,
        NO_BILLING,
        PARTLY_BILLED,
        /** Credits exceed the bills, so the month says nothing about consumption. */
        NEGATIVE_BILLING,
        NO_INFLOW
    }

    private record Inflow(double volume, double logged) {}

    /** Adds up each month that has readings. It is remembered, so that a utility's page need not read every zone again after an edit. */
    private record Inflows() implements Function<Snapshot, Map<YearMonth, Inflow>> {
        @Override
        public Map<YearMonth, Inflow> apply(Snapshot zone) {
            Map<YearMonth, Inflow> months = new HashMap<>();
            zone.series(Role.INFLOW).filter(series -> !series.isEmpty()).ifPresent(series -> {
                YearMonth last = monthAt(series, series.end(series.size() - 1) - 1);
                for (YearMonth month = monthAt(series, series.start(0));
                        !month.isAfter(last);
                        month = month.plusMonths(1)) {
                    double logged = shareLogged(series, month);
                    if (logged > 0) {
                        months.put(month, new Inflow(volume(series, month, logged), logged));
                    }
                }
            });
            return Map.copyOf(months);
        }
    }

    /** Returns each month that has inflow readings or billing, the oldest first. */
    public static List<MonthlyBalance> of(Snapshot zone) {
        Map<YearMonth, Billing.Month> billed = new HashMap<>();
        zone.billing().ifPresent(billing -> billing.months().forEach(month -> billed.put(month.month(), month)));
        Map<YearMonth, Inflow> inflows = zone.fromReadings(new Inflows());
        var months = new TreeSet<>(billed.keySet());
        months.addAll(inflows.keySet());
        double leastLogged = zone.get(LEAST_LOGGED) / 100;
        double mostUnread = zone.get(MOST_UNREAD) / 100;
        List<MonthlyBalance> balances = new ArrayList<>();
        for (YearMonth month : months) {
            Optional<Billing.Month> billing = Optional.ofNullable(billed.get(month));
            Inflow inflow = inflows.getOrDefault(month, new Inflow(Double.NaN, 0));
            double volume = inflow.logged >= leastLogged - 1e-12 ? inflow.volume : Double.NaN;
            balances.add(new MonthlyBalance(
                    month,
                    volume,
                    inflow.logged,
                    billing,
                    billing.map(bills -> statusOf(bills, volume, mostUnread)).orElse(Status.NO_BILLING)));
        }
        return balances;
    }

    private static Status statusOf(Billing.Month bills, double inflow, double mostUnread) {
        if (bills.isExcluded()) {
            return Status.EXCLUDED;
        }
        if (bills.unread() > mostUnread * bills.accounts() + 1e-9
                || bills.skipped() > (bills.isTotal() ? 0 : Math.max(mostUnread, MOST_SKIPPED) * bills.accounts())) {
            return Status.PARTLY_BILLED;
        }
        return bills.volume() < 0 ? Status.NEGATIVE_BILLING : Double.isNaN(inflow) ? Status.NO_INFLOW : Status.COMPLETE;
    }

    public boolean isComplete() {
        return status == Status.COMPLETE;
    }

    /** Returns the volume that is billed so far, or NaN where the month has no billing. */
    public double billed() {
        return billing.map(Billing.Month::volume).orElse(Double.NaN);
    }

    /** Returns NaN unless the month is complete. */
    public double nonRevenueWater() {
        return isComplete() ? inflow - billed() : Double.NaN;
    }

    /** Returns the start of a month in seconds of local time. */
    public static long startOf(YearMonth month) {
        return month.atDay(1).toEpochDay() * LocalClock.DAY;
    }

    private static YearMonth monthAt(Series series, long instant) {
        return YearMonth.from(LocalClock.dateTime(series.clock().local(instant)));
    }

    private record Part(double volume, long seconds) {
        static Part of(Series flow, long from, long to) {
            double volume = 0;
            long seconds = 0;
            for (int i = flow.indexAt(from); i < flow.size() && flow.start(i) < to; i++) {
                long length = Math.min(to, flow.end(i)) - Math.max(from, flow.start(i));
                volume += flow.value(i) * length;
                seconds += length;
            }
            return new Part(volume / LocalClock.HOUR, seconds);
        }
    }

    private static double shareLogged(Series flow, YearMonth month) {
        long from = flow.clock().instant(startOf(month));
        long to = flow.clock().instant(startOf(month.plusMonths(1)));
        return (double) Part.of(flow, from, to).seconds / (to - from);
    }

    /** Adds up a month's flow. A gap takes the mean of the same hour on the month's other days. */
    private static double volume(Series flow, YearMonth month, double logged) {
        long start = startOf(month);
        long from = flow.clock().instant(start);
        Part whole = Part.of(flow, from, flow.clock().instant(startOf(month.plusMonths(1))));
        if (logged == 1) {
            return whole.volume;
        }
        double[] volumes = new double[24];
        long[] known = new long[24];
        long[] lengths = new long[24];
        for (int hour = 0; hour < 24 * month.lengthOfMonth(); hour++) {
            long to = flow.clock().instant(start + (hour + 1L) * LocalClock.HOUR);
            Part part = Part.of(flow, from, to);
            volumes[hour % 24] += part.volume;
            known[hour % 24] += part.seconds;
            lengths[hour % 24] += to - from;
            from = to;
        }
        return IntStream.range(0, 24)
                .mapToDouble(hour ->
                        lengths[hour] * (known[hour] > 0 ? volumes[hour] / known[hour] : whole.volume / whole.seconds))
                .sum();
    }
}
