package org.nightline.locate.loggers;

/**
 * A lasting rise of the inflow. A leak adds about as much in every hour, so each hour of the day is set against the same
 * hour of the days before, and counts for more the less it varies from day to day. Times are instants, in seconds.
 *
 * @param earliest the leak had not begun before this
 * @param latest and had begun by this
 * @param end of the days after it that count: a week at most, and no further than a repair
 * @param flow in m³/h
 * @param error the standard error of the flow
 * @param days how many after it are logged
 * @param lasts whether the days after it stand above those before, to the end of the record
 */
public record InflowRise(
        long start, long earliest, long latest, long end, double flow, double error, int days, boolean lasts) {
    public static final int DAYS = 7;
    public static final int LEAST_DAYS_BEFORE = 2;
    /** A day or two of odd use is far commoner than the scatter of a week suggests. */
    private static final double ENOUGH_DAYS = 3;

    /** Tells whether the rise is so far above the scatter between days that a search of a long record would seldom find it by chance. */
    public boolean standsOut() {
        return lasts && flow > 4.5 * error * Math.sqrt(Math.max(1, ENOUGH_DAYS / days));
    }

    /** Tells whether the rise is significant where its start was given, which needs less evidence than a search. */
    public boolean shows() {
        return flow > 3.5 * error;
    }
}
