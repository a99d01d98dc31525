package org.nightline.importer.parse;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import org.nightline.core.Refusal;
import org.nightline.core.series.LocalClock;

/** Works out the order of a file's dates, by ruling out those that give impossible ones. */
public final class DateOrderDetector {
    private static final int FAR_WIDER = 20;

    private final Map<DateOrder, LongSummaryStatistics> possible = new EnumMap<>(DateOrder.class);
    private boolean differ;

    /** They do not where the month has its name, as in 13-May-25. */
    private boolean dayAndMonthDiffer;

    public DateOrderDetector() {
        for (DateOrder order : DateOrder.values()) {
            possible.put(order, new LongSummaryStatistics());
        }
    }

    public void see(StampParser stamp) {
        // A date that no remaining order explains is a bad row, which the reading itself names.
        if (possible.keySet().stream().anyMatch(order -> stamp.seconds(order) != StampParser.INVALID)) {
            possible.keySet().removeIf(order -> stamp.seconds(order) == StampParser.INVALID);
            possible.forEach((order, range) -> range.accept(stamp.seconds(order)));
            dayAndMonthDiffer |= stamp.seconds(DateOrder.DMY) != stamp.seconds(DateOrder.MDY);
            differ |= possible.keySet().stream().map(stamp::seconds).distinct().count() > 1;
        }
    }

    /** Tells whether more rows could add nothing: one order is left, or the dates show their own. */
    public boolean isSettled() {
        return possible.size() == 1 || !differ && possible.size() == DateOrder.values().length;
    }

    public Optional<DateOrder> order() {
        List<DateOrder> left = new ArrayList<>(possible.keySet());
        if (!differ) {
            return Optional.of(left.contains(DateOrder.YMD) ? DateOrder.YMD : left.getFirst());
        }
        if (!dayAndMonthDiffer && left.contains(DateOrder.DMY)) {
            left.remove(DateOrder.MDY);
        }
        // With two-digit years, 13/01/24 and 14/01/24 are a day apart, not a year. Day against month is never guessed.
        if (left.contains(DateOrder.YMD) && left.size() > 1) {
            long yearFirst = span(DateOrder.YMD);
            long yearLast = left.stream()
                    .filter(order -> order != DateOrder.YMD)
                    .mapToLong(this::span)
                    .min()
                    .orElseThrow();
            left.removeIf(order ->
                    order == DateOrder.YMD ? yearFirst > FAR_WIDER * yearLast : yearLast > FAR_WIDER * yearFirst);
        }
        return left.size() == 1 ? Optional.of(left.getFirst()) : Optional.empty();
    }

    private long span(DateOrder order) {
        return possible.get(order).getMax() - possible.get(order).getMin() + LocalClock.DAY;
    }

    /** Returns the refusal for dates whose order cannot be detected. */
    public static Refusal ambiguous() {
        return OpenQuestion.DATE_ORDER.refusal(
                msg("the dates are ambiguous, because the day, the month or the year could come first."));
    }
}
