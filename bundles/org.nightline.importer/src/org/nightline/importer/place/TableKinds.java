package org.nightline.importer.place;

import java.util.ArrayList;
import java.util.List;
import org.nightline.engine.catalog.Catalog;
import org.nightline.importer.table.MeterKind;
import org.nightline.importer.table.TableKind;

/** The kinds of table that can be imported. */
public final class TableKinds {
    private TableKinds() {}

    /** Returns the kinds in the order in which they are tried, so the more particular come first. */
    public static List<TableKind> all(Catalog catalog) {
        List<TableKind> kinds = new ArrayList<>();
        kinds.add(new MeterKind());
        return kinds;
    }
}
