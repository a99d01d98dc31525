package org.nightline.pressure.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.results.Table;
import org.nightline.core.units.Unit;

/** Tries a setting on every logged day, since one that suits the mean day can fail on a busy one. */
final class Replay {
    /** Under what a pressure logger can tell, in m. */
    private static final double SLACK = 0.1;

    private Replay() {}

    static void addTo(
            Result.Builder result, Control control, List<LoggedDay> days, Site site, Cancellation cancellation) {
        List<Map.Entry<LoggedDay, Effect>> failed = new ArrayList<>();
        int skipped = 0;
        for (LoggedDay day : days) {
            cancellation.check();
            try {
                Effect effect = Effect.of(control, Hour.of(day, site));
                if (!effect.failing(SLACK).isEmpty()) {
                    failed.add(Map.entry(day, effect));
                }
            } catch (Refusal unusable) {
                skipped++;
            }
        }
        result.add(Figure.of("failedDays", "Logged days that fail", failed.size(), Unit.COUNT)
                        .lowerIsBetter()
                        .note("On which the critical point would miss its minimum."))
                .add(Table.of("failedDays", "Failed days", failed)
                        .date(
                                "date",
                                "Day",
                                each -> LocalDate.parse(each.getKey().name()))
                        .text(
                                "hours",
                                "Hours under the minimum",
                                each -> each.getValue().failing(SLACK).toString())
                        .number(
                                "minimumCriticalPressure",
                                "Lowest critical pressure",
                                Unit.PRESSURE,
                                each -> each.getValue().lowestCritical())
                        .whenEmpty(
                                "No logged day fails: each hour keeps its minimum, or is no worse than without the valve.")
                        .build());
        if (!failed.isEmpty() && days.size() > 1) {
            double lowest = failed.stream()
                    .mapToDouble(each -> each.getValue().lowestCritical())
                    .min()
                    .orElseThrow();
            result.add(Finding.warning(
                            "On %d of the %d logged days this setting would take the critical point under its minimum, down to %s. Design for one of those days, or raise the minimum."
                                    .formatted(
                                            failed.size(),
                                            days.size(),
                                            site.units().format(lowest, Unit.PRESSURE)))
                    .about(ValveSettings.DAY));
        }
        if (skipped > 0) {
            result.add(Finding.warning(
                            "Days on which the setting could not be tried, for want of flow or of a believable head loss: "
                                    + skipped + ".")
                    .aboutReadings());
        }
    }
}
