package org.nightline.network.siting;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Snapshot;
import org.nightline.core.rules.Discounting;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Proposal;
import org.nightline.core.settings.Rows;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.hydraulics.inp.Network;
import org.nightline.network.internal.IdList;
import org.nightline.network.internal.NetworkSettings;

/**
 * The answer of a search, and the settings that build it.
 *
 * @param layouts the best with at most so many new valves, for each count from zero
 */
record Siting(SitingProblem problem, List<Layout> layouts) {
    Layout best() {
        return layouts.getLast();
    }

    Network network() {
        return problem.network;
    }

    boolean isOnTopOfChanges() {
        return problem.hasChanges;
    }

    /** Returns the junctions with customers that are never cut off. */
    IntStream customers() {
        return IntStream.range(0, network().junctions())
                .filter(i -> network().nodes().get(i).hasCustomers() && problem.today.day.isConnected(i));
    }

    /** In m³/day. */
    double saving(Layout layout) {
        return problem.today.dailyLeakage() - layout.run().dailyLeakage();
    }

    /** Returns the share of today's leakage that a layout saves. */
    double share(Layout layout) {
        return saving(layout) / problem.today.dailyLeakage();
    }

    static Optional<Double> cost(Snapshot input, Layout layout) {
        return input.find(NetworkSettings.PRV_COST)
                .map(price -> price * layout.prvs().size()
                        + input.get(NetworkSettings.OPERATION_COST)
                                * (layout.closures().size() + layout.reset().size()));
    }

    Siting withAtMost(int count) {
        return new Siting(problem, layouts.subList(0, count + 1));
    }

    /** Returns the answer with the number of valves that has the greatest net present value, or with all where a price is missing. */
    Siting bestPaying(Snapshot input) {
        Optional<Double> water = Common.waterCost(input);
        if (water.isEmpty() || cost(input, best()).isEmpty()) {
            return this;
        }
        double years = DoubleStream.of(Discounting.factors(input)).sum();
        ToDoubleFunction<Layout> value = layout -> years
                        * (365 * water.get() * saving(layout)
                                - input.get(SitingSettings.UPKEEP)
                                        * layout.prvs().size())
                - cost(input, layout).orElseThrow();
        return layouts.stream()
                .filter(Layout::changesAnything)
                .max(Comparator.comparingDouble(value))
                .map(layout -> withAtMost(layouts.indexOf(layout)))
                .orElse(this);
    }

    /** Returns the input with a layout's valves built, on top of the changes that it has already. */
    Snapshot built(Snapshot input, Layout layout) {
        Snapshot built =
                layout.prvs().isEmpty() ? input : input.with(NetworkSettings.ADDED_VALVES, addedValves(input, layout));
        built = layout.closures().isEmpty()
                ? built
                : built.with(NetworkSettings.CLOSED_PIPES, closedPipes(input, layout));
        return layout.reset().isEmpty() ? built : built.with(NetworkSettings.PRESSURES, valveSettings(input, layout));
    }

    Proposal option(Snapshot input, Layout layout) {
        Message name = msg(
                "{count, plural, =0 {Existing PRVs reset} one {# sited valve} other {# sited valves}}",
                layout.added().size());
        Proposal option = Proposal.of(name)
                .set(NetworkSettings.ADDED_VALVES, addedValves(input, layout))
                .set(NetworkSettings.CLOSED_PIPES, closedPipes(input, layout))
                .set(NetworkSettings.PRESSURES, valveSettings(input, layout));
        var values = new LinkedHashMap<>(option.values());
        // Siting only adds to the zone's lists, so an empty list has nothing to override.
        values.replaceAll((key, text) -> text.equals(Rows.NONE) ? "" : text);
        return new Proposal(name, values);
    }

    private List<Rows.Row> addedValves(Snapshot input, Layout layout) {
        return merged(
                input,
                NetworkSettings.ADDED_VALVES,
                layout.prvs().stream()
                        .map(valve -> new Rows.Row(
                                NetworkSettings.valveName(linkId(valve), outletId(valve)), List.of(valve.setting())))
                        .toList());
    }

    private List<Rows.Row> valveSettings(Snapshot input, Layout layout) {
        return merged(
                input,
                NetworkSettings.PRESSURES,
                layout.reset().stream()
                        .map(valve -> new Rows.Row(linkId(valve), List.of(valve.setting())))
                        .toList());
    }

    private static List<Rows.Row> merged(Snapshot input, Setting<List<Rows.Row>> setting, List<Rows.Row> rows) {
        List<Rows.Row> all = new ArrayList<>(input.find(setting).orElse(List.of()));
        all.removeIf(old -> rows.stream().anyMatch(row -> row.name().equals(old.name())));
        all.addAll(rows);
        return List.copyOf(all);
    }

    private String closedPipes(Snapshot input, Layout layout) {
        return IdList.store(Stream.concat(
                        IdList.read(input.find(NetworkSettings.CLOSED_PIPES).orElse("")).stream(),
                        layout.closures().stream().map(this::linkId))
                .toList());
    }

    String linkId(Layout.Valve valve) {
        return network().links().get(valve.site().link()).id;
    }

    String outletId(Layout.Valve valve) {
        return network().nodes().get(valve.site().outlet()).id;
    }
}
