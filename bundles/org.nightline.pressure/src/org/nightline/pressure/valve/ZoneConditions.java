package org.nightline.pressure.valve;

import org.nightline.core.rules.LeakageLaw;

/**
 * What is known of a zone besides its readings. Heights are in m.
 *
 * @param azpDrop how far the AZP lies below the inlet
 * @param criticalDrops the same for each critical point; it is never changed
 * @param regulated whether a valve or pump already sets the inlet pressure, so that it could also be raised
 */
public record ZoneConditions(
        double azpDrop, double[] criticalDrops, LeakageLaw law, PressureLimits limits, boolean regulated) {

    public ZoneConditions under(LeakageLaw other) {
        return new ZoneConditions(azpDrop, criticalDrops, other, limits, regulated);
    }

    public double azpLoss(Reading reading) {
        return reading.inlet() + azpDrop - reading.azp();
    }

    public double criticalLoss(Reading reading, int point) {
        return reading.inlet() + criticalDrops[point] - reading.criticals()[point];
    }
}
