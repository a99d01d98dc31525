package org.nightline.engine.run;

import java.util.List;
import org.nightline.core.Analysis;
import org.nightline.core.Level;
import org.nightline.core.Role;
import org.nightline.core.results.Figure;
import org.nightline.core.rules.SharedFigures;
import org.nightline.core.services.OnRequest;
import org.nightline.core.settings.Setting;
import org.nightline.core.testing.SnapshotBuilder;

/** Tells whether the user has started to work with an analysis of a subject. An analysis that is not in use stays out of findings and reports. */
public final class AnalysisUse {
    private AnalysisUse() {}

    /** Returns false where the analysis needs an attached file that the subject lacks, so that it need not be run to find out. */
    public static boolean mayBeInUse(Analysis analysis, Inputs inputs) {
        return isWanted(analysis, inputs)
                && analysis.documentType()
                        .map(type -> inputs.logged().attached().stream().anyMatch(file -> type.matches(file.name())))
                        .orElse(true);
    }

    /** Returns false for a slow search that nobody has asked for in this subject. */
    public static boolean isWanted(Analysis analysis, Inputs inputs) {
        return !(analysis instanceof OnRequest) || analysis.concerns(inputs);
    }

    /** @param figures the figures of the analysis's result, which are none where it was refused */
    public static boolean isInUse(Analysis analysis, Inputs inputs, List<Figure> figures) {
        List<Setting<?>> own = inputs.context().catalog().settingsOnlyOf(analysis);
        if (figures.stream().anyMatch(Figure::isHeadline)) {
            // Entering a size or a price that many analyses share does not put any of them in use.
            return !analysis.roles().isEmpty()
                    || analysis.documentType().isPresent()
                    || inputs.context().catalog().isPlan(analysis)
                    || figures.stream().anyMatch(figure -> figure.id().equals(SharedFigures.CHECKED_ACCOUNTS.id()))
                    || own.isEmpty()
                    || own.stream().anyMatch(inputs::entered)
                    || hasItsRecords(analysis, inputs);
        }
        // Only a zone with a valve or a pump has an upstream pressure.
        List<Role> needed =
                analysis.roles().stream().filter(role -> role != Role.UPSTREAM).toList();
        long logged = needed.stream().filter(inputs.logged()::has).count();
        // The analysis that ranks zones is in use once its first role is logged. Any other needs all its roles.
        boolean hasReadings = logged > 0
                && analysis.documentType().isEmpty()
                && (analysis.rankedBy().isPresent()
                        ? inputs.logged().has(analysis.roles().getFirst())
                        : logged == needed.size() && logged > 1);
        return hasReadings
                || own.stream()
                        .anyMatch(setting -> setting.reach() != Setting.Reach.INHERITED && inputs.entered(setting));
    }

    /** Tells whether the analysis concerns this subject but not an empty one, as where it needs actions or mains. */
    private static boolean hasItsRecords(Analysis analysis, Inputs inputs) {
        SnapshotBuilder empty = inputs.level() == Level.ZONE ? SnapshotBuilder.zone("") : SnapshotBuilder.utility("");
        return analysis.concerns(inputs) && !analysis.concerns(empty.build());
    }
}
