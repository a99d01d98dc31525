package org.nightline.engine.billing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import org.nightline.core.Cancellation;
import org.nightline.engine.readings.Blocks;

/** Joins the batches of a zone, account by account, so that no water is counted twice. */
final class Ledger {
    private static final double SAME = 1e-9;

    private record Cursor(int rank, ZoneBilling.Part part, BillingBlock.Reader reader) {}

    private final Oddities oddities;
    private final Entries bills = new Entries();
    private final Entries datedBills = new Entries();
    private final Entries readings = new Entries();
    private final Entries derived = new Entries();

    private Ledger(Oddities oddities) {
        this.oddities = oddities;
    }

    /**
     * Visits the bills of each account that has any.
     *
     * @param parts the one that outranks the others first
     */
    static void read(
            List<ZoneBilling.Part> parts,
            Blocks blocks,
            Oddities oddities,
            Consumer<Entries> visitor,
            Cancellation cancellation) {
        var waiting = new PriorityQueue<>(Comparator.comparing((Cursor cursor) -> cursor.reader.account.account)
                .thenComparingInt(Cursor::rank));
        for (int rank = 0; rank < parts.size(); rank++) {
            ZoneBilling.Part part = parts.get(rank);
            var reader = new BillingBlock.Reader(blocks.block(part.key()), part.size());
            if (reader.next()) {
                waiting.add(new Cursor(rank, part, reader));
            }
        }
        var ledger = new Ledger(oddities);
        List<Cursor> current = new ArrayList<>();
        for (int count = 0; !waiting.isEmpty(); count++) {
            if (count % 4096 == 0) {
                cancellation.check();
            }
            String account = waiting.peek().reader.account.account;
            while (!waiting.isEmpty() && waiting.peek().reader.account.account.equals(account)) {
                current.add(waiting.poll());
            }
            ledger.join(account, current);
            if (ledger.bills.size > 0) {
                visitor.accept(ledger.bills);
            }
            for (Cursor cursor : current) {
                if (cursor.reader.next()) {
                    waiting.add(cursor);
                }
            }
            current.clear();
        }
    }

    private void join(String account, List<Cursor> cursors) {
        bills.begin(account);
        datedBills.begin(account);
        readings.begin(account);
        double readingSize = 1;
        for (Cursor cursor : cursors) {
            Entries next = cursor.reader.account;
            BillingKind kind = cursor.part.kind();
            dropRepeats(next, kind == BillingKind.READINGS);
            readingSize = kind == BillingKind.READINGS ? cursor.part.size() : readingSize;
            layUnder(kind.hasPeriods() ? bills : kind == BillingKind.READINGS ? readings : datedBills, next);
        }
        if (datedBills.size > 0) {
            derived.begin(account);
            Registers.fromDatedBills(datedBills, derived);
            layUnder(bills, derived);
        }
        if (readings.size > 0 && bills.size == 0) {
            Registers.fromReadings(readings, readingSize, bills, oddities);
            return;
        }
        if (readings.size > 0) {
            derived.begin(account);
            Registers.fromReadings(readings, readingSize, derived, oddities);
            layUnder(bills, derived);
        }
        checkJoins();
    }

    private void dropRepeats(Entries entries, boolean areReadings) {
        for (int i = entries.size - 1; i > 0; i--) {
            if (entries.hasPeriodOf(i, entries, i - 1)) {
                boolean same = entries.values[i] == entries.values[i - 1];
                if (areReadings || same && !isRebilled(entries, i)) {
                    oddities.add(
                            same ? Oddities.Kind.REPEAT : Oddities.Kind.TWO_READINGS,
                            entries.account,
                            entries.starts[i]);
                    entries.remove(i);
                }
            }
        }
    }

    private static boolean isRebilled(Entries entries, int index) {
        return entries.values[index] > 0 && entries.hasCreditIn(entries.starts[index], entries.ends[index]);
    }

    /** Adds the entries that the upper ones do not have, or stand for, already. */
    private void layUnder(Entries upper, Entries lower) {
        for (int i = lower.size - 1; i >= 0 && upper.size > 0; i--) {
            int start = lower.starts[i];
            int end = lower.ends[i];
            double value = lower.values[i];
            boolean same = false;
            int covered = 0;
            for (int other = 0; other < upper.size && upper.starts[other] <= end; other++) {
                boolean samePeriod = upper.hasPeriodOf(other, lower, i);
                same |= samePeriod && Math.abs(upper.values[other] - value) <= SAME * Math.abs(value);
                covered += samePeriod && start == end ? 1 : upper.overlap(other, start, end);
            }
            boolean givesWay =
                    2 * covered > end - start && !upper.hasCreditIn(start, end) && !lower.hasCreditIn(start, end);
            if (same || givesWay) {
                oddities.add(same ? Oddities.Kind.SAME : Oddities.Kind.DIFFERENT, lower.account, start);
                lower.remove(i);
            }
        }
        for (int i = 0; i < lower.size; i++) {
            upper.add(lower.starts[i], lower.ends[i], lower.values[i], lower.estimated[i]);
        }
    }

    /** Files differ in whether a period's last date is part of it, so a gap or overlap of one day is closed. */
    private void checkJoins() {
        int previous = -1;
        for (int i = 0; i < bills.size; i++) {
            int start = bills.starts[i];
            if (bills.values[i] < 0) {
                oddities.add(Oddities.Kind.CREDIT, bills.account, start);
                continue;
            }
            if (previous >= 0 && start != bills.ends[previous]) {
                int gap = start - bills.ends[previous];
                if (Math.abs(gap) == 1 && bills.ends[previous] - bills.starts[previous] > 2) {
                    bills.ends[previous] = start;
                } else if (gap < 0 && !bills.hasCreditIn(start, bills.ends[i])) {
                    oddities.add(Oddities.Kind.OVERLAP, bills.account, start);
                }
            }
            previous = previous < 0 || bills.ends[i] >= bills.ends[previous] ? i : previous;
        }
    }
}
