package org.nightline.plan.internal;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.nightline.core.Cancellation;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Ink;
import org.nightline.core.results.Lead;
import org.nightline.core.results.Marker;
import org.nightline.core.results.Table;
import org.nightline.core.results.Trace;
import org.nightline.core.units.Unit;

/** The tables and charts of a plan. */
record PlanTablesAndCharts(Plan plan) {
    Table actions() {
        return options("actions", "Actions", plan.actions, option -> plan.decisions.isIn(option) ? "Forced in. " : "")
                .whenEmpty(
                        plan.candidates().isEmpty()
                                ? "No remedy can be costed yet. See “To measure next”."
                                : "No candidate both pays and fits the budget.")
                .build();
    }

    Table candidates() {
        Set<PlanOption> chosen = Collections.newSetFromMap(new IdentityHashMap<>());
        chosen.addAll(plan.actions);
        return options(
                        "candidates",
                        "Candidates",
                        plan.candidates(),
                        option -> plan.decisions.isOut(option)
                                ? "Forced out. "
                                : !chosen.contains(option)
                                        ? ""
                                        : plan.decisions.isIn(option) ? "Forced in. " : "Planned. ")
                .whenEmpty("No remedy can be costed yet. See “To measure next”.")
                .build();
    }

    private Table.Builder<PlanOption> options(
            String id, String title, List<PlanOption> options, Function<PlanOption, String> status) {
        return Table.of(id, title, options)
                .text("zone", "Zone", PlanOption::zone)
                .text("action", "Action", PlanOption::title)
                .number("capitalCost", "Cost", Unit.MONEY, PlanOption::capitalCost)
                .number(
                        "lowDailySaving",
                        "Low",
                        Unit.DAILY_VOLUME,
                        option -> option.dailySaving().low())
                .number(
                        "dailySaving",
                        "Likely",
                        Unit.DAILY_VOLUME,
                        option -> option.dailySaving().likely())
                .number(
                        "highDailySaving",
                        "High",
                        Unit.DAILY_VOLUME,
                        option -> option.dailySaving().high())
                .number(
                        "netPresentValue",
                        "Value",
                        Unit.MONEY,
                        option -> option.value().likely())
                .number(
                        "paybackMonths",
                        "Payback",
                        Unit.MONTHS,
                        option -> PlanOption.paybackMonths(List.of(option)).orElse(Double.NaN))
                .text("paysAtLow", "Pays at its low", option -> option.paysAtLow() ? "Yes" : "No")
                .number(
                        "lowNetPresentValue",
                        "Value, low",
                        Unit.MONEY,
                        option -> option.value().low())
                .number(
                        "highNetPresentValue",
                        "Value, high",
                        Unit.MONEY,
                        option -> option.value().high())
                .text("note", "Note", option -> status.apply(option) + note(option))
                .evidence(PlanTablesAndCharts::evidence)
                .leads(option -> option.parts().stream()
                        .map(part -> new Lead(
                                "Evidence: "
                                        + PlanOption.inSentence(part.remedy().title()),
                                option.zone(),
                                Optional.of(part.analysis()),
                                Optional.empty()))
                        .toList())
                .proposals(option ->
                        plan.decisions.proposals(option, plan.zoneOf(option).options()));
    }

    private static String note(PlanOption option) {
        return option.parts().reversed().stream()
                .map(part -> part.remedy().note())
                .collect(Collectors.joining(" "))
                .strip();
    }

    /** The chart of the remedy that was added last, or else the package's money. */
    private static Chart evidence(PlanOption option) {
        return option.parts().reversed().stream()
                .flatMap(part -> part.remedy().evidence().stream())
                .flatMap(passage -> passage.charts().stream())
                .findFirst()
                .orElseGet(() -> Chart.of(
                                "years",
                                "Saving by year",
                                Axis.of("Year", Unit.COUNT),
                                Axis.fromZero("Likely net saving", Unit.MONEY))
                        .add(Trace.of(
                                "Net saving",
                                Trace.Style.BARS,
                                Ink.AZP,
                                Doubles.of(option.netByYear().size(), year -> year + 1),
                                option.netByYear()))
                        .build());
    }

    Table lacks() {
        return Table.of("lacks", "To measure next", plan.lacks())
                .text("zone", "Zone", ZoneChoices.Lack::zone)
                .text("subject", "For", ZoneChoices.Lack::subject)
                .number("dailySaving", "Might save", Unit.DAILY_VOLUME, ZoneChoices.Lack::atStake)
                .text("lack", "What it lacks", lack -> lack.finding().message())
                .leads(lack -> List.of(new Lead(
                        "Go to it in " + lack.zone(),
                        lack.zone(),
                        Optional.of(lack.analysis()),
                        lack.finding().input())))
                .whenEmpty("No zone is in doubt, and every remedy could be costed.")
                .build();
    }

    /** None where the budget can change nothing. */
    List<Chart> curves(Cancellation cancellation) {
        List<Plan.Totals> curve = plan.curve(cancellation);
        return curve.size() < 2
                ? List.of()
                : List.of(
                        curve(
                                "saving",
                                "Saving against budget",
                                Axis.fromZero("Saving", Unit.DAILY_VOLUME),
                                Ink.LEAKAGE,
                                curve,
                                Plan.Totals::dailySaving),
                        curve(
                                "value",
                                "Value against budget",
                                Axis.fromZero("Net present value", Unit.MONEY),
                                Ink.AZP,
                                curve,
                                Plan.Totals::value));
    }

    /** As steps, since money buys nothing until it buys a whole package. */
    private Chart curve(
            String id,
            String title,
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
        Chart.Builder chart = Chart.of(id, title, Axis.fromZero("Budget", Unit.MONEY), axis)
                .add(Trace.of("Low to high", Trace.Style.BAND, Ink.BACKGROUND, x, y.apply(PlanOption.Estimate::high))
                        .above(y.apply(PlanOption.Estimate::low)))
                .add(Trace.line("Likely", ink, x, y.apply(PlanOption.Estimate::likely)));
        Plan.Totals own = Plan.Totals.of(plan.actions);
        chart.add(Trace.of(
                "This plan",
                Trace.Style.POINTS,
                Ink.FLOW,
                Doubles.of(own.capitalCost()),
                Doubles.of(of.apply(own).likely())));
        plan.budget.filter(money -> money <= end).ifPresent(money -> chart.add(Marker.atX("Budget", Ink.FLOW, money)));
        return chart.build();
    }
}
