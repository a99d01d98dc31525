package org.nightline.core.assessment;

import java.util.List;
import java.util.Optional;
import org.nightline.core.results.Recommendation;
import org.nightline.core.results.Recommendation.Passage;
import org.nightline.core.results.Table;
import org.nightline.core.text.Message;

/**
 * A recommendation, with what else an assessment says of it.
 *
 * @param firstActions a short table for the summary
 * @param caveats for the summary, the most important first
 * @param byYear the cash flow and the leakage of each year
 * @param missingData what keeps further options from being costed
 */
public record Programme(
        Recommendation recommendation,
        Forecast forecast,
        Optional<Table> firstActions,
        List<Message> caveats,
        Optional<Passage> byYear,
        Optional<Table> missingData) {
    public Programme {
        caveats = List.copyOf(caveats);
    }

    /** Wraps the advice of a planner that gives no more than that. */
    public static Programme of(Recommendation advice) {
        return new Programme(
                advice, Forecast.NONE, Optional.empty(), advice.caveatMessages(), Optional.empty(), Optional.empty());
    }
}
