package org.nightline.network.solver;

import java.util.Optional;
import java.util.stream.IntStream;
import org.nightline.network.inp.Control;
import org.nightline.network.inp.Link;
import org.nightline.network.inp.Pump;
import org.nightline.network.inp.Status;
import org.nightline.network.inp.Tank;

/** Decides which valves, pumps and check valves are open, from the heads and flows of an iteration. */
final class Switching {
    private static final double HEAD = 0.0005;
    private static final double FLOW = 0.0001;
    private final State state;
    private final int[] regulators;
    private final int[] switchable;
    private final Control[] onPressure;

    Switching(State state) {
        this.state = state;
        regulators = IntStream.range(0, state.links.length)
                .filter(k -> state.links[k].kind.regulates())
                .toArray();
        switchable = IntStream.range(0, state.links.length)
                .filter(k -> state.links[k].kind != Link.Kind.PIPE
                        || Math.max(state.links[k].from, state.links[k].to) >= state.junctions)
                .toArray();
        onPressure = state.network.controls().stream()
                .filter(control -> control.node() >= 0 && control.node() < state.junctions)
                .toArray(Control[]::new);
    }

    int[] regulators() {
        return regulators;
    }
    /** The head that a PRV or PSV holds. */
    double target(int k) {
        return state.setting[k]
                + state.elevation[state.links[k].kind == Link.Kind.PRV ? state.links[k].to : state.links[k].from];
    }
    /** @return whether any changed */
    boolean pressureValves() {
        boolean changed = false;
        for (int k : regulators) {
            if (state.links[k].kind != Link.Kind.FCV && !Double.isNaN(state.setting[k])) {
                Status next = pressureValve(k, state.links[k]);
                changed |= next != state.status[k];
                state.status[k] = next;
            }
        }
        return changed;
    }

    private Status pressureValve(int k, Link valve) {
        Status now = state.status[k];
        double up = state.head[valve.from] - target(k);
        double down = state.head[valve.to] - target(k);
        boolean reducing = valve.kind == Link.Kind.PRV;
        if (now == Status.CLOSED) {
            boolean forward = up > down + HEAD;
            if (reducing) {
                return up >= HEAD && down < -HEAD ? Status.ACTIVE : up < -HEAD && forward ? Status.OPEN : now;
            }
            return down > HEAD && forward ? Status.OPEN : up >= HEAD && forward ? Status.ACTIVE : now;
        }
        if (state.flow[k] < -FLOW) {
            return Status.CLOSED;
        }
        double loss = valve.minorLoss * state.flow[k] * state.flow[k];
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
            if (!next.isClosed() && (blocks(link.from, state.flow[k]) || blocks(link.to, -state.flow[k]))) {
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
                    : now == Status.UNABLE && flow >= setting ? Status.ACTIVE : now;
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
        for (int k : regulators) {
            if (state.status[k] == Status.ACTIVE && (state.links[k].from == node || state.links[k].to == node)) {
                state.status[k] = Status.UNABLE;
                return true;
            }
        }
        return false;
    }
}
