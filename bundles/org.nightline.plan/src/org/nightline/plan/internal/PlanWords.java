package org.nightline.plan.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;

/** A plan in plain sentences. Estimates are rounded to three digits, which is already more than they deserve. */
record PlanWords(Plan plan, DisplayUnits units) {
    private static final int MOST_NAMED = 4;

    String headline() {
        if (plan.actions.isEmpty()) {
            return nothing();
        }
        Plan.Totals totals = Plan.Totals.of(plan.actions);
        PlanOption first = plan.actions.getFirst();
        String what = plan.actions.size() == 1
                ? first.title() + " in " + first.zone() + ", for " + money(totals.capitalCost())
                : "Act in " + plan.actions.size() + " zones, for " + money(totals.capitalCost());
        return what
                + plan.budget
                        .map(budget -> " of the budget of " + money(budget))
                        .orElse("") + ". That is likely to save "
                + about(totals.dailySaving().likely(), Unit.DAILY_VOLUME)
                + PlanOption.paybackMonths(plan.actions).stream()
                        .mapToObj(months -> ", and to pay for itself in " + months(months))
                        .findFirst()
                        .orElse(", but it does not pay for itself")
                + "."
                + (plan.actions.size() == 1
                        ? first.paysAtLow()
                                ? ""
                                : " But it may save as little as "
                                        + water(first.dailySaving().low()) + ", and then it would not pay."
                        : " Begin in " + first.zone() + ": " + PlanOption.inSentence(first.title()) + ".");
    }

    private String nothing() {
        List<PlanOption> candidates = plan.candidates().stream()
                .filter(option -> !plan.decisions.isOut(option))
                .toList();
        Optional<PlanOption> cheapest = candidates.stream()
                .filter(option -> option.value().likely() > 0)
                .min(Comparator.comparingDouble(PlanOption::capitalCost));
        if (cheapest.isPresent()) {
            return "Nothing that pays fits the budget. The cheapest action that pays costs "
                    + money(cheapest.get().capitalCost()) + ": " + named(cheapest.get()) + ".";
        }
        if (!candidates.isEmpty()) {
            PlanOption best = Collections.max(candidates, Comparator.comparingDouble(PlanWords::margin));
            return "Nothing that could be costed pays at these prices. The nearest is to " + named(best)
                    + ", which would lose " + about(-best.value().likely(), Unit.MONEY) + ".";
        }
        if (!plan.candidates().isEmpty()) {
            return "Every candidate is forced out, so there is nothing to recommend.";
        }
        if (plan.zones.stream().allMatch(ZoneChoices::isInDoubt)) {
            return "The data cannot tell what to do: the readings are in doubt. Spend nothing on them until that is settled.";
        }
        return plan.lacks().isEmpty()
                ? "There is nothing to do: no leakage shows that a remedy could cut."
                : "The data cannot yet tell what to do: no action can be costed.";
    }

    /** Its value as a share of its water's, so that the one nearest to paying has the largest. */
    private static double margin(PlanOption option) {
        return option.value().likely() / Math.max(1e-9, option.waterValue());
    }

    static String named(PlanOption option) {
        return PlanOption.inSentence(option.title()) + " in " + option.zone();
    }

    String range() {
        Plan.Totals totals = Plan.Totals.of(plan.actions);
        return "The saving lies between " + rounded(totals.dailySaving().low(), Unit.DAILY_VOLUME) + " and "
                + water(totals.dailySaving().high())
                + ". At this cost that is worth between "
                + rounded(totals.value().low(), Unit.MONEY) + " and "
                + money(round(totals.value().high())) + " in today's money. "
                + unsure().orElse(
                                plan.actions.size() == 1
                                        ? "It pays even at its lowest saving."
                                        : "Every action pays even at its lowest saving.");
    }

    Optional<String> unsure() {
        List<String> zones = plan.actions.stream()
                .filter(action -> !action.paysAtLow())
                .map(PlanOption::zone)
                .toList();
        return zones.isEmpty()
                ? Optional.empty()
                : Optional.of((plan.actions.size() == 1
                                ? "The action"
                                : (zones.size() == 1 ? "The action in " : "The actions in ") + list(zones))
                        + " would not pay at the lowest saving.");
    }

    Optional<String> shortfall() {
        return plan.shortfall < 0.5
                ? Optional.empty()
                : Optional.of(
                        "So many packages give nearly the same value for money that not every choice was tried. None is better by more than "
                                + money(Math.ceil(plan.shortfall)) + ".");
    }

    List<String> assumptions() {
        return plan.actions.stream()
                .flatMap(action -> action.parts().stream())
                .flatMap(part -> part.remedy().assumptions().stream())
                .distinct()
                .limit(6)
                .toList();
    }

    Optional<String> leftOut() {
        List<String> doubtful = plan.zones.stream()
                .filter(ZoneChoices::isInDoubt)
                .map(ZoneChoices::name)
                .toList();
        List<String> lacking = plan.lacks().stream()
                .filter(lack -> !lack.isDoubt())
                .map(ZoneChoices.Lack::zone)
                .distinct()
                .toList();
        String text = (doubtful.isEmpty()
                        ? ""
                        : list(doubtful) + (doubtful.size() == 1 ? " is in doubt, and gets" : " are in doubt, and get")
                                + " no action. ")
                + (lacking.isEmpty()
                        ? ""
                        : (plan.actions.isEmpty() ? "Work" : "More") + " may pay in " + list(lacking)
                                + ", where a price or a measurement is lacking. "
                                + (plan.actions.isEmpty() ? commonestLack() + " " : ""));
        return text.isEmpty() ? Optional.empty() : Optional.of(text + "The plan lists this under “To measure next”.");
    }

    private String commonestLack() {
        return Collections.max(
                        plan.lacks().stream()
                                .filter(lack -> !lack.isDoubt())
                                .collect(Collectors.groupingBy(
                                        lack -> lack.finding().message(), LinkedHashMap::new, Collectors.counting()))
                                .entrySet(),
                        Map.Entry.comparingByValue())
                .getKey();
    }

    Optional<String> gap() {
        return EconomicGap.of(plan).map(gap -> {
            String today = "Today's leakage"
                    + (gap.zones() < plan.zones.size()
                            ? " in the " + gap.zones() + " sound zones whose economic level is known"
                            : "")
                    + " is " + about(gap.leakage(), Unit.DAILY_VOLUME) + ", ";
            String level = "the economic level of " + water(gap.level());
            return gap.closedPercent().isEmpty()
                    ? today + "which is not above " + level + "."
                    : today + "which is " + rounded(gap.gap(), Unit.DAILY_VOLUME) + " above " + level + "."
                            + (plan.actions.isEmpty()
                                    ? ""
                                    : " The plan closes "
                                            + (gap.saved() >= gap.gap()
                                                    ? "all"
                                                    : Math.round(gap.closedPercent()
                                                                    .getAsDouble()) + "%")
                                            + " of that gap.");
        });
    }

    /** The value is linear in the cost of water, so the price at which it vanishes follows from the water's part of it. */
    Optional<String> price() {
        List<PlanOption> judged = plan.actions.isEmpty()
                ? plan.candidates().stream()
                        .filter(option -> option.waterValue() > 0)
                        .filter(option -> !plan.decisions.isOut(option))
                        .max(Comparator.comparingDouble(PlanWords::margin))
                        .filter(option -> option.value().likely() <= 0)
                        .stream()
                        .toList()
                : plan.actions;
        double water = judged.stream().mapToDouble(PlanOption::waterValue).sum();
        if (water <= 0) {
            return Optional.empty();
        }
        double margin = 100 * Plan.Totals.of(judged).value().likely() / water;
        return Optional.of(
                margin > 0
                        ? "The cost of water. If saved water were worth " + Math.min(100, Math.round(margin))
                                + "% less than is entered, " + (judged.size() == 1 ? "this" : "the plan as a whole")
                                + " would only break even."
                        : "The cost of water. Saved water would have to be worth " + Math.round(-margin) + "% more for "
                                + (plan.actions.isEmpty() ? "anything" : "this") + " to pay.");
    }

    Optional<String> moreMoney() {
        Plan.Totals own = Plan.Totals.of(plan.actions);
        Plan.Totals all = plan.allThatPays();
        if (plan.budget.isEmpty() || all.capitalCost() == 0) {
            return Optional.empty();
        }
        return Optional.of(
                all.value().likely() <= own.value().likely() + 1e-6
                        ? "Not a larger budget: all that pays is in the plan."
                        : "A larger budget. All that pays costs " + money(all.capitalCost()) + ". It would save "
                                + about(all.dailySaving().likely(), Unit.DAILY_VOLUME) + " in all, and be worth "
                                + about(all.value().likely() - own.value().likely(), Unit.MONEY)
                                + " more than this plan.");
    }

    static String list(List<String> names) {
        if (names.size() > MOST_NAMED + 1) {
            return String.join(", ", names.subList(0, MOST_NAMED)) + " and " + (names.size() - MOST_NAMED)
                    + " more zones";
        }
        return names.size() == 1
                ? names.getFirst()
                : String.join(", ", names.subList(0, names.size() - 1)) + " and " + names.getLast();
    }

    private static String months(double months) {
        return months < 1
                ? "under a month"
                : months < 1.5 ? "about a month" : "about " + Math.round(months) + " months";
    }

    String money(double amount) {
        return units.format(amount, Unit.MONEY);
    }

    String about(double amount, Unit unit) {
        return "about " + (unit == Unit.MONEY ? money(round(amount)) : water(amount));
    }

    private String water(double daily) {
        return rounded(daily, Unit.DAILY_VOLUME) + " " + units.symbol(Unit.DAILY_VOLUME);
    }

    private String rounded(double amount, Unit unit) {
        return units.number(units.toMetric(round(units.fromMetric(amount, unit)), unit), unit);
    }

    private static double round(double amount) {
        return BigDecimal.valueOf(amount).round(new MathContext(3)).doubleValue();
    }
}
