package org.nightline.engine.run;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArraySet;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.text.Message;

/** How a run of an analysis ended. A run that is cancelled has none: it throws {@link CancellationException}. */
public sealed interface Outcome {
    record Done(Result result) implements Outcome {}

    /** The input allows no result. */
    record Refused(Finding finding) implements Outcome {}

    /** The analysis itself is at fault. */
    record Failed(Finding finding, Throwable cause) implements Outcome {
        static Failed of(Analysis analysis, Throwable fault) {
            return of(Message.deferred(analysis::title), fault);
        }

        static Failed of(Message title, Throwable fault) {
            return new Failed(
                    Finding.error(msg(
                                    "The analysis “{analysis}” failed. This is a fault in the analysis, not in your data: {fault}",
                                    title,
                                    fault.toString())
                            .inReports(msg(
                                    "The analysis “{analysis}” gave no result, because of a fault in the software: {fault}",
                                    title,
                                    fault.toString()))),
                    fault);
        }
    }

    static Outcome of(Analysis analysis, Inputs inputs, Cancellation cancellation) {
        try {
            Set<Result> remarks = new CopyOnWriteArraySet<>();
            Result.Builder result = analysis.run(new ObservedSnapshot(inputs, remarks), cancellation).toBuilder();
            InputCaveats.add(inputs, analysis, remarks, result);
            return new Done(result.build());
        } catch (Refusal refusal) {
            Finding reason = refusal.finding();
            List<Finding> omissions =
                    reason.input().equals(Optional.of(Finding.READINGS)) ? inputs.omissions(analysis) : List.of();
            return new Refused(reason.reworded(reason.wording()
                    .followedBy(Message.sentences(
                            omissions.stream().limit(2).map(Finding::wording).toList()))));
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (RuntimeException | LinkageError | StackOverflowError fault) {
            return Failed.of(analysis, fault);
        }
    }

    /** The result; where there is none, one that holds only the reason. */
    default Result asResult() {
        return switch (this) {
            case Done done -> done.result();
            case Refused refused -> Result.builder().add(refused.finding()).build();
            case Failed failed -> Result.builder().add(failed.finding()).build();
        };
    }
}
