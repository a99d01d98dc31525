package org.nightline.network.internal;

import static org.nightline.core.text.Message.msg;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.rules.LeakageLaw;
import org.nightline.core.rules.SharedFigures;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Rows;
import org.nightline.core.settings.Setting;
import org.nightline.core.settings.TypedNumber;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.hydraulics.inp.Changes;
import org.nightline.hydraulics.inp.Link;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.run.LoadedModel;
import org.nightline.hydraulics.solver.Leaks;

/** Turns the settings into changes to a model: its source head, its valve settings and the sizes of its leaks. */
final class ModelChanges {
    private ModelChanges() {}

    /** Returns the changes that the settings ask for. Leaks are fitted to the unchanged model, before its heads and valve settings change. */
    static Changes of(Snapshot input, LoadedModel model, Result.Builder result, Cancellation cancellation) {
        Network network = model.network();
        Changes leaks = input.get(NetworkSettings.LEAKS).equals("model")
                ? Changes.none(network)
                : fittedToNightLeakage(input, model, result, cancellation);
        Map<Integer, Double> settings = new HashMap<>();
        for (Setting<List<Rows.Row>> list : List.of(NetworkSettings.PRESSURES, NetworkSettings.FLOWS)) {
            Predicate<Link> suits =
                    link -> list == NetworkSettings.FLOWS ? link.kind == Link.Kind.FCV : link.kind.holdsPressure();
            for (Rows.Row row : input.find(list).orElse(List.of())) {
                int index = network.link(row.name())
                        .filter(k -> suits.test(network.links().get(k)))
                        .orElseThrow(() -> new Refusal(
                                msg("The model has no valve ''{valve}'' of this type.", row.name())
                                        .followedBy(msg(
                                                "Its valves of this type are: {valves}.",
                                                LoadedModel.shortList(network.links().stream()
                                                        .filter(suits)
                                                        .map(link -> link.id)
                                                        .toList()))),
                                list));
                settings.put(index, row.value(0) / (list == NetworkSettings.FLOWS ? Network.CFS : Network.FOOT));
                if (network.isControlled(index)) {
                    result.add(Finding.warning(msg(
                                    "The model's controls also set the valve ''{valve}'', and they override its new setting whenever they act.",
                                    row.name()))
                            .about(list));
                }
            }
        }
        return new Changes(
                model.shift(input, NetworkSettings.SOURCE_HEAD), settings, leaks.leakArea(), leaks.leakExpansion());
    }

    private static Changes fittedToNightLeakage(
            Snapshot input, LoadedModel model, Result.Builder result, Cancellation cancellation) {
        Network network = model.network();
        double target = input.find(NetworkSettings.NIGHT_LEAKAGE)
                .or(() -> input.figure(SharedFigures.MINIMUM_NIGHT_FLOW, cancellation)
                        .flatMap(flow -> input.figure(SharedFigures.NIGHT_USE, cancellation)
                                .map(use -> flow - use)))
                .filter(flow -> flow > 0)
                .orElseThrow(() -> new Refusal(
                        msg("The leaks cannot be scaled, because the zone's night flow analysis gives no night leakage.")
                                .followedByInstruction(
                                        msg("Import the zone's inflow, or enter the target night leakage.")),
                        NetworkSettings.NIGHT_LEAKAGE));
        if (network.nodes().stream().anyMatch(node -> node.emitter > 0)) {
            result.add(Finding.warning(
                            msg("The model's emitters are counted as demand.")
                                    .followedBy(
                                            msg(
                                                    "If the emitters represent leaks, remove them from the model, or the leakage is counted twice.")))
                    .about(NetworkSettings.LEAKS));
        }
        Changes own = Changes.none(network);
        Changes start = own.hasLeaks() ? own : spreadEvenly(input, model, result, cancellation);
        double factor = LoadedModel.leakFactorFor(
                target,
                1e-4,
                each -> model.day(
                                own,
                                Leaks.of(network, start.withLeaksTimes(each)),
                                network.options().accuracy,
                                cancellation)
                        .night()
                        .leakage(),
                NetworkSettings.LEAKS);
        if (own.hasLeaks()) {
            result.add(Figure.of("leakScale", msg("Leak scaling factor"), factor, Unit.NONE));
        }
        return start.withLeaksTimes(factor);
    }
    /** Spreads small leaks along every pipe, with the expanding share that the zone's N1 implies at its night pressure. */
    private static Changes spreadEvenly(
            Snapshot input, LoadedModel model, Result.Builder result, Cancellation cancellation) {
        Changes none = Changes.none(model.network());
        double pressure = Math.max(
                1,
                model.day(none, Leaks.of(model.network(), none), model.network().options().accuracy, cancellation)
                        .night()
                        .pressure());
        double share = Math.clamp(input.get(Common.N1) - 0.5, 0, 1);
        Message message = msg(
                "The model has no leaks of its own, so leaks are spread evenly along its pipes, with a leakage exponent N1 of {exponent}.",
                TypedNumber.editable(share + 0.5));
        result.add((LeakageLaw.suitsFavad(input.get(Common.N1))
                        ? Finding.info(message)
                        : Finding.warning(
                                message.followedBy(
                                        msg(
                                                "The zone's own N1 cannot be used, because FAVAD leaks only give an N1 between 0.5 and 1.5."))))
                .about(Common.N1));
        double[] areas = model.network().links().stream()
                .mapToDouble(link -> link.length / 1000)
                .toArray();
        return new Changes(
                0,
                Map.of(),
                DoubleStream.of(areas).map(area -> (1 - share) * area).toArray(),
                DoubleStream.of(areas).map(area -> share * area / pressure).toArray());
    }
}
