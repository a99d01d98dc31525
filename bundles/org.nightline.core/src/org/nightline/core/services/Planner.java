package org.nightline.core.services;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nightline.core.Action;
import org.nightline.core.Cancellation;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Recommendation;
import org.nightline.core.results.Result;
import org.nightline.core.text.Message;

/** Weighs the remedies of all sources, and says what to do. Its advice heads overviews and reports. */
public interface Planner {
    /** Returns the id of the analysis that shows the plan. Any inherited setting may change that analysis's result. */
    String id();

    /** Says what to do in a zone or a utility. */
    Optional<Recommendation> recommend(Snapshot input, Cancellation cancellation);

    /** Returns a text figure for each zone in which a plan acts, so that two plans can be set side by side. */
    default List<Figure> actionsByZone(Result plan) {
        return List.of();
    }

    /** Returns what to say in place of a plan's headline figures, where these are zero because its work is already approved. */
    default Optional<Message> allApproved(Result plan) {
        return Optional.empty();
    }

    /**
     * Returns the records that approving a utility's plan would store, with their forecasts, by the ids of their zones.
     *
     * @param today the day of the approval
     */
    default Map<String, List<Action>> actionsToApprove(Snapshot utility, LocalDate today, Cancellation cancellation) {
        return Map.of();
    }
}
