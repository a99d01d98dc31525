package org.nightline.network.internal;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Table;
import org.nightline.core.rules.ServiceLevels;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.run.LoadedModel;
import org.nightline.hydraulics.solver.Simulation;

/** Which junctions cannot deliver the fire flow, before and after the changes. A model marks no hydrants, so every junction counts as one. */
final class Hydrants {
    enum Verdict {
        PASSES(msg("Passes").coded("Passes")),
        MENDED(msg("Passes only after the changes").coded("Passes after")),
        FAILS(msg("Cannot deliver the fire flow").coded("Fails")),
        STILL_FAILS(msg("Fails before and after").coded("Still fails")),
        NEWLY_FAILS(msg("Fails only after the changes").coded("Fails after"));

        final Message label;

        Verdict(Message label) {
            this.label = label;
        }
    }

    private final Network network;
    private final DisplayUnits units;
    private final Performance.Fire after;
    private final Optional<Performance.Fire> before;
    private final double minimum;

    Hydrants(Snapshot input, Network network, Performance.Fire after, Optional<Performance.Fire> before) {
        this.network = network;
        this.after = after;
        this.before = before;
        units = input.units();
        minimum = input.get(ServiceLevels.FIRE_MINIMUM);
    }

    /** A junction with no solution fails, since nothing shows that it passes. */
    private boolean fails(Performance.Fire fire, int junction) {
        return !(fire.pressures()[junction] >= minimum - CustomerPressures.TOLERANCE);
    }

    IntStream junctions() {
        return IntStream.range(0, after.pressures().length);
    }

    Verdict verdict(int junction) {
        boolean fails = fails(after, junction);
        return before.map(was -> fails(was, junction)
                        ? fails ? Verdict.STILL_FAILS : Verdict.MENDED
                        : fails ? Verdict.NEWLY_FAILS : Verdict.PASSES)
                .orElse(fails ? Verdict.FAILS : Verdict.PASSES);
    }

    /** A negative pressure means only that the flow cannot be drawn, so it is given as zero. */
    double pressure(int junction) {
        return Math.max(0, after.pressures()[junction]);
    }

    private int failing(Performance.Fire fire) {
        return (int) junctions().filter(i -> fails(fire, i)).count();
    }

    List<Figure> figures() {
        List<Figure> figures = new ArrayList<>();
        figures.add(Figure.of("failingHydrants", msg("Hydrants that fail"), failing(after), Unit.COUNT)
                .headline()
                .lowerIsBetter()
                .additive()
                .alarmingIf(failing(after) > 0)
                .caveat(before.map(was -> msg("{count} before the changes", failing(was)))
                        .orElse(msg("Out of {count}", after.pressures().length)))
                .note(msg(
                        "The junctions that fall under {minimum} when they alone draw {flow} at peak demand, which is at {time}. Every junction counts as a hydrant.",
                        units.quantity(minimum, Unit.PRESSURE),
                        units.quantity(after.flow(), Unit.FLOW),
                        Simulation.clock(after.time()))));
        before.ifPresent(was -> figures.add(Figure.of(
                        "failingHydrantsBefore", msg("Hydrants that fail before the changes"), failing(was), Unit.COUNT)
                .additive()));
        return figures;
    }

    /** @param changed whether the model has changes, even if it could not be solved without them */
    List<Finding> findings(boolean changed) {
        List<Finding> findings = new ArrayList<>();
        List<String> caused = ids(
                junctions().filter(i -> verdict(i) == Verdict.NEWLY_FAILS || changed && verdict(i) == Verdict.FAILS));
        Message flow = units.quantity(after.flow(), Unit.FLOW);
        Message least = units.quantity(minimum, Unit.PRESSURE);
        if (!caused.isEmpty()) {
            findings.add(Finding.breach(msg(
                            "After the changes, {count, plural, one {# hydrant} other {# hydrants}} can no longer deliver the fire flow of {flow} at {minimum}.",
                            caused.size(),
                            flow,
                            least)
                    .followedBy(msg("The junctions are: {nodes}.", LoadedModel.shortList(caused)))));
        }
        if (failing(after) > caused.size()) {
            findings.add(Finding.warning(msg(
                    "The model already has {count, plural, one {# hydrant} other {# hydrants}} that cannot deliver the fire flow of {flow} at {minimum}.",
                    failing(after) - caused.size(),
                    flow,
                    least)));
        }
        List<String> unsolved = ids(junctions().filter(i -> Double.isNaN(after.pressures()[i])));
        if (!unsolved.isEmpty()) {
            findings.add(Finding.warning(msg(
                    "No solution was found with the fire flow at these junctions, so they are counted as failing: {nodes}.",
                    LoadedModel.shortList(unsolved))));
        }
        return findings.stream()
                .map(finding -> finding.about(ServiceLevels.FIRE_FLOW))
                .toList();
    }

    private List<String> ids(IntStream junctions) {
        return junctions.mapToObj(i -> network.nodes().get(i).id).toList();
    }

    Table table() {
        List<Integer> rows = junctions()
                .boxed()
                .sorted(Comparator.comparing(this::verdict).reversed().thenComparingDouble(this::pressure))
                .toList();
        Table.Builder<Integer> table = Table.of("hydrants", msg("Hydrants"), rows)
                .text("node", msg("Junction"), i -> network.nodes().get(i).id)
                .number("firePressure", msg("Pressure in a fire"), Unit.PRESSURE, this::pressure)
                .message("verdict", msg("Result"), i -> verdict(i).label);
        before.ifPresent(was -> table.number(
                "firePressureBefore",
                msg("Pressure in a fire before the changes"),
                Unit.PRESSURE,
                i -> Math.max(0, was.pressures()[i])));
        return table.build();
    }
}
