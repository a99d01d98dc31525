package org.nightline.programme.progress;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.nightline.core.Action;
import org.nightline.core.Baseline;
import org.nightline.core.Snapshot;

/** The volume that should be saved in each month: an entered target, or else the approved forecasts. */
sealed interface Target {
    /** In m³, or NaN where there is no target. */
    double volume(Period period);

    static Target of(Snapshot utility, List<Action> actions, Baseline baseline) {
        int start = ZoneLosses.day(baseline.to());
        return utility.find(ProgressSettings.TARGET)
                .<Target>map(daily -> new Entered(
                        daily,
                        start,
                        ProgressSettings.date(utility, ProgressSettings.TARGET_DATE)
                                .map(ZoneLosses::day)
                                .orElse(start)))
                .orElseGet(() -> Forecasts.of(actions, start));
    }

    /** A daily saving that rises evenly from the baseline's last day to the day on which it is due. */
    record Entered(double daily, int start, int due) implements Target {
        @Override
        public double volume(Period period) {
            return IntStream.rangeClosed(period.from(), period.to())
                    .mapToDouble(day -> day >= due ? daily : daily * (day - start) / (due - start))
                    .sum();
        }
    }

    /** Each forecast counts from the day after its action was due, for as long as its saving was expected to last. */
    record Forecasts(List<Expected> savings) implements Target {
        record Expected(double daily, long from, long to) {}

        static Forecasts of(List<Action> actions, int baselineEnd) {
            List<Expected> savings = new ArrayList<>();
            for (Action action : actions) {
                // Work that was finished by the end of the baseline is not an improvement on it.
                boolean counts = action.status() != Action.Status.DROPPED
                        && action.actual()
                                .finish()
                                .filter(finish -> finish.toEpochDay() <= baselineEnd)
                                .isEmpty();
                action.forecast()
                        .filter(forecast -> counts)
                        .ifPresent(forecast -> action.dueDate()
                                .or(action.actual()::finish)
                                .ifPresent(due -> savings.add(new Expected(
                                        forecast.dailySaving().likely(),
                                        due.toEpochDay() + 1,
                                        due.toEpochDay()
                                                + Math.round(365.25 * Math.min(forecast.lifeYears(), 1000))))));
            }
            return new Forecasts(savings);
        }

        @Override
        public double volume(Period period) {
            return savings.isEmpty()
                    ? Double.NaN
                    : savings.stream()
                            .mapToDouble(each -> each.daily * period.daysWithin(each.from, each.to))
                            .sum();
        }
    }
}
