package org.nightline.hydraulics.inp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A pipe, pump or valve. It does not change once its file is read. */
public final class Link {
    public enum Kind {
        PIPE,
        CHECK_VALVE,
        PUMP,
        PRV,
        PSV,
        PBV,
        FCV,
        TCV,
        GPV,
        PCV;

        public boolean isPipe() {
            return this == PIPE || this == CHECK_VALVE;
        }

        public boolean holdsPressure() {
            return this == PRV || this == PSV || this == PBV;
        }
        /** Whether it switches between holding its setting and being wide open. */
        public boolean regulates() {
            return this == PRV || this == PSV || this == FCV;
        }
    }

    public final String id;
    public final int from;
    public final int to;
    public Kind kind = Kind.PIPE;
    /** A pipe's comment or else its tag, which often names its street. */
    public String description = "";

    public double length;
    public double diameter;
    public double roughness;
    /** The minor loss at a flow of one. */
    public double minorLoss;

    public Action start = new Action(Status.OPEN, Double.NaN);
    public Optional<Pump> pump = Optional.empty();
    /** Of a general-purpose or positional valve. */
    public Optional<Curve> curve = Optional.empty();
    /** In mm², and mm² for each metre of head, for the whole pipe. */
    public double leakArea;

    public double leakExpansion;
    public final List<double[]> vertices = new ArrayList<>(0);

    Link(String id, int from, int to) {
        this.id = id;
        this.from = from;
        this.to = to;
    }
    /** A loss coefficient K as the head lost at a flow of one: 8 ÷ (g π² d⁴). */
    public double loss(double coefficient) {
        return 0.02517 * coefficient / Math.pow(diameter, 4);
    }

    /** Returns this pipe with a PRV at its outlet, as one link that keeps the pipe's friction. */
    public Link withPrv(int inlet, int outlet) {
        var valve = new Link(id, inlet, outlet);
        valve.kind = Kind.PRV;
        valve.length = length;
        valve.diameter = diameter;
        valve.roughness = roughness;
        valve.minorLoss = minorLoss;
        return valve;
    }
}
