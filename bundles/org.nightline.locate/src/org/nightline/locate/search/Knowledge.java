package org.nightline.locate.search;

import java.util.List;
import org.nightline.locate.loggers.Covariance;

/**
 * What the search knows on one day.
 *
 * @param meanUse the zone's mean flow in the first week, in m³/h
 * @param movedDemand see {@link Signatures#ofMovedDemand}
 */
record Knowledge(
        SearchSettings settings,
        Bands bands,
        Noise noise,
        double meanUse,
        List<Leak> leaks,
        Signatures signatures,
        Covariance movedDemand) {
    /** Returns the smallest leak that is reported, in m³/h. */
    double leastLeak() {
        return settings.leastLeak() * meanUse;
    }
}
