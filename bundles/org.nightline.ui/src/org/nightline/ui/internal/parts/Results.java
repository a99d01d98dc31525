package org.nightline.ui.internal.parts;

import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.results.Result;
import org.nightline.engine.run.Inputs;
import org.nightline.engine.run.Outcome;
import org.nightline.ui.widgets.ErrorDialogs;

/** The results that parts show. */
public final class Results {
    private Results() {}

    /** Runs an analysis on any thread, and logs the cause if the analysis fails. */
    public static Result of(Analysis analysis, Inputs inputs, Cancellation cancellation) {
        Outcome outcome = inputs.outcome(analysis, cancellation);
        if (outcome instanceof Outcome.Failed failed) {
            ErrorDialogs.log(failed.finding().wording().english(), failed.cause());
        }
        return outcome.asResult();
    }
}
