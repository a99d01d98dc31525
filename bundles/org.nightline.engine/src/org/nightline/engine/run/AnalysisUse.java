package org.nightline.engine.run;

import java.util.List;
import org.nightline.core.Analysis;
import org.nightline.core.results.Figure;
import org.nightline.core.settings.Setting;

/** Whether someone has begun an analysis of a subject. One that nobody has is an invitation, and stays out of findings and reports. */
public final class Begun {
    private Begun() {}

    /** Whether it is worth running, to find out. */
    public static boolean mayBe(Analysis analysis, Inputs inputs) {
        return analysis.documentType()
                .map(type -> inputs.logged().attached().stream().anyMatch(file -> type.matches(file.name())))
                .orElse(true);
    }

    /** @param figures of its result: none, where it was refused */
    public static boolean is(Analysis analysis, Inputs inputs, List<Figure> figures) {
        List<Setting<?>> own = inputs.context().catalog().settingsOnlyOf(analysis);
        if (figures.stream().anyMatch(Figure::isHeadline)) {
            // Sizes and prices that many analyses share begin none of them.
            return !analysis.roles().isEmpty()
                    || analysis.documentType().isPresent()
                    || inputs.context().catalog().isPlan(analysis)
                    || own.isEmpty()
                    || own.stream().anyMatch(inputs::entered);
        }
        long logged = analysis.roles().stream().filter(inputs.logged()::has).count();
        // The analysis that ranks zones is begun by its first channel, and any other by all of them.
        boolean hasReadings = logged > 0
                && analysis.documentType().isEmpty()
                && (analysis.rankedBy().isPresent()
                        ? inputs.logged().has(analysis.roles().getFirst())
                        : logged == analysis.roles().size() && logged > 1);
        return hasReadings
                || own.stream()
                        .anyMatch(setting -> setting.reach() != Setting.Reach.INHERITED && inputs.entered(setting));
    }
}
