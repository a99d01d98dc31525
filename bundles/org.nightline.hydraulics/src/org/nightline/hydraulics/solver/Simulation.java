package org.nightline.hydraulics.solver;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.rules.TimeOfDay;
import org.nightline.core.series.LocalClock;
import org.nightline.core.text.Message;
import org.nightline.hydraulics.inp.Action;
import org.nightline.hydraulics.inp.Changes;
import org.nightline.hydraulics.inp.Control;
import org.nightline.hydraulics.inp.Link;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.inp.Node;
import org.nightline.hydraulics.inp.Options;
import org.nightline.hydraulics.inp.Pump;
import org.nightline.hydraulics.inp.Status;
import org.nightline.hydraulics.inp.Tank;

/** One run of a model through time. It shares nothing that changes, so any number can run at once. */
public final class Simulation {
    private static final int MOST_STEPS = 200_000;
    /** Sees each solved instant. */
    public interface Observer {
        void observe(State state, boolean converged);
    }

    private final State state;
    private final Gradient gradient;
    private final Options options;
    /** What each reservoir's pattern multiplies. */
    private final double[] baseHead;

    private final int[] tanks;
    private final int[] patterned;
    private long period = -1;

    public Simulation(Network network, Sparsity sparsity, Changes changes, Leaks leaks, double accuracy) {
        state = start(network, changes);
        options = network.options();
        baseHead = new double[state.nodes.length];
        for (int i = state.junctions; i < baseHead.length; i++) {
            baseHead[i] = state.elevation[i] + changes.sourceShift() / state.nodes[i].meanFactor();
        }
        tanks = IntStream.range(state.junctions, state.nodes.length)
                .filter(i -> state.nodes[i].tank.isPresent())
                .toArray();
        patterned = IntStream.range(0, state.links.length)
                .filter(k -> state.links[k].pump.flatMap(Pump::speeds).isPresent())
                .toArray();
        gradient = new Gradient(state, sparsity, leaks, accuracy, 1);
    }

    /** Returns the starting state, with the tanks at their initial levels and a first guess at each flow. */
    static State start(Network network, Changes changes) {
        var state = new State(network);
        for (int i = state.junctions; i < state.nodes.length; i++) {
            Optional<Tank> tank = state.nodes[i].tank;
            if (tank.isPresent()) {
                state.head[i] = tank.get().initial();
                state.volume[i] = tank.get().volume(state.head[i]);
            }
        }
        for (int k = 0; k < state.links.length; k++) {
            Link link = state.links[k];
            Action start = changes.settings().containsKey(k)
                    ? new Action(Status.ACTIVE, changes.settings().get(k))
                    : link.start;
            state.status[k] = start.status();
            state.setting[k] = start.setting();
            state.flow[k] = state.firstFlow(k);
        }
        return state;
    }

    /** Writes a time from the start of the run, such as 27:30. */
    public static String clock(long seconds) {
        return TimeOfDay.format((int) Math.min(Integer.MAX_VALUE, seconds));
    }
    /** Solves one instant, with the tanks at their initial levels. */
    public State at(long time, Cancellation cancellation) {
        state.time = time;
        solve(cancellation);
        return state;
    }

    public void run(long duration, Observer observer, Cancellation cancellation) {
        if (duration / options.hydraulicStep > MOST_STEPS
                || !state.network.rules().isEmpty() && duration / options.ruleStep > 10 * MOST_STEPS) {
            throw tooLong();
        }
        var rules = new RuleEvaluator(state);
        for (int steps = 0; steps <= MOST_STEPS; steps++) {
            observer.observe(state, solve(cancellation));
            if (state.time >= duration) {
                return;
            }
            cancellation.progress((double) state.time / duration);
            long end = state.time + step(duration);
            boolean acted = false;
            while (state.time < end && !acted) {
                long part = state.network.rules().isEmpty()
                        ? end - state.time
                        : Math.min(end - state.time, options.ruleStep - state.time % options.ruleStep);
                state.time += part;
                fill(part);
                acted = rules.act(part);
            }
        }
        throw tooLong();
    }

    private static Refusal tooLong() {
        return new Refusal(
                msg("A simulation can have at most 200,000 hydraulic time steps and 2 million rule time steps.")
                        .followedBy(msg("Shorten the model's duration, or lengthen its time steps.")));
    }

    private boolean solve(Cancellation cancellation) {
        setDemands();
        for (Control control : state.network.controls()) {
            Status simple = state.status[control.link()].isClosed() ? Status.CLOSED : Status.OPEN;
            if (isDue(control)
                    && (simple != control.action().status()
                            || Double.compare(
                                            state.setting[control.link()],
                                            control.action().setting())
                                    != 0)) {
                state.apply(control.link(), control.action());
            }
        }
        boolean converged = gradient.solve(cancellation);
        if (!converged && options.extraTrials < 0) {
            throw notConverging();
        }
        return converged;
    }

    private Refusal notConverging() {
        List<Message> sentences = new ArrayList<>();
        sentences.add(msg(
                "The time step at {time} does not converge in {trials, plural, one {# trial} other {# trials}}.",
                clock(state.time),
                options.trials));
        IntStream.of(tanks)
                .filter(i -> state.head[i] <= tank(i).lowest() + 1e-6)
                .limit(3)
                .forEach(i -> sentences.add(msg("The tank ''{tank}'' is empty.", state.nodes[i].id)));
        sentences.add(
                msg(
                        "Check the sources, valves and controls. To see the rest of the simulation anyway, set UNBALANCED CONTINUE in the model."));
        return new Refusal(Message.sentences(sentences));
    }

    private void setDemands() {
        long now = (state.time + options.patternStart) / options.patternStep;
        if (now != period) {
            period = now;
            for (int i = 0; i < state.junctions; i++) {
                double sum = 0;
                for (Node.Demand demand : state.nodes[i].demands) {
                    sum += demand.base() * factor(demand.pattern());
                }
                state.wanted[i] = sum * options.demandMultiplier;
            }
        }
        System.arraycopy(state.wanted, 0, state.demand, 0, state.junctions);
        for (int i = state.junctions; i < state.nodes.length; i++) {
            if (state.nodes[i].tank.isEmpty()) {
                state.head[i] = baseHead[i] * factor(state.nodes[i].pattern);
            }
        }
        for (int k : patterned) {
            double speed = factor(state.links[k].pump.flatMap(Pump::speeds).orElseThrow());
            state.apply(k, new Action(speed > 0 ? Status.OPEN : Status.CLOSED, Math.max(0, speed)));
        }
    }

    private double factor(double[] pattern) {
        return pattern[(int) (period % pattern.length)];
    }

    private Tank tank(int node) {
        return state.nodes[node].tank.orElseThrow();
    }

    private boolean isDue(Control control) {
        if (control.node() < 0) {
            return control.value()
                    == (control.trigger() == Control.Trigger.TIME
                            ? state.time
                            : (state.time + options.clockStart) % LocalClock.DAY);
        }
        if (state.nodes[control.node()].tank.isEmpty()) {
            // As in EPANET, a control on a reservoir always holds. One on a junction acts within the step.
            return control.node() >= state.junctions;
        }
        // Steps are whole seconds, so a level within a second's flow counts as reached.
        double over = state.volume[control.node()] - tank(control.node()).volume(control.value());
        double slack = Math.abs(state.demand[control.node()]);
        return control.trigger() == Control.Trigger.BELOW ? over <= slack : over >= -slack;
    }
    /** The seconds until the next thing that changes the hydraulics, or is reported. */
    private long step(long duration) {
        long step = Math.min(options.hydraulicStep, duration - state.time);
        // As in EPANET, a pattern start that is no whole pattern step does not shift the steps themselves.
        step = Math.min(
                step,
                ((state.time + options.patternStart) / options.patternStep + 1) * options.patternStep - state.time);
        step = Math.min(step, options.reportStep - state.time % options.reportStep);
        step = Math.min(step, options.reportStep - Math.floorMod(state.time - options.reportStart, options.reportStep));
        for (int i : tanks) {
            long until = secondsTo(i, state.demand[i] > 0 ? tank(i).highest() : tank(i).lowest());
            step = until > 0 ? Math.min(step, until) : step;
        }
        for (Control control : state.network.controls()) {
            long until = switch (control.trigger()) {
                case TIME -> (long) control.value() - state.time;
                case CLOCK -> Math.floorMod((long) control.value() - state.time - options.clockStart, LocalClock.DAY);
                case ABOVE, BELOW ->
                    state.nodes[control.node()].tank.isPresent()
                                    && state.demand[control.node()] > 0 == (control.trigger() == Control.Trigger.ABOVE)
                            ? secondsTo(control.node(), control.value())
                            : 0;
            };
            step = until > 0 && state.differs(control.link(), control.action()) ? Math.min(step, until) : step;
        }
        return step;
    }

    private long secondsTo(int node, double head) {
        return Math.abs(state.demand[node]) <= HeadLoss.SMALL
                ? 0
                : Math.round((tank(node).volume(head) - state.volume[node]) / state.demand[node]);
    }

    private void fill(long seconds) {
        for (int i : tanks) {
            Tank tank = tank(i);
            double volume = state.volume[i] + state.demand[i] * seconds;
            double full = tank.volume(tank.highest());
            double empty = tank.volume(tank.lowest());
            state.volume[i] =
                    volume + state.demand[i] >= full ? full : volume - state.demand[i] <= empty ? empty : volume;
            state.head[i] = tank.head(state.volume[i]);
        }
    }
}
