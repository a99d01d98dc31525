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

/** What is new this morning in a portfolio, as a few headline figures. */
public final class Briefing {
    private static final int MOST_NAMED = 3;

    private Briefing() {}

    /** Empty until the portfolio is filled, and where nothing is logged. */
    public static List<Figure> of(Portfolio portfolio, List<Portfolio.Row> rows) {
        if (portfolio.morning().isEmpty()) {
            return List.of();
        }
        List<Figure> figures = new ArrayList<>(List.of(
                Figure.text(
                                "morning",
                                msg("Latest reading"),
                                verbatim(portfolio.morning().get().toString()))
                        .caveat(msg("in the project")),
                count("freshZones", msg("New bursts"), Standing.Kind.FRESH, portfolio, rows)));
        boolean allTrusted =
                rows.stream().allMatch(row -> portfolio.standing(row).isTrusted());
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
                        .caveat(allTrusted ? msg("total of all zones") : msg("total of operable zones")));
            }
        }
        figures.add(count("doubtfulZones", msg("Failing a data check"), Standing.Kind.IN_DOUBT, portfolio, rows));
        figures.add(count("staleZones", msg("No recent data"), Standing.Kind.STALE, portfolio, rows));
        portfolio
                .rankedBy(portfolio.headings())
                .flatMap(by -> firstVisits(portfolio, rows, by))
                .ifPresent(visits -> figures.add(1, visits));
        return figures;
    }

    /** Empty where there is nothing to choose between. */
    private static Optional<Figure> firstVisits(Portfolio portfolio, List<Portfolio.Row> rows, Portfolio.Heading by) {
        Set<Portfolio.Row> shown = Collections.newSetFromMap(new IdentityHashMap<>());
        shown.addAll(rows);
        List<Portfolio.Row> first = portfolio.ranked().stream()
                .filter(row -> shown.contains(row) && portfolio.standing(row).isTrusted())
                .filter(row -> portfolio.standing(row).kind() == Standing.Kind.FRESH || row.amount(by) > 0)
                .limit(MOST_NAMED)
                .toList();
        if (first.isEmpty() || rows.size() <= MOST_NAMED) {
            return Optional.empty();
        }
        Message measure = by.figure().labelMessage();
        boolean fresh = portfolio.standing(first.getFirst()).kind() == Standing.Kind.FRESH;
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
            String id, Message label, Standing.Kind kind, Portfolio portfolio, List<Portfolio.Row> rows) {
        List<String> names = rows.stream()
                .filter(row -> portfolio.standing(row).kind() == kind)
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
