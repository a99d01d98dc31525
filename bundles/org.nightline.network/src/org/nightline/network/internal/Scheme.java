package org.nightline.network.internal;

import java.util.Map;
import org.nightline.core.Cancellation;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Result;
import org.nightline.hydraulics.edit.Edits;
import org.nightline.hydraulics.inp.Changes;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.run.LoadedModel;
import org.nightline.hydraulics.solver.Leaks;
import org.nightline.hydraulics.solver.Simulation;

/**
 * A zone's model before and after the changes of an option. Both have the same leaks and the same duration, and the
 * junctions of the first have the same indexes in the second.
 *
 * @param edits by the indexes of the model before
 */
public record Scheme(Run before, Run after, Edits edits) {
    /** A model that is ready to be simulated. */
    public record Run(LoadedModel model, Changes changes) {
        public Network network() {
            return model.network();
        }

        public Leaks leaks() {
            return Leaks.of(network(), changes);
        }

        public void simulate(Simulation.Observer observer, Cancellation cancellation) {
            new Simulation(
                            network(),
                            model.sparsity(),
                            changes,
                            leaks(),
                            network().options().accuracy)
                    .run(network().options().duration, observer, cancellation);
        }

        /** Returns the sum of each link's flows over the run, whose sign tells which way the link mostly flows. */
        public double[] netFlows(Cancellation cancellation) {
            var flows = new NetFlows(network());
            simulate(flows, cancellation);
            return flows.sums();
        }

        private Run edited(Edits edits) {
            LoadedModel edited = model.edited(edits);
            return edited == model ? this : new Run(edited, changes.carried(network(), edited.network()));
        }
    }

    /** @param result takes the findings about the changes */
    public static Scheme of(Snapshot input, Result.Builder result, Cancellation cancellation) {
        LoadedModel model = LoadedModel.of(input).edited(Edits.ofDuration(ModelEdits.duration(input)));
        var reset = new Run(model, ModelChanges.of(input, model, result, cancellation));
        Changes changes = reset.changes();
        Edits edits = new ModelEdits(input, model.network(), result)
                .read(
                        changes.settings().keySet(),
                        operated -> reset.edited(operated).netFlows(cancellation));
        return new Scheme(
                new Run(model, new Changes(0, Map.of(), changes.leakArea(), changes.leakExpansion())),
                reset.edited(edits),
                edits);
    }

    /** Returns the index of the first added PRV among the links after the changes. The others follow it. */
    int firstAddedValve() {
        return after.network().links().size() - edits.valves().size();
    }

    public boolean changesAnything() {
        return edits.changesLinks()
                || after.changes.sourceShift() != 0
                || !after.changes.settings().isEmpty();
    }
}
