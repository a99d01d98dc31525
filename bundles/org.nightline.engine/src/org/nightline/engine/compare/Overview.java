package org.nightline.engine.compare;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Role;
import org.nightline.core.results.Alert;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Doubt;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.results.Severity;
import org.nightline.core.services.OverviewContributor.Card;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.engine.catalog.Catalog;
import org.nightline.engine.run.AnalysisUse;
import org.nightline.engine.run.Inputs;

/**
 * The content of the overview of a zone, a utility or a project: its figures, what changed and what should be checked.
 *
 * @param figures none, where no analysis is in use
 * @param cards that plug-ins add
 */
public record Overview(
        List<Figure> figures,
        Optional<Chart> chart,
        DisplayUnits units,
        List<Notice> changes,
        List<Notice> doubts,
        List<Card> cards) {
    private static final int MOST = 5;
    /** With more bars than this, the zones' names would not fit. */
    private static final int MOST_BARS = 10;
    /** An overview of many zones lists only the changes of this many days. */
    private static final int RECENT_DAYS = 92;

    /**
     * A line of the overview, with the place that it links to.
     *
     * @param input the key of a setting, or {@link Finding#READINGS}
     */
    public record Notice(
            Message wording,
            boolean isUrgent,
            Optional<Portfolio.Row> row,
            Optional<Analysis> analysis,
            Optional<String> input) {
        public String text() {
            return wording.text();
        }

        static Notice of(Message text) {
            return new Notice(text, false, Optional.empty(), Optional.empty(), Optional.empty());
        }
    }

    private record Change(Portfolio.Row row, Analysis analysis, Alert alert) {}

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
                .forEach(finding -> doubts.add(new Notice(
                        finding.wording(),
                        finding.severity() == Severity.ERROR,
                        Optional.of(row),
                        first,
                        finding.input())));
        Contributions added = Contributions.to(zone, cancellation);
        return new Overview(
                added.around(headlines(result)),
                result.charts().stream().findFirst(),
                zone.units(),
                changes(alone, false),
                few(doubts),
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
        List<Figure> figures = new ArrayList<>(PortfolioHeadlines.of(zones, zones.rows()));
        Optional<Chart> chart = ranking(zones).filter(found -> !figures.isEmpty());
        if (utilities.rows().size() == 1) {
            Inputs utility = utilities.rows().getFirst().inputs();
            Optional<Analysis> first = firstInUse(utility, cancellation);
            Result result = first.map(
                            analysis -> utility.outcome(analysis, cancellation).asResult())
                    .orElse(Result.builder().build());
            figures.addAll(
                    figures.isEmpty()
                            ? headlines(result)
                            : first.flatMap(Analysis::rankedBy).flatMap(result::figure).stream()
                                    .toList());
            chart = chart.or(() -> result.charts().stream().findFirst());
        } else if (figures.isEmpty() && ranking(utilities).isPresent()) {
            figures.add(
                    Figure.of("utilities", msg("Utilities"), utilities.rows().size(), Unit.COUNT));
            chart = ranking(utilities);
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
                changes(zones, true),
                few(doubts(zones, true)),
                added.cards());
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

    private static Optional<Analysis> firstInUse(Inputs subject, Cancellation cancellation) {
        Catalog catalog = subject.context().catalog();
        return catalog.analyses(subject.level()).stream()
                .filter(analysis -> !catalog.isPlan(analysis) && AnalysisUse.mayBeInUse(analysis, subject))
                .filter(analysis -> AnalysisUse.isInUse(
                        analysis,
                        subject,
                        subject.summary(analysis, cancellation).figures()))
                .findFirst();
    }

    private static List<Figure> headlines(Result result) {
        return result.figures().stream().filter(Figure::isHeadline).toList();
    }

    /** The latest first. */
    private static List<Notice> changes(Portfolio portfolio, boolean many) {
        LocalDate latestDate = portfolio.latestDate().orElse(LocalDate.EPOCH);
        return few(portfolio.rows().stream()
                .flatMap(row -> portfolio.analyses().stream()
                        .flatMap(analysis -> row.summaries().get(analysis.id()).changes().stream()
                                .map(alert -> new Change(row, analysis, alert))))
                .filter(change ->
                        !many || ChronoUnit.DAYS.between(change.alert().date(), latestDate) < RECENT_DAYS)
                .sorted(Comparator.comparing((Change change) -> change.alert().date())
                        .reversed())
                .map(change -> new Notice(
                        many
                                ? msg(
                                        "{date}, {zone}: {change}",
                                        change.alert().date(),
                                        change.row().inputs().subject(),
                                        change.alert().wording())
                                : msg(
                                        "{date}: {change}",
                                        change.alert().date(),
                                        change.alert().wording()),
                        change.row().summaries().get(change.analysis().id()).alerts().stream()
                                .anyMatch(alert ->
                                        alert.date().equals(change.alert().date())),
                        Optional.of(change.row()),
                        Optional.of(change.analysis()),
                        Optional.empty()))
                .toList());
    }

    private static List<Notice> doubts(Portfolio portfolio, boolean many) {
        List<Notice> notices = new ArrayList<>();
        for (Portfolio.Row row : portfolio.rows()) {
            UnaryOperator<Message> named =
                    text -> many ? msg("{zone}: {text}", row.inputs().subject(), text.brief()) : text;
            ZoneStatus status = portfolio.status(row);
            if (status.kind() == ZoneStatus.Kind.NO_RECENT_DATA) {
                notices.add(new Notice(
                        named.apply(msg(
                                "There is no recent data: the readings end {days, plural, one {# day} other {# days}} before the project's latest reading.",
                                status.daysBehind())),
                        !many,
                        Optional.of(row),
                        portfolio.analyses().stream().findFirst(),
                        Optional.of(Finding.READINGS)));
            }
            for (Analysis analysis : portfolio.analyses()) {
                row.summaries().get(analysis.id()).doubts().stream()
                        .limit(many ? 1 : MOST)
                        .map(Doubt::finding)
                        .forEach(finding -> notices.add(new Notice(
                                named.apply(finding.wording()),
                                !many,
                                Optional.of(row),
                                Optional.of(analysis),
                                finding.input())));
            }
        }
        return notices;
    }

    private static List<Notice> few(List<Notice> all) {
        return all.size() <= MOST + 1
                ? all
                : Stream.concat(
                                all.stream().limit(MOST),
                                Stream.of(Notice.of(msg("{count} more are not listed here.", all.size() - MOST))))
                        .toList();
    }
}
