package org.nightline.network.internal;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.rules.Estimates;
import org.nightline.core.settings.Common;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.hydraulics.edit.Edits;
import org.nightline.hydraulics.inp.Changes;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.inp.Node;
import org.nightline.hydraulics.inp.Tank;

/** What an option's changes do to the leakage and to the tanks. */
record ChangeEffects(Performance before, Performance after) {
    /** A smaller saving is lost in the solver's accuracy, and pays nothing back, in m³/day. */
    private static final double LEAST_SAVING = 0.01;

    List<Figure> savings(Snapshot input, Scheme scheme) {
        double was = before.day().dailyLeakage();
        double saving = was - after.day().dailyLeakage();
        if (was <= 0) {
            return List.of();
        }
        List<Figure> figures = new ArrayList<>();
        figures.add(Figure.of("dailySaving", msg("Leakage saving"), saving, Unit.DAILY_VOLUME)
                .headline()
                .higherIsBetter()
                .additive()
                .caveat(Changes.none(before.network()).hasLeaks() ? Message.EMPTY : msg("If leaks are spread evenly"))
                .note(msg("The modelled daily leakage before the changes, less the leakage after them.")));
        NetworkFigures.savingValue(input, saving).ifPresent(figures::add);
        figures.add(Figure.of("savingShare", msg("Share of leakage saved"), 100 * saving / was, Unit.PERCENT)
                .higherIsBetter());
        figures.add(Figure.of(
                        "dailyLeakageBefore", msg("Modelled daily leakage before the changes"), was, Unit.DAILY_VOLUME)
                .additive());
        cost(input, scheme).ifPresent(cost -> {
            figures.add(Figure.of("schemeCost", msg("Cost of the valves"), cost, Unit.MONEY)
                    .additive());
            Common.waterCost(input)
                    .map(price -> 365 * saving * price)
                    .filter(yearly -> yearly > 0 && saving >= LEAST_SAVING)
                    .ifPresent(
                            yearly -> figures.add(
                                    Figure.of(
                                                    "simplePayback",
                                                    msg("Simple payback period"),
                                                    12 * cost / yearly,
                                                    Estimates.MONTHS)
                                            .lowerIsBetter()
                                            .note(
                                                    msg(
                                                            "The cost of the valves divided by the value of the water saved. Maintenance and lost revenue are not included."))));
        });
        return figures;
    }

    /** Returns nothing where a PRV is added and has no price, or where nothing has a price. */
    private static Optional<Double> cost(Snapshot input, Scheme scheme) {
        Edits edits = scheme.edits();
        int operated = edits.closed().size()
                + edits.opened().size()
                + scheme.after().changes().settings().size();
        return input.find(NetworkSettings.PRV_COST)
                .or(() -> Optional.of(0.0).filter(none -> edits.valves().isEmpty()))
                .map(each -> each * edits.valves().size() + input.get(NetworkSettings.OPERATION_COST) * operated)
                .filter(cost -> cost > 0);
    }

    List<Finding> tankFindings(Snapshot input) {
        List<Finding> findings = new ArrayList<>();
        Network network = before.network();
        for (int store = 0; store < network.nodes().size() - network.junctions(); store++) {
            Node node = network.nodes().get(network.junctions() + store);
            if (node.tank.isPresent()) {
                tankFinding(input, store, node, node.tank.get()).ifPresent(findings::add);
            }
        }
        return findings;
    }

    private Optional<Finding> tankFinding(Snapshot input, int store, Node node, Tank tank) {
        if (after.extremes().runsEmpty(store) && !before.extremes().runsEmpty(store)) {
            return Optional.of(Finding.breach(msg("After the changes, the tank ''{tank}'' runs empty.", node.id)));
        }
        double start = Network.FOOT * (tank.initial() - node.elevation);
        double last = after.extremes().lastLevel(store);
        double fall = before.extremes().lastLevel(store) - last;
        // A pump that merely switches at other times also changes the last level, but the tank then rises about as
        // much.
        double riseBefore = before.extremes().rise(store);
        double rise = after.extremes().rise(store);
        if (fall < 0.05 * Network.FOOT * (tank.highest() - tank.lowest())
                || rise >= 0.9 * riseBefore && riseBefore > 0) {
            return Optional.empty();
        }
        var lower = msg(
                "At the end of the simulation, the tank ''{tank}'' is {height} lower than without the changes.",
                node.id,
                input.units().quantity(fall, Unit.HEIGHT));
        return Optional.of(
                last < start && rise < riseBefore / 2
                        ? Finding.breach(msg("After the changes, the tank ''{tank}'' no longer refills.", node.id)
                                .followedBy(lower))
                        : Finding.warning(lower.followedBy(
                                msg("A longer simulation would show whether the tank still refills."))));
    }
}
