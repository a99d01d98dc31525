package org.nightline.pressure.design;

import static org.nightline.core.text.Message.msg;

import org.nightline.core.Refusal;
import org.nightline.core.Snapshot;
import org.nightline.core.rules.ServiceLevels;
import org.nightline.core.settings.Common;

/**
 * A first estimate of what a PRV could save, from one reading at the critical point at peak demand. The whole zone is
 * lowered by that reading's surplus S over the minimum, so the share of leakage saved is 1 − ((P − S) ÷ P)^N1, where P is
 * the average pressure.
 *
 * @param surplus in m
 */
public record SpotEstimate(double surplus, double share) {
    /** @throws Refusal where the average pressure is missing, or contradicts the reading */
    public static SpotEstimate of(Snapshot input) {
        double spot = input.get(SiteSettings.SPOT_PRESSURE);
        double average = input.get(Common.AVERAGE_PRESSURE);
        if (spot > average) {
            throw new Refusal(
                    msg(
                            "{spot} is higher than {average}, but the critical point is where the pressure is lowest. Check both values.",
                            SiteSettings.SPOT_PRESSURE.quotedLabel(),
                            Common.AVERAGE_PRESSURE.quotedLabel()),
                    SiteSettings.SPOT_PRESSURE);
        }
        double surplus = spot - input.get(ServiceLevels.MINIMUM);
        return new SpotEstimate(surplus, surplus > 0 ? 1 - Math.pow(1 - surplus / average, input.get(Common.N1)) : 0);
    }

    /** Returns the share in the low case, since one reading seldom catches the true peak or the true critical point. */
    public double lowShare() {
        return share / 2;
    }
}
