package org.nightline.plan.choice;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.nightline.core.Action;
import org.nightline.core.Remedy;
import org.nightline.core.results.Doubles;
import org.nightline.core.text.Message;

/**
 * An option for one zone: a single remedy, or a package with at most one remedy of each group. An option that the plan
 * chooses is called an action.
 *
 * @param year in which it is carried out, counted from the plan's first, which is 0
 * @param value the net present value at the start of the plan
 * @param waterValue the part of the likely value that is the water saved
 * @param netByYear the likely savings and gains in money, less yearly costs, from its own year on
 */
public record PlanOption(
        String zoneId,
        String zone,
        List<Part> parts,
        int year,
        double capitalCost,
        Savings savings,
        Estimate value,
        double waterValue,
        Doubles netByYear) {
    public record Estimate(double low, double likely, double high) {
        /** An option adds most where the zone's other actions achieve least, so its low case can exceed its likely one. */
        static Estimate around(double low, double likely, double high) {
            return new Estimate(Math.min(low, likely), likely, Math.max(high, likely));
        }

        static Estimate sum(List<PlanOption> options, Function<PlanOption, Estimate> of) {
            Estimate sum = options.stream()
                    .map(of)
                    .reduce(
                            new Estimate(0, 0, 0),
                            (a, b) -> new Estimate(a.low + b.low, a.likely + b.likely, a.high + b.high));
            return around(sum.low, sum.likely, sum.high);
        }
    }

    /** The mean saving of each year from the option's own, in m³/day. */
    public record Savings(Doubles low, Doubles likely, Doubles high) {
        Estimate in(int year) {
            return year >= 0 && year < likely.size()
                    ? new Estimate(low.get(year), likely.get(year), high.get(year))
                    : new Estimate(0, 0, 0);
        }
    }

    /** Returns the saving in its first year, in m³/day. */
    public Estimate dailySaving() {
        Estimate first = savings.in(0);
        return Estimate.around(first.low, first.likely, first.high);
    }

    /** Returns the ids of the remedies, such as "repair+fixed". */
    public String id() {
        return parts.stream().map(part -> part.remedy().id()).collect(Collectors.joining("+"));
    }

    /** Returns the title in the English of the releases, by which JSON and scripts know this option. */
    String code() {
        return parts.stream()
                .map(part -> part.remedy().titleMessage().code())
                .reduce((first, next) -> first + ", and " + asSecondPart(next))
                .orElseThrow();
    }

    /** Returns a label, which a sentence may quote but never continue. */
    public Message title() {
        return parts.stream()
                .map(part -> part.remedy().titleMessage())
                .reduce((first, second) ->
                        msg("{first} + {second}", first, second).coded(code()))
                .orElseThrow();
    }

    /** The released code of a combined option has its second part in lower case, unless that begins with an abbreviation. */
    private static String asSecondPart(String code) {
        return code.length() > 1 && (Character.isLowerCase(code.charAt(1)) || code.charAt(1) == ' ')
                ? code.substring(0, 1).toLowerCase(Locale.ROOT) + code.substring(1)
                : code;
    }

    public boolean paysAtLow() {
        return value.low() > 0;
    }

    /** Returns the record of an option of one remedy as an approved action, with today's forecast. */
    public Action approved(LocalDate today, Budgets budgets) {
        OptionalInt due = budgets.isByYear() ? OptionalInt.of(budgets.calendarYear(year)) : OptionalInt.empty();
        Action.Work work = due.isPresent()
                ? Action.Work.between(LocalDate.of(due.getAsInt(), 1, 1), LocalDate.of(due.getAsInt(), 12, 31))
                : Action.Work.UNKNOWN;
        Remedy remedy = parts.getFirst().remedy();
        double gain = remedy.gains().stream()
                .mapToDouble(each -> each.yearly().likely())
                .sum();
        Estimate saving = dailySaving();
        var forecast = new Action.Forecast(
                new Remedy.Range(saving.low, saving.likely, saving.high),
                remedy.lifeYears(),
                remedy.yearlyCost() - gain,
                value.likely);
        return Action.ofPlan(List.of(remedy.id()), title(), today, due, work.costing(capitalCost), forecast)
                .withNote(remedy.condition().english());
    }

    /** Returns the capital cost of the options of one year of the plan. */
    public static double costIn(int year, List<PlanOption> options) {
        return options.stream()
                .filter(option -> option.year == year)
                .mapToDouble(PlanOption::capitalCost)
                .sum();
    }

    /** Returns the likely net saving in one year of the plan. */
    public static double netIn(int year, List<PlanOption> options) {
        return options.stream()
                .filter(option -> year >= option.year && year < option.year + option.netByYear.size())
                .mapToDouble(option -> option.netByYear.get(year - option.year))
                .sum();
    }

    /**
     * Returns the months from the first of the options until the undiscounted savings cover all of their costs, or nothing
     * if that is after the appraisal period.
     */
    public static OptionalDouble paybackMonths(List<PlanOption> options) {
        int first = options.stream().mapToInt(PlanOption::year).min().orElse(0);
        int end = options.stream()
                .mapToInt(option -> option.year + option.netByYear.size())
                .max()
                .orElse(0);
        double owed = options.stream().mapToDouble(PlanOption::capitalCost).sum();
        for (int year = first; year < end; year++) {
            double net = netIn(year, options);
            if (net > 0 && net >= owed) {
                return OptionalDouble.of(12 * (year - first + owed / net));
            }
            owed -= net;
        }
        return OptionalDouble.empty();
    }
}
