package org.nightline.core.rules;

import static org.nightline.core.text.Message.msg;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.nightline.core.Role;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Doubt;
import org.nightline.core.series.LocalClock;
import org.nightline.core.series.Series;
import org.nightline.core.text.Message;

/**
 * How long a zone has water, and at what pressure. A zone is supplied while its AZP is over 2 m. With no AZP logger, it
 * is supplied while it has inflow.
 *
 * @param hours a day, on average
 * @param pressure the mean at the AZP during those hours, where it is logged
 * @param isIntermittent whether the supply is cut as a routine, rather than now and then
 */
public record Supply(double hours, OptionalDouble pressure, boolean isIntermittent) {
    public static final double LEAST_PRESSURE = 2;

    /** The topic of the doubt that keeps an intermittent zone out of night-flow methods. It is no fault in the data. */
    public static final Message INTERMITTENT = msg("intermittent supply");
    /** A flow under this share of the mean is as good as none. */
    private static final double NO_FLOW = 0.05;
    /** The hours for which a small zone may draw nothing at night, although it is under pressure. */
    private static final int LONGEST_SLEEP = 8;

    public static boolean isIntermittence(Doubt doubt) {
        return doubt.topicMessage().equals(INTERMITTENT);
    }

    /** Returns the supply over the whole record, or nothing where neither the AZP nor the inflow is logged. */
    public static Optional<Supply> of(Snapshot zone) {
        return between(zone, Long.MIN_VALUE, Long.MAX_VALUE);
    }

    /** Returns the supply in a period, which is given in seconds of local time. */
    public static Optional<Supply> between(Snapshot zone, long from, long to) {
        return zone.fromReadings(new Period(from, to));
    }

    private record Period(long from, long to) implements Function<Snapshot, Optional<Supply>> {
        @Override
        public Optional<Supply> apply(Snapshot zone) {
            return zone.series(Role.AZP)
                    .flatMap(azp -> ofPressure(azp, from, to))
                    .or(() -> zone.series(Role.INFLOW).flatMap(inflow -> ofInflow(inflow, from, to)));
        }
    }

    /** Returns nothing for a logger that never shows a supply, since that logger has failed. */
    public static Optional<Supply> ofPressure(Series azp, long from, long to) {
        int first = indexAt(azp, from);
        int end = indexAt(azp, to);
        double highest = 0;
        for (int i = first; i < end; i++) {
            highest = Math.max(highest, azp.value(i));
        }
        // Pressures in bar that were taken for metres lie near 2 too, but never fall this far.
        double empty = Math.min(LEAST_PRESSURE, highest / 4);
        double logged = 0;
        double supplied = 0;
        double sum = 0;
        double dry = 0;
        int cuts = 0;
        for (int i = first; i < end; i++) {
            long length = azp.end(i) - azp.start(i);
            logged += length;
            if (azp.value(i) > LEAST_PRESSURE) {
                supplied += length;
                sum += length * azp.value(i);
            } else if (azp.value(i) <= empty) {
                dry += length;
                cuts += i == first || azp.value(i - 1) > empty ? 1 : 0;
            }
        }
        boolean routine = 12 * dry >= logged && cuts >= Math.min(3, (int) (logged / LocalClock.DAY) / 2);
        return supplied == 0
                ? Optional.empty()
                : Optional.of(new Supply(24 * supplied / logged, OptionalDouble.of(sum / supplied), routine));
    }

    /** Returns nothing where no water entered the zone. */
    public static Optional<Supply> ofInflow(Series inflow, long from, long to) {
        int first = indexAt(inflow, from);
        int end = indexAt(inflow, to);
        double logged = 0;
        double volume = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = first; i < end; i++) {
            logged += inflow.end(i) - inflow.start(i);
            least = Math.abs(inflow.value(i)) < least ? Math.abs(inflow.value(i)) : least;
            volume += inflow.value(i) * (inflow.end(i) - inflow.start(i));
        }
        if (!(volume > 0)) {
            return Optional.empty();
        }
        double none = NO_FLOW * volume / logged;
        if (least >= none) {
            return Optional.of(new Supply(24, OptionalDouble.empty(), false));
        }
        var days = new DryDays();
        for (int i = first; i < end; i++) {
            days.add(
                    inflow.clock().local(inflow.start(i)),
                    inflow.end(i) - inflow.start(i),
                    Math.abs(inflow.value(i)) < none);
        }
        boolean routine = days.areRoutine();
        return Optional.of(new Supply(routine ? 24 * (1 - days.dry / logged) : 24, OptionalDouble.empty(), routine));
    }

    private static int indexAt(Series series, long local) {
        return local == Long.MIN_VALUE
                ? 0
                : local == Long.MAX_VALUE
                        ? series.size()
                        : series.indexAt(series.clock().instant(local));
    }

    /** Counts the days on which the inflow stops for longer than a night, or for hours of the daytime. */
    private static final class DryDays {
        private long day = Long.MIN_VALUE;
        private long loggedToday;
        private long dryToday;
        private long dryByDay;
        private int days;
        private int cutDays;
        private int cuts;
        private boolean wasDry;
        private double dry;

        void add(long local, long length, boolean isDry) {
            if (Math.floorDiv(local, LocalClock.DAY) != day) {
                closeDay();
                day = Math.floorDiv(local, LocalClock.DAY);
            }
            loggedToday += length;
            if (isDry) {
                long hour = Math.floorMod(local, LocalClock.DAY) / LocalClock.HOUR;
                dry += length;
                dryToday += length;
                dryByDay += hour >= 8 && hour < 21 ? length : 0;
                cuts += wasDry ? 0 : 1;
            }
            wasDry = isDry;
        }

        private void closeDay() {
            if (loggedToday >= 18 * LocalClock.HOUR) {
                days++;
                cutDays += dryToday > LONGEST_SLEEP * LocalClock.HOUR || dryByDay >= 3 * LocalClock.HOUR ? 1 : 0;
            }
            loggedToday = 0;
            dryToday = 0;
            dryByDay = 0;
        }

        /** One long stop is a dead meter or a repair, however many days it lasts. */
        boolean areRoutine() {
            closeDay();
            return cutDays > 0 && 3 * cutDays >= days && (cutDays > 1 || days == 1) && cuts >= Math.min(3, days / 2);
        }
    }
}
