package org.nightline.nightflow.internal;

import static org.nightline.core.text.Message.msg;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.rules.NightWindow;
import org.nightline.core.rules.TimeOfDay;
import org.nightline.core.series.LocalClock;
import org.nightline.core.series.Series;
import org.nightline.nightflow.events.HourlyFlows;

/** Detects readings that are valid but do not suit the minimum night flow method. It warns, and excludes nothing. */
record MethodSuitability(HourlyFlows hourly, NightWindow window, Optional<Series> azp) {
    /** A flow under this share of the day's mean is as good as none. */
    private static final double NO_FLOW = 0.05;

    /** The hours for which a small zone may draw nothing at night. Without a logged pressure, only a longer spell counts as a shut-off. */
    private static final int LONGEST_SLEEP = 8;

    /** How far the lowest flow outside the window must lie below that inside it. */
    private static final double CLEARLY = 0.93;

    void addTo(Result.Builder result) {
        int days = 0;
        int shut = 0;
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
                shut += hourly.flow(row, lowest) < NO_FLOW * sum / known && isShut(row, NO_FLOW * sum / known) ? 1 : 0;
                if (inside - hourly.flow(row, lowest) > (1 - CLEARLY) * Math.abs(inside)) {
                    outside++;
                    lowestHours[hourly.hourOf(lowest)]++;
                }
            }
        }
        if (shut > 0 && 3 * shut >= days && (shut > 1 || days == 1) || isOftenDry()) {
            result.doubt(
                    msg("intermittent supply"),
                    Finding.warning(
                                    msg("The supply appears to be intermittent, because there is no flow or no pressure for several hours on many days.")
                                            .followedBy(
                                                    msg(
                                                            "The minimum night flow (MNF) does not measure leakage in such a zone. The zone should be logged while it is kept under pressure, or assessed with a water balance that allows for its hours of supply.")))
                            .aboutReadings());
        } else if (2 * outside > days) {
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

    private boolean isShut(int row, double none) {
        int hours = 0;
        int byDay = 0;
        for (int column = 0; column < 24; column++) {
            if (Math.abs(hourly.flow(row, column)) < none) {
                hours++;
                byDay += hourly.hourOf(column) >= 8 && hourly.hourOf(column) < 21 ? 1 : 0;
            }
        }
        return azp.isEmpty() && (hours > LONGEST_SLEEP || byDay >= 3);
    }

    /** Whether the AZP has next to no pressure for a twelfth of the time, and that more than once in a longer record. */
    private boolean isOftenDry() {
        return azp.filter(series -> {
                    double high = 0;
                    for (int i = 0; i < series.size(); i++) {
                        high = Math.max(high, series.value(i));
                    }
                    double none = Math.min(3, high / 8);
                    int dry = 0;
                    int spells = 0;
                    for (int i = 0; i < series.size(); i++) {
                        dry += series.value(i) < none ? 1 : 0;
                        spells += series.value(i) < none && (i == 0 || series.value(i - 1) >= none) ? 1 : 0;
                    }
                    return 12 * dry >= series.size() && spells >= Math.min(3, hourly.days() / 2) && dry > 0;
                })
                .isPresent();
    }
}
