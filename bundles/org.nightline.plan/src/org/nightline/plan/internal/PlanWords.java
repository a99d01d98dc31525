package org.nightline.plan.internal;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.nightline.core.rules.Estimates;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.plan.choice.EconomicGap;
import org.nightline.plan.choice.Plan;
import org.nightline.plan.choice.PlanOption;
import org.nightline.plan.choice.Totals;
import org.nightline.plan.choice.ZoneChoices;

/** Words a plan in sentences for the client. */
record PlanWords(Plan plan, DisplayUnits units) {
    static final Message NO_FURTHER_ACTION =
            msg("No further action is recommended beyond those that are already approved.");

    private static final int MOST_NAMED = 4;

    Message headline() {
        if (plan.actions.isEmpty()) {
            return nothing();
        }
        Totals totals = Totals.of(plan.actions);
        return Message.sentences(
                cost(money(totals.capitalCost())), saving(totals), otherBenefits(totals), firstAction());
    }

    private Message cost(Message cost) {
        PlanOption first = plan.actions.getFirst();
        Optional<Message> budget = plan.budgets.remaining().map(this::money);
        boolean isRest = plan.budgets.committed() > 0;
        int zones = zonesOf(plan.actions).size();
        if (plan.actions.size() == 1) {
            return Message.sentences(
                    plan.budgets.isByYear()
                            ? msg(
                                    "Recommended action in {zone} for {year}: {action}.",
                                    first.zone(),
                                    yearOf(first),
                                    first.title())
                            : msg("Recommended action in {zone}: {action}.", first.zone(), first.title()),
                    budget.map(money -> isRest
                                    ? msg("The cost is {cost}, out of the remaining budget of {budget}.", cost, money)
                                    : msg("The cost is {cost}, out of a budget of {budget}.", cost, money))
                            .orElseGet(() -> msg("The cost is {cost}.", cost)));
        }
        return Message.sentences(
                budget.map(money -> isRest
                                ? msg(
                                        "The plan recommends further work in {count, plural, one {# zone} other {# zones}}, at a cost of {cost} out of the remaining budget of {budget}.",
                                        zones,
                                        cost,
                                        money)
                                : msg(
                                        "The plan recommends work in {count, plural, one {# zone} other {# zones}}, at a cost of {cost} out of a budget of {budget}.",
                                        zones,
                                        cost,
                                        money))
                        .orElseGet(() -> msg(
                                "The plan recommends work in {count, plural, one {# zone} other {# zones}}, at a cost of {cost}.",
                                zones,
                                cost)),
                first.year() < plan.actions.getLast().year()
                        ? msg("The work runs from {first} to {last}.", yearOf(first), yearOf(plan.actions.getLast()))
                        : Message.EMPTY);
    }

    private String yearOf(PlanOption action) {
        return String.valueOf(plan.budgets.calendarYear(action.year()));
    }

    /** Returns the names of the zones of some actions, each zone once. */
    static List<String> zonesOf(List<PlanOption> actions) {
        Map<String, String> names = new LinkedHashMap<>();
        actions.forEach(action -> names.put(action.zoneId(), action.zone()));
        return List.copyOf(names.values());
    }

    private Message saving(Totals totals) {
        if (savesNoWater()) {
            return msg(
                    "The work earns revenue and saves no water. Its net present value (NPV) is about {value}.",
                    roughMoney(totals.value().likely()));
        }
        Message water = water(totals.dailySaving().likely());
        OptionalDouble months = PlanOption.paybackMonths(plan.actions);
        if (months.isEmpty()) {
            return msg(
                    "The work is likely to save about {water}, but it does not pay for itself within the appraisal period.",
                    water);
        }
        return months.getAsDouble() < 1
                ? msg("The work is likely to save about {water} and to pay for itself in less than a month.", water)
                : msg(
                        "The work is likely to save about {water} and to pay for itself in about {months, plural, one {one month} other {# months}}.",
                        water,
                        Estimates.wholeMonths(months.getAsDouble()));
    }

    /** Explains a payback that the water alone could not give, as with mains renewal. */
    private Message otherBenefits(Totals totals) {
        double water = plan.actions.stream().mapToDouble(PlanOption::waterValue).sum();
        boolean hasGains = plan.actions.stream()
                .flatMap(action -> action.parts().stream())
                .anyMatch(part -> !part.remedy().gains().isEmpty());
        return hasGains && !savesNoWater() && water < (totals.value().likely() + totals.capitalCost()) / 2
                ? msg(
                        "Most of the return comes from benefits other than water, such as avoided bursts, energy or revenue.")
                : Message.EMPTY;
    }

    private boolean savesNoWater() {
        return plan.actions.stream()
                .flatMap(action -> action.parts().stream())
                .allMatch(part -> part.remedy().isRevenue());
    }

    private Message firstAction() {
        PlanOption first = plan.actions.getFirst();
        if (plan.actions.size() > 1) {
            return msg("The first priority is {zone}: {action}.", first.zone(), first.title());
        }
        return first.paysAtLow() || savesNoWater()
                ? Message.EMPTY
                : msg(
                        "In the low case it would save only {water}, and would not pay for itself.",
                        water(first.dailySaving().low()));
    }

    private Message nothing() {
        List<PlanOption> candidates = plan.candidates().stream()
                .filter(option -> !plan.decisions.isOut(option))
                .toList();
        Optional<PlanOption> cheapest = candidates.stream()
                .filter(option -> plan.worth(option) > 0)
                .min(Comparator.comparingDouble(PlanOption::capitalCost));
        if (plan.followsApproval()) {
            return Message.sentences(
                    NO_FURTHER_ACTION,
                    cheapest.map(option -> msg(
                                    "The remaining budget is too small for the cheapest worthwhile option, which costs {cost} and is in {option}.",
                                    money(option.capitalCost()),
                                    named(option)))
                            .orElse(Message.EMPTY));
        }
        if (cheapest.isPresent()) {
            return msg(
                    "The budget is too small for any option with a positive net present value (NPV). The cheapest such option costs {cost} and is in {option}.",
                    money(cheapest.get().capitalCost()),
                    named(cheapest.get()));
        }
        if (candidates.stream().anyMatch(option -> option.value().likely() > 0)) {
            return msg(
                    "No option has a positive net present value (NPV) in the low case, by which the actions are chosen.");
        }
        if (!candidates.isEmpty()) {
            PlanOption best = Collections.max(candidates, Comparator.comparingDouble(PlanWords::margin));
            return msg(
                    "At these prices, none of the costed options has a positive net present value (NPV). The option closest to breaking even is in {option}, and would lose about {loss}.",
                    named(best),
                    roughMoney(-best.value().likely()));
        }
        if (!plan.candidates().isEmpty()) {
            return msg("No action is recommended, because every option has been excluded.");
        }
        if (plan.zones.stream().allMatch(zone -> zone.isLeftOutFor(ZoneChoices.Reason.OLD_READINGS))) {
            return msg(
                    "No action can be recommended, because the readings end more than {days} days before the latest in the project.",
                    ZoneChoices.OLD_DAYS);
        }
        if (plan.zones.stream().allMatch(zone -> zone.isLeftOutFor(ZoneChoices.Reason.FAILED_CHECK))) {
            return msg(
                    "No action can be recommended, because the night flow fails a data check and so does not show the leakage. No money should be committed on the basis of the night flow.");
        }
        if (plan.zones.stream().allMatch(zone -> zone.isLeftOutFor(ZoneChoices.Reason.INTERMITTENT_SUPPLY))) {
            return msg(
                    "No leakage work can be recommended from the night flow, because the supply is intermittent. Non-revenue water (NRW), from inflow and billing, shows the losses instead.");
        }
        return plan.lacks().isEmpty()
                ? msg("No action is needed, because the readings show no leakage that could be reduced.")
                : msg("No action can be recommended yet, because data that is needed to cost the options is missing.");
    }

    /** Returns the net present value as a share of the value of the water saved, which is largest for the option closest to breaking even. */
    private static double margin(PlanOption option) {
        return option.value().likely() / Math.max(1e-9, option.waterValue());
    }

    /** Returns a label for an option that names its zone. */
    static Message named(PlanOption option) {
        return msg("{zone} ({action})", option.zone(), option.title());
    }

    Message range() {
        Totals totals = Totals.of(plan.actions);
        return Message.sentences(
                savesNoWater()
                        ? Message.EMPTY
                        : msg(
                                "The saving ranges from {low} in the low case to {high} in the high case.",
                                water(totals.dailySaving().low()),
                                water(totals.dailySaving().high())),
                msg(
                        "The net present value (NPV) ranges from {low} to {high}.",
                        roughMoney(totals.value().low()),
                        roughMoney(totals.value().high())),
                unsure().orElse(
                                plan.actions.size() == 1
                                        ? msg("The NPV is positive even in the low case.")
                                        : msg("Every action has a positive NPV even in the low case.")));
    }

    Optional<Message> unsure() {
        List<String> zones = zonesOf(
                plan.actions.stream().filter(action -> !action.paysAtLow()).toList());
        return zones.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        plan.actions.size() == 1
                                ? msg("In the low case, the action would not pay for itself.")
                                : msg(
                                        "{count, plural, one {In the low case, the action in {zones} would not pay for itself.} other {In the low case, the actions in {zones} would not pay for themselves.}}",
                                        zones.size(),
                                        list(zones)));
    }

    Optional<Message> shortfall() {
        List<String> crowded = plan.years.getFirst().zones.stream()
                .filter(choices -> !choices.packages.isComplete())
                .map(choices -> choices.zone.name())
                .toList();
        if (!crowded.isEmpty()) {
            return Optional.of(msg(
                    "So many remedies combine in {zones} that not every package was tested. A better plan may exist.",
                    list(crowded)));
        }
        double shortfall =
                plan.years.stream().mapToDouble(year -> year.shortfall).sum();
        return shortfall < 0.5
                ? Optional.empty()
                : Optional.of(msg(
                        "Many options give nearly the same value for money, so not every combination was tested. No other combination could raise the net present value (NPV) by more than {value}.",
                        money(Math.ceil(shortfall))));
    }

    List<Message> assumptions() {
        return plan.actions.stream()
                .flatMap(action -> action.parts().stream())
                .flatMap(part -> part.remedy().assumptionMessages().stream())
                .distinct()
                .limit(12)
                .toList();
    }

    Optional<Message> leftOut() {
        List<String> doubtful = leftOutFor(ZoneChoices.Reason.FAILED_CHECK);
        List<String> old = leftOutFor(ZoneChoices.Reason.OLD_READINGS);
        List<String> lacking = leftOutFor(ZoneChoices.Reason.MISSING_DATA);
        List<Message> text = new ArrayList<>();
        if (!doubtful.isEmpty()) {
            boolean earnsRevenue = plan.actions.stream()
                    .anyMatch(action -> plan.zoneOf(action).isLeftOutFor(ZoneChoices.Reason.FAILED_CHECK));
            text.add(
                    earnsRevenue
                            ? msg(
                                    "No leakage work is recommended for {zones}, because {count, plural, one {the zone fails} other {these zones fail}} a data check.",
                                    list(doubtful),
                                    doubtful.size())
                            : msg(
                                    "No action is recommended for {zones}, because {count, plural, one {the zone fails} other {these zones fail}} a data check.",
                                    list(doubtful),
                                    doubtful.size()));
        }
        List<String> intermittent = leftOutFor(ZoneChoices.Reason.INTERMITTENT_SUPPLY);
        if (!intermittent.isEmpty()) {
            text.add(msg(
                    "No leakage work is recommended for {zones}, because night flow does not measure leakage where the supply is intermittent.",
                    list(intermittent)));
        }
        if (!old.isEmpty()) {
            text.add(msg(
                    "No action is recommended for {zones}, whose readings end more than {days} days before the latest in the project.",
                    list(old),
                    ZoneChoices.OLD_DAYS));
        }
        if (!lacking.isEmpty() && plan.actions.isEmpty()) {
            text.add(msg("Work may be worthwhile in {zones}, but a price or a measurement is missing.", list(lacking)));
            text.add(commonestLack());
        } else if (!lacking.isEmpty()) {
            text.add(msg(
                    "Further work may be worthwhile in {zones}, but a price or a measurement is missing.",
                    list(lacking)));
        }
        return text.isEmpty()
                ? Optional.empty()
                : Optional.of(Message.sentences(
                        Message.sentences(text),
                        msg("See “Missing data” in the plan.").inReports(msg("See “Data quality”."))));
    }

    private List<String> leftOutFor(ZoneChoices.Reason reason) {
        return plan.lacks().stream()
                .filter(lack -> lack.reason() == reason)
                .map(ZoneChoices.Lack::zone)
                .distinct()
                .toList();
    }

    private Message commonestLack() {
        return Collections.max(
                        plan.lacks().stream()
                                .filter(lack -> lack.reason() == ZoneChoices.Reason.MISSING_DATA)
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
                            "Current leakage is about {leakage}, which does not exceed the economic level of leakage (ELL) of {level}.",
                            leakage,
                            level)
                    : msg(
                            "The economic level of leakage (ELL) is known for {count, plural, one {one operable zone} other {# operable zones}}. Current leakage there is about {leakage}, which does not exceed the ELL of {level}.",
                            gap.zones(),
                            leakage,
                            level);
        }
        Message above = water(gap.gap());
        return isOfAllZones
                ? msg(
                        "Current leakage is about {leakage}, which is about {gap} above the economic level of leakage (ELL) of {level}.",
                        leakage,
                        above,
                        level)
                : msg(
                        "The economic level of leakage (ELL) is known for {count, plural, one {one operable zone} other {# operable zones}}. Current leakage there is about {leakage}, which is about {gap} above the ELL of {level}.",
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
                ? msg("The recommended work closes all of this gap.")
                : msg(
                        "The recommended work closes {percent}% of this gap.",
                        Math.round(gap.closedPercent().getAsDouble()));
    }

    /** Says at what cost of water the work breaks even. The net present value is linear in that cost. */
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
        if (water <= 0 || plan.actions.isEmpty() && plan.followsApproval()) {
            return Optional.empty();
        }
        double margin = 100 * Totals.of(judged).value().likely() / water;
        if (margin > 100) {
            return Optional.of(msg("The recommended work would pay for itself even if the water saved had no value."));
        }
        if (margin > 0) {
            long fall = Math.round(margin);
            return Optional.of(msg(
                    "The value of the savings depends on the cost of water. If that cost were {percent}% lower, the recommended work would only break even.",
                    fall));
        }
        long rise = Math.round(-margin);
        return Optional.of(
                plan.actions.isEmpty()
                        ? msg(
                                "The cost of water would have to be {percent}% higher for any option to break even.",
                                rise)
                        : msg(
                                "The cost of water would have to be {percent}% higher for the recommended work to break even.",
                                rise));
    }

    static Message list(List<String> names) {
        return names.size() > MOST_NAMED + 1
                ? msg(
                        "{zones} and {count, plural, one {# other zone} other {# other zones}}",
                        Message.joined(", ", names.subList(0, MOST_NAMED)),
                        names.size() - MOST_NAMED)
                : Message.allOf(names);
    }

    Message money(double amount) {
        return units.quantity(amount, Unit.MONEY);
    }

    Message roughMoney(double amount) {
        return units.quantity(amount, Estimates.MONEY);
    }

    Message water(double daily) {
        return units.quantity(daily, Estimates.WATER);
    }
}
