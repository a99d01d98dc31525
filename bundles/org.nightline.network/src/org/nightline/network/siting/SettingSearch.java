package org.nightline.network.siting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Cancellation;
import org.nightline.hydraulics.inp.Link;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.inp.Status;
import org.nightline.hydraulics.solver.FrozenState;
import org.nightline.hydraulics.solver.Leaks;
import org.nightline.hydraulics.solver.ValveTrial;
import org.nightline.hydraulics.solver.ValveTrial.Response;
import org.nightline.hydraulics.solver.ValveTrial.Solution;

/**
 * Finds the settings of one set of valves, all together, by sequential linear programming on the design instants.
 * Valves that share a zone only save water when they are lowered together. Heads are in feet.
 */
final class SettingSearch {
    /** What a foot of shortfall counts for, as a share of today's leakage. */
    private static final double PENALTY = 0.3;

    private static final double FORGIVEN = 0.02;
    private static final double FIRST_REACH = 150;
    /** A valve with this much head across it is just holding its setting. */
    private static final double HOLDING = 0.03;

    /**
     * The design instants at one set of settings.
     *
     * @param heads that the PRVs hold
     * @param leakage as a share of today's
     * @param margins by which each junction passes its target
     * @param tightest the instant in which each junction has that margin
     */
    record Point(
            double[] heads,
            List<Solution> instants,
            double leakage,
            double[] margins,
            int[] tightest,
            double shortfall) {
        double cost() {
            return leakage + PENALTY * Math.max(0, shortfall - FORGIVEN);
        }
    }

    /** @param atKink whether a valve stops where it begins to hold, so that the next step may gain more than this one */
    private record Step(double[] moves, double cost, boolean atKink) {}

    private final SitingProblem problem;
    private final Network network;
    private final Limits limits;
    private final List<ValveTrial.Valve> valves = new ArrayList<>();
    private final ValveTrial trial;
    /** By valve: the leaks of its pipe that now lie upstream of it. */
    private final Leaks upstream;

    private final double[] weights;
    private final int size;
    private final Cancellation cancellation;

    /** The PRVs are those of the model that may be reset, followed by the new ones. */
    SettingSearch(SitingProblem problem, Limits limits, List<Site> sites, Cancellation cancellation) {
        this.problem = problem;
        this.limits = limits;
        this.cancellation = cancellation;
        network = problem.network;
        weights = problem.instants.weights();
        Stream.concat(problem.resettable.stream(), sites.stream())
                .filter(site -> !site.isClosed())
                .forEach(site -> valves.add(new ValveTrial.Valve(
                        site.link(), site.inlet(network.links().get(site.link())), site.outlet())));
        size = valves.size();
        upstream = Leaks.ofLinks(
                problem.changes,
                valves.stream().mapToInt(ValveTrial.Valve::link).toArray());
        Leaks rest = new Leaks(
                problem.leaks.fixed().clone(), problem.leaks.expanding().clone(), problem.leaks.exponent());
        for (int v = 0; v < size; v++) {
            ValveTrial.Valve valve = valves.get(v);
            double share = valve.inlet() < network.junctions() ? 0.5 : 1;
            upstream.fixed()[v] *= share;
            upstream.expanding()[v] *= share;
            rest.fixed()[valve.outlet()] = Math.max(0, rest.fixed()[valve.outlet()] - upstream.fixed()[v]);
            rest.expanding()[valve.outlet()] = Math.max(0, rest.expanding()[valve.outlet()] - upstream.expanding()[v]);
        }
        trial = new ValveTrial(
                network,
                problem.model.sparsity(),
                rest,
                valves,
                sites.stream().filter(Site::isClosed).mapToInt(Site::link).toArray());
    }

    List<ValveTrial.Valve> valves() {
        return valves;
    }

    /**
     * Returns the best settings that it finds, or nothing where the model cannot be solved with these valves.
     *
     * @param tolerance the gain, as a share of today's leakage, that is not worth another step
     * @param bar the cost that it must be able to beat, or it gives up early
     */
    Optional<Point> best(double tolerance, double bar) {
        List<FrozenState> starts =
                problem.instants.states().stream().map(trial::adopt).toList();
        return solve(
                        starts,
                        IntStream.range(0, size)
                                .mapToDouble(v -> firstHead(v, starts))
                                .toArray())
                .map(first -> descend(first, tolerance, bar));
    }

    /** A new PRV starts where it changes least: just holding, at its greatest flow. */
    private double firstHead(int v, List<FrozenState> starts) {
        return v < problem.resettable.size()
                ? highest(v)
                : starts.get(busiest(v, starts)).head(valves.get(v).outlet()) - HOLDING;
    }

    private int busiest(int v, List<FrozenState> states) {
        int busiest = 0;
        for (int j = 1; j < states.size(); j++) {
            busiest = states.get(j).flow(valves.get(v).link())
                            > states.get(busiest).flow(valves.get(v).link())
                    ? j
                    : busiest;
        }
        return busiest;
    }

    /** A PRV of the model is never raised. */
    private double highest(int v) {
        return v < problem.resettable.size()
                ? elevation(v) + problem.settingToday(problem.resettable.get(v)) / Network.FOOT
                : Double.POSITIVE_INFINITY;
    }

    private double elevation(int v) {
        return network.nodes().get(valves.get(v).outlet()).elevation;
    }

    private Point descend(Point first, double tolerance, double bar) {
        double[] reach = new double[size];
        Arrays.fill(reach, FIRST_REACH);
        Point best = first;
        Point at = first;
        Step step = step(at, reach);
        int kinks = 0;
        for (int tries = 0; tries < 24 && size > 0; tries++) {
            if (at.cost() - step.cost < tolerance && !(step.atKink && kinks++ < 2)) {
                break;
            }
            double[] heads = at.heads.clone();
            double[] moves = step.moves;
            Arrays.setAll(heads, v -> heads[v] + moves[v]);
            Optional<Point> next = solve(states(at), heads);
            Optional<Step> after = next.map(point -> step(point, reach));
            if (after.isPresent() && after.get().cost <= best.cost() + tolerance) {
                at = next.get();
                best = at.cost() < best.cost() ? at : best;
                step = turned(moves, after.get().moves, reach) ? step(at, reach) : after.get();
                // It is given up where even twice the gain that is foreseen would not be enough.
                if (tries > 0 && !step.atKink && step.cost - Math.abs(at.leakage - step.cost) > bar) {
                    break;
                }
            } else {
                at = best;
                double[] from = best.heads;
                double far = IntStream.range(0, size)
                        .mapToDouble(v -> Math.abs(heads[v] - from[v]))
                        .max()
                        .orElseThrow();
                Arrays.setAll(reach, v -> Math.min(reach[v] / 2, far / 3));
                step = step(at, reach);
            }
        }
        return best;
    }

    /** Shortens the reach of each valve that turns back, and tells whether the next step goes beyond it. */
    private boolean turned(double[] last, double[] next, double[] reach) {
        double longest = DoubleStream.of(last).map(Math::abs).max().orElseThrow();
        boolean beyond = false;
        for (int v = 0; v < size; v++) {
            if (last[v] * next[v] < 0) {
                reach[v] = Math.min(reach[v], longest) / 2;
                beyond |= Math.abs(next[v]) > reach[v];
            }
        }
        return beyond;
    }

    private static List<FrozenState> states(Point point) {
        return point.instants.stream().map(Solution::state).toList();
    }

    private Optional<Point> solve(List<FrozenState> starts, double[] heads) {
        List<Solution> instants = new ArrayList<>();
        double[] margins = new double[network.junctions()];
        int[] tightest = new int[margins.length];
        Arrays.fill(margins, Double.POSITIVE_INFINITY);
        double leakage = 0;
        double shortfall = 0;
        for (int j = 0; j < starts.size(); j++) {
            Optional<Solution> solved = trial.solve(starts.get(j), heads, cancellation);
            if (solved.isEmpty()) {
                return Optional.empty();
            }
            instants.add(solved.get());
            FrozenState state = solved.get().state();
            leakage += weights[j] * solved.get().leakage();
            for (int v = 0; v < size; v++) {
                leakage += weights[j]
                        * upstream.flow(
                                v,
                                state.head(valves.get(v).inlet()) - solved.get().friction()[v] - elevation(v));
            }
            for (int i = 0; i < margins.length; i++) {
                double margin = state.head(i) - limits.targets[i];
                if (margin < margins[i]) {
                    margins[i] = margin;
                    tightest[i] = j;
                    shortfall = Math.max(shortfall, -margin);
                }
            }
        }
        for (Limits.Filling filling : limits.fillings) {
            shortfall = Math.max(shortfall, lack(filling, instants));
        }
        return Optional.of(new Point(heads, instants, leakage / problem.leakage, margins, tightest, shortfall));
    }

    private static double lack(Limits.Filling filling, List<Solution> instants) {
        double rise = 0;
        for (int j = 0; j < instants.size(); j++) {
            rise += filling.weights()[j] * instants.get(j).state().filling(filling.tank());
        }
        return filling.rise() - rise;
    }

    /** Solves the problem as it is linearised at a point. */
    private Step step(Point at, double[] reach) {
        var program = new LinearProgram(size);
        double[] slopes = new double[size];
        double[] lower = new double[size];
        double[] upper = new double[size];
        double[] kinks = new double[size];
        boolean[] holds = new boolean[size];
        for (int v = 0; v < size; v++) {
            kinks[v] = Double.NEGATIVE_INFINITY;
            for (int j = 0; j < weights.length; j++) {
                Solution instant = at.instants.get(j);
                Optional<Response> response = instant.responses().get(v);
                if (response.isPresent()) {
                    holds[v] = true;
                    slopes[v] += weights[j] * response.get().leakage() / problem.leakage;
                } else if (!instant.state().status(valves.get(v).link()).isClosed()) {
                    kinks[v] = Math.max(
                            kinks[v], instant.state().head(valves.get(v).outlet()) - 2 * HOLDING - at.heads[v]);
                }
            }
            if (holds[v]) {
                lower[v] = Math.min(0, Math.max(Math.max(-reach[v], kinks[v]), elevation(v) - at.heads[v]));
                upper[v] = Math.clamp(highest(v) - at.heads[v], 0, reach[v]);
                keepHolding(program, at, v);
            }
        }
        keepLimits(program, at, DoubleStream.of(reach).max().orElse(0));
        LinearProgram.Optimum optimum = program.minimise(slopes, PENALTY, lower, upper);
        double[] moves = optimum.x().clone();
        boolean atKink = false;
        for (int v = 0; v < size; v++) {
            if (!holds[v]) {
                moves[v] = follow(at, v, optimum.x());
            }
            atKink |= Double.isFinite(kinks[v]) && (!holds[v] || moves[v] <= kinks[v] + 1e-6);
        }
        return new Step(
                moves,
                at.leakage
                        + LinearProgram.dot(slopes, optimum.x())
                        + PENALTY * Math.max(0, optimum.shortfall() - FORGIVEN),
                atKink);
    }

    /** A valve that never holds follows its outlet: a shut one stays shut, and an open one begins to hold. */
    private double follow(Point at, int v, double[] moves) {
        ValveTrial.Valve valve = valves.get(v);
        double shut = Double.POSITIVE_INFINITY;
        double open = Double.NEGATIVE_INFINITY;
        for (Solution instant : at.instants) {
            double head =
                    instant.state().head(valve.outlet()) + LinearProgram.dot(rises(instant, valve.outlet()), moves);
            shut = Math.min(shut, head - 10 * HOLDING);
            open = instant.state().status(valve.link()).isClosed() ? open : Math.max(open, head - 2 * HOLDING);
        }
        return Math.min(0, Math.max(elevation(v), Double.isFinite(open) ? open : shut) - at.heads[v]);
    }

    private double[] rises(Solution instant, int node) {
        double[] rises = new double[size];
        for (int v = 0; v < size; v++) {
            Optional<Response> response = instant.responses().get(v);
            rises[v] = response.isPresent() ? response.get().head()[node] : 0;
        }
        return rises;
    }

    /** The linear picture only holds until a valve shuts or opens wide, so a step goes little further than that. */
    private void keepHolding(LinearProgram program, Point at, int v) {
        ValveTrial.Valve valve = valves.get(v);
        Solution instant = at.instants.get(busiest(v, states(at)));
        double flow = instant.state().flow(valve.link());
        if (instant.state().status(valve.link()) != Status.ACTIVE || flow <= 0) {
            return;
        }
        double[] flows = new double[size];
        Arrays.setAll(
                flows,
                w -> instant.responses()
                        .get(w)
                        .map(response -> response.flow()[v])
                        .orElse(0.0));
        // The row is scaled to feet of its own setting, like all the others.
        double scale = Math.max(Math.abs(flows[v]), 1e-3 * flow);
        program.atLeast(DoubleStream.of(flows).map(each -> each / scale).toArray(), -1.05 * flow / scale - HOLDING);
        double friction = instant.friction()[v];
        double[] across = rises(instant, valve.inlet());
        Arrays.setAll(across, w -> across[w] - 1.9 * friction / flow * flows[w] - (w == v ? 1 : 0));
        double spare = instant.state().head(valve.inlet()) - friction - at.heads[v];
        program.atLeast(across, -Math.max(0, spare) - (at.shortfall > FORGIVEN ? at.shortfall : 0));
    }

    private void keepLimits(LinearProgram program, Point at, double reach) {
        for (int i = 0; i < at.margins.length; i++) {
            if (at.margins[i] < reach) {
                program.atLeast(rises(at.instants.get(at.tightest[i]), i), -at.margins[i]);
            }
        }
        for (Limits.Filling filling : limits.fillings) {
            double[] rises = new double[size];
            for (int j = 0; j < weights.length; j++) {
                for (int v = 0; v < size; v++) {
                    Optional<Response> response = at.instants.get(j).responses().get(v);
                    rises[v] += response.isPresent()
                            ? filling.weights()[j] * response.get().filling()[filling.tank() - network.junctions()]
                            : 0;
                }
            }
            program.atLeast(rises, lack(filling, at.instants));
        }
    }

    /** Tells whether a new PRV passes no water at any instant, and can give way to a closed valve. */
    boolean isShut(Point point, int v) {
        int link = valves.get(v).link();
        return network.links().get(link).kind == Link.Kind.PIPE
                && point.instants.stream()
                        .allMatch(instant -> instant.state().status(link).isClosed());
    }
}
