package org.nightline.plan.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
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
import org.nightline.core.rules.Estimates;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.plan.choice.Part;
import org.nightline.plan.choice.Plan;
import org.nightline.plan.choice.PlanOption;
import org.nightline.plan.choice.Totals;
import org.nightline.plan.choice.ZoneChoices;

/** The tables and charts of a plan. */
record PlanTablesAndCharts(Plan plan, DisplayUnits units) {
    Table actions() {
        var notes = new ActionNotes(plan, units);
        Table.Builder<PlanOption> table = named("actions", msg("Actions"), plan.actions);
        if (plan.budgets.isByYear()) {
            table.number("year", msg("Year"), Unit.CALENDAR_YEAR, action -> plan.budgets.calendarYear(action.year()));
        }
        return withValues(
                        table,
                        action -> Message.sentences(
                                action.year() == 0 && plan.decisions.isIn(action)
                                        ? msg("Always included.")
                                        : Message.EMPTY,
                                notes.of(action, true)))
                .whenEmpty(
                        plan.followsApproval()
                                ? msg("No further action is recommended beyond those that are already approved.")
                                : plan.candidates().isEmpty()
                                        ? msg("No option can be costed yet. See “Missing data”.")
                                        : msg("No option with a positive net present value (NPV) fits the budget."))
                .build();
    }

    /** Reads the table of {@link #actions} back as one text figure for each zone. */
    static List<Figure> actionsByZone(Result result) {
        Map<String, List<Message>> byZone = new LinkedHashMap<>();
        result.table("actions").ifPresent(table -> {
            var zones = (Column.Texts) table.column("zone").orElseThrow();
            var actions = (Column.Texts) table.column("action").orElseThrow();
            Optional<IntFunction<String>> years = table.column("year").map(column -> column.texts(DisplayUnits.METRIC));
            IntStream.range(0, table.rows())
                    .forEach(row -> byZone.computeIfAbsent(zones.values().get(row), zone -> new ArrayList<>())
                            .add(years.map(year -> msg("{year}: {action}", year.apply(row), actions.message(row)))
                                    .orElse(actions.message(row))));
        });
        return byZone.entrySet().stream()
                .map(zone -> Figure.text(
                        zone.getKey(),
                        verbatim(zone.getKey()),
                        zone.getValue().size() == 1
                                ? zone.getValue().getFirst()
                                : Message.joined("; ", zone.getValue())))
                .toList();
    }

    Table candidates() {
        var notes = new ActionNotes(plan, units);
        Map<List<String>, PlanOption> chosen = new HashMap<>();
        plan.actions.forEach(action -> chosen.putIfAbsent(List.of(action.zoneId(), action.id()), action));
        return withValues(named("candidates", msg("Alternatives"), plan.candidates()), option -> {
                    Optional<PlanOption> action =
                            Optional.ofNullable(chosen.get(List.of(option.zoneId(), option.id())));
                    return Message.sentences(
                            plan.decisions.isOut(option)
                                    ? msg("Excluded.")
                                    : action.map(this::status).orElse(Message.EMPTY),
                            notes.of(
                                    option,
                                    action.filter(same -> same == option).isPresent()));
                })
                .whenEmpty(
                        plan.followsApproval()
                                ? msg("There is no option beyond the actions that are already approved.")
                                : msg("No option can be costed yet. See “Missing data”."))
                .build();
    }

    private Message status(PlanOption action) {
        if (action.year() > 0) {
            return msg("In the plan for {year}.", String.valueOf(plan.budgets.calendarYear(action.year())));
        }
        return plan.decisions.isIn(action) ? msg("Always included.") : msg("In the plan.");
    }

    private static Table.Builder<PlanOption> named(String id, Message title, List<PlanOption> options) {
        return Table.of(id, title, options)
                .text("zone", msg("Zone"), PlanOption::zone)
                .message("action", msg("Action"), PlanOption::title);
    }

    private Table.Builder<PlanOption> withValues(Table.Builder<PlanOption> table, Function<PlanOption, Message> note) {
        return table.number("capitalCost", msg("Cost"), Unit.MONEY, PlanOption::capitalCost)
                .number(
                        "lowDailySaving",
                        msg("Saving, low case"),
                        Estimates.WATER,
                        option -> option.dailySaving().low())
                .number(
                        "dailySaving",
                        msg("Likely saving"),
                        Estimates.WATER,
                        option -> option.dailySaving().likely())
                .number(
                        "highDailySaving",
                        msg("Saving, high case"),
                        Estimates.WATER,
                        option -> option.dailySaving().high())
                .number(
                        "netPresentValue",
                        msg("NPV"),
                        Estimates.MONEY,
                        option -> option.value().likely())
                .number(
                        "paybackMonths",
                        msg("Payback"),
                        Estimates.MONTHS,
                        option -> PlanOption.paybackMonths(List.of(option)).orElse(Double.NaN))
                .message(
                        "paysAtLow",
                        msg("Positive NPV in low case"),
                        option -> option.paysAtLow() ? msg("Yes") : msg("No"))
                .number(
                        "lowNetPresentValue",
                        msg("NPV, low case"),
                        Estimates.MONEY,
                        option -> option.value().low())
                .number(
                        "highNetPresentValue",
                        msg("NPV, high case"),
                        Estimates.MONEY,
                        option -> option.value().high())
                .message("note", msg("Note"), note)
                .evidence(PlanTablesAndCharts::evidence)
                .leads(option -> option.parts().stream()
                        .filter(Part::hasPage)
                        .map(part -> new Lead(
                                msg("Evidence: {remedy}", part.remedy().titleMessage()),
                                Optional.of(option.zoneId()),
                                option.zone(),
                                Optional.of(part.analysis()),
                                Optional.empty()))
                        .toList())
                .proposals(option -> plan.decisions.proposals(
                        option, plan.choicesOf(option).packages.options()));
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
                .number("dailySaving", msg("Possible saving"), Estimates.WATER, ZoneChoices.Lack::atStake)
                .message("lack", msg("Missing data"), lack -> lack.finding().wording())
                .leads(lack -> List.of(new Lead(
                        msg("Open {zone}", lack.zone()),
                        Optional.of(lack.zoneId()),
                        lack.zone(),
                        lack.analysis(),
                        lack.finding().input())))
                .whenEmpty(msg("Every zone passes the data checks, and every option could be costed."))
                .build();
    }

    /** Returns the charts of saving and value against the budget, or none where the budget makes no difference. */
    List<Chart> curves(Cancellation cancellation) {
        List<Totals> curve = plan.years.getFirst().curve(cancellation);
        return curve.size() < 2
                ? List.of()
                : List.of(
                        curve(
                                "saving",
                                msg("Saving against budget"),
                                Axis.fromZero(msg("Water saving"), Unit.DAILY_VOLUME),
                                Ink.LEAKAGE,
                                curve,
                                Totals::dailySaving),
                        curve(
                                "value",
                                msg("NPV against budget"),
                                Axis.fromZero(msg("Net present value"), Unit.MONEY),
                                Ink.AZP,
                                curve,
                                Totals::value));
    }

    /** Draws the curve as steps, because more money buys nothing until it pays for a whole option. */
    private Chart curve(
            String id,
            Message title,
            Axis axis,
            Ink ink,
            List<Totals> curve,
            Function<Totals, PlanOption.Estimate> of) {
        double end = 1.08 * curve.getLast().capitalCost();
        int points = 2 * curve.size();
        Doubles x = Doubles.of(
                points, i -> i == points - 1 ? end : curve.get((i + 1) / 2).capitalCost());
        Function<ToDoubleFunction<PlanOption.Estimate>, Doubles> y =
                part -> Doubles.of(points, i -> part.applyAsDouble(of.apply(curve.get(i / 2))));
        Chart.Builder chart = Chart.of(
                        id,
                        title,
                        Axis.fromZero(
                                plan.budgets.years() > 1 ? msg("Budget of the first year") : msg("Budget"), Unit.MONEY),
                        axis)
                .add(Trace.of(
                                msg("Low to high case"),
                                Trace.Style.BAND,
                                Ink.BACKGROUND,
                                x,
                                y.apply(PlanOption.Estimate::high))
                        .above(y.apply(PlanOption.Estimate::low)))
                .add(Trace.line(msg("Likely case"), ink, x, y.apply(PlanOption.Estimate::likely)));
        Totals own = Totals.of(plan.years.getFirst().actions);
        chart.add(Trace.of(
                msg("This plan"),
                Trace.Style.POINTS,
                Ink.FLOW,
                Doubles.of(own.capitalCost()),
                Doubles.of(of.apply(own).likely())));
        Optional.of(plan.years.getFirst().money)
                .filter(money -> money <= end)
                .ifPresent(money -> chart.add(Marker.atX(msg("Budget"), Ink.FLOW, money)));
        return chart.build();
    }
}
