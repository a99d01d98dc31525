package org.nightline.network.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nightline.core.Cancellation;
import org.nightline.core.Snapshot;
import org.nightline.core.rules.ServiceLevels;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.run.DaySums;
import org.nightline.hydraulics.run.RunWarnings;
import org.nightline.hydraulics.solver.FireFlows;
import org.nightline.hydraulics.solver.Leaks;
import org.nightline.hydraulics.solver.Simulation;

/** What one run of a model gives. */
record Performance(Network network, DaySums day, Extremes extremes, RunWarnings warnings, Optional<Fire> fire) {
    /**
     * @param flow in m³/h
     * @param time of peak demand, in seconds from the start
     * @param pressures as {@link FireFlows#pressures} gives them
     */
    record Fire(double flow, long time, double[] pressures) {}

    /** @param hydrants how many of the first junctions are tested with the fire flow */
    static Performance of(
            Snapshot input, Scheme.Run run, int hydrants, List<Simulation.Observer> others, Cancellation cancellation) {
        Network network = run.network();
        Leaks leaks = run.leaks();
        var day = new DaySums(run.model());
        var extremes = new Extremes(network);
        var warnings = new RunWarnings(network, leaks, input.units());
        var fires = new FireFlows(network, run.model().sparsity(), leaks);
        Optional<Double> fireFlow = input.find(ServiceLevels.FIRE_FLOW).filter(flow -> flow > 0 && hydrants > 0);
        List<Simulation.Observer> observers = new ArrayList<>(others);
        observers.addAll(List.of(day, extremes, warnings));
        fireFlow.ifPresent(flow -> observers.add(fires));
        run.simulate((state, converged) -> observers.forEach(each -> each.observe(state, converged)), cancellation);
        return new Performance(
                network,
                day,
                extremes,
                warnings,
                fireFlow.map(flow -> new Fire(flow, fires.time(), fires.pressures(hydrants, flow, cancellation))));
    }
}
