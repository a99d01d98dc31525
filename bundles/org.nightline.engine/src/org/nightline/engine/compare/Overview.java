package org.nightline.engine.compare;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Level;
import org.nightline.core.Role;
import org.nightline.core.results.Alert;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.results.Severity;
import org.nightline.core.rules.Supply;
import org.nightline.core.services.OverviewContributor.Card;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.engine.catalog.Catalog;
import org.nightline.engine.run.AnalysisUse;
import org.nightline.engine.run.Inputs;
import org.nightline.engine.run.ResultSummary;

/**
 * The content of the overview of a zone, a utility or a project: its figures, its risks, what changed and what should be checked.
 *
 * @param figures the most important first; none, where no analysis is in use
 * @param firstVisits names the zones that a crew should visit first
 * @param risks all but those of {@link ZoneRisks#ofPressure}
 * @param cards that plug-ins add
 */
public record Overview(
        List<Figure> figures,
        Optional<Chart> chart,
        DisplayUnits units,
        Optional<LocalDate> latestReading,
        Optional<Figure> firstVisits,
        List<Notice> risks,
        List<Notice> changes,
        List<Notice> doubts,
        List<Card> cards) {

    /** With more bars than this, the zones' names would not fit. */
    private static final int MOST_BARS = 10;
    /** An overview of many zones lists only the changes of this many days. */
    private static final int RECENT_DAYS = 92;

    private record Change(Portfolio.Row row, Analysis analysis, Alert alert, boolean isRunning) {
        static Stream<Change> of(Portfolio.Row row, Analysis analysis) {
            ResultSummary summary = row.summaries().get(analysis.id());
            return summary.changes().stream()
                    .map(alert -> new Change(
                            row,
                            analysis,
                            alert,
                            summary.alerts().stream()
                                    .anyMatch(running -> running.date().equals(alert.date()))));
        }
    }

    /** @param alone the zone's own portfolio */
    public static Overview ofZone(Portfolio alone, Cancellation cancellation) {
        alone.fill(cancellation);
        Portfolio.Row row = alone.rows().getFirst();
        Inputs zone = row.inputs();
        List<Notice> doubts = new ArrayList<>(doubts(alone, false));
        Optional<Analysis> first = firstInUse(zone, cancellation);
        Result result = first.map(
                        analysis -> zone.outcome(analysis, cancellation).asResult())
                .orElse(Result.builder().build());
        result.findings().stream()
                .filter(finding -> finding.severity() == Severity.ERROR
                        || finding.severity() == Severity.WARNING
                                && finding.input().isPresent())
                .filter(finding -> result.doubts().stream()
                        .noneMatch(doubt -> doubt.finding().equals(finding)))
                .forEach(finding ->
                        doubts.add(Notice.of(finding, finding.severity() == Severity.ERROR, row, first, false)));
        Contributions added = Contributions.to(zone, cancellation);
        return new Overview(
                added.around(headlines(result)),
                result.charts().stream().findFirst().or(() -> firstTrend(zone, cancellation)),
                zone.units(),
                alone.latestDate(),
                Optional.empty(),
                ZoneRisks.known(alone, false),
                changes(alone, false),
                doubts,
                added.cards());
    }

    /**
     * @param zones of a utility or a project
     * @param utilities the utility, or the project's
     */
    public static Overview ofZones(
            Portfolio zones, Portfolio utilities, DisplayUnits units, Cancellation cancellation) {
        zones.fill(cancellation);
        utilities.fill(cancellation);
        List<Figure> figures = new ArrayList<>(PortfolioHeadlines.leakage(zones, zones.rows()));
        Optional<Chart> chart = ranking(zones).filter(found -> !figures.isEmpty());
        if (utilities.rows().size() == 1) {
            Inputs utility = utilities.rows().getFirst().inputs();
            Optional<Analysis> first = firstInUse(utility, cancellation);
            Result result = first.map(
                            analysis -> utility.outcome(analysis, cancellation).asResult())
                    .orElse(Result.builder().build());
            figures.addAll(
                    0,
                    figures.isEmpty()
                            ? headlines(result)
                            : first
                                    .flatMap(Analysis::rankedBy)
                                    .flatMap(result::figure)
                                    .map(figure -> withSource(figure, first.orElseThrow()))
                                    .stream()
                                    .toList());
            chart = chart.or(() -> result.charts().stream().findFirst());
        } else if (figures.isEmpty() && ranking(utilities).isPresent()) {
            figures.add(
                    Figure.of("utilities", msg("Utilities"), utilities.rows().size(), Unit.COUNT));
            chart = ranking(utilities);
        }
        if (utilities.rows().size() > 1) {
            figures.addAll(PortfolioHeadlines.dataQuality(zones, zones.rows()));
        }
        Contributions added = utilities.rows().size() == 1
                ? Contributions.to(utilities.rows().getFirst().inputs(), cancellation)
                : Contributions.NONE;

        List<Portfolio.Row> priced = zones.rows().stream()
                .filter(row -> row.inputs().logged().has(Role.INFLOW)
                        && zones.status(row).isOperable())
                .toList();
        return new Overview(
                added.around(figures),
                chart,
                priced.isEmpty() ? units : Portfolio.units(priced, units.system()),
                zones.latestDate(),
                PortfolioHeadlines.firstVisits(zones, zones.rows()),
                ZoneRisks.known(zones, true),
                changes(zones, true),
                doubts(zones, true),
                added.cards());
    }

    /** Names the analysis under its figure, since the figures beside it come from bills and loggers. */
    private static Figure withSource(Figure figure, Analysis source) {
        return figure.caveatMessage().isEmpty()
                ? figure.caveat(msg("from “{page}”", Message.deferred(source::title)))
                : figure;
    }

    private static Optional<Chart> ranking(Portfolio portfolio) {
        return portfolio
                .rankedBy(portfolio.headings())
                .map(heading -> portfolio.ranking(
                        portfolio.rows().stream()
                                .filter(row -> !Double.isNaN(row.amount(heading)))
                                .sorted(Comparator.comparing((Portfolio.Row row) ->
                                                !portfolio.status(row).isOperable())
                                        .thenComparingDouble(row -> -row.amount(heading)))
                                .limit(MOST_BARS)
                                .toList(),
                        heading,
                        Optional.empty()));
    }

    /** Returns the first trend of any quick analysis in use, for a zone that has no night flow to show. */
    private static Optional<Chart> firstTrend(Inputs zone, Cancellation cancellation) {
        return inUse(zone, cancellation, zone.context().catalog().quick(Level.ZONE))
                .flatMap(analysis -> zone.outcome(analysis, cancellation).asResult().charts().stream())
                .filter(chart -> chart.x().scale() == Axis.Scale.TIME)
                .findFirst();
    }

    private static Optional<Analysis> firstInUse(Inputs subject, Cancellation cancellation) {
        return inUse(subject, cancellation, subject.context().catalog().analyses(subject.level()))
                .findFirst();
    }

    private static Stream<Analysis> inUse(Inputs subject, Cancellation cancellation, List<Analysis> candidates) {
        Catalog catalog = subject.context().catalog();
        return candidates.stream()
                .filter(analysis -> !catalog.isPlan(analysis) && AnalysisUse.mayBeInUse(analysis, subject))
                .filter(analysis -> AnalysisUse.isInUse(
                        analysis,
                        subject,
                        subject.summary(analysis, cancellation).figures()));
    }

    private static List<Figure> headlines(Result result) {
        return result.figures().stream().filter(Figure::isHeadline).toList();
    }

    /** The latest first. */
    private static List<Notice> changes(Portfolio portfolio, boolean many) {
        LocalDate latestDate = portfolio.latestDate().orElse(LocalDate.EPOCH);
        return Stream.concat(
                        portfolio.rows().stream()
                                .flatMap(row ->
                                        portfolio.analyses().stream().flatMap(analysis -> Change.of(row, analysis))),
                        portfolio.slowAlerts().stream()
                                .filter(slow -> !isListed(slow, portfolio))
                                .map(slow -> new Change(slow.row(), slow.analysis(), slow.alert(), true)))
                .filter(change ->
                        !many || ChronoUnit.DAYS.between(change.alert().date(), latestDate) < RECENT_DAYS)
                .sorted(Comparator.comparing((Change change) -> change.alert().date())
                        .reversed())
                .map(change -> Notice.of(change.alert(), change.isRunning(), change.row(), change.analysis(), many))
                .toList();
    }

    /** Tells whether a quick analysis has a change on the same date, which is then taken to be the same leak. */
    private static boolean isListed(Portfolio.SlowAlert slow, Portfolio portfolio) {
        return portfolio.analyses().stream()
                .flatMap(analysis -> Change.of(slow.row(), analysis))
                .anyMatch(change -> change.alert().date().equals(slow.alert().date()));
    }

    private static List<Notice> doubts(Portfolio portfolio, boolean many) {
        List<Notice> notices = new ArrayList<>();
        for (Portfolio.Row row : portfolio.rows()) {
            ZoneStatus status = portfolio.status(row);
            if (status.kind() == ZoneStatus.Kind.NO_RECENT_DATA) {
                Finding silent = Finding.warning(msg(
                                "There is no recent data: the readings end {days, plural, one {# day} other {# days}} before the project's latest reading.",
                                status.daysBehind()))
                        .aboutReadings();
                notices.add(Notice.of(
                        silent, false, row, portfolio.analyses().stream().findFirst(), many));
            }
            for (Analysis analysis : portfolio.analyses()) {
                row.summaries().get(analysis.id()).doubts().stream()
                        .filter(doubt -> !Supply.isIntermittence(doubt))
                        .limit(many ? 1 : Long.MAX_VALUE)
                        .forEach(doubt ->
                                notices.add(Notice.of(doubt.finding(), false, row, Optional.of(analysis), many)));
            }
        }
        return notices;
    }
}
