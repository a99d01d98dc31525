package org.nightline.core;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Consumer;

/** What a zone's customers were billed, in m³. It holds account ids and volumes, and never names or addresses. */
public interface Billing {
    /**
     * A calendar month, with each bill spread evenly over its days. A month that was given as a total counts as one
     * account, or as one for each category of customers.
     *
     * @param estimated the part of the volume that stands for periods in which a meter was replaced
     * @param accounts those that were active in the month
     * @param unread the active accounts whose bills begin after the month's start, or stop before its end
     * @param skipped the active accounts that have bills before and after some of its days, but none for those days
     * @param isExcluded whether the user has left the month out
     */
    record Month(
            YearMonth month,
            double volume,
            double estimated,
            int accounts,
            int unread,
            int skipped,
            boolean isTotal,
            boolean isExcluded) {
        public static Month ofTotal(YearMonth month, double volume) {
            return new Month(month, volume, 0, 1, 0, 0, true, false);
        }
    }

    /**
     * A bill, or the volume between two meter readings. A credit has a negative volume.
     *
     * @param until the first day after its period
     * @param isEstimated whether the meter was replaced in the period, so that the volume is the account's usual one
     */
    record Bill(LocalDate from, LocalDate until, double volume, boolean isEstimated) {}

    /** @param bills the oldest first */
    record Account(String id, List<Bill> bills) {}

    /** Returns the months that have billing, the oldest first. They are worked out already, so this is quick. */
    List<Month> months();

    /** Visits each account in the order of their ids. There may be a million. Billing that came as totals has none. */
    default void forEachAccount(Consumer<Account> visitor, Cancellation cancellation) {
        // Totals have no accounts.
    }
}
