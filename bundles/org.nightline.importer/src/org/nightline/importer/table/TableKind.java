package org.nightline.importer.table;

import java.util.List;
import org.nightline.core.Cancellation;
import org.nightline.core.text.Message;
import org.nightline.importer.sheet.Line;
import org.nightline.importer.sheet.Sheet;

/** A kind of table, such as repair jobs. It declares its columns, and reads a sheet whose columns are mapped to them. */
public interface TableKind {
    /** Returns its name on the command line and in a project's remembered answers. */
    String id();

    Message label();

    List<TableColumn> columns();

    /** Returns what finds its columns by their headers. Kinds that have the same many columns can share one. */
    default HeaderMatcher matcher() {
        return new HeaderMatcher(columns());
    }

    /** Tells whether a sheet is of this kind, where the user has not said. It is asked once the required columns are found. */
    default boolean recognises(TableMapping proposed) {
        return true;
    }

    /** Adds what the headers alone do not show. It should only take columns that are {@link TableMapping#free}. */
    default TableMapping completed(TableMapping proposed) {
        return proposed;
    }

    /** Returns the sheet with a row for each item, where this kind may also be written the other way round. */
    default Sheet arranged(Sheet sheet, List<Line> top) {
        return sheet;
    }

    /** Tells whether it is proposed for the attributes of a GIS layer. */
    default boolean takesLayers() {
        return false;
    }

    /** Tells whether it deals with rows that have more cells than the header. Otherwise they are left out with a warning. */
    default boolean takesWideRows() {
        return false;
    }

    /**
     * Reads the table. Its required columns are there, and its units are known.
     *
     * @throws Refusal where the table cannot be used
     */
    ImportTable read(TableMapping table, Cancellation cancellation);
}
