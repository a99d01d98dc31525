package org.nightline.nightflow.internal;

import java.util.stream.IntStream;
import org.nightline.core.Snapshot;
import org.nightline.core.rules.NightUse;
import org.nightline.core.rules.Statistics;
import org.nightline.core.settings.Common;

/**
 * Splits a night flow into use, background leakage and the excess that a survey could find. Flows are in m³/h and
 * pressures in m. Source: the burst and background method, as WRC report TT 152/01 gives it.
 *
 * @param standardBackground background leakage at 50 m
 */
record NightFlowSplit(
        double nightUse,
        double standardBackground,
        double backgroundExponent,
        double standardBurst,
        double burstExponent) {
    static final double STANDARD_PRESSURE = 50;

    static NightFlowSplit of(Snapshot input) {
        double litres = input.find(Common.MAINS_KM).orElse(0.0) * input.get(NightSettings.MAINS_RATE)
                + input.find(Common.CONNECTIONS).orElse(0.0) * input.get(NightSettings.CONNECTION_RATE)
                + input.find(Common.PROPERTIES).orElse(0.0) * input.get(NightSettings.PROPERTY_RATE);
        return new NightFlowSplit(
                NightUse.of(input),
                litres / 1000,
                input.get(NightSettings.BACKGROUND_EXPONENT),
                input.get(NightSettings.BURST_FLOW),
                input.get(NightSettings.BURST_EXPONENT));
    }

    double background(double pressure) {
        return standardBackground * Math.pow(pressure / STANDARD_PRESSURE, backgroundExponent);
    }

    double excess(double flow, double pressure) {
        return flow - nightUse - background(pressure);
    }

    /** Returns the excess of each night, at that night's pressure. */
    double[] excess(Nights nights) {
        return IntStream.range(0, nights.list().size())
                .mapToDouble(i -> excess(nights.list().get(i).flow(), nights.pressure(i)))
                .toArray();
    }

    /** Returns the recoverable night leakage, which is the median excess of the latest nights. */
    double latestExcess(Nights nights) {
        double[] excess = excess(nights);
        return Statistics.median(excess, Math.max(0, excess.length - Nights.LATEST), excess.length);
    }

    /** Returns the number of service-pipe bursts that would give the excess. */
    double bursts(double flow, double pressure) {
        return excess(flow, pressure) / burstFlow(pressure);
    }

    /** Returns the flow of one service-pipe burst. */
    double burstFlow(double pressure) {
        return standardBurst * Math.pow(pressure / STANDARD_PRESSURE, burstExponent);
    }

    /** Returns the leakage of a whole day, in m³/day. */
    double dailyLeakage(double flow, double hourDayFactor) {
        return (flow - nightUse) * hourDayFactor;
    }
}
