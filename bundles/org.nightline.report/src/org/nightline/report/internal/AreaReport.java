package org.nightline.report.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Level;
import org.nightline.core.Refusal;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.text.Message;
import org.nightline.engine.compare.Portfolio;
import org.nightline.engine.map.UtilityChart;
import org.nightline.engine.map.ZoneColouring;
import org.nightline.engine.run.AnalysisUse;
import org.nightline.engine.run.Inputs;
import org.nightline.engine.run.Outcome;
import org.nightline.report.ReportSection;
import org.nightline.report.document.Part;

/** Puts the chapters of the assessment of a zone or utility in order. */
final class AreaReport {
    /** A longer table is printed only when the details are asked for. */
    private static final int MOST_ROWS = 12;

    private final Report report;
    private final Inputs inputs;
    private final ReportChoices choices;
    private final Map<Analysis, Result> done = new LinkedHashMap<>();

    private final Set<Message> said = new HashSet<>();

    private final DataQuality quality;

    private AreaReport(String title, Inputs inputs, Portfolio zones, ReportChoices choices) {
        report = new Report(title, msg("Non-revenue water (NRW) assessment"), inputs.units());
        if (inputs.level() == Level.ZONE) {
            report.fact(msg("Utility"), verbatim(zones.rows().getFirst().owner()));
        }
        this.inputs = inputs;
        this.choices = choices;
        quality = new DataQuality(report, zones, zones.ranked(), choices);
    }

    /** @param zones the zones of the utility, or the one zone that the report is about */
    static Report of(
            String title,
            Inputs inputs,
            List<ProgrammeChapter.Alternative> alternatives,
            Portfolio zones,
            ReportChoices choices,
            Cancellation cancellation) {
        zones.fill(cancellation);
        var area = new AreaReport(title, inputs, zones, choices);
        area.analyse(cancellation);
        area.compose(Assessment.of(inputs, cancellation), alternatives, zones, cancellation);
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
            if ((isBegun || outcome instanceof Outcome.Failed)
                    && choices.has(analysis.id())
                    && !inputs.context().catalog().isPlan(analysis)) {
                quality.unfinished(msg("{analysis}: {reason}", Message.deferred(analysis::title), reason));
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

    private void compose(
            Assessment assessment,
            List<ProgrammeChapter.Alternative> alternatives,
            Portfolio zones,
            Cancellation cancellation) {
        boolean recommends = choices.has(ReportChoices.RECOMMENDATION);
        boolean hasZones = inputs.level() != Level.ZONE && !zones.rows().isEmpty();
        if (recommends) {
            report.heading(msg("Summary"), 1);
            report.expendable.addAll(new SummaryPage(report, assessment).write(quality.caveats(), cancellation));
            Message terms = assessment.programme().recommendation().figures().isEmpty()
                    ? Message.EMPTY
                    : msg("PRV stands for pressure-reducing valve, and NPV for net present value.");
            report.paragraph(Message.sentences(terms, quality.footnote()), Part.Tone.NOTE);
            report.newPage(false);
        }
        Reports.comments(report, choices);
        if (recommends && inputs.level() == Level.ZONE) {
            UtilityChart.of(inputs, ZoneColouring.NONE).around(inputs).ifPresent(map -> {
                report.heading(msg("The zone"), 1);
                report.chart(map, msg("Map of {subject}", inputs.subject()));
            });
        }
        var losses = new LossChapters(report, assessment, choices, quality);
        losses.balance();
        if (hasZones) {
            var chapter = new ZoneChapter(report, zones, zones.ranked());
            chapter.export();
            if (choices.has(ReportChoices.ZONES)) {
                chapter.ofUtility(assessment, choices, cancellation);
            }
        }
        losses.reconciliation();
        var programme = new ProgrammeChapter(report, assessment);
        if (recommends) {
            programme.write(alternatives, cancellation);
        }
        if (choices.has(ReportChoices.EVIDENCE)
                && !assessment.programme().recommendation().evidence().isEmpty()) {
            report.heading(msg("Evidence"), 1);
            programme.evidence();
        }
        List<Analysis> chosen = done.keySet().stream()
                .filter(analysis -> !inputs.context().catalog().isPlan(analysis) && choices.has(analysis.id()))
                .toList();
        Map<Boolean, List<Analysis>> inMainText = chosen.stream()
                .filter(analysis -> choices.has(ReportChoices.DETAILS) || !assessment.isWrittenBy(analysis))
                .collect(Collectors.partitioningBy(
                        analysis -> !assessment.isWrittenBy(analysis) && isInMainText(analysis)));
        inMainText.get(true).forEach(analysis -> analysis(analysis, 1));
        inputs.context().catalog().services(ReportSection.class).stream()
                .filter(section -> choices.has(section.id()))
                .forEach(section -> report.parts.addAll(ContributedSection.of(section, inputs, cancellation)));
        // The chapter on data quality comes before the appendix, but has the appendix's warnings too.
        inMainText.get(false).forEach(analysis -> quality.takeWarnings(done.get(analysis)));
        assessment.programme().missingData().ifPresent(table -> quality.missing(table, table.titleMessage()));
        quality.write(hasZones);
        appendix(
                inMainText.get(false),
                recommends && !assessment.programme().recommendation().figures().isEmpty());
        if (!choices.has(ReportChoices.DETAILS)) {
            report.onlyInWorkbook(
                    () -> chosen.stream().filter(assessment::isWrittenBy).forEach(analysis -> details(analysis, 2)));
        }
        if (recommends) {
            programme.addToWorkbook(cancellation);
        }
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

    private void appendix(List<Analysis> analyses, boolean followsProgramme) {
        if (!analyses.isEmpty() || Appendix.isWanted(choices)) {
            report.newPage(false);
            report.heading(msg("Appendix"), 1);
        }
        if (!analyses.isEmpty() && followsProgramme) {
            report.paragraph(
                    msg(
                            "Each analysis below was run separately, on the whole logged period. The programme compares all the options together at today's level of leakage, so its figures and its actions can differ from those below."),
                    Part.Tone.NOTE);
        }
        analyses.forEach(analysis -> analysis(analysis, 2));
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
        return result.charts().stream().limit(1).anyMatch(Chart::isMap);
    }

    private void analysis(Analysis analysis, int level) {
        if (choices.has(ReportChoices.DETAILS)) {
            quality.takeWarnings(done.get(analysis));
            details(analysis, level);
            return;
        }
        Result result = done.get(analysis);
        report.onlyInPrint(() -> {
            report.heading(Message.deferred(analysis::title), level);
            report.paragraph(Message.deferred(analysis::summary), Part.Tone.PLAIN);
            report.tiles(result.figures().stream().filter(Figure::isHeadline).toList());
            // A warning is given once, and not by each analysis that has it.
            report.findings(quality.takeWarnings(result).stream()
                    .filter(finding -> said.add(finding.wording()))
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
                            report.parts.add(new Part.Listing(table, Message.deferred(analysis::title), MOST_ROWS)));
        });
        report.onlyInWorkbook(() -> details(analysis, level));
    }

    private void details(Analysis analysis, int level) {
        Result result = done.get(analysis);
        report.heading(Message.deferred(analysis::title), level);
        report.paragraph(Message.deferred(analysis::summary), Part.Tone.PLAIN);
        report.findings(result.findings());
        report.parts.add(new Part.Figures(result.figures(), false, report.units));
        result.charts().forEach(report::chart);
        result.tables().stream()
                .filter(table -> table.rows() > 0)
                .forEach(table -> report.parts.add(
                        new Part.Listing(table, Message.deferred(analysis::title), Part.Listing.SOME)));
    }
}
