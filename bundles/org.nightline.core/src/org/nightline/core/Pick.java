package org.nightline.core;

import org.nightline.core.settings.Proposal;

/** Something that the user can do with a period that they select on a campaign's chart. */
public interface Pick {
    /** The text of its button. */
    String label();
    /** The settings to change, for a period in seconds of local time. It throws a Refusal where the period is no use. */
    Proposal apply(Snapshot input, long from, long to);
}
