package org.nightline.network.siting;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Ink;
import org.nightline.core.results.Result;
import org.nightline.core.results.Table;
import org.nightline.core.results.Trace;
import org.nightline.core.rules.ServiceLevels;
import org.nightline.core.settings.Common;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.core.units.UnitSystem;
import org.nightline.hydraulics.inp.Link;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.run.LoadedModel;
import org.nightline.network.internal.NetworkFigures;

/** Presents the proposed valves, and what each further one saves. */
record SitingResults(Snapshot input, Siting siting) {
    private static final Unit DIAMETER = Unit.of("mm").decimals(0).in(UnitSystem.US, "in", 25.4);

    void addTo(Result.Builder result) {
        figures().forEach(result::add);
        result.add(new SitingMap(siting, input.units()).chart())
                .add(curve())
                .add(valves())
                .add(savings());
        siting.problem().doubts.forEach(doubt -> result.doubt(LoadedModel.MODEL_CHECK, doubt));
        new SitingFindings(input, siting).all().forEach(result::add);
        if (siting.best().changesAnything()) {
            result.offer(siting.option(input, siting.best())).compareOptionsIn("network");
        }
    }

    List<Figure> figures() {
        Layout best = siting.best();
        double saving = siting.saving(best);
        List<Figure> figures = new ArrayList<>();
        figures.add(Figure.of("dailySaving", msg("Leakage saving"), saving, Unit.DAILY_VOLUME)
                .headline()
                .higherIsBetter()
                .additive()
                .alarmingIf(!siting.problem().doubts.isEmpty())
                .caveat(
                        !siting.problem().doubts.isEmpty()
                                ? msg("The solution failed a check")
                                : siting.network().options().duration == 0
                                        ? msg("One instant only")
                                        : msg("Fire flows are not checked"))
                .note(msg("The modelled daily leakage before the changes, less the leakage after them.")));
        figures.add(Figure.of("savingShare", msg("Share of leakage saved"), 100 * siting.share(best), Unit.PERCENT)
                .headline()
                .higherIsBetter());
        NetworkFigures.savingValue(input, saving).ifPresent(figures::add);
        figures.add(Figure.of("newValves", msg("New PRVs"), best.prvs().size(), Unit.COUNT)
                .headline()
                .additive()
                .caveat(
                        best.reset().isEmpty()
                                ? Message.EMPTY
                                : msg(
                                        "{count, plural, one {# existing PRV is reset} other {# existing PRVs are reset}}",
                                        best.reset().size())));
        Figure closed = Figure.of(
                        "closedValves",
                        msg("Closed boundary valves"),
                        best.closures().size(),
                        Unit.COUNT)
                .additive();
        figures.add(best.closures().isEmpty() ? closed : closed.headline());
        lowestPressure(best)
                .ifPresent(lowest ->
                        figures.add(Figure.of("lowestPressure", msg("Lowest customer pressure"), lowest, Unit.PRESSURE)
                                .headline()
                                .alarmingIf(lowest < input.get(ServiceLevels.MINIMUM))
                                .caveat(msg(
                                        "{pressure} before the changes",
                                        input.units()
                                                .quantity(
                                                        lowestPressure(Layout.none(siting.problem()))
                                                                .orElseThrow(),
                                                        Unit.PRESSURE)))));
        figures.add(Figure.of(
                        "dailyLeakage",
                        msg("Modelled daily leakage"),
                        best.run().dailyLeakage(),
                        Unit.DAILY_VOLUME)
                .lowerIsBetter()
                .additive());
        figures.add(Figure.of(
                        "dailyLeakageBefore",
                        msg("Modelled daily leakage before the changes"),
                        siting.problem().today.dailyLeakage(),
                        Unit.DAILY_VOLUME)
                .additive());
        cost(best)
                .ifPresent(cost -> figures.add(Figure.of("schemeCost", msg("Cost of the valves"), cost, Unit.MONEY)
                        .lowerIsBetter()
                        .additive()));
        return figures;
    }

    private OptionalDouble lowestPressure(Layout layout) {
        return siting.customers().mapToDouble(layout.run()::lowestPressure).min();
    }

    private Optional<Double> cost(Layout layout) {
        return Siting.cost(input, layout);
    }

    /** Returns the counts of valves that are shown. Zero is among them only where resetting the model's PRVs saves water. */
    private List<Integer> counts() {
        return IntStream.range(0, siting.layouts().size())
                .filter(count -> count > 0
                        || siting.layouts().size() == 1
                        || siting.layouts().getFirst().changesAnything())
                .boxed()
                .toList();
    }

    private double saving(int count) {
        return count < 0 ? 0 : siting.saving(siting.layouts().get(count));
    }

    Chart curve() {
        List<Integer> counts = counts();
        Doubles x = Doubles.of(counts, count -> count - counts.getFirst());
        Doubles fewer = Doubles.of(counts, count -> saving(count - 1));
        return Chart.of(
                        "savings",
                        msg("Saving by number of valves"),
                        Axis.categories(
                                msg("Number of new valves"),
                                counts.stream()
                                        .map(count -> Message.decimal(count, 0))
                                        .toList()),
                        Axis.fromZero(msg("Leakage saving"), Unit.DAILY_VOLUME))
                .add(Trace.of(msg("Saving with one valve fewer"), Trace.Style.BARS, Ink.BACKGROUND, x, fewer))
                .add(Trace.of(msg("Further saving"), Trace.Style.BARS, Ink.FLOW, x, Doubles.of(counts, this::saving))
                        .above(fewer))
                .build();
    }

    private Table savings() {
        List<Layout> layouts = siting.layouts();
        Table.Builder<Integer> table = Table.of("savings", msg("Savings"), counts())
                .number("valveCount", msg("Number of new valves"), Unit.COUNT, count -> count)
                .number("dailySaving", msg("Leakage saving"), Unit.DAILY_VOLUME, this::saving)
                .number(
                        "savingShare",
                        msg("Share of leakage saved"),
                        Unit.PERCENT,
                        count -> 100 * siting.share(layouts.get(count)))
                .number(
                        "furtherSaving",
                        msg("Further saving"),
                        Unit.DAILY_VOLUME,
                        count -> saving(count) - saving(count - 1));
        Common.waterCost(input)
                .ifPresent(cost -> table.number(
                        "furtherValue",
                        msg("Value of the further saving"),
                        Unit.MONEY_A_YEAR,
                        count -> 365 * cost * (saving(count) - saving(count - 1))));
        if (cost(siting.best()).isPresent()) {
            table.number(
                    "schemeCost",
                    msg("Cost of the valves"),
                    Unit.MONEY,
                    count -> cost(layouts.get(count)).orElseThrow());
        }
        return table.text(
                        "prvPipes",
                        msg("Pipes with a new PRV"),
                        count -> ids(layouts.get(count).prvs()))
                .text(
                        "closedPipes",
                        msg("Pipes to close"),
                        count -> ids(layouts.get(count).closures()))
                .build();
    }

    private String ids(List<Layout.Valve> valves) {
        return String.join(", ", valves.stream().map(siting::linkId).toList());
    }

    Table valves() {
        Layout best = siting.best();
        Table.Builder<Layout.Valve> table = Table.of(
                        "valves",
                        msg("Proposed valves"),
                        Stream.concat(best.added().stream(), best.reset().stream())
                                .toList())
                .text("link", msg("Pipe or valve"), siting::linkId)
                .message("change", msg("Change"), valve -> SitingMap.change(best, valve))
                .text("outlet", msg("Outlet junction"), valve -> valve.site().isClosed() ? "" : siting.outletId(valve))
                .number("setting", msg("Setting"), Unit.PRESSURE, Layout.Valve::setting);
        if (!best.reset().isEmpty()) {
            table.number(
                    "settingBefore",
                    msg("Present setting"),
                    Unit.PRESSURE,
                    valve -> best.reset().contains(valve) ? siting.problem().settingToday(valve.site()) : Double.NaN);
        }
        table.number("diameter", msg("Diameter"), DIAMETER, valve -> 1000 * Network.FOOT * link(valve).diameter)
                .number(
                        "greatestFlow",
                        msg("Greatest flow"),
                        Unit.FLOW,
                        valve -> valve.site().isClosed()
                                ? 0
                                : Network.CFS * best.run().greatestFlow(link(valve).id));
        if (best.added().stream().anyMatch(valve -> !link(valve).description.isEmpty())) {
            table.text("description", msg("Description"), valve -> link(valve).description);
        }
        return table.whenEmpty(msg("No valve is proposed.")).build();
    }

    private Link link(Layout.Valve valve) {
        return siting.network().links().get(valve.site().link());
    }
}
