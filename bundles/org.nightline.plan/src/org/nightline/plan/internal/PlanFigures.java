package org.nightline.plan.internal;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.List;
import org.nightline.core.results.Figure;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;

/** The figures of a plan. */
record PlanFigures(Plan plan, DisplayUnits units) {
    List<Figure> all() {
        List<PlanOption> actions = plan.actions;
        Plan.Totals totals = Plan.Totals.of(actions);
        long sure = actions.stream().filter(PlanOption::paysAtLow).count();
        List<Figure> figures = new ArrayList<>(List.of(
                Figure.of("actions", msg("Actions"), actions.size(), Unit.COUNT)
                        .headline()
                        .caveat(
                                actions.isEmpty()
                                        ? Message.EMPTY
                                        : msg("{count, plural, one {# pays} other {# pay}} at the low", sure))
                        .note(msg("At most one package for each zone.")),
                Figure.of("capitalCost", msg("Cost"), totals.capitalCost(), Unit.MONEY)
                        .headline()
                        .additive()
                        .caveat(plan.budget
                                .map(money -> msg("of {budget}", units.bareQuantity(money, Unit.MONEY)))
                                .orElse(msg("all that pays")))
                        .note(msg("What the actions cost to carry out.")),
                Figure.of("dailySaving", msg("Saving"), totals.dailySaving().likely(), Unit.DAILY_VOLUME)
                        .headline()
                        .higherIsBetter()
                        .additive()
                        .caveat(range(totals.dailySaving(), Unit.DAILY_VOLUME))
                        .shownWith(List.of("lowDailySaving"))
                        .note(msg("The likely saving, in the first year.")),
                Figure.of(
                                "netPresentValue",
                                msg("Net present value"),
                                totals.value().likely(),
                                Unit.MONEY)
                        .headline()
                        .higherIsBetter()
                        .additive()
                        .caveat(range(totals.value(), Unit.MONEY))
                        .shownWith(List.of("lowNetPresentValue"))
                        .note(msg("The water saved over the appraisal period, less all costs, in today's money."))));
        PlanOption.paybackMonths(actions)
                .ifPresent(months -> figures.add(Figure.of("paybackMonths", msg("Payback"), months, Unit.MONTHS)
                        .headline()
                        .lowerIsBetter()
                        .note(msg("Until the likely savings equal the cost."))));
        figures.addAll(ranges(totals));
        figures.addAll(List.of(
                Figure.of("actionsPayingAtLow", msg("Actions that pay at their low"), sure, Unit.COUNT),
                Figure.of(
                                "costOfAllThatPays",
                                msg("Cost of all that pays"),
                                plan.allThatPays().capitalCost(),
                                Unit.MONEY)
                        .additive()
                        .note(msg("A larger budget buys nothing more.")),
                Figure.of(
                                "zonesLeftOut",
                                msg("Zones in doubt or not costed"),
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
        Message over = msg("Of the {count} sound zones whose economic level is known.", gap.zones());
        figures.addAll(List.of(
                Figure.of("leakageToday", msg("Leakage today"), gap.leakage(), Unit.DAILY_VOLUME)
                        .additive()
                        .note(over),
                Figure.of("economicLeakage", msg("Economic level"), gap.level(), Unit.DAILY_VOLUME)
                        .additive()
                        .note(over),
                Figure.of("leakageAboveEconomic", msg("Above the economic level"), gap.gap(), Unit.DAILY_VOLUME)
                        .additive()
                        .note(msg("Negative where leakage is below it."))));
        gap.closedPercent()
                .ifPresent(percent -> figures.add(
                        Figure.of("gapClosedPercent", msg("Economic gap closed"), percent, Unit.PERCENT.decimals(0))
                                .headline()
                                .higherIsBetter()
                                .caveat(msg("of {gap}", units.quantity(gap.gap(), Unit.DAILY_VOLUME)))
                                .note(msg("The share of the leakage above the economic level that the plan saves."))));
    }

    private Message range(PlanOption.Estimate estimate, Unit unit) {
        return plan.actions.isEmpty()
                ? Message.EMPTY
                : msg(
                        "{low} to {high}",
                        units.bareQuantity(estimate.low(), unit),
                        units.bareQuantity(estimate.high(), unit));
    }

    private static List<Figure> ranges(Plan.Totals totals) {
        return List.of(
                Figure.of(
                                "lowDailySaving",
                                msg("Saving, low"),
                                totals.dailySaving().low(),
                                Unit.DAILY_VOLUME)
                        .higherIsBetter()
                        .additive()
                        .note(msg("If every action saves its least.")),
                Figure.of(
                                "highDailySaving",
                                msg("Saving, high"),
                                totals.dailySaving().high(),
                                Unit.DAILY_VOLUME)
                        .higherIsBetter()
                        .additive()
                        .note(msg("If every action saves its most.")),
                Figure.of(
                                "lowNetPresentValue",
                                msg("Net present value, low"),
                                totals.value().low(),
                                Unit.MONEY)
                        .higherIsBetter()
                        .additive(),
                Figure.of(
                                "highNetPresentValue",
                                msg("Net present value, high"),
                                totals.value().high(),
                                Unit.MONEY)
                        .higherIsBetter()
                        .additive());
    }
}
