package org.nightline.network.internal;

import static org.nightline.core.text.Message.msg;

import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.results.Table;
import org.nightline.core.units.Unit;
import org.nightline.hydraulics.edit.Edits;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.inp.Status;
import org.nightline.hydraulics.solver.Simulation;
import org.nightline.hydraulics.solver.State;

/** Follows the added PRVs through a run, for the flows and pressures by which each would be sized. */
final class AddedValves implements Simulation.Observer {
    private static final class Duty {
        private final int link;
        private final String pipe;
        private final String outlet;
        private final double setting;
        private final DoubleSummaryStatistics flows = new DoubleSummaryStatistics();
        private final DoubleSummaryStatistics inlet = new DoubleSummaryStatistics();
        private final Set<Status> statuses = EnumSet.noneOf(Status.class);

        private Duty(int link, Edits.Valve valve, Network before) {
            this.link = link;
            pipe = before.links().get(valve.pipe()).id;
            outlet = before.nodes().get(valve.outlet()).id;
            setting = Network.FOOT * valve.setting();
        }
    }

    private final List<Duty> duties;

    AddedValves(Scheme scheme) {
        List<Edits.Valve> valves = scheme.edits().valves();
        duties = IntStream.range(0, valves.size())
                .mapToObj(i -> new Duty(
                        scheme.firstAddedValve() + i,
                        valves.get(i),
                        scheme.before().network()))
                .toList();
    }

    @Override
    public void observe(State state, boolean converged) {
        for (Duty duty : duties) {
            duty.statuses.add(state.status[duty.link]);
            duty.flows.accept(state.status[duty.link].isClosed() ? 0 : Network.CFS * state.flow[duty.link]);
            duty.inlet.accept(
                    Network.FOOT * state.pressure(state.network.links().get(duty.link).from));
        }
    }

    void addTo(Result.Builder result) {
        for (Duty duty : duties) {
            if (duty.statuses.stream().allMatch(Status::isClosed)) {
                result.add(Finding.warning(msg(
                                        "The PRV in the pipe ''{pipe}'' stays shut for the whole simulation, so it acts as a closed valve.",
                                        duty.pipe)
                                .followedBy(msg(
                                        "Either another route keeps the junction ''{node}'' above the setting, or the PRV faces against the flow.",
                                        duty.outlet)))
                        .about(NetworkSettings.ADDED_VALVES));
            } else if (duty.statuses.equals(Set.of(Status.OPEN))) {
                result.add(Finding.warning(msg(
                                "The PRV in the pipe ''{pipe}'' stays fully open for the whole simulation, because its inlet pressure is below its setting.",
                                duty.pipe))
                        .about(NetworkSettings.ADDED_VALVES));
            }
        }
        if (!duties.isEmpty()) {
            result.add(Table.of("addedValves", msg("Added PRVs"), duties)
                    .text("pipe", msg("Pipe"), duty -> duty.pipe)
                    .text("outlet", msg("Outlet junction"), duty -> duty.outlet)
                    .number("setting", msg("Setting"), Unit.PRESSURE, duty -> duty.setting)
                    .number("highestInlet", msg("Highest inlet pressure"), Unit.PRESSURE, duty -> duty.inlet.getMax())
                    .number("lowestFlow", msg("Lowest flow"), Unit.FLOW, duty -> duty.flows.getMin())
                    .number("highestFlow", msg("Highest flow"), Unit.FLOW, duty -> duty.flows.getMax())
                    .build());
        }
    }
}
