package org.nightline.engine.run;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.results.Recommendation;
import org.nightline.core.text.Message;
import org.nightline.engine.catalog.Catalog;

/** Asks the installed planner what to do. */
public final class Recommendations {
    private Recommendations() {}

    /** Returns the planner's advice. Where the planner refuses or fails, the advice gives the reason. */
    public static Optional<Recommendation> of(Inputs subject, Cancellation cancellation) {
        Catalog catalog = subject.context().catalog();
        return catalog.planAnalysis().flatMap(plan -> {
            try {
                return catalog.planner(plan).flatMap(planner -> planner.recommend(subject, cancellation));
            } catch (CancellationException cancelled) {
                throw cancelled;
            } catch (RuntimeException | LinkageError fault) {
                Message reason = fault instanceof Refusal refusal
                        ? refusal.wording()
                        : Outcome.Failed.of(plan, fault).finding().wording();
                return Optional.of(new Recommendation(
                        msg("No recommendation can be made.").followedBy(reason),
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of()));
            }
        });
    }
}
