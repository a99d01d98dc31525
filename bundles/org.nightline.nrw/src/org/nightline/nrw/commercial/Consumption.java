package org.nightline.nrw.commercial;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import org.nightline.core.Billing;

/** One account's billed periods, with each credit and second bill joined to the period that it corrects. Days count from 1970. */
final class Consumption {
    static final int YEAR = 365;

    private final int[] starts;
    private final int[] ends;
    private final double[] volumes;
    private int size;

    /** Leaves out estimated bills, and those whose middle lies in an excluded month. */
    Consumption(List<Billing.Bill> bills, Set<YearMonth> excluded) {
        starts = new int[bills.size()];
        ends = new int[bills.size()];
        volumes = new double[bills.size()];
        for (Billing.Bill bill : bills) {
            int start = (int) bill.from().toEpochDay();
            int end = (int) bill.until().toEpochDay();
            if (bill.isEstimated()
                    || !excluded.isEmpty()
                            && excluded.contains(YearMonth.from(LocalDate.ofEpochDay((start + end) / 2)))) {
                continue;
            }
            if (size > 0 && (bill.volume() < 0 || (start + end) / 2 < ends[size - 1])) {
                volumes[size - 1] += bill.volume();
            } else if (bill.volume() >= 0) {
                starts[size] = start;
                ends[size] = end;
                volumes[size++] = bill.volume();
            }
        }
    }

    int size() {
        return size;
    }

    int start(int period) {
        return starts[period];
    }

    int end(int period) {
        return ends[period];
    }

    int end() {
        return ends[size - 1];
    }

    /** Returns a period's volume in m³/day. */
    double rate(int period) {
        return Math.max(0, volumes[period]) / (ends[period] - starts[period]);
    }

    /** Returns the mean of the billed days between two days in m³/day, or NaN where none is billed. */
    double rateBetween(int from, int until) {
        double volume = 0;
        int days = 0;
        for (int i = 0; i < size && starts[i] < until; i++) {
            int shared = Math.min(until, ends[i]) - Math.max(from, starts[i]);
            if (shared > 0) {
                volume += shared * volumes[i] / (ends[i] - starts[i]);
                days += shared;
            }
        }
        return Math.max(0, volume) / days;
    }

    /** Returns the volume of its last twelve months. A shorter record is scaled up. */
    double yearly() {
        return YEAR * rateBetween(end() - YEAR, end());
    }

    /** Returns the rate at the same time of year as a period, in the last year before another one. NaN where there is no such record. */
    double sameSeasonBefore(int period, int change) {
        int shift = YEAR * Math.ceilDiv(Math.max(1, (starts[period] + ends[period]) / 2 - starts[change]), YEAR);
        return rateBetween(starts[period] - shift, Math.min(ends[period] - shift, starts[change]));
    }
}
