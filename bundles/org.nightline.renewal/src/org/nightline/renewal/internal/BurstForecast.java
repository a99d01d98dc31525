package org.nightline.renewal.internal;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.nightline.core.map.UtilityMap;

/**
 * Each main's expected bursts in the year after a record.
 *
 * <p>A cohort's rate is r = (n + 3) ÷ (Σe + 3/m), with n its bursts, e the exposure in km·years and m the rate of its
 * material, which is drawn towards the network's in the same way. A main's rate is r (a + n) ÷ (a + r e), where a is the
 * shape of the negative binomial distribution that fits the mains' counts best.
 */
final class BurstForecast {
    /** With fewer, the cohorts' rates would be mostly chance. */
    static final int LEAST_BURSTS = 30;

    private static final double PRIOR_BURSTS = 3;
    private static final Map<UtilityMap, Map<List<LocalDate>, BurstForecast>> KNOWN =
            Collections.synchronizedMap(new WeakHashMap<>());

    final int[] counts;
    final double[] exposures;
    /** In bursts for each km and year. They are NaN where there are too few bursts. */
    final double[] rates;

    final double shape;

    BurstForecast(BurstRecord record) {
        counts = record.counts();
        exposures = record.exposures();
        rates = new double[counts.length];
        if (total() < LEAST_BURSTS || Arrays.stream(exposures).sum() <= 0) {
            Arrays.fill(rates, Double.NaN);
            shape = Double.NaN;
            return;
        }
        MainColumns mains = MainColumns.of(record.map());
        double network = total() / Arrays.stream(exposures).sum();
        double[] ofMaterial = drawnTowards(mains.material, main -> network);
        double[] ofCohort = drawnTowards(mains.cohort, main -> ofMaterial[main]);
        shape = bestShape(ofCohort);
        Arrays.setAll(
                rates, main -> ofCohort[main] * (shape + counts[main]) / (shape + ofCohort[main] * exposures[main]));
    }

    /** The plan asks for the utility's forecast once for each zone, so it is kept for as long as its map is. */
    static BurstForecast of(BurstRecord record) {
        Map<List<LocalDate>, BurstForecast> ofMap = KNOWN.computeIfAbsent(record.map(), map -> new HashMap<>());
        synchronized (ofMap) {
            if (ofMap.size() > 8) {
                ofMap.clear();
            }
            return ofMap.computeIfAbsent(List.of(record.from(), record.to()), period -> new BurstForecast(record));
        }
    }

    int total() {
        return Arrays.stream(counts).sum();
    }

    boolean isKnown() {
        return !Double.isNaN(shape);
    }

    /** Returns the rate of each main's group, drawn towards a wider rate as if that had three bursts of its own. */
    private double[] drawnTowards(int[] group, IntToDoubleFunction wider) {
        double[][] sums = new double[Arrays.stream(group).max().orElse(0) + 1][2];
        for (int main = 0; main < counts.length; main++) {
            double[] sum = sums[group[main]];
            sum[0] += counts[main];
            sum[1] += exposures[main];
        }
        return IntStream.range(0, counts.length)
                .mapToDouble(main -> {
                    double[] sum = sums[group[main]];
                    return (sum[0] + PRIOR_BURSTS) / (sum[1] + PRIOR_BURSTS / wider.applyAsDouble(main));
                })
                .toArray();
    }

    private double bestShape(double[] cohortRates) {
        return Math.exp(new BrentOptimizer(1e-3, 1e-3)
                .optimize(
                        new MaxEval(200),
                        new UnivariateObjectiveFunction(log -> logLikelihood(Math.exp(log), cohortRates)),
                        GoalType.MAXIMIZE,
                        new SearchInterval(Math.log(0.05), Math.log(1000)))
                .getPoint());
    }

    /** Leaves out the terms that do not depend on the shape. */
    private double logLikelihood(double a, double[] cohortRates) {
        double sum = 0;
        for (int main = 0; main < counts.length; main++) {
            double mean = cohortRates[main] * exposures[main];
            sum -= a * Math.log1p(mean / a);
            for (int k = 0; k < counts[main]; k++) {
                sum += Math.log((a + k) / (a + mean));
            }
        }
        return sum;
    }
}
