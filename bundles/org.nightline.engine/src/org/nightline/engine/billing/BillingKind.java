package org.nightline.engine.billing;

import static org.nightline.core.text.Message.msg;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.nightline.core.text.Message;
import org.nightline.model.BillingBatch;

/** What the entries of a batch of billing are. */
public enum BillingKind {
    /** A volume for a period, for a whole zone or for a category of its customers. */
    TOTALS(msg("Totals")),
    /** An account's volume for a period. */
    BILLS(msg("Bills")),
    /** An account's volume since its previous bill. */
    DATED_BILLS(msg("Bills with a reading date")),
    /** The register of an account's meter on a date. */
    READINGS(msg("Meter readings"));

    private final Message label;

    BillingKind(Message label) {
        this.label = label;
    }

    /** Returns the name in project files. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Message label() {
        return label;
    }

    public boolean hasPeriods() {
        return this == TOTALS || this == BILLS;
    }

    public static BillingKind of(BillingBatch batch) {
        return byId(batch.getKind()).orElseThrow(ZoneBilling::unreadable);
    }

    public static Optional<BillingKind> byId(String id) {
        return Arrays.stream(values()).filter(kind -> kind.id().equals(id)).findFirst();
    }
}
