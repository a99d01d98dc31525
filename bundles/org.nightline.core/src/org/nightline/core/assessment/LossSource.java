package org.nightline.core.assessment;

import java.util.Map;
import java.util.Optional;
import org.nightline.core.Cancellation;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Recommendation.Passage;
import org.nightline.core.results.Result;

/** An analysis that writes the chapters of an NRW assessment which say how much water is lost, and where. */
public interface LossSource {
    enum Topic {
        /** What follows the diagram of the water balance. */
        BALANCE,
        MONTHS,
        ZONES,
        RECONCILIATION
    }

    record Contribution(Optional<NonRevenueWater> nonRevenueWater, Map<Topic, Passage> passages) {
        public static final Contribution NONE = new Contribution(Optional.empty(), Map.of());

        public Contribution {
            passages = Map.copyOf(passages);
        }
    }

    /** @param own this analysis's result for the subject, which has figures */
    Contribution assess(Snapshot subject, Result own, Cancellation cancellation);
}
