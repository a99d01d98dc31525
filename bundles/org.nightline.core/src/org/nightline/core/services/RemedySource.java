package org.nightline.core.services;

import java.util.Map;
import org.nightline.core.Cancellation;
import org.nightline.core.Remedies;
import org.nightline.core.Snapshot;
import org.nightline.core.text.Message;

/** Offers the plan what can be done in a zone. It may be called on several threads at once. */
public interface RemedySource {
    /** Returns a lasting id. Where an analysis has the same id, the plan links to that analysis's page. */
    String id();

    /** @throws org.nightline.core.Refusal that says which data the zone lacks */
    Remedies remedies(Snapshot zone, Cancellation cancellation);

    /**
     * Returns the title of each remedy that it can offer, by the remedy's id. A decision for or against a remedy is stored
     * by that id, and with these titles it can be shown and typed before any zone is worked out.
     */
    default Map<String, Message> titles() {
        return Map.of();
    }
}
