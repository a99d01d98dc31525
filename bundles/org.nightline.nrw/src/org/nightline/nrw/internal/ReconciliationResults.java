package org.nightline.nrw.internal;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Ink;
import org.nightline.core.results.Recommendation;
import org.nightline.core.results.Result;
import org.nightline.core.results.Table;
import org.nightline.core.results.Trace;
import org.nightline.core.rules.TopDownLosses;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;

/** Presents the comparisons of top-down with bottom-up losses. The first is the one that gives the figures. */
record ReconciliationResults(List<Reconciliation> all, DisplayUnits units) {
    private record Bar(Message label, double value, double margin, boolean isTopDown) {}

    /** @param leads whether the page has nothing else to put first */
    void addTo(Result.Builder result, boolean leads) {
        if (all.isEmpty()) {
            return;
        }
        Reconciliation first = all.getFirst();
        Stream.of(
                        Figure.of("topDownLosses", msg("Top-down real losses"), first.topDown(), Unit.DAILY_VOLUME)
                                .margin(first.topDownMargin())
                                .caveat(source(first))
                                .note(
                                        msg(
                                                "The real losses from the bills or the audit, for the zones and months that also have night flows.")),
                        Figure.of("bottomUpLosses", msg("Bottom-up real losses"), first.bottomUp(), Unit.DAILY_VOLUME)
                                .margin(first.bottomUpMargin())
                                .alarmingIf(first.disagrees())
                                .caveat(msg("From night flow"))
                                .note(
                                        msg(
                                                "The mean leakage from the minimum night flow (MNF), for the same zones and months.")))
                .forEach(figure -> result.add(leads ? figure.headline() : figure));
        all.forEach(each -> result.add(finding(each)));
        result.add(chart()).add(table());
    }

    /** Returns the comparisons as a chapter of a report. */
    Recommendation.Passage passage() {
        Message method = msg(
                "Real losses are estimated in two independent ways. The top-down figure is the water supplied less consumption and apparent losses. The bottom-up figure comes from the minimum night flow (MNF). Where the two agree, both are more credible.");
        return new Recommendation.Passage(
                msg("Reconciliation"),
                Stream.concat(
                                Stream.of(method),
                                all.stream().map(each -> finding(each).wording()))
                        .toList(),
                List.of(),
                List.of(table().only("source", "topDown", "bottomUp", "gap", "margin", "zones")),
                List.of(chart()));
    }

    private static Message source(Reconciliation each) {
        return each.source() == TopDownLosses.Source.BILLS
                ? msg("From the bills").coded("bills")
                : msg("From the audit").coded("audit");
    }

    private Message daily(double volume) {
        return units.quantity(volume, Unit.DAILY_VOLUME);
    }

    private Finding finding(Reconciliation each) {
        Message compared = msg(
                "{source, select, bills {The bills show} other {The audit shows}} real losses of {topDown} (top-down), and the night flows from {first} to {last} show {bottomUp} (bottom-up).",
                each.source(),
                daily(each.topDown()),
                each.first(),
                each.last(),
                daily(each.bottomUp()));
        if (!each.disagrees()) {
            return Finding.info(compared.followedBy(
                    each.isPartial()
                            ? msg(
                                    "The zones with night flows cover only part of the audit's supply, so they are expected to show less.")
                            : msg(
                                    "The two agree within their combined margin of error of {margin}.",
                                    daily(each.combinedMargin()))));
        }
        List<Message> causes = Stream.of(
                        each.closingNightUse()
                                .map(use -> msg(
                                        "a night use of {needed} instead of {now}",
                                        units.quantity(use, Unit.FLOW),
                                        units.quantity(each.nightUse(), Unit.FLOW))),
                        each.closingHourDayFactor()
                                .map(factor -> msg(
                                        "an hour-day factor of {needed} instead of {now}",
                                        Message.decimal(factor, 1),
                                        Message.decimal(each.hourDayFactor(), 1))),
                        each.closingApparentChange()
                                .map(change -> change > 0
                                        ? msg("{volume} more of apparent losses", daily(change))
                                        : msg("{volume} less of apparent losses", daily(-change))))
                .flatMap(Optional::stream)
                .toList();
        return Finding.warning(Message.sentences(
                        compared,
                        msg(
                                "The two differ by more than their combined margin of error of {margin}.",
                                daily(each.combinedMargin())),
                        causes.isEmpty()
                                ? msg(
                                        "No night use, hour-day factor or apparent losses would close the gap, so the meters and the boundaries should be checked.")
                                : msg("The gap would be closed by {causes}.", Message.anyOf(causes)))
                .withBrief(compared));
    }

    private Table table() {
        return Table.of("reconciliation", msg("Reconciliation"), all)
                .message("source", msg("Top-down source"), ReconciliationResults::source)
                .number("topDown", msg("Top-down real losses"), Unit.DAILY_VOLUME, Reconciliation::topDown)
                .number("bottomUp", msg("Bottom-up real losses"), Unit.DAILY_VOLUME, Reconciliation::bottomUp)
                .number("gap", msg("Difference"), Unit.DAILY_VOLUME, Reconciliation::gap)
                .number("margin", msg("Combined margin of error"), Unit.DAILY_VOLUME, Reconciliation::combinedMargin)
                .number(
                        "closingNightUse",
                        msg("Night use that closes the gap"),
                        Unit.FLOW,
                        each -> each.closingNightUse().orElse(Double.NaN))
                .number(
                        "closingHourDayFactor",
                        msg("Hour-day factor that closes the gap"),
                        Unit.HOURS,
                        each -> each.closingHourDayFactor().orElse(Double.NaN))
                .number(
                        "closingApparentChange",
                        msg("Change in apparent losses that closes the gap"),
                        Unit.DAILY_VOLUME,
                        each -> each.closingApparentChange().orElse(Double.NaN))
                .number("zones", msg("Zones compared"), Unit.COUNT, Reconciliation::zones)
                .build();
    }

    private Chart chart() {
        List<Bar> bars = new ArrayList<>();
        for (Reconciliation each : all) {
            bars.add(new Bar(source(each), each.topDown(), each.topDownMargin(), true));
            bars.add(new Bar(
                    all.size() > 1 && each.source() == TopDownLosses.Source.AUDIT
                            ? msg("From night flow, all zones")
                            : msg("From night flow"),
                    each.bottomUp(),
                    each.bottomUpMargin(),
                    false));
        }
        Doubles x = Doubles.of(bars.size(), i -> i);
        // Each margin is an upright line, with a gap after it.
        double[] along = {0, 0, 0.5};
        double[] side = {-1, 1, Double.NaN};
        int points = 3 * bars.size() - 1;
        return Chart.of(
                        "reconciliation",
                        msg("Reconciliation"),
                        Axis.categories(
                                Message.EMPTY, bars.stream().map(Bar::label).toList()),
                        Axis.fromZero(msg("Real losses"), Unit.DAILY_VOLUME))
                .add(Trace.of(
                        msg("Top-down"),
                        Trace.Style.BARS,
                        Ink.USE,
                        x,
                        Doubles.of(bars, bar -> bar.isTopDown ? bar.value : Double.NaN)))
                .add(Trace.of(
                        msg("Bottom-up"),
                        Trace.Style.BARS,
                        Ink.LEAKAGE,
                        x,
                        Doubles.of(bars, bar -> bar.isTopDown ? Double.NaN : bar.value)))
                .add(Trace.line(
                        msg("95% margin of error"),
                        Ink.FLOW,
                        Doubles.of(points, i -> i / 3 + along[i % 3]),
                        Doubles.of(points, i -> bars.get(i / 3).value + side[i % 3] * bars.get(i / 3).margin)))
                .build();
    }
}
