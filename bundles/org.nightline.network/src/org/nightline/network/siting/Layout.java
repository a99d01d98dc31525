package org.nightline.network.siting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.hydraulics.edit.Edits;
import org.nightline.hydraulics.inp.Changes;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.run.LoadedModel;
import org.nightline.hydraulics.solver.ValveTrial;

/**
 * Valves with their settings, which a full simulation of the edited model has shown to keep every limit.
 *
 * @param added the new PRVs and closed valves
 * @param reset the model's own PRVs that get a lower setting
 */
record Layout(List<Valve> added, List<Valve> reset, SimulatedPeriod run) {
    private static final int MOST_RUNS = 3;

    /** @param setting in m, and not a number for a closed valve */
    record Valve(Site site, double setting) {}

    static Layout none(SitingProblem problem) {
        return new Layout(List.of(), List.of(), problem.today);
    }

    /** Finds the settings for some sites, and raises them until the full simulation passes. It is empty where that fails. */
    static Optional<Layout> verified(SitingProblem problem, List<Site> sites, Cancellation cancellation) {
        Limits limits = problem.limits;
        for (int runs = 0; runs < MOST_RUNS; runs++) {
            var search = new SettingSearch(problem, limits, sites, cancellation);
            Optional<SettingSearch.Point> point = search.best(2e-5, Double.POSITIVE_INFINITY);
            Optional<Layout> layout = point.flatMap(best -> simulated(problem, sites, search, best, cancellation));
            if (layout.isEmpty() || problem.today.isSound() && !layout.get().run.isSound()) {
                break;
            }
            Optional<Limits> stricter =
                    limits.tightenedAfter(layout.get().run, point.get().margins());
            if (stricter.isEmpty()) {
                return layout;
            }
            limits = stricter.get();
        }
        return Optional.empty();
    }

    private static Optional<Layout> simulated(
            SitingProblem problem,
            List<Site> sites,
            SettingSearch search,
            SettingSearch.Point point,
            Cancellation cancellation) {
        List<Valve> added = new ArrayList<>();
        List<Valve> reset = new ArrayList<>();
        for (int v = 0; v < point.heads().length; v++) {
            ValveTrial.Valve valve = search.valves().get(v);
            var site = new Site(valve.link(), valve.outlet());
            // No PRV is set more finely than this, and rounding up lowers no pressure.
            double setting = Math.max(
                    0,
                    Math.ceil(10
                                            * Network.FOOT
                                            * (point.heads()[v]
                                                    - problem.network.nodes().get(valve.outlet()).elevation)
                                    - 0.01)
                            / 10);
            if (v >= problem.resettable.size()) {
                added.add(search.isShut(point, v) ? closed(Site.closing(valve.link())) : new Valve(site, setting));
            } else if (setting < problem.settingToday(site) - 0.05) {
                reset.add(new Valve(site, setting));
            }
        }
        sites.stream().filter(Site::isClosed).forEach(site -> added.add(closed(site)));
        added.sort(Comparator.comparing(valve -> valve.site.isClosed()));
        try {
            LoadedModel edited = problem.model.edited(edits(added));
            return Optional.of(new Layout(
                    List.copyOf(added),
                    List.copyOf(reset),
                    new SimulatedPeriod(
                            edited,
                            changes(problem.changes, reset).carried(problem.network, edited.network()),
                            cancellation)));
        } catch (Refusal noSolution) {
            return Optional.empty();
        }
    }

    private static Valve closed(Site site) {
        return new Valve(site, Double.NaN);
    }

    private static Edits edits(List<Valve> added) {
        return new Edits(
                added.stream()
                        .filter(valve -> !valve.site.isClosed())
                        .map(valve ->
                                new Edits.Valve(valve.site.link(), valve.site.outlet(), valve.setting / Network.FOOT))
                        .toList(),
                added.stream()
                        .map(Valve::site)
                        .filter(Site::isClosed)
                        .map(Site::link)
                        .collect(Collectors.toSet()),
                Set.of(),
                OptionalLong.empty());
    }

    private static Changes changes(Changes today, List<Valve> reset) {
        Map<Integer, Double> settings = new HashMap<>(today.settings());
        reset.forEach(valve -> settings.put(valve.site.link(), valve.setting / Network.FOOT));
        return new Changes(today.sourceShift(), settings, today.leakArea(), today.leakExpansion());
    }

    List<Valve> prvs() {
        return added.stream().filter(valve -> !valve.site.isClosed()).toList();
    }

    List<Valve> closures() {
        return added.stream().filter(valve -> valve.site.isClosed()).toList();
    }

    boolean changesAnything() {
        return !added.isEmpty() || !reset.isEmpty();
    }
}
