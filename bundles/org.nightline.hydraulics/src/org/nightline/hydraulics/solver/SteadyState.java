package org.nightline.hydraulics.solver;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.nightline.core.Cancellation;
import org.nightline.hydraulics.driven.Conditions;
import org.nightline.hydraulics.driven.Districts;
import org.nightline.hydraulics.driven.Drive;
import org.nightline.hydraulics.inp.Action;
import org.nightline.hydraulics.inp.Changes;
import org.nightline.hydraulics.inp.Link;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.inp.Status;

/**
 * A model at one hour of its day, with its use scaled to logged flows, and its tanks, pumps and valves as they were logged.
 * Each solution starts from the last. Unlike the rest of the solver, it takes and gives m and m³/h.
 */
public final class SteadyState {
    private static final double ACCURACY = 1e-4;
    /** A pump runs while it passes this share of its design flow. */
    private static final double RUNNING = 0.05;

    /**
     * @param shares each junction's share of its district's use
     * @param totals the model's own use in each district
     */
    private record Spread(double[] shares, double[] totals) {}

    private final State state;
    private final Gradient gradient;
    private final Sparsity sparsity;
    private final ModelDay day;
    private final Districts districts;
    private final double[] lengths;
    private final Map<ModelDay.Hour, Spread> spreads = new IdentityHashMap<>();

    /** The status and setting that each link was last given. The solver may have switched it since. */
    private final Action[] given;

    private double[] shares = {};
    private Optional<ValveCoupling> coupling = Optional.empty();

    /** @param roughnessFactor on the roughness of every pipe, as the model's formula gives it */
    public SteadyState(Network network, Sparsity sparsity, ModelDay day, Districts districts, double roughnessFactor) {
        this.sparsity = sparsity;
        this.day = day;
        this.districts = districts;
        Changes none = Changes.none(network);
        state = Simulation.start(network, none);
        gradient = new Gradient(state, sparsity, Leaks.of(network, none), ACCURACY, roughnessFactor);
        lengths = network.spread(k -> network.links().get(k).length + 1e-9);
        given = network.links().stream().map(link -> link.start).toArray(Action[]::new);
    }

    /** Multiplies the resistance of each pipe by its own factor. */
    public SteadyState withResistancesTimes(double[] factors) {
        gradient.scaleResistances(factors);
        return this;
    }

    /** @return whether it converged, and its flows add up */
    public boolean solve(Conditions conditions, Cancellation cancellation) {
        return solve(conditions, new double[state.nodes.length], cancellation);
    }

    /** Solves with a part of the use lost from one link, half at each end. */
    public boolean solve(Conditions conditions, int link, double leak, Cancellation cancellation) {
        double[] draws = new double[state.nodes.length];
        draws[state.from[link]] += leak / 2;
        draws[state.to[link]] += leak / 2;
        return solve(conditions, draws, cancellation);
    }

    /** @param draws by node: the part of its district's use that is drawn there, and not spread like the model's demand */
    public boolean solve(Conditions conditions, double[] draws, Cancellation cancellation) {
        ModelDay.Hour own = day.at(conditions.hour());
        Spread spread = spreads.computeIfAbsent(own, this::spread);
        shares = spread.shares;
        coupling = Optional.empty();
        double[] uses = uses(conditions, spread.totals);
        double[] fixed = turnTo(own, conditions.driven());
        for (int i = 0; i < draws.length; i++) {
            fixed[i] += draws[i] / Network.CFS;
            uses[districts.of(i)] -= draws[i] / Network.CFS;
        }
        double[] lost = lost();
        // The model's own leaks are a part of the inflow too, and follow the pressure.
        for (int pass = 0; ; pass++) {
            for (int i = 0; i < shares.length; i++) {
                int district = districts.of(i);
                state.wanted[i] = Math.min(0, own.wanted()[i])
                        + fixed[i]
                        + shares[i] * Math.max(0, uses[district] - lost[district]);
            }
            System.arraycopy(state.wanted, 0, state.demand, 0, shares.length);
            boolean sound = gradient.solve(cancellation) && state.imbalance.isEmpty();
            double[] was = lost;
            lost = lost();
            double change = 0;
            double total = 0;
            for (int district = 0; district < lost.length; district++) {
                change += Math.abs(lost[district] - was[district]);
                total += Math.abs(uses[district]);
            }
            if (pass == 8 || change <= ACCURACY * total) {
                return sound;
            }
        }
    }

    /** A district whose use is not known follows the others, in the model's own proportion. */
    private static double[] uses(Conditions conditions, double[] modelled) {
        double logged = 0;
        double own = 1e-12;
        for (int district = 0; district < modelled.length; district++) {
            if (!Double.isNaN(conditions.uses()[district])) {
                logged += conditions.uses()[district] / Network.CFS;
                own += modelled[district];
            }
        }
        double factor = logged / own;
        double[] uses = conditions.uses().clone();
        Arrays.setAll(uses, i -> Double.isNaN(uses[i]) ? factor * modelled[i] : uses[i] / Network.CFS);
        return uses;
    }

    private double[] lost() {
        double[] sums = new double[districts.count()];
        for (int i = 0; i < shares.length; i++) {
            sums[districts.of(i)] += state.leaked[i] + state.emitted[i];
        }
        return sums;
    }

    private Spread spread(ModelDay.Hour own) {
        // Where the model has no use, it is spread along the pipes.
        double[] weights = DoubleStream.of(own.wanted()).anyMatch(flow -> flow > 0) ? own.wanted() : lengths;
        double[] totals = new double[districts.count()];
        for (int i = 0; i < weights.length; i++) {
            totals[districts.of(i)] += Math.max(0, weights[i]);
        }
        double[] each = new double[weights.length];
        Arrays.setAll(each, i -> weights[i] > 0 ? weights[i] / totals[districts.of(i)] : 0);
        return new Spread(each, totals);
    }

    /** Sets the heads and the links, and returns what the links with an imposed flow draw at each node. */
    private double[] turnTo(ModelDay.Hour own, double[] driven) {
        int junctions = state.junctions;
        System.arraycopy(own.head(), junctions, state.head, junctions, state.head.length - junctions);
        Action[] actions = own.actions().clone();
        double[] draws = new double[state.nodes.length];
        for (int d = 0; d < driven.length; d++) {
            Drive drive = districts.drives().get(d);
            int index = drive.index();
            if (drive.kind() == Drive.Kind.HEAD) {
                double head = driven[d] / Network.FOOT;
                state.head[index] = state.nodes[index]
                        .tank
                        .map(tank -> Math.clamp(head, tank.lowest(), tank.highest()))
                        .orElse(head);
            } else if (drive.kind() == Drive.Kind.OUTLET_PRESSURE) {
                actions[index] = new Action(Status.ACTIVE, driven[d] / Network.FOOT);
            } else if (districts.isImposed(index)) {
                actions[index] = new Action(Status.CLOSED, state.links[index].kind == Link.Kind.PUMP ? 0 : Double.NaN);
                draws[state.from[index]] += driven[d] / Network.CFS;
                draws[state.to[index]] -= driven[d] / Network.CFS;
            } else if (state.links[index].pump.isPresent()) {
                boolean runs = driven[d] / Network.CFS
                        > RUNNING * state.links[index].pump.get().designFlow();
                double speed = actions[index].setting() > 0 ? actions[index].setting() : 1;
                actions[index] = runs ? new Action(Status.OPEN, speed) : new Action(Status.CLOSED, 0);
            }
        }
        for (int k = 0; k < actions.length; k++) {
            if (actions[k] != given[k] && !actions[k].equals(given[k]) || state.status[k] == Status.UNABLE) {
                given[k] = actions[k];
                state.apply(k, actions[k]);
            }
        }
        return draws;
    }

    public double pressure(int junction) {
        return Network.FOOT * state.pressure(junction);
    }

    public double[] flows() {
        double[] flows = new double[state.flow.length];
        Arrays.setAll(flows, k -> Network.CFS * state.flow[k]);
        return flows;
    }

    /** Returns a junction's share of its district's use, at the hour that was last solved. */
    public double share(int junction) {
        return shares[junction];
    }

    /**
     * How far the head at a junction falls, in m for each m³/h that is drawn at each node. The matrix is symmetric and
     * still factored, so all nodes together cost one substitution.
     */
    public double[] falls(int junction) {
        double[] byRow = new double[shares.length + 1];
        byRow[sparsity.row[junction]] = Network.FOOT / Network.CFS;
        gradient.solveAgain(byRow);
        coupling = coupling.or(() -> Optional.of(gradient.coupling()));
        coupling.orElseThrow().complete(byRow);
        double[] falls = new double[state.nodes.length];
        for (int node = 0; node < shares.length; node++) {
            falls[node] = byRow[sparsity.row[node]];
        }
        return falls;
    }

    /** Returns how far the head at a junction rises, for each m³/h that is moved to each node from its district's general use. */
    public double[] risesForMovedUse(int junction) {
        double[] falls = falls(junction);
        double[] spread = new double[districts.count()];
        for (int i = 0; i < shares.length; i++) {
            spread[districts.of(i)] += shares[i] * falls[i];
        }
        for (int node = 0; node < falls.length; node++) {
            falls[node] = spread[districts.of(node)] - falls[node];
        }
        return falls;
    }
}
