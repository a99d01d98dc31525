package org.nightline.pressure.valve;

import org.nightline.core.rules.LeakageLaw;

/**
 * What is known of a zone besides its readings. Pressures and heights are in m.
 *
 * @param azpDrop how far the AZP lies below the inlet
 * @param ratioLimit the most that inlet ÷ outlet may be; infinite where there is no limit
 * @param leastLoss what the valve takes when it is wide open
 */
public record ZoneConditions(
        double azpDrop,
        double criticalDrop,
        LeakageLaw law,
        double minimum,
        double nightMinimum,
        double ratioLimit,
        double leastLoss) {

    public ZoneConditions under(LeakageLaw other) {
        return new ZoneConditions(azpDrop, criticalDrop, other, minimum, nightMinimum, ratioLimit, leastLoss);
    }

    public double minimum(int hour) {
        return hour >= 22 || hour < 5 ? nightMinimum : minimum;
    }
}
