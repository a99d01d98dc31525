package org.nightline.plan.internal;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.Optional;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Finding;
import org.nightline.core.rules.Estimates;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.plan.choice.Plan;
import org.nightline.plan.choice.PlanSettings;
import org.nightline.plan.choice.ZoneChoices;

/** Words what bounds a plan: the top-down losses, the actions that are approved already, and the rules of the choice. */
record PlanLimits(Plan plan, Snapshot input) {
    /** Says where the plan counts less leakage than the night flows show. */
    Optional<Message> topDown() {
        return Optional.of(Message.sentences(ofZones(), ofUtility())).filter(text -> !text.isEmpty());
    }

    /** Gives the same with its likely causes, for the plan's own page. */
    Optional<Finding> topDownWarning() {
        return topDown()
                .map(
                        text -> Finding.warning(
                                Message.sentences(
                                        text,
                                        msg(
                                                "Night use may be understated, or a recent burst may not show in the top-down figure yet."))));
    }

    private Message ofZones() {
        List<ZoneChoices> limited = plan.zones.stream()
                .filter(zone -> zone.leakage().ownFactor() < 1)
                .toList();
        return limited.isEmpty()
                ? Message.EMPTY
                : msg(
                        "In {zones}, night flow shows {bottomUp} of leakage, but the bills or the water balance leave room for at most {topDown}. The savings there are scaled down to fit.",
                        PlanWords.list(limited.stream().map(ZoneChoices::name).toList()),
                        water(limited.stream()
                                .mapToDouble(zone -> zone.leakage().bottomUp())
                                .sum()),
                        water(limited.stream()
                                .mapToDouble(zone -> zone.leakage().ownFactor()
                                        * zone.leakage().bottomUp())
                                .sum()));
    }

    private Message ofUtility() {
        double factor = plan.zones.getFirst().leakage().utilityFactor();
        double counted = plan.zones.stream()
                .mapToDouble(zone -> zone.leakage().ownFactor() * zone.leakage().bottomUp())
                .sum();
        return factor < 1
                ? msg(
                        "The zones show {bottomUp} of leakage, but the utility's water balance leaves room for at most {topDown}. The savings in all zones are scaled to {percent}%.",
                        water(counted), water(factor * counted), (long) (100 * factor))
                : Message.EMPTY;
    }

    private Message water(double daily) {
        return input.units().quantity(daily, Estimates.WATER);
    }

    private Message money(double amount) {
        return input.units().quantity(amount, Unit.MONEY);
    }

    boolean isOverspent() {
        return plan.budgets
                .total()
                .filter(total -> plan.budgets.committed() > total + 0.5)
                .isPresent();
    }

    /** Says what the recorded actions have taken. */
    Optional<Message> approved() {
        if (!plan.followsApproval()) {
            return Optional.empty();
        }
        double committed = plan.budgets.committed();
        return Optional.of(plan.budgets
                .total()
                .filter(total -> committed > 0)
                .map(total -> isOverspent()
                        ? msg(
                                "Actions that are already approved cost {cost}, which is more than the budget of {budget}. They are not offered again.",
                                money(committed),
                                money(total))
                        : msg(
                                "Actions that are already approved take {cost} of the budget of {budget}, and are not offered again.",
                                money(committed),
                                money(total)))
                .orElse(msg("Actions that are already approved are not offered again.")));
    }

    /** Says how the actions were chosen, where that is not by the likely values of one year. */
    Optional<Message> method() {
        return Optional.of(Message.sentences(
                        plan.isOnLow ? msg("The actions are chosen by their values in the low case.") : Message.EMPTY,
                        plan.budgets.years() > 1
                                ? msg("The years are chosen in turn, and unspent money is carried over.")
                                : Message.EMPTY))
                .filter(text -> !text.isEmpty());
    }

    /** Warns of budgets that are not used as they were entered. */
    Optional<Finding> budgets() {
        Message text = Message.sentences(
                plan.budgets.isByYear() && input.entered(PlanSettings.BUDGET)
                        ? msg(
                                "{budget} has no effect, because {budgets} has a value.",
                                PlanSettings.BUDGET.quotedLabel(),
                                PlanSettings.BUDGETS.quotedLabel())
                        : Message.EMPTY,
                plan.budgets.hasEndedYears()
                        ? msg(
                                "The latest readings are from {year}, so the unspent money of earlier years is carried over to that year.",
                                String.valueOf(plan.budgets.calendarYear(0)))
                        : Message.EMPTY);
        return Optional.of(text)
                .filter(any -> !any.isEmpty())
                .map(any -> Finding.warning(any).about(PlanSettings.BUDGETS));
    }
}
