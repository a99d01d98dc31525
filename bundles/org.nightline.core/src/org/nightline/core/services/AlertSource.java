package org.nightline.core.services;

/**
 * Marks an analysis of an attached file whose alerts count in the portfolio. Such an analysis is too slow to be run for
 * every zone, so it is run only for the zones that have the file, and only its alerts are used.
 */
public interface AlertSource {
    /** Returns the id of the analysis. */
    String id();
}
