package org.nightline.core.services;

import org.nightline.core.Cancellation;
import org.nightline.core.Document;
import org.nightline.core.Snapshot;

/** Writes a file for another program from an analysis's input, such as a network model with its leaks. */
public interface ModelExporter {
    /** Returns the id of the analysis whose page, and whose {@code --export}, offer the file. */
    String id();

    Document.Type exportedType();

    /** @throws org.nightline.core.Refusal where the input allows no file */
    Document export(Snapshot input, Cancellation cancellation);
}
