package org.nightline.plan.internal;

import static org.nightline.core.text.Message.msg;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.core.text.Message;
import org.nightline.plan.choice.Plan;
import org.nightline.plan.choice.PlanOption;
import org.nightline.plan.choice.Totals;

/** Tells the client what the budget leaves undone. */
record BudgetWords(Plan plan, PlanWords words) {
    /** Names the zones that pay but get no work in any year, since a reader would otherwise take them to need none. */
    Optional<Message> unfunded() {
        if (plan.budgets.total().isEmpty() || plan.actions.isEmpty()) {
            return Optional.empty();
        }
        Set<String> funded = Stream.concat(plan.actions.stream(), plan.approved.stream())
                .map(PlanOption::zoneId)
                .collect(Collectors.toSet());
        List<PlanOption> left = plan.candidates().stream()
                .filter(option ->
                        !funded.contains(option.zoneId()) && !plan.decisions.isOut(option) && plan.worth(option) > 0)
                .sorted(Comparator.<PlanOption>comparingDouble(plan::worth).reversed())
                .toList();
        return left.stream()
                .findFirst()
                .map(best -> msg(
                        "Work that would pay for itself in {zones} does not fit in the budget. The most valuable such option is in {option}, and costs {cost}.",
                        PlanWords.list(PlanWords.zonesOf(left)),
                        PlanWords.named(best),
                        words.money(best.capitalCost())));
    }

    Optional<Message> moreMoney() {
        Totals own = Totals.of(plan.actions);
        Totals all = plan.years.getFirst().withoutBudget();
        if (plan.budgets.total().isEmpty() || plan.budgets.years() > 1 || all.capitalCost() == 0) {
            return Optional.empty();
        }
        return Optional.of(
                plan.worth(all.value()) <= plan.worth(own.value()) + 1e-6
                        ? msg("A larger budget would not improve the plan.")
                        : msg(
                                "A budget of {cost} would fund every action with a positive NPV. The total saving would then be about {water}, and the NPV would be about {value} higher.",
                                words.money(all.capitalCost() + plan.budgets.committed()),
                                words.water(all.dailySaving().likely()),
                                words.roughMoney(plan.worth(all.value()) - plan.worth(own.value()))));
    }
}
