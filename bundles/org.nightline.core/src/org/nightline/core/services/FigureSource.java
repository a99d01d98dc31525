package org.nightline.core.services;

import java.util.List;
import org.nightline.core.results.FigureKey;

/** Publishes figures of an analysis, so that others can read them by a key that names no analysis. */
public interface FigureSource {
    /** Returns the id of the analysis that gives the figures. */
    String id();

    List<FigureKey<?>> publishedFigures();
}
