package org.nightline.engine.billing;

import static org.nightline.core.text.Message.msg;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.nightline.core.Billing;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.engine.readings.Blocks;
import org.nightline.model.BillingBatch;
import org.nightline.model.Utility;
import org.nightline.model.Zone;

/**
 * Which billing a zone has, copied out of the model. Equal values give equal bills, so it is also a key for caches.
 *
 * @param parts the one that outranks the others first
 * @param totals the key of the stored monthly totals, or empty
 */
public record ZoneBilling(List<Part> parts, String totals, Set<YearMonth> excluded, MeterFiles meters) {

    /** @param size what a value of 1 is in m³ */
    public record Part(String key, BillingKind kind, double size) {}

    public static ZoneBilling of(Zone zone) {
        List<Part> parts = new ArrayList<>();
        for (BillingBatch batch : zone.getBilling()) {
            parts.add(
                    batch.isReplacing() ? 0 : parts.size(),
                    new Part(batch.getBlock(), BillingKind.of(batch), batch.getUnitSize() * batch.getMultiplier()));
        }
        return new ZoneBilling(
                List.copyOf(parts),
                zone.getBillingTotals(),
                Set.copyOf(zone.getExcludedBillingMonths().stream()
                        .map(YearMonth::parse)
                        .toList()),
                MeterFiles.of(zone));
    }

    /** A utility has meter tests, and no billing of its own. */
    public static ZoneBilling of(Utility utility) {
        return new ZoneBilling(List.of(), "", Set.of(), MeterFiles.of(utility));
    }

    static Refusal unreadable() {
        return new Refusal(msg("The billing in this project was stored in a form that this version cannot read."));
    }

    /** Opens the billing. It reads every bill if a batch was corrected or removed since the totals were stored. */
    public Billing open(Blocks blocks) {
        List<Billing.Month> months = (totals.isEmpty()
                        ? Optional.<List<Billing.Month>>empty()
                        : StoredTotals.unpack(parts, blocks.block(totals)))
                .orElseGet(() -> addUp(blocks, new Oddities(""), Cancellation.NEVER)).stream()
                        .map(month -> excluded.contains(month.month()) ? asExcluded(month) : month)
                        .toList();
        return new Billing() {
            @Override
            public List<Month> months() {
                return months;
            }

            @Override
            public void forEachAccount(Consumer<Account> visitor, Cancellation cancellation) {
                Ledger.read(
                        partsOf(false),
                        blocks,
                        new Oddities(""),
                        bills -> visitor.accept(accountOf(bills)),
                        cancellation);
            }
        };
    }

    /** Works out the months. Where a month has both a total and accounts, the total stands. */
    List<Billing.Month> addUp(Blocks blocks, Oddities oddities, Cancellation cancellation) {
        Map<YearMonth, Billing.Month> months = new TreeMap<>();
        for (boolean areTotals : List.of(false, true)) {
            if (!partsOf(areTotals).isEmpty()) {
                var sums = new MonthlyTotals(areTotals);
                Ledger.read(partsOf(areTotals), blocks, oddities, sums::add, cancellation);
                sums.months().forEach(month -> months.put(month.month(), month));
            }
        }
        return List.copyOf(months.values());
    }

    private List<Part> partsOf(boolean areTotals) {
        return parts.stream()
                .filter(part -> (part.kind() == BillingKind.TOTALS) == areTotals)
                .toList();
    }

    private static Billing.Month asExcluded(Billing.Month month) {
        return new Billing.Month(
                month.month(),
                month.volume(),
                month.estimated(),
                month.accounts(),
                month.unread(),
                month.skipped(),
                month.isTotal(),
                true);
    }

    private static Billing.Account accountOf(Entries bills) {
        return new Billing.Account(
                bills.account,
                IntStream.range(0, bills.size)
                        .mapToObj(i -> new Billing.Bill(
                                Days.date(bills.starts[i]),
                                Days.date(bills.ends[i]),
                                bills.values[i],
                                bills.estimated[i]))
                        .toList());
    }
}
