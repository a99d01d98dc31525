package org.nightline.engine.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nightline.core.Action;
import org.nightline.core.Baseline;
import org.nightline.core.text.Message;
import org.nightline.engine.catalog.Catalog;
import org.nightline.engine.project.Actions;
import org.nightline.engine.project.Baselines;
import org.nightline.engine.project.ZoneReferences;
import org.nightline.model.Utility;
import org.nightline.model.Zone;

/** A zone's actions or a utility's agreed baseline, copied out of the model. */
public record ProgrammeRecords(List<Action> actions, Optional<Baseline.Agreed> baseline) {
    static ProgrammeRecords of(Zone zone, Catalog catalog) {
        Map<String, Message> titles = zone.getActions().isEmpty() ? Map.of() : ZoneReferences.titlesIn(catalog);
        return new ProgrammeRecords(
                zone.getActions().stream()
                        .map(stored -> Actions.read(stored, titles))
                        .toList(),
                Optional.empty());
    }

    static ProgrammeRecords of(Utility utility) {
        return new ProgrammeRecords(List.of(), Baselines.read(utility));
    }
}
