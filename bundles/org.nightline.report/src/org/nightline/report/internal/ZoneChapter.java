package org.nightline.report.internal;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.core.Cancellation;
import org.nightline.core.Level;
import org.nightline.core.assessment.LossSource.Topic;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Recommendation.Passage;
import org.nightline.core.results.Severity;
import org.nightline.core.results.Table;
import org.nightline.core.rules.SharedFigures;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.engine.catalog.Catalog;
import org.nightline.engine.compare.Portfolio;
import org.nightline.engine.compare.PortfolioHeadlines;
import org.nightline.engine.compare.ZoneFigures;
import org.nightline.engine.map.UtilityChart;
import org.nightline.engine.map.ZoneColouring;
import org.nightline.engine.run.Inputs;
import org.nightline.report.document.Part;

/** Writes the chapter that compares the zones of a utility, or the rows of a portfolio. */
record ZoneChapter(Report report, Portfolio portfolio, List<Portfolio.Row> rows) {
    /** The number of the portfolio's figures that fit across an upright page. */
    private static final int MOST_COLUMNS = 5;

    /** A longer list of zones is printed only with the details. */
    private static final int MOST_ROWS = 30;

    /** Writes a utility's chapter: NRW by zone where there are bills, the map, and the ranking by night flow. */
    void ofUtility(Assessment assessment, ReportChoices choices, Cancellation cancellation) {
        boolean isInFull = choices.has(ReportChoices.DETAILS);
        int mostRows = isInFull ? Part.Listing.ALL : MOST_ROWS;
        Optional<Passage> billed = assessment.passage(Topic.ZONES, choices);
        report.heading(billed.map(Passage::titleMessage).orElse(msg("Leakage by zone")), 1);
        billed.ifPresent(passage -> {
            passage.paragraphMessages().forEach(text -> report.paragraph(text, Part.Tone.PLAIN));
            map(assessment.subject(), true, cancellation);
            report.onlyInPrint(() -> passage.tables()
                    .forEach(table -> report.parts.add(
                            new Part.Listing(table, mostRows).captioned(msg("NRW by zone, highest first")))));
            report.heading(msg("Leakage by zone"), 2);
        });
        List<Portfolio.Heading> all = portfolio.usualHeadings();
        report.paragraph(
                msg(
                        "The zones are ranked by the condition that their minimum night flow (MNF) shows, whatever the cost of the work. The programme also takes costs and the budget into account, so its order can differ."),
                Part.Tone.PLAIN);
        if (billed.isEmpty()) {
            map(assessment.subject(), false, cancellation);
        }
        int fitting = isInFull ? all.size() : Math.min(all.size(), MOST_COLUMNS);
        report.onlyInPrint(() -> {
            ranking(all.subList(0, fitting), mostRows);
            // A plug-in's figures come last, and have no chapter of their own that would show them.
            List<Portfolio.Heading> added = all.stream()
                    .skip(fitting)
                    .filter(heading -> Catalog.isPlugIn(heading.analysis()))
                    .toList();
            if (!added.isEmpty()) {
                report.parts.add(new Part.Listing(portfolio.table(rows, added), mostRows)
                        .captioned(msg("Further figures by zone")));
            }
        });
        report.onlyInWorkbook(() -> {
            report.tiles(PortfolioHeadlines.of(portfolio, rows));
            ranking(all, Part.Listing.ALL);
        });
    }

    /** Adds the utility's map, where it has one. Its zones are coloured by their NRW if that is known, and otherwise by their leakage. */
    private void map(Inputs utility, boolean hasBills, Cancellation cancellation) {
        Optional<ZoneColouring> byBills = Stream.of(
                        SharedFigures.NON_REVENUE_PER_CONNECTION, SharedFigures.NON_REVENUE_WATER)
                .filter(key -> hasBills)
                .flatMap(key -> utility.context().catalog().sourceOf(key).stream()
                        .flatMap(analysis -> ZoneFigures.of(analysis, utility, cancellation).stream())
                        .filter(colouring -> colouring.id().equals(key.id())))
                .findFirst();
        byBills.map(colouring -> UtilityChart.of(utility, colouring).summary())
                .orElseGet(() -> ZoneFigures.map(utility, cancellation))
                .ifPresent(chart -> report.chart(chart, msg("Map of {subject}", utility.subject())));
    }

    /** Writes the chapter of a portfolio, on pages that lie on their side. */
    void ofPortfolio(List<Portfolio.Heading> headings) {
        boolean ofZones = rows.getFirst().inputs().level() == Level.ZONE;
        boolean allCount = rows.stream().allMatch(row -> portfolio.status(row).isOperable());
        Message covered = !allCount
                ? msg("total of operable zones")
                : ofZones ? msg("total of all zones") : msg("total of all utilities");
        List<Figure> briefing = PortfolioHeadlines.of(portfolio, rows);
        List<Figure> figures = new ArrayList<>(
                List.of(Figure.of("rows", ofZones ? msg("Zones") : msg("Utilities"), rows.size(), Unit.COUNT)));
        figures.addAll(briefing);
        headings.stream()
                .filter(heading -> !Double.isNaN(portfolio.total(rows, heading))
                        && briefing.stream().noneMatch(shown -> shown.id().equals(heading.key())))
                .forEach(heading -> figures.add(Figure.of(
                                heading.key(),
                                heading.figure().labelMessage(),
                                portfolio.total(rows, heading),
                                heading.figure().unit())
                        .caveat(covered)));
        report.newPage(true);
        report.heading(ofZones ? msg("Zone ranking") : msg("Utility ranking"), 1);
        report.tiles(figures);
        ranking(headings, Part.Listing.ALL);
        report.newPage(false);
    }

    private void ranking(List<Portfolio.Heading> headings, int mostRows) {
        boolean ofZones = rows.getFirst().inputs().level() == Level.ZONE;
        portfolio
                .rankedBy(headings)
                .ifPresent(heading -> report.chart(portfolio.ranking(rows, heading, Optional.empty())));
        report.parts.add(new Part.Listing(portfolio.table(rows, headings), mostRows)
                .captioned(ofZones ? msg("Zone ranking") : msg("Utility ranking")));
        headings.forEach(heading -> sharedNote(heading)
                .ifPresent(note -> report.paragraph(
                        msg("{figure}: {note}", heading.figure().labelMessage(), note), Part.Tone.NOTE)));
        // A warning that most rows share is each row's last choice.
        Map<Message, Long> counts = rows.stream()
                .flatMap(this::warnings)
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        List<Portfolio.Row> remarked =
                rows.stream().filter(row -> warnings(row).findAny().isPresent()).toList();
        if (!remarked.isEmpty()) {
            report.parts.add(new Part.Listing(
                    Table.of(
                                    "remarks",
                                    (ofZones ? msg("Main finding in each zone") : msg("Main finding in each utility"))
                                            .withBrief(msg("Warnings")),
                                    remarked)
                            .text("name", msg("Name"), row -> row.inputs().subject())
                            .message(
                                    "remark",
                                    msg("Finding"),
                                    row -> warnings(row)
                                            .min(Comparator.comparing(
                                                    text -> counts.get(text) > 1 && 2 * counts.get(text) > rows.size()))
                                            .orElseThrow())
                            .build(),
                    Math.min(mostRows, Part.Listing.SOME)));
        }
    }

    /** Returns the first analysis's warnings about the network itself. Those about the data have their own chapter. */
    private Stream<Message> warnings(Portfolio.Row row) {
        return portfolio.analyses().stream()
                .limit(1)
                .map(analysis -> row.summaries().get(analysis.id()))
                .flatMap(summary -> summary.findings().stream()
                        .filter(finding -> finding.severity() != Severity.INFO
                                && !DataQuality.isAboutData(finding, summary.doubts())))
                .map(Finding::wording);
    }

    /** Returns the note that explains a column. One that differs between rows holds a single row's details, and is left out. */
    private Optional<Message> sharedNote(Portfolio.Heading heading) {
        List<Message> notes = rows.stream()
                .flatMap(row -> row.figure(heading).stream())
                .map(Figure::noteMessage)
                .distinct()
                .limit(2)
                .toList();
        return notes.size() == 1 && !notes.getFirst().isEmpty() ? Optional.of(notes.getFirst()) : Optional.empty();
    }

    /** Adds the results of each row to those that a plug-in's exporter receives. */
    void export() {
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
}
