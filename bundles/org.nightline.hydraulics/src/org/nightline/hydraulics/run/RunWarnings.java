package org.nightline.hydraulics.run;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.results.Finding;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.inp.Status;
import org.nightline.hydraulics.solver.Leaks;
import org.nightline.hydraulics.solver.Simulation;
import org.nightline.hydraulics.solver.State;

/** Notes what goes wrong in a run, and when. */
public final class RunWarnings implements Simulation.Observer {
    /** In feet: the pressure under which water would boil. */
    private static final double VACUUM = -33;

    /** In feet: 1,000 m, up or down, which no main could stand. */
    private static final double ABSURD = 1000 / Network.FOOT;

    private final Network network;
    private final DisplayUnits units;
    private final Leaks leaks;
    private final CutOffJunctions cutOffJunctions;
    private final List<String> unbalanced = new ArrayList<>();
    private final Map<String, Finding> warnings = new LinkedHashMap<>();

    private Optional<Finding> unsound = Optional.empty();

    public RunWarnings(Network network, Leaks leaks, DisplayUnits units) {
        this.units = units;
        this.network = network;
        this.leaks = leaks;
        cutOffJunctions = new CutOffJunctions(network);
    }

    @Override
    public void observe(State state, boolean converged) {
        if (!converged) {
            unbalanced.add(Simulation.clock(state.time()));
        }
        BitSet disconnected = cutOffJunctions.cutOffIn(state);
        if (!disconnected.isEmpty()) {
            cutOff(state, disconnected);
        }
        if (unsound.isEmpty()) {
            unsound = imbalance(state).or(() -> absurdHead(state, disconnected));
        }
        if (network.options().emitterBackflow && !warnings.containsKey("backflow")) {
            backflow(state);
        }
        if (!warnings.containsKey("negative")) {
            negative(state, disconnected);
        }
        for (int k = 0; k < state.status.length; k++) {
            if (state.status[k] == Status.UNABLE && warnings.size() < 10) {
                warnings.putIfAbsent(
                        "valve" + k,
                        Finding.warning(msg(
                                "The valve ''{valve}'' cannot hold its setting and is fully open. This first happens at {time}.",
                                network.links().get(k).id,
                                Simulation.clock(state.time()))));
            }
        }
    }

    private Optional<Finding> imbalance(State state) {
        return state.imbalance()
                .map(fault -> Finding.breach(msg(
                                "At {time}, the flows at node ''{node}'' are out of balance by {flow}, so the figures cannot be trusted.",
                                Simulation.clock(state.time()),
                                network.nodes().get(fault.node()).id,
                                units.quantity(Network.CFS * Math.abs(fault.flow()), Unit.FLOW))
                        .followedBy(msg("Check the valves and closed links around that node."))));
    }

    private Optional<Finding> absurdHead(State state, BitSet disconnected) {
        for (int i = 0; i < network.junctions(); i++) {
            if (Math.abs(state.pressure(i)) > ABSURD && !disconnected.get(i)) {
                return Optional.of(Finding.breach(msg(
                                "At {time}, the pressure at node ''{node}'' is {pressure}. That is not physically plausible, so the figures cannot be trusted.",
                                Simulation.clock(state.time()),
                                network.nodes().get(i).id,
                                units.quantity(Network.FOOT * state.pressure(i), Unit.PRESSURE))
                        .followedBy(msg("Check the model's units and the links that feed the node."))));
            }
        }
        return Optional.empty();
    }

    private void backflow(State state) {
        for (int i = 0; i < network.junctions(); i++) {
            if (state.emitted[i] < -1e-6) {
                warnings.put(
                        "backflow",
                        Finding.warning(
                                msg(
                                                "The emitter at node ''{node}'' feeds water into the network, for the first time at {time}.",
                                                network.nodes().get(i).id,
                                                Simulation.clock(state.time()))
                                        .followedBy(
                                                msg(
                                                        "This happens because the node's pressure is negative and the model has the option BACKFLOW ALLOWED YES."))));
                return;
            }
        }
    }

    private void cutOff(State state, BitSet disconnected) {
        int[] served = disconnected.stream()
                .filter(i -> network.nodes().get(i).hasCustomers())
                .toArray();
        warnings.computeIfAbsent(served.length > 0 ? "customersCutOff" : "cutOff", key -> {
            Message message = msg(
                            "At {time}, these nodes are disconnected by closed links: {nodes}.",
                            Simulation.clock(state.time()),
                            LoadedModel.shortList((served.length > 0 ? IntStream.of(served) : disconnected.stream())
                                    .mapToObj(i -> network.nodes().get(i).id)
                                    .toList()))
                    .followedBy(msg("Their heads have no meaning, so they are left out of the figures."));
            return served.length > 0 ? Finding.breach(message) : Finding.info(message);
        });
    }

    /** Warns of negative pressure. A little suction is usual where nothing is drawn and nothing could leak, as before a pump. */
    private void negative(State state, BitSet disconnected) {
        int lowest = -1;
        for (int i = 0; i < network.junctions(); i++) {
            if (state.pressure(i) < -1e-3
                    && (state.demand[i] > 0
                            || !disconnected.get(i)
                                    && (state.pressure(i) < VACUUM || leaks.fixed()[i] + leaks.expanding()[i] > 0))
                    && (lowest < 0 || state.pressure(i) < state.pressure(lowest))) {
                lowest = i;
            }
        }
        if (lowest >= 0) {
            warnings.put(
                    "negative",
                    Finding.breach(
                            msg(
                                            "Pressure is negative for the first time at {time}, when it is lowest at node ''{node}''.",
                                            Simulation.clock(state.time()),
                                            network.nodes().get(lowest).id)
                                    .followedBy(
                                            msg(
                                                    "In reality, the demand there could not be met. The model has no leakage where the pressure is negative."))));
        }
    }

    public List<Finding> findings() {
        return Stream.concat(doubts().stream(), warnings.values().stream()).toList();
    }

    /** Returns the findings that make every figure of the run unreliable. */
    public List<Finding> doubts() {
        List<Finding> doubts = new ArrayList<>(unsound.stream().toList());
        if (!unbalanced.isEmpty()) {
            doubts.add(Finding.breach(msg(
                    "The solution did not converge at these times: {times}. The results cannot be trusted from the first of them onwards.",
                    LoadedModel.shortList(unbalanced))));
        }
        return doubts;
    }
}
