package org.nightline.network.internal;

import java.util.Optional;
import org.nightline.core.Cancellation;
import org.nightline.core.Document;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Result;
import org.nightline.hydraulics.edit.InpWriter;
import org.nightline.hydraulics.inp.Changes;
import org.nightline.hydraulics.run.LoadedModel;
import org.nightline.hydraulics.solver.Leaks;

/** Exports a model as an EPANET input file, with the settings and the leaks written into it. */
public final class InpExport {
    private InpExport() {}

    public static Document write(Snapshot input, Cancellation cancellation) {
        Scheme.Run run = Scheme.of(input, Result.builder(), cancellation).after();
        LoadedModel model = run.model();
        Changes changes = run.changes();
        return InpWriter.write(
                model.file(),
                model.network(),
                changes,
                emitters(input, model, changes, cancellation).map(EmitterFit::emitters));
    }

    /** Returns the emitters that replace the leaks, or nothing where the export is for EPANET 2.3. */
    static Optional<EmitterFit> emitters(
            Snapshot input, LoadedModel model, Changes changes, Cancellation cancellation) {
        if (!input.get(NetworkSettings.EXPORT).equals("emitters")) {
            return Optional.empty();
        }
        Leaks leaks = Leaks.of(model.network(), changes);
        return Optional.of(new EmitterFit(
                model.network(),
                leaks,
                model.day(changes, leaks, model.network().options().accuracy, cancellation)
                        .hourlyPressures()));
    }
}
