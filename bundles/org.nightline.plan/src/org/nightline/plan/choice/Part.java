package org.nightline.plan.choice;

import org.nightline.core.Remedy;

/**
 * A remedy as part of an option.
 *
 * @param analysis the id of the source that offers it
 * @param hasPage whether an analysis of that id has a page for the zone
 * @param size the share of the remedy's saving that is counted, which is under 1 only for a repeated survey
 */
public record Part(String analysis, boolean hasPage, Remedy remedy, Repeat repeat, double size) {
    /** Whether it repeats an earlier survey, and if so what its saving rests on. */
    public enum Repeat {
        NO,
        MEASURED_RISE,
        ASSUMED_RISE
    }

    Part(String analysis, boolean hasPage, Remedy remedy) {
        this(analysis, hasPage, remedy, Repeat.NO, 1);
    }

    Part repeated(Repeat basis, double share) {
        return new Part(analysis, hasPage, remedy, basis, share);
    }

    public String group() {
        return remedy.group();
    }

    boolean isFlow() {
        return !remedy.isShare() && !remedy.isRevenue();
    }
}
