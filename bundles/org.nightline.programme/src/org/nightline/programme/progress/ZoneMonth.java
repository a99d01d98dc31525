package org.nightline.programme.progress;

/**
 * One zone in one month. Volumes are in m³, and a line that is not known is NaN.
 *
 * @param avoidedRise what the baseline would have risen by, at the zone's measured rate of rise
 * @param pressureEffect what it would have risen by with the month's pressure
 * @param supplyHoursEffect the same for the month's hours of supply
 * @param seasonal what the same comparison gives for this calendar month in the year up to the baseline's end
 * @param saved the baseline less the losses, with those of the three lines that the contract counts
 * @param value of the saved water, in money
 */
record ZoneMonth(
        double baseline,
        double losses,
        double avoidedRise,
        double pressureEffect,
        double supplyHoursEffect,
        double seasonal,
        double saved,
        double value) {
    /** Tells whether the zone has both a baseline and enough data in the month. */
    boolean counts() {
        return !Double.isNaN(saved);
    }
}
