package org.nightline.hydraulics.solver;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.nightline.core.series.LocalClock;
import org.nightline.hydraulics.inp.Action;
import org.nightline.hydraulics.inp.Link;
import org.nightline.hydraulics.inp.Rule;
import org.nightline.hydraulics.inp.Status;

/** Tests a model's rules between its hydraulic steps, and takes their actions. */
final class RuleEvaluator {
    /** In the file's own units. */
    private static final double TOLERANCE = 1e-3;

    private final State state;

    RuleEvaluator(State state) {
        this.state = state;
    }
    /**
     * @param elapsed the seconds since they were last tested
     * @return whether any link changed
     */
    boolean act(long elapsed) {
        Map<Integer, Map.Entry<Rule.LinkAction, Double>> chosen = new HashMap<>();
        for (Rule rule : state.network.rules()) {
            for (Rule.LinkAction step : holds(rule, elapsed) ? rule.actions() : rule.otherwise()) {
                chosen.merge(
                        step.link(),
                        Map.entry(step, rule.priority()),
                        (first, later) -> later.getValue() > first.getValue() ? later : first);
            }
        }
        boolean changed = false;
        for (var choice : chosen.values()) {
            changed |= take(choice.getKey());
        }
        return changed;
    }

    private boolean take(Rule.LinkAction step) {
        int k = step.link();
        Action action = step.action();
        boolean valveSetting = action.status() == Status.ACTIVE;
        if (valveSetting && Double.isNaN(action.setting())) {
            return false;
        }
        boolean speed = state.links[k].kind == Link.Kind.PUMP && step.isSetting();
        boolean differs = valveSetting || speed
                ? !(Math.abs(action.setting() - state.setting[k]) <= TOLERANCE)
                : state.status[k].isClosed() != action.status().isClosed();
        if (differs) {
            // A pressure valve that gets a new setting finds its own status from there.
            Status kept = Double.isNaN(state.setting[k]) && state.status[k].isClosed() ? Status.OPEN : state.status[k];
            state.apply(
                    k,
                    valveSetting && state.links[k].kind != Link.Kind.FCV ? new Action(kept, action.setting()) : action);
        }
        return differs;
    }
    /** OR binds more tightly than AND. */
    private boolean holds(Rule rule, long elapsed) {
        boolean result = true;
        for (Rule.Premise premise : rule.premises()) {
            if (!premise.or() && !result) {
                return false;
            }
            result = premise.or() && result || holds(premise, elapsed);
        }
        return result;
    }

    private boolean holds(Rule.Premise premise, long elapsed) {
        double over = premise.scale() * value(premise) - premise.value();
        boolean clock = premise.variable() == Rule.Variable.CLOCKTIME;
        if (clock || premise.variable() == Rule.Variable.TIME) {
            double since = clock ? Math.floorMod((long) over, LocalClock.DAY) : over;
            return switch (premise.relation()) {
                case EQUAL -> since >= 0 && since < elapsed;
                case UNEQUAL -> since < 0 || since >= elapsed;
                case BELOW -> over < 0;
                case AT_MOST -> over <= 0;
                case ABOVE -> over > 0;
                case AT_LEAST -> over >= 0;
            };
        }
        // As in EPANET, the tolerance widens the strict comparisons and narrows the others.
        return switch (premise.relation()) {
            case EQUAL -> Math.abs(over) <= TOLERANCE;
            case UNEQUAL -> Math.abs(over) >= TOLERANCE;
            case BELOW -> over <= TOLERANCE;
            case AT_MOST -> over <= -TOLERANCE;
            case ABOVE -> over >= -TOLERANCE;
            case AT_LEAST -> over >= TOLERANCE;
        };
    }
    /** NaN, which fails every comparison, where there is no such value. */
    private double value(Rule.Premise premise) {
        int i = premise.index();
        return switch (premise.variable()) {
            case TIME -> state.time;
            case CLOCKTIME -> (state.time + state.network.options().clockStart) % LocalClock.DAY;
            case SYSTEM_DEMAND ->
                DoubleStream.of(state.wanted).filter(demand -> demand > 0).sum();
            case DEMAND -> state.outflow(i);
            case HEAD -> state.head[i];
            case LEVEL, PRESSURE -> state.pressure(i);
            case FILLTIME ->
                state.nodes[i]
                        .tank
                        .filter(tank -> state.demand[i] > HeadLoss.SMALL)
                        .map(tank -> (tank.volume(tank.highest()) - state.volume[i]) / state.demand[i])
                        .orElse(Double.NaN);
            case DRAINTIME ->
                state.nodes[i]
                        .tank
                        .filter(tank -> state.demand[i] < -HeadLoss.SMALL)
                        .map(tank -> (tank.volume(tank.lowest()) - state.volume[i]) / state.demand[i])
                        .orElse(Double.NaN);
            case FLOW -> Math.abs(state.flow[i]);
            case SETTING -> state.setting[i];
            case STATUS ->
                (state.status[i].isClosed()
                                ? Status.CLOSED
                                : state.status[i] == Status.ACTIVE ? Status.ACTIVE : Status.OPEN)
                        .ordinal();
        };
    }
}
