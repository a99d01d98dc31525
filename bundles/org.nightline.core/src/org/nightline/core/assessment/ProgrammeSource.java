package org.nightline.core.assessment;

import java.util.Optional;
import org.nightline.core.Cancellation;
import org.nightline.core.Snapshot;

/** A planner that also says how its programme unfolds, for an NRW assessment. Its methods refuse where it can make no plan. */
public interface ProgrammeSource {
    /** Returns nothing for a utility that has no zones. */
    Optional<Programme> programme(Snapshot subject, Cancellation cancellation);

    /** Returns the forecast alone, which is all that an alternative needs. */
    Forecast forecast(Snapshot subject, Cancellation cancellation);
}
