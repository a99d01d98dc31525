package org.nightline.plan.internal;

import static org.nightline.core.text.Message.msg;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.nightline.core.results.Table;
import org.nightline.core.rules.Estimates;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.plan.choice.Plan;
import org.nightline.plan.choice.PlanOption;
import org.nightline.plan.choice.ZoneChoices;

/**
 * The tables of a plan that are narrow enough for a report.
 *
 * @param alone whether the plan is of one zone, whose name then needs no column
 */
record PrintedTables(Plan plan, DisplayUnits units, boolean alone) {
    private static final int MOST_ZONES = 25;

    /** Tabulates the missing data, with one row for all the zones that miss the same thing. A report lists failed checks itself. */
    Table missingData() {
        List<List<ZoneChoices.Lack>> groups = List.copyOf(plan.lacks().stream()
                .filter(lack -> lack.reason() != ZoneChoices.Reason.FAILED_CHECK)
                .collect(Collectors.groupingBy(
                        lack -> List.of(lack.subject(), lack.finding().wording()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
        ToDoubleFunction<List<ZoneChoices.Lack>> atStake =
                group -> group.stream().mapToDouble(ZoneChoices.Lack::atStake).sum();
        return Table.of("lacking", msg("Missing data"), groups)
                .message("zones", msg("Zones, largest possible saving first"), PrintedTables::zonesOf)
                .message(
                        "subject",
                        msg("Option or check"),
                        group -> group.getFirst().subject())
                .number("dailySaving", msg("Possible saving"), Estimates.WATER, atStake)
                .message(
                        "lack",
                        msg("Missing data"),
                        group -> group.getFirst().finding().wording())
                .build();
    }

    Table options(Message title, List<PlanOption> options) {
        Table.Builder<PlanOption> table = Table.of("recommended", title, options);
        if (!alone) {
            table.text("zone", msg("Zone"), PlanOption::zone);
        }
        table.message("action", msg("Action"), PlanOption::title);
        if (plan.budgets.isByYear()) {
            table.number("year", msg("Year"), Unit.CALENDAR_YEAR, option -> plan.budgets.calendarYear(option.year()));
        }
        return table.number("capitalCost", msg("Cost"), Unit.MONEY, PlanOption::capitalCost)
                .number(
                        "dailySaving",
                        msg("Likely saving"),
                        Estimates.WATER,
                        option -> option.dailySaving().likely())
                .message("range", msg("Low to high case"), this::savingRange)
                .number(
                        "netPresentValue",
                        msg("NPV"),
                        Estimates.MONEY,
                        option -> option.value().likely())
                .number(
                        "paybackMonths",
                        msg("Payback"),
                        Estimates.MONTHS,
                        option -> PlanOption.paybackMonths(List.of(option)).orElse(Double.NaN))
                .build();
    }

    private Message savingRange(PlanOption option) {
        if (option.dailySaving().low() == option.dailySaving().high()) {
            return units.bareQuantity(option.dailySaving().low(), Estimates.WATER);
        }
        return Message.joined(
                "–",
                List.of(
                        units.bareQuantity(option.dailySaving().low(), Estimates.WATER),
                        units.bareQuantity(option.dailySaving().high(), Estimates.WATER)));
    }

    private static Message zonesOf(List<ZoneChoices.Lack> group) {
        Message named = Message.joined(
                ", ",
                group.stream().limit(MOST_ZONES).map(ZoneChoices.Lack::zone).toList());
        return group.size() > MOST_ZONES ? msg("{zones} and {count} more", named, group.size() - MOST_ZONES) : named;
    }
}
