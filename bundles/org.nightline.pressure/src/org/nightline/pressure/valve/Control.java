package org.nightline.pressure.valve;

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
     */
    record Curve(Doubles flows, Doubles outlets, double inflowRise) implements Control {
        /** The gain that leaves room for a wrong N1. */
        public static final double SAFE_GAIN = 0.5;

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

        private double slopeUpTo(int point) {
            return point == 0 || point == flows.size()
                    ? 0
                    : (outlets.get(point) - outlets.get(point - 1)) / (flows.get(point) - flows.get(point - 1));
        }

        /**
         * Returns the loop gain: the most pressure, in m, that the curve adds for the extra inflow that one more metre
         * causes.
         */
        public double gain() {
            double steepest = 0;
            for (int point = 1; point < flows.size(); point++) {
                steepest = Math.max(steepest, slopeUpTo(point));
            }
            return steepest * inflowRise;
        }

        /** Tells whether only one flow can agree with the curve. At a gain of one or more, several can. */
        boolean settlesOnce() {
            return gain() < 1.3 * SAFE_GAIN;
        }
    }

    record Remote() implements Control {
        @Override
        public String id() {
            return "remote";
        }

        @Override
        public ZoneState state(LoggedStep step) {
            ZoneState needed = step.needed();
            return needed.outlet() > step.wideOpen() ? step.at(step.wideOpen()) : needed;
        }
    }
}
