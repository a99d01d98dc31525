package org.nightline.network.internal;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Table;
import org.nightline.core.rules.ServiceLevels;
import org.nightline.core.series.LocalClock;
import org.nightline.core.settings.Common;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.hydraulics.solver.Simulation;

/** The lowest pressures of the junctions with customers, against the minimum. */
final class CustomerPressures {
    /** In m. A smaller shortfall is lost in rounding, and in the solver's accuracy. */
    static final double TOLERANCE = 0.05;

    private final Snapshot input;
    private final Performance after;
    private final Optional<Performance> before;
    private final double minimum;
    /** The lowest first. */
    private final List<Integer> customers;

    private final List<Integer> under;

    /** @param before absent where nothing is changed, or where the model cannot be solved without the changes */
    CustomerPressures(Snapshot input, Performance after, Optional<Performance> before) {
        this.input = input;
        this.after = after;
        this.before = before;
        minimum = input.get(ServiceLevels.MINIMUM);
        customers = IntStream.range(0, after.network().junctions())
                .filter(i -> after.network().nodes().get(i).hasCustomers())
                .boxed()
                .sorted(Comparator.comparingDouble(this::lowest))
                .toList();
        under = customers.stream().filter(i -> lowest(i) < minimum - TOLERANCE).toList();
    }

    List<Integer> underMinimum() {
        return under;
    }

    private double lowest(int junction) {
        return after.extremes().lowest(junction);
    }

    private String id(int junction) {
        return after.network().nodes().get(junction).id;
    }

    private Message pressure(double metres) {
        return input.units().quantity(metres, Unit.PRESSURE);
    }

    List<Figure> figures() {
        if (customers.isEmpty()) {
            return List.of();
        }
        int worst = customers.getFirst();
        List<Figure> figures = new ArrayList<>();
        figures.add(Figure.of("lowestPressure", msg("Lowest customer pressure"), lowest(worst), Unit.PRESSURE)
                .headline()
                .caveat(msg("{pressure} required", pressure(minimum)))
                .alarmingIf(!under.isEmpty())
                .note(msg(
                        "The lowest pressure at any junction with customers in the whole simulation. It occurs at ''{node}'' at {time}.",
                        id(worst),
                        Simulation.clock(after.extremes().lowestAt(worst)))));
        Figure count = Figure.of(
                        "junctionsUnderMinimum", msg("Customer junctions under the minimum"), under.size(), Unit.COUNT)
                .headline()
                .lowerIsBetter()
                .additive()
                .alarmingIf(!under.isEmpty())
                .note(
                        msg(
                                "The junctions with customers that fall under the minimum pressure at any time, or are cut off."));
        figures.add(count.caveat(msg("Out of {count}", customers.size())));
        if (drawn(customers) > 0) {
            double share = drawn(under) / drawn(customers);
            figures.add(Figure.of(
                            "demandUnderMinimum", msg("Share of demand under the minimum"), 100 * share, Unit.PERCENT)
                    .lowerIsBetter()
                    .alarmingIf(!under.isEmpty())
                    .note(msg("The share of all demand that is at junctions which fall under the minimum pressure.")));
            input.find(Common.PROPERTIES)
                    .ifPresent(
                            properties -> figures.add(
                                    Figure.of(
                                                    "propertiesUnderMinimum",
                                                    msg("Properties under the minimum"),
                                                    properties * share,
                                                    Unit.COUNT)
                                            .lowerIsBetter()
                                            .additive()
                                            .alarmingIf(!under.isEmpty())
                                            .note(
                                                    msg(
                                                            "This estimate shares the zone's properties among the junctions in proportion to their demand."))));
        }
        return figures;
    }

    private double drawn(List<Integer> junctions) {
        return junctions.stream().mapToDouble(after.extremes()::drawn).sum();
    }

    /** A shortfall that the model already has is a warning. One that the changes cause or worsen breaks the limit. */
    Optional<Finding> finding(boolean changed) {
        List<Integer> worsened = under.stream()
                .filter(i -> before.map(was -> lowest(i) < was.extremes().lowest(i) - TOLERANCE)
                        .orElse(changed))
                .toList();
        if (!worsened.isEmpty()) {
            return Optional.of(Finding.breach(msg(
                                    "The changes take {count, plural, one {# junction} other {# junctions}} with customers under the minimum pressure of {minimum}, or further under it.",
                                    worsened.size(),
                                    pressure(minimum))
                            .followedBy(lowestOf(worsened))
                            .withBrief(msg(
                                    "Customers get only {pressure}, where {minimum} is required.",
                                    pressure(lowest(worsened.getFirst())),
                                    pressure(minimum))))
                    .about(ServiceLevels.MINIMUM));
        }
        return under.stream()
                .findFirst()
                .map(any -> Finding.warning(msg(
                                        "The model already has {count, plural, one {# junction} other {# junctions}} with customers under the minimum pressure of {minimum}.",
                                        under.size(),
                                        pressure(minimum))
                                .followedBy(lowestOf(under)))
                        .about(ServiceLevels.MINIMUM));
    }

    private Message lowestOf(List<Integer> junctions) {
        int worst = junctions.getFirst();
        return msg(
                "The lowest is ''{node}'', with {pressure} at {time}.",
                id(worst),
                pressure(lowest(worst)),
                Simulation.clock(after.extremes().lowestAt(worst)));
    }

    Table table() {
        Table.Builder<Integer> table = Table.of("customers", msg("Customer pressures"), customers)
                .text("node", msg("Junction"), this::id)
                .number("lowestPressure", msg("Lowest pressure"), Unit.PRESSURE, this::lowest);
        before.ifPresent(was -> table.number(
                "lowestPressureBefore",
                msg("Lowest pressure before the changes"),
                Unit.PRESSURE,
                was.extremes()::lowest));
        return table.number("margin", msg("Margin over the minimum"), Unit.PRESSURE, i -> lowest(i) - minimum)
                .number(
                        "hour",
                        msg("Time"),
                        Unit.HOURS.decimals(2),
                        i -> (double) after.extremes().lowestAt(i) / LocalClock.HOUR)
                .whenEmpty(msg("No junction of the model has any demand."))
                .build();
    }
}
