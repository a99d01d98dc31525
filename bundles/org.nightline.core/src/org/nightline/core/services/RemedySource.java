package org.nightline.core.services;

import org.nightline.core.Cancellation;
import org.nightline.core.Remedies;
import org.nightline.core.Snapshot;

/** Offers the plan what can be done in a zone. It may be called on several threads at once. */
public interface RemedySource {
    /** Returns a lasting id. Where an analysis has the same id, the plan links to that analysis's page. */
    String id();

    /** @throws org.nightline.core.Refusal that says which data the zone lacks */
    Remedies remedies(Snapshot zone, Cancellation cancellation);
}
