package org.nightline.nrw.internal;

import java.util.List;
import java.util.Optional;
import org.nightline.core.Snapshot;
import org.nightline.core.rules.BalanceSettings;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Setting;

/**
 * The water balance of a zone or of several, in m³/day. NaN stands for what is not known.
 *
 * @param realShare the share of an error in the inflow or the billing that goes into the real losses
 */
record Losses(double inflow, double billed, double unbilled, double apparent, double realShare) {
    /**
     * Splits non-revenue water as the water balance does.
     *
     * @param share of the subject's annual volumes that belongs to this inflow
     */
    static Losses of(double inflow, double billed, Snapshot subject, double share) {
        double unbilled = share * unbilledOf(subject).orElse(0.0);
        double percent = subject.find(BalanceSettings.APPARENT_PERCENT).orElse(0.0) / 100;
        return apparentOf(subject)
                .map(volume -> new Losses(inflow, billed, unbilled, share * volume, 1))
                .orElseGet(() ->
                        new Losses(inflow, billed, unbilled, percent * (inflow - billed - unbilled), 1 - percent));
    }

    static Optional<Double> unbilledOf(Snapshot subject) {
        return daily(subject, List.of(BalanceSettings.UNBILLED_METERED, BalanceSettings.UNBILLED_UNMETERED));
    }

    /** Returns the apparent losses where they are given as volumes. */
    static Optional<Double> apparentOf(Snapshot subject) {
        return daily(subject, List.of(BalanceSettings.APPARENT))
                .or(() -> daily(subject, BalanceSettings.APPARENT_PARTS));
    }

    static boolean knowsApparent(Snapshot subject) {
        return subject.entered(BalanceSettings.APPARENT_PERCENT)
                || apparentOf(subject).isPresent();
    }

    private static Optional<Double> daily(Snapshot subject, List<Setting<Double>> annual) {
        return annual.stream()
                .flatMap(part -> subject.find(part).stream())
                .reduce(Double::sum)
                .map(sum -> sum / 365);
    }

    Losses plus(Losses other) {
        double both = inflow + other.inflow;
        return new Losses(
                both,
                billed + other.billed,
                unbilled + other.unbilled,
                apparent + other.apparent,
                both == 0 ? realShare : (realShare * inflow + other.realShare * other.inflow) / both);
    }

    double nonRevenue() {
        return inflow - billed;
    }

    double real() {
        return nonRevenue() - unbilled - apparent;
    }

    /** Zones' meters and billing may share their errors, so the margins apply to the sums and do not shrink with the number of zones. */
    double nonRevenueMargin(Snapshot subject) {
        return Math.hypot(
                        inflow * subject.get(NrwSettings.INFLOW_MARGIN),
                        billed * subject.get(NrwSettings.BILLING_MARGIN))
                / 100;
    }

    double realMargin(Snapshot subject) {
        return realShare * nonRevenueMargin(subject);
    }

    /** Returns a year's value, with apparent losses at the selling price and the rest at the cost of water. */
    double annualValue(Snapshot subject) {
        return 365
                * ((real() + unbilled) * Common.waterCost(subject).orElse(Double.NaN)
                        + (apparent == 0
                                ? 0
                                : apparent * subject.find(Common.SELLING_PRICE).orElse(Double.NaN)));
    }
}
