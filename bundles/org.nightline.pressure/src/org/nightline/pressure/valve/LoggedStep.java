package org.nightline.pressure.valve;

import java.util.Arrays;
import org.nightline.core.results.Doubles;
import org.nightline.core.rules.LeakageLaw;
import org.nightline.core.rules.Statistics;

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
    public final Reading reading;
    public final ZoneState present;
    public final double use;
    public final double azpLoss;

    /** To the critical point whose pressure is lowest. */
    public final double criticalLoss;

    public final double minimum;

    /** The outlet pressure of a valve that is wide open. */
    public final double wideOpen;

    /** The critical point pressure to maintain: the minimum, or the most that can be had where that is lower. */
    public final double target;

    private final ZoneConditions site;
    private final Night night;
    private final double criticalDrop;

    /** The leakage for each metre of pressure where N1 is 1, and otherwise NaN. */
    private final double linearLeakage;

    /** One over the square of the logged inflow. */
    private final double perSquare;

    /** @param reading with all its pressures, and an inflow above zero */
    public LoggedStep(ZoneConditions site, Night night, Slot slot, Reading reading) {
        this(site, night, slot, reading, site.limits().minimum((int) slot.time()));
    }

    private LoggedStep(ZoneConditions site, Night night, Slot slot, Reading reading, double minimum) {
        this.site = site;
        this.night = night;
        this.slot = slot;
        this.reading = reading;
        this.minimum = minimum;
        hour = (int) slot.time();
        int lowest = Statistics.lowest(reading.criticals());
        linearLeakage = site.law().n1() == 1 && !site.law().favad() ? night.leakage() / night.pressure() : Double.NaN;
        present = new ZoneState(
                reading.inlet(),
                reading.azp(),
                reading.criticals()[lowest],
                reading.inflow(),
                leakageAt(reading.azp()));
        use = present.inflow() - present.leakage();
        perSquare = 1 / (present.inflow() * present.inflow());
        azpLoss = site.azpLoss(reading);
        criticalDrop = site.criticalDrops()[lowest];
        criticalLoss = site.criticalLoss(reading, lowest);
        double open = reading.supply() - site.limits().leastLoss();
        wideOpen = site.regulated() && open < present.outlet() ? present.outlet() : open;
        target = attainable(minimum);
    }

    LoggedStep under(ZoneConditions other) {
        return new LoggedStep(other, night, slot, reading, minimum);
    }

    LoggedStep withWeight(double weight) {
        return new LoggedStep(site, night, new Slot(slot.day(), slot.time(), weight), reading, minimum);
    }

    /**
     * Returns the step as it would have been logged with more use, and the same friction factors. It adds nothing to a
     * saving.
     *
     * @param extra in m³/h
     * @param supplyFriction the head loss before the valve, in m for each (m³/h)²
     * @param newMinimum the pressure that the critical point must then keep
     */
    LoggedStep withMoreUse(double extra, double supplyFriction, double newMinimum) {
        double flow = present.inflow() + extra;
        double supply =
                Math.max(0, reading.supply() - supplyFriction * (flow * flow - present.inflow() * present.inflow()));
        // An existing valve makes up for the lower supply until it is wide open.
        double outlet = Math.min(present.outlet(), supply + Math.max(0, present.outlet() - reading.supply()));
        double reach = 1 + present.outlet() - outlet + Math.abs(azpLoss) * flow * flow * perSquare;
        ZoneState state =
                solve(present.azp() - reach, present.azp() + reach, present.azp(), use + extra, outletOf(outlet));
        double[] criticals = new double[reading.criticals().length];
        Arrays.setAll(criticals, point -> critical(state, point));
        return new LoggedStep(
                site,
                night,
                new Slot(slot.day(), slot.time(), 0),
                new Reading(
                        reading.time(),
                        reading.hours(),
                        state.inflow(),
                        supply,
                        outlet,
                        state.azp(),
                        criticals,
                        reading.inferred()),
                newMinimum);
    }

    /** Returns the leakage at the minimum night flow of this step's day. */
    public double nightLeakage() {
        return night.leakage();
    }

    /**
     * Returns this critical point pressure, or the most that can be had where that is lower. A new valve can give no
     * more than was logged, but one that is there already can be opened further.
     */
    public double attainable(double pressure) {
        if (pressure <= present.critical()) {
            return pressure;
        }
        return wideOpen > present.outlet()
                ? Math.clamp(at(wideOpen).critical(), present.critical(), pressure)
                : present.critical();
    }

    /** Returns the pressure at one of the critical points. */
    public double critical(ZoneState state, int point) {
        return critical(state.outlet(), state.inflow() * state.inflow() * perSquare, point);
    }

    private double critical(double outlet, double friction, int point) {
        return outlet + site.criticalDrops()[point] - site.criticalLoss(reading, point) * friction;
    }

    /** Returns the zone's state at an outlet setting. A valve cannot give more than the pressure before it. */
    public ZoneState at(double setting) {
        double outlet = setting < wideOpen ? setting : wideOpen;
        if (outlet == present.outlet()) {
            return present;
        }
        double exact = linearRoot(azpLoss * perSquare, 0, outlet + site.azpDrop());
        if (exact > 0) {
            return atAzp(exact, use);
        }
        double guess = present.azp() - (present.outlet() - outlet) / outletSlope(present);
        return outlet < present.outlet()
                ? solve(lowestAzp(outlet), present.azp(), guess, use, outletOf(outlet))
                : solve(present.azp(), present.azp() + 2 * (outlet - present.outlet()), guess, use, outletOf(outlet));
    }

    /**
     * Solves P + a Q² − b Q = c for the AZP pressure P. Where N1 is 1, the inflow Q is linear in P, so this is a
     * quadratic. That is the default, and a plan solves it many millions of times.
     *
     * @return NaN, or not above zero, where it must be solved by iteration
     */
    private double linearRoot(double a, double b, double c) {
        double drawn = use + linearLeakage * c;
        double first = 1 - linearLeakage * b;
        double flow = 2 * drawn / (first + Math.sqrt(first * first + 4 * linearLeakage * a * drawn));
        return flow > 0 ? c + flow * (b - a * flow) : Double.NaN;
    }

    /** Returns the state under a curve with one settling point, where N1 is 1. It is the present state otherwise. */
    private ZoneState alongLinear(Control.Curve curve) {
        Doubles flows = curve.flows();
        Doubles outlets = curve.outlets();
        double friction = azpLoss * perSquare;
        double perLeakage = 1 / linearLeakage;
        int next = 0;
        for (; next < flows.size(); next++) {
            double flow = flows.get(next);
            if (flow > use
                    && (flow - use) * perLeakage - site.azpDrop() + friction * flow * flow >= outlets.get(next)) {
                break;
            }
        }
        int last = Math.min(next, flows.size() - 1);
        double slope = curve.slopeUpTo(next);
        double azp = linearRoot(friction, slope, outlets.get(last) - slope * flows.get(last) + site.azpDrop());
        return azp > 0 ? atAzp(azp, use) : present;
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
        ZoneState exact = linearLeakage > 0 && curve.settlesOnce() ? alongLinear(curve) : present;
        if (exact != present) {
            return exact.outlet() > wideOpen ? at(wideOpen) : exact;
        }
        Residual residual = new Residual() {
            @Override
            public double at(ZoneState state) {
                return state.outlet() - Math.min(wideOpen, curve.outlet(state.inflow()));
            }

            @Override
            public double slope(ZoneState state) {
                return outletSlope(state)
                        - (state.outlet() < wideOpen ? curve.slope(state.inflow()) * inflowSlope(state) : 0);
            }
        };
        double low = lowestAzp(Math.min(wideOpen, curve.outlets().get(0)));
        ZoneState top = wideOpen > present.outlet() ? at(wideOpen) : present;
        if (!curve.settlesOnce()) {
            double stride = (top.azp() - low) / SCAN;
            for (int i = 1; i < SCAN; i++, low += stride) {
                if (residual.at(atAzp(low + stride, use)) >= 0) {
                    return solve(low, low + stride, low, use, residual);
                }
            }
        }
        double excess = residual.at(top);
        return excess <= 0 ? top : solve(low, top.azp(), top.azp() - excess / residual.slope(top), use, residual);
    }

    /**
     * Returns the state under the lowest setting from which every higher one keeps this critical point pressure, or as
     * much of it as can be had, and the limits on the outlet. The critical pressure need not rise with the outlet's,
     * since more pressure also brings more leakage, and so more friction.
     */
    public ZoneState needed(double pressure) {
        double wanted = pressure == minimum ? target : attainable(pressure);
        double exact = wanted < present.critical() && reading.criticals().length == 1
                ? linearRoot((azpLoss - criticalLoss) * perSquare, 0, wanted + site.azpDrop() - criticalDrop)
                : Double.NaN;
        ZoneState state = exact > 0 ? atAzp(exact, use) : search(wanted);
        double lowest = lowestAllowed();
        return state.outlet() < lowest ? at(lowest) : state;
    }

    private ZoneState search(double wanted) {
        Residual margin = new Residual() {
            @Override
            public double at(ZoneState state) {
                return state.critical() - wanted;
            }

            @Override
            public double slope(ZoneState state) {
                double lowestLoss = criticalLoss;
                for (int point = 0; point < reading.criticals().length; point++) {
                    if (critical(state, point) < state.critical() + PRECISION) {
                        lowestLoss = site.criticalLoss(reading, point);
                    }
                }
                return 1 + (azpLoss - lowestLoss) * frictionSlope(state);
            }
        };
        double slack = margin.at(present);
        if (slack < 0) {
            double top = at(wideOpen).azp();
            return solve(present.azp(), top, top, use, margin);
        }
        if (present.azp() <= 0 || slack == 0 && margin.slope(present) > 0) {
            return present;
        }
        return margin.at(atAzp(0, use)) < 0
                ? solve(
                        0,
                        present.azp(),
                        slack > 0 ? present.azp() - slack / margin.slope(present) : present.azp() / 2,
                        use,
                        margin)
                : scanDown(margin);
    }

    /** Returns the lowest outlet pressure that the least outlet pressure and the limit on the pressure ratio allow. */
    private double lowestAllowed() {
        double least = site.limits().leastOutlet();
        double byRatio = reading.supply() / site.limits().ratio();
        double byLeast = least < wideOpen ? least : wideOpen;
        return byRatio > byLeast ? byRatio : byLeast;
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
        double slope = inflowSlope(state);
        return slope / (1 + 2 * azpLoss * state.inflow() * slope * perSquare);
    }

    /** Returns the greater of that rise at two settings. */
    double greatestInflowRise(double lowSetting, double highSetting) {
        double low = inflowRise(at(lowSetting));
        // Where leakage is linear in pressure, friction only ever lessens the rise.
        return linearLeakage >= 0 && azpLoss >= 0 && low > 0 ? low : Math.max(low, inflowRise(at(highSetting)));
    }

    private double leakageAt(double azp) {
        return linearLeakage >= 0 && azp > 0 ? linearLeakage * azp : night.leakageAt(azp, site.law());
    }

    private ZoneState atAzp(double azp, double drawn) {
        double leakage = leakageAt(azp);
        // Use comes out negative where leakage is overstated, but no water runs back through a valve.
        double inflow = drawn + leakage > 0 ? drawn + leakage : 0;
        double friction = inflow * inflow * perSquare;
        double outlet = azp - site.azpDrop() + azpLoss * friction;
        double critical = outlet + criticalDrop - criticalLoss * friction;
        int points = reading.criticals().length;
        for (int point = 0; points > 1 && point < points; point++) {
            critical = Math.min(critical, critical(outlet, friction, point));
        }
        return new ZoneState(outlet, azp, critical, inflow, leakage);
    }

    /** Returns a lower bound on the AZP pressure. With less flow than was logged, the head loss is smaller too. */
    private double lowestAzp(double outlet) {
        return outlet + site.azpDrop() - Math.max(0, azpLoss) - 0.001;
    }

    // The slopes are for a metre of AZP pressure.

    private double inflowSlope(ZoneState state) {
        if (state.azp() <= 0 || state.inflow() <= 0) {
            return 0;
        }
        return linearLeakage >= 0
                ? linearLeakage
                : state.leakage() / state.azp() * site.law().exponent(state.azp() / night.pressure());
    }

    private double frictionSlope(ZoneState state) {
        return 2 * state.inflow() * inflowSlope(state) * perSquare;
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
