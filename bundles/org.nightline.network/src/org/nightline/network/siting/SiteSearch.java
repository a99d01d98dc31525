package org.nightline.network.siting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Cancellation;

/**
 * Chooses the sites for one valve, then for two, and so on. Each count starts from the best few layouts with fewer valves,
 * adds a valve or a whole cut, and then moves and swaps valves while that helps.
 *
 * <p>Layouts are tried in batches on all cores. A trial depends only on its sites and on earlier batches, and the effort is
 * set by the model's size, so neither the threads nor the clock can change the answer.
 */
final class SiteSearch {
    /** As a share of today's leakage: what a valve must save to be proposed. A PRV must also save this more than a closed valve. */
    static final double WORTHWHILE = 0.001;

    private static final double TOLERANCE = 3e-4;
    private static final int MOST_ROUNDS = 4;
    private static final int MOST_CHECKS = 3;

    /** @param cost the share of today's leakage that is left, with a penalty for any shortfall */
    private record Trial(List<Site> sites, double cost) {}

    private final SitingProblem problem;
    private final Cancellation cancellation;
    /** How many places are tried for one valve. */
    private final int width;

    private final Set<List<Site>> asked = new HashSet<>();
    private final Map<List<Site>, Trial> trials = new LinkedHashMap<>();
    private final Map<List<Site>, Optional<Candidates>> candidates = new HashMap<>();
    /** The sites that seemed good in the design instants, and failed the full simulation. */
    private final Set<Site> failed = new HashSet<>();

    private SiteSearch(SitingProblem problem, Cancellation cancellation) {
        this.problem = problem;
        this.cancellation = cancellation::requested;
        width = Math.clamp(160_000 / (problem.network.links().size() * problem.instants.size()), 16, 160);
    }

    /** Returns the best layout with at most so many new valves, for each count from zero. */
    static List<Layout> layouts(SitingProblem problem, int most, Cancellation cancellation) {
        var search = new SiteSearch(problem, cancellation);
        search.tryAll(List.of(List.of()), Double.POSITIVE_INFINITY);
        Layout none = Layout.none(problem);
        List<Layout> layouts = new ArrayList<>();
        layouts.add(
                problem.resettable.isEmpty()
                        ? none
                        : search.better(
                                none,
                                Layout.verified(problem, List.of(), search.cancellation).stream()
                                        .toList()));
        for (int count = 1; count <= most; count++) {
            cancellation.progress(Math.pow((double) count / (most + 1), 2));
            layouts.add(search.next(count, layouts.getLast()));
        }
        return List.copyOf(layouts);
    }

    private Layout next(int count, Layout fewer) {
        List<Layout> passed = List.of();
        for (int checks = 0; checks < MOST_CHECKS && passed.isEmpty(); checks++) {
            grow(count, fewer);
            improve(count);
            List<Trial> best = best(count, 2);
            passed = best.parallelStream()
                    .map(trial -> Layout.verified(problem, trial.sites, cancellation))
                    .flatMap(Optional::stream)
                    .toList();
            if (passed.isEmpty()) {
                best.forEach(trial -> trial.sites.stream()
                        .filter(site -> !sitesOf(fewer).contains(site))
                        .forEach(failed::add));
            }
        }
        return better(fewer, passed);
    }

    private static List<Site> sitesOf(Layout layout) {
        return layout.added().stream().map(Layout.Valve::site).sorted().toList();
    }

    private Layout better(Layout fewer, List<Layout> others) {
        double today = problem.today.dailyLeakage();
        return others.stream()
                .filter(other -> other.run().dailyLeakage() < fewer.run().dailyLeakage() - WORTHWHILE * today)
                .min(Comparator.comparingDouble(other -> other.run().dailyLeakage()
                        + WORTHWHILE * today * other.prvs().size()))
                .orElse(fewer);
    }

    private void grow(int count, Layout fewer) {
        List<List<Site>> batch = new ArrayList<>();
        int beam = Math.clamp(width / 25, 1, 6);
        List<List<Site>> parents = Stream.concat(
                        best(count - 1, beam).stream().map(Trial::sites), Stream.of(sitesOf(fewer)))
                .filter(sites -> sites.size() == count - 1)
                .distinct()
                .toList();
        for (List<Site> parent : parents) {
            batch.addAll(extended(parent, 1, width));
        }
        for (int size = 2; size <= Math.min(3, count); size++) {
            for (Trial parent : best(count - size, Math.ceilDiv(beam, 2))) {
                batch.addAll(extended(parent.sites, size, width));
            }
        }
        candidatesAfter(List.of())
                .map(Candidates::inlets)
                .filter(inlets -> inlets.size() == count)
                .ifPresent(batch::add);
        tryAll(
                batch,
                best(count - 1, 1).stream().mapToDouble(Trial::cost).findFirst().orElse(1));
    }

    /** Returns some sites with each of the most promising additions of a size. */
    private List<List<Site>> extended(List<Site> sites, int size, int count) {
        return candidatesAfter(sites).stream()
                .flatMap(next -> Stream.concat(
                        next.cuts(size, Math.ceilDiv(count, 4)).stream(), next.mains(size == 1 ? count : 0).stream()))
                .map(more -> with(sites, more))
                .toList();
    }

    private void improve(int count) {
        Set<List<Site>> explored = new HashSet<>();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            List<Trial> leaders = best(count, Math.clamp(width / 50, 1, 3));
            List<List<Site>> batch = new ArrayList<>();
            for (Trial leader : leaders) {
                if (explored.add(leader.sites)) {
                    batch.addAll(moved(leader.sites));
                    batch.addAll(swapped(leader.sites));
                }
            }
            if (batch.isEmpty()) {
                return;
            }
            tryAll(batch, leaders.getLast().cost);
        }
    }

    private List<List<Site>> moved(List<Site> sites) {
        return candidatesAfter(sites).stream()
                .flatMap(next -> sites.stream()
                        .flatMap(site -> next.around(site).stream().map(near -> with(without(sites, site), near))))
                .toList();
    }

    /** Returns the layouts in which one valve gives way to another anywhere, or two give way to a cut. */
    private List<List<Site>> swapped(List<Site> sites) {
        int count = sites.size();
        List<List<Site>> rests = new ArrayList<>();
        for (int a = 0; a < count && count > 1; a++) {
            rests.add(without(sites, sites.get(a)));
            for (int b = a + 1; b < count && count > 2 && count * count <= width; b++) {
                rests.add(without(without(sites, sites.get(a)), sites.get(b)));
            }
        }
        List<List<Site>> unseen =
                rests.stream().filter(rest -> !candidates.containsKey(rest)).toList();
        List<Optional<Candidates>> found =
                unseen.parallelStream().map(this::findCandidates).toList();
        IntStream.range(0, unseen.size()).forEach(i -> candidates.put(unseen.get(i), found.get(i)));
        return rests.stream()
                .flatMap(rest -> extended(
                        rest, count - rest.size(), Math.ceilDiv(width * (rest.size() == count - 1 ? 2 : 1), count + 1))
                        .stream())
                .toList();
    }

    private Optional<Candidates> candidatesAfter(List<Site> sites) {
        return candidates.computeIfAbsent(sites, this::findCandidates);
    }

    private Optional<Candidates> findCandidates(List<Site> sites) {
        return new SettingSearch(problem, problem.limits, sites, cancellation)
                .best(TOLERANCE, Double.POSITIVE_INFINITY)
                .map(point -> new Candidates(problem, sites, point));
    }

    private static List<Site> with(List<Site> sites, List<Site> more) {
        return Stream.concat(sites.stream(), more.stream()).toList();
    }

    private static List<Site> without(List<Site> sites, Site site) {
        return sites.stream().filter(other -> !other.equals(site)).toList();
    }

    private List<Trial> best(int count, int most) {
        return trials.values().stream()
                .filter(trial ->
                        trial.sites.size() == count && trial.sites.stream().noneMatch(failed::contains))
                .sorted(Comparator.comparingDouble(Trial::cost))
                .limit(most)
                .toList();
    }

    /** @param bar the cost above which a layout is of no interest */
    private void tryAll(List<List<Site>> batch, double bar) {
        List<List<Site>> fresh = new ArrayList<>();
        for (List<Site> sites : batch) {
            List<Site> sorted = sites.stream().sorted().toList();
            if (canBeBuilt(sorted) && asked.add(sorted)) {
                fresh.add(sorted);
            }
        }
        fresh.parallelStream()
                .map(sites -> trial(sites, bar))
                .flatMap(Optional::stream)
                .toList()
                .forEach(
                        trial -> trials.merge(trial.sites, trial, (old, other) -> other.cost < old.cost ? other : old));
    }

    /** No pipe has two valves, and no junction is fed by two PRVs. */
    private boolean canBeBuilt(List<Site> sites) {
        Set<Integer> links = new HashSet<>();
        Set<Integer> outlets = new HashSet<>();
        return sites.stream()
                .allMatch(site -> !failed.contains(site)
                        && links.add(site.link())
                        && (site.isClosed() || outlets.add(site.outlet())));
    }

    private Optional<Trial> trial(List<Site> sites, double bar) {
        var search = new SettingSearch(problem, problem.limits, sites, cancellation);
        return search.best(TOLERANCE, bar).map(point -> {
            List<Site> built = new ArrayList<>();
            int v = problem.resettable.size();
            for (Site site : sites) {
                built.add(!site.isClosed() && search.isShut(point, v++) ? Site.closing(site.link()) : site);
            }
            return new Trial(
                    List.copyOf(built),
                    point.cost()
                            + WORTHWHILE
                                    * built.stream()
                                            .filter(site -> !site.isClosed())
                                            .count());
        });
    }
}
