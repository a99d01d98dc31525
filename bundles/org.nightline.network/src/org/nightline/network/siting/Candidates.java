package org.nightline.network.siting;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.hydraulics.inp.Link;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.solver.FrozenState;
import org.nightline.hydraulics.solver.ValveTrial;

/** The places that are worth trying next, judged by the flows and margins that some valves leave. */
final class Candidates {
    private final SitingProblem problem;
    private final Network network;
    /** By link, summed over the design instants. */
    private final double[] flows;
    /** The pipes that can take a valve, by falling flow. */
    private final int[] pipes;

    private final List<Cuts> cuts;

    Candidates(SitingProblem problem, List<Site> sites, SettingSearch.Point point) {
        this.problem = problem;
        network = problem.network;
        List<FrozenState> states =
                point.instants().stream().map(ValveTrial.Solution::state).toList();
        flows = new double[network.links().size()];
        var open = new BitSet();
        double[] leaks = new double[network.junctions()];
        for (FrozenState state : states) {
            for (int k = 0; k < flows.length; k++) {
                flows[k] += state.flow(k);
                open.set(k, open.get(k) || !state.status(k).isClosed());
            }
            for (int i = 0; i < leaks.length; i++) {
                leaks[i] += state.leaked(i)
                        / Math.max(1, state.head(i) - network.nodes().get(i).elevation);
            }
        }
        Set<Integer> taken = Stream.concat(sites.stream(), problem.resettable.stream())
                .map(Site::link)
                .collect(Collectors.toSet());
        pipes = open.stream()
                .filter(k -> problem.isFree(k) && !taken.contains(k))
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -Math.abs(flows[k])))
                .mapToInt(k -> k)
                .toArray();
        // An area may be closed off on its own, or together with the valves that are there.
        var alone = new Cuts(network, open::get, k -> false, leaks, point.margins());
        cuts = taken.isEmpty()
                ? List.of(alone)
                : List.of(alone, new Cuts(network, open::get, taken::contains, leaks, point.margins()));
    }

    private Site withTheFlow(int pipe) {
        return new Site(
                pipe,
                flows[pipe] < 0
                        ? network.links().get(pipe).from
                        : network.links().get(pipe).to);
    }

    /** Returns the pipes of greatest flow. A pipe that only carries on from a chosen one comes after all the others. */
    List<List<Site>> mains(int count) {
        List<List<Site>> first = new ArrayList<>();
        List<List<Site>> later = new ArrayList<>();
        double[] chosenAt = new double[network.nodes().size()];
        for (int k : pipes) {
            Link pipe = network.links().get(k);
            double flow = Math.abs(flows[k]);
            double beside = Math.max(chosenAt[pipe.from], chosenAt[pipe.to]);
            Site site = problem.allows(withTheFlow(k)) ? withTheFlow(k) : Site.closing(k);
            if (problem.allows(site)) {
                boolean carriesOn = beside > 0 && flow > 0.85 * beside;
                (carriesOn ? later : first).add(List.of(site));
                chosenAt[pipe.from] = carriesOn ? beside : flow;
                chosenAt[pipe.to] = carriesOn ? beside : flow;
            }
        }
        return Stream.concat(first.stream(), later.stream()).limit(count).toList();
    }

    /** Returns the best cuts of a size, with a PRV where water enters the area and a closed valve where it leaves. */
    List<List<Site>> cuts(int size, int count) {
        return cuts.stream()
                .flatMap(graph -> graph.of(size, pipes).stream()
                        .map(cut -> IntStream.of(cut.pipes())
                                .mapToObj(this::withTheFlow)
                                .map(site -> graph.isBehind(cut, site.outlet()) && problem.allows(site)
                                        ? site
                                        : Site.closing(site.link()))
                                .toList())
                        .filter(sites -> sites.stream().allMatch(problem::allows))
                        .limit(count))
                .toList();
    }

    /** Returns a PRV for each pipe that leaves a source. With more than three, that is a cut which is not found otherwise. */
    List<Site> inlets() {
        return IntStream.of(pipes)
                .mapToObj(this::withTheFlow)
                .filter(site ->
                        site.inlet(network.links().get(site.link())) >= network.junctions() && problem.allows(site))
                .toList();
    }

    /** Returns the places within two pipes of a site, and the site itself with the other kind of valve. */
    List<List<Site>> around(Site site) {
        var nodes = new BitSet();
        Link own = network.links().get(site.link());
        nodes.set(own.from);
        nodes.set(own.to);
        IntStream.of(touching(nodes)).mapToObj(network.links()::get).forEach(pipe -> {
            nodes.set(pipe.from);
            nodes.set(pipe.to);
        });
        return Stream.concat(
                        Stream.of(site.isClosed() ? withTheFlow(site.link()) : Site.closing(site.link())),
                        IntStream.of(touching(nodes)).mapToObj(k -> site.isClosed() ? Site.closing(k) : withTheFlow(k)))
                .filter(problem::allows)
                .map(List::of)
                .toList();
    }

    private int[] touching(BitSet nodes) {
        return IntStream.of(pipes)
                .filter(k -> nodes.get(network.links().get(k).from)
                        || nodes.get(network.links().get(k).to))
                .toArray();
    }
}
