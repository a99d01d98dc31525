package org.nightline.pressure.internal;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.nightline.core.Refusal;
import org.nightline.core.results.Finding;
import org.nightline.core.units.Unit;

/**
 * One hour of a zone, as a model of what a valve at its inlet would do. Everything follows from the AZP pressure
 * without iteration, so that is what the searches vary.
 */
final class Hour {
    /** The zone's state. Pressures are in m, and flows in m³/h. */
    record State(double outlet, double azp, double critical, double inflow, double leakage) {}

    private static final int SCAN = 32;
    private static final double MOST_NEGATIVE_LOSS = -1;
    final int index;
    final State present;
    final double use;
    final double azpLoss;
    final double criticalLoss;
    final double minimum;
    private final Site site;
    private final double nightPressure;
    private final double nightLeakage;

    private Hour(LoggedDay day, int index, Site site, double nightPressure, double nightLeakage) {
        this.index = index;
        this.site = site;
        this.nightPressure = nightPressure;
        this.nightLeakage = nightLeakage;
        present = new State(
                day.inlet()[index],
                day.azp()[index],
                day.critical()[index],
                day.inflow()[index],
                leakage(day.azp()[index]));
        use = present.inflow - present.leakage;
        azpLoss = present.outlet + site.azpDrop() - present.azp;
        criticalLoss = present.outlet + site.criticalDrop() - present.critical;
        minimum = site.minimum(index);
    }
    /** @throws Refusal where the day cannot be modelled */
    static List<Hour> of(LoggedDay day, Site site) {
        Periods dry = Periods.where(hour -> day.inflow()[hour] <= 0 || day.azp()[hour] <= 0 || day.inlet()[hour] <= 0);
        if (!dry.isEmpty()) {
            throw new Refusal(
                    "There is no flow or no pressure in the hours " + dry
                            + ", so their friction cannot be found. Check the meter and the loggers, or choose another day.",
                    Finding.READINGS);
        }
        int night = site.nightHour(day.inflow());
        double leakage = day.inflow()[night] - site.independent();
        if (leakage <= 0) {
            throw new Refusal(
                    "The night use and other pressure-independent flow, %s, is not below the night flow, %s, so no leakage is left for a valve to cut. Check the night use."
                            .formatted(
                                    site.units().format(site.independent(), Unit.FLOW),
                                    site.units().format(day.inflow()[night], Unit.FLOW)),
                    ValveSettings.INDEPENDENT);
        }
        List<Hour> hours = IntStream.range(0, 24)
                .mapToObj(hour -> new Hour(day, hour, site, day.azp()[night], leakage))
                .toList();
        for (Hour hour : hours) {
            if (Math.min(hour.azpLoss, hour.criticalLoss) < MOST_NEGATIVE_LOSS) {
                boolean azp = hour.azpLoss < hour.criticalLoss;
                throw new Refusal(
                        "At %02d:00 the head at the %s is %s above that at the inlet, which cannot be without a pump. Enter or correct the elevations of the inlet, the AZP and the critical point."
                                .formatted(
                                        hour.index,
                                        azp ? "AZP" : "critical point",
                                        site.units().format(-Math.min(hour.azpLoss, hour.criticalLoss), Unit.HEIGHT)),
                        azp ? ValveSettings.AZP_LEVEL : ValveSettings.CRITICAL_LEVEL);
            }
        }
        return hours;
    }

    private double leakage(double azp) {
        return nightLeakage * site.law().factor(azp / nightPressure);
    }

    private State atAzp(double azp) {
        double leakage = leakage(azp);
        double share = (use + leakage) / present.inflow;
        double friction = share * Math.abs(share);
        double outlet = azp - site.azpDrop() + azpLoss * friction;
        return new State(outlet, azp, outlet + site.criticalDrop() - criticalLoss * friction, use + leakage, leakage);
    }
    /** The state under a setting. A valve cannot raise the pressure. */
    State at(double setting) {
        double outlet = Math.min(setting, present.outlet - site.leastLoss());
        if (outlet >= present.outlet) {
            return present;
        }
        double low = Math.min(0, outlet - atAzp(0).outlet) - 1;
        return atAzp(Roots.between(low, present.azp, azp -> atAzp(azp).outlet - outlet));
    }
    /** Where several flows agree with the curve, the lowest is taken: it is the one that could leave homes dry. */
    State along(DoubleUnaryOperator curve) {
        State lowest = at(curve.applyAsDouble(Double.NEGATIVE_INFINITY));
        State highest = at(curve.applyAsDouble(Double.POSITIVE_INFINITY));
        DoubleUnaryOperator excess = azp -> {
            State state = atAzp(azp);
            return state.outlet - curve.applyAsDouble(state.inflow);
        };
        double step = (highest.azp - lowest.azp) / SCAN;
        for (int i = 0; i <= SCAN; i++) {
            double azp = lowest.azp + i * step;
            if (excess.applyAsDouble(azp) >= -1e-9) {
                return i == 0 ? lowest : atAzp(Roots.between(azp - step, azp, excess));
            }
        }
        return highest;
    }
    /** An hour that is under the minimum already is only to be made no worse. */
    double target() {
        return Math.min(minimum, present.critical);
    }
    /**
     * The lowest setting from which every higher one keeps the target. It is sought from above, since the critical
     * pressure need not rise with the outlet's.
     */
    double lowestSetting() {
        double step = present.azp / SCAN;
        double azp = present.azp;
        DoubleUnaryOperator margin = each -> atAzp(each).critical - target();
        for (int i = 0; i < SCAN; i++, azp -= step) {
            if (margin.applyAsDouble(azp - step) < 0) {
                // Just under the top, since an hour at its target may still gain from less flow.
                double top = azp - 1e-7;
                azp = margin.applyAsDouble(top) < 0 ? azp : Roots.between(azp - step, top, margin);
                break;
            }
        }
        return Math.clamp(Math.max(atAzp(azp).outlet, present.outlet / site.ratioLimit()), 0, present.outlet);
    }
    /** The K factor: head loss ÷ inflow². */
    double factor(double loss) {
        return loss / (present.inflow * present.inflow);
    }
}
