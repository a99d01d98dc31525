package org.nightline.hydraulics.solver;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.nightline.hydraulics.inp.Control;
import org.nightline.hydraulics.inp.Link;
import org.nightline.hydraulics.inp.Pump;
import org.nightline.hydraulics.inp.Status;
import org.nightline.hydraulics.inp.Tank;

/** Decides which valves, pumps and check valves are open, from the heads and flows of an iteration. */
final class Switching {
    private static final double HEAD = 0.0005;
    private static final double FLOW = 0.0001;
    /** In feet. No valve has this much across it, unless the equations are forcing water through it. */
    private static final double FORCING = 3000;

    private final State state;
    private final Regulators regulators;
    private final HeadLoss losses;
    private final int[] limiting;
    private final int[] switchable;
    private final Control[] onPressure;
    /** The valves that are wide open for this instant, since what lies behind them has no other supply. */
    private final BitSet overruled = new BitSet();

    Switching(State state, Regulators regulators, HeadLoss losses) {
        this.losses = losses;
        this.state = state;
        this.regulators = regulators;
        limiting = state.linksWhere(link -> link.kind.regulates());
        switchable = state.linksWhere(
                link -> link.kind != Link.Kind.PIPE || Math.max(link.from, link.to) >= state.junctions);
        onPressure = state.network.controls().stream()
                .filter(control -> control.node() >= 0 && control.node() < state.junctions)
                .toArray(Control[]::new);
    }

    /** Lets the valves that were overruled at the last instant try again. */
    void begin() {
        for (int k = overruled.nextSetBit(0); k >= 0; k = overruled.nextSetBit(k + 1)) {
            state.status[k] = state.status[k] == Status.UNABLE ? Status.ACTIVE : state.status[k];
        }
        overruled.clear();
    }

    /**
     * A PSV or FCV cannot hold back what customers with no other supply draw. Opens one that tries to.
     *
     * @return whether there was one
     */
    boolean overrule() {
        for (int k : limiting) {
            if (state.links[k].kind != Link.Kind.PRV
                    && !Double.isNaN(state.setting[k])
                    && (state.status[k] == Status.ACTIVE || state.status[k] == Status.CLOSED)
                    && !overruled.get(k)
                    && state.head[state.from[k]] - state.head[state.to[k]] > FORCING) {
                state.status[k] = Status.UNABLE;
                overruled.set(k);
                return true;
            }
        }
        return false;
    }

    /**
     * The same where the trials do not settle, and so the heads tell nothing. The layout decides.
     *
     * @return whether there was one
     */
    boolean overruleSoleSupplies() {
        boolean any = false;
        for (int k : limiting) {
            if (!regulators.reduces(k) && !Double.isNaN(state.setting[k]) && !overruled.get(k) && isSoleSupply(k)) {
                state.status[k] = Status.UNABLE;
                overruled.set(k);
                any = true;
            }
        }
        return any;
    }

    /** Whether no other way from a source to the valve's outlet could pass more than it does. */
    private boolean isSoleSupply(int valve) {
        var fed = new BitSet();
        fed.set(state.junctions, state.nodes.length);
        for (int count = 0; count != fed.cardinality(); ) {
            count = fed.cardinality();
            for (int k = 0; k < state.links.length; k++) {
                Link.Kind kind = state.links[k].kind;
                boolean oneWay = (kind == Link.Kind.PRV || kind == Link.Kind.PSV) && !Double.isNaN(state.setting[k]);
                boolean passes = !oneWay
                        ? !state.status[k].isClosed() && (kind != Link.Kind.FCV || state.status[k] != Status.ACTIVE)
                        : kind == Link.Kind.PRV || overruled.get(k) || state.to[k] != state.to[valve];
                if (k != valve && passes && (fed.get(state.from[k]) || !oneWay && fed.get(state.to[k]))) {
                    fed.set(state.from[k]);
                    fed.set(state.to[k]);
                }
            }
        }
        return !fed.get(state.to[valve]);
    }

    /** @return whether any changed */
    boolean pressureValves() {
        boolean changed = false;
        for (int k : regulators.valves) {
            if (!Double.isNaN(state.setting[k])) {
                Status next = pressureValve(k, state.links[k]);
                changed |= next != state.status[k];
                state.status[k] = next;
            }
        }
        return changed;
    }

    /**
     * Changes one PRV or PSV that is in the wrong state, so as to reach states that have not been tried together.
     *
     * @return whether there was such a change
     */
    boolean onePressureValve(Set<List<Status>> tried) {
        tried.add(statuses());
        // One that runs backwards goes first, since it upsets the heads by which the others are judged.
        for (boolean backwards : new boolean[] {true, false}) {
            for (int k : regulators.valves) {
                Status was = state.status[k];
                Status next = Double.isNaN(state.setting[k]) ? was : pressureValve(k, state.links[k]);
                if (next != was && backwards == (next == Status.CLOSED)) {
                    state.status[k] = next;
                    if (!tried.contains(statuses())) {
                        return true;
                    }
                    state.status[k] = was;
                }
            }
        }
        return false;
    }

    private List<Status> statuses() {
        return IntStream.of(limiting).mapToObj(k -> state.status[k]).toList();
    }

    private Status pressureValve(int k, Link valve) {
        Status now = state.status[k];
        double up = state.head[valve.from] - regulators.target(k);
        double down = state.head[valve.to] - regulators.target(k);
        boolean reducing = valve.kind == Link.Kind.PRV;
        if (now == Status.CLOSED) {
            boolean forward = up > down + HEAD;
            if (reducing) {
                return up >= HEAD && down < -HEAD ? Status.ACTIVE : up < -HEAD && forward ? Status.OPEN : now;
            }
            return down > HEAD && forward ? Status.OPEN : up >= HEAD && forward ? Status.ACTIVE : now;
        }
        if (state.flow[k] < -FLOW && !(overruled.get(k) && isSoleSupply(k))) {
            return Status.CLOSED;
        }
        double loss = losses.whenOpen(k);
        return switch (now) {
            case ACTIVE -> (reducing ? up - loss < -HEAD : down + loss > HEAD) ? Status.OPEN : now;
            case OPEN -> (reducing ? down >= HEAD : up < -HEAD) ? Status.ACTIVE : now;
            default -> now;
        };
    }
    /** Check valves, pumps, flow control valves, and links to full or empty tanks. */
    boolean otherLinks() {
        boolean changed = false;
        for (int k : switchable) {
            Link link = state.links[k];
            Status was = state.status[k];
            Status next = ownStatus(k, link, was == Status.BLOCKED ? Status.OPEN : was);
            // A stopped pump seeps backwards in the equations, but would lift water as soon as it started.
            double flow = link.kind == Link.Kind.PUMP ? 1 : state.flow[k];
            if (!next.isClosed() && (blocks(link.from, flow) || blocks(link.to, -flow))) {
                next = Status.BLOCKED;
            }
            state.status[k] = next;
            changed |= next != was;
        }
        return changed;
    }

    private Status ownStatus(int k, Link link, Status now) {
        double drop = state.head[link.from] - state.head[link.to];
        double flow = state.flow[k];
        double setting = state.setting[k];
        boolean backward = drop < -HEAD || flow < -FLOW;
        if (link.kind == Link.Kind.CHECK_VALVE) {
            return backward ? Status.CLOSED : drop > HEAD ? Status.OPEN : now;
        }
        if (link.kind == Link.Kind.PUMP && !now.isClosed() && setting > 0) {
            Pump pump = link.pump.orElseThrow();
            return (pump.hasConstantPower() ? flow < HeadLoss.SMALL : -drop > setting * setting * pump.shutoff() + HEAD)
                    ? Status.BLOCKED
                    : Status.OPEN;
        }
        if (link.kind == Link.Kind.FCV && !Double.isNaN(setting)) {
            return backward || now == Status.ACTIVE && drop < link.minorLoss * flow * flow
                    ? Status.UNABLE
                    : now == Status.UNABLE && flow >= setting && !overruled.get(k) ? Status.ACTIVE : now;
        }
        return now;
    }

    private boolean blocks(int node, double outward) {
        Optional<Tank> tank = state.nodes[node].tank;
        return tank.isPresent()
                && (outward < 0
                                && state.head[node] >= tank.get().highest()
                                && !tank.get().overflows()
                        || outward > 0 && state.head[node] <= tank.get().lowest());
    }
    /** The controls on a junction's pressure, which act within a step. */
    boolean pressureControls() {
        boolean changed = false;
        for (Control control : onPressure) {
            int k = control.link();
            double above = state.head[control.node()] - control.value();
            boolean differs = Double.isNaN(control.action().setting())
                    ? state.differs(k, control.action())
                    : state.setting[k] != control.action().setting();
            if (differs && (control.trigger() == Control.Trigger.BELOW ? above <= HEAD : above >= -HEAD)) {
                state.apply(k, control.action());
                changed = true;
            }
        }
        return changed;
    }
    /** Opens an active valve at a junction where the equations have no solution. */
    boolean release(int node) {
        for (int k : limiting) {
            if (state.status[k] == Status.ACTIVE && (state.links[k].from == node || state.links[k].to == node)) {
                state.status[k] = Status.UNABLE;
                return true;
            }
        }
        return false;
    }
}
