package org.nightline.nightflow.internal;

import static org.nightline.core.text.Message.msg;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.rules.NightWindow;
import org.nightline.core.rules.TimeOfDay;
import org.nightline.core.series.LocalClock;
import org.nightline.nightflow.events.HourlyFlows;

/** Detects readings that are valid but do not suit the minimum night flow method. It warns, and excludes nothing. */
record MethodSuitability(HourlyFlows hourly, NightWindow window) {
    /** How far the lowest flow outside the window must lie below that inside it. */
    private static final double CLEARLY = 0.93;

    void addTo(Result.Builder result) {
        int days = 0;

        int outside = 0;
        int[] lowestHours = new int[24];
        for (int row = 0; row < hourly.days(); row++) {
            double sum = 0;
            int known = 0;
            int lowest = -1;
            double inside = Double.POSITIVE_INFINITY;
            for (int column = 0; column < 24; column++) {
                double flow = hourly.flow(row, column);
                if (!Double.isNaN(flow)) {
                    sum += flow;
                    known++;
                    lowest = lowest < 0 || flow < hourly.flow(row, lowest) ? column : lowest;
                    inside = flow < inside && isInWindow(hourly.hourOf(column)) ? flow : inside;
                }
            }
            if (known >= 18 && sum > 0 && Double.isFinite(inside)) {
                days++;
                if (inside - hourly.flow(row, lowest) > (1 - CLEARLY) * Math.abs(inside)) {
                    outside++;
                    lowestHours[hourly.hourOf(lowest)]++;
                }
            }
        }
        if (2 * outside > days) {
            int hour = IntStream.range(0, 24)
                    .boxed()
                    .max(Comparator.comparingInt(each -> lowestHours[each]))
                    .orElseThrow();
            result.doubt(
                    msg("time of minimum flow").coded("clock or tank"),
                    Finding.warning(
                                    msg(
                                                    "On {outside} of {days, plural, one {# day} other {# days}}, the lowest flow is outside the night window, mostly at {time}, so the minimum night flow (MNF) is overstated.",
                                                    outside,
                                                    days,
                                                    TimeOfDay.format(hour * LocalClock.HOUR))
                                            .followedBy(
                                                    msg(
                                                            "Either the logger's clock or time zone is wrong, or a tank fills at night. The clock should be corrected, the tank's flow subtracted, or the night window moved.")))
                            .about(NightWindow.START));
        }
    }

    private boolean isInWindow(int hour) {
        int middle = hour * LocalClock.HOUR + LocalClock.HOUR / 2;
        return middle > window.start() && middle < window.end() || middle - LocalClock.DAY > window.start();
    }
}
