package org.nightline.pressure.valve;

import org.nightline.core.rules.LeakageLaw;

/**
 * One logged step of a zone, as a model of what a valve at its inlet would do. For an AZP pressure P, the leakage L
 * follows from its law, the inflow is use + L, and each head loss follows the inflow squared. So everything follows
 * from P without iteration, and P is what the searches vary. Source: WRC report TT 152/01.
 */
public final class LoggedStep {
    /**
     * @param day its number in the record
     * @param time of its middle, in hours from midnight
     * @param weight the hours of the mean day that it stands for
     */
    public record Slot(int day, double time, double weight) {}

    /** The leakage at a day's minimum night flow, and the AZP pressure then. */
    public record Night(double pressure, double leakage) {
        double leakageAt(double azp, LeakageLaw law) {
            return leakage * law.factor(azp / pressure);
        }
    }

    /** Something that rises with the AZP pressure, and is zero at the state that is sought. */
    private interface Residual {
        double at(ZoneState state);

        double slope(ZoneState state);
    }

    private static final int SCAN = 32;
    private static final double PRECISION = 1e-8;
    private static final int MOST_NEWTON_ROUNDS = 60;

    public final Slot slot;
    public final int hour;
    public final ZoneState present;
    public final double use;
    public final double azpLoss;
    public final double criticalLoss;
    public final double minimum;

    private final ZoneConditions site;
    private final Night night;

    /** @param logged with an inflow above zero; its leakage is not read */
    public LoggedStep(ZoneConditions site, Night night, Slot slot, ZoneState logged) {
        this.site = site;
        this.night = night;
        this.slot = slot;
        hour = (int) slot.time();
        present = new ZoneState(
                logged.outlet(),
                logged.azp(),
                logged.critical(),
                logged.inflow(),
                night.leakageAt(logged.azp(), site.law()));
        use = present.inflow() - present.leakage();
        azpLoss = present.outlet() + site.azpDrop() - present.azp();
        criticalLoss = present.outlet() + site.criticalDrop() - present.critical();
        minimum = site.minimum(hour);
    }

    LoggedStep under(ZoneConditions other) {
        return new LoggedStep(other, night, slot, present);
    }

    LoggedStep withWeight(double weight) {
        return new LoggedStep(site, night, new Slot(slot.day(), slot.time(), weight), present);
    }

    /** Returns the step as it would have been logged with this share more use, and the same friction factors. */
    LoggedStep withMoreUse(double share) {
        double drawn = use + share * Math.max(0, use);
        double reach = 1 + Math.abs(azpLoss) * Math.pow((drawn + present.leakage()) / present.inflow(), 2);
        return new LoggedStep(
                site,
                night,
                slot,
                solve(present.azp() - reach, present.azp() + reach, present.azp(), drawn, outletOf(present.outlet())));
    }

    /** Returns the leakage at the minimum night flow of this step's day. */
    public double nightLeakage() {
        return night.leakage();
    }

    /**
     * Returns the critical point pressure to maintain: the minimum, or the logged pressure where that is already lower.
     */
    public double target() {
        return Math.min(minimum, present.critical());
    }

    /** Returns the outlet pressure of a valve that is wide open. */
    public double wideOpen() {
        return present.outlet() - site.leastLoss();
    }

    /** Returns the zone's state at an outlet setting. A valve cannot raise the pressure. */
    public ZoneState at(double setting) {
        double outlet = Math.min(setting, wideOpen());
        if (outlet >= present.outlet()) {
            return present;
        }
        return solve(
                lowestAzp(outlet),
                present.azp(),
                present.azp() - (present.outlet() - outlet) / outletSlope(present),
                use,
                outletOf(outlet));
    }

    private Residual outletOf(double wanted) {
        return new Residual() {
            @Override
            public double at(ZoneState state) {
                return state.outlet() - wanted;
            }

            @Override
            public double slope(ZoneState state) {
                return outletSlope(state);
            }
        };
    }

    /**
     * Returns the state under a flow curve. Where several flows agree with it, the lowest is taken as the worst case.
     */
    ZoneState along(Control.Curve curve) {
        Residual residual = new Residual() {
            @Override
            public double at(ZoneState state) {
                return state.outlet() - Math.min(wideOpen(), curve.outlet(state.inflow()));
            }

            @Override
            public double slope(ZoneState state) {
                return outletSlope(state)
                        - (state.outlet() < wideOpen() ? curve.slope(state.inflow()) * inflowSlope(state) : 0);
            }
        };
        double low = lowestAzp(Math.min(wideOpen(), curve.outlets().get(0)));
        if (!curve.settlesOnce()) {
            double stride = (present.azp() - low) / SCAN;
            for (int i = 1; i < SCAN; i++, low += stride) {
                if (residual.at(atAzp(low + stride, use)) >= 0) {
                    return solve(low, low + stride, low, use, residual);
                }
            }
        }
        double excess = residual.at(present);
        return excess <= 0
                ? present
                : solve(low, present.azp(), present.azp() - excess / residual.slope(present), use, residual);
    }

    /**
     * Returns the state under the lowest setting from which every higher one keeps the target. The critical pressure
     * need not rise with the outlet's, since more pressure also brings more leakage, and so more friction.
     */
    public ZoneState needed() {
        Residual margin = new Residual() {
            @Override
            public double at(ZoneState state) {
                return state.critical() - target();
            }

            @Override
            public double slope(ZoneState state) {
                return 1 + (azpLoss - criticalLoss) * frictionSlope(state);
            }
        };
        double slack = margin.at(present);
        ZoneState state;
        if (present.azp() <= 0 || slack <= 0 && margin.slope(present) > 0) {
            state = present;
        } else if (margin.at(atAzp(0, use)) < 0) {
            state = solve(
                    0,
                    present.azp(),
                    slack > 0 ? present.azp() - slack / margin.slope(present) : present.azp() / 2,
                    use,
                    margin);
        } else {
            state = scanDown(margin);
        }
        return state.outlet() < lowestAllowed() ? at(lowestAllowed()) : state;
    }

    /** Returns the lowest outlet pressure that the limit on inlet ÷ outlet allows. */
    double lowestAllowed() {
        return present.outlet() / site.ratioLimit();
    }

    /**
     * Searches downwards, for a low-lying critical point that meets its target at zero AZP pressure but may miss it
     * above that.
     */
    private ZoneState scanDown(Residual margin) {
        double stride = present.azp() / SCAN;
        for (int i = SCAN - 1; i > 0; i--) {
            if (margin.at(atAzp(i * stride, use)) < 0) {
                return solve(i * stride, (i + 1) * stride, i * stride, use, margin);
            }
        }
        return atAzp(0, use);
    }

    /** Returns the m³/h by which the inflow rises for a metre of outlet pressure. */
    double inflowRise(ZoneState state) {
        return inflowSlope(state) / outletSlope(state);
    }

    private ZoneState atAzp(double azp, double drawn) {
        double leakage = night.leakageAt(azp, site.law());
        // Use comes out negative where leakage is overstated, but no water runs back through a valve.
        double inflow = Math.max(0, drawn + leakage);
        double share = inflow / present.inflow();
        double outlet = azp - site.azpDrop() + azpLoss * share * share;
        return new ZoneState(outlet, azp, outlet + site.criticalDrop() - criticalLoss * share * share, inflow, leakage);
    }

    /** Returns a lower bound on the AZP pressure. With less flow than was logged, the head loss is smaller too. */
    private double lowestAzp(double outlet) {
        return outlet + site.azpDrop() - Math.max(0, azpLoss) - 0.001;
    }

    // The slopes are for a metre of AZP pressure.

    private double inflowSlope(ZoneState state) {
        return state.azp() <= 0 || state.inflow() <= 0
                ? 0
                : state.leakage() / state.azp() * site.law().exponent(state.azp() / night.pressure());
    }

    private double frictionSlope(ZoneState state) {
        return 2 * state.inflow() * inflowSlope(state) / (present.inflow() * present.inflow());
    }

    private double outletSlope(ZoneState state) {
        return 1 + azpLoss * frictionSlope(state);
    }

    /** Solves by Newton's method, which halves the bracket wherever it would leave it, or has crept for too long. */
    private ZoneState solve(double from, double to, double guess, double drawn, Residual residual) {
        double low = from;
        double high = to;
        double azp = guess;
        for (int round = 0; ; round++) {
            azp = azp >= low && azp <= high ? azp : (low + high) / 2;
            ZoneState state = atAzp(azp, drawn);
            double off = residual.at(state);
            double slope = residual.slope(state);
            // Around a logger's mark of overflow, doubles lie further apart than the precision.
            double precision = Math.max(PRECISION, 4 * Math.ulp(azp));
            if (Math.abs(off) < precision * slope || !(high - low > precision)) {
                return state;
            }
            low = off < 0 ? azp : low;
            high = off < 0 ? high : azp;
            double next = azp - off / slope;
            azp = round < MOST_NEWTON_ROUNDS && slope > 0 && Math.abs(next - azp) < 0.9 * (high - low)
                    ? next
                    : (low + high) / 2;
        }
    }
}
