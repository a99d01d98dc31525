package org.nightline.network.internal;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import org.nightline.core.Refusal;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.series.LocalClock;
import org.nightline.core.settings.Rows;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.hydraulics.edit.Edits;
import org.nightline.hydraulics.inp.Link;
import org.nightline.hydraulics.inp.Network;

/** Turns the settings into edits of a model's links, and refuses those that cannot be built. */
final class ModelEdits {
    private final Snapshot input;
    private final Network network;
    private final Result.Builder result;

    ModelEdits(Snapshot input, Network network, Result.Builder result) {
        this.input = input;
        this.network = network;
        this.result = result;
    }

    static OptionalLong duration(Snapshot input) {
        return input.find(NetworkSettings.DURATION).stream()
                .mapToLong(hours -> Math.round(hours * LocalClock.HOUR))
                .findFirst();
    }

    /**
     * @param reset the links whose settings change
     * @param flows gives each link's net flow in a model with some edits, and is asked only for a PRV with no direction
     */
    Edits read(Set<Integer> reset, Function<Edits, double[]> flows) {
        Set<Integer> taken = new HashSet<>(reset);
        var operated = new Edits(
                List.of(),
                links(NetworkSettings.CLOSED_PIPES, taken),
                links(NetworkSettings.OPENED_PIPES, taken),
                OptionalLong.empty());
        List<Rows.Row> rows = input.find(NetworkSettings.ADDED_VALVES).orElse(List.of());
        double[] flow = rows.stream().anyMatch(row -> network.link(row.name()).isPresent())
                ? flows.apply(operated)
                : new double[0];
        // A pipe may be opened and given a PRV, as when a boundary valve is replaced.
        taken.removeAll(operated.opened());
        List<Edits.Valve> valves = new ArrayList<>();
        for (Rows.Row row : rows) {
            valves.add(valve(row, operated, flow));
            takeOnce(valves.getLast().pipe(), taken, NetworkSettings.ADDED_VALVES);
        }
        return operated.withValves(valves);
    }

    private Set<Integer> links(Setting<String> setting, Set<Integer> taken) {
        Set<Integer> links = new HashSet<>();
        for (String id : IdList.read(input.find(setting).orElse(""))) {
            int index = network.link(id)
                    .filter(k -> network.links().get(k).kind != Link.Kind.PUMP)
                    .orElseThrow(() -> new Refusal(msg("The model has no pipe or valve ''{id}''.", id), setting));
            takeOnce(index, taken, setting);
            links.add(index);
            if (network.isControlled(index)) {
                result.add(Finding.warning(msg(
                                "The model's controls also operate ''{id}'', and they override its new status whenever they act.",
                                id))
                        .about(setting));
            }
        }
        return links;
    }

    private void takeOnce(int link, Set<Integer> taken, Setting<?> setting) {
        if (!taken.add(link)) {
            throw new Refusal(
                    msg(
                                    "The link ''{id}'' is changed in two ways that contradict each other.",
                                    network.links().get(link).id)
                            .followedByInstruction(msg("Remove one of the two changes.")),
                    setting);
        }
    }

    private Edits.Valve valve(Rows.Row row, Edits operated, double[] flow) {
        Optional<String> towards =
                network.link(row.name()).isPresent() ? Optional.empty() : NetworkSettings.outletOf(row.name());
        String id = towards.isPresent() ? NetworkSettings.pipeOf(row.name()) : row.name();
        int index = network.link(id)
                .filter(k -> network.links().get(k).kind.isPipe())
                .orElseThrow(() -> refusal(msg("The model has no pipe ''{id}''.", id)));
        Link pipe = network.links().get(index);
        if (pipe.start.status().isClosed() && !operated.opened().contains(index) && !network.isControlled(index)) {
            throw refusal(msg("The pipe ''{pipe}'' is closed in the model, so a PRV in it would pass no water.", id)
                    .followedByInstruction(
                            msg("Add the pipe to {setting}.", NetworkSettings.OPENED_PIPES.quotedLabel())));
        }
        int outlet = towards.map(node -> end(pipe, node)).orElseGet(() -> flow[index] < 0 ? pipe.from : pipe.to);
        if (outlet >= network.junctions()) {
            throw refusal(msg(
                    "A PRV in the pipe ''{pipe}'' would feed the tank or reservoir ''{node}'', whose level it cannot control.",
                    id,
                    network.nodes().get(outlet).id));
        }
        return new Edits.Valve(index, outlet, row.value(0) / Network.FOOT);
    }

    private int end(Link pipe, String node) {
        String from = network.nodes().get(pipe.from).id;
        String to = network.nodes().get(pipe.to).id;
        if (!node.equals(from) && !node.equals(to)) {
            throw refusal(msg(
                    "The pipe ''{pipe}'' joins ''{from}'' and ''{to}'', so a PRV in it cannot feed ''{node}''.",
                    pipe.id,
                    from,
                    to,
                    node));
        }
        return node.equals(to) ? pipe.to : pipe.from;
    }

    private static Refusal refusal(Message reason) {
        return new Refusal(reason, NetworkSettings.ADDED_VALVES);
    }
}
