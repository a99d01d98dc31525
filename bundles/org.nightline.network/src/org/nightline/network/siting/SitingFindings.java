package org.nightline.network.siting;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Finding;
import org.nightline.core.rules.ServiceLevels;
import org.nightline.core.series.LocalClock;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.run.LoadedModel;

/** What a proposal of valves assumes, and where it may fail. */
record SitingFindings(Snapshot input, Siting siting) {
    static final Message NO_FIRE_FLOW = msg("No fire flow was checked.");
    static final Message ON_TOP = msg(
            "The valves are proposed for the model with its other changes in place. The saving and the cost of those changes are not included.");
    /** The ratio of absolute pressures across a PRV, above which a standard valve cavitates. */
    private static final double CAVITATING_RATIO = 3;

    private static final double ATMOSPHERE = 10.1;
    /** Where resetting gives this share of the saving, the headline would flatter the new valves. */
    private static final double MOSTLY = 0.8;

    List<Finding> all() {
        List<Finding> findings = new ArrayList<>();
        addModelDoubts(findings);
        addCount(findings);
        Layout best = siting.best();
        if (!best.changesAnything()) {
            return findings;
        }
        Message fire = NO_FIRE_FLOW.followedBy(
                msg("The network analysis checks the hydrants once the valves are saved as an option."));
        findings.add(input.find(ServiceLevels.FIRE_FLOW).isPresent() ? Finding.warning(fire) : Finding.info(fire));
        if (!best.closures().isEmpty()) {
            findings.add(
                    Finding.info(
                            msg(
                                    "Closing a boundary valve takes away a second route of supply, and may leave dead ends that need flushing.")));
        }
        List<String> cavitating = best.prvs().stream()
                .filter(this::mayCavitate)
                .map(siting::linkId)
                .toList();
        if (!cavitating.isEmpty()) {
            findings.add(Finding.warning(msg(
                            "The new PRVs in these pipes may cavitate, because their absolute inlet pressure is more than three times their outlet pressure: {pipes}.",
                            LoadedModel.shortList(cavitating))
                    .followedBy(msg("Each may need an anti-cavitation trim, or two valves in series."))));
        }
        if (SimulatedPeriod.tanks(siting.network()).length > 0) {
            findings.add(Finding.info(msg(
                    "The tanks still fill. In a simulation of {hours} hours, their highest and lowest levels fall by at most {percent}% of their depth.",
                    (int) (SimulatedPeriod.duration(siting.network()) / LocalClock.HOUR),
                    (int) Math.round(100 * Limits.TANK_TOLERANCE))));
        }
        return findings;
    }

    private boolean mayCavitate(Layout.Valve valve) {
        Network network = siting.network();
        int inlet = valve.site().inlet(network.links().get(valve.site().link()));
        SimulatedPeriod run = siting.best().run();
        double head = run.highestHead[inlet < network.junctions() ? inlet : run.same(inlet, network)];
        return Network.FOOT * (head - network.nodes().get(valve.site().outlet()).elevation) + ATMOSPHERE
                > CAVITATING_RATIO * (valve.setting() + ATMOSPHERE);
    }

    private void addModelDoubts(List<Finding> findings) {
        SimulatedPeriod today = siting.problem().today;
        DoubleSummaryStatistics demand =
                today.steps.stream().mapToDouble(SimulatedPeriod.Step::demand).summaryStatistics();
        if (demand.getMax() <= 1.01 * demand.getMin()) {
            findings.add(
                    Finding.warning(
                            (demand.getCount() == 1
                                            ? msg("The model simulates one instant only, and not a whole day.")
                                            : msg("The demand does not vary during the simulation."))
                                    .followedBy(
                                            msg(
                                                    "The pressures at the real peak may be lower, and the daily leakage and its saving may differ."))));
        } else if (today.steps.getLast().time() < LocalClock.DAY - LocalClock.HOUR) {
            findings.add(
                    Finding.warning(
                            msg("The model runs for less than a day, so the daily figures are scaled up from the period that it covers.")
                                    .followedBy(
                                            msg(
                                                    "The pressures at the real peak may be lower, and the daily leakage and its saving may differ."))));
        }
        if (siting.network().options().duration > SimulatedPeriod.duration(siting.network())) {
            findings.add(
                    Finding.warning(msg("The pressures are only checked for the first seven days of the simulation.")));
        }
        double minimum = input.get(ServiceLevels.MINIMUM);
        List<String> low = siting.customers()
                .filter(i -> today.lowestPressure(i) < minimum)
                .mapToObj(i -> siting.network().nodes().get(i).id)
                .toList();
        if (!low.isEmpty()) {
            findings.add(Finding.warning(msg(
                                    "{count, plural, one {# junction with customers is} other {# junctions with customers are}} already under {minimum} at times, and the valves must keep the present lowest pressure there.",
                                    low.size(),
                                    input.units().quantity(minimum, Unit.PRESSURE))
                            .followedBy(msg("The junctions are: {nodes}.", LoadedModel.shortList(low))))
                    .about(ServiceLevels.MINIMUM));
        }
        if (siting.isOnTopOfChanges()) {
            findings.add(Finding.info(ON_TOP));
        }
    }

    private void addCount(List<Finding> findings) {
        int used = siting.best().added().size();
        if (used < siting.layouts().size() - 1) {
            findings.add(Finding.info(
                            used == 0
                                    ? msg("No new valve was found that saves leakage and keeps the minimum pressure.")
                                    : msg(
                                            "Only {count, plural, one {# valve is} other {# valves are}} proposed, because no further valve was found that saves 0.1% of the leakage.",
                                            used))
                    .about(SitingSettings.COUNT));
        }
        double byResetting = siting.saving(siting.layouts().getFirst());
        double all = siting.saving(siting.best());
        if (used > 0 && byResetting > MOSTLY * all) {
            findings.add(Finding.warning(msg(
                            "Resetting the existing PRVs alone saves {reset}, and the new valves add only {further}.",
                            input.units().quantity(byResetting, Unit.DAILY_VOLUME),
                            input.units().quantity(all - byResetting, Unit.DAILY_VOLUME)))
                    .about(SitingSettings.COUNT));
        }
        int paying = siting.bestPaying(input).best().added().size();
        if (paying < used) {
            findings.add(Finding.warning(msg(
                            "At these prices, the net present value (NPV) is greatest with {count, plural, =0 {no new valve} one {# new valve} other {# new valves}}, so the plan weighs that smaller scheme.",
                            paying))
                    .about(SitingSettings.COUNT));
        }
        if (siting.problem().hasMoreToReset) {
            findings.add(Finding.info(msg(
                            "Only the {count} existing PRVs with the greatest flows may be reset.",
                            SitingProblem.MOST_RESET))
                    .about(SitingSettings.EXISTING));
        }
    }
}
