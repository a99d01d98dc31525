package org.nightline.programme.progress;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.nightline.core.Baseline;

/** The days of a month that count: those after the baseline, up to the latest data. Days are counted from 1970. */
record Period(YearMonth month, int from, int to) {
    static List<Period> after(Baseline baseline, int lastDay) {
        List<Period> periods = new ArrayList<>();
        for (int from = ZoneLosses.day(baseline.to()) + 1; from <= lastDay; ) {
            YearMonth month = ZoneLosses.monthOf(from);
            int to = Math.min(lastDay, ZoneLosses.day(month.atEndOfMonth()));
            periods.add(new Period(month, from, to));
            from = to + 1;
        }
        return periods;
    }

    int days() {
        return to - from + 1;
    }

    /** Returns how many of its days lie from one day to another, both included. */
    int daysWithin(long first, long last) {
        return (int) Math.max(0, Math.min(to, last) - Math.max(from, first) + 1);
    }
}
