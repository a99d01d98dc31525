package org.nightline.engine.compare;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.nightline.core.results.Figure;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;

/** Sums up a portfolio in a few headline figures. */
public final class PortfolioHeadlines {
    private static final int MOST_NAMED = 3;

    private PortfolioHeadlines() {}

    /** Returns no figures until the portfolio is filled, or where nothing is logged. */
    public static List<Figure> of(Portfolio portfolio, List<Portfolio.Row> rows) {
        if (portfolio.latestDate().isEmpty()) {
            return List.of();
        }
        List<Figure> figures = new ArrayList<>();
        figures.add(Figure.text(
                        "morning",
                        msg("Latest reading"),
                        Message.date(portfolio.latestDate().get()))
                .caveat(msg("in the project")));
        firstVisits(portfolio, rows).ifPresent(figures::add);
        figures.addAll(leakage(portfolio, rows));
        figures.addAll(dataQuality(portfolio, rows));
        return figures;
    }

    /** Returns the numbers of zones that fail a data check and that have no recent data. */
    static List<Figure> dataQuality(Portfolio portfolio, List<Portfolio.Row> rows) {
        return portfolio.latestDate().isEmpty()
                ? List.of()
                : List.of(
                        count(
                                "doubtfulZones",
                                msg("Failing a data check"),
                                ZoneStatus.Kind.FAILS_DATA_CHECK,
                                portfolio,
                                rows),
                        count("staleZones", msg("No recent data"), ZoneStatus.Kind.NO_RECENT_DATA, portfolio, rows));
    }

    /** Returns the number of new bursts, followed by the totals. */
    static List<Figure> leakage(Portfolio portfolio, List<Portfolio.Row> rows) {
        if (portfolio.latestDate().isEmpty()) {
            return List.of();
        }
        List<Figure> figures = new ArrayList<>(
                List.of(count("freshZones", msg("New bursts"), ZoneStatus.Kind.NEW_BURST, portfolio, rows)));
        for (Portfolio.Heading heading : portfolio.headings()) {
            double total = heading.analysis().isPortfolioHeadline(heading.figure())
                    ? portfolio.total(rows, heading)
                    : Double.NaN;
            if (!Double.isNaN(total)) {
                figures.add(Figure.of(
                                heading.key(),
                                heading.figure().labelMessage(),
                                total,
                                heading.figure().unit())
                        .caveat(coverage(portfolio, rows, heading)));
            }
        }
        return figures;
    }

    /** Says which zones a total covers. An operable zone lacks a figure where, for example, it has no cost of water. */
    private static Message coverage(Portfolio portfolio, List<Portfolio.Row> rows, Portfolio.Heading heading) {
        List<Portfolio.Row> operable =
                rows.stream().filter(row -> portfolio.status(row).isOperable()).toList();
        long counted = operable.stream()
                .filter(row -> !Double.isNaN(row.amount(heading)))
                .count();
        if (counted < operable.size()) {
            return msg("total of {counted} of the {zones} operable zones", counted, operable.size());
        }
        return operable.size() == rows.size() ? msg("total of all zones") : msg("total of operable zones");
    }

    /** Names the zones to visit first, unless there are too few zones to choose between. */
    static Optional<Figure> firstVisits(Portfolio portfolio, List<Portfolio.Row> rows) {
        return portfolio
                .latestDate()
                .flatMap(any -> portfolio.rankedBy(portfolio.headings()))
                .flatMap(by -> firstVisits(portfolio, rows, by));
    }

    private static Optional<Figure> firstVisits(Portfolio portfolio, List<Portfolio.Row> rows, Portfolio.Heading by) {
        Set<Portfolio.Row> shown = Collections.newSetFromMap(new IdentityHashMap<>());
        shown.addAll(rows);
        List<Portfolio.Row> first = portfolio.ranked().stream()
                .filter(row -> shown.contains(row) && portfolio.status(row).isOperable())
                .filter(row -> portfolio.status(row).kind() == ZoneStatus.Kind.NEW_BURST || row.amount(by) > 0)
                .limit(MOST_NAMED)
                .toList();
        if (first.isEmpty() || rows.size() <= MOST_NAMED) {
            return Optional.empty();
        }
        Message measure = by.figure().labelMessage();
        boolean fresh = portfolio.status(first.getFirst()).kind() == ZoneStatus.Kind.NEW_BURST;
        return Optional.of(Figure.text(
                        "firstVisits",
                        msg("Visit first"),
                        Message.joined(
                                ", ",
                                first.stream()
                                        .map(row -> row.inputs().subject())
                                        .toList()))
                .caveat(Message.joined(
                        "; ",
                        List.of(
                                fresh
                                        ? msg("new bursts, then ranked by: {figure}", measure)
                                        : msg("ranked by: {figure}", measure),
                                withoutPopulation(rows, first)))));
    }

    private static Message withoutPopulation(List<Portfolio.Row> rows, List<Portfolio.Row> named) {
        List<String> lacking = named.stream()
                .filter(Portfolio::lacksNightUse)
                .map(row -> row.inputs().subject())
                .toList();
        if (lacking.isEmpty()) {
            return Message.EMPTY;
        }
        return rows.stream().allMatch(Portfolio::lacksNightUse)
                ? msg("populations are not known")
                : msg(
                        "{count, plural, =1 {the population of {zone} is not known} other {the populations of # of these zones are not known}}",
                        lacking.size(),
                        lacking.getFirst());
    }

    private static Figure count(
            String id, Message label, ZoneStatus.Kind kind, Portfolio portfolio, List<Portfolio.Row> rows) {
        List<String> names = rows.stream()
                .filter(row -> portfolio.status(row).kind() == kind)
                .map(row -> row.inputs().subject())
                .toList();
        String named = String.join(", ", names);
        return Figure.of(id, label, names.size(), Unit.COUNT)
                .alarmingIf(!names.isEmpty())
                .caveat(
                        !names.isEmpty() && names.size() <= MOST_NAMED && named.length() <= 30
                                ? verbatim(named)
                                : msg("zones"));
    }
}
