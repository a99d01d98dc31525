package org.nightline.cli.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.cli.output.ProfileOutput;
import org.nightline.cli.output.SubjectResult;
import org.nightline.cli.output.TableChoice;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Doubt;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.results.Severity;
import org.nightline.core.rules.Scripted;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.engine.run.Inputs;
import org.nightline.engine.run.Outcome;

/**
 * One thing to analyse.
 *
 * @param notes what was noticed while its input was read
 */
record Subject(Message name, Inputs inputs, List<Finding> notes) {

    static Subject of(Inputs inputs) {
        return new Subject(verbatim(inputs.subject()), inputs, List.of());
    }

    Subject with(Map<String, String> values) {
        return values.isEmpty() ? this : new Subject(name, inputs.with(values), notes);
    }

    Subject noting(List<Finding> more) {
        return new Subject(
                name, inputs, Stream.concat(notes.stream(), more.stream()).toList());
    }

    SubjectResult run(Analysis analysis, TableChoice tables) {
        Optional<Finding> unread =
                notes.stream().filter(note -> note.severity() == Severity.ERROR).findFirst();
        Outcome outcome = unread.<Outcome>map(Outcome.Refused::new)
                .orElseGet(() -> Outcome.of(analysis, inputs.with(Scripted.MARK, "yes"), Cancellation.NEVER));
        Result.Builder result = tables.printable(outcome.asResult()).toBuilder();
        // A cell that could not be read is an error where the subject cannot be ranked without it.
        boolean unranked = analysis.rankedBy()
                .filter(id -> outcome.asResult()
                        .figure(id)
                        .flatMap(found -> found.amount().stream().boxed().findFirst())
                        .isEmpty())
                .isPresent();
        notes.forEach(note -> result.add(
                unranked
                                && note.severity() == Severity.WARNING
                                && note.input()
                                        .flatMap(inputs.context().catalog()::setting)
                                        .isPresent()
                        ? new Finding(Severity.ERROR, note.wording(), note.input())
                        : note));
        ProfileOutput.valuesUsed(analysis, inputs).ifPresent(result::add);
        List<Message> doubts = outcome.asResult().doubts().stream()
                .map(Doubt::topicMessage)
                .distinct()
                .toList();
        if (!doubts.isEmpty()) {
            result.add(Figure.text(
                    "inDoubt",
                    msg("Failed data checks"),
                    Message.joined(", ", doubts)
                            .coded(doubts.stream().map(Message::code).distinct().collect(Collectors.joining(", ")))));
        }
        return new SubjectResult(
                name,
                inputs.units(),
                result.build(),
                outcome instanceof Outcome.Done
                        ? Optional.empty()
                        : Optional.of(outcome.asResult().findings().getFirst()));
    }

    /** Adds each subject's rank to its result, if the analysis ranks its subjects. */
    static List<SubjectResult> ranked(Analysis analysis, List<SubjectResult> results) {
        Function<SubjectResult, Optional<Figure>> figure = each -> analysis.rankedBy()
                .flatMap(each.result()::figure)
                .filter(found -> found.amount().isPresent());
        ToDoubleFunction<Figure> badness = found -> (found.better() == Figure.Better.HIGHER ? -1 : 1)
                * found.amount().orElseThrow();
        Doubles all = Doubles.of(results.stream()
                .map(figure)
                .flatMap(Optional::stream)
                .mapToDouble(badness)
                .sorted()
                .toArray());
        return all.size() < 2
                ? results
                : results.stream()
                        .map(each -> figure.apply(each)
                                .map(found -> withRank(
                                        each, found, all.indexAt(badness.applyAsDouble(found)) + 1, all.size()))
                                .orElse(each))
                        .toList();
    }

    private static SubjectResult withRank(SubjectResult subject, Figure by, int place, int count) {
        Figure rank = Figure.of(
                        "rank", msg("Rank out of {count}, by {figure}", count, by.labelMessage()), place, Unit.COUNT)
                .caveat(
                        subject.result().doubts().isEmpty()
                                ? Message.EMPTY
                                : msg("unreliable, because the zone fails a data check"));
        return new SubjectResult(
                subject.name(),
                subject.units(),
                subject.result().toBuilder().add(rank).build(),
                subject.refusal());
    }
}
