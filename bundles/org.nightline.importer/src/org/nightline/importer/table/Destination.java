package org.nightline.importer.table;

import java.util.List;
import java.util.Optional;
import org.nightline.core.results.Finding;
import org.nightline.engine.project.ProjectContent;
import org.nightline.model.Area;
import org.nightline.model.Utility;
import org.nightline.model.Zone;

/** The project that tables are added to, and what the user has said about the import. */
public interface Destination {
    ProjectContent content();

    /** Returns the zone that the user has named for rows that name none. */
    Optional<String> givenZone();

    /** Tells whether the file's values replace stored ones that differ. */
    boolean replaces();

    /** Finds a zone by its name or reference. */
    Optional<Zone> findZone(String name);

    /** Finds a zone, or adds it. The reference may be empty. */
    Zone zone(String name, String reference);

    /** Finds a zone, or adds it to this utility. */
    Zone zone(String name, String reference, Utility owner);

    /** Returns the utility that new zones are added to, and creates it if there is none. */
    Utility owner();

    /** Returns the utility that the user has named, or else all of the project's. */
    List<Utility> utilities();

    /** Adds or updates boundary meters, and gives them the readings that are stored under their names. */
    void addMeters(MeterTable table);

    /** Lists a zone or utility among those that a table has changed. */
    void changed(ImportTable table, Area area);

    /** Counts values that differ from stored ones, so that the user can be asked which to use. */
    void differs(long count);

    void report(Finding finding);
}
