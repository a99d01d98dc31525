package org.nightline.core.savings;

import org.nightline.core.Baseline;
import org.nightline.core.Cancellation;
import org.nightline.core.Snapshot;

/** An analysis that measures progress, and so can work out the baseline that a user is about to agree. */
public interface BaselineSource {
    /** Returns the id of the analysis. */
    String id();

    /**
     * Works out a baseline from the utility's present readings and settings, whether or not one is agreed already.
     *
     * @throws Refusal where no zone has enough data in its period
     */
    Baseline baseline(Snapshot utility, Cancellation cancellation);
}
