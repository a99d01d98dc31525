package org.nightline.report;

import java.util.List;
import org.nightline.core.Cancellation;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Table;

/**
 * A section that a team adds to the report of a zone or utility, in every format. Register it as an OSGi service. The
 * user can leave it out, like any other.
 */
public interface ReportSection {
    /** Receives the content of a section. Text is never read as markup. Plug-ins do not implement this interface. */
    interface Writer {
        void paragraph(String text);

        void figures(List<Figure> figures);

        void table(Table table);

        void chart(Chart chart);
    }

    /** Returns the section's name in projects and on the command line. Give it a prefix of your own. */
    String id();

    /** Returns the section's heading. */
    String title();

    /** Writes the section, off the UI thread. If it writes nothing, the section is left out. */
    void write(Snapshot subject, Writer out, Cancellation cancellation);
}
