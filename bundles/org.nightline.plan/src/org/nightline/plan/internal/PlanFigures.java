package org.nightline.plan.internal;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.List;
import org.nightline.core.results.Figure;
import org.nightline.core.rules.Estimates;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.plan.choice.EconomicGap;
import org.nightline.plan.choice.Plan;
import org.nightline.plan.choice.PlanOption;
import org.nightline.plan.choice.Totals;

/** The figures of a plan. */
record PlanFigures(Plan plan, DisplayUnits units) {
    static final String COMMITTED_COST = "committedCost";

    List<Figure> all() {
        List<PlanOption> actions = plan.actions;
        Totals totals = Totals.of(actions);
        long sure = actions.stream().filter(PlanOption::paysAtLow).count();
        List<Figure> figures = new ArrayList<>(
                List.of(
                        Figure.of("actions", msg("Actions"), actions.size(), Unit.COUNT)
                                .headline()
                                .caveat(
                                        actions.isEmpty()
                                                ? Message.EMPTY
                                                : msg(
                                                        "{count, plural, one {# pays back} other {# pay back}} in the low case",
                                                        sure))
                                .note(msg("The number of recommended actions. Each zone has at most one in any year.")),
                        Figure.of("capitalCost", msg("Cost"), totals.capitalCost(), Unit.MONEY)
                                .headline()
                                .additive()
                                .caveat(budget())
                                .note(msg("The capital cost of carrying out the actions.")),
                        Figure.of(
                                        "dailySaving",
                                        msg("Water saving"),
                                        totals.dailySaving().likely(),
                                        Estimates.WATER)
                                .headline()
                                .higherIsBetter()
                                .additive()
                                .caveat(range(totals.dailySaving(), Estimates.WATER))
                                .shownWith(List.of("lowDailySaving"))
                                .note(
                                        totals.year() == 0
                                                ? msg(
                                                        "The water that the actions are likely to save in the first year.")
                                                : msg(
                                                        "The water that the actions are likely to save in {year}, when they save most.",
                                                        String.valueOf(plan.budgets.calendarYear(totals.year())))),
                        Figure.of(
                                        "netPresentValue",
                                        msg("Net present value (NPV)"),
                                        totals.value().likely(),
                                        Estimates.MONEY)
                                .headline()
                                .higherIsBetter()
                                .additive()
                                .caveat(range(totals.value(), Estimates.MONEY))
                                .shownWith(List.of("lowNetPresentValue"))
                                .note(
                                        msg(
                                                "The value of the water saved over the appraisal period, less all costs, discounted to today."))));
        PlanOption.paybackMonths(actions)
                .ifPresent(months ->
                        figures.add(Figure.of("paybackMonths", msg("Payback period"), months, Estimates.MONTHS)
                                .headline()
                                .lowerIsBetter()
                                .note(msg("The time until the likely savings equal the cost."))));
        figures.addAll(ranges(totals));
        addCounts(sure, figures);
        addLimits(figures);
        EconomicGap.of(plan).ifPresent(gap -> addGap(gap, figures));
        return figures;
    }

    private void addLimits(List<Figure> figures) {
        if (plan.budgets.committed() > 0) {
            figures.add(Figure.of(COMMITTED_COST, msg("Cost of approved actions"), plan.budgets.committed(), Unit.MONEY)
                    .additive()
                    .note(msg("The money that actions which are already approved take from the budget.")));
        }
        if (plan.zones.stream().anyMatch(zone -> zone.leakage().factor() < 1)) {
            figures.add(Figure.of(
                            "countedLeakage",
                            msg("Leakage counted by the plan"),
                            plan.zones.stream()
                                    .mapToDouble(zone -> zone.leakage().most())
                                    .sum(),
                            Estimates.WATER)
                    .additive()
                    .note(msg("The leakage from night flow, limited to the top-down real losses plus their margin.")));
        }
    }

    private void addCounts(long sure, List<Figure> figures) {
        figures.addAll(List.of(
                Figure.of("actionsPayingAtLow", msg("Actions with a positive NPV in the low case"), sure, Unit.COUNT),
                Figure.of(
                                "costOfAllThatPays",
                                msg("Cost of every action with a positive NPV"),
                                plan.years.getFirst().withoutBudget().capitalCost(),
                                Unit.MONEY)
                        .additive()
                        .note(
                                plan.budgets.years() > 1
                                        ? msg(
                                                "This much money in the first year would leave no action waiting for a later year.")
                                        : msg("A budget above this amount would not improve the plan.")),
                Figure.of(
                                "zonesLeftOut",
                                msg("Zones left out for missing or doubtful data"),
                                plan.zones.stream()
                                        .filter(zone -> zone.costed().isEmpty()
                                                && !zone.lacks().isEmpty())
                                        .count(),
                                Unit.COUNT)
                        .lowerIsBetter()));
    }

    private Message budget() {
        return plan.budgets
                .remaining()
                .map(money -> units.bareQuantity(money, Unit.MONEY))
                .map(money -> plan.budgets.committed() > 0
                        ? msg("remaining budget {budget}", money)
                        : msg("budget {budget}", money))
                .orElse(msg("no budget limit"));
    }

    private void addGap(EconomicGap gap, List<Figure> figures) {
        Message over = msg(
                "This covers the {count, plural, one {one operable zone} other {# operable zones}} whose economic level of leakage is known.",
                gap.zones());
        figures.addAll(List.of(
                Figure.of("leakageToday", msg("Current leakage"), gap.leakage(), Estimates.WATER)
                        .additive()
                        .note(over),
                Figure.of("economicLeakage", msg("Economic level of leakage (ELL)"), gap.level(), Estimates.WATER)
                        .additive()
                        .note(over),
                Figure.of("leakageAboveEconomic", msg("Leakage above the ELL"), gap.gap(), Estimates.WATER)
                        .additive()
                        .note(msg("This is negative where leakage is below the economic level."))));
        gap.closedPercent()
                .ifPresent(
                        percent -> figures.add(
                                Figure.of(
                                                "gapClosedPercent",
                                                msg("Progress towards the ELL"),
                                                percent,
                                                Unit.PERCENT.decimals(0))
                                        .higherIsBetter()
                                        .caveat(msg(
                                                "of a gap of {gap} {unit}",
                                                units.bareQuantity(gap.gap(), Estimates.WATER),
                                                units.symbolMessage(Estimates.WATER)))
                                        .note(
                                                msg(
                                                        "The share of the gap between current leakage and the economic level of leakage (ELL) that the plan closes."))));
    }

    private Message range(PlanOption.Estimate estimate, Unit unit) {
        return plan.actions.isEmpty()
                ? Message.EMPTY
                : msg(
                        "{low} to {high}",
                        units.bareQuantity(estimate.low(), unit),
                        units.bareQuantity(estimate.high(), unit));
    }

    private static List<Figure> ranges(Totals totals) {
        return List.of(
                Figure.of(
                                "lowDailySaving",
                                msg("Water saving, low case"),
                                totals.dailySaving().low(),
                                Estimates.WATER)
                        .higherIsBetter()
                        .additive()
                        .note(msg("The total if every action achieves only its lowest estimated saving.")),
                Figure.of(
                                "highDailySaving",
                                msg("Water saving, high case"),
                                totals.dailySaving().high(),
                                Estimates.WATER)
                        .higherIsBetter()
                        .additive()
                        .note(msg("The total if every action achieves its highest estimated saving.")),
                Figure.of(
                                "lowNetPresentValue",
                                msg("NPV, low case"),
                                totals.value().low(),
                                Estimates.MONEY)
                        .higherIsBetter()
                        .additive(),
                Figure.of(
                                "highNetPresentValue",
                                msg("NPV, high case"),
                                totals.value().high(),
                                Estimates.MONEY)
                        .higherIsBetter()
                        .additive());
    }
}
