package org.nightline.plan.choice;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The sum of some options.
 *
 * @param year of the years in which they start, the one in which they save most. A repeated survey so counts once.
 * @param dailySaving in that year
 */
public record Totals(double capitalCost, int year, PlanOption.Estimate dailySaving, PlanOption.Estimate value) {
    public static Totals of(List<PlanOption> options) {
        int last = options.stream().mapToInt(PlanOption::year).max().orElse(0);
        int best = IntStream.rangeClosed(0, last)
                .boxed()
                .max(Comparator.comparingDouble(
                        year -> last == 0 ? 0 : savingIn(year, options).likely()))
                .orElseThrow();
        return new Totals(
                options.stream().mapToDouble(PlanOption::capitalCost).sum(),
                best,
                savingIn(best, options),
                PlanOption.Estimate.sum(options, PlanOption::value));
    }

    public static PlanOption.Estimate savingIn(int year, List<PlanOption> options) {
        return PlanOption.Estimate.sum(options, option -> option.savings().in(year - option.year()));
    }
}
