package org.nightline.plan.internal;

import static org.nightline.core.text.Message.msg;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nightline.core.Cancellation;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Column;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Ink;
import org.nightline.core.results.Lead;
import org.nightline.core.results.Marker;
import org.nightline.core.results.Result;
import org.nightline.core.results.Table;
import org.nightline.core.results.Trace;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;

/** The tables and charts of a plan. */
record PlanTablesAndCharts(Plan plan) {
    Table actions() {
        return options(
                        "actions",
                        msg("Actions"),
                        plan.actions,
                        option -> plan.decisions.isIn(option) ? msg("Always included.") : Message.EMPTY)
                .whenEmpty(
                        plan.candidates().isEmpty()
                                ? msg("No option can be costed yet. See “Missing data”.")
                                : msg("No option with a positive net present value (NPV) fits the budget."))
                .build();
    }

    /** Reads the table of {@link #actions} back as one text figure for each zone. */
    static List<Figure> actionsByZone(Result result) {
        return result.table("actions").stream()
                .flatMap(table -> {
                    var zones = (Column.Texts) table.column("zone").orElseThrow();
                    var actions = (Column.Texts) table.column("action").orElseThrow();
                    return IntStream.range(0, table.rows())
                            .mapToObj(row ->
                                    Figure.text(zones.values().get(row), zones.message(row), actions.message(row)));
                })
                .toList();
    }

    Table candidates() {
        Set<PlanOption> chosen = Collections.newSetFromMap(new IdentityHashMap<>());
        chosen.addAll(plan.actions);
        return options(
                        "candidates",
                        msg("Alternatives"),
                        plan.candidates(),
                        option -> plan.decisions.isOut(option)
                                ? msg("Excluded.")
                                : !chosen.contains(option)
                                        ? Message.EMPTY
                                        : plan.decisions.isIn(option) ? msg("Always included.") : msg("In the plan."))
                .whenEmpty(msg("No option can be costed yet. See “Missing data”."))
                .build();
    }

    private Table.Builder<PlanOption> options(
            String id, Message title, List<PlanOption> options, Function<PlanOption, Message> status) {
        return Table.of(id, title, options)
                .text("zone", msg("Zone"), PlanOption::zone)
                .message("action", msg("Action"), PlanOption::title)
                .number("capitalCost", msg("Cost"), Unit.MONEY, PlanOption::capitalCost)
                .number(
                        "lowDailySaving",
                        msg("Saving, low case"),
                        Unit.DAILY_VOLUME,
                        option -> option.dailySaving().low())
                .number(
                        "dailySaving",
                        msg("Likely saving"),
                        Unit.DAILY_VOLUME,
                        option -> option.dailySaving().likely())
                .number(
                        "highDailySaving",
                        msg("Saving, high case"),
                        Unit.DAILY_VOLUME,
                        option -> option.dailySaving().high())
                .number(
                        "netPresentValue",
                        msg("NPV"),
                        Unit.MONEY,
                        option -> option.value().likely())
                .number(
                        "paybackMonths",
                        msg("Payback"),
                        Unit.MONTHS,
                        option -> PlanOption.paybackMonths(List.of(option)).orElse(Double.NaN))
                .message(
                        "paysAtLow",
                        msg("Positive NPV in low case"),
                        option -> option.paysAtLow() ? msg("Yes") : msg("No"))
                .number(
                        "lowNetPresentValue",
                        msg("NPV, low case"),
                        Unit.MONEY,
                        option -> option.value().low())
                .number(
                        "highNetPresentValue",
                        msg("NPV, high case"),
                        Unit.MONEY,
                        option -> option.value().high())
                .message("note", msg("Note"), option -> Message.sentences(status.apply(option), note(option)))
                .evidence(PlanTablesAndCharts::evidence)
                .leads(option -> option.parts().stream()
                        .map(part -> new Lead(
                                msg("Evidence: {remedy}", part.remedy().titleMessage()),
                                Optional.of(option.zoneId()),
                                option.zone(),
                                Optional.of(part.analysis()),
                                Optional.empty()))
                        .toList())
                .proposals(option ->
                        plan.decisions.proposals(option, plan.zoneOf(option).options()));
    }

    private static Message note(PlanOption option) {
        return Message.sentences(option.parts().reversed().stream()
                .map(part -> part.remedy().noteMessage())
                .toList());
    }

    /** Returns the chart of the option's last remedy that has one, or else a chart of the option's yearly net saving. */
    private static Chart evidence(PlanOption option) {
        return option.parts().reversed().stream()
                .flatMap(part -> part.remedy().evidence().stream())
                .flatMap(passage -> passage.charts().stream())
                .findFirst()
                .orElseGet(() -> Chart.of(
                                "years",
                                msg("Saving by year"),
                                Axis.of(msg("Year"), Unit.COUNT),
                                Axis.fromZero(msg("Likely net saving"), Unit.MONEY))
                        .add(Trace.of(
                                msg("Net saving"),
                                Trace.Style.BARS,
                                Ink.AZP,
                                Doubles.of(option.netByYear().size(), year -> year + 1),
                                option.netByYear()))
                        .build());
    }

    Table lacks() {
        return Table.of("lacks", msg("Missing data"), plan.lacks())
                .text("zone", msg("Zone"), ZoneChoices.Lack::zone)
                .message("subject", msg("Option or check"), ZoneChoices.Lack::subject)
                .number("dailySaving", msg("Possible saving"), Unit.DAILY_VOLUME, ZoneChoices.Lack::atStake)
                .message("lack", msg("Missing data"), lack -> lack.finding().wording())
                .leads(lack -> List.of(new Lead(
                        msg("Open {zone}", lack.zone()),
                        Optional.of(lack.zoneId()),
                        lack.zone(),
                        Optional.of(lack.analysis()),
                        lack.finding().input())))
                .whenEmpty(msg("Every zone passes the data checks, and every option could be costed."))
                .build();
    }

    /** Returns the charts of saving and value against the budget, or none where the budget makes no difference. */
    List<Chart> curves(Cancellation cancellation) {
        List<Plan.Totals> curve = plan.curve(cancellation);
        return curve.size() < 2
                ? List.of()
                : List.of(
                        curve(
                                "saving",
                                msg("Saving against budget"),
                                Axis.fromZero(msg("Water saving"), Unit.DAILY_VOLUME),
                                Ink.LEAKAGE,
                                curve,
                                Plan.Totals::dailySaving),
                        curve(
                                "value",
                                msg("NPV against budget"),
                                Axis.fromZero(msg("Net present value"), Unit.MONEY),
                                Ink.AZP,
                                curve,
                                Plan.Totals::value));
    }

    /** Draws the curve as steps, because more money buys nothing until it pays for a whole option. */
    private Chart curve(
            String id,
            Message title,
            Axis axis,
            Ink ink,
            List<Plan.Totals> curve,
            Function<Plan.Totals, PlanOption.Estimate> of) {
        double end = 1.08 * curve.getLast().capitalCost();
        int points = 2 * curve.size();
        Doubles x = Doubles.of(
                points, i -> i == points - 1 ? end : curve.get((i + 1) / 2).capitalCost());
        Function<ToDoubleFunction<PlanOption.Estimate>, Doubles> y =
                part -> Doubles.of(points, i -> part.applyAsDouble(of.apply(curve.get(i / 2))));
        Chart.Builder chart = Chart.of(id, title, Axis.fromZero(msg("Budget"), Unit.MONEY), axis)
                .add(Trace.of(
                                msg("Low to high case"),
                                Trace.Style.BAND,
                                Ink.BACKGROUND,
                                x,
                                y.apply(PlanOption.Estimate::high))
                        .above(y.apply(PlanOption.Estimate::low)))
                .add(Trace.line(msg("Likely case"), ink, x, y.apply(PlanOption.Estimate::likely)));
        Plan.Totals own = Plan.Totals.of(plan.actions);
        chart.add(Trace.of(
                msg("This plan"),
                Trace.Style.POINTS,
                Ink.FLOW,
                Doubles.of(own.capitalCost()),
                Doubles.of(of.apply(own).likely())));
        plan.budget
                .filter(money -> money <= end)
                .ifPresent(money -> chart.add(Marker.atX(msg("Budget"), Ink.FLOW, money)));
        return chart.build();
    }
}
