package org.nightline.plan.internal;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.nightline.core.assessment.Forecast;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Ink;
import org.nightline.core.results.Recommendation;
import org.nightline.core.results.Table;
import org.nightline.core.results.Trace;
import org.nightline.core.rules.Estimates;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.plan.choice.Budgets;
import org.nightline.plan.choice.Plan;
import org.nightline.plan.choice.PlanOption;
import org.nightline.plan.choice.Totals;
import org.nightline.plan.choice.ZoneChoices;

/** The cash flow and the leakage of a programme, year by year: a plan's actions with those that are approved and open. */
final class Outlook {
    /** The rate of rise is not followed for more than this many years after the last budget. */
    private static final int YEARS_AFTER = 3;

    /** Money is not discounted, and leakage is the year's mean in m³/day. NaN is a value that the year does not have. */
    private record Year(
            int year,
            double budget,
            double committed,
            double cost,
            double carriedOver,
            double spending,
            double saved,
            double balance,
            double without,
            double with) {}

    private final List<ZoneChoices> measured;
    private final boolean hasYearlyBudgets;
    private final Message firstYear;
    private final List<Year> years = new ArrayList<>();

    Outlook(Plan plan) {
        measured =
                plan.zones.stream().filter(zone -> zone.leakage().isMeasured()).toList();
        Budgets budgets = plan.budgets;
        hasYearlyBudgets = budgets.isByYear();
        firstYear = budgets.today()
                .filter(day -> hasYearlyBudgets && day.getYear() == budgets.calendarYear(0))
                .map(day -> msg(
                        "The cash flow and the leakage by year count a full year of savings in {year}, although the readings already reach {date}. Less will be saved within that year, and the rest will come later.",
                        String.valueOf(day.getYear()),
                        day))
                .orElse(Message.EMPTY);
        List<PlanOption> all =
                Stream.concat(plan.approved.stream(), plan.actions.stream()).toList();
        List<PlanOption> ofMeasured = all.stream()
                .filter(action -> plan.zoneOf(action).leakage().isMeasured())
                .toList();
        int count = all.stream()
                .mapToInt(action -> action.year() + action.netByYear().size())
                .reduce(budgets.years(), Math::max);
        while (count > budgets.years() + YEARS_AFTER && PlanOption.netIn(count - 1, all) == 0) {
            count--;
        }
        double left = 0;
        double balance = 0;
        for (int year = 0; year < count; year++) {
            boolean hasBudget = year < budgets.years();
            double cost = PlanOption.costIn(year, plan.actions);
            double spending = PlanOption.costIn(year, all);
            double saved = PlanOption.netIn(year, all);
            left += hasBudget ? budgets.of(year) - budgets.committed(year) - cost : Double.NaN;
            balance += saved - spending;
            double without = measured.isEmpty() || year >= budgets.years() + YEARS_AFTER ? Double.NaN : leakageIn(year);
            years.add(new Year(
                    hasYearlyBudgets ? budgets.calendarYear(year) : year + 1,
                    hasBudget ? budgets.of(year) : Double.NaN,
                    hasBudget ? budgets.committed(year) : Double.NaN,
                    hasBudget ? cost : Double.NaN,
                    left,
                    spending,
                    saved,
                    balance,
                    without,
                    Math.max(0, without - Totals.savingIn(year, ofMeasured).likely())));
        }
    }

    private double leakageIn(int year) {
        return measured.stream()
                .mapToDouble(zone -> zone.leakage().most()
                        + zone.leakage().factor() * zone.riseRate().orElse(0) * (year + 0.5))
                .sum();
    }

    /** Says what the years assume. */
    Message basis() {
        return firstYear.isEmpty() ? rise() : Message.sentences(firstYear, rise());
    }

    /** Says what the leakage without the programme rests on. */
    private Message rise() {
        long rising =
                measured.stream().filter(zone -> zone.riseRate().isPresent()).count();
        return measured.isEmpty()
                ? Message.EMPTY
                : msg(
                        "The leakage forecast covers {zones, plural, one {# zone} other {# zones}}."
                                + " {rising, plural, =0 {No rate of rise has been measured, so leakage is assumed to stay level without the programme.}"
                                + " other {Leakage rises at the measured rate in # of them, and is assumed to stay level in any others.}}",
                        measured.size(),
                        rising);
    }

    /** Returns the years as a passage of a report, which draws the leakage itself, beside that of any alternative. */
    Recommendation.Passage passage() {
        Table.Builder<Year> table = Table.of("yearsInBrief", msg("Cash flow and leakage by year"), years)
                .number("year", msg("Year"), Unit.CALENDAR_YEAR, Year::year);
        if (hasYearlyBudgets) {
            table.number("budget", msg("Budget"), Unit.MONEY, Year::budget);
        }
        table.number("spending", msg("Cost"), Unit.MONEY, year -> year.spending > 0 ? year.spending : Double.NaN);
        return new Recommendation.Passage(
                msg("The programme year by year"),
                List.of(Message.sentences(
                        msg(
                                "The costs and savings are those of the likely case, are not discounted, and include any approved actions that are not yet finished."),
                        basis())),
                List.of(),
                List.of(withOutcomes(table)),
                List.of(cashFlow()));
    }

    List<Forecast.Year> forecast() {
        return years.stream()
                .map(year -> new Forecast.Year(year.year, year.spending, year.without, year.with))
                .toList();
    }

    Table table() {
        return withOutcomes(Table.of("years", msg("Years"), years)
                .number("year", msg("Year"), Unit.CALENDAR_YEAR, Year::year)
                .number("budget", msg("Budget"), Unit.MONEY, Year::budget)
                .number("committedCost", msg("Already approved"), Unit.MONEY, Year::committed)
                .number("capitalCost", msg("New actions"), Unit.MONEY, Year::cost)
                .number("carriedOver", msg("Carried over"), Unit.MONEY, Year::carriedOver));
    }

    private static Table withOutcomes(Table.Builder<Year> table) {
        return table.number("netSaving", msg("Net saving"), Estimates.MONEY, Year::saved)
                .number("cumulativeCashFlow", msg("Cumulative cash flow"), Estimates.MONEY, Year::balance)
                .number("leakageWithout", msg("Leakage without the programme"), Estimates.WATER, Year::without)
                .number("leakageWith", msg("Leakage with the programme"), Estimates.WATER, Year::with)
                .build();
    }

    List<Chart> charts() {
        return measured.isEmpty() ? List.of(cashFlow()) : List.of(leakage(), cashFlow());
    }

    private Chart leakage() {
        List<Year> known =
                years.stream().filter(year -> !Double.isNaN(year.without())).toList();
        return Chart.of("leakage", msg("Leakage by year"), axis(), Axis.fromZero(msg("Leakage"), Unit.DAILY_VOLUME))
                .add(trace(msg("Without the programme"), Trace.Style.DASHED, Ink.NEUTRAL, known, Year::without))
                .add(trace(msg("With the programme"), Trace.Style.LINE, Ink.LEAKAGE, known, Year::with))
                .build();
    }

    private Chart cashFlow() {
        return Chart.of("cashFlow", msg("Cash flow"), axis(), Axis.of(msg("Cash flow"), Unit.MONEY))
                .add(trace(msg("Net saving"), Trace.Style.BARS, Ink.AZP, years, Year::saved))
                .add(trace(msg("Cost"), Trace.Style.BARS, Ink.ALERT, years, year -> -year.spending()))
                .add(trace(msg("Cumulative cash flow"), Trace.Style.LINE, Ink.FLOW, years, Year::balance))
                .build();
    }

    private static Axis axis() {
        return Axis.of(msg("Year"), Unit.CALENDAR_YEAR);
    }

    private static Trace trace(
            Message label, Trace.Style style, Ink ink, List<Year> years, ToDoubleFunction<Year> value) {
        return Trace.of(label, style, ink, Doubles.of(years, Year::year), Doubles.of(years, value));
    }
}
