package org.nightline.importer.billing;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nightline.core.Refusal;
import org.nightline.engine.billing.Days;

/** The rows of a table without accounts. They are few, so each keeps its number for messages. */
final class ZoneTotals {
    private static final int MOST = 2_000_000;

    private record Total(int series, int start, int end, double value, long row) {}

    private final List<Total> totals = new ArrayList<>();
    private final RowCollector collector;
    private final RowCollector.Timing timing;

    ZoneTotals(RowCollector collector, RowCollector.Timing timing) {
        this.collector = collector;
        this.timing = timing;
    }

    void add(int series, int start, int end, double value) {
        if (totals.size() == MOST) {
            throw new Refusal(msg(
                    "The table has more than {most, number} totals. If its rows are customers' bills, it needs a column of accounts.",
                    MOST));
        }
        totals.add(new Total(series, start, end, value, collector.cells.raw().number()));
    }

    /**
     * Gives each total its period, and adds it to the collector's rows.
     *
     * @throws Refusal where a zone has two different totals for one time
     */
    void finish() {
        totals.sort(Comparator.comparingInt(Total::series).thenComparingInt(Total::start));
        List<Total> periods = timing == RowCollector.Timing.DATE ? fromDates() : totals;
        int shared = timing == RowCollector.Timing.PERIOD ? 1 : 0;
        for (int i = 0; i < periods.size(); i++) {
            Total total = periods.get(i);
            Total before = i > 0 && periods.get(i - 1).series == total.series ? periods.get(i - 1) : null;
            if (before != null
                    && (total.start < before.end - shared || total.start == before.start)
                    && (total.start != before.start || total.end != before.end || total.value != before.value)) {
                throw new Refusal(
                        (shared == 0
                                        ? msg(
                                                "The month {month} is given twice for one zone, in rows {first} and {second}, with different volumes.",
                                                Days.yearMonth(Days.monthOf(total.start))
                                                        .toString(),
                                                before.row,
                                                total.row)
                                        : msg(
                                                "The periods in rows {first} and {second} overlap, and are for the same zone.",
                                                before.row,
                                                total.row))
                                .followedBy(
                                        msg(
                                                "Remove one of the rows. If both count, the table needs a column of accounts or of customer categories.")));
            }
            collector.rows.add(total.series, total.start, total.end, total.value);
        }
        if (timing != RowCollector.Timing.PERIOD
                && steps(periods).count() > 1
                && steps(periods).min().orElseThrow() > 31) {
            throw new Refusal(
                    msg(
                            "The totals are more than a month apart, so it is not clear which period each of them covers. Give the table a start date and an end date for each total."));
        }
    }

    /** Returns the days between one zone's totals, where they differ. */
    private static IntStream steps(List<Total> sorted) {
        return IntStream.range(1, sorted.size())
                .filter(i -> sorted.get(i).series == sorted.get(i - 1).series)
                .map(i -> sorted.get(i).start - sorted.get(i - 1).start)
                .filter(days -> days > 0);
    }

    boolean areDaily() {
        return 2 * steps(totals).filter(days -> days == 1).count()
                > steps(totals).count();
    }

    /** A date stands for its month, unless the dates follow day after day. */
    private List<Total> fromDates() {
        boolean daily = areDaily();
        return totals.stream()
                .map(total -> new Total(
                        total.series,
                        daily ? total.start : Days.startOf(Days.monthOf(total.start)),
                        daily ? total.start + 1 : Days.startOf(Days.monthOf(total.start) + 1),
                        total.value,
                        total.row))
                .toList();
    }
}
