package org.nightline.importer.table;

import java.util.List;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Table;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;

/** A table that has been read by its {@link TableKind}, and can be added to a project. */
public interface ImportTable {
    /** Returns the name of its file or sheet, for showing. */
    Message label();

    /** Returns the name that identifies its file or sheet, which is the same in every language. */
    default String name() {
        return label().english();
    }

    /** Says what importing the table does, in the reader's language. */
    String summary();

    /** Returns the rows as they were read. */
    Table preview(DisplayUnits units);

    /** Returns the table's findings, with a warning for each row that is left out. */
    List<Finding> remarks();

    void addTo(Destination project);
}
