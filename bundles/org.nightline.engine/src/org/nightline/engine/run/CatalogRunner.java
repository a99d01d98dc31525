package org.nightline.engine.run;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.text.Message;
import org.nightline.engine.AnalysisRunner;
import org.nightline.engine.catalog.Catalog;

/** Runs a catalog's analyses for plug-ins. */
public record CatalogRunner(Catalog catalog) implements AnalysisRunner {
    @Override
    public List<Analysis> analyses() {
        return catalog.analyses();
    }

    @Override
    public Result run(String id, Snapshot subject, Cancellation cancellation) {
        Analysis analysis =
                catalog.find(id).orElseThrow(() -> new Refusal(msg("The analysis ''{id}'' is not installed.", id)));
        if (!analysis.levels().contains(subject.level())) {
            throw new Refusal(msg(
                    "“{analysis}” cannot be run on {subject}.", Message.deferred(analysis::title), subject.subject()));
        }
        if (!(subject instanceof Inputs inputs)) {
            return analysis.run(subject, cancellation);
        }
        Outcome outcome = inputs.outcome(analysis, cancellation);
        if (outcome instanceof Outcome.Done done) {
            return done.result();
        }
        Finding reason = outcome.asResult().findings().getFirst();
        throw new Refusal(reason.wording(), reason.input().orElse(null));
    }
}
