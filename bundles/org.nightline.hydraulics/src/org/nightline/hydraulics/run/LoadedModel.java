package org.nightline.hydraulics.run;

import static org.nightline.core.text.Message.msg;

import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.nightline.core.Cancellation;
import org.nightline.core.Document;
import org.nightline.core.Refusal;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Finding;
import org.nightline.core.series.LocalClock;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.hydraulics.edit.Edits;
import org.nightline.hydraulics.edit.InpEditor;
import org.nightline.hydraulics.inp.Changes;
import org.nightline.hydraulics.inp.InpReader;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.solver.Leaks;
import org.nightline.hydraulics.solver.Simulation;
import org.nightline.hydraulics.solver.Sparsity;
import org.nightline.hydraulics.solver.State;

/** A zone's network model, read and analysed once for any number of runs. */
public record LoadedModel(Document file, Network network, Sparsity sparsity, double[] lengths) {
    public static final Document.Type TYPE = new Document.Type(msg("Network model"), ".inp");

    /** The topic of a doubt about the model itself. */
    public static final Message MODEL_CHECK = msg("network model").coded("model");

    public static LoadedModel of(Snapshot input) {
        return of(input.document(TYPE)
                .orElseThrow(() -> new Refusal(msg("The zone has no network model.")
                        .followedByInstruction(msg("Attach an EPANET .inp file.")))));
    }

    public static LoadedModel of(Document file) {
        Network network = InpReader.read(file);
        List<String> disconnected = CutOffJunctions.cutOff(network, new BitSet()).stream()
                .mapToObj(node -> network.nodes().get(node).id)
                .toList();
        if (!disconnected.isEmpty()) {
            throw new Refusal(msg(
                            "{file}: These nodes are disconnected from every reservoir and tank: {nodes}.",
                            file.name(),
                            shortList(disconnected))
                    .followedBy(msg("Connect the nodes to the network, or remove them.")));
        }
        return new LoadedModel(
                file,
                network,
                new Sparsity(network),
                network.spread(k -> network.links().get(k).length));
    }

    /** Returns a copy of the model with these edits, or the model itself where there are none. */
    public LoadedModel edited(Edits edits) {
        return edits.changesLinks() || edits.duration().isPresent() ? of(InpEditor.apply(file, network, edits)) : this;
    }

    /** Lists the first ten names, and counts the rest. */
    public static Message shortList(List<String> names) {
        Message first = Message.joined(", ", names.subList(0, Math.min(10, names.size())));
        return names.size() > 10 ? msg("{names} and {count} more", first, names.size() - 10) : first;
    }

    /** Returns what to add to every reservoir's head, in feet, so that the highest stands at this setting. */
    public double shift(Snapshot input, Setting<Double> head) {
        return input.find(head)
                .map(metres -> metres / Network.FOOT
                        - network.sourceHead()
                                .orElseThrow(() -> new Refusal(
                                        msg("The source head cannot be set, because the model has no reservoir."),
                                        head)))
                .orElse(0.0);
    }
    /** Returns the mean of the junctions' pressures in m, weighted by the length of pipe at each. */
    public double meanPressure(State state) {
        return meanPressure(state, new CutOffJunctions(network).cutOffIn(state));
    }

    public double meanPressure(State state, BitSet disconnected) {
        double sum = 0;
        double weights = 0;
        boolean whole = disconnected.isEmpty();
        for (int i = 0; i < lengths.length; i++) {
            if (whole || !disconnected.get(i)) {
                sum += (lengths[i] + 1e-9) * state.pressure(i);
                weights += lengths[i] + 1e-9;
            }
        }
        return weights == 0 ? 0 : Network.FOOT * sum / weights;
    }

    /** Simulates the first 24 hours, and returns the warnings of that run. */
    public List<Finding> warnings(
            Changes changes, Leaks leaks, double accuracy, DisplayUnits units, Cancellation cancellation) {
        var watch = new RunWarnings(network, leaks, units);
        new Simulation(network, sparsity, changes, leaks, accuracy).run(LocalClock.DAY, watch, cancellation::requested);
        return watch.findings();
    }
    /** Shows the first 24 hours of the model as it is to each observer. */
    public void runDay(Cancellation cancellation, Simulation.Observer... observers) {
        Changes none = Changes.none(network);
        new Simulation(network, sparsity, none, Leaks.of(network, none), network.options().accuracy)
                .run(
                        LocalClock.DAY,
                        (state, converged) -> Stream.of(observers).forEach(each -> each.observe(state, converged)),
                        cancellation::requested);
    }

    /** Simulates the first 24 hours, whatever the model's own duration, and returns their sums. */
    public DaySums day(Changes changes, Leaks leaks, double accuracy, Cancellation cancellation) {
        var sums = new DaySums(this);
        new Simulation(network, sparsity, changes, leaks, accuracy).run(LocalClock.DAY, sums, cancellation::requested);
        return sums;
    }
    /** Finds the factor on all leaks at which a measure of them reaches a target. Leaks lower the pressure, so it takes a few tries. */
    public static double leakFactorFor(
            double target, double tolerance, DoubleUnaryOperator measure, Setting<?> settingAtFault) {
        double factor = 1;
        double exponent = 1;
        double value = measure.applyAsDouble(factor);
        for (int tries = 0; tries < 30 && value > 0 && exponent > 0.02; tries++) {
            if (Math.abs(value / target - 1) <= tolerance) {
                return factor;
            }
            double step = Math.clamp(Math.pow(target / value, 1 / exponent), 1e-4, 1e4);
            double next = measure.applyAsDouble(factor * step);
            exponent =
                    Math.abs(Math.log(step)) < 1e-3 ? exponent : Math.min(1, Math.log(next / value) / Math.log(step));
            factor *= step;
            value = next;
        }
        throw new Refusal(
                msg("The model cannot leak as much as the target, because it runs out of pressure first.")
                        .followedBy(msg("Check the target leakage and the model's units.")),
                settingAtFault);
    }
}
