package org.nightline.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.nightline.core.Analysis;
import org.nightline.core.results.Result;
import org.nightline.core.units.DisplayUnits;

/**
 * Writes results in a format of a team's own. Register it as an OSGi service, and its ending can be chosen wherever a
 * report is written: in the workbench, and with {@code nightline report -o FILE}.
 */
public interface Exporter {
    /** The result of one analysis for one zone, utility or option. Plug-ins do not implement it. */
    interface Entry {
        String subject();

        Analysis analysis();

        /** Returns the result, in metric units. For the zones of a portfolio, it holds only figures and findings. */
        Result result();

        /** Returns the user's units, with the subject's currency. */
        DisplayUnits units();
    }

    /**
     * Returns the ending of its files' names, with the dot and in lower case. The endings of Nightline's own formats
     * cannot be used.
     */
    String ending();

    /** Writes the results. It is called off the UI thread. If it throws, any earlier file of that name is kept. */
    void write(String title, List<Entry> entries, OutputStream out) throws IOException;
}
