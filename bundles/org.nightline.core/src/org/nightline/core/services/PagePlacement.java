package org.nightline.core.services;

/**
 * Says which tab of an editor holds the page of an analysis. Without it, a planner is under {@code PROGRAMME}, an
 * analysis of an attached file is under {@code NETWORK}, and any other is under {@code LOSSES}.
 */
public interface PagePlacement {
    /** Returns the id of the analysis. */
    String id();

    EditorTab tab();

    /** Returns whether the page comes first in its tab. The other pages follow in the order of their analyses. */
    default boolean leadsTab() {
        return false;
    }
}
