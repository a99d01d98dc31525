package org.nightline.core.assessment;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nightline.core.results.Figure;

/**
 * What a programme will cost and save: the recommended actions, with those that are approved and still open.
 *
 * @param figures the headline figures of the recommended actions
 * @param savings by the id of the zone, in the year in which the programme saves most
 * @param includesApproved whether some of those savings are of actions that were approved before
 */
public record Forecast(List<Figure> figures, List<Year> years, Map<String, Saving> savings, boolean includesApproved) {
    public static final Forecast NONE = new Forecast(List.of(), List.of(), Map.of(), false);

    /**
     * Leakage is the year's mean in m³/day, or NaN where it is not forecast.
     *
     * @param number the calendar year, or the year of the programme from 1 where its budget has no year
     */
    public record Year(int number, double spending, double leakageWithout, double leakageWith) {
        public boolean isCalendarYear() {
            return number > 1000;
        }

        public double saving() {
            return leakageWithout - leakageWith;
        }
    }

    /**
     * Returns the last year whose leakage is forecast, if by then the saving has fallen to less than three quarters of its
     * peak, as it does when the benefit of repairs ends.
     */
    public Optional<Year> fadedYear() {
        List<Year> known =
                years.stream().filter(year -> !Double.isNaN(year.saving())).toList();
        double peak = known.stream().mapToDouble(Year::saving).max().orElse(0);
        return known.reversed().stream().findFirst().filter(last -> last.saving() < 0.75 * peak);
    }

    public Forecast {
        figures = List.copyOf(figures);
        years = List.copyOf(years);
        savings = Map.copyOf(savings);
    }
}
