package org.nightline.core;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Predicate;

/**
 * Reads a logger's own kind of file. Register it as an OSGi service. Its rows are then taken as those of a CSV file
 * would be: a header such as "Time" and "Inflow (L/s)", and then stamps and readings.
 */
public interface LoggerFormat {
    /** The name for people. */
    String title();
    /** @param head the first bytes of the file */
    boolean accepts(String fileName, byte[] head);
    /** Gives each row's cells to the receiver, until that returns false. It is called several times for one file. */
    void read(InputStream in, Predicate<List<String>> receiver) throws IOException;
}
