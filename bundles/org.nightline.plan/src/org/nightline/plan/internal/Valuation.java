package org.nightline.plan.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.nightline.core.Remedy;
import org.nightline.core.results.Doubles;

/**
 * Values the options of one zone, so that water is saved once. With a leakage L, a flow R that is stopped and a share
 * s, an option saves R + s (L − R) for the life of R. After that life those leaks would have been stopped anyway, so any
 * share saves only s (L − R), whether the option stopped them or not.
 *
 * @param flows all the zone's remedies that stop leaks, costed or not
 * @param discounts a factor for each year of the appraisal
 */
record Valuation(String zoneId, String zone, double leakage, List<Remedy> flows, double waterCost, double[] discounts) {
    PlanOption of(List<PlanOption.Part> parts) {
        List<Remedy> remedies = parts.stream().map(PlanOption.Part::remedy).toList();
        double capital = remedies.stream()
                .mapToDouble(remedy -> remedy.capitalCost().orElseThrow())
                .sum();
        double[] low = savings(remedies, Remedy.Range::low);
        double[] likely = savings(remedies, Remedy.Range::likely);
        double[] high = savings(remedies, Remedy.Range::high);
        double[] costs = new double[discounts.length];
        for (int year = 0; year < costs.length; year++) {
            for (Remedy remedy : remedies) {
                costs[year] += remedy.yearlyCost() * Math.clamp(remedy.lifeYears() - year, 0, 1);
            }
        }
        double spent = capital + present(costs);
        double price = 365 * waterCost;
        return new PlanOption(
                zoneId,
                zone,
                parts,
                capital,
                new PlanOption.Estimate(low[0], likely[0], high[0]),
                new PlanOption.Estimate(
                        price * present(low) - spent, price * present(likely) - spent, price * present(high) - spent),
                price * present(likely),
                Doubles.of(costs.length, year -> price * likely[year] - costs[year]));
    }

    private double present(double[] byYear) {
        double sum = 0;
        for (int year = 0; year < byYear.length; year++) {
            sum += discounts[year] * byYear[year];
        }
        return sum;
    }

    /** Returns the mean daily saving of each year. A remedy's life may end within a year. */
    private double[] savings(List<Remedy> remedies, ToDoubleFunction<Remedy.Range> scenario) {
        double[] byYear = new double[discounts.length];
        for (double from = 0; from < byYear.length; ) {
            double to = Math.floor(from) + 1;
            double gone = 0;
            for (Remedy flow : flows) {
                if (flow.lifeYears() <= from) {
                    gone = Math.max(gone, flow.saving().likely());
                } else {
                    to = Math.min(to, flow.lifeYears());
                }
            }
            double stopped = 0;
            double share = 0;
            for (Remedy remedy : remedies) {
                if (remedy.lifeYears() > from) {
                    to = Math.min(to, remedy.lifeYears());
                    share += remedy.isShare() ? scenario.applyAsDouble(remedy.saving()) : 0;
                    stopped += remedy.isShare() ? 0 : Math.min(leakage, scenario.applyAsDouble(remedy.saving()));
                }
            }
            byYear[(int) from] += (to - from) * (stopped + share * Math.max(0, leakage - Math.max(stopped, gone)));
            from = to;
        }
        return byYear;
    }
}
