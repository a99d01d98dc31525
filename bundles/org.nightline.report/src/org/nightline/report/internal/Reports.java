package org.nightline.report.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Level;
import org.nightline.core.Refusal;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Recommendation;
import org.nightline.core.results.Severity;
import org.nightline.core.results.Table;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.core.units.UnitSystem;
import org.nightline.engine.catalog.Catalog;
import org.nightline.engine.compare.Comparison;
import org.nightline.engine.compare.Portfolio;
import org.nightline.engine.compare.PortfolioHeadlines;
import org.nightline.engine.run.Inputs;
import org.nightline.report.reference.MethodParagraph;

/** Puts reports together from results. */
public final class Reports {
    private static final ReportChoices USUAL = new ReportChoices("", "");

    private Reports() {}

    /** @param utilities those whose zones the portfolio holds */
    public static Report project(
            String title,
            List<Inputs> utilities,
            Portfolio zones,
            ReportChoices choices,
            UnitSystem system,
            Cancellation cancellation) {
        zones.fill(cancellation);
        Report report = begin(title, zones.ranked(), system);
        Map<Inputs, Recommendation> plans = new LinkedHashMap<>();
        utilities.stream()
                .filter(utility -> !utility.parts().isEmpty())
                .forEach(utility -> plans.put(utility, RecommendationPages.recommendationFor(utility, cancellation)));
        var pages = new RecommendationPages(report, choices, zones);
        if (plans.size() > 1) {
            pages.firstPage(plans);
        } else {
            Recommendation only = plans.values().stream()
                    .findFirst()
                    .orElse(new Recommendation(
                            msg(
                                    "No action can be recommended, because a plan needs zones with logged flows and there are none."),
                            List.of(),
                            List.of(),
                            List.of(),
                            List.of()));
            pages.firstPage(only);
            pages.evidence(only);
        }
        plans.keySet().forEach(utility -> pages.addPlanToWorkbook(utility, cancellation));
        portfolio(report, zones, zones.ranked(), zones.usualHeadings(), choices, List.copyOf(plans.keySet()));
        return report;
    }

    public static Report comparison(String title, Comparison comparison) {
        DisplayUnits units = comparison.units();
        var report =
                new Report(title, msg("Comparison: {analysis}", Message.deferred(comparison.analysis()::title)), units);
        report.newPage(comparison.sides().size() > 4);
        Table.Builder<Figure> figures = Table.of(
                        "comparison",
                        msg("Figures and their change from the first column (* marks the best value)")
                                .withBrief(msg("Figures")),
                        comparison.figures())
                .text("figure", msg("Figure"), row -> units.heading(row.label(), row.unit()));
        comparison
                .sides()
                .forEach(side -> figures.text(
                        side.name(),
                        verbatim(side.name()),
                        row -> comparison.text(row, side) + (comparison.isBest(row, side) ? " *" : "")));
        report.heading(msg("Summary"), 1);
        report.parts.add(new Report.Listing(figures.build(), Report.Listing.ALL));
        comparison
                .sides()
                .forEach(side -> report.findings(side.result().findings().stream()
                        .filter(finding -> finding.isBreach() || finding.severity() == Severity.ERROR)
                        .map(finding -> Finding.warning(finding.wording().at(side.name())))
                        .toList()));
        Table.Builder<Setting<?>> inputs = Table.of(
                        "differences",
                        msg("Inputs that differ"),
                        Catalog.settingsOf(comparison.analysis()).stream()
                                .filter(setting ->
                                        comparison.sides().stream().anyMatch(side -> comparison.differs(setting, side)))
                                .toList())
                .text("input", msg("Input"), setting -> units.heading(setting.label(), setting.unit()));
        comparison
                .sides()
                .forEach(side ->
                        inputs.text(side.name(), verbatim(side.name()), setting -> comparison.input(setting, side)));
        report.parts.add(new Report.Listing(inputs.build(), Report.Listing.ALL));
        comparison.overlays().stream().limit(4).forEach(report::chart);
        for (Comparison.Side side : comparison.sides()) {
            report.heading(verbatim(side.name()), 1);
            report.parts.add(new Report.Figures(
                    Stream.concat(side.extra().stream(), side.result().figures().stream())
                            .toList(),
                    false));
            report.findings(side.result().findings());
            report.exported.add(new Report.ExportedResult(side.name(), comparison.analysis(), side.result(), units));
        }
        report.heading(msg("Appendix"), 1);
        Appendix.add(
                report,
                List.of(comparison.analysis()),
                List.of(comparison.sides().getFirst().inputs()),
                USUAL);
        return report;
    }

    /** Builds the report of a portfolio with the rows and columns that its editor shows. */
    public static Report portfolio(
            String title,
            Portfolio portfolio,
            List<Portfolio.Row> rows,
            List<Portfolio.Heading> headings,
            UnitSystem system) {
        Report report = begin(title, rows, system);
        portfolio(report, portfolio, rows, headings, USUAL, List.of());
        return report;
    }

    private static Report begin(String title, List<Portfolio.Row> rows, UnitSystem system) {
        if (rows.isEmpty()) {
            throw new Refusal(msg("There are no results to report, because {project} has no zones.", title));
        }
        return new Report(title, msg("Non-revenue water (NRW) portfolio report"), Portfolio.units(rows, system));
    }

    /** @param planned the utilities whose plans the report gives */
    private static void portfolio(
            Report report,
            Portfolio portfolio,
            List<Portfolio.Row> rows,
            List<Portfolio.Heading> headings,
            ReportChoices choices,
            List<Inputs> planned) {
        addExportedResults(report, portfolio, rows);
        if (choices.has(ReportChoices.ZONES)) {
            boolean ofZones = rows.getFirst().inputs().level() == Level.ZONE;
            boolean allCount =
                    rows.stream().allMatch(row -> portfolio.status(row).isOperable());
            List<Figure> briefing = PortfolioHeadlines.of(portfolio, rows);
            report.newPage(true);
            report.heading(ofZones ? msg("Zone ranking") : msg("Utility ranking"), 1);
            report.tiles(Stream.concat(
                            Stream.of(Figure.of(
                                    "rows", ofZones ? msg("Zones") : msg("Utilities"), rows.size(), Unit.COUNT)),
                            headings.stream()
                                    .filter(heading -> !Double.isNaN(portfolio.total(rows, heading))
                                            && briefing.stream()
                                                    .noneMatch(
                                                            shown -> shown.id().equals(heading.key())))
                                    .map(heading -> Figure.of(
                                                    heading.key(),
                                                    heading.figure().labelMessage(),
                                                    portfolio.total(rows, heading),
                                                    heading.figure().unit())
                                            .caveat(
                                                    allCount
                                                            ? (ofZones
                                                                    ? msg("total of all zones")
                                                                    : msg("total of all utilities"))
                                                            : msg("total of operable zones"))))
                    .toList());
            addRanking(report, portfolio, rows, headings);
        }
        if (Appendix.isWanted(choices)) {
            report.newPage(false);
            report.heading(msg("Appendix"), 1);
            Appendix.add(
                    report,
                    Stream.concat(
                                    planned.stream()
                                            .flatMap(utility -> utility.context().catalog().planAnalysis().stream()),
                                    headings.stream().map(Portfolio.Heading::analysis))
                            .distinct()
                            .toList(),
                    planned.isEmpty() ? rows.stream().map(Portfolio.Row::inputs).toList() : planned,
                    choices);
        }
    }

    /** Adds the results of each row to those that a plug-in's exporter receives. */
    static void addExportedResults(Report report, Portfolio portfolio, List<Portfolio.Row> rows) {
        for (Portfolio.Row row : rows) {
            portfolio
                    .analyses()
                    .forEach(analysis -> Optional.ofNullable(row.summaries().get(analysis.id()))
                            .filter(summary -> !summary.figures().isEmpty())
                            .ifPresent(summary -> report.exported.add(new Report.ExportedResult(
                                    row.inputs().subject(),
                                    analysis,
                                    summary.asResult(),
                                    row.inputs().units()))));
        }
    }

    static void addRanking(
            Report report, Portfolio portfolio, List<Portfolio.Row> rows, List<Portfolio.Heading> headings) {
        if (report.hasRecommendation && portfolio.latestDate().isPresent()) {
            report.paragraph(
                    msg(
                            "This ranking is based on the condition of each zone, and ignores the cost of the work. The recommendation also takes costs and the budget into account, so its order can differ."),
                    Report.Tone.PLAIN);
        }
        report.tiles(PortfolioHeadlines.of(portfolio, rows));
        portfolio
                .rankedBy(headings)
                .ifPresent(heading -> report.chart(portfolio.ranking(rows, heading, Optional.empty())));
        report.parts.add(new Report.Listing(portfolio.table(rows, headings), Report.Listing.ALL));
        headings.forEach(heading -> sharedNote(rows, heading)
                .ifPresent(note -> report.paragraph(
                        msg("{figure}: {note}", heading.figure().labelMessage(), note), Report.Tone.NOTE)));
        List<Portfolio.Row> remarked =
                rows.stream().filter(row -> !portfolio.remark(row).isEmpty()).toList();
        if (!remarked.isEmpty()) {
            report.parts.add(new Report.Listing(
                    Table.of(
                                    "remarks",
                                    msg("Main warning for each zone or utility").withBrief(msg("Warnings")),
                                    remarked)
                            .text("name", msg("Name"), row -> row.inputs().subject())
                            .text("remark", msg("Warning"), portfolio::remark)
                            .build(),
                    Report.Listing.SOME));
        }
    }

    /** Returns an analysis's method as plain paragraphs, with a bullet before each item of a list. */
    public static List<String> paragraphs(Analysis analysis) {
        return MethodParagraph.allOf(analysis).stream()
                .map(paragraph -> (paragraph.isListItem() ? "• " : "") + paragraph.text())
                .toList();
    }

    /** Returns the note that explains a column. One that differs between rows holds a single row's details, and is left out. */
    private static Optional<Message> sharedNote(List<Portfolio.Row> rows, Portfolio.Heading heading) {
        List<Message> notes = rows.stream()
                .flatMap(row -> row.figure(heading).stream())
                .map(Figure::noteMessage)
                .distinct()
                .limit(2)
                .toList();
        return notes.size() == 1 && !notes.getFirst().isEmpty() ? Optional.of(notes.getFirst()) : Optional.empty();
    }
}
