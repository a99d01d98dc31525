package org.nightline.core.savings;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.nightline.core.rules.Statistics;

/**
 * The nights that stand for a zone's leakage before or after some work.
 *
 * @param days counted from 1970, the earliest first
 */
public record ComparedNights(DailyLeakage source, List<Integer> days) {
    public ComparedNights {
        days = List.copyOf(days);
    }

    /**
     * Takes the valid nights that are nearest to one day, on the way to another. They lie within twice their number of
     * days, so that a missing night is replaced by a neighbour and never by one of another season.
     *
     * @param step 1 to go forward, or −1 to go back
     */
    static ComparedNights nearest(DailyLeakage source, int from, int limit, int step, int count) {
        List<Integer> days = new ArrayList<>();
        for (int day = from; step * (limit - day) >= 0 && days.size() < count; day += step) {
            if (!days.isEmpty() && Math.abs(day - days.getFirst()) >= 2 * count) {
                break;
            }
            if (source.has(day)) {
                days.add(day);
            }
        }
        return new ComparedNights(source, step > 0 ? days : days.reversed());
    }

    /** Returns the median daily leakage, in m³/day. */
    public double leakage() {
        return median(source::leakage);
    }

    public int first() {
        return days.getFirst();
    }

    public int last() {
        return days.getLast();
    }

    /** Returns the median of the known values, or NaN where fewer than half are known. */
    public double median(IntToDoubleFunction value) {
        double[] known = days.stream()
                .mapToDouble(value::applyAsDouble)
                .filter(Double::isFinite)
                .toArray();
        return 2 * known.length < days.size() ? Double.NaN : Statistics.median(known);
    }
}
