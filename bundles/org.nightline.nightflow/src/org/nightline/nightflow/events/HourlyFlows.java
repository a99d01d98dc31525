package org.nightline.nightflow.events;

import org.nightline.core.series.LocalClock;
import org.nightline.core.series.Series;

/**
 * A zone's hourly mean inflows, in rows of 24 that each end with a night. A row bears the date of that night, since a
 * crew asks in the morning what has happened since the last.
 */
public final class HourlyFlows {
    /** The longest record, twenty years. One wrong time stamp must not make a table of centuries. */
    private static final int MOST_DAYS = 7305;

    final long firstDay;
    final int days;
    private final int endHour;

    /** The flows, row by row; NaN where an hour is not complete. */
    final double[] flows;

    /** @param endHour the hour of the day at which the night ends */
    public HourlyFlows(Series inflow, int endHour) {
        this.endHour = endHour;
        LocalClock clock = inflow.clock();
        long shift = (24L - endHour) * LocalClock.HOUR;
        long lastDay = Math.floorDiv(clock.local(inflow.end(inflow.size() - 1) - 1) + shift, LocalClock.DAY);
        firstDay = Math.max(lastDay - MOST_DAYS, Math.floorDiv(clock.local(inflow.start(0)) + shift, LocalClock.DAY));
        days = (int) (lastDay - firstDay + 1);
        flows = new double[24 * days];
        long origin = firstDay * LocalClock.DAY - shift;
        long from = clock.instant(origin);
        int index = inflow.indexAt(from);
        for (int cell = 0; cell < flows.length; cell++) {
            long to = clock.instant(origin + (cell + 1L) * LocalClock.HOUR);
            double volume = 0;
            long covered = 0;
            for (; index < inflow.size() && inflow.start(index) < to; index++) {
                long seconds = Math.min(to, inflow.end(index)) - Math.max(from, inflow.start(index));
                volume += inflow.value(index) * seconds;
                covered += seconds;
                if (inflow.end(index) > to) {
                    break;
                }
            }
            flows[cell] = covered > 0 && covered == to - from ? volume / covered : Double.NaN;
            from = to;
        }
    }

    public int days() {
        return days;
    }

    public long firstDay() {
        return firstDay;
    }

    /** Returns the hour of the day that a column stands for. */
    public int hourOf(int column) {
        return (column + endHour) % 24;
    }

    /** Returns an hour's mean flow, or NaN where the hour is not complete. */
    public double flow(int row, int column) {
        return flows[24 * row + column];
    }

    /** Returns a row's mean flow from one hour of the day until another, or NaN where any of those hours is not complete. */
    public double mean(int row, int fromHour, int toHour) {
        double sum = 0;
        for (int hour = fromHour; hour < toHour; hour++) {
            sum += flow(row, Math.floorMod(hour - endHour, 24));
        }
        return sum / (toHour - fromHour);
    }

    /** Returns the volume from midnight to midnight of an epoch day, in m³, or NaN where any of its hours is not complete. */
    public double volumeOn(long day) {
        long midnight = 24 * (day - firstDay) + 24 - endHour;
        double volume = midnight < 0 || midnight + 24 > flows.length ? Double.NaN : 0;
        for (int hour = 0; hour < 24 && !Double.isNaN(volume); hour++) {
            volume += flows[(int) midnight + hour];
        }
        return volume;
    }
}
