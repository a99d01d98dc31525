package org.nightline.hydraulics.solver;

import org.nightline.hydraulics.inp.Curve;
import org.nightline.hydraulics.inp.Link;
import org.nightline.hydraulics.inp.Options;
import org.nightline.hydraulics.inp.Pump;
import org.nightline.hydraulics.inp.Status;

/**
 * Linearises each link's head loss about its flow: its next flow is flow − offset + conductance × the head across
 * it. The formulas are EPANET's.
 */
final class HeadLoss {
    static final double BIG = 1e8;
    static final double SMALL = 1e-6;
    /** Under this gradient a loss is taken as linear, which keeps the matrix sound at no flow. */
    static final double LEAST_GRADIENT = 1e-7;

    private static final double HAZEN = 1.852;
    private static final double LAMINAR = 2000;
    private static final double TURBULENT = 4000;
    final double[] conductance;
    final double[] offset;
    private final State state;
    private final Options options;
    private final double[] resistance;
    private final double[] minor;
    private final double roughnessFactor;
    /** For a pipe that Hazen and Williams's formula alone governs, 1 over its gradient at a flow of 1. Else zero. */
    private final double[] plain;

    /** @param roughnessFactor on the roughness of every pipe, as the model's formula gives it */
    HeadLoss(State state, double roughnessFactor) {
        this.state = state;
        this.roughnessFactor = roughnessFactor;
        options = state.network.options();
        int count = state.links.length;
        conductance = new double[count];
        offset = new double[count];
        plain = new double[count];
        minor = new double[count];
        resistance = new double[count];
        for (int k = 0; k < count; k++) {
            minor[k] = state.links[k].minorLoss;
            resistance[k] = state.links[k].length > 0 ? resistance(state.links[k]) : 0;
            if (options.friction == Options.Friction.HAZEN_WILLIAMS && resistance[k] > 0 && minor[k] == 0) {
                plain[k] = 1 / (HAZEN * resistance[k]);
            }
        }
    }

    private double resistance(Link pipe) {
        double roughness = roughnessFactor * pipe.roughness;
        return pipe.length
                * switch (options.friction) {
                    case HAZEN_WILLIAMS -> 4.727 / Math.pow(roughness, HAZEN) / Math.pow(pipe.diameter, 4.871);
                    case DARCY_WEISBACH -> 8 / (32.2 * Math.PI * Math.PI * Math.pow(pipe.diameter, 5));
                    case CHEZY_MANNING ->
                        Math.pow(4 * roughness / (1.49 * Math.PI * pipe.diameter * pipe.diameter), 2)
                                * Math.pow(pipe.diameter / 4, -1.333);
                };
    }

    void scale(double[] factors) {
        for (int k = 0; k < factors.length; k++) {
            resistance[k] *= factors[k];
            plain[k] /= factors[k];
        }
    }

    /** Nearly all links are plain open pipes, which need no division. */
    void update() {
        double[] flow = state.flow;
        Status[] status = state.status;
        for (int k = 0; k < flow.length; k++) {
            double each = status[k] == Status.OPEN ? plain[k] * HazenPower.of(flow[k]) : 0;
            if (each > 0 && each <= 1 / LEAST_GRADIENT) {
                conductance[k] = each;
                offset[k] = flow[k] * (1 / HAZEN);
            } else {
                update(k);
            }
        }
    }

    private void update(int k) {
        if (state.status[k].isClosed()) {
            shut(k);
        } else if (resistance[k] == 0) {
            device(k, state.links[k]);
        } else if (options.friction == Options.Friction.DARCY_WEISBACH) {
            darcy(k);
        } else {
            pipe(k);
        }
    }

    /** Returns the head that a valve would lose at its present flow if it were wide open, with that of its pipe if it has one. */
    double whenOpen(int k) {
        if (resistance[k] == 0) {
            return minor[k] * state.flow[k] * state.flow[k];
        }
        update(k);
        return offset[k] / conductance[k];
    }

    private void shut(int k) {
        conductance[k] = 1 / BIG;
        offset[k] = state.flow[k];
    }

    private void set(int k, double loss, double gradient) {
        conductance[k] = 1 / gradient;
        offset[k] = loss * conductance[k];
    }

    private void pipe(int k) {
        double size = Math.abs(state.flow[k]);
        boolean hazen = options.friction == Options.Friction.HAZEN_WILLIAMS;
        double perFlow = hazen ? resistance[k] / HazenPower.of(size) : resistance[k] * size;
        double gradient = (hazen ? HAZEN : 2) * perFlow;
        if (gradient < LEAST_GRADIENT) {
            gradient = LEAST_GRADIENT;
            perFlow = LEAST_GRADIENT;
        }
        set(k, (perFlow + minor[k] * size) * state.flow[k], gradient + 2 * minor[k] * size);
    }

    private void darcy(int k) {
        Link pipe = state.links[k];
        double size = Math.abs(state.flow[k]);
        double perFlow = 4 / (Math.PI * options.viscosity * pipe.diameter);
        double reynolds = perFlow * size;
        if (reynolds <= LAMINAR) {
            double linear = 64 / perFlow * resistance[k];
            set(k, (linear + minor[k] * size) * state.flow[k], linear + 2 * minor[k] * size);
            return;
        }
        // Swamee and Jain's factor, and its change with the logarithm of the flow.
        double viscous = 5.74 / Math.pow(Math.max(reynolds, TURBULENT), 0.9);
        double sum = roughnessFactor * pipe.roughness / pipe.diameter / 3.7 + viscous;
        double factor = 0.25 / Math.pow(Math.log10(sum), 2);
        double change = 1.8 * factor * viscous / (sum * Math.log(sum));
        if (reynolds < TURBULENT) {
            // Dunlop's cubic, which meets both laws with their slopes.
            double t = reynolds / LAMINAR - 1;
            double first = 64 / LAMINAR;
            double square = 3 * (factor - first) + 2 * first - change / 2;
            double cube = 2 * (first - factor) - first + change / 2;
            factor = first + t * (-first + t * (square + t * cube));
            change = (t + 1) * (-first + t * (2 * square + 3 * t * cube));
        }
        double loss = factor * resistance[k] + minor[k];
        set(k, loss * size * state.flow[k], (2 * loss + change * resistance[k]) * size);
    }

    private void device(int k, Link link) {
        double setting = state.setting[k];
        double flow = state.flow[k];
        switch (link.kind) {
            case PUMP -> {
                if (setting == 0) {
                    shut(k);
                } else {
                    pump(k, link.pump.orElseThrow(), setting);
                }
            }
            case GPV -> {
                double size = Math.max(Math.abs(flow), SMALL);
                set(
                        k,
                        Math.copySign(link.curve.orElseThrow().at(size), flow),
                        Math.max(SMALL, link.curve.orElseThrow().slope(size)));
            }
            case PBV -> {
                if (setting > 0 && link.minorLoss * flow * flow <= setting) {
                    set(k, setting, 1 / BIG);
                } else {
                    open(k, link.minorLoss);
                }
            }
            case TCV -> open(k, Double.isNaN(setting) ? link.minorLoss : link.loss(setting));
            case PCV ->
                open(
                        k,
                        Double.isNaN(setting) || setting >= 100
                                ? link.minorLoss
                                : setting <= 0
                                        ? BIG
                                        : Math.min(BIG, link.minorLoss / Math.pow(capacity(link, setting), 2)));
            default -> open(k, link.minorLoss);
        }
    }
    /** A positional valve's share of its full capacity. Its curve is taken to run from closed to fully open. */
    private static double capacity(Link valve, double open) {
        double percent = open;
        if (valve.curve.isPresent()) {
            Curve curve = valve.curve.get();
            int last = curve.x().length - 1;
            percent = open <= curve.x()[0]
                    ? curve.y()[0] * open / curve.x()[0]
                    : open > curve.x()[last]
                            ? curve.y()[last]
                                    + (100 - curve.y()[last]) * (open - curve.x()[last]) / (100 - curve.x()[last])
                            : curve.at(open);
        }
        return Math.clamp(percent / 100, SMALL, 1);
    }

    private void open(int k, double loss) {
        double gradient = 2 * loss * Math.abs(state.flow[k]);
        if (loss <= 0) {
            set(k, SMALL * state.flow[k], SMALL);
        } else if (gradient < LEAST_GRADIENT) {
            set(k, LEAST_GRADIENT * state.flow[k], LEAST_GRADIENT);
        } else {
            set(k, gradient * state.flow[k] / 2, gradient);
        }
    }

    private void pump(int k, Pump pump, double speed) {
        double flow = state.flow[k];
        double size = Math.abs(flow);
        if (pump.curve().isPresent()) {
            Curve curve = pump.curve().get();
            double slope = curve.slope(size / speed);
            set(
                    k,
                    -speed * speed * (curve.at(size / speed) - slope * size / speed) - slope * speed * flow,
                    -slope * speed);
            return;
        }
        double scale = pump.resistance() * Math.pow(speed, 2 - pump.exponent());
        double gradient = pump.exponent() * scale * Math.pow(size, pump.exponent() - 1);
        if (gradient > BIG && pump.hasConstantPower()) {
            shut(k);
        } else if (pump.hasConstantPower()) {
            set(k, gradient < SMALL ? SMALL * flow : scale / flow, Math.max(SMALL, gradient));
        } else if (gradient < LEAST_GRADIENT) {
            set(k, LEAST_GRADIENT * flow - speed * speed * pump.shutoff(), LEAST_GRADIENT);
        } else {
            set(k, gradient * flow / pump.exponent() - speed * speed * pump.shutoff(), gradient);
        }
    }
}
