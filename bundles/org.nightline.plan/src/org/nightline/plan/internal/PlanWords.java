package org.nightline.plan.internal;

import static org.nightline.core.text.Message.msg;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;

/** A plan in plain sentences. Estimates are rounded to three digits, which is already more than they deserve. */
record PlanWords(Plan plan, DisplayUnits units) {
    private static final int MOST_NAMED = 4;

    Message headline() {
        if (plan.actions.isEmpty()) {
            return nothing();
        }
        Plan.Totals totals = Plan.Totals.of(plan.actions);
        return Message.sentences(
                cost(money(totals.capitalCost())),
                saving(water(totals.dailySaving().likely())),
                firstAction());
    }

    private Message cost(Message cost) {
        PlanOption first = plan.actions.getFirst();
        if (plan.actions.size() == 1) {
            return plan.budget
                    .map(budget -> msg(
                            "{action} in {zone}, for {cost} of the budget of {budget}.",
                            first.title(),
                            first.zone(),
                            cost,
                            money(budget)))
                    .orElseGet(() -> msg("{action} in {zone}, for {cost}.", first.title(), first.zone(), cost));
        }
        return plan.budget
                .map(budget -> msg(
                        "Act in {count} zones, for {cost} of the budget of {budget}.",
                        plan.actions.size(),
                        cost,
                        money(budget)))
                .orElseGet(() -> msg("Act in {count} zones, for {cost}.", plan.actions.size(), cost));
    }

    private Message saving(Message water) {
        OptionalDouble months = PlanOption.paybackMonths(plan.actions);
        if (months.isEmpty()) {
            return msg("That is likely to save about {water}, but it does not pay for itself.", water);
        }
        return months.getAsDouble() < 1
                ? msg("That is likely to save about {water}, and to pay for itself in under a month.", water)
                : msg(
                        "That is likely to save about {water}, and to pay for itself in about {months, plural, one {a month} other {# months}}.",
                        water,
                        Math.round(months.getAsDouble()));
    }

    private Message firstAction() {
        PlanOption first = plan.actions.getFirst();
        if (plan.actions.size() > 1) {
            return msg("Begin in {zone}: {action}.", first.zone(), PlanOption.inSentence(first.title()));
        }
        return first.paysAtLow()
                ? Message.EMPTY
                : msg(
                        "But it may save as little as {water}, and then it would not pay.",
                        water(first.dailySaving().low()));
    }

    private Message nothing() {
        List<PlanOption> candidates = plan.candidates().stream()
                .filter(option -> !plan.decisions.isOut(option))
                .toList();
        Optional<PlanOption> cheapest = candidates.stream()
                .filter(option -> option.value().likely() > 0)
                .min(Comparator.comparingDouble(PlanOption::capitalCost));
        if (cheapest.isPresent()) {
            return msg(
                    "Nothing that pays fits the budget. The cheapest action that pays costs {cost}: {option}.",
                    money(cheapest.get().capitalCost()),
                    named(cheapest.get()));
        }
        if (!candidates.isEmpty()) {
            PlanOption best = Collections.max(candidates, Comparator.comparingDouble(PlanWords::margin));
            return msg(
                    "Nothing that could be costed pays at these prices. The nearest is to {option}, which would lose about {loss}.",
                    named(best),
                    roughMoney(-best.value().likely()));
        }
        if (!plan.candidates().isEmpty()) {
            return msg("Every candidate is forced out, so there is nothing to recommend.");
        }
        if (plan.zones.stream().allMatch(ZoneChoices::isInDoubt)) {
            return msg(
                    "The data cannot tell what to do: the readings are in doubt. Spend nothing on them until that is settled.");
        }
        return plan.lacks().isEmpty()
                ? msg("There is nothing to do: no leakage shows that a remedy could cut.")
                : msg("The data cannot yet tell what to do: no action can be costed.");
    }

    /** Its value as a share of its water's, so that the one nearest to paying has the largest. */
    private static double margin(PlanOption option) {
        return option.value().likely() / Math.max(1e-9, option.waterValue());
    }

    static Message named(PlanOption option) {
        return msg("{action} in {zone}", PlanOption.inSentence(option.title()), option.zone());
    }

    Message range() {
        Plan.Totals totals = Plan.Totals.of(plan.actions);
        return Message.sentences(
                msg(
                        "The saving lies between {low} and {high}.",
                        rounded(totals.dailySaving().low(), Unit.DAILY_VOLUME),
                        water(totals.dailySaving().high())),
                msg(
                        "At this cost that is worth between {low} and {high} in today's money.",
                        rounded(totals.value().low(), Unit.MONEY),
                        roughMoney(totals.value().high())),
                unsure().orElse(
                                plan.actions.size() == 1
                                        ? msg("It pays even at its lowest saving.")
                                        : msg("Every action pays even at its lowest saving.")));
    }

    Optional<Message> unsure() {
        List<String> zones = plan.actions.stream()
                .filter(action -> !action.paysAtLow())
                .map(PlanOption::zone)
                .toList();
        return zones.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        plan.actions.size() == 1
                                ? msg("The action would not pay at the lowest saving.")
                                : msg(
                                        "{count, plural, one {The action} other {The actions}} in {zones} would not pay at the lowest saving.",
                                        zones.size(),
                                        list(zones)));
    }

    Optional<Message> shortfall() {
        return plan.shortfall < 0.5
                ? Optional.empty()
                : Optional.of(msg(
                        "So many packages give nearly the same value for money that not every choice was tried. None is better by more than {value}.",
                        money(Math.ceil(plan.shortfall))));
    }

    List<Message> assumptions() {
        return plan.actions.stream()
                .flatMap(action -> action.parts().stream())
                .flatMap(part -> part.remedy().assumptionMessages().stream())
                .distinct()
                .limit(6)
                .toList();
    }

    Optional<Message> leftOut() {
        List<String> doubtful = plan.zones.stream()
                .filter(ZoneChoices::isInDoubt)
                .map(ZoneChoices::name)
                .toList();
        List<String> lacking = plan.lacks().stream()
                .filter(lack -> !lack.isDoubt())
                .map(ZoneChoices.Lack::zone)
                .distinct()
                .toList();
        List<Message> text = new ArrayList<>();
        if (!doubtful.isEmpty()) {
            text.add(msg(
                    "{zones} {count, plural, one {is in doubt, and gets} other {are in doubt, and get}} no action.",
                    list(doubtful),
                    doubtful.size()));
        }
        if (!lacking.isEmpty() && plan.actions.isEmpty()) {
            text.add(msg("Work may pay in {zones}, where a price or a measurement is lacking.", list(lacking)));
            text.add(commonestLack());
        } else if (!lacking.isEmpty()) {
            text.add(msg("More may pay in {zones}, where a price or a measurement is lacking.", list(lacking)));
        }
        return text.isEmpty()
                ? Optional.empty()
                : Optional.of(Message.sentences(
                        Message.sentences(text), msg("The plan lists this under “To measure next”.")));
    }

    private Message commonestLack() {
        return Collections.max(
                        plan.lacks().stream()
                                .filter(lack -> !lack.isDoubt())
                                .collect(Collectors.groupingBy(
                                        lack -> lack.finding().wording(), LinkedHashMap::new, Collectors.counting()))
                                .entrySet(),
                        Map.Entry.comparingByValue())
                .getKey();
    }

    Optional<Message> gap() {
        return EconomicGap.of(plan).map(gap -> Message.sentences(leakageToday(gap), progress(gap)));
    }

    private Message leakageToday(EconomicGap gap) {
        Message leakage = water(gap.leakage());
        Message level = water(gap.level());
        boolean isOfAllZones = gap.zones() == plan.zones.size();
        if (gap.closedPercent().isEmpty()) {
            return isOfAllZones
                    ? msg(
                            "Today's leakage is about {leakage}, which is not above the economic level of {level}.",
                            leakage,
                            level)
                    : msg(
                            "Today's leakage in the {count} sound zones whose economic level is known is about {leakage}, which is not above the economic level of {level}.",
                            gap.zones(),
                            leakage,
                            level);
        }
        Message above = rounded(gap.gap(), Unit.DAILY_VOLUME);
        return isOfAllZones
                ? msg(
                        "Today's leakage is about {leakage}, which is {gap} above the economic level of {level}.",
                        leakage,
                        above,
                        level)
                : msg(
                        "Today's leakage in the {count} sound zones whose economic level is known is about {leakage}, which is {gap} above the economic level of {level}.",
                        gap.zones(),
                        leakage,
                        above,
                        level);
    }

    private Message progress(EconomicGap gap) {
        if (plan.actions.isEmpty() || gap.closedPercent().isEmpty()) {
            return Message.EMPTY;
        }
        return gap.saved() >= gap.gap()
                ? msg("The plan closes all of that gap.")
                : msg(
                        "The plan closes {percent}% of that gap.",
                        Math.round(gap.closedPercent().getAsDouble()));
    }

    /** The value is linear in the cost of water, so the price at which it vanishes follows from the water's part of it. */
    Optional<Message> price() {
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
        if (margin > 0) {
            long fall = Math.min(100, Math.round(margin));
            return Optional.of(
                    judged.size() == 1
                            ? msg(
                                    "The cost of water. If saved water were worth {percent}% less than is entered, this would only break even.",
                                    fall)
                            : msg(
                                    "The cost of water. If saved water were worth {percent}% less than is entered, the plan as a whole would only break even.",
                                    fall));
        }
        long rise = Math.round(-margin);
        return Optional.of(
                plan.actions.isEmpty()
                        ? msg(
                                "The cost of water. Saved water would have to be worth {percent}% more for anything to pay.",
                                rise)
                        : msg(
                                "The cost of water. Saved water would have to be worth {percent}% more for this to pay.",
                                rise));
    }

    Optional<Message> moreMoney() {
        Plan.Totals own = Plan.Totals.of(plan.actions);
        Plan.Totals all = plan.allThatPays();
        if (plan.budget.isEmpty() || all.capitalCost() == 0) {
            return Optional.empty();
        }
        return Optional.of(
                all.value().likely() <= own.value().likely() + 1e-6
                        ? msg("Not a larger budget: all that pays is in the plan.")
                        : msg(
                                "A larger budget. All that pays costs {cost}. It would save about {water} in all, and be worth about {value} more than this plan.",
                                money(all.capitalCost()),
                                water(all.dailySaving().likely()),
                                roughMoney(all.value().likely() - own.value().likely())));
    }

    static Message list(List<String> names) {
        return names.size() > MOST_NAMED + 1
                ? msg(
                        "{zones} and {count} more zones",
                        Message.joined(", ", names.subList(0, MOST_NAMED)),
                        names.size() - MOST_NAMED)
                : Message.allOf(names);
    }

    Message money(double amount) {
        return units.quantity(amount, Unit.MONEY);
    }

    Message roughMoney(double amount) {
        return money(round(amount));
    }

    Message water(double daily) {
        return units.quantity(roundAsShown(daily, Unit.DAILY_VOLUME), Unit.DAILY_VOLUME);
    }

    private Message rounded(double amount, Unit unit) {
        return units.bareQuantity(roundAsShown(amount, unit), unit);
    }

    private double roundAsShown(double amount, Unit unit) {
        return units.toMetric(round(units.fromMetric(amount, unit)), unit);
    }

    private static double round(double amount) {
        return BigDecimal.valueOf(amount).round(new MathContext(3)).doubleValue();
    }
}
