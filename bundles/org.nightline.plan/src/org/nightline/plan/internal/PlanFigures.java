package org.nightline.plan.internal;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.List;
import org.nightline.core.results.Figure;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;

/** The figures of a plan. */
record PlanFigures(Plan plan, DisplayUnits units, boolean isRounded) {
    /** Returns the figures unrounded, as an analysis's result holds them. */
    static List<Figure> exact(Plan plan, DisplayUnits units) {
        return new PlanFigures(plan, units, false).all();
    }

    /** Returns the figures rounded as in the sentences of the recommendation. */
    static List<Figure> rounded(Plan plan, DisplayUnits units) {
        return new PlanFigures(plan, units, true).all();
    }

    private Figure estimate(String id, Message label, double amount, Unit unit) {
        var rounding = new Rounding(units);
        return isRounded
                ? Figure.of(id, label, rounding.round(amount, unit), rounding.unitFor(unit, amount))
                : Figure.of(id, label, amount, unit);
    }

    private Message bareEstimate(double amount, Unit unit) {
        return isRounded ? new Rounding(units).bareQuantity(amount, unit) : units.bareQuantity(amount, unit);
    }

    private List<Figure> all() {
        List<PlanOption> actions = plan.actions;
        Plan.Totals totals = Plan.Totals.of(actions);
        long sure = actions.stream().filter(PlanOption::paysAtLow).count();
        List<Figure> figures = new ArrayList<>(
                List.of(
                        Figure.of("actions", msg("Actions"), actions.size(), Unit.COUNT)
                                .headline()
                                .caveat(
                                        actions.isEmpty()
                                                ? Message.EMPTY
                                                : msg(
                                                        "{count, plural, one {# has} other {# have}} a positive NPV in the low case",
                                                        sure))
                                .note(msg("The number of recommended actions. Each zone has at most one.")),
                        Figure.of("capitalCost", msg("Cost"), totals.capitalCost(), Unit.MONEY)
                                .headline()
                                .additive()
                                .caveat(plan.budget
                                        .map(money -> msg("budget {budget}", units.bareQuantity(money, Unit.MONEY)))
                                        .orElse(msg("no budget limit")))
                                .note(msg("The capital cost of carrying out the actions.")),
                        estimate(
                                        "dailySaving",
                                        msg("Water saving"),
                                        totals.dailySaving().likely(),
                                        Unit.DAILY_VOLUME)
                                .headline()
                                .higherIsBetter()
                                .additive()
                                .caveat(range(totals.dailySaving(), Unit.DAILY_VOLUME))
                                .shownWith(List.of("lowDailySaving"))
                                .note(msg("The water that the actions are likely to save in the first year.")),
                        estimate(
                                        "netPresentValue",
                                        msg("Net present value (NPV)"),
                                        totals.value().likely(),
                                        Unit.MONEY)
                                .headline()
                                .higherIsBetter()
                                .additive()
                                .caveat(range(totals.value(), Unit.MONEY))
                                .shownWith(List.of("lowNetPresentValue"))
                                .note(
                                        msg(
                                                "The value of the water saved over the appraisal period, less all costs, discounted to today."))));
        PlanOption.paybackMonths(actions)
                .ifPresent(months -> figures.add(estimate("paybackMonths", msg("Payback period"), months, Unit.MONTHS)
                        .headline()
                        .lowerIsBetter()
                        .note(msg("The time until the likely savings equal the cost."))));
        figures.addAll(ranges(totals));
        figures.addAll(List.of(
                Figure.of("actionsPayingAtLow", msg("Actions with a positive NPV in the low case"), sure, Unit.COUNT),
                Figure.of(
                                "costOfAllThatPays",
                                msg("Cost of every action with a positive NPV"),
                                plan.withoutBudget().capitalCost(),
                                Unit.MONEY)
                        .additive()
                        .note(msg("A budget above this amount would not improve the plan.")),
                Figure.of(
                                "zonesLeftOut",
                                msg("Zones left out for missing or doubtful data"),
                                plan.zones.stream()
                                        .filter(zone -> zone.options().isEmpty()
                                                && !zone.lacks().isEmpty())
                                        .count(),
                                Unit.COUNT)
                        .lowerIsBetter()));
        EconomicGap.of(plan).ifPresent(gap -> addGap(gap, figures));
        return figures;
    }

    private void addGap(EconomicGap gap, List<Figure> figures) {
        Message over = msg(
                "This covers the {count, plural, one {one operable zone} other {# operable zones}} whose economic level of leakage is known.",
                gap.zones());
        figures.addAll(List.of(
                Figure.of("leakageToday", msg("Current leakage"), gap.leakage(), Unit.DAILY_VOLUME)
                        .additive()
                        .note(over),
                Figure.of("economicLeakage", msg("Economic level of leakage (ELL)"), gap.level(), Unit.DAILY_VOLUME)
                        .additive()
                        .note(over),
                Figure.of("leakageAboveEconomic", msg("Leakage above the ELL"), gap.gap(), Unit.DAILY_VOLUME)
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
                                        .headline()
                                        .higherIsBetter()
                                        .caveat(msg(
                                                "of a gap of {gap} {unit}",
                                                bareEstimate(gap.gap(), Unit.DAILY_VOLUME),
                                                units.symbolMessage(Unit.DAILY_VOLUME)))
                                        .note(
                                                msg(
                                                        "The share of the gap between current leakage and the economic level of leakage (ELL) that the plan closes."))));
    }

    private Message range(PlanOption.Estimate estimate, Unit unit) {
        return plan.actions.isEmpty()
                ? Message.EMPTY
                : msg("{low} to {high}", bareEstimate(estimate.low(), unit), bareEstimate(estimate.high(), unit));
    }

    private static List<Figure> ranges(Plan.Totals totals) {
        return List.of(
                Figure.of(
                                "lowDailySaving",
                                msg("Water saving, low case"),
                                totals.dailySaving().low(),
                                Unit.DAILY_VOLUME)
                        .higherIsBetter()
                        .additive()
                        .note(msg("The total if every action achieves only its lowest estimated saving.")),
                Figure.of(
                                "highDailySaving",
                                msg("Water saving, high case"),
                                totals.dailySaving().high(),
                                Unit.DAILY_VOLUME)
                        .higherIsBetter()
                        .additive()
                        .note(msg("The total if every action achieves its highest estimated saving.")),
                Figure.of(
                                "lowNetPresentValue",
                                msg("NPV, low case"),
                                totals.value().low(),
                                Unit.MONEY)
                        .higherIsBetter()
                        .additive(),
                Figure.of(
                                "highNetPresentValue",
                                msg("NPV, high case"),
                                totals.value().high(),
                                Unit.MONEY)
                        .higherIsBetter()
                        .additive());
    }
}
