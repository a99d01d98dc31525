package org.nightline.economics.internal;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Ink;
import org.nightline.core.results.Marker;
import org.nightline.core.results.Table;
import org.nightline.core.results.Trace;
import org.nightline.core.rules.Estimates;
import org.nightline.core.settings.TypedNumber;
import org.nightline.core.units.Unit;

/** The tables and the chart of losses and costs. */
record CostTablesAndChart(ComponentLosses losses, List<Double> intervals) {
    Table componentTable() {
        List<List<ComponentLosses.Component>> rows = Stream.concat(
                        losses.components.stream().map(List::of), Stream.of(losses.components))
                .toList();
        Function<ToDoubleFunction<ComponentLosses.Component>, ToDoubleFunction<List<ComponentLosses.Component>>> sum =
                value -> some -> some.stream().mapToDouble(value).sum();
        Table.Builder<List<ComponentLosses.Component>> table = Table.of(
                        "components", msg("Components of real losses"), rows)
                .message(
                        "component",
                        msg("Component"),
                        some -> some.size() > 1
                                ? msg("Total").coded("All")
                                : some.getFirst().label())
                .number(
                        "background",
                        msg("Background leakage"),
                        Unit.DAILY_VOLUME,
                        sum.apply(each -> losses.condition * each.background()))
                .number(
                        "reported",
                        msg("Reported bursts"),
                        Unit.DAILY_VOLUME,
                        sum.apply(ComponentLosses.Component::reported));
        intervals.forEach(months -> table.number(
                "unreported" + TypedNumber.editable(months),
                msg("Unreported bursts, {months}-month interval", months),
                Unit.DAILY_VOLUME,
                sum.apply(each -> each.unreported(months))));
        return table.number(
                        "reportedBursts",
                        msg("Reported bursts per year"),
                        Unit.NONE,
                        sum.apply(ComponentLosses.Component::reportedBursts))
                .number(
                        "unreportedBursts",
                        msg("Unreported bursts per year"),
                        Unit.NONE,
                        sum.apply(ComponentLosses.Component::unreportedBursts))
                .build();
    }

    Table costTable() {
        return Table.of(
                        "intervals",
                        msg("Costs by survey interval"),
                        Stream.concat(
                                        intervals.stream(),
                                        losses.optimum().stream().boxed())
                                .distinct()
                                .sorted()
                                .toList())
                .number("months", msg("Survey interval"), Estimates.MONTHS, months -> months)
                .number("realLosses", msg("Real losses"), Unit.DAILY_VOLUME, losses::real)
                .number("surveys", msg("Survey cost"), Unit.MONEY_A_YEAR, losses::surveys)
                .number("repairs", msg("Repair cost"), Unit.MONEY_A_YEAR, months -> losses.repairs())
                .number("water", msg("Cost of lost water"), Unit.MONEY_A_YEAR, losses::water)
                .number("total", msg("Total cost"), Unit.MONEY_A_YEAR, losses::total)
                .build();
    }

    /** @param auditedLosses the water balance's real losses in m³/day, where there is a balance */
    Chart curves(double best, Optional<Double> auditedLosses) {
        // The curves extend to the audited losses, if a longer interval reaches them.
        List<Double> months = IntStream.rangeClosed(-40, 60)
                .mapToObj(step -> best * Math.pow(1.05, step))
                .takeWhile(each -> each < 4 * best || losses.real(each) < auditedLosses.orElse(0.0))
                .toList();
        Doubles x = Doubles.of(months, losses::real);
        double unavoidable = losses.sum(ComponentLosses.Component::background);
        Chart.Builder chart = Chart.of(
                        "curves",
                        msg("Cost curves"),
                        Axis.of(msg("Real losses"), Unit.DAILY_VOLUME),
                        Axis.fromZero(msg("Annual cost"), Unit.MONEY_A_YEAR))
                .add(Trace.line(msg("Total cost"), Ink.FLOW, x, Doubles.of(months, losses::total)))
                .add(Trace.line(msg("Cost of lost water"), Ink.LEAKAGE, x, Doubles.of(months, losses::water)))
                .add(Trace.line(
                        msg("Cost of surveys and repairs"),
                        Ink.INLET,
                        x,
                        Doubles.of(months, each -> losses.surveys(each) + losses.repairs())))
                .add(Marker.atX(msg("Unavoidable background"), Ink.NEUTRAL, unavoidable))
                .add(Marker.atX(msg("Background leakage"), Ink.NEUTRAL, losses.condition * unavoidable))
                .add(Marker.atX(msg("Base real losses"), Ink.NEUTRAL, losses.base()))
                .add(Marker.atX(msg("ELL"), Ink.AZP, losses.real(best)));
        auditedLosses.ifPresent(
                daily -> chart.add(Marker.atX(msg("Real losses in the water balance"), Ink.ALERT, daily)));
        return chart.build();
    }
}
