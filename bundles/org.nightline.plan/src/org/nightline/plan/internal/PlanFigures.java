package org.nightline.plan.internal;

import java.util.ArrayList;
import java.util.List;
import org.nightline.core.results.Figure;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;

/** The figures of a plan. */
record PlanFigures(Plan plan, DisplayUnits units) {
    List<Figure> all() {
        List<PlanOption> actions = plan.actions;
        Plan.Totals totals = Plan.Totals.of(actions);
        long sure = actions.stream().filter(PlanOption::paysAtLow).count();
        List<Figure> figures = new ArrayList<>(List.of(
                Figure.of("actions", "Actions", actions.size(), Unit.COUNT)
                        .headline()
                        .caveat(actions.isEmpty() ? "" : sure + (sure == 1 ? " pays" : " pay") + " at the low")
                        .note("At most one package for each zone."),
                Figure.of("capitalCost", "Cost", totals.capitalCost(), Unit.MONEY)
                        .headline()
                        .additive()
                        .caveat(plan.budget
                                .map(money -> "of " + units.number(money, Unit.MONEY))
                                .orElse("all that pays"))
                        .note("What the actions cost to carry out."),
                Figure.of("dailySaving", "Saving", totals.dailySaving().likely(), Unit.DAILY_VOLUME)
                        .headline()
                        .higherIsBetter()
                        .additive()
                        .caveat(range(totals.dailySaving(), Unit.DAILY_VOLUME))
                        .shownWith(List.of("lowDailySaving"))
                        .note("The likely saving, in the first year."),
                Figure.of("netPresentValue", "Net present value", totals.value().likely(), Unit.MONEY)
                        .headline()
                        .higherIsBetter()
                        .additive()
                        .caveat(range(totals.value(), Unit.MONEY))
                        .shownWith(List.of("lowNetPresentValue"))
                        .note("The water saved over the appraisal period, less all costs, in today's money.")));
        PlanOption.paybackMonths(actions)
                .ifPresent(months -> figures.add(Figure.of("paybackMonths", "Payback", months, Unit.MONTHS)
                        .headline()
                        .lowerIsBetter()
                        .note("Until the likely savings equal the cost.")));
        figures.addAll(ranges(totals));
        figures.addAll(List.of(
                Figure.of("actionsPayingAtLow", "Actions that pay at their low", sure, Unit.COUNT),
                Figure.of(
                                "costOfAllThatPays",
                                "Cost of all that pays",
                                plan.allThatPays().capitalCost(),
                                Unit.MONEY)
                        .additive()
                        .note("A larger budget buys nothing more."),
                Figure.of(
                                "zonesLeftOut",
                                "Zones in doubt or not costed",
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
        String over = "Of the " + gap.zones() + " sound zones whose economic level is known.";
        figures.addAll(List.of(
                Figure.of("leakageToday", "Leakage today", gap.leakage(), Unit.DAILY_VOLUME)
                        .additive()
                        .note(over),
                Figure.of("economicLeakage", "Economic level", gap.level(), Unit.DAILY_VOLUME)
                        .additive()
                        .note(over),
                Figure.of("leakageAboveEconomic", "Above the economic level", gap.gap(), Unit.DAILY_VOLUME)
                        .additive()
                        .note("Negative where leakage is below it.")));
        gap.closedPercent()
                .ifPresent(percent -> figures.add(
                        Figure.of("gapClosedPercent", "Economic gap closed", percent, Unit.PERCENT.decimals(0))
                                .headline()
                                .higherIsBetter()
                                .caveat("of " + units.format(gap.gap(), Unit.DAILY_VOLUME))
                                .note("The share of the leakage above the economic level that the plan saves.")));
    }

    private String range(PlanOption.Estimate estimate, Unit unit) {
        return plan.actions.isEmpty()
                ? ""
                : units.number(estimate.low(), unit) + " to " + units.number(estimate.high(), unit);
    }

    private static List<Figure> ranges(Plan.Totals totals) {
        return List.of(
                Figure.of("lowDailySaving", "Saving, low", totals.dailySaving().low(), Unit.DAILY_VOLUME)
                        .higherIsBetter()
                        .additive()
                        .note("If every action saves its least."),
                Figure.of(
                                "highDailySaving",
                                "Saving, high",
                                totals.dailySaving().high(),
                                Unit.DAILY_VOLUME)
                        .higherIsBetter()
                        .additive()
                        .note("If every action saves its most."),
                Figure.of(
                                "lowNetPresentValue",
                                "Net present value, low",
                                totals.value().low(),
                                Unit.MONEY)
                        .higherIsBetter()
                        .additive(),
                Figure.of(
                                "highNetPresentValue",
                                "Net present value, high",
                                totals.value().high(),
                                Unit.MONEY)
                        .higherIsBetter()
                        .additive());
    }
}
