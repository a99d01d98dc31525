package org.nightline.network.internal;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.results.Table;
import org.nightline.core.settings.Common;
import org.nightline.core.text.Message;

/** Judges a model's run against the levels of service, and against the run without the option's changes. */
final class Assessment {
    final Scheme scheme;
    final Performance after;
    final Optional<Performance> before;
    final CustomerPressures customers;
    final Optional<Hydrants> hydrants;
    private final Snapshot input;
    private final List<Figure> savings;
    private final List<Finding> findings = new ArrayList<>();

    Assessment(Snapshot input, Scheme scheme, Performance after, Optional<Performance> before) {
        this.input = input;
        this.scheme = scheme;
        this.after = after;
        this.before = before;
        customers = new CustomerPressures(input, after, before);
        hydrants =
                after.fire().map(fire -> new Hydrants(input, after.network(), fire, before.flatMap(Performance::fire)));
        Optional<ChangeEffects> effects = before.map(was -> new ChangeEffects(was, after));
        savings = effects.map(each -> each.savings(input, scheme)).orElse(List.of());
        findings.addAll(after.warnings().findings());
        customers.finding(scheme.changesAnything()).ifPresent(findings::add);
        hydrants.ifPresent(each -> findings.addAll(each.findings(scheme.changesAnything())));
        effects.ifPresent(each -> findings.addAll(each.tankFindings(input)));
        if (isInstant()
                || !after.extremes().demandVaries() && !customers.figures().isEmpty()) {
            Message doubt = (isInstant()
                            ? msg("The model simulates one instant only, and not a whole day.")
                            : msg("The demand does not vary during the simulation."))
                    .followedBy(
                            msg(
                                    "The pressures at the real peak may be lower, and the daily leakage and its saving may differ."));
            findings.add(scheme.changesAnything() ? Finding.warning(doubt) : Finding.info(doubt));
        }
        if (!savings.isEmpty() && Common.waterCost(input).isEmpty()) {
            findings.add(
                    Finding.info(msg("The value of the saving is not known, because the cost of water is not given."))
                            .about(Common.WATER_COST));
        }
    }

    private boolean isInstant() {
        return after.network().options().duration == 0;
    }

    List<Finding> findings() {
        return findings;
    }

    List<Table> tables() {
        return Stream.concat(Stream.of(customers.table()), hydrants.stream().map(Hydrants::table))
                .toList();
    }

    void addFigures(Result.Builder result) {
        boolean broken = findings.stream().anyMatch(Finding::isBreach);
        List<Figure> figures = new ArrayList<>(List.of(NetworkFigures.leakage(after.day())));
        savings.forEach(saving -> figures.add(
                broken && saving.isHeadline() ? saving.alarmingIf(true).caveat(msg("A limit is broken")) : saving));
        figures.addAll(customers.figures());
        hydrants.ifPresent(each -> figures.addAll(each.figures()));
        if (after.network().junctions() > 0) {
            // The row of headlines has room for the two points only where there is no design to judge.
            figures.addAll(NetworkFigures.pressures(
                    after.network(), after.day(), !scheme.changesAnything() && hydrants.isEmpty()));
        }
        figures.addAll(NetworkFigures.flows(input, after.day()));
        // A figure may be quoted without its findings, so each carries the doubt itself.
        figures.stream()
                .map(figure -> isInstant() && figure.isHeadline() ? markedInstant(figure) : figure)
                .map(figure -> after.warnings().doubts().isEmpty() ? figure : markedUnreliable(figure))
                .forEach(result::add);
    }

    private static Figure markedInstant(Figure figure) {
        return figure.caveat(Message.joined(
                " · ",
                Stream.of(figure.caveatMessage(), msg("One instant only"))
                        .filter(part -> !part.isEmpty())
                        .toList()));
    }

    private static Figure markedUnreliable(Figure figure) {
        return figure.alarmingIf(true)
                .caveat(msg("The solution failed a check"))
                .note(Message.sentences(
                        msg("This figure cannot be trusted, because the hydraulic solution failed a check."),
                        figure.noteMessage()));
    }
}
