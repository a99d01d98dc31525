package org.nightline.locate.search;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.nightline.hydraulics.driven.Conditions;

/** One day, reduced to a steady state for each of the {@link Bands}, with the leaks that the search gives it. */
public final class Day {
    public final LocalDate date;
    final List<Conditions> conditions;
    /** What the loggers would have read in those conditions, and the districts' flows. NaN where that is not known. */
    final double[] observed;
    /** By hour of the clock, then by logger: how far the residual lay from the mean of its band. */
    final double[][] scatter;
    /** In m³/h. */
    final Map<Leak, Double> leaks = new LinkedHashMap<>();

    /** The observed values, less those of the model with the leaks. */
    double[] unexplained = {};
    /** The model's flows, by band and then by link. */
    double[][] flows = {};

    Day(LocalDate date, List<Conditions> conditions, double[] observed, double[][] scatter) {
        this.date = date;
        this.conditions = conditions;
        this.observed = observed;
        this.scatter = scatter;
    }

    public double flow(Leak leak) {
        return leaks.getOrDefault(leak, 0.0);
    }

    static double meanFlow(List<Day> days, Leak leak) {
        return days.stream().mapToDouble(day -> day.flow(leak)).average().orElse(0);
    }

    /** Returns the mean of each value over the days that have it, or NaN where half of them or more do not. */
    static double[] mean(List<Day> days, Function<Day, double[]> values) {
        double[] sums = new double[values.apply(days.getFirst()).length];
        int[] counts = new int[sums.length];
        for (Day day : days) {
            double[] own = values.apply(day);
            for (int i = 0; i < sums.length; i++) {
                if (!Double.isNaN(own[i])) {
                    sums[i] += own[i];
                    counts[i]++;
                }
            }
        }
        for (int i = 0; i < sums.length; i++) {
            sums[i] = 2 * counts[i] > days.size() ? sums[i] / counts[i] : Double.NaN;
        }
        return sums;
    }

    /** Returns the mean conditions of some days, for each band. */
    static List<Conditions> conditions(List<Day> days) {
        return IntStream.range(0, Bands.COUNT)
                .mapToObj(band -> Conditions.mean(
                        days.getFirst().conditions.get(band).hour(),
                        days.stream().map(day -> day.conditions.get(band)).toList()))
                .toList();
    }

    /** Returns the mean flow of the leaks of some days, by pipe. */
    static Map<Integer, Double> leaks(List<Day> days) {
        Map<Integer, Double> flows = new HashMap<>();
        days.forEach(day ->
                day.leaks.forEach((leak, flow) -> flows.merge(leak.place.pipe(), flow / days.size(), Double::sum)));
        return flows;
    }
}
