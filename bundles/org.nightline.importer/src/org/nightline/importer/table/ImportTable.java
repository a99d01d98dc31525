package org.nightline.importer.table;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Table;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.importer.read.ReadOptions;
import org.nightline.importer.sheet.Sheet;

/** A sheet that lists zones, audits, meters or repair jobs, as opposed to readings over time. */
public sealed interface ImportTable permits SettingsTable, JobTable, MeterTable {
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

    /** Reads a sheet as a table, or returns nothing if it is not one. */
    static Optional<ImportTable> find(Sheet sheet, Collection<Setting<?>> settings, ReadOptions options) {
        return MeterTable.find(sheet, options.decimalMark())
                .<ImportTable>map(table -> table)
                .or(() -> JobTable.find(sheet, options.dateOrder()))
                .or(() -> SettingsTable.find(sheet, settings, options.decimalMark()));
    }
}
