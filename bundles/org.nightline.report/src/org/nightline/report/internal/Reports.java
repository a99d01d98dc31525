package org.nightline.report.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.assessment.Forecast;
import org.nightline.core.assessment.NonRevenueWater;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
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
import org.nightline.engine.run.Inputs;
import org.nightline.report.document.Part;
import org.nightline.report.reference.MethodParagraph;

/** Puts reports together from results. */
public final class Reports {
    private static final ReportChoices USUAL = new ReportChoices("", "");

    private Reports() {}

    /** More utilities than these do not fit on the summary's page. */
    private static final int MOST_UTILITIES = 20;

    /** Builds the report of several utilities, each of which has its own budget and so its own programme. */
    static Report project(
            String title,
            List<Inputs> utilities,
            Portfolio zones,
            ReportChoices choices,
            UnitSystem system,
            Cancellation cancellation) {
        zones.fill(cancellation);
        Report report = begin(title, zones.ranked(), system);
        var quality = new DataQuality(report, zones, zones.ranked(), choices);
        List<Assessment> all = choices.has(ReportChoices.RECOMMENDATION)
                ? utilities.stream()
                        .map(utility -> Assessment.of(utility, cancellation))
                        .toList()
                : List.of();
        if (!all.isEmpty()) {
            summary(report, all, quality);
        }
        comments(report, choices);
        for (Assessment utility :
                all.stream().filter(each -> !each.subject().parts().isEmpty()).toList()) {
            report.heading(verbatim(utility.subject().subject()), 1);

            new SummaryPage(report, utility).write(List.of(), cancellation);
            utility.programme()
                    .missingData()
                    .ifPresent(table -> quality.missing(
                            table, table.titleMessage().at(utility.subject().subject())));
            new ProgrammeChapter(report, utility).addToWorkbook(cancellation);
        }
        portfolio(
                report,
                zones,
                zones.ranked(),
                zones.usualHeadings(),
                choices,
                quality,
                utilities.stream().filter(utility -> !utility.parts().isEmpty()).toList());
        return report;
    }

    private static void summary(Report report, List<Assessment> utilities, DataQuality quality) {
        report.heading(msg("Summary"), 1);
        report.paragraph(
                msg(
                        "This report assesses the non-revenue water (NRW) of {count, plural, one {# utility} other {# utilities}}. The table gives each utility's NRW and infrastructure leakage index (ILI) today, and its NRW after the programme that is recommended for it. A blank cell is a figure that is not known.",
                        utilities.size()),
                Part.Tone.LEAD);
        Function<ToDoubleFunction<NonRevenueWater>, ToDoubleFunction<Assessment>> today = value ->
                utility -> utility.nonRevenueWater().map(value::applyAsDouble).orElse(Double.NaN);
        report.parts.add(new Part.Listing(
                        Table.of("utilities", msg("Utilities"), utilities)
                                .text(
                                        "utility",
                                        msg("Utility"),
                                        utility -> utility.subject().subject())
                                .number(
                                        "nonRevenueToday",
                                        msg("NRW today"),
                                        Unit.DAILY_VOLUME,
                                        today.apply(NonRevenueWater::daily))
                                .number(
                                        "nonRevenuePercent",
                                        msg("NRW share"),
                                        Unit.PERCENT,
                                        today.apply(NonRevenueWater::percent))
                                .number(
                                        "ili",
                                        msg("ILI"),
                                        Unit.NONE,
                                        today.apply(known -> known.ili()
                                                .map(ili -> ili.amount().orElseThrow())
                                                .orElse(Double.NaN)))
                                .message("cost", msg("Cost of the programme"), Reports::cost)
                                .message(
                                        "nonRevenueAfter",
                                        utilities.getFirst().headingAfter(),
                                        utility -> utility.cellAfter(
                                                utility.programme().forecast()))
                                .build(),
                        MOST_UTILITIES)
                .captioned(Message.EMPTY));
        quality.caveats().forEach(caveat -> report.bullet(caveat, true));
        report.paragraph(
                Message.sentences(
                        quality.footnote(),
                        msg("The separate report for each utility lists its actions and gives the evidence for them.")),
                Part.Tone.NOTE);
        report.newPage(false);
    }

    /** Returns the cost of a programme with its currency, since each utility may have its own. */
    private static Message cost(Assessment utility) {
        Forecast forecast = utility.programme().forecast();
        double cost =
                forecast.years().stream().mapToDouble(Forecast.Year::spending).sum();
        return cost > 0 ? utility.subject().units().quantity(cost, Unit.MONEY) : Message.EMPTY;
    }

    static void comments(Report report, ReportChoices choices) {
        if (!choices.words().isBlank()) {
            report.heading(msg("Consultant's comments"), 1);
            choices.words()
                    .lines()
                    .filter(line -> !line.isBlank())
                    .forEach(line -> report.paragraph(verbatim(line.strip()), Part.Tone.PLAIN));
        }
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
        report.parts.add(new Part.Listing(figures.build(), Part.Listing.ALL));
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
        Optional.of(inputs.build())
                .filter(table -> table.rows() > 0)
                .ifPresent(table -> report.parts.add(new Part.Listing(table, Part.Listing.ALL)));
        comparison.overlays().stream().limit(4).forEach(report::chart);
        for (Comparison.Side side : comparison.sides()) {
            report.heading(verbatim(side.name()), 1);
            report.parts.add(new Part.Figures(
                    Stream.concat(side.extra().stream(), side.result().figures().stream())
                            .toList(),
                    false,
                    units));
            report.findings(side.result().findings());
            report.exported.add(new Report.ExportedResult(side.name(), comparison.analysis(), side.result(), units));
        }
        report.heading(msg("Appendix"), 1);
        Coverage.add(report, List.of(comparison.sides().getFirst().inputs()));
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
        portfolio(report, portfolio, rows, headings, USUAL, new DataQuality(report, portfolio, rows, USUAL), List.of());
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
            DataQuality quality,
            List<Inputs> planned) {
        var chapter = new ZoneChapter(report, portfolio, rows);
        chapter.export();
        if (choices.has(ReportChoices.ZONES)) {
            chapter.ofPortfolio(headings);
        }
        quality.write(true);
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

    /** Returns an analysis's method as plain paragraphs, with a bullet before each item of a list. */
    public static List<String> paragraphs(Analysis analysis) {
        return MethodParagraph.allOf(analysis).stream()
                .map(paragraph -> (paragraph.isListItem() ? "• " : "") + paragraph.text())
                .toList();
    }
}
