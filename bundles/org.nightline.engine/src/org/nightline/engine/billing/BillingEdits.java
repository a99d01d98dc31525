package org.nightline.engine.billing;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.time.YearMonth;
import java.util.List;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.text.Message;
import org.nightline.engine.project.Ids;
import org.nightline.engine.readings.Blocks;
import org.nightline.model.BillingBatch;
import org.nightline.model.ModelFactory;
import org.nightline.model.Zone;

/** Adds, corrects and removes a zone's billing. What was imported is never altered: corrections lie over it. */
public final class BillingEdits {
    private BillingEdits() {}

    /**
     * Stores a block, and makes a batch for it that belongs to no zone yet.
     *
     * @param unitSize what a value of 1 is in m³
     */
    public static BillingBatch batchOf(
            BillingBlock.Packed packed, BillingKind kind, double unitSize, String source, Blocks blocks) {
        BillingBatch batch = Ids.create(ModelFactory::createBillingBatch);
        batch.setBlock(blocks.put(packed.bytes()));
        batch.setKind(kind.id());
        batch.setUnitSize(unitSize);
        batch.setSource(source);
        batch.setAccounts(packed.accounts());
        batch.setEntries(packed.entries());
        batch.setFirstDay(packed.firstDay());
        batch.setLastDay(packed.lastDay());
        return batch;
    }

    /** Stores the zone's monthly totals, which reads every bill. It only saves time later, so an edit may go without it. */
    public static void storeTotals(Zone zone, Blocks blocks, Cancellation cancellation) {
        zone.setBillingTotals(totalsOf(ZoneBilling.of(zone), blocks, new Oddities(""), cancellation));
    }

    /** Stores the totals of billing that has a new batch, notes what is odd in that batch's period, and returns their key. */
    public static String totalsWith(
            BillingBatch added, ZoneBilling billing, Blocks blocks, Oddities oddities, Cancellation cancellation) {
        oddities.limitTo(added.getFirstDay(), added.getLastDay());
        return totalsOf(billing, blocks, oddities, cancellation);
    }

    private static String totalsOf(ZoneBilling billing, Blocks blocks, Oddities oddities, Cancellation cancellation) {
        return billing.parts().isEmpty()
                ? ""
                : blocks.put(StoredTotals.pack(billing.parts(), billing.addUp(blocks, oddities, cancellation)));
    }

    /** Names the file that a batch came from. */
    public static Message sourceOf(BillingBatch batch) {
        return batch.isReplacing() ? msg("{file} (replacing)", batch.getSource()) : verbatim(batch.getSource());
    }

    public static void remove(BillingBatch batch) {
        Zone zone = batch.getZone();
        zone.getBilling().remove(batch);
        tidy(zone);
    }

    /** Moves billing that came under a wrong name to its zone, where it lies under the billing that is there. */
    public static void move(BillingBatch batch, Zone to) {
        Zone from = batch.getZone();
        if (from != to) {
            batch.setReplacing(false);
            to.getBilling().add(batch);
            tidy(from);
        }
    }

    private static void tidy(Zone zone) {
        if (zone.getBilling().isEmpty()) {
            zone.setBillingTotals("");
            zone.getExcludedBillingMonths().clear();
        }
    }

    /** Corrects a wrong unit. The factor applies to the volumes as they were imported. */
    public static void multiply(BillingBatch batch, double factor) {
        if (!(factor >= 1e-9 && factor <= 1e9)) {
            throw new Refusal(msg("The multiplier of billed volumes must be above zero, and at most a billion."));
        }
        batch.setMultiplier(factor);
    }

    public static void setExcluded(Zone zone, YearMonth month, boolean isExcluded) {
        List<String> months = zone.getExcludedBillingMonths();
        if (!isExcluded) {
            months.remove(month.toString());
        } else if (!months.contains(month.toString())) {
            months.add(month.toString());
        }
    }
}
