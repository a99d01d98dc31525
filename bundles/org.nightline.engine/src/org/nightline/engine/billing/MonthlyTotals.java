package org.nightline.engine.billing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nightline.core.Billing;

/** Spreads each bill evenly over its days, and counts the accounts that each month has and lacks. */
final class MonthlyTotals {
    /** An account that stops or starts within this many of its periods of the others is waiting for its round. Otherwise it has closed, or is new. */
    private static final int ROUNDS = 2;
    /** A shorter gap between two bills is a slip in their dates. */
    private static final int LEAST_GAP = 4;

    private final boolean areTotals;
    private final double[] volumes = new double[Days.MONTHS];
    private final double[] estimated = new double[Days.MONTHS];
    private final int[] skipped = new int[Days.MONTHS];
    private final boolean[] billed = new boolean[Days.MONTHS];
    private int[] firsts = new int[16];
    private int[] ends = new int[16];
    private int[] periods = new int[16];
    private int accounts;

    MonthlyTotals(boolean areTotals) {
        this.areTotals = areTotals;
    }

    void add(Entries bills) {
        int reached = bills.starts[0];
        int lastSkipped = -1;
        int days = 0;
        for (int i = 0; i < bills.size; i++) {
            int start = bills.starts[i];
            int end = bills.ends[i];
            if (start - reached >= (areTotals ? 1 : LEAST_GAP)) {
                for (int month = Math.max(lastSkipped + 1, Days.monthOf(reached));
                        Days.startOf(month) < start;
                        month++) {
                    skipped[month]++;
                    lastSkipped = month;
                }
            }
            reached = Math.max(reached, end);
            days += end - start;
            double daily = bills.values[i] / (end - start);
            for (int month = Days.monthOf(start), from = start; from < end; month++) {
                int to = Math.min(end, Days.startOf(month + 1));
                double share = to - from == end - start ? bills.values[i] : daily * (to - from);
                volumes[month] += share;
                estimated[month] += bills.estimated[i] ? share : 0;
                billed[month] = true;
                from = to;
            }
        }
        if (accounts == firsts.length) {
            firsts = Arrays.copyOf(firsts, 2 * accounts);
            ends = Arrays.copyOf(ends, 2 * accounts);
            periods = Arrays.copyOf(periods, 2 * accounts);
        }
        firsts[accounts] = bills.starts[0];
        ends[accounts] = reached;
        periods[accounts++] = Math.max(days / bills.size, 28);
    }

    List<Billing.Month> months() {
        if (accounts == 0) {
            return List.of();
        }
        // Deciles, so that a few mistyped dates do not move the ends of the record.
        int opening = quantile(firsts, 0.1);
        int closing = quantile(ends, 0.9);
        // Both hold the change from the month before.
        int[] active = new int[Days.MONTHS + 1];
        int[] unread = new int[Days.MONTHS + 1];
        for (int i = 0; i < accounts; i++) {
            boolean wasOpen = firsts[i] - opening <= ROUNDS * periods[i];
            boolean isOpen = closing - ends[i] <= ROUNDS * periods[i];
            int firstRead = wasOpen ? Days.monthOf(firsts[i] - 1) + 1 : 0;
            active[wasOpen ? 0 : Days.monthOf(firsts[i])]++;
            active[isOpen ? Days.MONTHS : Days.monthOf(ends[i] - 1) + 1]--;
            unread[0]++;
            unread[firstRead]--;
            unread[isOpen ? Math.max(firstRead, Days.monthOf(ends[i])) : Days.MONTHS]++;
        }
        Arrays.parallelPrefix(active, Integer::sum);
        Arrays.parallelPrefix(unread, Integer::sum);
        List<Billing.Month> months = new ArrayList<>();
        for (int month = 0; month < Days.MONTHS; month++) {
            if (billed[month]) {
                months.add(new Billing.Month(
                        Days.yearMonth(month),
                        volumes[month],
                        estimated[month],
                        active[month],
                        unread[month],
                        skipped[month],
                        areTotals,
                        false));
            }
        }
        return months;
    }

    private int quantile(int[] days, double share) {
        int[] sorted = Arrays.copyOf(days, accounts);
        Arrays.sort(sorted);
        return sorted[(int) Math.round(share * (accounts - 1))];
    }
}
