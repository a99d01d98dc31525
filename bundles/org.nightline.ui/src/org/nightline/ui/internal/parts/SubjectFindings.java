package org.nightline.ui.internal.parts;

import static org.nightline.core.text.Message.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.text.Message;
import org.nightline.engine.catalog.Catalog;
import org.nightline.engine.project.BoundaryMeters;
import org.nightline.engine.run.AnalysisUse;
import org.nightline.engine.run.Inputs;
import org.nightline.engine.run.Outcome;
import org.nightline.engine.run.ResultSummary;
import org.nightline.model.Scope;
import org.nightline.model.Utility;
import org.nightline.ui.widgets.BackgroundRefresh;
import org.nightline.ui.widgets.result.Tone;
import org.nightline.workspace.internal.ProjectNode;
import org.nightline.workspace.internal.ProjectWorkspace;

/** The findings of all analyses of one subject, which an editor counts and the Findings view lists. */
public final class SubjectFindings {
    public static final String VIEW = "org.nightline.findings";

    /**
     * One finding.
     *
     * @param page the id of the page that it comes from
     * @param cause opens the input that it concerns
     */
    public record Entry(Tone tone, String page, String pageTitle, Message wording, Optional<Runnable> cause) {}

    private SubjectFindings() {}

    /**
     * Collects the findings in a job, the most serious first. Slow analyses count only once their results are known.
     *
     * @param front the analysis whose findings come first among those that are equally serious
     */
    public static void request(
            BackgroundRefresh busy,
            ProjectWorkspace workspace,
            Optional<ProjectNode> subject,
            Optional<Analysis> front,
            Consumer<List<Entry>> show) {
        Catalog catalog = workspace.catalog();
        Optional<ProjectNode> node = subject.filter(focus -> focus.level().isPresent())
                .map(focus -> focus.at(focus.enclosing(Scope.class).orElseThrow()));
        Optional<Inputs> inputs = node.map(ProjectNode::inputs);
        List<Analysis> analyses = inputs.stream()
                .flatMap(each -> catalog.analyses(each.level()).stream()
                        .filter(analysis -> catalog.quick(each.level()).contains(analysis)
                                || each.knownOutcome(analysis).isPresent()))
                .sorted(Comparator.comparing(analysis -> !front.equals(Optional.of(analysis))))
                .toList();
        List<Finding> ofMeters = node.map(each ->
                        each.element() instanceof Utility utility ? BoundaryMeters.check(utility) : List.<Finding>of())
                .orElse(List.of());
        List<Entry> known = new ArrayList<>();
        catalog.faultMessages()
                .forEach(fault -> known.add(new Entry(Tone.RISK, "", tr("Plug-ins"), fault, Optional.empty())));
        ofMeters.forEach(finding -> known.add(new Entry(
                Tone.of(finding),
                PagedEditor.METERS,
                tr("Meters"),
                finding.wording(),
                whileExisting(
                        node.orElseThrow(),
                        () -> Editors.open(node.orElseThrow()).turnTo(PagedEditor.METERS)))));
        busy.request(
                List.of(node, inputs, analyses, ofMeters),
                cancellation -> {
                    // A failed meter is said once, and not by each analysis that reads it.
                    Map<Message, Entry> entries = new LinkedHashMap<>();
                    Stream.concat(
                                    known.stream(),
                                    analyses.stream()
                                            .flatMap(analysis -> entries(
                                                    node.orElseThrow(),
                                                    inputs.orElseThrow(),
                                                    analysis,
                                                    front,
                                                    cancellation)))
                            .forEach(entry -> entries.putIfAbsent(entry.wording(), entry));
                    return entries.values().stream()
                            .sorted(Comparator.comparing(Entry::tone))
                            .toList();
                },
                show);
    }

    private static Stream<Entry> entries(
            ProjectNode node, Inputs inputs, Analysis analysis, Optional<Analysis> front, Cancellation cancellation) {
        Result result = inputs.knownOutcome(analysis)
                .map(Outcome::asResult)
                .orElseGet(() -> withDangers(inputs.summary(analysis, cancellation)));
        boolean isShown =
                front.equals(Optional.of(analysis)) && !result.figures().isEmpty();
        if (!isShown && !AnalysisUse.isInUse(analysis, inputs, result.figures())) {
            return Stream.empty();
        }
        // What keeps an analysis from running is missing data, and no danger.
        return Tone.findingsOf(result).stream()
                .map(finding -> new Entry(
                        result.figures().isEmpty() && Tone.of(finding) == Tone.RISK
                                ? Tone.WARNING
                                : Tone.of(finding, result),
                        analysis.id(),
                        analysis.title(),
                        finding.wording(),
                        whileExisting(node, () -> Editors.reveal(node, analysis, finding))));
    }

    private static Result withDangers(ResultSummary summary) {
        Result.Builder result = summary.asResult().toBuilder();
        summary.risks().forEach(result::risk);
        summary.alerts().forEach(result::add);
        return result.build();
    }

    private static Optional<Runnable> whileExisting(ProjectNode node, Runnable action) {
        return Optional.of(() -> {
            if (node.exists()) {
                action.run();
            }
        });
    }
}
