package org.nightline.pressure.valve;

import java.util.stream.IntStream;
import org.nightline.core.results.Doubles;

/** A way of setting a valve's outlet pressure. */
public sealed interface Control {
    /** The largest difference, in m, between a controller's two pressures that does not risk a surge. */
    double SURGE = 20;

    String id();

    ZoneState state(LoggedStep step);

    record None() implements Control {
        @Override
        public String id() {
            return "none";
        }

        @Override
        public ZoneState state(LoggedStep step) {
            return step.present;
        }
    }

    record Fixed(double outlet) implements Control {
        @Override
        public String id() {
            return "fixed";
        }

        @Override
        public ZoneState state(LoggedStep step) {
            return step.at(outlet);
        }
    }

    record Timed(double high, double low, Periods periods) implements Control {
        @Override
        public String id() {
            return "time";
        }

        @Override
        public ZoneState state(LoggedStep step) {
            return step.at(periods.has(step.hour) ? high : low);
        }
    }

    /**
     * Outlet pressure against inflow, straight between its points and level beyond them.
     *
     * @param flows rising
     * @param inflowRise the most by which the zone's inflow rises for a metre of outlet pressure, in m³/h
     * @param gain the loop gain: the most pressure, in m, that the curve adds for the extra inflow that one more metre causes
     */
    record Curve(Doubles flows, Doubles outlets, double inflowRise, double gain) implements Control {
        /** The gain that leaves room for a wrong N1. */
        public static final double SAFE_GAIN = 0.5;

        public Curve(Doubles flows, Doubles outlets, double inflowRise) {
            this(
                    flows,
                    outlets,
                    inflowRise,
                    inflowRise
                            * IntStream.range(1, flows.size())
                                    .mapToDouble(point -> (outlets.get(point) - outlets.get(point - 1))
                                            / (flows.get(point) - flows.get(point - 1)))
                                    .max()
                                    .orElse(0));
        }

        /** Returns the curve with a last point at this flow, as near to this pressure as this slope allows. */
        Curve runningOnTo(double flow, double outlet, double steepest) {
            int last = flows.size() - 1;
            if (flow <= flows.get(last)) {
                return this;
            }
            double rise = Math.floor(100 * steepest * (flow - flows.get(last))) / 100;
            double end = RequiredOutlet.up(Math.clamp(outlet, outlets.get(last), outlets.get(last) + rise));
            return new Curve(
                    Doubles.of(last + 2, point -> point > last ? flow : flows.get(point)),
                    Doubles.of(last + 2, point -> point > last ? end : outlets.get(point)),
                    inflowRise);
        }

        @Override
        public String id() {
            return "flow";
        }

        @Override
        public ZoneState state(LoggedStep step) {
            return step.along(this);
        }

        public double outlet(double flow) {
            int next = flows.indexAt(flow);
            return next == flows.size()
                    ? outlets.get(next - 1)
                    : outlets.get(next) - slopeUpTo(next) * (flows.get(next) - flow);
        }

        double slope(double flow) {
            return slopeUpTo(flows.indexAt(flow));
        }

        double slopeUpTo(int point) {
            return point == 0 || point == flows.size()
                    ? 0
                    : (outlets.get(point) - outlets.get(point - 1)) / (flows.get(point) - flows.get(point - 1));
        }

        /** Tells whether only one flow can agree with the curve. At a gain of one or more, several can. */
        boolean settlesOnce() {
            return gain < 1.3 * SAFE_GAIN;
        }
    }

    record Remote(PressureLimits limits) implements Control {
        @Override
        public String id() {
            return "remote";
        }

        @Override
        public ZoneState state(LoggedStep step) {
            ZoneState needed = step.needed(limits.setPoint(step.hour));
            return needed.outlet() > step.wideOpen ? step.at(step.wideOpen) : needed;
        }
    }

    /**
     * A valve that has failed open, after its repair.
     *
     * @param former the outlet pressure that it held in each hour of the day
     * @param lift what is added to that pressure, so that it meets the limits today
     */
    record Repaired(Doubles former, double lift) implements Control {
        public static final String ID = "valveRepair";

        @Override
        public String id() {
            return ID;
        }

        public double outlet(int hour) {
            return former.get(hour) + lift;
        }

        @Override
        public ZoneState state(LoggedStep step) {
            return step.at(outlet(step.hour));
        }
    }
}
