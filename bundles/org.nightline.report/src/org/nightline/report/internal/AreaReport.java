package org.nightline.report.internal;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Level;
import org.nightline.core.Refusal;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Recommendation;
import org.nightline.core.results.Result;
import org.nightline.core.results.Severity;
import org.nightline.core.text.Message;
import org.nightline.engine.compare.Portfolio;
import org.nightline.engine.run.AnalysisUse;
import org.nightline.engine.run.Inputs;
import org.nightline.engine.run.Outcome;
import org.nightline.report.ReportSection;

/** The report of a zone or utility: what to do, the evidence, how it stands, and an appendix. */
public final class AreaReport {
    /** A longer table is printed only when the details are asked for. */
    private static final int MOST_ROWS = 12;

    /** The number of the portfolio's figures that fit across an upright page. */
    private static final int MOST_COLUMNS = 6;

    private final Report report;
    private final Inputs inputs;
    private final ReportChoices choices;
    private final Map<Analysis, Result> done = new LinkedHashMap<>();
    private final List<Message> refused = new ArrayList<>();
    private final Set<Message> said = new HashSet<>();

    private AreaReport(String title, Inputs inputs, Portfolio zones, ReportChoices choices) {
        report = new Report(
                title,
                inputs.level() == Level.ZONE
                        ? msg(
                                "Leakage report · {utility}",
                                zones.rows().getFirst().owner())
                        : msg("Non-revenue water (NRW) report"),
                inputs.units());
        this.inputs = inputs;
        this.choices = choices;
    }

    /** @param zones the zones of the utility, or the one zone that the report is about */
    public static Report of(
            String title, Inputs inputs, Portfolio zones, ReportChoices choices, Cancellation cancellation) {
        var area = new AreaReport(title, inputs, zones, choices);
        area.analyse(cancellation);
        zones.fill(cancellation);
        area.compose(zones, cancellation);
        return area.report;
    }

    private void analyse(Cancellation cancellation) {
        List<Message> reasons = new ArrayList<>();
        for (Analysis analysis : inputs.context().catalog().analyses(inputs.level())) {
            if (!AnalysisUse.isWanted(analysis, inputs)) {
                continue;
            }
            Outcome outcome = inputs.outcome(analysis, cancellation);
            Result result = outcome.asResult();
            boolean isBegun = AnalysisUse.isInUse(analysis, inputs, result.figures());
            // One with no headline figure has too little to go on.
            if (result.figures().stream().anyMatch(Figure::isHeadline)) {
                report.exported.add(new Report.ExportedResult(inputs.subject(), analysis, result, inputs.units()));
                if (isBegun) {
                    done.put(analysis, result);
                }
                continue;
            }
            Message reason =
                    result.findings().stream().map(Finding::wording).findFirst().orElse(Message.EMPTY);
            reasons.add(reason);
            if ((isBegun || outcome instanceof Outcome.Failed) && choices.has(analysis.id())) {
                refused.add(msg("{analysis}: {reason}", Message.deferred(analysis::title), reason));
            }
        }
        if (report.exported.stream()
                        .allMatch(entry -> inputs.context().catalog().isPlan(entry.analysis()))
                && inputs.parts().isEmpty()) {
            throw new Refusal(Message.sentences(
                    msg("There are no results to report for {subject}.", report.title),
                    reasons.stream().findFirst().orElse(Message.EMPTY)));
        }
    }

    private void compose(Portfolio zones, Cancellation cancellation) {
        Recommendation recommendation = RecommendationPages.recommendationFor(inputs, cancellation);
        var pages = new RecommendationPages(report, choices, zones);
        pages.firstPage(recommendation);
        pages.evidence(recommendation);
        if (inputs.level() != Level.ZONE && !zones.rows().isEmpty()) {
            Reports.addExportedResults(report, zones, zones.ranked());
            if (choices.has(ReportChoices.ZONES)) {
                report.heading(msg("Zone ranking"), 1);
                List<Portfolio.Heading> all = zones.usualHeadings();
                report.onlyInPrint(() -> Reports.addRanking(
                        report,
                        zones,
                        zones.ranked(),
                        choices.has(ReportChoices.DETAILS)
                                ? all
                                : all.stream().limit(MOST_COLUMNS).toList()));
                report.onlyInWorkbook(() -> Reports.addRanking(report, zones, zones.ranked(), all));
            }
        }
        List<Analysis> chosen = done.keySet().stream()
                .filter(analysis -> !inputs.context().catalog().isPlan(analysis) && choices.has(analysis.id()))
                .toList();
        chosen.stream().filter(this::isInMainText).forEach(analysis -> analysis(analysis, 1));
        inputs.context().catalog().services(ReportSection.class).stream()
                .filter(section -> choices.has(section.id()))
                .forEach(section -> report.parts.addAll(ContributedSection.of(section, inputs, cancellation)));
        if (!refused.isEmpty()) {
            report.heading(msg("Analyses that could not be completed"), 1);
            refused.forEach(text -> report.parts.add(new Report.Bullet(text, true)));
        }
        List<Analysis> others =
                chosen.stream().filter(analysis -> !isInMainText(analysis)).toList();
        if (!others.isEmpty() || Appendix.isWanted(choices)) {
            report.newPage(false);
            report.heading(msg("Appendix"), 1);
        }
        if (!others.isEmpty()
                && choices.has(ReportChoices.RECOMMENDATION)
                && !recommendation.figures().isEmpty()) {
            report.paragraph(
                    msg(
                            "Each analysis below was run separately, on the whole logged period. The recommendation compares all the options together at today's level of leakage, so its figures and its chosen actions can differ from those below."),
                    Report.Tone.NOTE);
        }
        others.forEach(analysis -> analysis(analysis, 2));
        pages.addPlanToWorkbook(inputs, cancellation);
        // The recommendation rests on every analysis, so one that is left out still shows its inputs and method.
        Appendix.add(
                report,
                choices.has(ReportChoices.RECOMMENDATION)
                        ? Stream.of(
                                        inputs.context().catalog().planAnalysis().stream(),
                                        done.keySet().stream(),
                                        zones.usualHeadings().stream()
                                                .map(Portfolio.Heading::analysis)
                                                .filter(analysis -> inputs.level() != Level.ZONE))
                                .flatMap(Function.identity())
                                .distinct()
                                .toList()
                        : chosen,
                List.of(inputs),
                choices);
    }

    /**
     * Tells whether an analysis belongs in the main text: the first that ranks, and any with a map. The rest go in the
     * appendix.
     */
    private boolean isInMainText(Analysis analysis) {
        return analysis.rankedBy().isPresent()
                        && analysis
                                == done.keySet().stream()
                                        .filter(each -> each.rankedBy().isPresent())
                                        .findFirst()
                                        .orElseThrow()
                || isMap(done.get(analysis));
    }

    private static boolean isMap(Result result) {
        return result.charts().stream().limit(1).anyMatch(chart -> chart.isMap());
    }

    private void analysis(Analysis analysis, int level) {
        if (choices.has(ReportChoices.DETAILS)) {
            details(analysis, level);
            return;
        }
        Result result = done.get(analysis);
        report.onlyInPrint(() -> {
            report.heading(Message.deferred(analysis::title), level);
            report.paragraph(Message.deferred(analysis::summary), Report.Tone.PLAIN);
            report.tiles(result.figures().stream().filter(Figure::isHeadline).toList());
            // A failed meter is said once, and not by each analysis that reads it.
            report.findings(result.findings().stream()
                    .filter(finding -> finding.severity() != Severity.INFO && said.add(finding.wording()))
                    .toList());
            result.charts().stream()
                    .filter(chart -> !report.shows(chart))
                    .limit(1)
                    .forEach(report::chart);
            result.tables().stream()
                    .filter(table -> table.rows() > 1
                            && (table.rows() <= MOST_ROWS
                                    || isMap(result) && table == result.tables().getFirst()))
                    .filter(table -> level == 1 && !report.shows(table))
                    .limit(1)
                    .forEach(table ->
                            report.parts.add(new Report.Listing(table, Message.deferred(analysis::title), MOST_ROWS)));
        });
        report.onlyInWorkbook(() -> details(analysis, level));
    }

    private void details(Analysis analysis, int level) {
        Result result = done.get(analysis);
        report.heading(Message.deferred(analysis::title), level);
        report.paragraph(Message.deferred(analysis::summary), Report.Tone.PLAIN);
        report.findings(result.findings());
        report.parts.add(new Report.Figures(result.figures(), false));
        result.charts().forEach(report::chart);
        result.tables().stream()
                .filter(table -> table.rows() > 0)
                .forEach(table -> report.parts.add(
                        new Report.Listing(table, Message.deferred(analysis::title), Report.Listing.SOME)));
    }
}
