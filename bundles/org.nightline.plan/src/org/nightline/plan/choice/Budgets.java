package org.nightline.plan.choice;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.nightline.core.Action;
import org.nightline.core.Refusal;
import org.nightline.core.Snapshot;
import org.nightline.core.settings.Rows;

/** The money of each year of a plan, and what recorded actions have taken of it. The first year is number 0. */
public final class Budgets {
    private static final int MOST_YEARS = 30;

    /** The years as they were entered. It is empty where there is one budget, or none. */
    private final SortedMap<Integer, Double> entered = new TreeMap<>();

    private final Optional<LocalDate> today;
    private final int firstYear;
    private final double[] money;
    private final double[] committed;

    Budgets(Snapshot input) {
        for (Rows.Row row : input.find(PlanSettings.BUDGETS).orElse(List.of())) {
            int year = (int) row.value(0);
            if (entered.put(year, row.value(1)) != null) {
                throw new Refusal(
                        msg("The year {year} has two budgets.", String.valueOf(year))
                                .followedByInstruction(msg("Give each year once.")),
                        PlanSettings.BUDGETS);
            }
        }
        today = input.projectDate();
        if (isByYear()) {
            // Nothing can be done in a year that has ended, so its money is carried over.
            firstYear =
                    Math.max(entered.firstKey(), today.map(LocalDate::getYear).orElse(0));
            money = new double[Math.max(0, entered.lastKey() - firstYear) + 1];
            entered.forEach((year, amount) -> money[Math.max(0, year - firstYear)] += amount);
        } else {
            firstYear = 0;
            money = new double[] {input.find(PlanSettings.BUDGET).orElse(Double.POSITIVE_INFINITY)};
        }
        if (money.length > MOST_YEARS) {
            throw new Refusal(
                    msg("A plan covers at most {count} years.", MOST_YEARS)
                            .followedByInstruction(msg("Check the years of the budgets.")),
                    PlanSettings.BUDGETS);
        }
        committed = new double[money.length];
        for (Action action : input.actions()) {
            if (paysFor(action)) {
                committed[Math.min(yearOf(action), money.length - 1)] += action.committedCost();
            }
        }
    }

    /** Tells whether an action is paid from these budgets, rather than from those of earlier or later years. */
    private boolean paysFor(Action action) {
        return !isByYear()
                || calendarYearOf(action).stream()
                        .allMatch(year -> year >= entered.firstKey() && year < firstYear + money.length);
    }

    /** An open action that names no year is still to be paid for, so it has none here. */
    private static OptionalInt calendarYearOf(Action action) {
        return action.year().isPresent()
                ? action.year()
                : (action.isOpen() ? action.planned().start() : action.actual().start())
                        .filter(day -> action.status() != Action.Status.IN_PROGRESS).stream()
                                .mapToInt(LocalDate::getYear)
                                .findFirst();
    }

    /** Returns the number of the year in which an action is due. One that is overdue is due in the first. */
    int yearOf(Action action) {
        return isByYear() ? Math.max(0, calendarYearOf(action).orElse(firstYear) - firstYear) : 0;
    }

    /** Returns the years from the start of the plan to a day, which are negative for a day before it. */
    double timeOf(LocalDate day) {
        LocalDate latest = today.orElse(day);
        LocalDate start = isByYear() && firstYear > latest.getYear() ? LocalDate.of(firstYear, 1, 1) : latest;
        return ChronoUnit.DAYS.between(start, day) / 365.25;
    }

    /** Returns the date of the project's latest reading. */
    public Optional<LocalDate> today() {
        return today;
    }

    public boolean isByYear() {
        return !entered.isEmpty();
    }

    public boolean hasEndedYears() {
        return isByYear() && entered.firstKey() < firstYear;
    }

    public int years() {
        return money.length;
    }

    public int calendarYear(int year) {
        return firstYear + year;
    }

    public double of(int year) {
        return money[year];
    }

    public double committed(int year) {
        return committed[year];
    }

    public double committed() {
        return DoubleStream.of(committed).sum();
    }

    /** Returns the money of all years, or nothing where there is no limit. */
    public Optional<Double> total() {
        return Optional.of(DoubleStream.of(money).sum()).filter(Double::isFinite);
    }

    /** Returns what recorded actions leave of the {@link #total}. */
    public Optional<Double> remaining() {
        return total().map(total -> Math.max(0, total - committed()));
    }

    /**
     * Returns what may be spent in a year. Money that approved actions of later years rely on is held back.
     *
     * @param spent by this plan in the years before
     */
    double available(int year, double spent) {
        double balance = -spent;
        double least = Double.POSITIVE_INFINITY;
        for (int each = 0; each < money.length; each++) {
            balance += money[each] - committed[each];
            least = each >= year ? Math.min(least, balance) : least;
        }
        return Math.max(0, least);
    }
}
