package org.nightline.network.siting;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nightline.core.Cancellation;
import org.nightline.core.results.Finding;
import org.nightline.core.units.DisplayUnits;
import org.nightline.hydraulics.inp.Changes;
import org.nightline.hydraulics.inp.Link;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.run.LoadedModel;
import org.nightline.hydraulics.run.RunWarnings;
import org.nightline.hydraulics.solver.Leaks;
import org.nightline.network.internal.Scheme;

/** The model that valves are added to: how it runs today, where valves can go, and what they must leave. Threads share it. */
final class SitingProblem {
    /** Each PRV that may be reset slows every trial, so only those with the greatest flows are. */
    static final int MOST_RESET = 10;

    final LoadedModel model;
    final Network network;
    final Changes changes;
    final Leaks leaks;
    final SimulatedPeriod today;
    final DesignInstants instants;
    final Limits limits;
    /** The PRVs of the model whose settings may be lowered. */
    final List<Site> resettable;
    /** Today's mean leakage in the design instants, in cubic feet a second. */
    final double leakage;

    /** Where the solution of the model as it is fails a check. */
    final List<Finding> doubts;
    /** Whether the option has already changed the model. */
    final boolean hasChanges;

    final boolean hasMoreToReset;
    private final BitSet free = new BitSet();
    private final BitSet barred = new BitSet();

    /** @param minimum the customers' minimum pressure, in m */
    SitingProblem(Scheme scheme, double minimum, boolean resetting, DisplayUnits units, Cancellation cancellation) {
        model = scheme.after().model();
        network = model.network();
        changes = scheme.after().changes();
        leaks = scheme.after().leaks();
        hasChanges = scheme.changesAnything();
        var warnings = new RunWarnings(network, leaks, units);
        today = new SimulatedPeriod(model, changes, cancellation, warnings);
        doubts = warnings.doubts();
        instants = DesignInstants.of(model, changes, today, cancellation);
        limits = new Limits(network, today, instants, minimum);
        leakage = IntStream.range(0, network.junctions())
                .mapToDouble(i -> instants.mean(state -> state.leaked(i)))
                .sum();
        int ownJunctions = scheme.before().network().junctions();
        var own = new BitSet();
        for (int k = 0; k < network.links().size(); k++) {
            Link link = network.links().get(k);
            // What the option has built or closed stays as it is, and so does what the model's controls operate.
            own.set(
                    k,
                    IntStream.of(link.from, link.to).noneMatch(end -> end >= ownJunctions && end < network.junctions())
                            && !link.start.status().isClosed()
                            && !network.isControlled(k));
            free.set(k, own.get(k) && link.kind.isPipe());
            // EPANET lets no PRV feed these junctions.
            if (link.kind.regulates()) {
                barred.set(link.from);
            }
            if (link.kind == Link.Kind.PRV) {
                barred.set(link.to);
            }
        }
        List<Site> prvs = own.stream()
                .filter(k -> resetting
                        && network.links().get(k).kind == Link.Kind.PRV
                        && network.links().get(k).to < network.junctions())
                .filter(k -> !Double.isNaN(instants.states().getFirst().setting(k)))
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -today.greatestFlow[k]))
                .map(k -> new Site(k, network.links().get(k).to))
                .toList();
        resettable = prvs.stream().limit(MOST_RESET).toList();
        hasMoreToReset = prvs.size() > MOST_RESET;
    }

    /** Returns the setting of one of the model's PRVs, in m. */
    double settingToday(Site prv) {
        return Network.FOOT * instants.states().getFirst().setting(prv.link());
    }

    boolean isFree(int link) {
        return free.get(link);
    }

    boolean allows(Site site) {
        Link pipe = network.links().get(site.link());
        return free.get(site.link())
                && (site.isClosed()
                        ? pipe.kind == Link.Kind.PIPE
                        : site.outlet() < network.junctions()
                                && !barred.get(site.outlet())
                                && (pipe.kind == Link.Kind.PIPE || site.outlet() == pipe.to));
    }
}
